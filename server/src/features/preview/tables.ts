import { targetOf } from '../../model/association';
import { uniqueBy } from '../../model/lists';
import { tableLabel } from '../../model/table';
import type { Table } from '../../model/table';
import type { SqlOptions } from '../../sql/names';
import { printCreation, printPrerequisites } from '../../sql/print-schema';
import type { Subject } from '../subject';
import { tablesOfEntity } from './derived';

/** The first table of each name. */
export function distinctTables(tables: readonly Table[]): Table[] {
  return uniqueBy(tables, ({ name }) => tableLabel(name));
}

/** For an association: the tables of both entities, and the one that holds the link. */
export function tablesAbout({ entity, end, context }: Subject): Table[] {
  const own = tablesOfEntity(entity, context);
  if (!end) return [...own];
  const others = tablesOfEntity(targetOf(end, context), context);
  const stored = context.orm.linkOf(end, context);
  const holders = [...own, ...others].filter(
    ({ name }) => 'table' in stored && tableLabel(name) === tableLabel(stored.table),
  );
  return distinctTables([...own.slice(0, 1), ...others.slice(0, 1), ...holders]);
}

/** For reading: each table with its keys, rather than in an order that runs. */
export function printTables(tables: readonly Table[], options: SqlOptions): string {
  const groups = [printPrerequisites(tables, options), ...tables.map((table) => printCreation(table, options))];
  return groups.flatMap((lines) => (lines.length > 0 ? lines.join('\n') : [])).join('\n\n');
}
