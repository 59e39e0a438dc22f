import { getEntity, getLabel } from '../model/association';
import { formatColumns } from '../model/table';
import {
  getTableName,
  isPartlyUnknown,
  listJoinSides,
  listPrimaryColumns,
  findReferencedColumns,
  setColumnOption,
} from '../orms/typeorm/api';
import type { TypeOrmEntity } from '../orms/typeorm/api';
import { defineRule } from './rule';
import type { TypeOrmContext } from './support/typeorm';

export const nonUniqueReferencedColumn = defineRule({
  id: 'non-unique-referenced-column',
  severity: 'error',
  summary: 'A TypeORM foreign key refers to columns that are not unique.',
  typeorm: {
    *checkEnd(end, context) {
      const { project, role, table } = getEntity(end, context);
      if (end.hasConstraint !== true || role === 'view' || !table.isSynchronized) return;
      for (const { joinColumns, entity } of listJoinSides(end, context)) {
        const written = joinColumns[0]?.referenced;
        const columns = written && findReferencedColumns(joinColumns, entity, context);
        if (!columns || entity.role !== 'entity' || isPartlyUnknown(entity, context)) continue;
        const names = columns.map(({ name }) => name);
        if (isKey(names, entity, context)) continue;
        const label = formatColumns(getTableName(entity, context), names);
        const failsOnWrite = project.driver.nonUniqueReference === 'fails-on-write';
        const effect = failsOnWrite ? 'refuses every write to the key' : 'refuses to create the foreign key';
        yield {
          location: written.location,
          severity: project.synchronizes ? 'error' : 'warning',
          // A migration may leave the foreign key out, or make the columns unique.
          isAdvice: !project.synchronizes,
          preventsStart: project.synchronizes && !failsOnWrite,
          message: `${project.dialect.label} ${effect} of ${getLabel(end, context)}, because ${label} is not unique. Make it unique, or refer to the primary key.`,
          fixes: () =>
            columns.length === 1 ? columns.map((column) => setColumnOption(column, 'unique', true, context)) : [],
        };
      }
    },
  },
});

function isKey(names: readonly string[], entity: TypeOrmEntity, context: TypeOrmContext): boolean {
  // MySQL accepts any index that starts with the columns.
  const isLenient = entity.project.driver.nonUniqueReference === 'needs-any-index';
  const covers = (columns: readonly string[]): boolean =>
    (isLenient || columns.length === names.length) &&
    names.every((name) => columns.slice(0, names.length).includes(name));
  if (covers(listPrimaryColumns(entity, context).map(({ name }) => name))) return true;
  const [table] = context.orm.deriveTables(entity, context);
  if (!table || table.notes.length > 0) return true;
  const indexes = isLenient
    ? [...table.indexes, ...table.foreignKeys]
    : table.indexes.filter(({ unique, where }) => unique && !where);
  return [...table.uniques, ...indexes].some(({ columns }) => covers(columns));
}
