// A condition on a joined collection does not only choose the rows: it also cuts the collection short.
import { findOtherEnd, isCollection } from '../../../model/association';
import type { ColumnReference, Condition } from '../../../model/statement';
import { findColumnByRole } from './conditions';
import type { QueriedEntity } from './joins';
import type { SelectQuery } from './select-query';

export function filtersCollection(query: SelectQuery, path: readonly string[]): boolean {
  const { entities, root } = query.tree;
  const joined = path.reduce<QueriedEntity | undefined>(
    (parent, property) =>
      entities.findLast(
        (each) =>
          each.via?.parent === parent &&
          each.via?.end.property === property &&
          query.listSelected(each, false).length > 0,
      ),
    root,
  );
  if (!joined?.via || !isCollection(joined.via.end)) return false;
  const { end, storage } = joined.via;
  const back = findOtherEnd(end, query.mappings);
  // All elements have the same parent, so a condition on it keeps all or none.
  const parentKey = storage?.kind === 'key' ? storage.key.map(({ column }) => column.name) : [];
  const isBelow = ({ via }: QueriedEntity): boolean =>
    via !== undefined && (via.parent === joined ? via.end !== back : isBelow(via.parent));
  return [...joined.on, ...query.where].flatMap(listTestedColumns).some(({ alias, name }) => {
    const from = entities.find((each) => each.alias === alias);
    // A save does not see soft-deleted rows either.
    if (!from || name === findColumnByRole('delete-date', from.entity, query.mappings)?.name) return false;
    return from === joined ? !parentKey.includes(name) : isBelow(from);
  });
}

/** Leaves out subqueries, which have aliases of their own, and `id is null`, which asks whether there are any rows. */
function listTestedColumns(condition: Condition): ColumnReference[] {
  switch (condition.kind) {
    case 'or':
      return condition.alternatives.flat().flatMap(listTestedColumns);
    case 'not':
      return condition.conditions.flatMap(listTestedColumns);
    case 'in':
      return [...condition.columns];
    case 'equals':
    case 'compare':
      return [condition.column];
    case 'is-null':
      return condition.column.name === 'id' ? [] : [condition.column];
    case 'sql': {
      const sql = condition.sql.replaceAll(/["`]/g, '').replaceAll(/\bselect\b.*|\w+\.id is (not )?null/gis, '');
      return [...sql.matchAll(/(\w+)\.(\w+)/g)].map(([, alias, name = '']) => ({ alias, name }));
    }
    default:
      return [];
  }
}
