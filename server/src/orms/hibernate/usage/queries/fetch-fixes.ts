// Makes a query load one more path: by a join fetch, or by @EntityGraph on a repository's method.
import { findTarget, isCollection } from '../../../../model/association';
import { insert } from '../../../../model/edit';
import type { Fix, TextEdit } from '../../../../model/edit';
import { createFetchTree } from '../../../../model/query';
import type { Fetch } from '../../../../model/query';
import type { Call } from '../../../../languages/bodies/body';
import { refuse } from '../../../../languages/editing/refusal';
import type { JavaClass, MethodDeclaration } from '../../../../languages/java/declarations';
import { addAnnotation, findElement, listItems } from '../../../../languages/java/edits/annotation-edits';
import { writeFix } from '../../../../languages/java/edits/class-editor';
import type { ClassEditor } from '../../../../languages/java/edits/class-editor';
import { addMethod, addStatement } from '../../../../languages/java/edits/member-edits';
import { getSimpleName } from '../../../../languages/java/imports';
import { joinText, locateText } from '../../../../languages/java/strings';
import { isKotlinFile } from '../../../../languages/kotlin/language';
import { isAtLeast } from '../../config/project';
import { isEnd } from '../../mapping/types';
import type { HibernateEnd, HibernateEntity, HibernateMappings } from '../../mapping/types';
import { findLoadable } from '../../mapping/value-collections';
import { findSelectedEntity, listFetchedAssociations, mergeFetches } from '../../planner/hql/query';
import type { Read, Source } from '../../planner/hql/query';
import type { CriteriaJoins } from './code/criteria-joins';
import type { MethodScope } from './code/method-scope';
import type { WrittenHql } from './hql/read-hql';

/** The code of a Querydsl query. */
export interface QuerydslCode {
  readonly scope: MethodScope;
  /** The root by its `from`, and then each join by its call. */
  readonly sources: ReadonlyMap<Call, Source>;
}

/** The places where a query can be changed. */
export interface FixTarget {
  readonly hql?: WrittenHql;
  /** The code of a Criteria query, or that of each part of a Specification. */
  readonly criteria?: readonly CriteriaJoins[];
  readonly querydsl?: QuerydslCode;
  /** Code may join more than the read shows. */
  readonly hasUnreadJoins?: boolean;
  readonly isStreamed?: boolean;
  /** The repository's method. */
  readonly declared?: { readonly owner: JavaClass; readonly method: MethodDeclaration };
  /** A method that the repository would have to override. */
  readonly inherited?: {
    readonly owner: JavaClass;
    readonly name: string;
    printSignature(editor: ClassEditor): string;
  };
}

const ENTITY_GRAPH = 'org.springframework.data.jpa.repository.EntityGraph';

export function createFetchFix(
  path: readonly string[],
  read: Read,
  target: FixTarget,
  mappings: HibernateMappings,
): Fix | undefined {
  const { entity, select } = read;
  const wanted = mergeFetches(listFetchedAssociations(read), createFetchTree([path]));
  const ends = resolveLoadables(entity, wanted, mappings);
  if (!ends || read.isOpen || read.nativeSql || select?.groupBy?.length || select?.next) return undefined;
  const collections = ends.filter(isCollection);
  const added = resolveLoadables(entity, createFetchTree([path]), mappings) ?? [];
  const addsCollection = added.some(isCollection);
  // Two bags fail, and a bag beside another collection gets each of its elements several times.
  if (addsCollection && collections.some(isBag) && collections.length > 1) return undefined;
  if (added.some(isBag) && (target.hasUnreadJoins || mayRepeatOwner(read, added))) return undefined;
  // A stream hands out an entity before all of its rows are read.
  if (addsCollection && target.isStreamed) return undefined;

  const [criteria] = target.criteria ?? [];
  const hql = target.hql && !hasAmbiguousName(target.hql, added, mappings) ? target.hql : undefined;
  const isPaged = select?.limit !== undefined;
  // A join would also go into the count of a page. Before 6, it repeats the entity for each element.
  const mayJoin = !addsCollection || (!read.count && (isAtLeast(entity.project, 6) || select?.distinct));
  const fix =
    (hql && mayJoin && !read.count ? addJoinFetch(path, hql, mappings) : undefined) ??
    (criteria && mayJoin ? addCriteriaFetch(path, criteria, entity, mappings) : undefined) ??
    (target.querydsl && mayJoin ? addFetchJoin(path, target.querydsl, mappings) : undefined) ??
    addEntityGraph(path, target, hasEagerEnds(entity, ends, mappings), mappings);
  const pagesInMemory = addsCollection && isPaged && !isAtLeast(entity.project, 7, 4);
  return fix && pagesInMemory ? { ...fix, title: `${fix.title} (Hibernate then pages in memory)` } : fix;
}

function isBag(end: HibernateEnd): boolean {
  return isCollection(end) && !['set', 'list', 'map'].includes(end.collection?.semantics ?? '');
}

/** A bag gets its elements once more for each further row in which its owner stands. */
function mayRepeatOwner({ select, isSingle }: Read, path: readonly HibernateEnd[]): boolean {
  if (!select) return false;
  const [root, ...joins] = select.sources;
  const selected = findSelectedEntity(select);
  const isReachedByChild = selected?.source !== root || selected?.steps.length !== 0;
  return (
    joins.some((source) => !source.path || joinsCollection(source)) ||
    (!isSingle && (isReachedByChild || path.slice(0, path.findIndex(isBag)).some(({ kind }) => kind === 'many-to-one')))
  );
}

/** A property without an alias, as in `order by id`, must belong to only one of the query's entities. */
function hasAmbiguousName(
  { read, text }: WrittenHql,
  joined: readonly HibernateEnd[],
  mappings: HibernateMappings,
): boolean {
  const bare: readonly string[] = joinText(text).match(/(?<![\w$.:'])[\w$]+/g) ?? [];
  const has = (entity: HibernateEntity | undefined, name: string): boolean =>
    entity?.attributes.some(({ property }) => property === name) === true;
  return bare.some((name) => has(read.entity, name) && joined.some((end) => has(findTarget(end, mappings), name)));
}

/** A join that fetches nothing multiplies the rows all the same. */
function joinsCollection({ isFetch, path }: Source): boolean {
  return !isFetch && path !== undefined && path.steps.some((step) => !isEnd(step) || isCollection(step));
}

/** Such a join can fetch as well, and gives the same rows. */
function isPlainToOne(source: Source): boolean {
  return (
    source.path?.steps.length === 1 && !source.on && /^(?:inner|left)$/.test(source.join) && !joinsCollection(source)
  );
}

/** The associations and element collections at any depth. Undefined when a name is neither. */
function resolveLoadables(
  entity: HibernateEntity | undefined,
  fetches: readonly Fetch[],
  mappings: HibernateMappings,
): HibernateEnd[] | undefined {
  const ends = fetches.flatMap(({ property, fetch }) => {
    const end = findLoadable(entity, property);
    return [end, ...((end && resolveLoadables(findTarget(end, mappings), fetch, mappings)) ?? [undefined])];
  });
  return ends.every((end) => end !== undefined) ? ends : undefined;
}

/** Whether a fetch graph would make an association lazy that is loaded today. */
function hasEagerEnds(root: HibernateEntity, fetched: readonly HibernateEnd[], mappings: HibernateMappings): boolean {
  return [root, ...fetched.flatMap((end) => findTarget(end, mappings) ?? [])]
    .flatMap(({ ends }) => ends)
    .some((end) => end.fetch !== 'lazy' && !fetched.includes(end));
}

function addJoinFetch(path: readonly string[], hql: WrittenHql, { sources }: HibernateMappings): Fix | undefined {
  const { read, text, syntax, writtenSources } = hql;
  const selected = findSelectedEntity(read.select);
  if (!selected || selected.steps.length > 0) return undefined;
  let { source } = selected;
  const missing = [...path];
  const unfetched: Source[] = [];
  for (const step of path) {
    const joined = read.select.sources.find(
      (each) =>
        (each.isFetch || isPlainToOne(each)) && each.path?.source === source && each.path.steps[0]?.property === step,
    );
    if (!joined) break;
    if (!joined.isFetch) unfetched.push(joined);
    source = joined;
    missing.shift();
  }
  const taken = new Set(
    joinText(text)
      .toLowerCase()
      .split(/[^\w$]+/),
  );
  const createAlias = (name: string): string => {
    const letter = /[a-z]/.exec(name.toLowerCase())?.[0] ?? 'e';
    let alias = letter;
    for (let number = 2; taken.has(alias); number++) alias = `${letter}${number}`;
    taken.add(alias);
    return alias;
  };
  const insertAfter = (offset: number, code: string): TextEdit | undefined => {
    const place = locateText(text, { start: offset - 1, end: offset }, sources);
    return place?.isVerbatim && !place.isShared ? insert(place.location.file, place.location.end, code) : undefined;
  };
  const written = writtenSources.get(source);
  if (!written || missing.length + unfetched.length === 0 || (!written.alias && !source.path)) return undefined;
  let alias = written.alias?.text ?? createAlias(source.entity?.name ?? '');
  const edits = unfetched.map((each) => insertAfter(writtenSources.get(each)?.start ?? 0, 'fetch '));
  if (!written.alias && missing.length > 0) edits.push(insertAfter(written.end, ` ${alias}`));
  const joins = missing.map((step, index) => {
    const join = ` left join fetch ${alias}.${step}`;
    if (index === missing.length - 1) return join;
    alias = createAlias(step);
    return `${join} ${alias}`;
  });
  if (missing.length > 0) edits.push(insertAfter(syntax.sources.at(-1)?.end ?? 0, joins.join('')));
  const title = `Add a join fetch of ${path.join('.')} to the query`;
  return edits.every((edit) => edit !== undefined) ? { title, edits } : undefined;
}

function addCriteriaFetch(
  path: readonly string[],
  { scope, sources: calls }: CriteriaJoins,
  { namespace }: HibernateEntity,
  { sources }: HibernateMappings,
): Fix | undefined {
  return writeFix(sources, (draft) => {
    const [from = refuse()] = calls.keys();
    const root = scope.getParent(from);
    if (root?.kind !== 'local' || isKotlinFile(scope.owner.file.file)) refuse();
    // A second fetch of one association must have the join type of the first.
    const isInnerFetch = ({ isFetch, join, path: joined }: Source): boolean =>
      isFetch === true && join !== 'left' && path.includes(joined?.steps[0]?.property ?? '');
    if ([...calls.values()].some(isInnerFetch)) refuse();
    const editor = draft.edit(scope.owner);
    const type = editor.getName(`${namespace}.persistence.criteria.JoinType`);
    const fetches = path.map((step) => `.fetch("${step}", ${type}.LEFT)`).join('');
    addStatement(editor, `${root.name}${fetches};`, 'after', { ...root, isInBlock: true });
    return `Fetch ${path.join('.')} in the Criteria query`;
  });
}

/** A longer path would need an alias for each step, and a second join of one association would repeat the first. */
function addFetchJoin(
  [property, further]: readonly string[],
  { scope, sources: calls }: QuerydslCode,
  { sources }: HibernateMappings,
): Fix | undefined {
  return writeFix(sources, (draft) => {
    const [from = refuse()] = calls.keys();
    const [root = refuse()] = from.arguments;
    const isJoined = [...calls.values()].some(({ path }) => path?.steps[0]?.property === property);
    if (further || isJoined || root.kind === 'new') refuse();
    const editor = draft.edit(scope.owner);
    const lineBreak = /^\s*(?=\.)/.exec(editor.text.slice(from.end))?.[0] ?? '';
    editor.insert(from.end, `${lineBreak}.leftJoin(${editor.getText(root)}.${property}).fetchJoin()`);
    return `Add a fetchJoin of ${property} to the query`;
  });
}

function addEntityGraph(
  path: readonly string[],
  { declared, inherited }: FixTarget,
  keepsEager: boolean,
  { sources }: HibernateMappings,
): Fix | undefined {
  const owner = declared?.owner ?? inherited?.owner;
  // Each repository that extends a generic one would get the path.
  if (!owner || isKotlinFile(owner.file.file) || owner.declaration.typeParameters.length > 0) return undefined;
  const dotted = path.join('.');
  return writeFix(sources, (draft) => {
    const editor = draft.edit(owner);
    const printGraph = (): string => {
      const name = editor.getName(ENTITY_GRAPH);
      return `@${name}(attributePaths = "${dotted}"${keepsEager ? `, type = ${name}.EntityGraphType.LOAD` : ''})`;
    };
    if (!declared) {
      addMethod(editor, `@Override\n${printGraph()}\n${inherited?.printSignature(editor)};`);
      return `Override ${owner.declaration.name}.${inherited?.name} to load ${dotted} for all its callers`;
    }
    const { method } = declared;
    const graph = method.annotations.find(({ name }) => getSimpleName(name) === 'EntityGraph');
    if (!graph) {
      addAnnotation(editor, method, printGraph());
      return `Load ${dotted} with an @EntityGraph on ${method.name}`;
    }
    const paths = findElement(graph, 'attributePaths')?.value;
    const last = paths && listItems(paths).at(-1);
    if (!paths || !last || findElement(graph, 'value')) refuse();
    if (paths.kind === 'array') editor.insert(last.end, `, "${dotted}"`);
    else editor.replace(paths, `{${editor.getText(paths)}, "${dotted}"}`);
    return `Add ${dotted} to the @EntityGraph of ${method.name}`;
  });
}
