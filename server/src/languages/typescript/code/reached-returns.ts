import type { Expression, FunctionExpression } from '../declarations';
import type { FileCode } from './file-code';

type Decide = (condition: Expression) => boolean | undefined;

/** What the function may return, without the values that the conditions around them rule out. */
export function listReachedReturns(callee: FunctionExpression, code: FileCode, decide: Decide): Expression[] {
  const returned = code.listReturned(callee);
  if (returned.length < 2) return returned;
  const reached: Expression[] = [];
  for (const value of returned) {
    const ancestors = code.listAncestors(value);
    const verdicts = ancestors.slice(0, ancestors.indexOf(callee)).map((node) => {
      if (node.kind !== 'if') return node.kind === 'return' || node.kind === 'block' || undefined;
      const truth = decide(node.condition);
      return truth === undefined ? undefined : truth === node.whenTrue.some((each) => ancestors.includes(each));
    });
    if (!verdicts.includes(false)) reached.push(value);
    if (verdicts.every(Boolean)) break;
  }
  return reached;
}
