import type { Expression } from '../languages/bodies/body';
import type { FieldCode, Program } from '../languages/bodies/program';
import type { LoopTraits, Repetition } from './events';
import type { Heap } from './heap';
import type { Execution, FlowContext, OrmModel } from './orm-model';
import type { Instance, Value } from './values';

/** What the parts of the analysis need from the interpreter, beyond what an ORM gets. */
export interface Machine extends Execution {
  readonly program: Program;
  readonly mappings: FlowContext['mappings'];
  readonly model: OrmModel;
  readonly heap: Heap;
  /** The loops around the running code, outermost first. */
  readonly loops: readonly Repetition[];
  /** Whether the traced function is working out its result. */
  readonly isReturning: boolean;
  /** Whether a method of an entity is running, other than the traced one. */
  readonly isInEntity: boolean;
  /** Whether what is read now is read for a logger. */
  isLogging: boolean;
  /** Runs code that may not run. Branches of one `choice` exclude each other. */
  inBranch<T>(run: () => T, choice?: object): T;
  /** Runs code that runs once for each of the rows. */
  inLoop<T>(rows: readonly Instance[], run: () => T, traits?: LoopTraits): T;
  /** A static field, or a variable of a module. */
  readShared(field: FieldCode): Value;
  evaluateInitializer(field: FieldCode, initializer: Expression, self: Value | undefined): Value;
  /** Notes that the value is a condition. */
  test(value: Value): void;
}
