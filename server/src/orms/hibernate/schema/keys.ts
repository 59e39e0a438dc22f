import { isAtLeast } from '../config/project';
import { findTarget } from '../../../model/association';
import type { ReferentialAction } from '../../../model/entity';
import type { TableName } from '../../../model/table';
import { unquoteName } from '../../../model/table';
import { known } from '../../../model/unknown';
import { cacheByEntity } from '../../common/cache';
import { flattenAttributes } from '../mapping/attributes';
import type { JoinColumnMapping, KeyMapping } from '../mapping/columns';
import { isEnd } from '../mapping/types';
import type { Attribute, HibernateEnd, HibernateEntity, HibernateMappings } from '../mapping/types';
import { listAncestry, hasRows, getLogicalTableName, getStrategy, getTableName, getPropertyTable } from './hierarchy';
import { listBasicColumns, createMappedColumn } from './mapped-column';
import type { MappedColumn } from './mapped-column';
import { joinNames, isQuoted, isSameName, getPropertyStem, addQuotes } from './names';

/** Columns that refer to the rows of an entity. */
export interface Key {
  readonly table: TableName;
  readonly columns: readonly MappedColumn[];
  readonly target: HibernateEntity;
  /** One for each of `columns`, or none when the target's id cannot be read. */
  readonly referenced: readonly MappedColumn[];
  readonly refersToId: boolean;
  readonly written: KeyMapping;
  readonly onDelete?: ReferentialAction;
}

interface KeyRequest {
  readonly table: TableName;
  readonly written: KeyMapping;
  readonly target: HibernateEntity;
  /** What a default name has before the referenced column's. Without it, the two names are the same. */
  readonly prefix?: string;
}

/** The entities whose ids are being derived, which ends a cycle of derived ids. */
type Deriving = readonly HibernateEntity[];

export const UNWRITTEN: KeyMapping = { columns: [] };

export function findEntityTarget(end: HibernateEnd, mappings: HibernateMappings): HibernateEntity | undefined {
  const target = findTarget(end, mappings);
  return target && hasRows(target) ? target : undefined;
}

/** Hibernate orders properties by name, whatever their order in the source. */
export function sortByName<T extends Attribute>(attributes: readonly T[]): T[] {
  return attributes.toSorted((first, second) => (first.property < second.property ? -1 : 1));
}

export function listIdAttributes({ identifier }: HibernateEntity): readonly Attribute[] {
  if (identifier.kind === 'composite') return identifier.attributes;
  return 'attribute' in identifier ? [identifier.attribute] : [];
}

/** The primary key of the entity's own table. It is empty when the id cannot be read. */
export function listIdColumns(
  entity: HibernateEntity,
  mappings: HibernateMappings,
  deriving: Deriving = [],
): readonly MappedColumn[] {
  if (deriving.length > 0) return deriveIdColumns(entity, mappings, deriving);
  return cacheByEntity('hibernate id', entity, mappings, (current) => deriveIdColumns(current, mappings, []));
}

function deriveIdColumns(entity: HibernateEntity, mappings: HibernateMappings, deriving: Deriving): MappedColumn[] {
  if (deriving.includes(entity)) return [];
  const inner = [...deriving, entity];
  const columns =
    findSuperKey(entity, mappings, inner)?.columns ?? listIdParts(listIdAttributes(entity), entity, mappings, inner);
  return columns.map((column) => ({ ...column, nullable: false, unique: false, insertable: true }));
}

/** The key from a joined subclass's table to that of its superclass. */
export function findSuperKey(
  entity: HibernateEntity,
  mappings: HibernateMappings,
  deriving: Deriving = [],
): Key | undefined {
  const target = getStrategy(entity) === 'joined' ? listAncestry(entity, mappings).at(-2) : undefined;
  const table = getTableName(entity, mappings);
  return target && createKey({ table, written: entity.inheritance.key, target }, mappings, deriving);
}

export function listIdParts(
  attributes: readonly Attribute[],
  entity: HibernateEntity,
  mappings: HibernateMappings,
  deriving: Deriving,
): readonly MappedColumn[] {
  // In hbm.xml, the columns of a key follow those of the id in the order in which they are written.
  return (attributes[0]?.xml?.format === 'hbm' ? attributes : sortByName(attributes)).flatMap((attribute) => {
    const nameInId = attribute.isId ? '' : attribute.property.slice(attribute.property.indexOf('.') + 1);
    const source = isEnd(attribute)
      ? attribute
      : entity.ends.find(({ mapsId }) => mapsId === nameInId || mapsId === attribute.property);
    if (source) return findOwnKey(source, entity, mappings, deriving)?.columns ?? [];
    if (attribute.kind === 'embedded') return listIdParts(attribute.attributes, entity, mappings, deriving);
    return attribute.kind === 'basic' ? listBasicColumns(attribute, entity, mappings) : [];
  });
}

/** The key that a to-one keeps in the rows of `entity`, as its columns are written. */
export function findOwnKey(
  end: HibernateEnd,
  entity: HibernateEntity,
  mappings: HibernateMappings,
  deriving: Deriving = [],
): Key | undefined {
  const target = findEntityTarget(end, mappings);
  const table = getPropertyTable(end, end.key.columns[0]?.table, entity, mappings);
  const prefix = getPropertyStem(end.property, entity.project);
  return target && createKey({ table, written: end.key, target, prefix }, mappings, deriving);
}

export function createKey(request: KeyRequest, mappings: HibernateMappings, deriving: Deriving = []): Key {
  const { table, written, target, prefix } = request;
  const id = listIdColumns(target, mappings, deriving);
  const pairs = listPairs(request, id, mappings, deriving);
  const { project } = target;
  const isTargetQuoted = isQuoted(getLogicalTableName(target, mappings));
  const columns = pairs.map(({ own, referenced }): MappedColumn => {
    const referencedName = referenced?.logicalName ?? known(own?.referenced?.name) ?? 'id';
    const name = prefix === undefined ? referencedName : joinNames(prefix, referencedName);
    const column = createMappedColumn(own, isTargetQuoted ? addQuotes(name) : name, table, project);
    const isGuessed = column.isGuessed || (!own?.name && (referenced?.isGuessed ?? true));
    let type = referenced?.type;
    if (written.hasOwnLength) type = type?.replace(/^varchar\(\d+\)/, `varchar(${known(own?.length) ?? 255})`);
    const isOld = !isAtLeast(project, 6);
    if (written.hasOwnLength || (written.hasOwnPrecision && isOld))
      type = type?.replace(
        /(?<=^(numeric|decimal))\(.*\)/,
        `(${known(own?.precision) ?? (isOld ? 19 : 38)},${known(own?.scale) ?? 2})`,
      );
    return { ...column, isGuessed, type: known(own?.columnDefinition) ?? type };
  });
  const referenced = pairs.flatMap((pair) => pair.referenced ?? []);
  return {
    table,
    columns,
    target,
    referenced: referenced.length === columns.length ? referenced : [],
    refersToId: referenced.length === id.length && referenced.every((column) => id.includes(column)),
    written,
  };
}

/** Matches the written columns with those that they refer to, by name or else by position. */
function listPairs(
  { written: { columns, referencedProperty }, target }: KeyRequest,
  id: readonly MappedColumn[],
  mappings: HibernateMappings,
  deriving: Deriving,
): { own?: JoinColumnMapping; referenced?: MappedColumn }[] {
  if (!columns.some(({ referenced }) => referenced)) {
    const named = referencedProperty ? listReferableColumns(target, mappings, deriving, referencedProperty.name) : id;
    const length = Math.max(named.length, columns.length, 1);
    return Array.from({ length }, (_, index) => ({ own: columns[index], referenced: named[index] }));
  }
  const pairs = columns.map((own) => {
    const name = unquoteName(own.referenced?.name ?? '');
    const fits = (column: MappedColumn): boolean =>
      [column.logicalName, column.name].some((each) => isSameName(unquoteName(each), name));
    return { own, referenced: id.find(fits) ?? listReferableColumns(target, mappings, deriving).find(fits) };
  });
  const position = ({ referenced }: (typeof pairs)[number]): number => (referenced ? id.indexOf(referenced) : -1);
  return pairs.toSorted((first, second) => position(first) - position(second));
}

/** With `name`, only those of that property or group of properties. */
function listReferableColumns(
  entity: HibernateEntity,
  mappings: HibernateMappings,
  deriving: Deriving,
  name?: string,
): MappedColumn[] {
  const isNamed = ({ property, group }: Attribute): boolean => group === name || `${property}.`.startsWith(`${name}.`);
  const all = flattenAttributes(entity.attributes);
  const attributes = name === undefined ? [...all.filter((each) => !isEnd(each)), ...entity.ends] : all.filter(isNamed);
  return attributes.flatMap((each) => {
    if (each.kind === 'basic') return listBasicColumns(each, entity, mappings);
    // One level of keys is enough for a key that refers to another, and it keeps the work linear.
    const hasKey = deriving.length === 0 && isEnd(each) && each.storage === 'own-key';
    return (hasKey && findOwnKey(each, entity, mappings, [entity])?.columns) || [];
  });
}

export function withColumns(key: Key, change: Partial<MappedColumn>): Key {
  return { ...key, columns: key.columns.map((column) => ({ ...column, ...change })) };
}
