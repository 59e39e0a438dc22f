import type { ArgumentReader, Frame } from '../../../languages/typescript/code/argument-reader';
import type { Variable } from '../../../languages/typescript/code/file-code';
import type { CodeNode } from '../../../languages/typescript/code/nodes';
import type {
  CallExpression,
  Expression,
  FunctionExpression,
  NameExpression,
} from '../../../languages/typescript/declarations';

/** One call of a method on a query builder. */
export interface BuilderCall {
  readonly method: string;
  readonly call: CallExpression;
  readonly frame: Frame;
  /** It may be skipped, or run several times. */
  readonly isConditional: boolean;
  /** It runs instead of an earlier call, as under `else`. */
  readonly isAlternative?: boolean;
}

export interface BuilderTrace {
  /** The call that makes the builder. */
  readonly origin: { readonly call: CallExpression; readonly frame: Frame };
  readonly calls: readonly BuilderCall[];
  /** Code that could not be followed may have changed it too. */
  readonly isOpen: boolean;
}

/** What an ORM says of its builders. */
export interface BuilderMethods {
  isOrigin(call: CallExpression, frame: Frame): boolean;
  /** Whether the method returns something other than the same builder, as one that runs it or clones it does. */
  endsChain(method: string): boolean;
}

/** Where a builder is read, with the arguments of the call that led there. */
interface Place extends Frame {
  readonly caller?: { readonly call: CallExpression; readonly place: Place };
}

type Changes = Omit<BuilderTrace, 'origin'>;

const MAX_CALL_DEPTH = 4;
const MAX_STEPS = 2_000;

/** Collects what is called on a builder: in one chain, over several statements, and in helper functions. */
export class BuilderTracer {
  private steps = 0;

  constructor(
    private readonly reader: ArgumentReader,
    private readonly methods: BuilderMethods,
  ) {}

  /** What has been called by the time the expression has its value. Undefined when its origin is not found. */
  trace(expression: Expression, frame: Frame): BuilderTrace | undefined {
    this.steps = 0;
    return this.follow(expression, frame);
  }

  /** Everything that is ever called on the variable. */
  traceVariable(variable: Variable, frame: Frame): BuilderTrace | undefined {
    this.steps = 0;
    return this.followVariable(variable, undefined, frame);
  }

  /** What a function does with the builder that it gets as a parameter. */
  listCallsOnParameter(callee: FunctionExpression, position: number, frame: Place): Changes {
    const parameter = callee.parameters.filter(({ name }) => name !== 'this')[position];
    const variable = parameter && frame.code.findVariable(parameter);
    if (!variable || parameter.isRest) return { calls: [], isOpen: true };
    return this.listChanges(variable.uses, callee.body.at(-1), frame);
  }

  private follow(expression: Expression, place: Place): BuilderTrace | undefined {
    if (++this.steps > MAX_STEPS) return undefined;
    if (expression.kind === 'name') {
      const variable = place.code.findVariable(expression);
      return variable && this.followVariable(variable, expression, place);
    }
    if (expression.kind === 'conditional') return this.followAny([expression.whenTrue, expression.whenFalse], place);
    if (expression.kind !== 'call') return undefined;
    if (this.methods.isOrigin(expression, place))
      return { origin: { call: expression, frame: place }, calls: [], isOpen: false };
    const entered = this.enter(expression, place);
    if (entered) return this.followAny(entered.place.code.listReturned(entered.callee).toReversed(), entered.place);
    const { callee } = expression;
    const before = callee.kind === 'member' ? this.follow(callee.object, place) : undefined;
    if (!before || callee.kind !== 'member') return undefined;
    return {
      ...before,
      calls: [...before.calls, { method: callee.name, call: expression, frame: place, isConditional: false }],
    };
  }

  private followAny(alternatives: readonly Expression[], place: Place): BuilderTrace | undefined {
    for (const alternative of alternatives) {
      const trace = this.follow(alternative, place);
      if (trace) return { ...trace, isOpen: trace.isOpen || alternatives.length > 1 };
    }
    return undefined;
  }

  private followVariable(
    variable: Variable,
    until: NameExpression | undefined,
    place: Place,
  ): BuilderTrace | undefined {
    const { code } = place;
    const uses = variable.uses.filter(
      (use) => !until || (use.end <= until.start && !code.excludeEachOther(use, until)),
    );
    const assignments = uses
      .flatMap((use) => code.findAssignment(use) ?? [])
      .filter(({ end }) => !until || end <= until.start);
    const last = until && assignments.findLast((assignment) => code.alwaysPrecedes(assignment, until));
    const later = uses.filter(({ start }) => start >= (last?.end ?? 0));
    // `builder = builder.where(…)` is read as a use of the builder, and any other assignment starts anew.
    const restarts = assignments.filter(
      ({ start, right }) =>
        start >= (last?.end ?? 0) && !variable.uses.some((use) => use.start >= right.start && use.end <= right.end),
    );
    const initial = last ? this.follow(last.right, place) : this.followInitial(variable, place);
    const start =
      initial ??
      this.followAny(
        restarts.map(({ right }) => right),
        place,
      );
    if (!start) return undefined;
    const { calls, isOpen } = this.listChanges(later, until, place);
    return {
      ...start,
      calls: [...start.calls, ...calls],
      isOpen: start.isOpen || isOpen || (initial !== undefined && restarts.length > 0),
    };
  }

  private followInitial({ declaration, parameterOf }: Variable, place: Place): BuilderTrace | undefined {
    if ('kind' in declaration) return declaration.value && this.follow(declaration.value, place);
    const { caller } = place;
    if (!caller || !place.given?.has(declaration)) return undefined;
    const given = caller.call.arguments[parameterOf?.parameters.indexOf(declaration) ?? -1];
    return given && this.follow(given, caller.place);
  }

  private listChanges(uses: readonly NameExpression[], until: CodeNode | undefined, place: Place): Changes {
    const { code } = place;
    const calls: BuilderCall[] = [];
    const taken: NameExpression[] = [];
    let isOpen = false;
    for (const use of uses) {
      const changes = this.listChangesAt(use, place);
      isOpen ||= changes.isOpen;
      if (changes.calls.length === 0) continue;
      const isConditional = until !== undefined && !code.alwaysPrecedes(use, until);
      const isAlternative = isConditional && taken.some((earlier) => code.excludeEachOther(earlier, use));
      if (isConditional && !isAlternative) taken.push(use);
      for (const each of changes.calls) {
        calls.push({
          ...each,
          isConditional: isConditional || each.isConditional,
          isAlternative: isAlternative || each.isAlternative,
        });
      }
    }
    return { calls, isOpen };
  }

  /** The chain that starts at one use, and what a function does that is then given the builder. */
  private listChangesAt(use: NameExpression, place: Place): Changes {
    const calls: BuilderCall[] = [];
    let value: Expression = use;
    for (let next = place.code.findMethodCall(value); next; next = place.code.findMethodCall(value)) {
      if (this.methods.endsChain(next.callee.name)) return { calls, isOpen: false };
      calls.push({ method: next.callee.name, call: next.call, frame: place, isConditional: false });
      value = next.call;
    }
    const parent = place.code.findParent(value);
    // It gets a second name, or a method of it is chosen at run time.
    if (parent?.kind !== 'call') return { calls, isOpen: /^(object|array|declare|index)$/.test(parent?.kind ?? '') };
    const entered = ++this.steps > MAX_STEPS ? undefined : this.enter(parent, place);
    if (!entered) return { calls, isOpen: true };
    const inner = this.listCallsOnParameter(entered.callee, parent.arguments.indexOf(value), entered.place);
    return { calls: [...calls, ...inner.calls], isOpen: inner.isOpen };
  }

  private enter(call: CallExpression, place: Place): { callee: FunctionExpression; place: Place } | undefined {
    let depth = 0;
    for (let caller = place.caller; caller; caller = caller.place.caller) depth++;
    const entered = depth < MAX_CALL_DEPTH ? this.reader.enterCall(call, place) : undefined;
    return entered && { callee: entered.callee, place: { ...entered.frame, caller: { call, place } } };
  }
}
