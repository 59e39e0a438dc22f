// The two forms of N+1 in TypeORM and MikroORM: a relation that is loaded for each row, and a query for each row.
import { findOtherEnd, findTarget, getLabel, isCollection } from '../../model/association';
import { replace } from '../../model/edit';
import { isKeyProperty } from '../../model/entity';
import type { AssociationEnd, EndOf, Entity } from '../../model/entity';
import { containsOffset } from '../../model/location';
import { listDescendants } from '../../languages/bodies/body';
import { findRepeatedRow } from '../../flow/events';
import type { QueryEvent, Trace, UseEvent } from '../../flow/events';
import type { Instance, Slot, Value } from '../../flow/values';
import type { Report, RuleContext } from '../rule';
import { createFetchFix, extendFetchFix, fixesKey, referToSlot } from '../support/typescript-code';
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

/** These methods of MikroORM's collections run a query even for one that is populated. */
const WITHOUT_QUERY: ReadonlyMap<string, string> = new Map([
  ['init', 'load'],
  ['loadCount', 'count'],
]);

/** By convention, these do a piece of work for a row, of which a query is a small part. */
const COMMAND = /^(apply|notify|send|publish|sync|(de)?activate|import|migrate)(\p{Lu}|$)/u;
/** By convention, these are the project's own writes. */
const WRITE = /^(save|insert|upsert|update|delete|remove)\p{Lu}/u;

export function* reportLoadsPerRow(
  loads: readonly UseEvent[],
  context: RuleContext,
  verb: 'Load' | 'Populate',
): Iterable<Report> {
  for (const use of loads) {
    const { holder, end, site, state, hadEscaped } = use;
    const row = state === 'unloaded' && !hadEscaped ? findRepeatedRow(holder, site) : undefined;
    if (!row || isOnlyRow(row, context)) continue;
    const call = site.expression?.kind === 'call' && isCollection(end) ? site.expression : undefined;
    const replacement = call && WITHOUT_QUERY.get(call.name);
    const change = replacement && `change ${call.name} to ${replacement}`;
    yield {
      ...referToSlot(use, context),
      location: site.location,
      message: `This loads ${getLabel(end, context)} ${describeCost(row)} ${verb} it in that query${change ? `, and ${change}` : ''}.`,
      fixes: () => [
        change
          ? extendFetchFix(use, change, replace(site.location.file, call.nameSpan, replacement))
          : createFetchFix(use),
      ],
    };
  }
}

export function* reportQueriesPerRow<E extends Entity>(
  trace: Trace<E>,
  context: RuleContext<E>,
  findAccessor: (end: EndOf<E>) => Accessor | undefined,
): Iterable<Report> {
  for (const event of trace.queries) {
    const { query, site, values } = event;
    if (site.loops.length === 0 || query.paging || values.some(asksForLock)) continue;
    for (const condition of values.flatMap((value) => listRowConditions(value, []))) {
      const row = condition.holder.source && findRepeatedRow(condition.holder, site);
      const slot = row && findAssociation(condition, event, context);
      if (!row || slot?.holder !== row || isOnlyRow(row, context) || isPartOfWork(event, trace)) continue;
      const accessor = findAccessor(slot.end);
      const fix = accessor && readInstead(event, slot, accessor, context);
      yield {
        ...referToSlot(slot, context),
        // The function that runs the query may be right for its other callers.
        location: site.calls[findLoopDepth(event)] ?? site.location,
        message: `This queries ${getLabel(slot.end, context)} ${describeCost(row)}${fix ? ' Load it in that query.' : ''}`,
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
  { query, values }: QueryEvent,
  context: RuleContext,
): Slot | undefined {
  const leadsToResult = (end: AssociationEnd): boolean => findTarget(end, context)?.id === query.entity;
  const isKey = column === undefined || isKeyProperty(holder.entity, column);
  const { reachedBy } = holder;
  const named = keys.filter((key) => key !== 'where').flatMap((key) => findBoundPath(key, values) ?? key);
  const isById = named.length === 0 || named.join() === 'id';
  if (isKey && isById && reachedBy && !isCollection(reachedBy.end) && leadsToResult(reachedBy.end)) return reachedBy;
  const end = holder.entity.ends.find((each) => {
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
function isPartOfWork(event: QueryEvent, { saves, writes }: Trace): boolean {
  const { site } = event;
  const loop = site.loops.at(-1);
  if ([...saves, ...writes].some((write) => loop && write.site.loops.includes(loop))) return true;
  // A function that gets no entity is not followed, so only its name shows what it does.
  const { start, end } = site.calls[findLoopDepth(event)] ?? site.location;
  const body = loop?.branch.function?.readBody();
  const round = (body ? listDescendants(body) : []).findLast(
    (code) => /^(for-each|loop|lambda)$/.test(code.kind) && containsOffset(code, start),
  );
  return (round ? listDescendants(round) : []).some(
    (code) =>
      code.kind === 'call' &&
      (WRITE.test(code.name) || (code.start === start && code.end === end && COMMAND.test(code.name))),
  );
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
