import type { FunctionCode } from '../languages/bodies/program';

/** Code that may not run when the code around it does. */
export interface Branch {
  /** The function that has the condition or the loop. */
  readonly function?: FunctionCode;
  readonly parent?: Branch;
  /** Branches of one choice, such as an `if` and its `else`, exclude each other. */
  readonly choice?: object;
  /** Whether it ends in a `return` or `throw`. */
  exits: boolean;
  /** The time from which code runs again after that exit, as it does in the caller after a `return`. */
  resumesAt?: number;
  /** Whether it leaves the loop around it, which a `continue` and the `return` of a callback do not. */
  endsLoop?: boolean;
  /** After that time, a test of the id lets only one of the rows through that `row` stands for. */
  onlyRow?: { readonly row: object; readonly from: number };
}

export interface ExecutionPoint {
  readonly branch: Branch;
  readonly order: number;
}

/** Whether `later` can follow `earlier` in one call of the method. */
export function canFollow(earlier: ExecutionPoint, later: ExecutionPoint): boolean {
  const around = listPath(later.branch);
  const isCutOff = (branch: Branch): boolean =>
    !around.includes(branch) &&
    ((branch.exits && later.order <= (branch.resumesAt ?? Infinity)) ||
      around.some(({ choice }) => choice && choice === branch.choice));
  return earlier.order < later.order && !listPath(earlier.branch).some(isCutOff);
}

/** Whether `later` is never reached without `earlier`. */
export function alwaysPrecedes(earlier: ExecutionPoint, later: ExecutionPoint): boolean {
  return earlier.order < later.order && isWithin(later.branch, earlier.branch);
}

/** Whether `inner` is `outer`, or runs only when that does. */
export function isWithin(inner: Branch | undefined, outer: Branch): boolean {
  return inner !== undefined && (inner === outer || isWithin(inner.parent, outer));
}

function listPath(branch: Branch): Branch[] {
  return branch.parent ? [branch, ...listPath(branch.parent)] : [branch];
}
