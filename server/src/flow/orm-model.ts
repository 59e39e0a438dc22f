import type { AssociationEnd, Entity } from '../model/entity';
import type { EntityIndex } from '../model/entity-index';
import type { FilePath } from '../model/location';
import type { FileQueries, QuerySite } from '../model/query-site';
import type { Call, WrittenType } from '../languages/bodies/body';
import type { CollectionMethod, FieldCode, FunctionCode, Program, Scope } from '../languages/bodies/program';
import type { Site, Trace, Use, UseEvent } from './events';
import type { Handle, Instance, Items, Slot, Value } from './values';

/** A call whose receiver and arguments are evaluated. */
export interface Invocation {
  readonly call: Call;
  readonly name: string;
  /** For a bare name, `this` or `UNSEEN`. */
  readonly receiver: Value;
  readonly values: readonly Value[];
  /** The query that `queriesIn` has at this call. */
  readonly query?: QuerySite;
}

/** What an ORM tells the analysis. One is created for each trace, so it may keep state, such as the open transaction. */
export interface OrmModel {
  /** Its table of calls, asked first for every call. With undefined, a `query` is loaded and any other call is followed. */
  call(invocation: Invocation): Value | undefined;
  /** The value of one of its own types, such as a repository. Entities, collections and the project's classes need no answer. */
  createValue(type: WrittenType | undefined, scope: Scope, field?: FieldCode): Value | undefined;
  /** A property that it adds to a value: `dataSource.manager`, `reference.$`. Asked first for every read. */
  readProperty?(object: Value, name: string): Value | undefined;
  /** Whether this use makes it load the association. A `load` always does. */
  loadsOnUse(use: UseEvent): boolean;
  /** Whether saving the holder may save the targets. */
  cascadesSave(end: AssociationEnd): boolean;
  /** The mapped property that a field holds, where their names differ. */
  findProperty?(instance: Instance, field: string): string | undefined;
  /** A collection of values that loads like an association, though it is none of the entity's `ends`. */
  findValueCollection?(instance: Instance, property: string): AssociationEnd | undefined;
  /** The object's state is read or changed, which takes more than its id. */
  touch?(instance: Instance): void;
  /** A property that is no association is assigned. */
  writeColumn?(instance: Instance, property: string, value: Value): void;
  /** Creates an object of a library's class, as a thread is. */
  instantiate?(className: string, values: readonly Value[]): Value | undefined;
  /** The function is not followed for lack of time, so it may have loaded or written anything. */
  skipFunction?(code: FunctionCode): void;
  /** Whether a comparison with null has a known answer, as for a collection that the ORM always creates. */
  isNeverNull?(value: Value): boolean;
  /** Whether to follow a call that neither takes nor returns entities, because it matters from where it is called. */
  followsEveryCall?(): boolean;
  /** Whether the function is known to come by no entity unless it is given one. */
  isUnrelated?(code: FunctionCode): boolean;
  /** Wraps each function that runs, for transaction boundaries. `own` is a call on `this`, which no proxy sees. */
  runFunction?(code: FunctionCode, caller: 'none' | 'own' | 'other', runBody: () => Value): Value;
  /** A callback that untraced code got runs inside this, at a time that is not known. */
  runDetached?(runBody: () => void): void;
  /** Untraced code got to see the value, and may have loaded what it leads to. */
  expose?(value: Value): void;
  /** The end of a `try` with this resource. */
  close?(resource: Value): void;
  /** The instance is turned into text. */
  print?(instance: Instance): void;
  /** The traced function has ended. Callbacks of entities run here. */
  finish?(): void;
}

/** What the analysis does for an ORM's table of calls. */
export interface Execution {
  /** The events so far. A model adds its `writes` here. */
  readonly trace: Trace;
  /** The function that is running. */
  readonly scope: FunctionCode;
  here(): Site;
  /** Records the query, and gives its result: an instance, items with one instance for all rows, or a plain value. */
  load(query: QuerySite, values: readonly Value[], session?: Handle): Value;
  /** Records a save of an instance or of each of some items. */
  save(value: Value, operation: string, session?: Handle): void;
  use(slot: Slot, how: Use): void;
  /** The association that a collection is, or through which a to-one's target was reached. */
  findSlot(value: Value): Slot | undefined;
  /** Marks the associations along a path as loaded, on an instance or on each of some items. It records no use. */
  populate(value: Value, path: readonly string[]): void;
  readField(object: Value, name: string): Value;
  writeField(object: Value, name: string, value: Value): void;
  /** Makes new instances of object literals, nested ones too, as `create({…})` does. Instances stay, and items give items. */
  convertToEntity(value: Value, entity: Entity): Value;
  /** Reads a collection whole. One unseen element stands for all that are not known. */
  listContents(value: Value): Value[];
  callCollection(collection: Items, method: CollectionMethod, invocation: Invocation): Value;
  /** Turns a value into text, which reads whatever its `toString` reads. */
  convertToText(value: Value): void;
  /** Runs a callback exactly once. Anything else that is given as one escapes with the values. */
  apply(callback: Value, values: readonly Value[]): Value;
  invoke(code: FunctionCode, self: Value, values: readonly Value[]): Value;
  /** What is known of a value from its declared type alone. */
  createValue(type: WrittenType | undefined, scope: Scope): Value;
  /** Hands a value to code that is not traced, so that no rule reports on what that may have done. */
  escape(value: Value): void;
}

/** All that the analysis needs to trace a function. */
export interface FlowContext {
  readonly program: Program;
  readonly mappings: EntityIndex & { queriesIn(file: FilePath): FileQueries };
  /** For a check of a mapping, which must be quick: only the methods of entities are followed, on a small budget. */
  readonly isShallow?: boolean;
  /** For a test: only near calls are followed, on a small budget. */
  readonly isBrief?: boolean;
  createModel(run: Execution): OrmModel;
}
