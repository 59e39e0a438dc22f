// The two forms of N+1 in TypeORM and MikroORM: a relation that is loaded for each row, and a query for each row.
import { findOtherEnd, findTarget, getLabel, isCollection } from '../../model/association';
import type { Fix } from '../../model/edit';
import { isKeyProperty } from '../../model/entity';
import type { AssociationEnd, EndOf, Entity } from '../../model/entity';
import { containsOffset, isSamePlace } from '../../model/location';
import type { Location } from '../../model/location';
import type { QuerySite } from '../../model/query-site';
import { listChildren, listDescendants } from '../../languages/bodies/body';
import type { Call, Code } from '../../languages/bodies/body';
import { findRepeatedRow } from '../../flow/events';
import type { QueryEvent, Site, Trace, UseEvent } from '../../flow/events';
import { getLoadState } from '../../flow/loading';
import { isSameSlot } from '../../flow/values';
import type { Instance, Slot, Value } from '../../flow/values';
import type { Report, RuleContext } from '../rule';
import { fixesKey, referToSlot } from '../support/typescript-code';
import { canLoadEarlier } from './earlier-loads';
import { readInstead } from './typescript-fixes';
import type { Accessor } from './typescript-fixes';

/** A part of a query's condition that comes from a row. */
interface RowCondition {
  /** The keys that lead to it in the query's arguments. */
  readonly keys: readonly string[];
  readonly holder: Instance;
  /** Absent when the entity itself is given. */
  readonly column?: string;
}

/** By convention, these do a piece of work for a row, of which a query is a small part. */
const COMMAND = /^(apply|notify|send|publish|sync|(de)?activate|import|migrate|generate|process|handle)(\p{Lu}|$)/u;
/** By convention, these are the project's own writes. */
const WRITE = /^(save|insert|upsert|update|delete|remove)\p{Lu}/u;

/** `advise` gives the sentence that says what to do, and the fix, or nothing where the first query cannot do the load. */
export function* reportLoadsPerRow<E extends Entity>(
  loads: readonly UseEvent<E>[],
  trace: Trace<E>,
  context: RuleContext,
  advise: (use: UseEvent<E>) => { readonly advice: string; readonly createFix: () => Fix | undefined } | undefined,
): Iterable<Report> {
  for (const use of loads) {
    const { holder, end, site, state, hadEscaped } = use;
    const row = state === 'unloaded' && !hadEscaped ? findRepeatedRow(holder, site) : undefined;
    if (!row || isOnlyRow(row, context)) continue;
    const cure = canLoadEarlier(holder, site, trace, context) ? advise(use) : undefined;
    yield {
      ...referToSlot(use, context),
      location: site.location,
      message: `This loads ${getLabel(end, context)} ${describeCost(row)} ${cure?.advice ?? 'Run one query for all of them.'}`,
      isAdvice: walksTree(use, context),
      fixes: () => [cure?.createFix()],
    };
  }
}

export function* reportQueriesPerRow<E extends Entity>(
  trace: Trace<E>,
  context: RuleContext<E>,
  findAccessor: (end: EndOf<E>) => Accessor | undefined,
  isCached: (event: QueryEvent, slot: Slot) => boolean = () => false,
): Iterable<Report> {
  // Several queries for one association of the same rows, or behind one call, are one finding.
  const reported: (Slot & { readonly location: Location })[] = [];
  for (const event of trace.queries) {
    const { query, site, values } = event;
    if (site.loops.length === 0 || query.paging || values.some(asksForLock)) continue;
    for (const condition of values.flatMap((value) => listRowConditions(value, []))) {
      const row = condition.holder.source && findRepeatedRow(condition.holder, site);
      const slot = row && findAssociation(condition, event, context);
      if (!row || slot?.holder !== row || isOnlyRow(row, context) || isCached(event, slot)) continue;
      if (hasLimit(query) || writesInLoop(event, trace)) continue;
      // The function that runs the query may be right for its other callers.
      const location = site.calls[findLoopDepth(event)] ?? site.location;
      const isAdvice =
        reported.some((each) => isSameSlot(each, slot) || isSamePlace(each.location, location)) ||
        isSearchOrJob(event, row) ||
        walksTree({ ...slot, site }, context);
      if (!isAdvice) reported.push({ ...slot, location });
      const accessor = findAccessor(slot.end);
      const fix = accessor && readInstead(event, slot, accessor, trace, context);
      const isCount = /^(count|countBy|getCount)$/.test(query.method);
      const advice = fix
        ? 'Load it in that query.'
        : `Run one query for all of them${isCount ? ', with GROUP BY' : ''}.`;
      yield {
        ...referToSlot(slot, context),
        location,
        message: `This ${isCount ? 'counts' : 'queries'} ${getLabel(slot.end, context)} ${describeCost(row)} ${advice}`,
        isAdvice,
        fixes: () => [fix],
      };
      break;
    }
  }
}

/** Whether its query has a limit of one, or asks for one primary key. */
function isOnlyRow({ source, entity }: Instance, context: RuleContext): boolean {
  const { steps = [], notes = [] } = source?.path.length === 0 ? source.query.plan() : {};
  const select = steps[0]?.statements[0];
  if (select?.verb !== 'select' || notes.some(({ code }) => code === 'query-part-not-read')) return false;
  return select.limit === 1 || fixesKey(select.where, select.from.alias, entity, context);
}

/** The first few of each row's targets cannot be had from one fetch. A raw query has no `paging` that says so. */
function hasLimit(query: QuerySite): boolean {
  const select = query.returns === 'values' ? query.plan().steps[0]?.statements[0] : undefined;
  return select?.verb === 'select' && select.limit !== undefined && select.limit !== 1;
}

/** A function that calls itself for the next level needs a query for each level, whatever the first one fetches. */
function walksTree({ holder, end, site }: Slot & { readonly site: Site }, context: RuleContext): boolean {
  const body = findTarget(end, context) === holder.entity ? site.function.readBody() : undefined;
  return listDescendants(body).some((code) => code.kind === 'call' && code.name === site.function.name);
}

/** Rows are locked one by one on purpose, to keep their order. */
function asksForLock(options: Value): boolean {
  return options.kind === 'object' && (options.fields.has('lock') || options.fields.has('lockMode'));
}

function describeCost({ entity }: Instance): string {
  return `for each ${entity.name} that a query returned: 1 + N SELECTs for N of them.`;
}

function listRowConditions(value: Value, keys: readonly string[]): RowCondition[] {
  if (value.kind === 'instance') return [{ keys, holder: value }];
  if (value.kind === 'plain')
    return value.column ? [{ keys, holder: value.column.holder, column: value.column.property }] : [];
  if (value.kind !== 'object' || !value.isNew || keys.length > 3) return [];
  return [...value.fields].flatMap(([key, inner]) => listRowConditions(inner, [...keys, key]));
}

/** The one association whose targets the query finds. */
function findAssociation(
  { keys, holder, column }: RowCondition,
  { query, values, site }: QueryEvent,
  context: RuleContext,
): Slot | undefined {
  const leadsToResult = (end: AssociationEnd): boolean => findTarget(end, context)?.id === query.entity;
  const isKey = column === undefined || isKeyProperty(holder.entity, column);
  const { reachedBy } = holder;
  const named = keys.filter((key) => key !== 'where').flatMap((key) => findBoundPath(key, values) ?? key);
  const isById = named.length === 0 || named.join() === 'id';
  if (isKey && isById && reachedBy && !isCollection(reachedBy.end) && leadsToResult(reachedBy.end)) return reachedBy;
  // The row itself is read again, for the sake of a relation.
  const isReload =
    isKey && isById && query.entity === holder.entity.id && site.function === site.loops.at(-1)?.branch.function;
  const end = holder.entity.ends.find((each) => {
    if (isReload)
      return (
        query.fetch.some(({ property }) => property === each.property) &&
        getLoadState({ holder, end: each }) !== 'loaded'
      );
    if (!leadsToResult(each)) return false;
    if (!isKey) return isById && !isCollection(each) && namesKeyOf(column, each);
    const other = findOtherEnd(each, context);
    return (
      other !== undefined && named[0] !== undefined && (named[0] === other.property || namesKeyOf(named[0], other))
    );
  });
  return end && { holder, end };
}

/** `['post', 'id']` for the parameter of `comment.post.id = :key` in a builder. */
function findBoundPath(key: string, values: readonly Value[]): string[] | undefined {
  const text = values.map((value) => (value.kind === 'plain' && value.text) || '').join(' ');
  const comparisons = [...text.matchAll(/(\w+)\.([\w.]+)\s*=\s*:(\w+)/g)];
  const [, alias = '', path] = comparisons.find((match) => match[3] === key) ?? [];
  // The alias may be that of a join, as in `post.id = :id`.
  return path === 'id' && new RegExp(String.raw`\w\.${alias} ${alias}\b`).test(text) ? [alias, path] : path?.split('.');
}

function namesKeyOf(name: string, { property }: AssociationEnd): boolean {
  return name.replaceAll('_', '').toLowerCase() === `${property.replaceAll('_', '').toLowerCase()}id`;
}

/** A loop that also writes for each row costs N statements anyway, and may need fresh rows. */
function writesInLoop(event: QueryEvent, { saves, writes }: Trace): boolean {
  const loop = event.site.loops.at(-1);
  if ([...saves, ...writes].some((write) => loop && write.site.loops.includes(loop))) return true;
  // A function that gets no entity is not followed, so only its name shows what it does.
  return listLoopCode(event).some((code) => code.kind === 'call' && WRITE.test(code.name));
}

/** A search stops at its first hit, and a query is a small part of a job. */
function isSearchOrJob(event: QueryEvent, row: Instance): boolean {
  const inside = listLoopCode(event);
  const [loop] = inside;
  if (loop && loop.kind !== 'lambda' && hasExit(loop)) return true;
  const { start, end } = event.site.calls[findLoopDepth(event)] ?? {};
  const call = inside.find((code): code is Call => code.kind === 'call' && code.start === start && code.end === end);
  if (!call) return false;
  // Without the row, and with its result unused, the function has no way to hand back what it read.
  const isGivenRow = call.arguments.some((given) => given.kind === 'name' && given.name === row.naming?.name);
  const isStatement = inside.some(
    (code) =>
      code.kind === 'expression' &&
      (code.expression.kind === 'await' ? code.expression.value : code.expression) === call,
  );
  return COMMAND.test(call.name) || (isStatement && !isGivenRow);
}

/** The innermost loop or callback around the query or the call that leads to it, then all that is inside. */
function listLoopCode(event: QueryEvent): Code[] {
  const { site } = event;
  const { start } = site.calls[findLoopDepth(event)] ?? site.location;
  const body = site.loops.at(-1)?.branch.function?.readBody();
  const loop = listDescendants(body).findLast(
    (code) => /^(for-each|loop|lambda)$/.test(code.kind) && containsOffset(code, start),
  );
  return listDescendants(loop);
}

/** The return of a call is, as a rule, the reply to a failed check: `return res.sendStatus(404)`. */
function hasExit(code: Code): boolean {
  if (code.kind === 'break' || (code.kind === 'return' && code.value?.kind !== 'call')) return true;
  // These take their own jumps.
  return listChildren(code).some((child) => child.kind !== 'lambda' && child.kind !== 'other' && hasExit(child));
}

/** How many calls lead to the function that has the loop. */
function findLoopDepth({ site }: QueryEvent): number {
  const code = site.loops.at(-1)?.branch.function;
  if (code === site.function) return site.calls.length;
  const body = code?.readBody();
  const depth = site.calls.findLastIndex(
    ({ file, start }) => body && file === code?.file && start >= body.start && start < body.end,
  );
  return depth < 0 ? site.calls.length : depth;
}
