import { findTarget } from '../../model/association';
import { canFollow } from '../../flow/branches';
import type { Site } from '../../flow/events';
import { isSameProperty } from '../../flow/values';
import type { HibernateEnd, HibernateEntity, MethodTrace } from '../../orms/hibernate/api';
import type { HibernateContext } from './hibernate';

/** An association of an entity that the code removes, directly or by a cascade. */
export interface RemovedEnd {
  readonly end: HibernateEnd;
  readonly site: Site;
}

/** It leaves out those that the code empties first. */
export function* listRemovedEnds(trace: MethodTrace, context: HibernateContext): Iterable<RemovedEnd> {
  for (const { operation, entity, site } of trace.writes) {
    if (operation !== 'remove' || !entity) continue;
    const removed = new Set<HibernateEntity>([entity]);
    for (const each of removed) {
      for (const child of context.listChildren(each)) removed.add(child);
      for (const end of each.ends) {
        if (isEmptiedBefore(end, site, trace) && end.removesOrphans !== true) continue;
        // A child's way back leads to the parent whose removal reached it.
        const parent = each !== entity && end.kind === 'many-to-one' ? findTarget(end, context) : undefined;
        if (parent && parent !== each && removed.has(parent)) continue;
        yield { end, site };
        const target =
          end.cascadesRemove === true || end.removesOrphans === true ? findTarget(end, context) : undefined;
        if (target) removed.add(target);
      }
    }
  }
}

function isEmptiedBefore(end: HibernateEnd, site: Site, { unlinks, replacements }: MethodTrace): boolean {
  return [...unlinks, ...replacements].some((event) => isSameProperty(event.end, end) && canFollow(event.site, site));
}
