import type { Entity } from '../../model/entity';
import type { Mappings } from '../orm';

/** Caches by topic and entity. Looking the entity up again makes the result depend on its file. */
export function cachedFor<E extends Entity, T>(
  topic: string,
  entity: E,
  mappings: Mappings<E>,
  compute: (entity: E) => T,
): T {
  return mappings.sources.memo(`${topic} ${entity.id}`, () => compute(mappings.entity(entity.id) ?? entity));
}
