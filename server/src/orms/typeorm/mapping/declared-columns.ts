import { uniqueBy } from '../../../model/lists';
import { UNKNOWN } from '../../../model/unknown';
import { cacheByEntity } from '../../common/cache';
import type { DriverId } from '../config/drivers';
import { NOT_EMBEDDED, getPath } from './types';
import type { ColumnDefault, ColumnMapping, ColumnType, TypeOrmEntity, TypeOrmMappings } from './types';
import type { TypeOrmProject } from '../config/project';
import { listHierarchy, getRoot } from './hierarchy';

/** A column with the name and the type that the project gives it. */
export interface EntityColumn extends ColumnMapping {
  readonly name: string;
  readonly type: ColumnType;
}

const TIMESTAMPS: Readonly<Record<DriverId, { type: string; precision?: number; now: string }>> = {
  postgres: { type: 'timestamp', now: 'now()' },
  mysql: { type: 'datetime', precision: 6, now: 'CURRENT_TIMESTAMP(6)' },
  mariadb: { type: 'datetime', precision: 6, now: 'CURRENT_TIMESTAMP(6)' },
  sqlite: { type: 'datetime', now: "datetime('now')" },
};

export function getColumnPath(column: ColumnMapping): string {
  return getPath(column.embedding, column.property);
}

/** The columns that exist whatever the relations are, as a query for this entity sees them. */
export function listDeclaredColumns(entity: TypeOrmEntity, mappings: TypeOrmMappings): readonly EntityColumn[] {
  const root = getRoot(entity, mappings);
  const all = cacheByEntity('typeorm declared columns', root, mappings, (current) =>
    listRootColumns(current, mappings),
  );
  if (root === entity) return all;
  const paths = new Set(listHierarchy(entity, mappings).flatMap((member) => member.columns.map(getColumnPath)));
  return all.filter((column) => paths.has(getColumnPath(column)) || ['discriminator', 'tree'].includes(column.role));
}

function listRootColumns(root: TypeOrmEntity, mappings: TypeOrmMappings): EntityColumn[] {
  const { inheritance } = root.table;
  const mapped = listHierarchy(root, mappings).flatMap((member) =>
    member.columns.map((column) => {
      // Rows of the other classes leave these empty, and TypeORM counts the root's embedded ones among them.
      const depth = column.embedding.properties.length;
      const isOptional = inheritance && (depth === 1 || (depth === 0 && member !== root));
      return isOptional ? { ...column, isNullable: true } : column;
    }),
  );
  const discriminator = inheritance?.discriminator;
  const columns = uniqueBy(
    [...mapped, ...(discriminator ? [discriminator] : []), ...listTreeColumns(root)],
    getColumnPath,
  );
  return columns.map((column) => {
    const isDiscriminator = discriminator && getColumnPath(column) === discriminator.property;
    return withDefaults(isDiscriminator ? { ...column, role: 'discriminator' } : column, root.project);
  });
}

function listTreeColumns({ id, table, marker }: TypeOrmEntity): ColumnMapping[] {
  const column = (name: string, type: string, value: string | number): ColumnMapping => ({
    property: name,
    givenName: name,
    embedding: NOT_EMBEDDED,
    role: 'tree',
    type: { name: type },
    default: { kind: 'value', value },
    declaredBy: id,
    location: marker,
    marker,
  });
  if (table.tree?.type === 'nested-set') return [column('nsleft', 'Number', 1), column('nsright', 'Number', 2)];
  return table.tree?.type === 'materialized-path' ? [{ ...column('mpath', 'String', ''), isNullable: true }] : [];
}

function withDefaults(column: ColumnMapping, { strategy, driver, release }: TypeOrmProject): EntityColumn {
  const { skips, isReadOnly } = column;
  // Only releases before 1.0 have `width`, `zerofill` and `readonly`.
  const isLegacy = !release.ignoresLegacyColumnOptions;
  const type = isLegacy ? column.type : column.type && { ...column.type, width: undefined, isZeroFilled: false };
  return {
    ...column,
    name: strategy.columnName(column.property, column.givenName, column.embedding.prefixes),
    skips: isLegacy ? skips && { ...skips, update: isReadOnly ?? skips.update } : skips,
    ...getRoleDefaults(column, type, driver.id),
  };
}

function getRoleDefaults(
  column: ColumnMapping,
  written: ColumnMapping['type'],
  driver: DriverId,
): Partial<ColumnMapping> & Pick<EntityColumn, 'type'> {
  const { role } = column;
  if (role === 'version' || role === 'tree-level') return { type: { ...written, name: 'Number' } };
  if (role !== 'create-date' && role !== 'update-date' && role !== 'delete-date')
    return { type: { ...written, name: written?.name || UNKNOWN } };
  const { type: name, precision, now } = TIMESTAMPS[driver];
  const type = { ...written, name: written?.name || name, precision: written?.precision ?? precision };
  if (role === 'delete-date') return { type, isNullable: true };
  const isNull = column.default?.kind === 'value' && column.default.value === null;
  const initial: ColumnDefault = column.default && !isNull ? column.default : { kind: 'sql', sql: now };
  return role === 'create-date'
    ? { type, default: initial }
    : { type, default: initial, onUpdate: column.onUpdate ?? now };
}
