import type { AssociationEnd, Entity } from '../../model/entity';
import { uniqueBy } from '../../model/lists';
import { canFollow } from '../../flow/branches';
import type { LinkEvent, SaveEvent, Trace } from '../../flow/events';
import { followLinks } from '../../flow/heap';
import type { Instance } from '../../flow/values';
import { isNewRow } from '../../orms/typeorm/api';

export interface UnsavedChild<E extends Entity> {
  readonly link: LinkEvent<E>;
  readonly save: SaveEvent<E>;
}

/** The links from what is saved to a new object that no save reaches, one for each association of an object. */
export function listUnsavedChildren<E extends Entity>(
  trace: Trace<E>,
  cascades: (end: E['ends'][number] & AssociationEnd) => boolean,
): UnsavedChild<E>[] {
  if (trace.saves.length === 0) return [];
  const saved = findSaved(trace, cascades);
  const unsaved = trace.saves.flatMap((save) => {
    const reached = followLinks([save.instance], trace, cascades);
    const links = trace.links.filter(
      (link) =>
        reached.has(link.holder) && !link.isDropped && canFollow(link.site, save.site) && holdsNewRow(link, saved),
    );
    return uniqueBy(links, ({ end }) => `${end.entity} ${end.property}`).map((link) => ({ link, save }));
  });
  return uniqueBy(unsaved, ({ link }) => link);
}

/** Those that this code may save, or code that is not traced. */
export function findSaved<E extends Entity>(
  trace: Trace<E>,
  cascades: (end: E['ends'][number] & AssociationEnd) => boolean,
): Set<Instance> {
  const elsewhere = trace.links.flatMap(({ holder }) => (holder.origin !== 'new' || holder.hasEscaped ? holder : []));
  return followLinks([...trace.saves.map(({ instance }) => instance), ...elsewhere], trace, cascades);
}

function holdsNewRow({ item }: LinkEvent, saved: ReadonlySet<Instance>): boolean {
  if (item.kind === 'instance') return isNewRow(item) && !saved.has(item);
  return (
    item.kind === 'object' &&
    item.isNew &&
    !item.hasEscaped &&
    ![...item.fields.keys()].some((key) => /^(uu)?id$/i.test(key))
  );
}
