// Which calls a trace follows. Each function also has a trace of its own, so a call matters most when it gets
// entities whose past this trace knows.
import type { FunctionCode } from '../languages/bodies/program';
import { mayHoldEntity } from './calls';
import type { Repetition } from './events';
import type { Instance, Value } from './values';

/** After this many steps, only the calls that get known entities are followed. The second holds once a query has run. */
const MAX_STEPS_WITHOUT_QUERY = 1000;
const MAX_STEPS_FOR_ANY_CALL = 4000;
/** After this many, none is. */
const MAX_STEPS_FOR_CALLS = 50_000;
const MAX_DEPTH = 24;
const MAX_BRIEF_DEPTH = 2;
const NEAR_DEPTH = 3;
const MAX_FAR_RUNS = 4;

/** A `redundant` call shows nothing new. A `cut` one would, but the budget has run out. */
export type CallVerdict = 'follow' | 'redundant' | 'skipped' | 'cut';

interface Progress {
  readonly steps: number;
  /** 1 for a call that the traced function makes itself. */
  readonly depth: number;
  readonly loops: readonly Repetition[];
  readonly hasQueried: boolean;
}

export class CallBudget {
  private readonly runCounts = new Map<FunctionCode, Map<string, number>>();

  constructor(private readonly isBrief: boolean) {}

  /** A call is `skipped` when it comes late and gets no known entity. */
  judge(code: FunctionCode, receiver: Value, values: readonly Value[], progress: Progress): CallVerdict {
    const { steps, depth, loops, hasQueried } = progress;
    const isLate = steps > (hasQueried ? MAX_STEPS_FOR_ANY_CALL : MAX_STEPS_WITHOUT_QUERY);
    const isOfEntity = receiver.kind === 'instance';
    if (this.isBrief && depth > MAX_BRIEF_DEPTH && !code.isGenerated && !isOfEntity) return 'skipped';
    if (code.isGenerated || (!isLate && (isOfEntity || depth <= NEAR_DEPTH))) return 'follow';
    const known = [receiver, ...values].flatMap((value) => listKnownEntities(value, true));
    if (steps > MAX_STEPS_FOR_CALLS || depth > MAX_DEPTH) return known.length > 0 ? 'cut' : 'skipped';
    if (known.length === 0 && isLate && depth > 1) return 'skipped';
    if (isOfEntity || depth <= NEAR_DEPTH) return 'follow';
    const counts = this.runCounts.get(code) ?? new Map<string, number>();
    const past = known.map((each) => describePast(each, loops)).join();
    const runs = counts.get(past) ?? 0;
    this.runCounts.set(code, counts.set(past, runs + 1));
    return runs >= MAX_FAR_RUNS || takesOnlyGiven(receiver, values) ? 'redundant' : 'follow';
  }
}

/** The entities in a value that the trace has loaded or created. */
function listKnownEntities(value: Value, opensObjects: boolean): Instance[] {
  switch (value.kind) {
    case 'instance':
      return value.origin === 'given' ? [] : [value];
    case 'optional':
      return listKnownEntities(value.value, opensObjects);
    case 'plain':
      return value.column ? listKnownEntities(value.column.holder, false) : [];
    case 'items':
      return [...value.items, ...(value.slot ? [value.slot.holder] : [])].flatMap((item) =>
        item.kind === 'items' ? [] : listKnownEntities(item, false),
      );
    case 'object':
      return opensObjects ? [...value.fields.values()].flatMap((field) => listKnownEntities(field, false)) : [];
    default:
      return [];
  }
}

/** A function does the same to entities of which this is the same. */
function describePast({ entity, source }: Instance, loops: readonly Repetition[]): string {
  const isRepeated = loops.some(({ rows }) => rows.length > 0);
  return `${entity.name} ${source?.query.location.start} ${source?.path.join('.')} ${isRepeated}`;
}

/** Such a call does what the function does in its own trace. */
function takesOnlyGiven(receiver: Value, values: readonly Value[]): boolean {
  const isGiven = (value: Value): boolean =>
    value.kind === 'items'
      ? value.items.every(isGiven)
      : value.kind === 'instance'
        ? value.origin === 'given'
        : !mayHoldEntity(value) || value.kind === 'plain';
  return (
    values.some((value) => value.kind === 'instance') &&
    values.every(isGiven) &&
    !(receiver.kind === 'object' && receiver.isNew)
  );
}
