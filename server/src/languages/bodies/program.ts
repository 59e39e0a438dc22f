import type { EntityId } from '../../model/entity';
import type { FilePath, Location } from '../../model/location';
import type { Block, Expression, Local, WrittenType } from './body';

/** Where a name is looked up. */
export interface Scope {
  readonly file: FilePath;
  readonly owner?: ClassCode;
}

/** A class or an interface of the project. A language adds to it what it needs itself. */
export interface ClassCode {
  readonly kind: 'class';
  /** The id that it has as an entity, or would have. */
  readonly id: EntityId;
  readonly name: string;
}

/** A function, method or constructor of the project. */
export interface FunctionCode extends Scope {
  readonly kind: 'function';
  readonly name: string;
  /** Its name. Two with the same place and name are the same function. */
  readonly location: Location;
  readonly parameters: readonly Local[];
  readonly returnType?: WrittenType;
  readonly isStatic?: boolean;
  /** The source does not have its body, as for Lombok's accessors. What it does is placed at its call. */
  readonly isGenerated?: boolean;
  /** Undefined when it has none, or one that cannot be read. */
  readBody(): Block | Expression | undefined;
}

/** A field, a parameter property, or a variable of a module. */
export interface FieldCode extends Scope {
  readonly kind: 'field';
  readonly name: string;
  readonly type?: WrittenType;
  readonly isStatic?: boolean;
  readonly hasInitializer?: boolean;
  /** When given, it is evaluated where the type says nothing: `repository = dataSource.getRepository(Post)`. */
  readonly initializer?: Expression;
}

/** What a method of a list, set, map, array or stream does. */
export type CollectionMethod =
  /** Adds its last argument, each of its arguments, or the contents of its last argument. */
  | 'add'
  | 'add-each'
  | 'add-all'
  /** Removes its argument; those that a callback chooses; all; or some that are not known. */
  | 'remove'
  | 'remove-if'
  | 'clear'
  | 'remove-some'
  /** Reads the contents, and returns no entity: `size`, `length`, `includes`. */
  | 'test'
  /** Returns the same elements or some of them; for `concat`, those of its arguments too. */
  | 'copy'
  | 'concat'
  /** Returns a pair of its position and itself for each element. */
  | 'number'
  /** Returns one element, which a callback may choose. The `optional` one wraps it. */
  | 'pick'
  | 'pick-optional'
  /** Returns another element at each call, as an iterator does. */
  | 'next'
  /** These call back for each element, and return nothing of it; the elements; or what the callback gave. */
  | 'each'
  | 'filter'
  | 'map'
  | 'flat-map'
  | 'flatten'
  /** The callback takes the element as its second parameter, or as its last. */
  | 'reduce'
  | 'each-value';

/** What a method of an optional or a promise does. A promise is treated as its value. */
export type WrapperMethod = 'unwrap' | 'or-else' | 'test' | 'each' | 'filter' | 'map' | 'then' | 'stream';

/** What a function or a constructor of the standard library does with its arguments. */
export type LibraryFunction =
  /** Returns a collection of its arguments, or of the contents of the first. */
  | 'list'
  | 'copy'
  /** Returns a map of the pairs in the first, or what the second makes of each element of the first. */
  | 'map-of-entries'
  | 'map-contents'
  /** A record is an object with computed keys. These make one of pairs, or list its values or pairs. */
  | 'record-of-entries'
  | 'record-values'
  | 'record-entries'
  /** These file the elements of the first under the keys that the second gives, one by one or in groups. */
  | 'record-by-key'
  | 'record-of-groups'
  | 'map-of-groups'
  /** Returns its first argument, as it is or as an optional. */
  | 'identity'
  | 'optional'
  /** Copies the properties of the other arguments to the first. */
  | 'assign'
  /** These change nothing. `test` asks whether its argument is there, and `size` reads a collection's contents. */
  | 'inspect'
  | 'test'
  | 'size'
  /** These turn the arguments into text, which a logger may skip. */
  | 'print'
  | 'log'
  /**
   * Collectors and comparators are callbacks that take an element. They give the element itself, what their
   * second argument makes of it, a group of those, the second's result for the first's, or no entity.
   */
  | 'keep-element'
  | 'map-value'
  | 'group'
  | 'compose'
  | 'summarize';

/** The project's code in one language, as the analysis of function bodies sees it. */
export interface Program {
  /** Whether a bare name may be a member of the class around it. */
  readonly hasImplicitThis: boolean;
  readonly collectionMethods: ReadonlyMap<string, CollectionMethod>;
  readonly wrapperMethods: ReadonlyMap<string, WrapperMethod>;
  /** `callee` is "Promise.all", "logger.info" (the last two names), ".structuredClone" or "new Set". */
  findLibraryFunction(callee: string): LibraryFunction | undefined;
  /** What a type holds, when it is a collection, an optional or a promise, and whether it can hold no entity at all. */
  classifyType(type: WrittenType): 'collection' | 'optional' | 'promise' | 'plain' | undefined;

  /**
   * What a name means that is no variable of the running function. Types are looked up here too. With an implicit
   * `this`, "name()" asks for the class that has a method which the code calls by its bare name but does not inherit.
   */
  resolveName(name: string, scope: Scope): ClassCode | FunctionCode | FieldCode | undefined;
  findClass(id: EntityId): ClassCode | undefined;
  findSuperclass(owner: ClassCode): ClassCode | undefined;
  /** Inherited ones count. */
  findField(owner: ClassCode, name: string): FieldCode | undefined;
  /** The accessor that runs when the property is read. */
  findGetter?(owner: ClassCode, name: string): FunctionCode | undefined;
  /** The overloads that may be meant, inherited ones included. For an interface, those of its only implementation. */
  findMethods(owner: ClassCode, name: string, argumentCount: number): readonly FunctionCode[];
  findConstructors(owner: ClassCode, argumentCount: number): readonly FunctionCode[];
}
