import { findTarget, isCollection } from '../../../model/association';
import type { Fetch } from '../../../model/query';
import type { QueryEvent, Trace, UseEvent } from '../../../flow/events';
import { listHolders } from '../../../flow/values';
import type { Slot, Value } from '../../../flow/values';
import { getRoot } from '../mapping/hierarchy';
import type { MikroEntity, MikroMappings } from '../mapping/types';

/** Whether other code may have loaded the association, so that it is there although its own query left it out. */
export function mayBeInIdentityMap(
  use: UseEvent<MikroEntity>,
  trace: Trace<MikroEntity>,
  mappings: MikroMappings,
): boolean {
  const queries = trace.queries.filter(({ site }) => site.order < use.site.order);
  if (isLoadedElsewhere(use, queries, mappings) || isReadBack(use, trace, mappings)) return true;
  for (let slot: Slot<MikroEntity> | undefined = use; slot; slot = slot.holder.reachedBy) {
    if (!isCollection(slot.end) && isTargetAtHand(slot, trace, mappings)) return true;
  }
  return false;
}

/** A query for a row that the function has just created gives that very object, with all that was set on it. */
function isReadBack(
  { holder }: Slot<MikroEntity>,
  { queries, saves }: Trace<MikroEntity>,
  mappings: MikroMappings,
): boolean {
  const root = listHolders(holder).at(-1);
  const event = queries.find(({ query }) => query === holder.source?.query);
  return (
    event?.query.returns === 'one' &&
    saves.some(
      ({ instance, site }) =>
        instance.origin === 'new' &&
        site.order < event.site.order &&
        sharesRows(instance.entity, root?.entity, mappings),
    )
  );
}

function isLoadedElsewhere(
  { holder, end }: Slot<MikroEntity>,
  queries: readonly QueryEvent[],
  mappings: MikroMappings,
): boolean {
  const wanted = isCollection(end) ? holder.entity : findTarget(end, mappings);
  const loadsInside = (entity: MikroEntity | undefined, fetches: readonly Fetch[]): boolean =>
    fetches.some(({ property, fetch }) => {
      const step = entity?.ends.find((each) => each.property === property);
      return loads(step && findTarget(step, mappings), fetch);
    });
  const loads = (entity: MikroEntity | undefined, fetches: readonly Fetch[]): boolean =>
    (sharesRows(entity, wanted, mappings) &&
      (!isCollection(end) || fetches.some(({ property }) => property === end.property))) ||
    loadsInside(entity, fetches);
  return queries.some(({ query }) => {
    const entity = mappings.entity(query.entity);
    if (query !== holder.source?.query)
      return query.returns !== 'values' && (query.isOpen || loads(entity, query.loaded));
    // One row is not its own target.
    return (query.returns === 'one' && !holder.reachedBy ? loadsInside : loads)(entity, query.loaded);
  });
}

/** The function was given an entity of that class, or its query is narrowed to one. */
function isTargetAtHand(
  { holder: { source }, end }: Slot<MikroEntity>,
  trace: Trace<MikroEntity>,
  mappings: MikroMappings,
): boolean {
  const target = findTarget(end, mappings);
  const isTarget = (value: Value): boolean =>
    value.kind === 'instance' && sharesRows(value.entity as MikroEntity, target, mappings);
  const path = [...(source?.path ?? []), end.property];
  return (
    trace.uses.some(({ holder }) => holder.origin === 'given' && sharesRows(holder.entity, target, mappings)) ||
    trace.queries.some(
      ({ query, values }) =>
        query === source?.query &&
        values.some((value) => hasKey(value, path) || isTarget(value) || narrowsPopulated(value, path)),
    )
  );
}

function sharesRows(first: MikroEntity | undefined, second: MikroEntity | undefined, mappings: MikroMappings): boolean {
  return !first || !second || getRoot(first, mappings) === getRoot(second, mappings);
}

function hasKey(value: Value | undefined, [key = '', ...rest]: readonly string[]): boolean {
  if (value?.kind !== 'object') return false;
  const inner = value.fields.get(key);
  if (!inner) return value.hasEscaped || hasKey(value.fields.get('where'), [key, ...rest]);
  return rest.length > 0 ? hasKey(inner, rest) : inner.kind === 'instance' || inner.kind === 'unknown';
}

/** `populateWhere` picks the rows of one target, as a rule the current user, whom other code has loaded. */
function narrowsPopulated(options: Value, path: readonly string[]): boolean {
  const step = (value: Value | undefined, key: string): Value | undefined =>
    value?.kind === 'object' ? value.fields.get(key) : undefined;
  return path.reduce(step, step(options, 'populateWhere')) !== undefined;
}
