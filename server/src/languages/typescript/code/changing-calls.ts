// Whether a call whose result is used also changes the object that it is given.
import type { Expression } from '../declarations';
import { findChange, findHandover, isMutation } from './changes';
import type { Change } from './changes';
import type { FileCode } from './file-code';
import type { TypeInference } from './type-inference';

const MAX_CALL_DEPTH = 3;
/** The language's own functions have no module. */
const READING_MODULE = /^$|^typeorm\b|^@mikro-orm\//;

export function findChangeByCall(use: Expression, code: FileCode, types: TypeInference): Change | undefined {
  // Many queries share a constant or a property, so nobody means unknown code to change it.
  const variable = use.kind === 'name' ? code.findVariable(use) : undefined;
  const isShared = !variable || code.findTopLevel(variable.declaration.name) === variable;
  const mayChange = (given: Expression, home: FileCode, depth: number): boolean => {
    const handover = findHandover(given, home);
    if (!handover) return false;
    const callee = types.getType(handover.syntax.callee, home);
    if (callee.kind === 'export') return !isShared && !READING_MODULE.test(callee.module);
    if (callee.kind !== 'function' || depth === MAX_CALL_DEPTH)
      return !isShared && !types.findExternalCall(handover.syntax, home);
    const parameter = callee.syntax.parameters.filter(({ name }) => name !== 'this')[handover.position];
    const uses = (parameter && callee.code.findVariable(parameter)?.uses) ?? [];
    return uses.some((each) => isMutation(findChange(each, callee.code)) || mayChange(each, callee.code, depth + 1));
  };
  return mayChange(use, code, 0) ? findHandover(use, code) : undefined;
}
