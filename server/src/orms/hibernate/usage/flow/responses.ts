// What Jackson does with the result of a controller's method, after every transaction has ended.
import { isCollection } from '../../../../model/association';
import type { Site, Trace } from '../../../../flow/events';
import { getLoadState } from '../../../../flow/loading';
import type { Slot, Value } from '../../../../flow/values';
import type { HibernateEntity, HibernateMappings } from '../../mapping/types';
import { findLoadable } from '../../mapping/value-collections';
import { findClass } from '../../read/classes';
import type { Method } from '../members';
import { hasLooseBody } from './boundaries';
import type { HibernateInstance, HibernateUse, ResponseBody } from './context';
import { isSerialized, listWrittenFields } from './json';
import { isLoadedOnUse } from './laziness';

const MAX_DEPTH = 3;

/** The entities that a value is, or holds as a collection or an optional does. */
function listReturnedEntities(value: Value, depth = 0): HibernateInstance[] {
  if (value.kind === 'instance') return [value as HibernateInstance];
  const parts = value.kind === 'items' ? value.items : value.kind === 'optional' ? [value.value] : [];
  return depth > MAX_DEPTH ? [] : parts.flatMap((part) => listReturnedEntities(part, depth + 1));
}

export function describeBody(method: Method, { results, links }: Trace): ResponseBody | undefined {
  const isBare = (value: Value): boolean =>
    value.kind === 'instance' &&
    value.origin === 'new' &&
    !value.hasEscaped &&
    !links.some(({ holder }) => holder === value);
  const isUnlinked = results.length > 0 && results.every(({ value }) => isBare(value));
  const returned = hasLooseBody(method) ? results.flatMap(({ value }) => listReturnedEntities(value)) : [];
  const entities = returned.flatMap(({ origin, entity }) => (origin === 'new' ? [] : entity));
  return isUnlinked || entities.length > 0 ? { entities, isUnlinked } : undefined;
}

/** Jackson's reads of the collections that a query has left unloaded, in entities and in the objects around them. */
export function listSerializedReads(value: Value, site: Site, mappings: HibernateMappings, depth = 0): HibernateUse[] {
  const read = (slot: Slot<HibernateEntity>): HibernateUse | [] => {
    const { holder, end } = slot;
    const isUnloaded = isCollection(end) && getLoadState(slot) === 'unloaded' && isLoadedOnUse(slot, mappings);
    const hadEscaped = holder.hasEscaped;
    return isUnloaded ? { holder, end, site, how: 'load', state: 'unloaded', hadEscaped, isLogged: false } : [];
  };
  if (value.kind === 'items' && value.slot) return [read(value.slot as Slot<HibernateEntity>)].flat();
  if (value.kind === 'instance') {
    const holder = value as HibernateInstance;
    return holder.entity.attributes
      .flatMap(({ property }) => findLoadable(holder.entity, property) ?? [])
      .flatMap((end) => read({ holder, end }))
      .filter(({ end }) => isSerialized(end, mappings.sources));
  }
  const parts = depth > MAX_DEPTH ? [] : listWrittenParts(value, mappings);
  return parts.flatMap((part) => listSerializedReads(part, site, mappings, depth + 1));
}

function listWrittenParts(value: Value, { sources }: HibernateMappings): readonly Value[] {
  if (value.kind === 'items') return value.items;
  if (value.kind === 'optional') return [value.value];
  if (value.kind !== 'object' || !value.type || value.hasEscaped) return [];
  const own = findClass(value.type.id, sources);
  const fields = own ? listWrittenFields(own, sources) : [];
  return fields.flatMap(({ member }) => value.fields.get(member.name) ?? []);
}
