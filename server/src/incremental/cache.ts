// Dependency tracking: a cached result records what it read, and is dropped as soon as any of that changes.

const NO_RESULTS: Result[] = [];

/** The result that is being computed. Whatever is read meanwhile becomes its dependency. */
let running: Result | undefined;
/** Inside `withRollback`, the steps that undo what has happened so far. */
let undoLog: (() => void)[] | undefined;
/** Inside an attempt of `computeWithPauses`, the long computations that it asked for too early. */
let postponed: Dependency<Generator<void>>[] | undefined;

/**
 * Results by topic and key. A result may read `Inputs` and other results, of any cache.
 * A value that only has to last as long as some object needs no cache: keep it in a field of that object.
 */
export class Cache {
  private readonly topics = new Map<string, RevertibleMap<Result>>();

  /** `onInvalidate` gets the key of each result that is dropped. */
  constructor(private readonly onInvalidate?: (key: string) => void) {}

  /** `topic` is a constant that names one computation, and `key` holds its arguments. It must not ask for itself. */
  get<T>(topic: string, key: string, compute: () => T): T {
    const results = this.getResults(topic);
    let result = results.get(key);
    if (!result) (result = new Result(key, results, this.onInvalidate)).run(compute);
    if (result.state === 'running') throw new Error(`"${topic} ${key}" is defined in terms of itself`);
    result.track();
    if (result.state === 'threw') throw result.value;
    return result.value as T;
  }

  /** For a long computation, which can pause at each `yield`. */
  inSteps<T>(topic: string, key: string, compute: () => Generator<void, T>): SteppedResult<T> {
    const results = this.getResults(topic);
    const computeAhead = (): Generator<void> => this.computeAhead(results, key, compute);
    const get = (): T => {
      // A rollback would undo the edits that the result is needed for.
      if (!postponed || undoLog || results.get(key)) return this.get(topic, key, () => finish(compute()));
      const missing = new Dependency(computeAhead());
      missing.track();
      postponed.push(missing);
      throw new Error(`"${topic} ${key}" has yet to be computed`);
    };
    return { get, computeAhead };
  }

  private *computeAhead(
    results: RevertibleMap<Result>,
    key: string,
    compute: () => Generator<void, unknown>,
  ): Generator<void> {
    while (!results.get(key)) {
      const result = new Result(key, results, this.onInvalidate);
      const steps = compute();
      // In a pause, an input may change, or `get` may compute the same result.
      while (result.state === 'running' && !results.get(key)) {
        if (result.advance(steps)) return results.set(key, result);
        yield;
      }
      result.invalidate();
    }
  }

  private getResults(topic: string): RevertibleMap<Result> {
    let results = this.topics.get(topic);
    if (!results) this.topics.set(topic, (results = new RevertibleMap()));
    return results;
  }
}

export interface SteppedResult<T> {
  get(): T;
  /** Leaves the result for `get`, step by step. It starts again when something that it has read changes in a pause. */
  computeAhead(): Generator<void>;
}

/** Takes all steps without a pause. */
export function finish<T>(steps: Generator<void, T>): T {
  for (let step = steps.next(); ; step = steps.next()) if (step.done) return step.value;
}

/**
 * Gives what `ask` returns, and pauses inside each `SteppedResult` that it needs.
 * One that is missing ends the attempt with an error. All results that met the error are dropped before the next attempt.
 */
export function* computeWithPauses<T>(ask: () => T): Generator<void, T> {
  for (;;) {
    const missing: Dependency<Generator<void>>[] = (postponed = []);
    try {
      const answer = ask();
      if (missing.length === 0) return answer;
    } catch (error) {
      if (missing.length === 0) throw error;
    } finally {
      postponed = undefined;
    }
    for (const each of missing) each.invalidateDependents();
    yield;
    for (const { value: steps } of missing) yield* steps;
  }
}

/** Values from outside, such as the text of a file, by key. Each stays as it was read until it is refreshed. */
export class Inputs<T> {
  private readonly values = new RevertibleMap<Dependency<T>>();

  constructor(
    private readonly read: (key: string) => T,
    private readonly isSame: (before: T, after: T) => boolean = Object.is,
  ) {}

  get(key: string): T {
    let input = this.values.get(key);
    if (!input) this.values.set(key, (input = new Dependency(runAs(undefined, () => this.read(key)))));
    input.track();
    return input.value;
  }

  keys(): string[] {
    return this.values.keys();
  }

  /** Reads the value again, and invalidates its dependents if it differs. False when it is known to be the same. */
  refresh(key: string): boolean {
    const before = this.values.get(key);
    if (!before) return true;
    const value = runAs(undefined, () => this.read(key));
    if (this.isSame(before.value, value)) return false;
    this.values.set(key, new Dependency(value));
    before.invalidateDependents();
    return true;
  }

  /** For a value that is known to have changed. */
  invalidate(key: string): void {
    const before = this.values.get(key);
    if (!before) return;
    this.values.set(key, undefined);
    before.invalidateDependents();
  }

  /** Frees the value, unless a result depends on it. */
  release(key: string): void {
    if (!this.values.get(key)?.hasDependents) this.values.set(key, undefined);
  }
}

/** Lets `change` refresh inputs and ask for results, then restores every input and result without computing it again. */
export function withRollback<T>(change: () => T): T {
  const outer = undoLog;
  const own: (() => void)[] = (undoLog = []);
  try {
    return change();
  } finally {
    undoLog = undefined;
    for (const undo of own.reverse()) undo();
    undoLog = outer;
  }
}

export function isInRollbackScope(): boolean {
  return undoLog !== undefined;
}

function runAs<T>(result: Result | undefined, compute: () => T): T {
  const outer = running;
  running = result;
  try {
    return compute();
  } finally {
    running = outer;
  }
}

/**
 * A map whose changes `withRollback` undoes. Emptied keys are deleted in batches, because each edit
 * removes and adds the same few keys, and a `Map` slows down with every deletion of one key.
 */
class RevertibleMap<T extends object> {
  private readonly entries = new Map<string, T | undefined>();
  private emptiedCount = 0;

  get(key: string): T | undefined {
    return this.entries.get(key);
  }

  keys(): string[] {
    return [...this.entries].filter(([, entry]) => entry).map(([key]) => key);
  }

  set(key: string, entry: T | undefined): void {
    if (undoLog) {
      const before = this.entries.get(key);
      undoLog.push(() => this.set(key, before));
    }
    this.entries.set(key, entry);
    if (entry || ++this.emptiedCount * 2 < this.entries.size) return;
    for (const [each, value] of this.entries) if (!value) this.entries.delete(each);
    this.emptiedCount = 0;
  }
}

/** An input or a result. Its dependents are a list and not a set, because a large workspace has millions. */
class Dependency<T = unknown> {
  private dependents = NO_RESULTS;
  private lastDependent?: Result;
  private releasedCount = 0;

  constructor(public value: T) {}

  get hasDependents(): boolean {
    return this.dependents.length > this.releasedCount;
  }

  track(): void {
    if (!running || this.lastDependent === running) return;
    // Pushing onto an empty array reserves sixteen slots, and most never get a second dependent.
    if (this.dependents === NO_RESULTS) this.dependents = [running];
    else this.dependents.push(running);
    this.lastDependent = running;
    running.dependencies.push(this);
  }

  invalidateDependents(): void {
    const changed: Dependency[] = [this];
    for (const { dependents } of changed) {
      for (const result of dependents) if (result.invalidate()) changed.push(result);
    }
  }

  noteReleasedDependent(): void {
    if (++this.releasedCount * 2 <= this.dependents.length) return;
    this.dependents = this.dependents.filter(({ state }) => state !== 'released');
    this.releasedCount = 0;
  }
}

class Result extends Dependency {
  /** An invalid result keeps its value while a rollback may restore it. A released one is gone for good. */
  state: 'running' | 'returned' | 'threw' | 'invalid' | 'released' = 'running';
  readonly dependencies: Dependency[] = [];

  constructor(
    private readonly key: string,
    private readonly results: RevertibleMap<Result>,
    private readonly onInvalidate?: (key: string) => void,
  ) {
    super(undefined);
  }

  run(compute: () => unknown): void {
    undoLog?.push(() => this.release());
    this.results.set(this.key, this);
    try {
      this.value = runAs(this, compute);
      this.state = 'returned';
    } catch (error) {
      // An error is cached like a value, so that whoever catches it still depends on what caused it.
      this.value = error;
      this.state = 'threw';
    }
  }

  /** Takes one step, and tells whether it was the last. */
  advance(steps: Generator<void, unknown>): boolean {
    try {
      const { done, value } = runAs(this, () => steps.next());
      this.value = value;
      if (done) this.state = 'returned';
    } catch (error) {
      this.value = error;
      this.state = 'threw';
    }
    return this.state !== 'running';
  }

  /** False when it was invalid already. */
  invalidate(): boolean {
    const { state } = this;
    if (state === 'invalid' || state === 'released') return false;
    this.state = 'invalid';
    if (undoLog) undoLog.push(() => (this.state = state));
    else this.release();
    if (this.results.get(this.key) === this) this.results.set(this.key, undefined);
    this.onInvalidate?.(this.key);
    return true;
  }

  private release(): void {
    this.state = 'released';
    this.value = undefined;
    for (const dependency of this.dependencies.splice(0)) dependency.noteReleasedDependent();
  }
}
