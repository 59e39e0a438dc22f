import { locate } from '../model/location';
import type { Location } from '../model/location';
import type { Expression, PlacedStatement, Statement, WrittenType } from '../languages/bodies/body';
import type { FunctionCode, Scope } from '../languages/bodies/program';
import { isWithin } from './branches';
import type { Branch } from './branches';
import type { CallPlace, LoopTraits, Repetition, Site, Trace } from './events';
import { Frame } from './frame';
import type { Variable } from './frame';
import { Heap } from './heap';
import type { OrmModel } from './orm-model';
import { UNSEEN } from './values';
import type { Callback, Instance, Value } from './values';

const MAX_ESCAPE_DEPTH = 5;

/** Ends a trace that would take too long. */
export class TooComplex extends Error {}

/** The code to which events are attributed now. */
interface Place {
  readonly frame: Frame;
  readonly calls: readonly CallPlace[];
  expression?: Expression;
  statement?: Statement;
  isInBlock: boolean;
}

/** Keeps where a trace is: its frame, branch, loops and place. */
export abstract class Runner {
  abstract readonly model: OrmModel;
  readonly heap: Heap = new Heap(this);
  readonly trace: Trace;
  loops: readonly Repetition[] = [];
  isLogging = false;
  isReturning = false;
  protected branch: Branch = { exits: false };
  protected frame: Frame;
  protected readonly top: Frame;
  protected place: Place;
  protected caught: readonly string[] = [];
  /** What each variable from outside the running branch held before the branch assigned it. */
  private assigned = new Map<Variable, Value>();
  protected steps = 0;
  private escapeDepth = 0;

  constructor(
    code: FunctionCode,
    self: Value | undefined,
    private readonly maxSteps: number,
  ) {
    this.top = this.frame = new Frame(code, self, true, this.branch);
    this.place = createPlace(this.top, []);
    this.trace = {
      function: code,
      parameters: [],
      queries: [],
      uses: [],
      links: [],
      unlinks: [],
      replacements: [],
      edits: [],
      saves: [],
      writes: [],
      results: [],
      isCutShort: false,
    };
  }

  get scope(): FunctionCode {
    return this.frame.code;
  }

  get isInEntity(): boolean {
    return !this.frame.isPlaced && this.frame.self?.kind === 'instance';
  }

  abstract createValue(type: WrittenType | undefined, scope: Scope): Value;

  here(): Site {
    const { branch, loops, caught } = this;
    const { frame, calls, expression } = this.place;
    return {
      branch,
      order: this.step(),
      location: this.getLocation(),
      function: frame.code,
      calls,
      expression,
      statement: this.findStatement(),
      variables: frame.listNames(),
      loops,
      caught,
    };
  }

  escape(value: Value): void {
    this.heap.escape(value);
  }

  /** Its caller is unknown, so it runs here once, to see what it does with the variables around it. */
  runEscaped(callback: Callback): void {
    // A factory may hand out a callback that calls the factory again.
    if (this.escapeDepth >= MAX_ESCAPE_DEPTH) return;
    const run = (): void => {
      this.escapeDepth++;
      this.heap.escape(this.inBranch(() => callback.run([])));
      this.escapeDepth--;
    };
    if (this.model.runDetached) this.model.runDetached(run);
    else run();
  }

  /** Afterwards, a variable that the branch changed holds either value. */
  inBranch<T>(run: () => T, choice?: object): T {
    const { branch: parent, assigned: outer } = this;
    this.branch = { function: this.scope, parent, choice, exits: false };
    const assigned = (this.assigned = new Map<Variable, Value>());
    const result = this.frame.inScope(run);
    this.branch = parent;
    this.assigned = outer;
    for (const [variable, before] of assigned) {
      const after = variable.value;
      variable.value = before;
      this.assign(variable, this.heap.merge(before, after));
    }
    return result;
  }

  inLoop<T>(rows: readonly Instance[], run: () => T, traits: LoopTraits = {}): T {
    const { isCallback = true, isEmpty = false, isSearch = false } = traits;
    const { loops } = this;
    const result = this.inBranch(() => {
      const depth = this.place.calls.length;
      this.loops = [...loops, { rows: [...rows], branch: this.branch, isCallback, isEmpty, isSearch, depth }];
      return run();
    });
    this.loops = loops;
    return result;
  }

  /** Whether the running branch has put something that may be an entity into a variable from outside it. */
  protected hasCarriedValue(): boolean {
    return [...this.assigned.keys()].some(
      ({ branch, value }) => value.kind !== 'plain' && !isWithin(branch, this.branch),
    );
  }

  protected step(): number {
    if (++this.steps > this.maxSteps) throw new TooComplex();
    return this.steps;
  }

  protected assign(variable: Variable, value: Value): void {
    if (variable.branch !== this.branch && !this.assigned.has(variable)) this.assigned.set(variable, variable.value);
    variable.value = value === UNSEEN ? this.createValue(variable.type, this.scope) : value;
    if (value.kind === 'instance' && this.frame.isPlaced)
      value.naming ??= { name: variable.name, order: this.step(), scope: this.scope, statement: this.findStatement() };
  }

  /** Makes `expression` the place of what happens meanwhile. */
  protected at<T>(expression: Expression, run: () => T): T {
    if (!this.frame.isPlaced) return run();
    const { place } = this;
    const outer = place.expression;
    place.expression = expression;
    const result = run();
    place.expression = outer;
    return result;
  }

  /** Runs the body of a function or a lambda. */
  protected inFrame<T>(frame: Frame, run: () => T): T {
    const { frame: caller, place, isReturning } = this;
    const isCall = frame.code !== place.frame.code;
    if (frame.isPlaced)
      this.place = createPlace(frame, isCall ? [...place.calls, this.locateCall(frame.code)] : place.calls);
    this.frame = frame;
    this.isReturning &&= frame.code !== caller.code;
    const result = run();
    this.resume(frame.returned);
    this.frame = caller;
    this.place = place;
    this.isReturning = isReturning;
    return result;
  }

  /** The jumps out of these branches lead here. */
  protected resume(branches: readonly Branch[]): void {
    for (const branch of branches) branch.resumesAt = this.steps;
  }

  private findStatement(): PlacedStatement | undefined {
    const { statement, isInBlock } = this.place;
    return statement && { ...statement, isInBlock };
  }

  private locateCall({ name, location, owner }: FunctionCode): CallPlace {
    const { file, start, end } = this.getLocation();
    return { file, start, end, callee: { name, location, owner: owner && { id: owner.id, name: owner.name } } };
  }

  private getLocation(): Location {
    const { frame, expression, statement } = this.place;
    return locate(frame.code.file, expression ?? statement ?? frame.code.location);
  }
}

function createPlace(frame: Frame, calls: readonly CallPlace[]): Place {
  return { frame, calls, expression: undefined, statement: undefined, isInBlock: false };
}
