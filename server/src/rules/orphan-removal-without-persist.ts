import { getLabel } from '../model/association';
import type { FilePath } from '../model/location';
import { UNKNOWN } from '../model/unknown';
import { addCascade, hasClientCode, isAtLeast, isHibernate } from '../orms/hibernate/api';
import type { HibernateEnd } from '../orms/hibernate/api';
import { defineRule } from './rule';
import type { Report } from './rule';
import { createMappingCheck, getName } from './support/hibernate';
import type { HibernateContext } from './support/hibernate';
import { listApplicationTraces, referToAssociation } from './support/hibernate-code';
import { info, warning } from './support/reports';

export const orphanRemovalWithoutPersist = defineRule({
  id: 'orphan-removal-without-persist',
  severity: 'warning',
  summary: 'A collection removes its orphans but does not cascade PERSIST.',
  hibernate: {
    checkCode,
    ...createMappingCheck({
      onEnd(end, scope) {
        if (!lacksPersist(end)) return undefined;
        const { target } = end;
        const name = getName(end, scope);
        const advice = 'Add CascadeType.PERSIST.';
        return {
          ...(isAtLeast(scope.project, 6, 6)
            ? info(
                `orphanRemoval does not cascade PERSIST, so a new ${target.name} in ${name} is not saved with it. ${advice}`,
              )
            : warning(describeKeptOrphan(end, name))),
          // An assumed version may be an older one, which leaves the orphans.
          isAdvice:
            (isAtLeast(scope.project, 6, 6) && scope.project.version.source !== undefined) ||
            hasClientCode(end, scope.context),
          location: end.options.orphanRemoval?.location ?? end.marker,
          fixes: () => [addCascade(end, 'persist', scope.context)],
        };
      },
    }),
  },
});

function lacksPersist({ cascades, collection, removesOrphans }: HibernateEnd): boolean {
  if (!collection || removesOrphans !== true || cascades === UNKNOWN) return false;
  return !cascades.includes('persist') && !cascades.includes('save-update');
}

function describeKeptOrphan({ target }: HibernateEnd, label: string): string {
  return `Without a PERSIST cascade, this Hibernate does not delete the ${target.name} that is taken out of ${label}. Add CascadeType.PERSIST.`;
}

function* checkCode(file: FilePath, context: HibernateContext): Iterable<Report> {
  for (const { unlinks, writes, function: code } of listApplicationTraces(file, context)) {
    // An entity's helper counts where it is called.
    if (code.owner && context.entity(code.owner.id)) continue;
    for (const unlink of unlinks) {
      const { holder, end, site } = unlink;
      const { project } = holder.entity;
      const keepsOrphans = isHibernate(project) && !isAtLeast(project, 6, 6) && lacksPersist(end);
      // Code may delete the child itself.
      if (!keepsOrphans || holder.origin === 'new' || writes.length > 0 || !hasClientCode(end, context)) continue;
      yield {
        ...referToAssociation(unlink, context),
        location: site.location,
        message: describeKeptOrphan(end, getLabel(end, context)),
        fixes: () => [addCascade(end, 'persist', context)],
      };
    }
  }
}
