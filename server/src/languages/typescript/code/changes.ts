import { containsOffset } from '../../../model/location';
import type { CallExpression, Expression, NameExpression } from '../declarations';
import type { FileCode, Variable } from './file-code';
import { getMethod, isAssignment } from './nodes';

const READING_METHODS =
  /^(log|debug|verbose|info|warn|error|find|count|exist|set\w*Parameter|setFindOptions|where|andWhere|orWhere)/;
/** Those of `Object`, `Reflect` and Lodash. */
const CHANGES_FIRST_ARGUMENT = /^(assign|defineProperty|set)$/;
const MAX_ALIASES = 3;

/** An assignment, `delete` or call that changes a variable, or what `path` leads to from it. */
export interface Change {
  readonly path: readonly Extract<Expression, { kind: 'member' | 'index' }>[];
  readonly syntax: Expression;
}

/** `use` is a variable's name, or `this.x`. */
export function findChange(use: Expression, code: FileCode): Change | undefined {
  return findDirectChange(use, code) ?? (isChangedThroughAlias(use, code) ? { path: [], syntax: use } : undefined);
}

/** Whether a change after the use still shows there, as in `const options = { relations }; relations.push('tags')`. */
export function reachesBack(change: Change, use: NameExpression, code: FileCode): boolean {
  const holder = code.findParent(use);
  return holder?.kind === 'object' && code.findParent(holder)?.kind === 'declare' && isMutation(change);
}

/** Whether a loop or a function may run both again while the variable lives, so that a later change shows at the use. */
export function comesAround(change: Change, use: NameExpression, { declaration }: Variable, code: FileCode): boolean {
  return (
    !containsOffset(change.syntax, use.start) &&
    code
      .listAncestors(use)
      .some(
        (node) =>
          /^(loop|for-each|function)$/.test(node.kind) &&
          containsOffset(node, change.syntax.start) &&
          !containsOffset(node, declaration.start),
      )
  );
}

/** The call that is handed the object or its relations, unless its name says that it only reads. */
export function findHandover(
  use: Expression,
  code: FileCode,
): (Change & { readonly syntax: CallExpression; readonly position: number }) | undefined {
  const path = listPath(use, code);
  const target = path.at(-1) ?? use;
  const call = code.findParent(target);
  if (call?.kind !== 'call' || call.callee === target) return undefined;
  const name = getMethod(call);
  const isOptions = target === use || (target.kind === 'member' && /^(relations|populate)$/.test(target.name));
  return isOptions && !READING_METHODS.test(name) && !/^(push|unshift)$/.test(name)
    ? { path, syntax: call, position: call.arguments.indexOf(target) }
    : undefined;
}

/** An assignment to the variable itself leaves the old object as it was. */
export function isMutation(change: Change | undefined): boolean {
  return change !== undefined && (change.path.length > 0 || change.syntax.kind !== 'binary');
}

/** As `tree` is by `let node = tree; node[key] = true`. */
function isChangedThroughAlias(use: Expression, code: FileCode, seen?: readonly Variable[]): boolean {
  const parent = code.findParent(listPath(use, code).at(-1) ?? use);
  const assigned = isAssignment(parent) && parent.left.kind === 'name' ? parent.left : undefined;
  const name = parent?.kind === 'declare' ? parent : assigned;
  const alias = name && code.findVariable(name);
  if (!alias || seen?.includes(alias) || seen?.length === MAX_ALIASES) return false;
  return alias.uses.some(
    (each) => isMutation(findDirectChange(each, code)) || isChangedThroughAlias(each, code, [...(seen ?? []), alias]),
  );
}

function listPath(use: Expression, code: FileCode): Change['path'] {
  const path: Change['path'][number][] = [];
  let parent = code.findParent(use);
  while ((parent?.kind === 'member' || parent?.kind === 'index') && parent.object === (path.at(-1) ?? use)) {
    path.push(parent);
    parent = code.findParent(parent);
  }
  return path;
}

function findDirectChange(use: Expression, code: FileCode): Change | undefined {
  const path = listPath(use, code);
  const target = path.at(-1) ?? use;
  const parent = code.findParent(target);
  const assignment = code.findAssignment(target);
  if (assignment) return { path, syntax: assignment };
  if (parent?.kind === 'unary' && parent.operator === 'delete') return { path: path.slice(0, -1), syntax: parent };
  if (parent?.kind === 'unary' && /^(\+\+|--)$/.test(parent.operator))
    return { path, syntax: { ...parent, kind: 'binary', left: target, right: target } };
  if (parent?.kind !== 'call') return undefined;
  const name = getMethod(parent);
  if (parent.callee === target)
    return /^(push|unshift|splice|pop|shift)$/.test(name) ? { path: path.slice(0, -1), syntax: parent } : undefined;
  if (CHANGES_FIRST_ARGUMENT.test(name))
    return parent.arguments[0] === target && parent.arguments.length > 1 ? { path, syntax: parent } : undefined;
  // A call whose result nobody wants is there for its effect, which may be on this object.
  return code.findParent(parent)?.kind === 'evaluate' ? findHandover(use, code) : undefined;
}
