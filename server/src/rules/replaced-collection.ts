import { getLabel } from '../model/association';
import { locate } from '../model/location';
import type { FilePath } from '../model/location';
import { capitalize } from '../languages/editing/names';
import { alwaysPrecedes } from '../flow/branches';
import type { SaveEvent, Site } from '../flow/events';
import {
  asSession,
  isHibernate,
  isUnreadWrite,
  leaveOutOfCopy,
  listTraces,
  refillCollection,
  findField,
  findGeneratedAccessor,
  getBodyText,
  listMethodsNamed,
} from '../orms/hibernate/api';
import { defineRule } from './rule';
import type { Report } from './rule';
import { createMappingCheck, getName } from './support/hibernate';
import type { HibernateContext } from './support/hibernate';
import { referToAssociation } from './support/hibernate-code';

export const replacedCollection = defineRule({
  id: 'replaced-collection',
  severity: 'error',
  summary: 'A collection that removes its orphans is replaced, which fails on a loaded entity.',
  isAdvice: true,
  hibernate: {
    checkCode,
    ...createMappingCheck({
      onEnd(end, scope) {
        const { entity, sources } = scope;
        // Under property access, Hibernate needs the setter to store the collection that it passes.
        const field =
          end.collection && end.removesOrphans === true && end.access === 'field' ? findField(end, sources) : undefined;
        if (!field) return undefined;
        const { name } = field.member;
        const [setter] = listMethodsNamed(`set${capitalize(name)}`, 1, [field.owner]);
        const body = setter ? getBodyText(setter, sources) : '';
        const assigns =
          body
            .split(/\s*=(?!=)/)
            .slice(0, -1)
            .some((before) => before.endsWith(name)) && !body.includes('.clear(');
        if (setter ? !assigns : !findGeneratedAccessor('Setter', field, sources)) return undefined;
        return {
          severity: setter ? 'info' : 'hint',
          message: `Calling set${capitalize(name)} on a loaded ${entity.name} makes the next flush fail, because orphanRemoval needs Hibernate's own collection in ${getName(end, scope)}. Clear and refill that one instead.`,
          location: setter ? locate(end.location.file, setter.member.nameSpan) : end.location,
        };
      },
    }),
  },
});

function* checkCode(file: FilePath, context: HibernateContext): Iterable<Report> {
  for (const trace of listTraces(file, context)) {
    for (const replacement of trace.replacements) {
      const { holder, end, site } = replacement;
      if (end.removesOrphans !== true || !isHibernate(holder.entity.project) || holder.entity.project.isEnhanced)
        continue;
      // merge copies the elements of a detached object into Hibernate's own collection.
      const persisted = trace.saves.find((save) => save.instance === holder && isFlushedBefore(save, site));
      const session = asSession(holder.origin === 'loaded' ? holder.session : persisted?.session);
      const isManaged = session && !session.closed && session.origin !== 'call';
      const isFlushed = session?.origin === 'transaction' || trace.saves.some((save) => save.instance === holder);
      const wasOpen = session?.closed && session.origin === 'transaction' && site.order < session.closed.order;
      if (!((isManaged && isFlushed) || wasOpen) || trace.writes.some(isUnreadWrite)) continue;
      yield {
        severity: 'error',
        ...referToAssociation(replacement, context),
        location: site.location,
        message: `This replaces ${getLabel(end, context)} of a managed ${holder.entity.name}, so the flush fails: orphanRemoval needs Hibernate's own collection. Clear and refill that one instead.`,
        fixes: () => [refillCollection(replacement, context), leaveOutOfCopy(replacement, context)],
      };
    }
  }
}

/** Until its first flush, a new entity's collection may still be replaced. */
function isFlushedBefore(save: SaveEvent, site: Site): boolean {
  const flushes = asSession(save.session)?.flushes ?? [];
  return (
    alwaysPrecedes(save.site, site) &&
    flushes.some((flush) => flush.order >= save.site.order && alwaysPrecedes(flush, site))
  );
}
