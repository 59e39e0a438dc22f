// Loads an association in batches, in place of a select for each row or a fetch that does harm.
import { findTarget, getLabel, isCollection } from '../../../model/association';
import type { Fix } from '../../../model/edit';
import { uniqueBy } from '../../../model/lists';
import type { Span } from '../../../model/location';
import type { QuerySite } from '../../../model/query-site';
import { joinWords } from '../../../model/wording';
import { refuse } from '../../../languages/editing/refusal';
import type { Expression } from '../../../languages/java/declarations';
import {
  addAnnotation,
  findElement,
  listItems,
  printAnnotation,
  removeAnnotation,
  removeItems,
} from '../../../languages/java/edits/annotation-edits';
import { writeFix } from '../../../languages/java/edits/class-editor';
import type { ClassEditor, FixDraft } from '../../../languages/java/edits/class-editor';
import { getSimpleName } from '../../../languages/java/imports';
import { java } from '../../../languages/java/language';
import { joinText, locateText } from '../../../languages/java/strings';
import { flattenAttributes } from '../mapping/attributes';
import type { AttributeBase, HibernateEnd, HibernateEntity, HibernateMappings } from '../mapping/types';
import { findLoadable } from '../mapping/value-collections';
import { findSelectedEntity, listPaths } from '../planner/hql/query';
import type { Source } from '../planner/hql/query';
import { findClass } from '../read/classes';
import { isFetchedInBulk } from '../usage/flow/laziness';
import type { CriteriaJoins } from '../usage/queries/code/criteria-joins';
import type { QuerydslCode } from '../usage/queries/fetch-fixes';
import type { WrittenHql } from '../usage/queries/hql/read-hql';
import { getFoundQuery } from '../usage/queries/sites';
import type { FoundQuery } from '../usage/queries/sites';
import { EndEditor, HIBERNATE_ANNOTATIONS } from './end-editor';

const BATCH_SIZE = '50';

export function addBatchSize(ends: readonly HibernateEnd[], mappings: HibernateMappings): Fix | undefined {
  return writeFix(mappings.sources, (draft) => {
    const distinct = uniqueBy(ends, (end) => (isCollection(end) ? `.${end.property}` : end.target.name));
    for (const end of distinct) writeBatchSize(end, draft, mappings);
    return `Load ${joinWords(ends.map((end) => getLabel(end, mappings)))} for ${BATCH_SIZE} rows at a time with @BatchSize`;
  });
}

/** Takes the collections, and all that is fetched through them, out of what the query fetches. */
export function replaceFetchByBatch(
  query: QuerySite,
  collections: readonly HibernateEnd[],
  mappings: HibernateMappings,
): Fix | undefined {
  return writeFix(mappings.sources, (draft) => {
    const { file: path } = query.extent;
    const file = (java.sourceFile.test(path) && mappings.sources.parsed(path, java)) || refuse();
    const editor = draft.edit({ file, declaration: file.classes[0] ?? refuse() });
    const found = getFoundQuery(query);
    const isBatched = ({ declaredBy, property }: AttributeBase): boolean =>
      collections.some((end) => end.declaredBy === declaredBy && end.property === property);
    if (found.read.isOpen) refuse();
    if (found.read.graph) removeFromGraph(found, isBatched, editor, mappings);
    for (const joins of found.criteria ?? []) removeCriteriaFetches(joins, isBatched, draft);
    if (found.querydsl) removeQuerydslFetches(found.querydsl, isBatched, draft);
    const isSortable =
      found.declared?.method.parameters.some(({ type }) => /^(Pageable|Sort)$/.test(type.name)) === true;
    const effect = found.hql ? removeFetchJoins(found.hql, isBatched, isSortable, editor) : '';
    const distinct = uniqueBy(collections, ({ declaredBy, property }) => `${declaredBy} ${property}`);
    for (const end of distinct) if (!isFetchedInBulk(end, mappings)) writeBatchSize(end, draft, mappings);
    const labels = joinWords(distinct.map((end) => getLabel(end, mappings)));
    return `Load ${labels} in batches instead, on first use in the session${effect}`;
  });
}

function removeFromGraph(
  { declared, read }: FoundQuery,
  isBatched: (attribute: AttributeBase) => boolean,
  editor: ClassEditor,
  mappings: HibernateMappings,
): void {
  const graph = declared?.method.annotations.find(({ name }) => getSimpleName(name) === 'EntityGraph') ?? refuse();
  const items = listItems(findElement(graph, 'attributePaths')?.value ?? refuse());
  if (findElement(graph, 'value')) refuse();
  const leadsThrough = (entity: HibernateEntity | undefined, [step = '', ...rest]: readonly string[]): boolean => {
    const end = findLoadable(entity, step);
    return end !== undefined && (isBatched(end) || leadsThrough(findTarget(end, mappings), rest));
  };
  const isRemoved = (item: Expression): boolean =>
    leadsThrough(read.entity, (item.kind === 'literal' ? String(item.value) : refuse()).split('.'));
  if (items.every(isRemoved)) removeAnnotation(editor, graph);
  else removeItems(editor, items, isRemoved);
}

/** Only a left fetch that is a statement of its own can go without a change to the result. */
function removeCriteriaFetches(
  { scope, sources }: CriteriaJoins,
  isBatched: (attribute: AttributeBase) => boolean,
  draft: FixDraft,
): void {
  for (const [call, { isFetch, join, path }] of sources) {
    if (!isFetch || !path?.steps.some(isBatched)) continue;
    const statement = scope.getParent(call);
    const isOnVariable = call.kind === 'call' && call.object?.kind === 'name';
    if (join !== 'left' || statement?.kind !== 'expression' || !isOnVariable) refuse();
    if (scope.getParent(statement)?.kind !== 'block') refuse();
    const editor = draft.edit(scope.owner);
    const endsLine = /^[ \t]*\r?\n/.test(editor.text.slice(statement.end));
    editor.remove(endsLine ? withSurroundings(statement, editor.text) : statement);
  }
}

/** Only a left fetch whose alias nothing else uses can go without a change to the result. */
function removeQuerydslFetches(
  { scope, sources }: QuerydslCode,
  isBatched: (attribute: AttributeBase) => boolean,
  draft: FixDraft,
): void {
  for (const [call, { isFetch, join, path }] of sources) {
    if (!isFetch || !path?.steps.some(isBatched)) continue;
    const editor = draft.edit(scope.owner);
    const [fetch] = scope.listChainedCalls(call);
    const [, alias] = call.arguments;
    const uses = alias ? scope.nodes.filter((code) => editor.getText(code) === editor.getText(alias)) : [];
    if (join !== 'left' || fetch?.name !== 'fetchJoin' || !call.object || uses.length > 1) refuse();
    editor.remove({ start: call.object.end, end: fetch.end });
  }
}

/** A join that also selects rows stays, without its `fetch`. Returns words that complete the title. */
function removeFetchJoins(
  hql: WrittenHql,
  isBatched: (attribute: AttributeBase) => boolean,
  isSortedByCallers: boolean,
  editor: ClassEditor,
): string {
  const { select } = hql.read;
  const isUnfetched = ({ isFetch, path }: Source): boolean =>
    !!isFetch && !!path && (path.steps.some(isBatched) || isUnfetched(path.source));
  const terms = [...select.selections, ...select.where, ...select.sources.map(({ on }) => on)];
  const filtering = new Set(terms.flatMap(listPaths).map(({ source }) => source));
  const isNeeded = (source: Source): boolean =>
    source.join !== 'left' ||
    filtering.has(source) ||
    select.sources.some((each) => each.path?.source === source && (!each.isFetch || isNeeded(each)));
  const unfetched = select.sources.filter(isUnfetched);
  const sortKeys = select.orderBy.flatMap(({ term }) => listPaths(term));
  if (select.groupBy?.length || select.next || sortKeys.some(({ source }) => unfetched.includes(source))) refuse();
  for (const source of unfetched) {
    const written = hql.writtenSources.get(source) ?? refuse();
    const before = joinText(hql.text).slice(0, written.start);
    const pattern = isNeeded(source) ? /fetch\s+$/i : /left\s+(?:outer\s+)?join\s+fetch\s+$/i;
    const { index: start } = pattern.exec(before) ?? refuse();
    if (isNeeded(source)) editor.remove(locate({ start, end: written.start }, hql, editor));
    else editor.remove(withSurroundings(locate({ start, end: written.end }, hql, editor), editor.text));
  }
  const kept = unfetched.filter(isNeeded);
  if (kept.length === 0) return '';
  // Another fetched collection would get its elements once for each row of the join.
  const fetchesCollection = ({ isFetch, path }: Source): boolean =>
    !!isFetch && !!path?.steps.some((step) => 'collection' in step && step.collection);
  if (select.sources.some((source) => fetchesCollection(source) && !unfetched.includes(source))) refuse();
  if (!select.distinct) addDistinct(hql, editor);
  const elements = kept.some((source) => filtering.has(source)) ? ', with the elements that do not match too' : '';
  return (
    elements + (isSortedByCallers && !select.distinct ? '; distinct then rules out sorting by another entity' : '')
  );
}

/** Without a fetch, nothing merges the rows that a join repeats. */
function addDistinct(hql: WrittenHql, editor: ClassEditor): void {
  const { select } = hql.read;
  const selected = findSelectedEntity(select) ?? refuse();
  const isSelected = (source: Source): boolean => source === selected.source || source.isFetch === true;
  // Databases sort distinct rows only by what is selected, and cannot compare large objects or JSON.
  const isSortable = select.orderBy.every(
    ({ term }) =>
      typeof term !== 'string' && term.kind === 'path' && term.steps.length === 1 && isSelected(term.source),
  );
  const isComparable = select.sources
    .filter(isSelected)
    .flatMap(({ entity }) => flattenAttributes(entity?.attributes ?? []))
    .every((each) => each.kind !== 'basic' || !(each.isLob || each.hasCustomType || each.jdbcType));
  const { 0: opening, 1: keyword } = /^\s*(select\s+)?/i.exec(joinText(hql.text)) ?? refuse();
  if (!isSortable || !isComparable) refuse();
  const alias = keyword ? '' : (hql.writtenSources.get(selected.source)?.alias?.text ?? refuse());
  const { start } = locate({ start: opening.length, end: opening.length + 1 }, hql, editor);
  const code = keyword ? 'distinct ' : `select distinct ${alias} `;
  editor.insert(start, keyword?.startsWith('SELECT') ? code.toUpperCase() : code);
}

/** Where a part of the query is written. A text that other queries share is not edited. */
function locate(span: Span, { text }: WrittenHql, editor: ClassEditor): Span {
  const place = locateText(text, span, editor.sources);
  return place?.isVerbatim && !place.isShared && place.location.file === editor.scope.file.file
    ? place.location
    : refuse();
}

/** With the space before it, or with the whole literal and its `+` when it has one to itself. */
function withSurroundings({ start, end }: Span, text: string): Span {
  const rest = text[start - 1] === '"' ? /^ *"\s*\+\s*/.exec(text.slice(end)) : undefined;
  return rest ? { start: start - 1, end: end + rest[0].length } : { start: text.slice(0, start).trimEnd().length, end };
}

/** That of a to-one stands on the target's class. */
function writeBatchSize(end: HibernateEnd, draft: FixDraft, mappings: HibernateMappings): void {
  const name = `${HIBERNATE_ANNOTATIONS}.BatchSize`;
  if (isCollection(end)) {
    if (end.batchSize !== undefined) refuse();
    const source = new EndEditor(end, draft, mappings.sources);
    return source.add(printAnnotation(source.editor, name, { size: BATCH_SIZE }));
  }
  const target = findTarget(end, mappings) ?? refuse();
  const owner = (target.batchSize === undefined && findClass(target.id, mappings.sources)) || refuse();
  const editor = draft.edit(owner);
  const code = printAnnotation(editor, name, { size: BATCH_SIZE });
  addAnnotation(editor, owner.declaration, code, owner.declaration.annotations.at(-1));
}
