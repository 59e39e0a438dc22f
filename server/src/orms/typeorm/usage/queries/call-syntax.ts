import type { Span } from '../../../../model/location';
import type { FileCode } from '../../../../languages/typescript/code/file-code';
import type { Expression } from '../../../../languages/typescript/declarations';
import { getMethod } from '../../../../languages/typescript/code/nodes';

export const BUILDER_ORIGIN = /^(createQueryBuilder|subQuery)$/;
export const READING_NAME = /^(get|find|load|fetch|list)/;
const OPTION_KEY = /^(relations|where|select|order)$/;

export function contains(outer: Span, inner: Span): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

/** What stands before the first call of a chain. */
export function findChainStart(expression: Expression): Expression {
  return expression.kind === 'call' && expression.callee.kind === 'member'
    ? findChainStart(expression.callee.object)
    : expression;
}

/** Whether the chain goes on with a builder that was made before. */
export function startsAtVariable(expression: Expression): boolean {
  if (expression.kind !== 'call') return expression.kind === 'name' && expression.name !== 'this';
  return (
    !BUILDER_ORIGIN.test(getMethod(expression)) &&
    expression.callee.kind === 'member' &&
    startsAtVariable(expression.callee.object)
  );
}

/** Following every call of every function would read the whole project, so only those with such an argument are followed. */
export function mayBeOptions(argument: Expression, method: string, code: FileCode): boolean {
  if (argument.kind === 'conditional')
    return [argument.whenTrue, argument.whenFalse].some((each) => mayBeOptions(each, method, code));
  if ((argument.kind === 'name' || argument.kind === 'member') && /option|relation|where/i.test(argument.name))
    return true;
  const declaration = argument.kind === 'name' ? code.findVariable(argument)?.declaration : undefined;
  const literal = declaration && 'kind' in declaration ? declaration.value : argument;
  if (literal && READING_NAME.test(method) && mayBeRelations(literal)) return true;
  if (literal?.kind !== 'object') return false;
  return literal.entries.some(({ key, value }) =>
    key
      ? key.kind === 'literal' && OPTION_KEY.test(`${key.value}`)
      : value.kind === 'name' && /option/i.test(value.name),
  );
}

/** `['author']` or `{ author: true }`. */
function mayBeRelations(syntax: Expression): boolean {
  if (syntax.kind === 'array')
    return syntax.items.some((item) => item.kind === 'literal' && typeof item.value === 'string');
  const isLeaf = (value: Expression): boolean => value.kind === 'literal' && value.value === true;
  return syntax.kind === 'object' && syntax.entries.some(({ value }) => isLeaf(value) || mayBeRelations(value));
}
