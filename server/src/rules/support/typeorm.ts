import { findTarget, getEntity, getLabel, isCollection } from '../../model/association';
import type { Fix } from '../../model/edit';
import type { AssociationKind, WrittenOption } from '../../model/entity';
import type { RelatedLocation } from '../../model/finding';
import { formatColumns, formatTableName } from '../../model/table';
import {
  findKey,
  getKeyLabel,
  getVariable,
  listColumnNames,
  listHierarchy,
  listRelations,
  resolveStorage,
} from '../../orms/typeorm/api';
import type { TypeOrmEnd, TypeOrmEntity } from '../../orms/typeorm/api';
import type { RuleContext } from '../rule';

export type TypeOrmContext = RuleContext<TypeOrmEntity>;

const DECORATORS: Readonly<Record<AssociationKind, string>> = {
  'one-to-one': '@OneToOne',
  'many-to-one': '@ManyToOne',
  'one-to-many': '@OneToMany',
  'many-to-many': '@ManyToMany',
};

/** The names that messages about one end use, in the style in which it is declared. */
export class RelationNames {
  readonly label: string;
  readonly entity: string;
  readonly target: string;

  constructor(
    readonly end: TypeOrmEnd,
    readonly context: TypeOrmContext,
  ) {
    this.label = getLabel(end, context);
    this.entity = getEntity(end, context).name;
    this.target = findTarget(end, context)?.name ?? end.target.name;
  }

  of(other: TypeOrmEnd): RelationNames {
    return new RelationNames(other, this.context);
  }

  kind(kind: AssociationKind = this.end.kind): string {
    return this.end.style === 'schema' ? `${kind} relation` : DECORATORS[kind];
  }

  /** The decorator or option that makes this end the owner. */
  get join(): string {
    const name = isCollection(this.end) ? 'Table' : 'Column';
    return this.end.style === 'schema' ? `join${name}` : `@Join${name}`;
  }

  /** "comment.postId". */
  get key(): string {
    const storage = resolveStorage(this.end, this.context);
    if (storage.kind === 'junction') return formatColumns(storage.junction.name, listColumnNames(storage.own.key));
    return storage.kind === 'key' ? getKeyLabel(storage, this.context) : 'the key';
  }

  /** The name of the join table, or else the key. */
  get storage(): string {
    const link = this.context.orm.deriveLink(this.end, this.context);
    return link.kind === 'join-table' ? formatTableName(link.table) : this.key;
  }

  /** How this end would name `other` as its inverse side. */
  printSelector(other: TypeOrmEnd): string {
    if (this.end.style === 'schema') return `inverseSide: '${other.property}'`;
    const variable = getVariable(getEntity(other, this.context));
    return `(${variable}) => ${variable}.${other.property}`;
  }
}

export function relateDeclaredEnd(other: TypeOrmEnd, context: TypeOrmContext): RelatedLocation[] {
  return [{ location: other.location, message: `${getLabel(other, context)} is declared here.` }];
}

export function removeOption(
  end: TypeOrmEnd,
  option: WrittenOption | undefined,
  context: TypeOrmContext,
): Fix | undefined {
  return option && context.orm.createFix({ kind: 'remove-option', end, option }, context);
}

/** A one-to-one that joins its own id to the other table's key loads as an inverse side does, on tables that migrations make. */
export function isReadBackwards(end: TypeOrmEnd, context: TypeOrmContext): boolean {
  const [first, other] = (end.kind === 'one-to-one' && findKey(end, context)) || [];
  return (
    first?.column.generation !== undefined &&
    !other &&
    !(first.referenced.isPrimary && first.referenced.generation) &&
    !getEntity(end, context).project.synchronizes
  );
}

/** Whether a one-to-one joins the primary keys of its two entities. */
export function isKeptInPrimaryKey(end: TypeOrmEnd, context: TypeOrmContext): boolean {
  const key = (end.kind === 'one-to-one' && findKey(end, context)) || [];
  return key.length > 0 && key.every(({ column, referenced }) => column.isPrimary && referenced.isPrimary);
}

/** Ignores letter case and underscores, so that a column's name finds its property. */
export function looksLike(first: string, second: string): boolean {
  const plain = (name: string): string => name.replaceAll('_', '').toLowerCase();
  return plain(first) === plain(second);
}

/** Cycles in real models are short, and a bound keeps an edit cheap in a large one. */
const MAX_CYCLE_LENGTH = 5;

/** The shortest path of ends that `follows` accepts from `start` back to its entity, `start` first. */
export function findCycle(
  start: TypeOrmEnd,
  follows: (end: TypeOrmEnd) => boolean,
  context: TypeOrmContext,
): TypeOrmEnd[] | undefined {
  if (!follows(start)) return undefined;
  const home = getEntity(start, context);
  const visited = new Set<TypeOrmEntity>();
  const paths = [[start]];
  for (const path of paths) {
    const target = findTarget(path.at(-1) ?? start, context);
    if (!target || visited.has(target)) continue;
    if (target === home || listHierarchy(target, context).includes(home)) return path;
    visited.add(target);
    if (path.length < MAX_CYCLE_LENGTH)
      paths.push(
        ...listRelations(target, context)
          .filter(follows)
          .map((end) => [...path, end]),
      );
  }
  return undefined;
}
