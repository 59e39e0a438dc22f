// What the rules on TypeORM's and MikroORM's code share.
import { getEntity, getLabel } from '../../model/association';
import { insert } from '../../model/edit';
import type { Fix, TextEdit } from '../../model/edit';
import type { AssociationEnd, Entity } from '../../model/entity';
import type { FilePath, Span } from '../../model/location';
import type { QuerySite } from '../../model/query-site';
import type { Condition } from '../../model/statement';
import { listDescendants } from '../../languages/bodies/body';
import type { Call, Expression } from '../../languages/bodies/body';
import { detectLineBreak, getIndentAt, skipTrailingComment } from '../../languages/editing/lines';
import { resolveName } from '../../languages/typescript/name-resolution';
import type { Branch } from '../../flow/branches';
import { findQueryEvent } from '../../flow/events';
import type { Site, Trace, UseEvent } from '../../flow/events';
import { isSameSlot } from '../../flow/values';
import type { Instance, Slot } from '../../flow/values';
import type { Report, RuleContext } from '../rule';
import { combineFixes } from './reports';
import { isExtendedElsewhere } from './typescript-search';

/** Code that runs once, on data that it makes itself. */
const ONE_OFF_FILE = /\/(migrations?|seed(er)?s?)(\/[^/]+){1,2}$|[./-]seed(er)?s?\.\w+$/i;

const MAX_LOOKBEHIND = 400;

export function isOneOffCode(file: FilePath): boolean {
  return ONE_OFF_FILE.test(file);
}

/** Names the association, and relates its mapping and the query that loaded its holder. */
export function referToSlot({ holder, end }: Slot, context: RuleContext): Pick<Report, 'subject' | 'related'> {
  return referToEnd(end, context, holder.source?.query);
}

export function referToEnd(
  end: AssociationEnd,
  context: RuleContext,
  query?: QuerySite,
): Pick<Report, 'subject' | 'related'> {
  return {
    subject: { entity: getEntity(end, context).name, property: end.property },
    related: [
      ...(query ? [{ location: query.location, message: `${query.method} runs the query.` }] : []),
      { location: end.location, message: `${getLabel(end, context)} is mapped here.` },
    ],
  };
}

/** Adds the association to the query that loaded its holder. */
export function createFetchFix({ holder: { source }, end }: Slot): Fix | undefined {
  return source?.query.createFetchFix([...source.path, end.property]);
}

/** The fetch, together with an edit of the code that uses the association. */
export function extendFetchFix(slot: Slot, title: string, edit: TextEdit): Fix | undefined {
  return combineFixes(createFetchFix(slot), { title, edits: [edit] });
}

/** The call at the site, when it is a statement of its own, so that nothing uses its result. */
export function findDiscardedCall({ expression, statement }: Site): Call | undefined {
  const whole = statement?.kind === 'expression' ? statement.expression : undefined;
  return expression?.kind === 'call' && (whole?.kind === 'await' ? whole.value : whole) === expression
    ? expression
    : undefined;
}

/** The id in an argument that is one id, or an object with nothing else. Any other may hold a condition or a list. */
export function readId(site: Site, criteria: Expression, key: string, context: RuleContext): string | undefined {
  if (criteria.kind === 'object') {
    const [only, ...others] = criteria.properties;
    return only?.name === key && others.length === 0 && only.value.kind !== 'call'
      ? readText(site, only.value, context)
      : undefined;
  }
  const written = readText(site, criteria, context);
  return /^(\d+|([\w.+]*[._+])?id|[\w.+]+Id)$/.test(written) ? written : undefined;
}

/** Puts the code on a line after the site's statement. Undefined where no statement can simply follow that one. */
export function insertStatementAfter(
  { statement, location }: Site,
  code: string,
  { sources }: RuleContext,
): TextEdit | undefined {
  const text = sources.text(location.file) ?? '';
  if (!statement || !/^(expression|local)$/.test(statement.kind) || !standsAlone(statement, text)) return undefined;
  const end = statement.end + (text[statement.end] === ';' ? 1 : 0);
  const line = `${detectLineBreak(text)}${getIndentAt(text, statement.start)}${code}${text[end - 1] === ';' ? ';' : ''}`;
  return insert(location.file, skipTrailingComment(text, end), line);
}

/** False for the body of an `if` or a loop without braces, and for one of several variables of a declaration. */
export function standsAlone({ start, end }: Span, text: string): boolean {
  const before = text.slice(Math.max(0, start - MAX_LOOKBEHIND), start).replaceAll(/\/\/.*/g, '');
  const lineBefore = /(.*\S)\s*$/.exec(before)?.[1] ?? '';
  const isBody = /\b(if|for|while)\b.*\)$|\belse$|^\s*\)$/.test(lineBefore);
  return !isBody && text[end] !== ',';
}

export function readText({ location }: Site, { start, end }: Span, { sources }: RuleContext): string {
  return sources.text(location.file)?.slice(start, end) ?? '';
}

/** Whether the conditions leave at most one row of the entity that has this alias. */
export function fixesKey(
  conditions: readonly Condition[],
  alias: string | undefined,
  entity: Entity,
  context: RuleContext,
): boolean {
  const fixesColumn = (condition: Condition, name: string): boolean =>
    condition.kind === 'sql'
      ? condition.sql.replaceAll(/["`()\s]/g, '') === `${alias}.${name}=?`
      : condition.kind === 'equals' && condition.column.name === name && condition.column.alias === alias;
  const key = context.orm.deriveTables(entity, context)[0]?.primaryKey ?? [];
  return key.length > 0 && key.every((name) => conditions.some((each) => fixesColumn(each, name)));
}

/** For each association that is certainly not loaded, its uses in order of time. */
export function groupUnloadedUses<E extends Entity>({ uses }: Trace<E>): UseEvent<E>[][] {
  const groups: UseEvent<E>[][] = [];
  for (const use of uses) {
    if (use.state !== 'unloaded' || use.hadEscaped) continue;
    const group = groups.find(([first]) => first && isSameSlot(first, use));
    if (group) group.push(use);
    else groups.push([use]);
  }
  return groups;
}

/** False behind an association that is not loaded itself, because the mistake is the read of that one. */
export function isReachable({ reachedBy, source }: Instance): boolean {
  if (!reachedBy) return true;
  const { holder, end } = reachedBy;
  return (
    (source?.loaded !== undefined || holder.filled.has(end.property) || end.isEager === true) && isReachable(holder)
  );
}

/** Whether the fault may lie elsewhere: the query throws, or its options are changed from another file. */
export function isQueryInDoubt({ holder, end }: Slot, trace: Trace, context: RuleContext): boolean {
  const event = findQueryEvent(holder, trace);
  if (!event) return false;
  if (event.query.plan().failure) return true;
  return [...new Set([trace.function, event.site.function])].some((code) => {
    const names = listDescendants(code.readBody()).flatMap((part) => (part.kind === 'name' ? part.name : []));
    return [...new Set(names)].some((name) => {
      const declared = resolveName(name, code.file, context.sources);
      return declared.kind === 'local' && !declared.isClass && isExtendedElsewhere(declared, end, context);
    });
  });
}

/** Whether the use is in the function that ran the query or in one of its callers, and not in one that was handed the result. */
export function isBesideQuery({ holder, site }: UseEvent, trace: Trace): boolean {
  const calls = findQueryEvent(holder, trace)?.site.calls ?? [];
  return site.calls.every(({ file, start, end }, depth) => {
    const call = calls[depth];
    return call?.file === file && call.start === start && call.end === end;
  });
}

/** Whether a function that was handed the entity has a condition around the use. Its callers may know that it fails. */
export function isUnderForeignCondition({ holder, site }: UseEvent, trace: Trace): boolean {
  const query = findQueryEvent(holder, trace)?.site;
  for (let branch: Branch | undefined = site.branch; branch?.function; branch = branch.parent) {
    const isLoop = site.loops.some((loop) => loop.branch === branch);
    if (!isLoop && branch.function !== trace.function && branch.function !== query?.function) return true;
  }
  return site.function !== trace.function && site.function !== query?.function && followsSwitch(site);
}

/** As after `if (!withTags) return dto`, where the parameter does nothing but choose. */
function followsSwitch({ function: code, location }: Site): boolean {
  const all = listDescendants(code.readBody());
  const exits = all.flatMap((part) =>
    part.kind === 'if' && part.end <= location.start && listDescendants(part).some(({ kind }) => kind === 'return')
      ? listDescendants(part.condition)
      : [],
  );
  return code.parameters.some(({ name }) => {
    const uses = all.filter((part) => part.kind === 'name' && part.name === name);
    return uses.length > 0 && uses.every((use) => exits.includes(use));
  });
}
