import type { Entity } from '../model/entity';
import type { FunctionCode } from '../languages/bodies/program';
import { createOfClass } from './declared-types';
import type { Trace } from './events';
import { Interpreter } from './interpreter';
import type { FlowContext } from './orm-model';
import { TooComplex } from './runner';
import type { Value } from './values';

export interface FileTraces<E extends Entity = Entity> {
  readonly traces: readonly Trace<E>[];
  /** The functions for which the budget ran out. */
  readonly skipped: readonly FunctionCode[];
}

/** What is not `given` gets a value from its declared type. Undefined when the budget runs out. */
export function traceFunction<E extends Entity = Entity>(
  code: FunctionCode,
  context: FlowContext,
  given: { readonly self?: Value; readonly values?: readonly Value[] } = {},
): Trace<E> | undefined {
  const self = given.self ?? (code.owner && !code.isStatic ? createOfClass(code.owner, 'given', context) : undefined);
  const interpreter = new Interpreter(code, self, context);
  try {
    interpreter.runTraced(given.values ?? []);
  } catch (error) {
    // A RangeError is a stack overflow, on recursion that no limit here foresaw.
    if (error instanceof TooComplex || error instanceof RangeError) return undefined;
    throw error;
  }
  // Every entity in it came from the context's mappings.
  return interpreter.trace as Trace<E>;
}
