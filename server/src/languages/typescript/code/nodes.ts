import type { BodyStatement, CallExpression, ClassMember, DecoratorSyntax, Expression } from '../declarations';

/** What a file's code consists of. The `kind` tells them apart. */
export type CodeNode = Expression | BodyStatement | ClassMember;

type Children = readonly (CodeNode | undefined)[];

const NO_CHILDREN: Children = [];

/** In the order of the source. */
export function listChildren(node: CodeNode): Children {
  switch (node.kind) {
    case 'member':
      return [node.object];
    case 'index':
      return [node.object, node.index];
    case 'array':
      return node.items;
    case 'object':
      return node.entries.flatMap(({ key, value }) => (key?.kind === 'literal' ? [value] : [key, value]));
    case 'spread':
    case 'unary':
      return [node.operand];
    case 'call':
      return [node.callee, ...node.arguments];
    case 'function':
      return [...node.parameters.map((parameter) => parameter.default), ...node.body];
    case 'class':
      return [...listDecorators(node.declaration), node.declaration.superclass, ...node.declaration.members];
    case 'enum':
      return node.members.map(({ value }) => value);
    case 'binary':
      return [node.left, node.right];
    case 'conditional':
      return [node.condition, node.whenTrue, node.whenFalse];
    case 'unreadable':
      return ('parts' in node && node.parts) || NO_CHILDREN;
    case 'declare':
    case 'return':
    case 'evaluate':
    case 'throw':
      return [node.value];
    case 'if':
      return [node.condition, ...node.whenTrue, ...node.whenFalse];
    case 'block':
      return node.body;
    case 'loop':
      return [...node.initializers, node.condition, node.update, ...node.body];
    case 'for-each':
      return [node.variable, node.iterable, ...node.body];
    case 'try':
      return [...node.body, ...(node.handler ?? []), ...node.finalizer];
    case 'switch':
      return [node.subject, ...node.cases.flatMap(({ test, body }) => [test, ...body])];
    default:
      return isClassMember(node) ? [...listDecorators(node), node.initializer, node.code] : NO_CHILDREN;
  }
}

export function isClassMember(node: CodeNode): node is ClassMember {
  return 'modifiers' in node;
}

export function isAssignment(node: CodeNode | undefined): node is Extract<Expression, { kind: 'binary' }> {
  return node?.kind === 'binary' && /^(\?\?|\|\||&&|\*\*|[-+*/%|&^])?=$/.test(node.operator);
}

export function getMethod({ callee }: CallExpression): string {
  return callee.kind === 'member' || callee.kind === 'name' ? callee.name : '';
}

function listDecorators({ decorators }: { readonly decorators: readonly DecoratorSyntax[] }): Expression[] {
  return decorators.map(({ expression }) => expression);
}
