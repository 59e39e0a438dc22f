// A query with its names looked up, whether it was written in HQL or derived from a method's name.
import { findTarget } from '../../../../model/association';
import type { Note } from '../../../../model/note';
import type { Failure } from '../../../../model/operation';
import { createFetchTree } from '../../../../model/query';
import type { Fetch } from '../../../../model/query';
import type { Select, SortKey } from '../../../../model/statement';
import { isEnd } from '../../mapping/types';
import type { Attribute, HibernateEntity, HibernateMappings } from '../../mapping/types';

/** A root or a join of a `from` clause. */
export interface Source {
  readonly join: 'root' | 'inner' | 'left' | 'right' | 'full' | 'cross';
  readonly isFetch?: boolean;

  /** Absent for an element collection and for a subquery. */
  readonly entity?: HibernateEntity;
  /** The association or element collection that is joined. */
  readonly path?: PathTerm;
  readonly subquery?: HqlSelect;
  /** The name under which the query reads the columns of a `subquery`. */
  readonly alias?: string;
  on?: Term;
}

export interface PathTerm {
  readonly kind: 'path';
  readonly source: Source;
  /** An embedded attribute is only ever the last, because those in it have full paths. */
  readonly steps: readonly Attribute[];
}

/** A string is SQL. */
export type Term =
  | string
  | PathTerm
  | { readonly kind: 'phrase'; readonly parts: readonly Term[] }
  | { readonly kind: 'call'; readonly name: string; readonly parts: readonly Term[] }
  | { readonly kind: 'subquery'; readonly select: HqlSelect }
  /** An enum's constant, or another static field. */
  | { readonly kind: 'constant'; readonly name: string }
  /** An entity's name as a value, which `type()` is compared with. */
  | { readonly kind: 'entity'; readonly entity: HibernateEntity }
  | {
      readonly kind: 'collection-test';
      readonly collection: PathTerm;
      readonly element?: Term;
      readonly isNegated: boolean;
    };

export interface Ordering extends Pick<SortKey, 'descending' | 'nulls'> {
  readonly term: Term;
}

export interface HqlSelect extends Pick<Select, 'distinct' | 'limit' | 'offset'> {
  readonly selections: readonly Term[];
  readonly sources: readonly Source[];
  readonly where: readonly Term[];
  readonly groupBy?: readonly Term[];
  readonly having?: readonly Term[];
  readonly orderBy: readonly Ordering[];
  /** Spring Data before 4 builds Criteria, in which a path does not take the place of a join. */
  readonly isCriteria?: boolean;
  readonly next?: { readonly operator: string; readonly select: HqlSelect };
}

export interface EntityGraph {
  readonly fetch: readonly Fetch[];
  /** A fetch graph makes every other association lazy. A load graph leaves them as they are mapped. */
  readonly isExclusive: boolean;
}

/** All that decides which statements a read runs. With neither `select` nor `nativeSql`, it is `em.find`. */
export interface Read {
  /** The one that it returns, or else its first root. */
  readonly entity: HibernateEntity;
  readonly isSingle?: boolean;
  readonly select?: HqlSelect;
  readonly nativeSql?: string;
  /** Whether native SQL gives values and no entities. */
  readonly isScalar?: boolean;
  readonly graph?: EntityGraph;
  /** The count of a `Page`. A string is native SQL. */
  readonly count?: HqlSelect | string;
  readonly isLocking?: boolean;
  /** A part could not be read, so more may be loaded or joined. */
  readonly isOpen?: boolean;
  /** How it is refused before any statement runs. */
  readonly failure?: Failure;
  readonly notes: readonly Note[];
}

export function createPath(source: Source, ...steps: Attribute[]): PathTerm {
  return { kind: 'path', source, steps };
}

/** One step further: the attribute that `choose` takes from the entity at which the path ends. */
export function extendPath(
  path: PathTerm | undefined,
  mappings: HibernateMappings,
  choose: (owner: HibernateEntity) => Attribute | undefined,
): PathTerm | undefined {
  const last = path?.steps.at(-1);
  const owner = !last ? path?.source.entity : isEnd(last) ? findTarget(last, mappings) : undefined;
  const attribute = owner && choose(owner);
  return path && attribute && createPath(path.source, ...path.steps, attribute);
}

export function createPhrase(...parts: Term[]): Term {
  return { kind: 'phrase', parts };
}

export function createCall(name: string, ...parts: Term[]): Term {
  return { kind: 'call', name, parts };
}

export function asPath(term: Term | undefined): PathTerm | undefined {
  return typeof term === 'object' && term.kind === 'path' ? term : undefined;
}

/** The selection, if it is one whole entity. */
export function findSelectedEntity({ selections }: HqlSelect): PathTerm | undefined {
  const path = selections.length === 1 ? asPath(selections[0]) : undefined;
  const last = path?.steps.at(-1);
  return (last ? isEnd(last) : path?.source.entity) ? path : undefined;
}

/** The properties that lead from `start` to the path. Undefined when it does not start there. */
export function listStepsFrom(start: Source, { source, steps }: PathTerm): readonly Attribute[] | undefined {
  const before = source === start ? [] : source.path && listStepsFrom(start, source.path);
  return before && [...before, ...steps];
}

function createTree(start: Source, paths: readonly PathTerm[]): Fetch[] {
  const steps = paths.map((path) => listStepsFrom(start, path) ?? []);
  return createFetchTree(steps.map((each) => each.filter(isEnd).map(({ property }) => property)));
}

export function listFetchJoins({ sources }: HqlSelect, start: Source): Fetch[] {
  return createTree(
    start,
    sources.flatMap(({ isFetch, path }) => (isFetch && path) || []),
  );
}

/** The associations that are joined, also implicitly. With `takesKeys`, also those whose key alone is used. */
export function listJoins(select: HqlSelect, start: Source, takesKeys = false): Fetch[] {
  const { sources, selections, where, groupBy = [], having = [], orderBy } = select;
  const terms = [...where, ...groupBy, ...having, ...orderBy.map(({ term }) => term), ...sources.map(({ on }) => on)];
  const implicit = [...selections, ...terms]
    .flatMap(listPaths)
    .map((path) => (takesKeys ? path : { ...path, steps: path.steps.slice(0, path.steps.at(-1)?.isId ? -2 : -1) }));
  const selected = selections.flatMap((term) => asPath(term) ?? []);
  return createTree(start, [...sources.flatMap(({ path }) => path ?? []), ...selected, ...implicit]);
}

export function listPaths(term: Term | undefined): PathTerm[] {
  if (typeof term !== 'object') return [];
  if (term.kind === 'collection-test') return [term.collection, ...listPaths(term.element)];
  if (term.kind === 'subquery')
    return [...term.select.sources.flatMap(({ path }) => path ?? []), ...term.select.where.flatMap(listPaths)];
  return term.kind === 'path' ? [term] : 'parts' in term ? term.parts.flatMap(listPaths) : [];
}

export function listFetchPaths(fetches: readonly Fetch[]): string[][] {
  return fetches.flatMap(({ property, fetch }) => [
    [property],
    ...listFetchPaths(fetch).map((path) => [property, ...path]),
  ]);
}

export function mergeFetches(...trees: (readonly Fetch[])[]): Fetch[] {
  return createFetchTree(trees.flatMap(listFetchPaths));
}

/** The source whose rows the select returns, or else its first root. */
export function findResultSource(select: HqlSelect): Source | undefined {
  const selected = findSelectedEntity(select);
  if (!selected) return select.sources[0];
  return selected.steps.length === 0 ? selected.source : undefined;
}

/** What a read asks to have loaded. */
export function listFetchedAssociations({ select, graph }: Read): Fetch[] {
  const byGraph = graph && (!select || findSelectedEntity(select)) ? graph.fetch : [];
  return mergeFetches(select ? listFetchesOfResult(select) : [], byGraph);
}

/** With `select l.order … join fetch l.order.customer`, those are the fetches below the selected path. */
function listFetchesOfResult(select: HqlSelect): readonly Fetch[] {
  const { source = select.sources[0], steps = [] } = findSelectedEntity(select) ?? {};
  return steps.reduce<readonly Fetch[]>(
    (fetches, step) => fetches.find(({ property }) => property === step.property)?.fetch ?? [],
    source ? listFetchJoins(select, source) : [],
  );
}

/** What a read joins for any reason. */
export function listJoinedAssociations(read: Read): Fetch[] {
  const start = read.select && findResultSource(read.select);
  return mergeFetches(read.select && start ? listJoins(read.select, start) : [], listFetchedAssociations(read));
}
