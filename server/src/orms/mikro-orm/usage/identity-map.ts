import { findTarget, isCollection } from '../../../model/association';
import type { Fetch } from '../../../model/query';
import { listDescendants } from '../../../languages/bodies/body';
import { findQueryEvent } from '../../../flow/events';
import type { QueryEvent, Trace, UseEvent } from '../../../flow/events';
import { listHolders } from '../../../flow/values';
import type { Slot, Value } from '../../../flow/values';
import { getRoot } from '../mapping/hierarchy';
import type { MikroEntity, MikroMappings } from '../mapping/types';
import { listTraces } from './calls';

/** Whether other code may have loaded the association, so that it is there although its own query left it out. */
export function mayBeInIdentityMap(
  use: UseEvent<MikroEntity>,
  trace: Trace<MikroEntity>,
  mappings: MikroMappings,
): boolean {
  const queries = trace.queries.filter(({ site }) => site.order < use.site.order);
  if (isLoadedElsewhere(use, queries, mappings) || isReadBack(use, trace, mappings)) return true;
  if (isLoadedElsewhere(use, listQueriesOfOwnCalls(use, trace, mappings), mappings)) return true;
  for (let slot: Slot<MikroEntity> | undefined = use; slot; slot = slot.holder.reachedBy) {
    if (!isCollection(slot.end) && isTargetAtHand(slot, trace, mappings)) return true;
  }
  return false;
}

/** The queries of the methods of `this` that the function calls first. One that returns no entity is not followed. */
function listQueriesOfOwnCalls({ site }: UseEvent, { function: code }: Trace, mappings: MikroMappings): QueryEvent[] {
  const before = (site.calls[0] ?? site.location).start;
  const called = listDescendants(code.readBody()).flatMap((part) =>
    part.kind === 'call' && part.object?.kind === 'this' && part.end <= before ? part.name : [],
  );
  return (called.length > 0 ? listTraces(code.file, mappings).traces : [])
    .filter(({ function: { name, owner } }) => called.includes(name) && owner?.id === code.owner?.id)
    .flatMap(({ queries }) => queries);
}

/** A query for a row that the function has just created, or was given, gives that very object, with all that it holds. */
function isReadBack(
  { holder }: Slot<MikroEntity>,
  { queries, saves, parameters }: Trace<MikroEntity>,
  mappings: MikroMappings,
): boolean {
  const root = listHolders(holder).at(-1);
  const event = findQueryEvent(holder, { queries });
  if (event?.query.returns !== 'one') return false;
  const [criteria] = event.values.filter(({ kind }) => kind !== 'class');
  const id = criteria?.kind === 'object' ? criteria.fields.get('id') : criteria;
  const given = id?.kind === 'plain' ? id.column?.holder : undefined;
  return (
    (given !== undefined && given.entity === root?.entity && parameters.includes(given)) ||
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
function isTargetAtHand(slot: Slot<MikroEntity>, trace: Trace<MikroEntity>, mappings: MikroMappings): boolean {
  const {
    holder: { source },
    end,
  } = slot;
  const target = findTarget(end, mappings);
  const isTarget = (value: Value): boolean =>
    value.kind === 'instance' && sharesRows(value.entity as MikroEntity, target, mappings);
  const path = [...(source?.path ?? []), end.property];
  return (
    (isNarrowedById(slot, trace) && waitsBeforeQuery(slot, trace)) ||
    trace.uses.some(({ holder }) => holder.origin === 'given' && sharesRows(holder.entity, target, mappings)) ||
    trace.queries.some(
      ({ query, values }) =>
        query === source?.query &&
        values.some((value) => hasKey(value, path) || isTarget(value) || narrowsPopulated(value, path)),
    )
  );
}

/** As `find({ author: id })` is, so that all rows have the same target. */
export function isNarrowedById({ holder: { source }, end }: Slot, { queries }: Trace): boolean {
  const isId = (value: Value | undefined): boolean =>
    value?.kind === 'plain' || (value?.kind === 'object' && value.fields.get('id')?.kind === 'plain');
  const narrows = (value: Value | undefined): boolean =>
    value?.kind === 'object' && (isId(value.fields.get(end.property)) || narrows(value.fields.get('where')));
  return (
    source?.path.length === 0 &&
    !isCollection(end) &&
    queries.some(({ query, values }) => query === source.query && values.some(narrows))
  );
}

/** An earlier call that was not followed, such as `await this.requireAuthor(id)`, may have loaded the target. */
function waitsBeforeQuery({ holder }: Slot, trace: Trace): boolean {
  const site = findQueryEvent(holder, trace)?.site;
  const bodies = [
    { body: trace.function.readBody(), before: site?.calls[0] ?? site?.location },
    { body: site?.function.readBody(), before: site?.location },
  ];
  return bodies.some(
    ({ body, before }) =>
      body && before && listDescendants(body).some(({ kind, end }) => kind === 'await' && end <= before.start),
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
