// A wrapper is a function of the project that passes its caller's options on to the ORM.
import type { FilePath } from '../../../model/location';
import type { QueryName } from '../../../model/query-site';
import type { EnteredCall } from '../../../languages/typescript/code/argument-reader';
import type { CallExpression, Expression } from '../../../languages/typescript/declarations';
import { isSpecFile } from '../../../languages/typescript/typescript-language';

/** The names that a call of a wrapper gives. A test may have replaced the ORM behind it, so none is refused there. */
export function listGivenNames(names: readonly QueryName[], file: FilePath): readonly QueryName[] {
  return isSpecFile(file) ? names.map((name) => ({ ...name, refusal: undefined })) : names;
}

/** The calls in the function, those in its callbacks included. */
export function listCallsInside({ callee, frame }: EnteredCall): CallExpression[] {
  return frame.code.calls.filter(({ start, end }) => start >= callee.start && end <= callee.end);
}

/** Whether the function returns what the call gives, or else nothing. */
export function returnsResultOf(call: CallExpression, { callee, frame: { code } }: EnteredCall): boolean {
  const listSources = (value: Expression, depth: number): Expression[] => {
    if (value.kind === 'literal' || (value.kind === 'array' && value.items.length === 0)) return [];
    if (depth > 8) return [value];
    const follow = (parts: readonly (Expression | undefined)[]): Expression[] =>
      parts.flatMap((part) => (part ? listSources(part, depth + 1) : []));
    if (value.kind === 'binary' && /^(\?\?|\|\|)$/.test(value.operator)) return follow([value.left, value.right]);
    if (value.kind === 'conditional') return follow([value.whenTrue, value.whenFalse]);
    const variable = value.kind === 'name' ? code.findVariable(value) : undefined;
    if (!variable || !('kind' in variable.declaration)) return [value];
    return follow([variable.declaration.value, ...variable.uses.map((use) => code.findAssignment(use)?.right)]);
  };
  const sources = code.listReturned(callee).flatMap((value) => listSources(value, 0));
  return sources.length > 0 && sources.every((source) => source === call);
}
