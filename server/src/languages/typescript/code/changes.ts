import type { Expression, NameExpression } from '../declarations';
import type { FileCode } from './file-code';
import { isAssignment } from './nodes';

const READING_METHODS = /^(log|debug|verbose|info|warn|error|find|count|exist|set|where|andWhere|orWhere)/;

/** An assignment, `delete` or call that changes a variable, or what `path` leads to from it. */
export interface Change {
  readonly path: readonly Extract<Expression, { kind: 'member' | 'index' }>[];
  readonly syntax: Expression;
}

export function findChange(use: NameExpression, code: FileCode): Change | undefined {
  return findDirectChange(use, code) ?? (isChangedThroughAlias(use, code) ? { path: [], syntax: use } : undefined);
}

/** As `tree` is by `let node = tree; node[key] = true`. */
function isChangedThroughAlias(use: NameExpression, code: FileCode): boolean {
  const parent = code.findParent(use);
  const assigned = isAssignment(parent) && parent.left.kind === 'name' ? parent.left : undefined;
  const alias = parent?.kind === 'declare' ? parent : assigned;
  const uses = (alias && code.findVariable(alias)?.uses) ?? [];
  return uses.some((each) => {
    const change = findDirectChange(each, code);
    return change !== undefined && (change.path.length > 0 || change.syntax.kind !== 'binary');
  });
}

function findDirectChange(use: NameExpression, code: FileCode): Change | undefined {
  const path: Change['path'][number][] = [];
  let target: Expression = use;
  let parent = code.findParent(use);
  while ((parent?.kind === 'member' || parent?.kind === 'index') && parent.object === target) {
    path.push(parent);
    target = parent;
    parent = code.findParent(parent);
  }
  const assignment = code.findAssignment(target);
  if (assignment) return { path, syntax: assignment };
  if (parent?.kind === 'unary' && parent.operator === 'delete') return { path: path.slice(0, -1), syntax: parent };
  if (parent?.kind === 'unary' && /^(\+\+|--)$/.test(parent.operator))
    return { path, syntax: { ...parent, kind: 'binary', left: target, right: target } };
  if (parent?.kind !== 'call') return undefined;
  const name = parent.callee.kind === 'member' || parent.callee.kind === 'name' ? parent.callee.name : '';
  if (parent.callee === target)
    return /^(push|unshift|splice|pop|shift)$/.test(name) ? { path: path.slice(0, -1), syntax: parent } : undefined;
  if (name === 'assign') return parent.arguments[0] === target ? { path, syntax: parent } : undefined;
  // A call whose result nobody wants is there for its effect, which may be on this object.
  const mayChange =
    code.findParent(parent)?.kind === 'evaluate' &&
    path.length === 0 &&
    !READING_METHODS.test(name) &&
    !/^(push|unshift)$/.test(name);
  return mayChange ? { path, syntax: parent } : undefined;
}
