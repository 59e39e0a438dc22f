import type { Span } from '../../model/location';

/** A type as it is written: `List<Post>` has the name "List" and one argument. `var` is a name too. */
export interface WrittenType {
  readonly name: string;
  readonly arguments: readonly WrittenType[];
}

export interface Call extends Span {
  readonly kind: 'call';
  readonly object?: Expression;
  /** "this" or "super" when one constructor calls another. */
  readonly name: string;
  readonly nameSpan: Span;
  readonly arguments: readonly Expression[];
  /** Written with `?.` before the name. */
  readonly isOptional?: boolean;
}

export interface Creation extends Span {
  readonly kind: 'new';
  readonly type: WrittenType;
  readonly arguments: readonly Expression[];
}

export interface Assignment extends Span {
  readonly kind: 'assignment';
  readonly operator: string;
  readonly target: Expression;
  readonly value: Expression;
}

export interface Lambda extends Span {
  readonly kind: 'lambda';
  readonly parameters: readonly Local[];
  readonly body: Block | Expression;
}

/** One entry of an object literal. A spread has no name, and neither has a computed key. */
export interface Property extends Span {
  readonly name?: string;
  readonly value: Expression;
}

/** Syntax that few analyses tell apart: switches, anonymous and local classes, and the like. */
export interface Other extends Span {
  readonly kind: 'other';
  /** The code inside, which may run in any order, any number of times. */
  readonly parts: readonly Code[];
  /** For a switch of Java's. The first part is what it tests, and each further one is an arm. */
  readonly isSwitch?: boolean;
}

/** Parentheses are dropped. `undefined` is a `null`. */
export type Expression =
  | Call
  | Creation
  | Assignment
  | Lambda
  | Other
  | (Span &
      (
        | { readonly kind: 'name'; readonly name: string }
        | { readonly kind: 'this' | 'super' | 'null' }
        | { readonly kind: 'literal'; readonly text: string }
        | { readonly kind: 'class-literal'; readonly type: WrittenType }
        | { readonly kind: 'field'; readonly object: Expression; readonly name: string; readonly isOptional?: boolean }
        | {
            readonly kind: 'index';
            readonly object: Expression;
            readonly index: Expression;
            readonly isOptional?: boolean;
          }
        | { readonly kind: 'await' | 'spread'; readonly value: Expression }
        /** The `items` of a template are the expressions in it. */
        | { readonly kind: 'array' | 'template'; readonly items: readonly Expression[] }
        | { readonly kind: 'object'; readonly properties: readonly Property[] }
        | { readonly kind: 'method-reference'; readonly object: Expression; readonly name: string }
        | { readonly kind: 'unary'; readonly operator: string; readonly operand: Expression }
        | { readonly kind: 'binary'; readonly operator: string; readonly left: Expression; readonly right: Expression }
        | { readonly kind: 'cast'; readonly type: WrittenType; readonly value: Expression }
        | { readonly kind: 'instanceof'; readonly value: Expression; readonly binding?: Local }
        | {
            readonly kind: 'conditional';
            readonly condition: Expression;
            readonly whenTrue: Expression;
            readonly whenFalse: Expression;
          }
      ));

export interface Block extends Span {
  readonly kind: 'block';
  readonly statements: readonly Statement[];
}

/** One variable. A declaration of several gives one each, all with the span of the whole statement. */
export interface Local extends Span {
  readonly kind: 'local';
  readonly name: string;
  /** Absent for a lambda's untyped parameter. */
  readonly type?: WrittenType;
  /** For a parameter or a part of a pattern, its default. */
  readonly value?: Expression;
  /** What a destructuring pattern takes from the value. The `name` of a pattern is empty. */
  readonly parts?: readonly PatternPart[];
  /** It is the pattern of a `case`, and takes the value that the switch tests. */
  readonly isCaseLabel?: boolean;
}

export interface PatternPart {
  /** A property or a position. Absent for the rest. */
  readonly key?: string | number;
  readonly local: Local;
}

export interface If extends Span {
  readonly kind: 'if';
  readonly condition: Expression;
  readonly whenTrue: Statement;
  readonly whenFalse?: Statement;
}

/** A `for`, `while` or `do`. */
export interface Loop extends Span {
  readonly kind: 'loop';
  readonly initializers: readonly (Local | Expression)[];
  readonly condition?: Expression;
  readonly updates: readonly Expression[];
  readonly body: Statement;
}

export interface ForEach extends Span {
  readonly kind: 'for-each';
  readonly variable: Local;
  readonly iterable: Expression;
  readonly body: Statement;
}

export interface Try extends Span {
  readonly kind: 'try';
  readonly resources: readonly (Local | Expression)[];
  readonly body: Block;
  readonly catches: readonly Catch[];
  readonly finalizer?: Block;
}

export interface Catch {
  readonly types: readonly WrittenType[];
  readonly variable: Local;
  readonly body: Block;
}

export type Statement =
  | Block
  | Local
  | If
  | Loop
  | ForEach
  | Try
  | Other
  | (Span &
      (
        | { readonly kind: 'expression'; readonly expression: Expression }
        | { readonly kind: 'return' | 'throw' | 'break' | 'continue' | 'yield'; readonly value?: Expression }
      ));

/** One that is not in a block, as under an `if` without braces, cannot simply be followed by another. */
export type PlacedStatement = Statement & { readonly isInBlock: boolean };

export type Code = Statement | Expression;

/** Takes the span of a body, braces included. Undefined for a body with a syntax error or nested too deeply. */
export type BodyReader = (span: Span) => Block | undefined;

/** In the order of the source. */
export function listChildren(code: Code): readonly Code[] {
  return listParts(code).filter((part) => part !== undefined);
}

/** The code itself and all that is inside it, lambdas included, in the order of the source. */
export function listDescendants(code: Code | undefined): Code[] {
  const found: Code[] = [];
  const visit = (current: Code): void => {
    found.push(current);
    for (const part of listParts(current)) if (part) visit(part);
  };
  if (code) visit(code);
  return found;
}

function listParts(code: Code): readonly (Code | undefined)[] {
  switch (code.kind) {
    case 'name':
    case 'this':
    case 'super':
    case 'null':
    case 'literal':
    case 'class-literal':
      return [];
    case 'field':
    case 'method-reference':
      return [code.object];
    case 'call':
      return [code.object, ...code.arguments];
    case 'index':
      return [code.object, code.index];
    case 'array':
    case 'template':
      return code.items;
    case 'object':
      return code.properties.map(({ value }) => value);
    case 'new':
      return code.arguments;
    case 'assignment':
      return [code.target, code.value];
    case 'unary':
      return [code.operand];
    case 'binary':
      return [code.left, code.right];
    case 'instanceof':
      return [code.value, code.binding];
    case 'conditional':
    case 'if':
      return [code.condition, code.whenTrue, code.whenFalse];
    case 'lambda':
      return [...code.parameters, code.body];
    case 'other':
      return code.parts;
    case 'block':
      return code.statements;
    case 'expression':
      return [code.expression];
    case 'loop':
      return [...code.initializers, code.condition, ...code.updates, code.body];
    case 'for-each':
      return [code.variable, code.iterable, code.body];
    case 'try':
      return [...code.resources, code.body, ...code.catches.flatMap((it) => [it.variable, it.body]), code.finalizer];
    case 'local':
      return code.parts ? [...code.parts.map(({ local }) => local), code.value] : [code.value];
    case 'cast':
    case 'await':
    case 'spread':
    case 'return':
    case 'throw':
    case 'break':
    case 'continue':
    case 'yield':
      return [code.value];
  }
}
