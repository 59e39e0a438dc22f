import { findTarget, listSelfAndAncestors } from '../../model/association';
import type { Entity, EntityId } from '../../model/entity';
import { uniqueBy } from '../../model/lists';
import { isSamePlace, overlaps } from '../../model/location';
import { joinWords } from '../../model/wording';
import { listDescendants } from '../../languages/bodies/body';
import type { Expression } from '../../languages/bodies/body';
import type { Trace, WriteEvent } from '../../flow/events';
import { getLoadState } from '../../flow/loading';
import { createInstance } from '../../flow/values';
import type { Instance, Slot } from '../../flow/values';
import type { Report, RuleContext } from '../rule';
import { combineFixes } from '../support/reports';

export interface Deletion<E extends Entity> extends Slot<E> {
  readonly write: WriteEvent<E>;
  /** A bulk delete loads nothing, and neither does a reference. */
  readonly state: ReturnType<typeof getLoadState>;
}

/** Each association of each entity that these operations delete, unless the code sees to its targets itself. */
export function listDeletions<E extends Entity>(
  trace: Trace<E>,
  operations: RegExp,
  context: RuleContext<E>,
): Deletion<E>[] {
  return trace.writes.flatMap((write) => {
    if (!operations.test(write.operation)) return [];
    const isBulk = !/remove/i.test(write.operation);
    if (!isBulk && onlyPassesOn(write, trace)) return [];
    const holders = isBulk && write.entity ? [createInstance(write.entity, 'given')] : listInstances(write);
    return holders.flatMap((holder) =>
      holder.entity.ends.flatMap((end) => {
        if (holder.hasEscaped || isHandledByCode({ holder, end }, write, trace, context)) return [];
        const isReference = holder.origin === 'given' && holder.hasId;
        // One call may delete entities of several classes, which inherit the same association.
        const declaring = context.entity(end.declaredBy);
        const declared =
          declaring?.role === 'entity' && declaring.ends.find(({ property }) => property === end.property);
        return {
          holder,
          end: declared || end,
          write,
          state: isBulk || isReference ? 'unloaded' : getLoadState({ holder, end }),
        };
      }),
    );
  });
}

function listInstances<E extends Entity>({ values }: WriteEvent<E>): Instance<E>[] {
  return values.filter((value): value is Instance<E> => value.kind === 'instance');
}

/** A function that only removes its parameter is judged with each caller, who may have seen to the children. */
function onlyPassesOn({ values }: WriteEvent, { function: code, parameters }: Trace): boolean {
  const body = code.readBody();
  return body?.kind === 'block' && body.statements.length === 1 && values.some((value) => parameters.includes(value));
}

/** As in `cards.archive(order.cardId)`, where the function that gets the key is not followed. */
function handsKeyOn({ property }: Slot['end'], { site }: WriteEvent): boolean {
  const body = site.function.readBody();
  const isKey = (given: Expression): boolean =>
    given.kind === 'field' && given.name.startsWith(property) && /^_?(uu)?id$/i.test(given.name.slice(property.length));
  return body !== undefined && listDescendants(body).some((code) => code.kind === 'call' && code.arguments.some(isKey));
}

/** Another write may delete or move them, and a look at them may make sure that there are none. */
function isHandledByCode({ holder, end }: Slot, own: WriteEvent, trace: Trace, context: RuleContext): boolean {
  const target = findTarget(end, context);
  const family = target ? listSelfAndAncestors(target, context).filter(({ role }) => role === 'entity') : [];
  const isTarget = (id: EntityId): boolean => family.some((entity) => entity.id === id);
  const touchesTarget = (write: WriteEvent): boolean => {
    const entities = write.entity ? [write.entity] : listInstances(write).map(({ entity }) => entity);
    return (
      !/^(flush|serialize)$/.test(write.operation) && (entities.length === 0 || entities.some(({ id }) => isTarget(id)))
    );
  };
  return (
    handsKeyOn(end, own) ||
    trace.writes.some((write) => write.site.location.start !== own.site.location.start && touchesTarget(write)) ||
    trace.queries.some(
      ({ query }) =>
        (isTarget(query.entity) && !isTarget(holder.entity.id)) ||
        (!holder.source &&
          query.entity === holder.entity.id &&
          query.joined.some(({ property }) => property === end.property)),
    )
  );
}

/** One report for each call, so that its fix mends all the associations that the call skips. */
export function mergeByCall(reports: readonly Report[]): Report[] {
  const [shown, advice] = [reports.filter(({ isAdvice }) => !isAdvice), reports.filter(({ isAdvice }) => isAdvice)];
  const merged = uniqueBy(shown, ({ location }) => `${location.file} ${location.start}`).map((first): Report => {
    const same = shown.filter(({ location }) => isSamePlace(location, first.location));
    const all = uniqueBy(same, ({ subject }) => `${subject?.entity}.${subject?.property}`);
    const others = all.slice(1);
    if (others.length === 0) return first;
    const labels = others.map(({ subject }) => `${subject?.entity}.${subject?.property}`);
    return {
      ...first,
      message: `${first.message} The same holds for ${joinWords(labels)}.`,
      related: [...(first.related ?? []), ...others.flatMap(({ related = [] }) => related.slice(-1))],
      fixes: () => {
        const whole = combineFixes(...all.map((each) => each.fixes?.()[0]));
        const clashes = whole?.edits.some((edit) =>
          whole.edits.some(
            (other) =>
              other !== edit && other.file === edit.file && (other.start === edit.start || overlaps(other, edit)),
          ),
        );
        return whole && !clashes ? [whole] : (first.fixes?.() ?? []);
      },
    };
  });
  return [...merged, ...advice];
}
