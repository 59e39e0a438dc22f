import type { Entity } from '../model/entity';
import type { Location } from '../model/location';
import type { QuerySite } from '../model/query-site';
import type { Expression, PlacedStatement } from '../languages/bodies/body';
import type { ClassCode, FunctionCode } from '../languages/bodies/program';
import type { Branch, ExecutionPoint } from './branches';
import type { Handle, Instance, Slot, Value } from './values';

/** A loop, or a callback that runs for each element. */
export interface Repetition {
  /** It runs once for each of the rows that these stand for. */
  readonly rows: Instance[];
  readonly branch: Branch;
  /** The rounds of an asynchronous callback overlap. */
  readonly isCallback: boolean;
  /** It goes through a collection into which the traced code has put nothing, so it may never run. */
  readonly isEmpty: boolean;
  /** It ends at the first element that settles a question, as `anyMatch` does. */
  readonly isSearch: boolean;
  /** How many of a site's `calls` lead to the function that has the loop. */
  readonly depth: number;
}

export type LoopTraits = Partial<Pick<Repetition, 'isCallback' | 'isEmpty' | 'isSearch'>>;

export interface CallPlace extends Location {
  /** The function that is called, as plain data, because a finding may keep this place. */
  readonly callee: Pick<FunctionCode, 'name' | 'location'> & { readonly owner?: Pick<ClassCode, 'id' | 'name'> };
}

/** Where something happens. What a method of an entity does is placed at its call. */
export interface Site extends ExecutionPoint {
  /** It may be in another function and file than the traced one. */
  readonly location: Location;
  readonly function: FunctionCode;
  /** The calls that lead here from the traced function, outermost first. */
  readonly calls: readonly CallPlace[];
  readonly expression?: Expression;
  /** The statement around it. Absent in a lambda that is one expression. */
  readonly statement?: PlacedStatement;
  /** The variables that hold entities there. */
  readonly variables: ReadonlyMap<Value, string>;
  /** Outermost first. */
  readonly loops: readonly Repetition[];
  /** The types that the `catch` clauses around it name. One without a type gives an empty name. */
  readonly caught: readonly string[];
}

/**
 * - `access`: the property is read, whatever becomes of its value. Every other use follows one.
 * - `test`: it is a condition, is compared with null, or stands before `?.` or `??`.
 * - `contents`: the collection's elements or size are read.
 * - `change`: the collection is added to or removed from, or the key column of a loaded to-one is assigned.
 * - `id`, `target`: the id of a to-one's target is read, or anything else of it is used.
 * - `load`: the ORM is asked to load it.
 * - `is-loaded`: the ORM is asked whether it is loaded.
 */
export type Use = 'access' | 'test' | 'contents' | 'change' | 'id' | 'target' | 'load' | 'is-loaded';

export interface UseEvent<E extends Entity = Entity> extends Slot<E> {
  readonly how: Use;
  readonly site: Site;
  /** Just before the use. It is `unloaded` only when the holder has a `source` that was read in full. */
  readonly state: 'loaded' | 'unloaded' | 'unknown';
  /** Whether untraced code had the holder by then, and so may have loaded the association. */
  readonly hadEscaped: boolean;
  /** It is an argument of a logger, which may be turned off. */
  readonly isLogged: boolean;
}

/** An item is put into a collection, or a to-one is set. */
export interface LinkEvent<E extends Entity = Entity> extends Slot<E> {
  readonly item: Value;
  readonly site: Site;
  /** Whether it may have been undone since. */
  isDropped: boolean;
}

/** An item is taken out of a collection, or a to-one is set to null. */
export interface UnlinkEvent<E extends Entity = Entity> extends Slot<E> {
  /** Absent for whatever the slot held. */
  readonly item?: Instance<E>;
  readonly site: Site;
}

/** A collection property is given another collection, or null. Its items are linked as well. */
export interface ReplaceEvent<E extends Entity = Entity> extends Slot<E> {
  readonly value: Value;
  readonly state: UseEvent['state'];
  readonly site: Site;
}

/** A column of a loaded entity is assigned. An ORM records those that its rules need. */
export interface EditEvent<E extends Entity = Entity> {
  readonly instance: Instance<E>;
  readonly property: string;
  readonly site: Site;
}

export interface SaveEvent<E extends Entity = Entity> {
  readonly instance: Instance<E>;
  /** In the ORM's terms: "persist", "merge", "save". */
  readonly operation: string;
  /** What keeps the instance managed afterwards, so that later changes are flushed too. */
  readonly session?: Handle;
  readonly site: Site;
}

/** Any other write: a delete, an update, a flush. */
export interface WriteEvent<E extends Entity = Entity> {
  /** In the ORM's terms: "remove", "bulk-delete", "update". */
  readonly operation: string;
  readonly entity?: E;
  /** What the ORM's table chose to pass on, such as the objects that are deleted. */
  readonly values: readonly Value[];
  readonly session?: Handle;
  readonly site: Site;
}

export interface QueryEvent {
  readonly query: QuerySite;
  /** The arguments of the call that runs it. */
  readonly values: readonly Value[];
  readonly result: Value;
  readonly session?: Handle;
  readonly site: Site;
}

/** What a function, with those that it calls, may do to entities on any of its paths. Each list is in order of time. */
export interface Trace<E extends Entity = Entity> {
  readonly function: FunctionCode;
  /** What its parameters hold at the start. */
  readonly parameters: Value[];
  readonly queries: QueryEvent[];
  readonly uses: UseEvent<E>[];
  readonly links: LinkEvent<E>[];
  readonly unlinks: UnlinkEvent<E>[];
  readonly replacements: ReplaceEvent<E>[];
  readonly edits: EditEvent<E>[];
  readonly saves: SaveEvent<E>[];
  readonly writes: WriteEvent<E>[];
  /** What the traced function returns, and where. */
  readonly results: { readonly value: Value; readonly site: Site }[];
  /** The budget ran out, so that a call which got loaded or new entities was not followed. */
  isCutShort: boolean;
}

/** The row of a result for each of which the site runs, when `instance` is that row or was reached from it. */
export function findRepeatedRow(instance: Instance, site: Site): Instance | undefined {
  for (let row: Instance | undefined = instance; row; row = row.reachedBy?.holder) {
    const current = row;
    const isRepeated = site.loops.some((loop) => loop.rows.includes(current) && !endsLoop(site.branch, loop));
    if (isRepeated && !isForOneRow(row, site.branch, site.order)) return row;
  }
  return undefined;
}

function isForOneRow(row: Instance, branch: Branch | undefined, order: number): boolean {
  if (!branch) return false;
  return (branch.onlyRow?.row === row && branch.onlyRow.from < order) || isForOneRow(row, branch.parent, order);
}

/** Code that leaves the loop afterwards runs only once. */
function endsLoop(branch: Branch | undefined, loop: Repetition): boolean {
  if (!branch || branch === loop.branch.parent) return false;
  return branch.endsLoop === true || endsLoop(branch.parent, loop);
}

/** The run of the query that loaded the instance. */
export function findQueryEvent({ source }: Instance, { queries }: Pick<Trace, 'queries'>): QueryEvent | undefined {
  return queries.find(({ query }) => query === source?.query);
}
