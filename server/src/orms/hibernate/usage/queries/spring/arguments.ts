// What Pageable, Sort, Limit and Specification add to a repository's query.
import type { Location } from '../../../../../model/location';
import type { Note } from '../../../../../model/note';
import { getSimpleName } from '../../../../../languages/java/imports';
import type { Attribute, HibernateEntity, HibernateMappings } from '../../../mapping/types';
import { asPath, createCall, createPath, findSelectedEntity } from '../../../planner/hql/query';
import type { HqlSelect, Ordering, Read, Source } from '../../../planner/hql/query';
import { mayFetchByCriteria } from '../../project-search';
import type { CriteriaJoins } from '../code/criteria-joins';
import { noteUnreadPart } from '../hql/read-hql';
import type { FoundQuery } from '../sites';
import { createDerivedSelect } from './derived-select';
import type { DerivedName, SortUse } from './method-names';

export type ArgumentKind = 'pageable' | 'sort' | 'limit' | 'filter' | 'graph' | 'class' | 'value';

/** How a repository's method is used. */
export interface Invocation {
  readonly parameters: readonly { readonly kind: ArgumentKind; readonly location: Location }[];
  /** What holds the results: "List", "Page". Absent for a single one. */
  readonly container?: string;
  /** Absent unless the source shows the whole order of the `Sort` or the `Pageable`. */
  readonly order?: readonly SortUse[];
  /** Absent for a declaration, which any filter may be given to. */
  readonly readFilter?: (root: Source) => FilterCode;
}

/** What the source shows of a Specification. */
export interface FilterCode {
  readonly criteria: readonly CriteriaJoins[];
  /** It may fetch more than that. */
  readonly isOpen: boolean;
}

const KINDS: readonly (readonly [RegExp, ArgumentKind])[] = [
  [/^(Pageable|\w*PageRequest)$/, 'pageable'],
  [/^(Jpa|Q|Typed)?Sort$/, 'sort'],
  [/^Limit$/, 'limit'],
  [/Specifications?$|^(Example|Predicate|Boolean(Builder|Expression))$/, 'filter'],
  [/EntityGraph(Utils)?$/, 'graph'],
  [/^K?Class$/, 'class'],
];

export function classifyType(name: string): ArgumentKind {
  return KINDS.find(([pattern]) => pattern.test(getSimpleName(name)))?.[1] ?? 'value';
}

function has({ parameters }: Invocation, wanted: ArgumentKind): boolean {
  return parameters.some(({ kind }) => kind === wanted);
}

function listNotes(invocation: Invocation): Note[] {
  const sorter = has(invocation, 'sort') ? 'Sort' : has(invocation, 'pageable') && 'Pageable';
  return [
    ...(sorter && !invocation.order
      ? [noteUnreadPart(`An order that the ${sorter} gives at run time is not shown.`)]
      : []),
    ...(has(invocation, 'filter')
      ? [noteUnreadPart('The conditions and joins that are built at run time are not shown.')]
      : []),
  ];
}

/** Adds the fetches of a Specification. In most projects none fetches, so its code needs no look. */
function withFilter(found: FoundQuery, invocation: Invocation, mappings: HibernateMappings): FoundQuery {
  const { read } = found;
  if (!has(invocation, 'filter')) return found;
  if (!mayFetchByCriteria(read.entity, mappings)) return { ...found, hasUnreadJoins: true };
  const root = read.select && findSelectedEntity(read.select)?.source;
  const { criteria = [], isOpen = true } = (root && invocation.readFilter?.(root)) ?? {};
  const fetches = criteria.flatMap(({ sources }) => [...sources.values()].filter(({ isFetch }) => isFetch));
  const select = read.select && { ...read.select, sources: [...read.select.sources, ...fetches] };
  return { ...found, criteria, hasUnreadJoins: true, read: { ...read, select, isOpen: read.isOpen || isOpen } };
}

function withPaging(
  plain: FoundQuery,
  invocation: Invocation,
  count: Read['count'],
  mappings: HibernateMappings,
): FoundQuery {
  const found = withFilter(plain, invocation, mappings);
  const { read } = found;
  const limiter = invocation.parameters.find(({ kind }) => kind === 'pageable' || kind === 'limit');
  const isPage = limiter?.kind === 'pageable';
  const paging = limiter && ({ limit: '?', offset: isPage ? '?' : undefined } as const);
  return {
    ...found,
    pagedAt: limiter?.location,
    read: {
      ...read,
      select: read.select && { ...read.select, ...paging },
      nativeSql: read.nativeSql && paging ? `${read.nativeSql} limit ?${isPage ? ' offset ?' : ''}` : read.nativeSql,
      count: isPage && invocation.container === 'Page' ? count : undefined,
      notes: [...read.notes, ...listNotes(invocation)],
    },
  };
}

export function applyToDerived(
  name: DerivedName,
  entity: HibernateEntity,
  projection: readonly Attribute[] | undefined,
  invocation: Invocation,
  mappings: HibernateMappings,
): FoundQuery {
  const sorted = { ...name, order: [...name.order, ...(invocation.order ?? [])] };
  const select = createDerivedSelect(sorted, entity, projection, mappings);
  const isOpen = [...name.conditions.flat(), ...name.order].some(({ steps }) => !steps);
  const notes = isOpen ? [noteUnreadPart("A part of the method's name could not be looked up.")] : [];
  const count = createDerivedSelect({ ...name, verb: 'count' }, entity, undefined, mappings);
  const distinct = count.isCriteria && name.isDistinct;
  return withPaging({ read: { entity, select, isOpen, notes } }, invocation, { ...count, distinct }, mappings);
}

/** For `@Query` and named queries. `count` is the count query, if one is written. */
export function applyToWritten(
  found: FoundQuery,
  invocation: Invocation,
  count: Read['count'],
  mappings: HibernateMappings,
): FoundQuery {
  const { select, nativeSql = '' } = found.read;
  const [root] = select?.sources ?? [];
  if (!select || !root) {
    const derived = nativeSql
      .replace(/^\s*select\s[^]*?\sfrom\s/i, 'select count(*) from ')
      .replace(/\sorder\s+by\s[^)]*$/i, '');
    return withPaging(found, { ...invocation, order: undefined }, count ?? derived, mappings);
  }
  // Spring Data puts the alias of the first root before each property.
  const order = root.entity === found.read.entity ? invocation.order : undefined;
  const added = (order ?? []).flatMap(({ steps, descending, ignoresCase }): Ordering | [] => {
    const path = steps && createPath(root, ...steps);
    return path ? { term: ignoresCase ? createCall('lower', path) : path, descending } : [];
  });
  const read = { ...found.read, select: { ...select, orderBy: [...select.orderBy, ...added] } };
  return withPaging({ ...found, read }, { ...invocation, order }, count ?? deriveCount(select), mappings);
}

/** Spring Data keeps the joins of a query in its count, and drops only the word `fetch`. */
function deriveCount(select: HqlSelect): HqlSelect {
  const [root] = select.sources;
  const [first, ...others] = select.selections;
  const selected = others.length === 0 ? asPath(first) : undefined;
  const counted = (select.distinct ? selected : undefined) ?? (root && createPath(root));
  const parts = [...(select.distinct ? ['distinct'] : []), counted ?? '*'];
  return { ...select, distinct: false, selections: [createCall('count', ...parts)], orderBy: [] };
}
