import { findOtherEnd, getLabel, isCollection } from '../../model/association';
import { UNKNOWN } from '../../model/unknown';
import type { Site, WriteEvent } from '../../flow/events';
import { isSameProperty } from '../../flow/values';
import {
  asSession,
  isHibernate,
  isUnreadWrite,
  isTestFile,
  listFetchedEnds,
  listTraces,
  removeAllFromParent,
  removeFromParent,
} from '../../orms/hibernate/api';
import type { HibernateEnd, HibernateEntity, HibernateInstance, MethodTrace } from '../../orms/hibernate/api';
import type { Check } from '../rule';
import type { HibernateContext } from '../support/hibernate';
import { referToAssociation } from '../support/hibernate-code';

export const hibernate: Check<HibernateEntity> = {
  *checkCode(file, context) {
    for (const trace of listTraces(file, context)) {
      for (const write of trace.writes) {
        const { entity, operation, values, site } = write;
        if (operation !== 'remove' || !entity || !isHibernate(entity.project)) continue;
        const child = values.find((value) => value.kind === 'instance') as HibernateInstance | undefined;
        const end = context
          .endsTargeting(entity)
          .find((each) => revives(each, trace) && isHeldBy(each, child, write, trace, context));
        if (!end || isDeletedInBulk(entity, trace) || isTakenOutByCaller(end, trace, context)) continue;
        const owner = findOtherEnd(end, context);
        yield {
          ...referToAssociation({ end, site }, context),
          location: site.location,
          message:
            `${getLabel(end, context)} is loaded and still holds this ${entity.name}, so its PERSIST cascade undoes the removal at the flush, and the row stays. ` +
            (isCollection(end) ? 'Take it out of the collection first.' : 'Set that side to null first.'),
          fixes: () => [
            child &&
              (removeFromParent(child, end, owner, site, context) ?? removeAllFromParent(child, end, site, context)),
          ],
        };
      }
    }
  },
};

/** Whether the association cascades PERSIST, and the code neither changes it nor deletes its holder. */
function revives(end: HibernateEnd, { links, unlinks, replacements, saves, writes }: MethodTrace): boolean {
  if (!end.kind.startsWith('one-to') || end.cascades === UNKNOWN || !end.cascades.includes('persist')) return false;
  if (
    [...unlinks, ...replacements, ...(isCollection(end) ? [] : links)].some((change) => isSameProperty(change.end, end))
  )
    return false;
  // Merging another copy of the parent replaces the elements.
  if (saves.some(({ instance }) => instance.entity.id === end.entity && instance.origin === 'given')) return false;
  return !writes.some((write) => isUnreadWrite(write) || write.entity?.id === end.entity);
}

/** A statement deletes the row, whatever the session goes on to hold. */
function isDeletedInBulk({ id }: HibernateEntity, { writes }: MethodTrace): boolean {
  return writes.some(({ operation, entity }) => operation === 'bulk-delete' && entity?.id === id);
}

/** A method that only deletes may leave the collection to its callers, whose own traces show whether each sees to it. */
function isTakenOutByCaller(
  end: HibernateEnd,
  { method, function: code }: MethodTrace,
  context: HibernateContext,
): boolean {
  const calls = ({ function: { file, name } }: Site): boolean => file === code.file && name === code.name;
  return context
    .listFilesMentioning(method.member.name)
    .filter((file) => !isTestFile(file))
    .flatMap((file) => listTraces(file, context))
    .some(
      ({ writes, unlinks }) =>
        writes.some(({ site }) => site.calls.length > 0 && calls(site)) &&
        unlinks.some((change) => isSameProperty(change.end, end)),
    );
}

function isHeldBy(
  end: HibernateEnd,
  child: HibernateInstance | undefined,
  write: WriteEvent<HibernateEntity>,
  trace: MethodTrace,
  context: HibernateContext,
): boolean {
  const owner = findOtherEnd(end, context);
  if (child?.hasEscaped) return false;
  // Loading the child brings its parent, and that brings the collection.
  if (end.fetch === 'eager' && owner?.fetch === 'eager' && !trace.unlinks.some(({ holder }) => holder === child))
    return true;
  const session = asSession(write.session);
  if (!session || (child && child.session !== session) || session.origin === 'call') return false;
  if (!isCollection(end) && !child?.reachedBy) return false;
  if (child?.reachedBy && (isCollection(child.reachedBy.end) || !isCollection(end)))
    return isSameProperty(child.reachedBy.end, end) && !child.reachedBy.holder.hasEscaped;
  // What one association leads to need not be in any other's collection.
  if (child?.reachedBy && !owner) return false;
  // A single parent that is loaded beside a single child is taken to be that child's.
  const isRead = trace.lazyLoads.some(
    (use) =>
      isSameProperty(use.end, end) && use.how !== 'change' && use.holder.session === session && !use.holder.hasEscaped,
  );
  const isFetched = trace.queries.some(
    ({ query, session: own, result }) =>
      own === session &&
      result.kind === 'instance' &&
      !result.hasEscaped &&
      listFetchedEnds(query, context, query.loaded).some((each) => isSameProperty(each, end)),
  );
  const isSingle = child
    ? child.source?.query.returns === 'one'
    : write.values.length === 1 && write.values[0]?.kind === 'plain';
  return isSingle && (isRead || isFetched);
}
