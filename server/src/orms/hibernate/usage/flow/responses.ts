// What Jackson does with the result of a controller's method, after every transaction has ended.
import { isCollection } from '../../../../model/association';
import type { Site, Trace } from '../../../../flow/events';
import type { Value } from '../../../../flow/values';
import type { HibernateMappings } from '../../mapping/types';
import { findLoadable } from '../../mapping/value-collections';
import type { Method } from '../members';
import { hasLooseBody } from './boundaries';
import type { HibernateInstance, HibernateUse, ResponseBody } from './context';
import { isSerialized } from './json';
import { isLoadedOnUse } from './laziness';

/** The entities that a value is, or holds as a collection or an optional does. */
export function listReturnedEntities(value: Value, depth = 0): HibernateInstance[] {
  if (value.kind === 'instance') return [value as HibernateInstance];
  const parts = value.kind === 'items' ? value.items : value.kind === 'optional' ? [value.value] : [];
  return depth > 3 ? [] : parts.flatMap((part) => listReturnedEntities(part, depth + 1));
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

/** Jackson's reads of the entity's collections that its query has left unloaded. */
export function listSerializedReads(
  holder: HibernateInstance,
  site: Site,
  mappings: HibernateMappings,
): HibernateUse[] {
  const { entity, source, filled, hasEscaped: hadEscaped } = holder;
  if (!source || source.query.isOpen) return [];
  return entity.attributes.flatMap(({ property }) => {
    const end = findLoadable(entity, property);
    const isLoaded = filled.has(property) || source.loaded?.some((each) => each.property === property);
    if (!end || !isCollection(end) || isLoaded) return [];
    const use = { holder, end, site, how: 'load', state: 'unloaded', hadEscaped, isLogged: false } as const;
    return isLoadedOnUse(use, mappings) && isSerialized(end, mappings.sources) ? use : [];
  });
}
