// Fixes of code that handles all elements of a collection at once.
import { findOtherEnd, findTarget, getLabel, isCollection } from '../../../model/association';
import type { Fix } from '../../../model/edit';
import type { Span } from '../../../model/location';
import { getItemName } from '../../../model/wording';
import { listChildren } from '../../../languages/bodies/body';
import type { Code, Expression, PlacedStatement } from '../../../languages/bodies/body';
import { getIndentAt } from '../../../languages/editing/lines';
import { capitalize, decapitalize } from '../../../languages/editing/names';
import { refuse } from '../../../languages/editing/refusal';
import { writeFix } from '../../../languages/java/edits/class-editor';
import { addStatement } from '../../../languages/java/edits/member-edits';
import type { QueryEvent, Site } from '../../../flow/events';
import type { Slot } from '../../../flow/values';
import type { HibernateEnd, HibernateEntity, HibernateMappings } from '../mapping/types';
import type { HibernateInstance, HibernateLink, MethodTrace } from '../usage/flow/context';
import { getMethod } from '../usage/flow/java-program';
import { getBodyText } from '../usage/members';
import { getFoundQuery } from '../usage/queries/sites';
import { MemberAccess } from './member-access';
import { isAliasReadLater } from './statements';

/** With these, a collection holds fewer rows than a query for its children finds. */
const RESTRICTIONS = ['Where', 'SQLRestriction', 'Filter', 'Filters', 'SQLSelect', 'HQLSelect'];

/** Adds a loop that sets the owning side of each element, for children that are added together or have no name. */
export function setEachOwningSide(
  link: HibernateLink,
  owner: HibernateEnd,
  mappings: HibernateMappings,
): Fix | undefined {
  return writeFix(mappings.sources, (draft) => {
    const { holder, end, site } = link;
    const method = getMethod(site.function);
    const editor = draft.edit(method.owner);
    const around = listCodeAround(site);
    const statement = findLastStatement(around, ['expression', 'local', 'return']);
    const words = new Set(getBodyText(method, mappings.sources).split(/[^\p{L}\p{N}_$]+/u));
    for (const { name } of method.member.parameters) words.add(name);
    const findFreeName = (wanted: string): string =>
      [wanted, `each${capitalize(wanted)}`].find((name) => !words.has(name)) ?? refuse();
    const argument = site.variables.has(holder) ? undefined : findCreatedArgument(statement, site);
    const declared = statement.kind === 'local' && !argument ? statement.name : undefined;
    const parent = site.variables.get(holder) ?? declared ?? findFreeName(decapitalize(holder.entity.name));
    if (isLambdaParameter(parent, around, statement)) refuse();
    const child = findFreeName(getItemName(end.property));
    const access = new MemberAccess(method.owner, draft, mappings);
    const update = access.update(owner, { code: child }, 'links', parent);
    // A list on the owning side would get a second link for each that it has.
    const mayRepeat = isCollection(owner) && owner.collection?.semantics !== 'set' && holder.origin !== 'new';
    if (update.isTwoSided || mayRepeat || !isCollection(end) || end.collection?.semantics === 'map') refuse();
    const type = editor.getName((findTarget(end, mappings) ?? refuse()).qualifiedName);
    const [added] =
      site.expression?.kind === 'call' && site.expression.name === 'addAll' ? site.expression.arguments : [];
    const isAtHand = added?.kind === 'name' && !isLambdaParameter(added.name, around, statement);
    const loop = `for (${type} ${child} : ${isAtHand ? added.name : access.read(end, { code: parent })}) ${update.code}`;
    if (argument) {
      const before = { ...statement, end: argument.start };
      const after = { ...statement, start: argument.end };
      const rest = `;\n${loop}\n${editor.getText(before).replace(/\(\s+$/, '(')}${parent}${editor.getText(after).trim()}`;
      editor.replace(before, `${editor.getName(holder.entity.qualifiedName)} ${parent} = `);
      editor.remove(after);
      editor.insert(statement.end, rest, getIndentAt(editor.text, statement.start));
    } else if (statement.kind === 'return' || !(site.variables.has(holder) || isWholeValue(statement, site))) refuse();
    else addStatement(editor, loop, 'after', statement);
    return `Set ${getLabel(owner, mappings)} for each element`;
  });
}

/** Takes children that are deleted together out of `end`, after the statement that deletes them. */
export function removeAllFromParent(
  child: HibernateInstance,
  end: HibernateEnd,
  site: Site,
  mappings: HibernateMappings,
): Fix | undefined {
  return writeFix(mappings.sources, (draft) => {
    const scope = getMethod(site.function).owner;
    const editor = draft.edit(scope);
    const parent = (child.reachedBy && site.variables.get(child.reachedBy.holder)) ?? refuse();
    const collection = new MemberAccess(scope, draft, mappings).read(end, { code: parent });
    const isWhole = (code: Code | undefined): boolean => code !== undefined && editor.getText(code) === collection;
    const around = listCodeAround(site);
    const loop = around.findLast((code) =>
      code.kind === 'for-each'
        ? isWhole(code.iterable)
        : code.kind === 'call' && code.name === 'forEach' && isWhole(code.object),
    );
    const deletesEach =
      loop && site.loops.at(-1)?.branch === site.branch && !/\b(?:break|continue|return)\b/.test(editor.getText(loop));
    const call = site.expression?.kind === 'call' && site.expression.name === 'deleteAll' ? site.expression : undefined;
    const [deleted] = call?.arguments ?? [];
    const change =
      deletesEach || isWhole(deleted) ? 'clear()' : deleted?.kind === 'name' ? `removeAll(${deleted.name})` : refuse();
    const outer = deletesEach ? around.slice(0, around.indexOf(loop) + 1) : around;
    const statement = findLastStatement(outer, ['expression', 'for-each']);
    if (isLambdaParameter(parent, around, statement) || isAliasReadLater(collection, site, editor)) refuse();
    addStatement(editor, `${collection}.${change};`, 'after', statement);
    return `Take them out too: ${collection}.${change}`;
  });
}

/** Turns `comments.findByPost(post)` into `post.getComments()`, which the query of the rows is made to fetch. */
export function replaceQueryByCollection(
  { query, site }: QueryEvent,
  { holder, end }: Slot<HibernateEntity>,
  createFetch: () => Fix | undefined,
  { queries }: MethodTrace,
  mappings: HibernateMappings,
): Fix | undefined {
  const replacement = writeFix(mappings.sources, (draft) => {
    const key = capitalize(findOtherEnd(end, mappings)?.property ?? refuse());
    const { hql, read } = getFoundQuery(query);
    const isPlain = !hql && !read.nativeSql && !read.graph && !read.isLocking && query.returns === 'many';
    const hasSameRows = isPlain && /^[a-z]+(?:All)?By(\w+?)(?:_?Id)?$/.exec(query.method)?.[1] === key;
    // In another method, the row may also be one whose collection is not loaded.
    const isLoadedHere = queries.some(
      (each) => each.query === holder.source?.query && each.site.function === site.function,
    );
    const call =
      site.expression?.kind === 'call' && site.expression.arguments.length === 1 ? site.expression : refuse();
    const isRestricted = end.collection?.semantics === 'map' || RESTRICTIONS.some((name) => end.features.has(name));
    if (!hasSameRows || !isLoadedHere || isRestricted || !isOnlyRead(call, site, end, mappings)) refuse();
    const { owner } = getMethod(site.function);
    const code = new MemberAccess(owner, draft, mappings).read(end, { code: site.variables.get(holder) ?? refuse() });
    draft.edit(owner).replace(call, code);
    return `Read ${code} instead`;
  });
  const fetch = replacement && createFetch();
  return (
    fetch && {
      title: `${fetch.title}, and r${replacement.title.slice(1)}`,
      edits: [...fetch.edits, ...replacement.edits],
    }
  );
}

/** A change to the entity's own collection would be saved. */
function isOnlyRead(value: Expression, site: Site, end: HibernateEnd, { sources }: HibernateMappings): boolean {
  const parent = listCodeAround(site).findLast((code) => code !== value);
  if (parent?.kind === 'for-each') return parent.iterable === value;
  if (parent?.kind === 'call')
    return parent.object === value ? /^(?:size|isEmpty|stream|forEach)$/.test(parent.name) : parent.name === 'addAll';
  if (parent?.kind !== 'local' || !['var', 'Collection', end.type.simpleName].includes(parent.type?.name ?? ''))
    return false;
  const rest = sources.text(site.function.file)?.slice(parent.end, getMethod(site.function).member.end) ?? '';
  const name = parent.name.replaceAll('$', '\\$');
  return !new RegExp(`(?<![.\\w]|: )${name}\\b(?!\\s*\\.(?:size|isEmpty|stream|forEach)\\()`).test(rest);
}

/** In `return orders.save(Order.builder()….build())`, the expression that creates the holder. */
function findCreatedArgument(statement: PlacedStatement, site: Site): Expression | undefined {
  const value = 'expression' in statement ? statement.expression : 'value' in statement ? statement.value : undefined;
  const [argument, other] = value?.kind === 'call' ? value.arguments : [];
  return statement.isInBlock && argument && !other && createsHolder(argument, site) ? argument : undefined;
}

function isWholeValue(statement: PlacedStatement, site: Site): boolean {
  return statement.kind === 'local' && statement.value !== undefined && createsHolder(statement.value, site);
}

/** Whether it is the constructor call at the site, or the end of the builder's chain in which the site is. */
function createsHolder(value: Expression, { expression }: Site): boolean {
  if (value.kind === 'new') return value === expression;
  return value.kind === 'call' && value.name === 'build' && value.start === expression?.start;
}

/** From the function's body down to the expression at the site. */
function listCodeAround({ function: code, location }: Site): Code[] {
  const contains = ({ start, end }: Span): boolean => start <= location.start && location.end <= end;
  const around: Code[] = [];
  for (let current: Code | undefined = code.readBody(); current; current = listChildren(current).find(contains))
    around.push(current);
  return around;
}

/** Such a name means nothing after the statement. */
function isLambdaParameter(name: string, around: readonly Code[], statement: Span): boolean {
  return around.some(
    (code) =>
      code.kind === 'lambda' && code.start >= statement.start && code.parameters.some((each) => each.name === name),
  );
}

function findLastStatement(around: readonly Code[], kinds: readonly PlacedStatement['kind'][]): PlacedStatement {
  const position = around.findLastIndex(({ kind }) => kinds.some((each) => each === kind));
  return { ...(around[position] ?? refuse()), isInBlock: around[position - 1]?.kind === 'block' } as PlacedStatement;
}
