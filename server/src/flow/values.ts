import { isCollection } from '../model/association';
import { isKeyProperty } from '../model/entity';
import type { AssociationEnd, EndOf, Entity } from '../model/entity';
import type { Fetch } from '../model/query';
import type { QuerySite } from '../model/query-site';
import type { PlacedStatement } from '../languages/bodies/body';
import type { ClassCode, FunctionCode } from '../languages/bodies/program';

/** How a query led to an object. */
export interface Source {
  readonly query: QuerySite;
  /** The associations from the query's entity to the object. */
  readonly path: readonly string[];
  /** Absent when the object came with a later load, so that only what its mapping makes eager is loaded. */
  readonly loaded?: readonly Fetch[];
}

/** An object of an entity class. One of them stands for all rows of a result. */
export interface Instance<E extends Entity = Entity> {
  readonly kind: 'instance';
  readonly entity: E;
  /** A `given` one comes from code that is not traced, so nothing is known of its past. */
  readonly origin: 'new' | 'loaded' | 'given';
  readonly source?: Source;
  /** The unit of work that loaded it, as its ORM models that. It changes when the object is detached. */
  session?: Handle;
  /** The association through which it was reached. */
  readonly reachedBy?: Slot<E>;
  readonly fields: Map<string, Value>;
  /** The associations that were loaded or assigned after the query. */
  readonly filled: Set<string>;
  /** Whether code that is not traced may have changed, loaded or saved it. */
  hasEscaped: boolean;
  /** Whether its id was set, as for a reference to an existing row. */
  hasId: boolean;
  /** A method of an entity created it, which the traced code merely calls. */
  isMadeByEntity?: boolean;
  /** Where it was first put into a variable. */
  naming?: {
    readonly name: string;
    readonly order: number;
    readonly scope: FunctionCode;
    readonly statement?: PlacedStatement;
  };
}

/** One association of one object. */
export interface Slot<E extends Entity = Entity> {
  readonly holder: Instance<E>;
  readonly end: EndOf<E>;
}

/** A collection, an array, a map's values or a stream. */
export interface Items {
  readonly kind: 'items';
  /** Those that are known. */
  readonly items: Value[];
  /** It has an element for each of the rows that these stand for. */
  readonly rows: Instance[];
  slot?: Slot;
  /** Whether it is the collection with which a stored entity came. `existing` then stands for its elements. */
  readonly holdsExisting?: boolean;
  existing?: Value;
  /** The `rows` of the steps of a stream that led to it, which run only for the elements that are asked for. */
  pendingRows?: readonly Instance[][];
  /** The association whose elements it was copied or filtered from. */
  readonly copyOf?: Slot;
  /** It is a map whose `items` are pairs of a key and a value. */
  readonly isMap?: boolean;
  /** Whether it may hold more than `items`. */
  hasEscaped: boolean;
}

/** An object literal, or an object of a class that is no entity. */
export interface PlainObject {
  readonly kind: 'object';
  readonly type?: ClassCode;
  /** Whether the traced code created it. */
  readonly isNew: boolean;
  readonly fields: Map<string, Value>;
  /** The loaded entity that it was copied from, as by `{ ...post }`, while nothing unknown has been added. */
  copyOf?: Instance;
  /** Whether it may have more than `fields` shows. */
  hasEscaped: boolean;
}

/** A lambda, a method reference or a function of the project. */
export interface Callback {
  readonly kind: 'callback';
  readonly parameterNames: readonly string[];
  run(values: readonly Value[]): Value;
}

/** An object of the ORM's, such as a repository or a session. Each ORM extends it with what it needs. */
export interface Handle {
  readonly kind: 'handle';
  readonly role: string;
  /** What escapes with it. */
  readonly parts?: readonly Value[];
}

/** Holds no entity. */
export interface Plain {
  readonly kind: 'plain';
  /** Set where a condition is known to go one way. */
  readonly truth?: boolean;
  /** That of a literal, without quotes. */
  readonly text?: string;
  /** The column that it was read from. */
  readonly column?: { readonly holder: Instance; readonly property: string };
  /** A comparison of ids has the result `when` for one of the rows at most. */
  readonly picks?: { readonly row: Instance; readonly when: boolean };
}

export type Value =
  | Instance
  | Items
  | PlainObject
  | Callback
  | Handle
  | Plain
  | { readonly kind: 'class'; readonly type: ClassCode; readonly entity?: Entity }
  | { readonly kind: 'optional'; readonly value: Value }
  | { readonly kind: 'null' | 'unknown' };

export const PLAIN: Value = { kind: 'plain' };
export const NULL: Value = { kind: 'null' };
export const UNSEEN: Value = { kind: 'unknown' };

export function createInstance<E extends Entity>(
  entity: E,
  origin: Instance['origin'],
  loading?: Pick<Instance<E>, 'source' | 'session' | 'reachedBy'>,
): Instance<E> {
  return {
    kind: 'instance',
    entity,
    origin,
    source: loading?.source,
    session: loading?.session,
    reachedBy: loading?.reachedBy,
    fields: new Map(),
    filled: new Set(),
    hasEscaped: false,
    hasId: false,
  };
}

export function createItems(items: readonly Value[] = [], rows: readonly Instance[] = [], copyOf?: Slot): Items {
  return { kind: 'items', items: [...items], rows: [...rows], copyOf, hasEscaped: false };
}

export function createObject(type: ClassCode | undefined, isNew: boolean): PlainObject {
  return { kind: 'object', type, isNew, fields: new Map(), hasEscaped: false };
}

/** The result of comparing two values. `when` is what it gives for equal ones. */
export function compare(operands: readonly Value[], when: boolean): Value {
  const identified = operands.flatMap((value) => findIdentified(value) ?? []);
  // The id of a row's to-one is shared by many rows.
  const row = identified.findLast(({ reachedBy }) => !reachedBy || isCollection(reachedBy.end));
  return row ? { kind: 'plain', picks: { row, when } } : PLAIN;
}

/** The loaded entity whose id the value is. */
export function findIdentified(value: Value): Instance | undefined {
  const { holder, property } = (value.kind === 'plain' && value.column) || {};
  const isId = holder && isKeyProperty(holder.entity, property);
  return isId && holder?.origin === 'loaded' ? holder : undefined;
}

/** Each entity of a hierarchy has its own copy of an inherited end. */
export function isSameProperty(first: AssociationEnd, second: AssociationEnd): boolean {
  return first.declaredBy === second.declaredBy && first.property === second.property;
}

export function isSameSlot(first: Slot, second: Slot): boolean {
  return first.holder === second.holder && isSameProperty(first.end, second.end);
}

/** The object, then each one through which it was reached. */
export function listHolders<E extends Entity>(instance: Instance<E>): Instance<E>[] {
  return instance.reachedBy ? [instance, ...listHolders(instance.reachedBy.holder)] : [instance];
}
