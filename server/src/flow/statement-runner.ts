import type {
  Code,
  Expression,
  ForEach,
  If,
  Local,
  Loop,
  Other,
  Statement,
  Try,
  WrittenType,
} from '../languages/bodies/body';
import { Runner } from './runner';
import { createItems, createObject, NULL, UNSEEN } from './values';
import type { Instance, Value } from './values';

const STATEMENT_KINDS: ReadonlySet<string> = new Set(
  'block local if loop for-each try expression return throw break continue yield'.split(' '),
);

/** Runs every branch of a function once, and a loop again if it leaves a value for its next round, on values that stand for objects. */
export abstract class StatementRunner extends Runner {
  /** Whether a loop around this code is past its first round. */
  private isRepeating = false;

  abstract evaluate(expression: Expression): Value;
  abstract listContents(value: Value): Value[];
  abstract readField(object: Value, name: string): Value;
  abstract test(value: Value): void;
  /** The names of the components of a Java record, in order. */
  protected abstract listComponents(value: Value, type: WrittenType, count: number): readonly string[] | undefined;

  /** Runs the body of the current frame. What it may return is then in the frame's `results`. */
  protected runBody(parameters: readonly Local[], values: readonly Value[], body: Code): void {
    for (const [index, parameter] of parameters.entries()) this.declare(parameter, values[index] ?? UNSEEN);
    if (isExpression(body)) this.executeReturn(body);
    else this.execute(body);
  }

  protected declare({ name, type, parts }: Local, value: Value): void {
    const variable = { name, type, value, branch: this.branch };
    this.frame.declare(variable);
    this.assign(variable, value);
    if (!parts) return;
    const components = type && this.listComponents(value, type, parts.length);
    for (const { key, local } of parts) {
      const place: Expression = { kind: 'name', name: local.name, start: local.start, end: local.end };
      const part = this.at(place, () =>
        this.takePart(variable.value, (typeof key === 'number' && components?.[key]) || key),
      );
      if (local.value) this.at(place, () => this.test(part));
      this.declare(local, part);
    }
  }

  protected runOther({ parts, isSwitch }: Other): Value {
    if (isSwitch) return this.runSwitch(parts);
    this.runParts(parts);
    return UNSEEN;
  }

  private runSwitch([subject, ...arms]: readonly Code[]): Value {
    const { frame } = this;
    const { isInSwitch, switch: outer } = frame;
    const tested = subject ? this.runCode(subject) : UNSEEN;
    const running = (frame.switch = { exits: [], results: [] });
    const runArm = (arm: Code): void => {
      for (const part of arm.kind === 'other' ? arm.parts : []) {
        if (part.kind === 'local' && part.isCaseLabel) this.declare(part, tested);
        else if (part.kind === 'other') this.runOther(part);
        else this.runCode(part);
      }
    };
    frame.isInSwitch = true;
    for (const arm of arms) this.inBranch(() => runArm(arm), running);
    this.resume(running.exits);
    frame.isInSwitch = isInSwitch;
    frame.switch = outer;
    return this.heap.mergeAll(running.results);
  }

  /** Runs code whose order and conditions are not known, as that of an anonymous class. */
  private runParts(parts: readonly Code[]): void {
    const { frame } = this;
    const { isInSwitch } = frame;
    const choice = {};
    frame.isInSwitch = true;
    for (const part of parts) {
      if (part.kind === 'local') this.execute(part);
      else this.heap.escape(this.inBranch(() => this.runCode(part), choice));
    }
    frame.isInSwitch = isInSwitch;
  }

  /** Runs code that runs only when the condition has that `truth`. */
  protected inArm<T>(condition: Value, truth: boolean, run: () => T, choice?: object): T {
    return this.inBranch(() => {
      if (condition.kind === 'plain' && condition.picks?.when === truth) this.narrowToRow(condition.picks.row);
      return run();
    }, choice);
  }

  private narrowToRow(row: Instance): void {
    this.branch.onlyRow = { row, from: this.steps };
  }

  private takePart(value: Value, key: string | number | undefined): Value {
    if (typeof key === 'string') return this.readField(value, key);
    if (value.kind === 'items' && key === undefined) return createItems(this.listContents(value), value.rows);
    if (value.kind === 'items' && key !== undefined) {
      const contents = this.listContents(value);
      // A tuple has an element for each position, and a result has one for all of them.
      return contents[value.rows.length === 0 ? key : 0] ?? UNSEEN;
    }
    return value.kind === 'unknown' ? UNSEEN : { ...createObject(undefined, false), hasEscaped: true };
  }

  private runCode(code: Code): Value {
    if (isExpression(code)) return this.evaluate(code);
    this.execute(code);
    return NULL;
  }

  private execute(statement: Statement, isInBlock = false): void {
    this.step();
    const { place } = this;
    const { statement: outer, isInBlock: isOuterInBlock } = place;
    if (this.frame.isPlaced) {
      place.statement = statement;
      place.isInBlock = isInBlock;
    }
    this.executeKind(statement);
    place.statement = outer;
    place.isInBlock = isOuterInBlock;
  }

  private executeKind(statement: Statement): void {
    switch (statement.kind) {
      case 'block':
        return this.frame.inScope(() => statement.statements.forEach((each) => this.execute(each, true)));
      case 'local':
        return this.declare(statement, statement.value ? this.evaluate(statement.value) : NULL);
      case 'expression':
        this.evaluate(statement.expression);
        return;
      case 'if':
        return this.executeIf(statement);
      case 'loop':
        return this.executeLoop(statement);
      case 'for-each':
        return this.executeForEach(statement);
      case 'try':
        return this.frame.inScope(() => this.executeTry(statement));
      case 'other':
        return void this.runOther(statement);
      case 'yield':
        this.frame.switch?.results.push(statement.value ? this.evaluate(statement.value) : NULL);
        return this.leave('yield');
      case 'return':
        return this.executeReturn(statement.value);
      default: {
        const { kind, value } = statement;
        // The constructor of an error is not worth following.
        const parts = kind === 'throw' && value?.kind === 'new' ? value.arguments : [value];
        for (const part of parts) if (part) this.heap.escape(this.evaluate(part));
        this.leave(kind);
      }
    }
  }

  private executeIf(statement: If): void {
    const condition = this.evaluate(statement.condition);
    this.at(statement.condition, () => this.test(condition));
    if (condition.kind === 'plain' && condition.truth !== undefined) {
      const taken = condition.truth ? statement.whenTrue : statement.whenFalse;
      return taken && this.execute(taken);
    }
    const runArm = (arm: Statement | undefined, truth: boolean): boolean =>
      arm !== undefined && this.inArm(condition, truth, () => (this.execute(arm), this.branch.exits), statement);
    const exits = runArm(statement.whenTrue, true);
    runArm(statement.whenFalse, false);
    // All other rows have left, as after `if (row.id != id) continue`.
    if (exits && condition.kind === 'plain' && condition.picks?.when === false) this.narrowToRow(condition.picks.row);
  }

  private executeLoop({ initializers, condition, body, updates }: Loop): void {
    const round = condition ? [condition, body, ...updates] : [body, ...updates];
    // The second round sees what the first left in the variables.
    this.runLoop([], () => {
      for (const code of [...initializers, ...round]) this.runCode(code);
      if (this.needsSecondRound()) this.repeat(() => round.forEach((code) => this.runCode(code)));
    });
  }

  private executeForEach({ iterable: source, variable, body }: ForEach): void {
    const iterable = this.evaluate(source);
    const contents = this.at(source, () => this.listContents(iterable));
    const [first = UNSEEN, ...others] = contents;
    if (iterable.kind !== 'items') this.heap.escape(iterable);
    const runRound = (element: Value): void => {
      this.declare(variable, element);
      this.execute(body);
    };
    const runRounds = (): void => {
      runRound(first);
      // Each entity needs its own round, but one round stands for all plain values.
      const entities = others.filter((element) => element.kind !== 'plain' && element !== UNSEEN);
      const rest = entities.length > 0 || !this.needsSecondRound() ? entities : [UNSEEN];
      this.repeat(() => rest.forEach(runRound));
    };
    this.runLoop(iterable.kind === 'items' ? iterable.rows : [], runRounds, contents.length === 0);
  }

  private runLoop(rows: readonly Instance[], runRounds: () => void, isEmpty = false): void {
    const { frame } = this;
    const { isInSwitch } = frame;
    frame.isInSwitch = false;
    frame.loops.push([]);
    this.inLoop(rows, runRounds, { isCallback: false, isEmpty });
    this.resume(frame.loops.pop() ?? []);
    frame.isInSwitch = isInSwitch;
  }

  private needsSecondRound(): boolean {
    return !this.isRepeating && this.hasCarriedValue();
  }

  /** The loops inside a later round run once, or the work would double with each level of nesting. */
  private repeat(runRounds: () => void): void {
    const { isRepeating } = this;
    this.isRepeating = true;
    runRounds();
    this.isRepeating = isRepeating;
  }

  private executeTry({ resources, body, catches, finalizer }: Try): void {
    const opened = resources.map((resource) => {
      const value = this.runCode(resource);
      return resource.kind === 'local' ? this.frame.findVariable(resource.name)?.value : value;
    });
    const { caught } = this;
    const names = catches.flatMap(({ types }) => (types.length > 0 ? types.map(({ name }) => name) : ''));
    this.caught = [...caught, ...names];
    this.execute(body);
    this.caught = caught;
    for (const resource of opened) if (resource) this.model.close?.(resource);
    for (const handler of catches) {
      this.inBranch(() => {
        this.declare(handler.variable, UNSEEN);
        this.execute(handler.body);
      });
    }
    if (finalizer) this.execute(finalizer);
  }

  private executeReturn(expression: Expression | undefined): void {
    const { frame, isReturning } = this;
    this.isReturning ||= frame === this.top;
    if (expression) {
      const value = this.evaluate(expression);
      frame.results.push(value);
      if (frame === this.top) this.trace.results.push({ value, site: this.at(expression, () => this.here()) });
    }
    this.isReturning = isReturning;
    this.leave('return');
  }

  private leave(jump: 'return' | 'throw' | 'break' | 'continue' | 'yield'): void {
    const { branch, frame } = this;
    if (branch === frame.branch) return;
    branch.exits = true;
    if (jump === 'return') frame.returned.push(branch);
    if (jump === 'break' || jump === 'continue') frame.loops.at(-1)?.push(branch);
    if (jump === 'yield' || (jump === 'break' && frame.isInSwitch)) frame.switch?.exits.push(branch);
    const isOutOfLoop = jump === 'return' || (jump === 'break' && !frame.isInSwitch);
    if (jump === 'throw' || (isOutOfLoop && frame.loops.length > 0)) branch.endsLoop = true;
  }
}

function isExpression(code: Code): code is Expression {
  return !STATEMENT_KINDS.has(code.kind);
}
