// An element collection loads, batches and multiplies rows as a collection of entities does.
import { UNKNOWN } from '../../../model/unknown';
import type { ElementCollectionAttribute, HibernateEnd, HibernateEntity } from './types';

/** The element collection as an end without a target, for code that reasons about loading. */
export function findValueCollection(entity: HibernateEntity, property: string): HibernateEnd | undefined {
  const attribute = entity.attributes.find((each) => each.kind === 'element-collection' && each.property === property);
  return attribute?.kind === 'element-collection' ? convertToEnd(attribute, entity) : undefined;
}

/** An association, or an element collection as an end. */
export function findLoadable(entity: HibernateEntity | undefined, property: string): HibernateEnd | undefined {
  return entity && (entity.ends.find((end) => end.property === property) ?? findValueCollection(entity, property));
}

export function isValueCollection(end: HibernateEnd): boolean {
  return 'element' in end;
}

function convertToEnd(attribute: ElementCollectionAttribute, entity: HibernateEntity): HibernateEnd {
  const { fetch, fetchMode, features, location } = attribute;
  const marker = features.get('ElementCollection')?.location ?? location;
  return {
    ...attribute,
    entity: entity.id,
    kind: 'one-to-many',
    target: { kind: 'unknown', name: attribute.property, location },
    isEager: fetch === UNKNOWN ? UNKNOWN : fetch === 'eager' || fetchMode === 'join',
    owning: true,
    nullable: true,
    optional: true,
    validatedNotNull: false,
    cascades: [],
    cascadesRemove: false,
    removesOrphans: false,
    storage: UNKNOWN,
    key: { columns: [] },
    namespace: 'jakarta',
    marker,
    declaration: location,
    written: {},
    options: {},
    notes: [],
  };
}
