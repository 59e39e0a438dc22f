import { findTarget, getLabel, isCollection } from '../../model/association';
import { resolveFetches } from '../../model/query';
import type { ResolvedFetch } from '../../model/query';
import type { QuerySite } from '../../model/query-site';
import type { Select, SortKey } from '../../model/statement';
import { changeLimitToTake } from '../../orms/typeorm/api';
import type { TypeOrmEnd, TypeOrmEntity } from '../../orms/typeorm/api';
import type { Check, RuleContext } from '../rule';
import { fixesKey, referToEnd } from '../support/typescript-code';

export const typeorm: Check<TypeOrmEntity> = {
  *checkCode(file, context) {
    for (const site of context.queriesIn(file).sites) {
      const { paging, returns } = site;
      const entity = paging?.unit === 'rows' && returns !== 'values' ? context.entity(site.entity) : undefined;
      const end =
        entity &&
        listCollections(resolveFetches(entity, site.loaded, context) ?? []).find(
          (each) => !joinsOneRow(each, site, context),
        );
      if (!paging || !end) continue;
      const isTakeSafe = sortsBySelected(findSelect(site));
      const order = isTakeSafe ? '' : ', and sort only by what the query selects';
      yield {
        ...referToEnd(end, context, site),
        severity: 'warning',
        location: paging.location,
        message: `limit and offset count the rows of the join with ${getLabel(end, context)}, so a page can come out short, and its last ${entity.name} can lack some of its ${end.property}. Use take and skip${order}.`,
        fixes: () => (isTakeSafe ? [changeLimitToTake(site, context)] : []),
      };
    }
  },
};

function listCollections(fetches: readonly ResolvedFetch<TypeOrmEntity>[]): TypeOrmEnd[] {
  return fetches.flatMap(({ end, fetch }) => [...(isCollection(end) ? [end] : []), ...listCollections(fetch)]);
}

/** `take` finds the ids with a query around this one, which can sort only by its columns. */
function sortsBySelected(select: Select | undefined): boolean {
  const isSelected = (key: SortKey): boolean | undefined =>
    key.alias === undefined ||
    select?.columns.some(
      (column) => 'name' in column && column.alias === key.alias && [key.name, '*'].includes(column.name),
    );
  return (select?.orderBy ?? []).every((key) => !key.isExpression && isSelected(key));
}

function findSelect(site: QuerySite): Select | undefined {
  const statement = site.plan().steps[0]?.statements[0];
  return statement?.verb === 'select' ? statement : undefined;
}

/** Whether a condition picks one element by its primary key. */
function joinsOneRow(end: TypeOrmEnd, site: QuerySite, context: RuleContext): boolean {
  const target = findTarget(end, context);
  const select = findSelect(site);
  if (!target || !select) return false;
  const name = context.orm.deriveTables(target, context)[0]?.name.name;
  const joins = select.joins.filter(({ table }) => 'name' in table && table.name === name);
  return joins.length > 0 && joins.every(({ on, alias }) => fixesKey([...on, ...select.where], alias, target, context));
}
