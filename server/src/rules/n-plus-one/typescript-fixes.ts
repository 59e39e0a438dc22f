// Replaces a query for each row with a read of the association, or removes it.
import { isCollection } from '../../model/association';
import { replace } from '../../model/edit';
import type { Fix } from '../../model/edit';
import { isSamePlace } from '../../model/location';
import type { Fetch } from '../../model/query';
import { listChildren, listDescendants } from '../../languages/bodies/body';
import type { Code } from '../../languages/bodies/body';
import { withSurroundingSpace } from '../../languages/editing/lines';
import type { QueryEvent, Site, Trace, UseEvent } from '../../flow/events';
import type { Slot, Value } from '../../flow/values';
import type { RuleContext } from '../rule';
import { combineFixes } from '../support/reports';
import { createFetchFix, isBesideQuery, readText } from '../support/typescript-code';
import { canLoadEarlier, isReturned, isWritten } from './earlier-loads';

/** How code gets at the loaded value of an association. */
export interface Accessor {
  /** What follows the property. */
  readonly suffix: string;
  readonly isPromise?: boolean;
}

type FindParent = (code: Code) => Code | undefined;

/** Only for a query in the loop's own function that has nothing but the link as its condition. */
export function readInstead(
  event: QueryEvent,
  slot: Slot,
  accessor: Accessor,
  trace: Trace,
  context: RuleContext,
): Fix | undefined {
  const nested = listOnlyPath(event.query.fetch);
  // A query for the row's own entity may read the row again, and not its targets.
  if (event.query.entity === slot.holder.entity.id && event.query.returns === 'one' && nested?.length !== 0)
    return undefined;
  if (!nested || !hasShapeOf(event, slot) || !hasOnlyLink(event)) return undefined;
  return replaceWithRead(event.site, slot, { nested, ...accessor }, trace, context);
}

/** Replaces the call at the site, which gives the association's targets with the `nested` path loaded. */
export function replaceWithRead(
  site: Site,
  { holder, end }: Slot,
  { suffix, isPromise, nested = [] }: Accessor & { readonly nested?: readonly string[] },
  trace: Trace,
  context: RuleContext,
): Fix | undefined {
  const name = site.variables.get(holder);
  // A row that is taken apart has no name in the source.
  if (!name || name.startsWith('#') || site.function !== site.loops.at(-1)?.branch.function) return undefined;
  if (isWritten(holder, trace) || !canLoadEarlier(holder, site, trace, context)) return undefined;
  const findParent = createParentFinder(site);
  const call = site.expression;
  const parent = call?.kind === 'call' ? findParent(call) : undefined;
  // Anything else may need the promise, as `then` does.
  if (!call || !parent || !/^(await|return|lambda)$/.test(parent.kind)) return undefined;
  // Code may query by hand because the mapping is broken.
  const loading = { entity: holder.entity.id, rows: 'all', fetch: [{ property: end.property, fetch: [] }] } as const;
  if (context.orm.planQuery(loading, context)?.failure) return undefined;
  const { source } = holder;
  const fetch = source?.query.createFetchFix([...source.path, end.property, ...nested]);
  const property = `${name}.${end.property}`;
  const assignment = findParent(parent);
  if (assignment?.kind === 'assignment' && readText(site, assignment.target, context) === property)
    return combineFixes(fetch, removeCode(assignment, 'the assignment', site, context));
  const code = property + suffix;
  const replaced = parent.kind === 'await' && !isPromise ? parent : call;
  const effect = isReturned(holder, trace) ? `, which the returned ${holder.entity.name} then holds` : '';
  return combineFixes(fetch, { title: `read ${code}${effect}`, edits: [replace(site.location.file, replaced, code)] });
}

/** Populates in the query what one of MikroORM's calls loads, and removes that call where nothing else needs it. */
export function moveLoadToQuery(use: UseEvent, trace: Trace, context: RuleContext): Fix | undefined {
  const { holder, end, site } = use;
  const { source } = holder;
  const call = site.expression?.kind === 'call' ? site.expression : undefined;
  const servesOtherRows = trace.uses.some(
    (other) => isSamePlace(other.site.location, site.location) && other.how === 'load' && other.holder !== holder,
  );
  if (!call || !source || servesOtherRows || !isBesideQuery(use, trace)) return undefined;
  const remove = (): Fix | undefined => removeCode(call, `the call of ${call.name}`, site, context);
  if (call.name !== 'populate')
    return call.arguments.length > 0 ? undefined : combineFixes(createFetchFix(use), remove());
  // Options after the hints may narrow or order what is loaded.
  const last = call.arguments.at(-1);
  const hints = last?.kind === 'array' ? last.items : last ? [last] : [];
  const paths = hints.map((hint) => /^['"`]([\w.]+)['"`]$/.exec(readText(site, hint, context))?.[1]?.split('.'));
  const position = paths.findIndex((path) => path?.[0] === end.property);
  const [hint, path] = [hints[position], paths[position]];
  if (!hint || !path) return undefined;
  const fetch = source.query.createFetchFix([...source.path, ...path]);
  const [previous, next] = [hints[position - 1], hints[position + 1]];
  const span = next ? { start: hint.start, end: next.start } : previous && { start: previous.end, end: hint.end };
  return combineFixes(
    fetch,
    span ? { title: 'remove it here', edits: [replace(site.location.file, span, '')] } : remove(),
  );
}

function createParentFinder(site: Site): FindParent {
  const body = site.function.readBody();
  const around = listDescendants(body);
  return (code) => around.find((each) => listChildren(each).includes(code));
}

function removeCode(code: Code, label: string, site: Site, context: RuleContext): Fix | undefined {
  const { file } = site.location;
  const removed = findRemovable(code, createParentFinder(site));
  if (!removed) return undefined;
  const isLoop = listDescendants(removed).some(({ kind }) => kind === 'for-each' || kind === 'lambda');
  const span = withSurroundingSpace(context.sources.text(file) ?? '', removed);
  return { title: `remove ${isLoop ? 'the loop' : label}`, edits: [replace(file, span, '')] };
}

/** The statement that does nothing but run this code, once or for each element of a variable. */
function findRemovable(code: Code, findParent: FindParent): Code | undefined {
  const parent = findParent(code);
  if (!parent) return undefined;
  if (parent.kind === 'block' && parent.statements.length > 1) return code.kind === 'return' ? undefined : code;
  return runsNothingBut(parent, code) ? findRemovable(parent, findParent) : undefined;
}

function runsNothingBut(outer: Code, inner: Code): boolean {
  switch (outer.kind) {
    case 'await':
    case 'expression':
    case 'block':
    case 'return':
    case 'lambda':
      return true;
    case 'for-each':
      return outer.body === inner && isVariable(outer.iterable);
    case 'call':
      if (outer.arguments.length !== 1 || outer.arguments[0] !== inner || !outer.object) return false;
      return isVariable(outer.object) && (inner.kind === 'lambda' ? outer.name === 'map' : outer.name === 'all');
    default:
      return false;
  }
}

function isVariable(code: Code): boolean {
  return code.kind === 'name' || (code.kind === 'field' && isVariable(code.object));
}

function hasShapeOf({ query: { method } }: QueryEvent, { end }: Slot): boolean {
  return isCollection(end) ? /^(find|findBy)$/.test(method) : method.startsWith('findOne');
}

/** What the query fetches is left out, because the fix takes that over. */
function hasOnlyLink({ values }: QueryEvent): boolean {
  const countConditions = (value: Value, isOptions: boolean): number => {
    if (value.kind !== 'object') return value.kind === 'class' ? 0 : 1;
    const fields = [...value.fields].filter(([key]) => !isOptions || !/^(relations|populate)$/.test(key));
    return fields.reduce((sum, [, inner]) => sum + countConditions(inner, false), value.hasEscaped ? Infinity : 0);
  };
  return values.reduce((sum, value) => sum + countConditions(value, true), 0) === 1;
}

/** Undefined for a tree that branches. */
function listOnlyPath([first, other]: readonly Fetch[]): string[] | undefined {
  if (!first) return [];
  const rest = other ? undefined : listOnlyPath(first.fetch);
  return rest && [first.property, ...rest];
}
