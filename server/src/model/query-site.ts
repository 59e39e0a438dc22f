import type { Fix } from './edit';
import type { EntityId } from './entity';
import type { Location } from './location';
import type { Fetch, QueryPlan } from './query';

/** One name in a query: a step of a path, a part of a derived method's name, or an entity's name in JPQL. */
export interface QueryName {
  /** The name alone. It is in another file when a constant holds it. */
  readonly location: Location;
  /** As the ORM looks it up: `author`, also for the `Author` in `findByAuthor`. */
  readonly name: string;
  /** What may stand here. */
  readonly expects: 'association' | 'property' | 'entity';
  /** The entity in which a property is looked up. */
  readonly owner?: EntityId;
  /** The embedded properties between the owner and the name, as in "address.". */
  readonly prefix?: string;
  /** It is part of a method's name, where a property starts with a capital. */
  readonly isCapitalized?: boolean;
  /** It is a key without a value, as in `{ author }`, so it also names a variable. */
  readonly isShorthand?: boolean;
  /** Why a rename cannot change this place, as a sentence. */
  readonly obstacle?: string;
  /** Set only when it is certain that the name means nothing and that the ORM minds. */
  readonly refusal?: {
    /** What the ORM does, as a clause: "TypeORM throws EntityPropertyNotFoundError". */
    readonly effect: string;
    readonly preventsStart?: boolean;
    /** The ORM ignores the name and does not throw. */
    readonly isSilent?: boolean;
  };
}

/** How a query limits its result. */
export interface Paging {
  /** `rows` counts joined rows, as SQL's LIMIT does. With `entities`, the ORM sees to whole entities. */
  readonly unit: 'rows' | 'entities';
  /** The option, call or parameter that asks for it. */
  readonly location: Location;
}

/** Options that the ORM throws on, whatever the data. */
export interface InvalidOptions {
  /** What happens, then what to do. */
  readonly message: string;
  /** Absent when the fault is something that the call lacks. */
  readonly location?: Location;
  readonly fix?: Fix;
}

/** A read that the project's code runs, as far as the source shows it. */
export interface QuerySite {
  /** The name of the method that runs the query, in a call or in a repository's declaration. */
  readonly location: Location;
  /** The whole call, or the whole declaration. */
  readonly extent: Location;
  /** "findOne", "getMany", "findByAuthor". */
  readonly method: string;
  /** For a call of a repository method that is a site itself: that site's `location`. */
  readonly declaration?: Location;
  /** The entity that the query starts from. */
  readonly entity: EntityId;
  /** `values` are counts, raw rows and projections: no entity comes back. */
  readonly returns: 'one' | 'many' | 'values';
  /** The associations that the query itself asks to have loaded. */
  readonly fetch: readonly Fetch[];
  /** Those that come back loaded: `fetch`, and what the mapping adds to this kind of query. */
  readonly loaded: readonly Fetch[];
  /** Those that it joins for any reason, a condition or an order included. */
  readonly joined: readonly Fetch[];
  /** A part could not be read, so more may be loaded or joined. A note of the plan says which. */
  readonly isOpen: boolean;
  readonly paging?: Paging;
  readonly invalidOptions?: readonly InvalidOptions[];
  /** Each step beyond the first has a `note` that names its cause. */
  plan(): QueryPlan;
  /** Whether a condition is known to leave out elements of the collection that the path loads. */
  filtersCollection?(path: readonly string[]): boolean;
  /** Makes the query load the path as well. Undefined when that cannot be written safely. */
  createFetchFix(path: readonly string[]): Fix | undefined;
}

/** What one file's code asks of the ORM. */
export interface FileQueries {
  readonly sites: readonly QuerySite[];
  /** Those of the sites, and those of queries that are no site: writes, Criteria, builders that run elsewhere. */
  readonly names: readonly QueryName[];
}

export const NO_QUERIES: FileQueries = { sites: [], names: [] };
