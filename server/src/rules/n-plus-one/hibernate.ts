import { findOtherEnd, findTarget, getLabel, isCollection } from '../../model/association';
import { isSamePlace } from '../../model/location';
import { isWithin } from '../../flow/branches';
import { findQueryEvent, findRepeatedRow } from '../../flow/events';
import type { QueryEvent, Site } from '../../flow/events';
import { getLoadState } from '../../flow/loading';
import { findIdentified, isSameProperty, isSameSlot, listHolders } from '../../flow/values';
import {
  addBatchSize,
  isFetchedInBulk,
  isFilteredBy,
  isNullInAllRows,
  judgeClosing,
  leadsToLookupTable,
  listFetched,
  listFixedPaths,
  listTraces,
  replaceQueryByCollection,
} from '../../orms/hibernate/api';
import type { HibernateEntity, HibernateInstance, HibernateUse, MethodTrace } from '../../orms/hibernate/api';
import type { Check, Report } from '../rule';
import type { HibernateContext } from '../support/hibernate';
import { costMatters, fetchInQuery, nameMethod, referToAssociation } from '../support/hibernate-code';

type Read = Pick<HibernateUse, 'holder' | 'end' | 'site'>;

/** Many entities inherit such a to-one too, but each row has its own. */
const PERSON = /By$|author|creator|editor|modifier|owner|user|member|writer/i;

export const hibernate: Check<HibernateEntity> = {
  *checkCode(file, context) {
    for (const trace of costMatters(file) ? listTraces(file, context) : []) {
      // Where the session turns out to be open after all, a late read is a load like any other.
      const late = trace.lateReads.filter(
        (use) => findRepeatedRow(use.holder, use.site) && !judgeClosing(use.holder, trace, context),
      );
      const reported: HibernateUse[] = [];
      for (const use of [...trace.lazyLoads, ...late]) {
        const reports = reported.some((earlier) => continues(use, earlier)) ? [] : checkLazyLoad(use, trace, context);
        if (reports.some(({ isAdvice }) => !isAdvice)) reported.push(use);
        yield* reports;
      }
      for (const event of trace.queries) {
        if (event.site.loops.length === 0 || event.query.paging || writesInLoop(event.site, trace)) continue;
        yield* checkQueryOfChildren(event, trace, context);
        yield* checkQueryOfTarget(event, trace, context);
      }
    }
  },
};

/** Whether one call reads both, the second on the target of the first, so that they share a finding. */
function continues({ holder: { reachedBy }, site }: HibernateUse, earlier: HibernateUse): boolean {
  const isOnTarget = reachedBy !== undefined && !isCollection(earlier.end) && isSameSlot(reachedBy, earlier);
  return isOnTarget && isSamePlace(site.location, earlier.site.location);
}

function checkLazyLoad(use: HibernateUse, trace: MethodTrace, context: HibernateContext): Report[] {
  const { holder, end, how, site } = use;
  // Hibernate queues what is added to the inverse side of a list.
  const isQueued = how === 'change' && end.storage === 'inverse' && end.collection?.semantics !== 'set';
  const row = isQueued ? undefined : findCostlyRow(use, trace, context);
  if (!row) return [];
  const count = isCollection(end) && row === holder ? 'N' : 'up to N';
  const fetch = fetchInQuery(use, context);
  const cure = fetch ? 'Fetch it in the query, or load it in batches.' : 'Load it in batches.';
  // A mapper has many callers, and may be harmless for most.
  const caller = site.function.file === trace.function.file ? '' : ` in ${nameMethod(trace.method, site)}`;
  return [
    {
      ...referToAssociation(use, context),
      location: site.location,
      isAdvice:
        how === 'change' ||
        writesForEach(row, site, trace) ||
        isShortSearch(row, site) ||
        isAsideInOneEntity(row, site, trace) ||
        leadsToLookupTable(end, context),
      message: `${getLabel(end, context)} is lazy and is read for each ${row.entity.name}${caller}, so N of them cost ${count} more SELECTs (N+1). ${cure}`,
      fixes: () => [fetch, addBatchSize([end], context)],
    },
  ];
}

/** Whether each row that gets here costs an INSERT or a DELETE too, so that a fetch would not end the cost for each row. */
function writesForEach(row: HibernateInstance, site: Site, { saves, writes }: MethodTrace): boolean {
  const loop = site.loops.findLast(({ rows }) => rows.includes(row));
  return [
    ...saves.filter(({ instance }) => instance.origin === 'new'),
    ...writes.filter(({ operation }) => operation !== 'unknown'),
  ].some(({ site: { loops, branch } }) => loop && loops.includes(loop) && isWithin(site.branch, branch));
}

/** Whether it looks among the children of one entity, and stops at the first hit. */
function isShortSearch(row: HibernateInstance, { loops }: Site): boolean {
  const repeating = loops.filter(({ rows }) =>
    rows.some((each) => listHolders(row).includes(each as HibernateInstance)),
  );
  const areChildren = row.reachedBy !== undefined || (row.source && listFixedPaths(row.source.query).length > 0);
  return areChildren === true && repeating.every(({ isSearch, rows }) => isSearch && rows.length === 1);
}

/**
 * The children of one entity are often few. They count where the code is plainly about them, which any two of these
 * speak against: each to-one on the way to them, a method that also writes, and a read away from the query.
 */
function isAsideInOneEntity(row: HibernateInstance, site: Site, trace: MethodTrace): boolean {
  const way = listHolders(row).toReversed();
  const loading = findQueryEvent(row, trace);
  if (loading?.query.returns !== 'one' || loading.site.loops.length > 0) return false;
  const toOneCount = way.findIndex(({ reachedBy }) => reachedBy && isCollection(reachedBy.end)) - 1;
  const writes = trace.saves.length + trace.writes.length + trace.links.length > 0;
  const isAway = site.function !== loading.site.function && site.function !== trace.function;
  return toOneCount + Number(writes) + Number(isAway) >= 2;
}

/** Whether the read goes through the only to-one from the elements of a one-way collection to the class that has it. */
function leadsBackToParent({ holder, end }: Read, row: HibernateInstance, context: HibernateContext): boolean {
  const parent = row.reachedBy;
  if (parent?.end.kind !== 'one-to-many' || findOtherEnd(parent.end, context)) return false;
  const [back, other] = row.entity.ends.filter(
    (each) => !isCollection(each) && findTarget(each, context) === parent.holder.entity,
  );
  const first = listHolders(holder).find(({ reachedBy }) => reachedBy?.holder === row)?.reachedBy?.end ?? end;
  return back !== undefined && !other && isSameProperty(first, back);
}

/** The row for each of which the read runs a select of its own. */
function findCostlyRow(read: Read, trace: MethodTrace, context: HibernateContext): HibernateInstance | undefined {
  const row = findRepeatedRow(read.holder, read.site) as HibernateInstance | undefined;
  if (!row || isFetchedInBulk(read.end, context)) return undefined;
  const isFree =
    isSameForAllRows(read, row) ||
    isNeverSet(read, context) ||
    staysInTenant(read, row, context) ||
    leadsBackToLoaded(read, row, context) ||
    leadsBackToParent(read, row, context) ||
    mayBeLoadedAlready(read, trace, context);
  return isFree ? undefined : row;
}

function isNeverSet({ holder, end }: Read, context: HibernateContext): boolean {
  const first = listHolders(holder).at(-2)?.reachedBy?.end ?? end;
  return holder.source !== undefined && isNullInAllRows(holder.source.query, first, context);
}

/** Whether a condition of the query names the one object through which all rows lead to the association. */
function isSameForAllRows({ holder: { source }, end }: Read, row: HibernateInstance): boolean {
  if (!source) return false;
  const path = isCollection(end) ? source.path : [...source.path, end.property];
  return listFixedPaths(source.query).some(
    (fixed) => fixed.length > (row.source?.path.length ?? 0) && fixed.every((step, index) => step === path[index]),
  );
}

/**
 * Whether the read goes through a to-one that many entities inherit, as a tenant is, while the query names one
 * tenant or one row of a tenant. Linked rows then all have the same one.
 */
function staysInTenant({ holder, end }: Read, row: HibernateInstance, context: HibernateContext): boolean {
  const holders = listHolders(holder);
  const steps = holders.slice(0, holders.indexOf(row)).flatMap(({ reachedBy }) => reachedBy?.end ?? []);
  const shared = [end, ...steps].find((step) => !isCollection(step));
  const query = holder.source?.query;
  if (!query || !shared || shared.declaredBy === shared.entity || PERSON.test(shared.property)) return false;
  return listFixedPaths(query).some(([first]) => {
    const fixed = context.entity(query.entity)?.ends.find(({ property }) => property === first);
    const candidates = fixed && !isCollection(fixed) ? [fixed, ...(findTarget(fixed, context)?.ends ?? [])] : [];
    return candidates.some((each) => isSameProperty(each, shared));
  });
}

/**
 * Whether a to-one on the way is likely to lead to an object that an earlier one has loaded, as
 * `book.folder.library` does where `book.library` is loaded. The author of each comment is not the post's, though.
 */
function leadsBackToLoaded({ holder, end }: Read, row: HibernateInstance, context: HibernateContext): boolean {
  const holders = listHolders(holder);
  const way =
    holder === row
      ? []
      : [{ holder, end }, ...holders.slice(0, holders.indexOf(row)).flatMap(({ reachedBy }) => reachedBy ?? [])];
  const fetched = way.length > 0 && holder.source ? listFetched(holder.source.query, context) : [];
  return way.some((step) => {
    const parent = isCollection(step.end) ? undefined : step.holder.reachedBy;
    return parent?.holder.entity.ends.some(
      (sibling) =>
        !isCollection(sibling) &&
        sibling !== parent.end &&
        findTarget(sibling, context) === findTarget(step.end, context) &&
        getLoadState({ holder: parent.holder, end: sibling }) === 'loaded' &&
        (!isCollection(parent.end) || fetched.includes(sibling)),
    );
  });
}

/** Whether the session has what the use needs, or gets it with a single select. */
function mayBeLoadedAlready({ holder, end, site }: Read, { queries }: MethodTrace, context: HibernateContext): boolean {
  const { source } = holder;
  const others = queries.filter(
    (event) => event.site.order < site.order && event.query !== source?.query && event.query.returns !== 'values',
  );
  if (others.some(({ query }) => listFetched(query, context).some((each) => isSameProperty(each, end)))) return true;
  const target = isCollection(end) ? undefined : findTarget(end, context);
  if (!target || !source) return false;
  // All rows then have the same target.
  const first = holder.reachedBy && !isCollection(holder.reachedBy.end) ? holder.reachedBy.end : end;
  if (source.path.length <= 1 && isFilteredBy(source.query, first, context)) return true;
  // The target is among the elements that the way led through, as the parent of one of a post's comments is.
  if (listHolders(holder).some(({ entity, reachedBy }) => entity === target && reachedBy?.end.kind === 'one-to-many'))
    return true;
  const lists = queries.filter((event) => event.site.order < site.order && event.query.returns === 'many');
  return lists.some(({ query }) => query.entity === target.id);
}

/** Such a loop runs statements for each row anyway, and its queries may have to see what it wrote. */
function writesInLoop({ loops }: Site, { saves, writes, links }: MethodTrace): boolean {
  const savedLater = links.filter(
    ({ holder }) => holder.origin === 'new' && saves.some(({ instance }) => instance === holder),
  );
  return [...saves, ...writes, ...savedLater].some(({ site }) =>
    site.loops.some((loop) => loop.rows.length > 0 && loops.includes(loop)),
  );
}

/** A query for the children of each row does by hand what a lazy collection does. */
function checkQueryOfChildren(event: QueryEvent, trace: MethodTrace, context: HibernateContext): Report[] {
  const { query, values, site } = event;
  const row = values
    .map((value) => findIdentified(value) ?? value)
    .find((key) => key.kind === 'instance' && key.origin === 'loaded' && findRepeatedRow(key, site) === key) as
    HibernateInstance | undefined;
  const owner =
    row &&
    context
      .entity(query.entity)
      ?.ends.find(
        (end) =>
          !isCollection(end) && findTarget(end, context)?.id === row.entity.id && isFilteredBy(query, end, context),
      );
  if (!row || !owner) return [];
  const end = findOtherEnd(owner, context) ?? owner;
  const createFetch = (): ReturnType<typeof fetchInQuery> => fetchInQuery({ holder: row, end }, context);
  const fix =
    end === owner ? undefined : replaceQueryByCollection(event, { holder: row, end }, createFetch, trace, context);
  const cure = fix ? ` Fetch ${getLabel(end, context)} with the rows, and read that.` : '';
  const { subject, related = [] } = referToAssociation({ end }, context);
  const loading = row.source && { location: row.source.query.location, message: 'The rows are loaded here.' };
  return [
    {
      subject,
      related: loading ? [loading, ...related] : related,
      location: locateInLoop(site),
      message: `${query.method} runs for each ${row.entity.name}, so N of them cost N more SELECTs (N+1).${cure}`,
      fixes: () => [fix],
    },
  ];
}

/** `findById(order.getCustomer().getId())` does by hand what the proxy does. */
function checkQueryOfTarget(event: QueryEvent, trace: MethodTrace, context: HibernateContext): Report[] {
  const { query, values, site, session } = event;
  const key = /^(?:findById|find)$/.test(query.method) && query.returns === 'one' ? values.at(-1) : undefined;
  const target = key && (findIdentified(key) as HibernateInstance | undefined);
  const slot = target?.entity.id === query.entity ? target.reachedBy : undefined;
  if (!slot || isCollection(slot.end) || getLoadState(slot) !== 'unloaded' || slot.holder.session !== session)
    return [];
  const read = { ...slot, site };
  const row = findCostlyRow(read, trace, context);
  if (!row) return [];
  const fetch = fetchInQuery(slot, context);
  const cure = fetch ? ' Fetch it in the query of the rows, and the session has it already.' : '';
  return [
    {
      ...referToAssociation(slot, context),
      location: locateInLoop(site),
      message: `${query.method} loads ${getLabel(slot.end, context)} for each ${row.entity.name}, so N of them cost up to N more SELECTs (N+1).${cure}`,
      fixes: () => [fetch],
    },
  ];
}

/** A method that only runs the query does no harm until a loop calls it. */
function locateInLoop({ calls, loops, location }: Site): Site['location'] {
  return calls[loops.at(-1)?.depth ?? 0] ?? location;
}
