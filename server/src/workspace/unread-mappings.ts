import { getEntityFile } from '../model/entity';
import type { Entity } from '../model/entity';
import type { UnreadMapping } from '../model/unread';

/** The associations that an entity declares whose target is not known. A base class may leave its target to its subclasses. */
export function findUnknownTargets(entity: Entity): UnreadMapping[] {
  if (entity.role === 'base') return [];
  return entity.ends
    .map(({ property, marker, namedEntities, target }) => ({
      property,
      marker,
      target: namedEntities?.find(({ kind }) => kind === 'unknown') ?? namedEntities?.[0] ?? target,
    }))
    .filter(
      ({ target, marker }) =>
        target.kind === 'unknown' && [getEntityFile(entity.id), entity.marker.file].includes(marker.file),
    )
    .map(({ target, property, marker }) => ({
      cause: 'target',
      location: target.location.file === marker.file ? target.location : marker,
      entity: entity.name,
      property,
      associationCount: 1,
      severity: 'info',
      reason: `${entity.name}.${property} is not checked, because its target${/^[\w$.]+$/.test(target.name) ? ` ${target.name}` : ''} was not found. Correct the name or the import, or open a folder that also holds the target's source.`,
    }));
}

/** Where several ORMs fail to read the same place, only the first reports it, and suggests picking that ORM. */
export function mergeAcrossOrms(
  orm: string,
  own: readonly UnreadMapping[],
  ofEarlierOrms: readonly UnreadMapping[],
  ofLaterOrms: readonly UnreadMapping[],
): UnreadMapping[] {
  const isAmong = ({ location }: UnreadMapping, others: readonly UnreadMapping[]): boolean =>
    others.some((other) => other.location.start === location.start);
  return own
    .filter((unread) => !isAmong(unread, ofEarlierOrms))
    .map((unread) =>
      unread.suggestion && isAmong(unread, ofLaterOrms)
        ? { ...unread, suggestion: { orm, ...unread.suggestion } }
        : unread,
    );
}
