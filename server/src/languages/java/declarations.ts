import type { FilePath, Span } from '../../model/location';
import type { ParsedFile } from '../language';
import type { BodyReader } from '../bodies/body';

export type Constant = string | number | boolean;

export interface TypeSyntax extends Span {
  /** As written, without arguments: "int", "Map.Entry", "java.util.List". A wildcard is its upper bound, or "?". */
  readonly name: string;
  readonly arguments: readonly TypeSyntax[];
  /** The number of `[]`. */
  readonly dimensions: number;
  /** Set for the bound in `? extends`. */
  readonly isWildcard?: true;
  /** Kotlin: it has a `?`. */
  readonly isNullable?: true;
  /** Kotlin: an alias or a value class becomes a primitive here, if it stands for one. */
  readonly mayBePrimitive?: true;
  /** Kotlin: an argument that the compiler makes a wildcard, unless its class is final. */
  readonly isCovariant?: true;
  /** Kotlin: inferred from a value such as `Status.NEW`, which shows the type only if that is an enum. */
  readonly isGuessedEnum?: true;
}

/** An annotation's value or a field's initialiser. Parentheses and casts are dropped. */
export type Expression = Span &
  (
    | { readonly kind: 'literal'; readonly value: Constant | null }
    /** A simple or dotted name: "LAZY", "FetchType.LAZY". */
    | { readonly kind: 'name'; readonly name: string }
    | { readonly kind: 'class'; readonly type: TypeSyntax }
    /** The span includes the braces. */
    | { readonly kind: 'array'; readonly items: readonly Expression[] }
    | { readonly kind: 'annotation'; readonly annotation: Annotation }
    | { readonly kind: 'binary'; readonly operator: string; readonly left: Expression; readonly right: Expression }
    | { readonly kind: 'new'; readonly type: TypeSyntax }
    /** `callee` is the text before the arguments: "List.of". */
    | { readonly kind: 'call'; readonly callee: string }
    | { readonly kind: 'unreadable' }
  );

/** The span covers `name = value`. A lone value is named "value" and has the value's span. */
export interface AnnotationElement extends Span {
  readonly name: string;
  readonly value: Expression;
}

/** The span starts at the `@`. */
export interface Annotation extends Span {
  /** As written: "Entity", "ToString.Exclude", "jakarta.persistence.Id". */
  readonly name: string;
  /** From `(` to `)`. */
  readonly parentheses?: Span;
  readonly elements: readonly AnnotationElement[];
  /** Kotlin: it stands on a constructor's property and names no use-site target, so the parameter may take it. */
  readonly mayBeOnParameter?: true;
  /** With a syntax error in it, elements may be missing. */
  readonly isBroken: boolean;
}

/** The span starts at the first annotation or modifier and ends after the semicolon or body. */
export interface Declaration extends Span {
  readonly name: string;
  readonly nameSpan: Span;
  readonly annotations: readonly Annotation[];
  /** Those that are written: "private", "static", "final" and the like. */
  readonly modifiers: readonly string[];
}

/** `int a, b;` gives two fields with one span. A record's component is a field too. */
export interface FieldDeclaration extends Declaration {
  readonly kind: 'field';
  readonly type: TypeSyntax;
  readonly initializer?: Expression;
}

export interface Parameter {
  readonly name: string;
  readonly type: TypeSyntax;
}

export interface MethodDeclaration extends Declaration {
  readonly kind: 'method' | 'constructor';
  /** The return type, "void" included. Absent for a constructor. */
  readonly type?: TypeSyntax;
  readonly parameters: readonly Parameter[];
  /** From `{` to `}`. */
  readonly body?: Span;
  /** Kotlin: the body, from its `{` or `=`. It is read for its queries alone. */
  readonly queryBody?: Span;
  /** Kotlin: the property whose getter or setter this is. It has that property's spans. */
  readonly property?: string;
}

export type Member = FieldDeclaration | MethodDeclaration;

export interface TypeParameter {
  readonly name: string;
  readonly bound?: TypeSyntax;
}

export interface ClassDeclaration extends Declaration {
  readonly kind: 'class' | 'interface' | 'enum' | 'record' | 'annotation';
  /** The name within its file: "Order", "Order.Line". */
  readonly path: string;
  readonly typeParameters: readonly TypeParameter[];
  readonly superclass?: TypeSyntax;
  /** Those that it implements or, for an interface, extends. */
  readonly interfaces: readonly TypeSyntax[];
  /** From `{` to `}`. */
  readonly body: Span;
  /** In source order, without nested classes and initialiser blocks. */
  readonly members: readonly Member[];
  readonly enumConstants: readonly string[];
  /** Kotlin: what a type alias names, or a value class wraps. */
  readonly standsFor?: TypeSyntax;
  /** With a syntax error outside its methods' bodies, members may be missing. */
  readonly isBroken: boolean;
}

export interface ImportDeclaration extends Span {
  /** Without any `.*`. */
  readonly name: string;
  readonly isStatic: boolean;
  readonly isWildcard: boolean;
}

export interface ClassOutline {
  readonly path: string;
  readonly kind: ClassDeclaration['kind'];
  /** The simple names of its annotations. */
  readonly annotations: readonly string[];
  readonly enumConstants: readonly string[];
  /** Set when its declaration has `standsFor`. */
  readonly isAlias?: true;
}

export interface JavaOutline {
  /** Empty for the default package. */
  readonly packageName: string;
  readonly classes: readonly ClassOutline[];
}

export interface JavaFile extends ParsedFile {
  readonly file: FilePath;
  readonly outline: JavaOutline;
  readonly packageDeclaration?: Span;
  readonly imports: readonly ImportDeclaration[];
  /** Nested classes too, each after the one that holds it. Local and anonymous classes are left out. */
  readonly classes: readonly ClassDeclaration[];
  readonly readBody: BodyReader;
}

/** A class with the file that declares it. It is also the scope in which the names in its body are resolved. */
export interface JavaClass {
  readonly file: JavaFile;
  readonly declaration: ClassDeclaration;
}

/** Where a class is declared. Unlike a `JavaClass`, getting one does not depend on that file's whole text. */
export interface ClassReference extends ClassOutline {
  readonly file: FilePath;
}

/** A type with its names resolved and its type variables replaced. */
export interface JavaType {
  /** "Long", "int", "Post". */
  readonly simpleName: string;
  /** "java.lang.Long", "int". Absent when no import or declaration shows it, as for an unbound type variable. */
  readonly qualifiedName?: string;
  /** Absent for a class that is not in the workspace. */
  readonly source?: ClassReference;
  readonly arguments: readonly JavaType[];
  readonly dimensions: number;
}
