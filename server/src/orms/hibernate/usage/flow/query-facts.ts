import { findTarget, isCollection } from '../../../../model/association';
import type { Fetch } from '../../../../model/query';
import type { QuerySite } from '../../../../model/query-site';
import { capitalize } from '../../../../languages/editing/names';
import { isEnd } from '../../mapping/types';
import type { Attribute, HibernateEnd, HibernateMappings } from '../../mapping/types';
import { findLoadable, findValueCollection } from '../../mapping/value-collections';
import { asPath, findResultSource, findSelectedEntity, listStepsFrom } from '../../planner/hql/query';
import type { PathTerm, Source, Term } from '../../planner/hql/query';
import { getFoundQuery } from '../queries/sites';

/** Columns that by their names tell one row from all others. */
const NATURAL_KEY = /^(?:uuid|code|name|slug|sku|email|username|login|key)$/i;

/** The associations that the query asks for, at any depth. `fetches` may be another of its trees. */
export function listFetchedEnds(query: QuerySite, mappings: HibernateMappings, fetches = query.fetch): HibernateEnd[] {
  const listIn = (ends: readonly HibernateEnd[] | undefined, tree: readonly Fetch[]): HibernateEnd[] =>
    tree.flatMap(({ property, fetch }) => {
      const end = ends?.find((each) => each.property === property);
      return end ? [end, ...(fetch.length > 0 ? listIn(findTarget(end, mappings)?.ends, fetch) : [])] : [];
    });
  return listIn(mappings.entity(query.entity)?.ends, fetches);
}

/** The element collections that the query fetches, as ends. */
export function listFetchedValues(query: QuerySite, mappings: HibernateMappings): HibernateEnd[] {
  const { entity, select, graph } = getFoundQuery(query).read;
  const joined = (select?.sources ?? []).flatMap(({ isFetch, path }) => {
    const holder = isFetch && path?.steps.length === 1 ? path.source.entity : undefined;
    return (holder && findValueCollection(holder, path?.steps[0]?.property ?? '')) ?? [];
  });
  const listIn = (holder: typeof entity | undefined, tree: readonly Fetch[]): HibernateEnd[] =>
    tree.flatMap(({ property, fetch }) => {
      const end = findLoadable(holder, property);
      return end?.target.kind === 'unknown' ? end : listIn(end && findTarget(end, mappings), fetch);
    });
  return [...joined, ...listIn(entity, graph?.fetch ?? [])];
}

/** All that the query asks to have loaded: associations and element collections. */
export function listFetched(query: QuerySite, mappings: HibernateMappings): HibernateEnd[] {
  return [...listFetchedEnds(query, mappings), ...listFetchedValues(query, mappings)];
}

/** Whether a collection is fetched by the call's own code, and not by the method that it calls. */
export function fetchesCollectionInCode(query: QuerySite): boolean {
  const sources = (getFoundQuery(query).criteria ?? []).flatMap((joins) => [...joins.sources.values()]);
  return sources.some(({ isFetch, path }) => isFetch && path?.steps.some((step) => isEnd(step) && isCollection(step)));
}

/** For rows such as `Object[]` that hold the root among plain values: whether it stands at each position. */
export function findEntityInTuple(query: QuerySite): boolean[] | undefined {
  const { select, isSingle } = getFoundQuery(query).read;
  if (!select || isSingle || select.selections.length < 2) return undefined;
  const entities = select.selections.map((term) => findSelectedEntity({ ...select, selections: [term] }));
  const [only, other] = entities.filter((path) => path !== undefined);
  const isRoot = only !== undefined && only.source === select.sources[0] && only.steps.length === 0;
  return isRoot && !other ? entities.map((path) => path === only) : undefined;
}

/** By paging, or by a `limit` in its text. */
export function isLimited(query: QuerySite): boolean {
  return query.paging !== undefined || getFoundQuery(query).hql?.syntax.limit !== undefined;
}

/** Whether a list of its results has one row at most, by a limit or a condition on a unique column. */
export function yieldsOneRow(query: QuerySite): boolean {
  const { read, hql } = getFoundQuery(query);
  if (read.select?.limit === 1 || (!hql && /^[a-z]+(?:Distinct)?(?:First|Top)1?(?=\p{Lu})/u.test(query.method)))
    return !read.nativeSql;
  return (
    !read.select?.where.some(hasAlternatives) &&
    listComparedPaths(query).some(([only, next]) => only && !next && isUnique(only, query))
  );
}

function hasAlternatives(term: Term): boolean {
  return typeof term === 'string'
    ? /^(?:or|not)$/.test(term)
    : term.kind === 'phrase' && term.parts.some(hasAlternatives);
}

/** The paths that every row has null, or equal to one of some values. */
export function listRequiredTests(query: QuerySite): { steps: readonly Attribute[]; asksForNull: boolean }[] {
  const { start, where } = findConditions(query);
  const flatten = (term: Term): Term[] =>
    typeof term === 'object' && term.kind === 'phrase' ? term.parts.flatMap(flatten) : [term];
  const parts = where.flatMap(flatten);
  // The `not` of `is not null` leaves no alternative.
  if (!start || parts.some((part, index) => hasAlternatives(part) && parts[index - 1] !== 'is')) return [];
  return parts.flatMap((part, index) => {
    const path = asPath(part);
    const test = parts
      .slice(index + 1, index + 3)
      .map((each) => (typeof each === 'string' ? each : '?'))
      .join(' ');
    const steps = path && /^(?:is null|=|in\b)/.test(test) ? listStepsFrom(start, path) : undefined;
    return steps ? { steps, asksForNull: test.startsWith('is') } : [];
  });
}

/** The paths of associations for which a condition names one target, so that all rows share it. */
export function listFixedPaths(query: QuerySite): string[][] {
  return listComparedPaths(query).flatMap((steps) => {
    const last = steps.at(-1);
    const namesOne = last && (isEnd(last) || last.isId || isUnique(last, query) || NATURAL_KEY.test(last.property));
    const path = steps.filter(isEnd).map(({ property }) => property);
    return namesOne && path.length > 0 ? [path] : [];
  });
}

function isUnique(attribute: Attribute, query: QuerySite): boolean {
  if (attribute.kind !== 'basic') return false;
  const isWholeId = attribute.isId && getFoundQuery(query).read.entity.identifier.kind === 'simple';
  return isWholeId || attribute.column?.unique === true;
}

/** `start` is the source whose rows the query returns. */
function findConditions(query: QuerySite): { start?: Source; where: readonly Term[] } {
  const { select } = getFoundQuery(query).read;
  return { start: select && findResultSource(select), where: select?.where ?? [] };
}

/** What the conditions compare with a parameter or a constant, as steps from the selected entity. */
function listComparedPaths(query: QuerySite): (readonly Attribute[])[] {
  const { start, where } = findConditions(query);
  const listIn = (term: Term): PathTerm[] => {
    if (typeof term === 'string' || term.kind !== 'phrase') return [];
    return term.parts.flatMap((part, index, parts) => {
      if (part !== '=') return listIn(part);
      const [left, right] = [asPath(parts[index - 1]), asPath(parts[index + 1])];
      return (left && right ? undefined : (left ?? right)) ?? [];
    });
  };
  return start ? where.flatMap(listIn).map((path) => listStepsFrom(start, path) ?? []) : [];
}

/** Whether the query seems to select the rows that have one given target in `end`, an association of its entity. */
export function isFilteredBy(query: QuerySite, { property }: HibernateEnd, mappings: HibernateMappings): boolean {
  const name = property.replace(/\W/g, '.');
  if (new RegExp(`(?:By|And)${capitalize(name)}(?:_?(?:Id|Uuid|Code|Name|Slug))?(?:And|OrderBy|$)`).test(query.method))
    return true;
  const { file, start, end } = findDeclaration(query, mappings).extent;
  return new RegExp(`\\b${name}(?:\\.\\w+)?\\s*=\\s*[:?]`).test(mappings.sources.text(file)?.slice(start, end) ?? '');
}

/** The site that has the query's text. */
export function findDeclaration(query: QuerySite, mappings: HibernateMappings): QuerySite {
  const { declaration } = query;
  const sites = declaration ? mappings.queriesIn(declaration.file).sites : [];
  return sites.find(({ location }) => location.start === declaration?.start) ?? query;
}
