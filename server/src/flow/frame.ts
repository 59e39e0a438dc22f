import type { WrittenType } from '../languages/bodies/body';
import type { FunctionCode } from '../languages/bodies/program';
import type { Branch } from './branches';
import type { Value } from './values';

export interface Variable {
  readonly name: string;
  readonly type?: WrittenType;
  /** The branch in which it was declared. */
  readonly branch: Branch;
  value: Value;
}

/** The variables of one running function or lambda. */
export class Frame {
  /** All that it may return. */
  readonly results: Value[] = [];
  /** The branches that a jump has left, for as long as it is not known where the code goes on. */
  readonly returned: Branch[] = [];
  /** Those that a `break` or `continue` has left, for each loop that is running. */
  readonly loops: Branch[][] = [];
  isInSwitch = false;
  /** The innermost running switch of Java's: the branches that have left it, and what they yield. */
  switch?: { readonly exits: Branch[]; readonly results: Value[] };

  /**
   * @param isPlaced Whether events are placed in this code. Those in a method of an entity are placed at its call.
   * @param branch The one in which it started.
   * @param scopes For a lambda, those around it.
   */
  constructor(
    readonly code: FunctionCode,
    readonly self: Value | undefined,
    readonly isPlaced: boolean,
    readonly branch: Branch,
    private readonly scopes: Variable[][] = [[]],
  ) {}

  /** Gives a way to start a lambda that is written here, at any later time. */
  capture(): (branch: Branch) => Frame {
    const scopes = [...this.scopes];
    return (branch) => new Frame(this.code, this.self, this.isPlaced, branch, [...scopes, []]);
  }

  declare(variable: Variable): void {
    const scope = this.scopes.at(-1) ?? [];
    const position = scope.findIndex(({ name }) => name === variable.name);
    scope[position < 0 ? scope.length : position] = variable;
  }

  findVariable(name: string): Variable | undefined {
    for (let depth = this.scopes.length - 1; depth >= 0; depth--)
      for (const variable of this.scopes[depth] ?? []) if (variable.name === name) return variable;
    return undefined;
  }

  /** How the code can refer to each entity that is in a variable. */
  listNames(): Map<Value, string> {
    const names = new Map<Value, string>();
    if (this.self?.kind === 'instance') names.set(this.self, 'this');
    for (const scope of this.scopes) {
      for (const { name, value } of scope) if (value.kind === 'instance' && !names.has(value)) names.set(value, name);
    }
    return names;
  }

  inScope<T>(run: () => T): T {
    this.scopes.push([]);
    const result = run();
    this.scopes.pop();
    return result;
  }
}
