import { findOtherEnd, findTarget, getLabel, listSelfAndAncestors } from '../../model/association';
import { joinWords } from '../../model/wording';
import type { WriteEvent } from '../../flow/events';
import { isSameProperty } from '../../flow/values';
import { addCascade, callCascadingDelete, hasSoftDelete, isHibernate } from '../../orms/hibernate/api';
import type { HibernateEnd, HibernateEntity, MethodTrace } from '../../orms/hibernate/api';
import type { Check, Report } from '../rule';
import type { HibernateContext } from '../support/hibernate';
import { listApplicationTraces, referToAssociation } from '../support/hibernate-code';
import { combineFixes } from '../support/reports';

type Verdict = Pick<Report, 'message' | 'fixes'>;

export const hibernate: Check<HibernateEntity> = {
  *checkCode(file, context) {
    for (const trace of listApplicationTraces(file, context)) {
      for (const write of trace.writes) {
        const { entity, operation, site } = write;
        if (!entity || entity.isUncertain || !isHibernate(entity.project)) continue;
        const isBulk = operation === 'bulk-delete';
        const isSkipped = isBulk ? isSkippedByBulkDelete : isSkippedBySoftDelete;
        const ends = entity.ends.filter(
          (end) => isSkipped(end, entity, context) && !isHandledByCode(end, write, trace, context),
        );
        const [end, ...others] = ends;
        if (!end) continue;
        const { subject, related = [] } = referToAssociation({ end, site }, context);
        yield {
          ...(isBulk ? describeBulkDelete(ends, entity, write, context) : describeSoftDelete(ends, entity, context)),
          severity: 'warning',
          subject,
          related: [
            ...related,
            ...others.flatMap((other) => referToAssociation({ end: other }, context).related ?? []),
          ],
          location: site.location,
        };
      }
    }
  },
};

function isSkippedByBulkDelete(end: HibernateEnd, entity: HibernateEntity, context: HibernateContext): boolean {
  // A target that others share had better stay.
  if ((end.cascadesRemove !== true && end.removesOrphans !== true) || end.kind.startsWith('many')) return false;
  if (!isHeldByKey(end, entity, context)) return true;
  // Migrations may have given the key a delete rule that no mapping shows.
  return entity.project.generatesSchema && !end.onDelete && !findOwner(end, context)?.onDelete;
}

/** Whether the children have the key, and the row that it refers to really goes. */
function isHeldByKey(end: HibernateEnd, entity: HibernateEntity, context: HibernateContext): boolean {
  const hasKeyInChild =
    end.storage === 'target-key' || (end.storage === 'inverse' && findOwner(end, context)?.storage === 'own-key');
  return hasKeyInChild && !hasSoftDelete(entity, context);
}

function findOwner(end: HibernateEnd, context: HibernateContext): HibernateEnd | undefined {
  return end.storage === 'inverse' ? findOtherEnd(end, context) : end;
}

function describeBulkDelete(
  ends: readonly HibernateEnd[],
  entity: HibernateEntity,
  { site }: WriteEvent,
  context: HibernateContext,
): Verdict {
  const failing = ends.filter((end) => isHeldByKey(end, entity, context) && hasConstraint(end, context));
  const byDatabase =
    failing.length < ends.length
      ? undefined
      : combineFixes(
          ...failing.map((end) => {
            const owner = findOwner(end, context);
            return owner && context.orm.createFix({ kind: 'set-delete-rule', end: owner, rule: 'cascade' }, context);
          }),
        );
  const effect =
    failing.length > 0
      ? `it fails on a foreign key for any ${entity.name} that has some`
      : `each ${listTargets(ends)} stays behind`;
  return {
    message: `This deletes with one statement, which does not cascade along ${listLabels(ends, context)}, so ${effect}. Remove the entities one by one${byDatabase ? ', or let the database cascade' : ''}.`,
    fixes: () => [callCascadingDelete(site, context), byDatabase],
  };
}

/** The mapping counts on the database to delete the children, but no row is ever deleted. */
function isSkippedBySoftDelete(end: HibernateEnd, entity: HibernateEntity, context: HibernateContext): boolean {
  const isSoft = listSelfAndAncestors(entity, context).some(
    ({ softDelete, customDelete }) => softDelete ?? /^\s*update\b/i.test(customDelete ?? ''),
  );
  if (!isSoft || end.storage !== 'inverse' || end.cascadesRemove !== false || end.removesOrphans !== false)
    return false;
  return (end.onDelete ?? findOtherEnd(end, context)?.onDelete) === 'cascade';
}

function describeSoftDelete(
  ends: readonly HibernateEnd[],
  entity: HibernateEntity,
  context: HibernateContext,
): Verdict {
  return {
    message: `Removing the ${entity.name} only updates its row, so the database's cascade along ${listLabels(ends, context)} never runs, and each ${listTargets(ends)} stays. Cascade REMOVE along ${ends.length > 1 ? 'them' : 'it'}.`,
    fixes: () => [combineFixes(...ends.map((end) => addCascade(end, ['remove'], context)))],
  };
}

function listLabels(ends: readonly HibernateEnd[], context: HibernateContext): string {
  return joinWords(ends.map((end) => getLabel(end, context)));
}

function listTargets(ends: readonly HibernateEnd[]): string {
  return joinWords([...new Set(ends.map(({ target }) => target.name))]);
}

function hasConstraint(end: HibernateEnd, context: HibernateContext): boolean {
  const target = findTarget(end, context);
  const [table] = target ? context.orm.deriveTables(target, context) : [];
  return (table?.foreignKeys.length ?? 0) > 0;
}

/** Whether the code may have dealt with the children by itself. */
function isHandledByCode(end: HibernateEnd, write: WriteEvent, trace: MethodTrace, context: HibernateContext): boolean {
  const target = findTarget(end, context);
  if (!target) return true;
  const owner = findOtherEnd(end, context);
  const isOfChildren = ({ entity }: WriteEvent<HibernateEntity>): boolean =>
    !entity || listSelfAndAncestors(target, context).includes(entity);
  return (
    trace.writes.some((other) => other !== write && isOfChildren(other)) ||
    trace.unlinks.some((unlink) => isSameProperty(unlink.end, end) || (owner && isSameProperty(unlink.end, owner)))
  );
}
