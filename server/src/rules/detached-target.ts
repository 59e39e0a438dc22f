import { getLabel } from '../model/association';
import { UNKNOWN } from '../model/unknown';
import { alwaysPrecedes, canFollow } from '../flow/branches';
import type { Site } from '../flow/events';
import {
  addTransaction,
  asSession,
  cascadeFrom,
  hasGeneratedId,
  isHibernate,
  judgeClosing,
  listTraces,
  narrowCascade,
} from '../orms/hibernate/api';
import type { HibernateEnd, HibernateInstance, MethodTrace } from '../orms/hibernate/api';
import { defineRule } from './rule';
import type { HibernateContext } from './support/hibernate';
import { referToAssociation } from './support/hibernate-code';

export const detachedTarget = defineRule({
  id: 'detached-target',
  severity: 'error',
  summary: 'PERSIST cascades from a new entity to an existing one that is detached.',
  hibernate: {
    *checkCode(file, context) {
      for (const trace of listTraces(file, context)) {
        for (const { instance, operation, site } of trace.saves) {
          if (operation !== 'persist' || !isHibernate(instance.entity.project)) continue;
          const persisted = cascadeFrom([instance], ['persist'], trace);
          for (const link of trace.links) {
            const { holder, end } = link;
            const cascades = end.cascades !== UNKNOWN && end.cascades.includes('persist');
            if (
              !cascades ||
              link.isDropped ||
              link.item.kind !== 'instance' ||
              !persisted.has(holder) ||
              !canFollow(link.site, site)
            )
              continue;
            const item = link.item as HibernateInstance;
            const verdict = judgeDetached(item, end, site, trace, context);
            if (!verdict) continue;
            const { name } = item.entity;
            const saving = trace.saves.find((each) => each.instance === item);
            const past = saving
              ? 'was saved in another session'
              : item.origin === 'loaded'
                ? 'was loaded in another session'
                : 'has an id but was not loaded';
            const { subject, related = [] } = referToAssociation({ end, site }, context);
            const loading = item.source && {
              location: item.source.query.location,
              message: `The ${name} is loaded here.`,
            };
            yield {
              severity: verdict === 'assumed' ? 'warning' : undefined,
              subject,
              related: loading ? [loading, ...related] : related,
              location: site.location,
              message:
                `${getLabel(end, context)} cascades PERSIST, and its ${name} ${past}, ` +
                `so this fails with "detached entity passed to persist"${verdict === 'assumed' ? ', unless the caller has a transaction' : ''}. ` +
                `Stop cascading PERSIST, or ${saving ? 'save' : 'load'} the ${name} in the same transaction.`,
              fixes: () => [
                narrowCascade(end, context, 'persist'),
                asSession(saving?.session ?? item.session)?.origin === 'call'
                  ? addTransaction(trace.method, context)
                  : undefined,
              ],
            };
            break;
          }
        }
      }
    },
  },
});

function judgeDetached(
  item: HibernateInstance,
  { kind }: HibernateEnd,
  savedAt: Site,
  trace: MethodTrace,
  context: HibernateContext,
): ReturnType<typeof judgeClosing> {
  // With an assigned id, Hibernate cannot tell that the row exists.
  if (!hasGeneratedId(item.entity)) return undefined;
  const [save, again] = trace.saves.filter(({ instance }) => instance === item);
  if (again || (save && (item.origin !== 'new' || !alwaysPrecedes(save.site, savedAt)))) return undefined;
  if (save || item.origin === 'loaded') {
    const session = save ? save.session : item.session;
    const isClosed = (asSession(session)?.closed?.order ?? Infinity) < savedAt.order;
    return isClosed ? judgeClosing({ session, entity: item.entity }, trace, context) : undefined;
  }
  // The id that is copied to a child may be null, but that of a shared target is meant to be there.
  const isReference = item.origin === 'new' && item.hasId && !item.hasEscaped && kind.startsWith('many-to');
  return isReference ? 'certain' : undefined;
}
