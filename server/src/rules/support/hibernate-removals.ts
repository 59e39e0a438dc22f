import { findTarget, getLabel, listSelfAndAncestors } from '../../model/association';
import type { FilePath } from '../../model/location';
import type { UnlinkEvent } from '../../flow/events';
import { isSameProperty } from '../../flow/values';
import { asSession, findWritingOwner, removeFromOwningSide } from '../../orms/hibernate/api';
import type { HibernateEnd, HibernateEntity, MethodTrace } from '../../orms/hibernate/api';
import type { Report } from '../rule';
import type { HibernateContext } from './hibernate';
import { listApplicationTraces, referToAssociation } from './hibernate-code';
import { createFixes } from './reports';

/** Code that takes children out of a mappedBy side, and so means to end a link that Hibernate keeps. */
export function* checkRemovals(
  file: FilePath,
  context: HibernateContext,
  key: 'optional' | 'required',
): Iterable<Report> {
  for (const trace of listApplicationTraces(file, context)) {
    for (const unlink of trace.unlinks) {
      const { end, site } = unlink;
      const owner = end.removesOrphans === false ? findWritingOwner(end, context) : undefined;
      if (!owner) continue;
      const isRequired = owner.storage === 'own-key' && owner.nullable === false;
      if (isRequired !== (key === 'required') || !isFinal(unlink, owner, trace, context)) continue;
      const isCleared = trace.unlinks.some((other) => isSameProperty(other.end, owner));
      if (isCleared && !isRequired) continue;
      const [label, theirs, name] = [getLabel(end, context), getLabel(owner, context), end.target.name];
      const cure =
        end.kind === 'many-to-many'
          ? `Remove it from ${theirs} too.`
          : `${isRequired ? 'Add' : `Set ${theirs} to null too, or add`} orphanRemoval = true to delete it.`;
      yield {
        severity: isCleared ? 'error' : 'warning',
        ...referToAssociation(unlink, context),
        location: site.location,
        message: isCleared
          ? `${theirs} is required, so the flush fails after the ${name} is taken out of ${label}. ${cure}`
          : `${label} is the inverse side and writes nothing, so the ${name} that is taken out stays linked. ${cure}`,
        fixes: () =>
          end.kind !== 'many-to-many'
            ? createFixes(context, [{ kind: 'remove-orphans', end }]).map(
                (fix) => fix && { ...fix, title: `${fix.title}, which deletes each ${name} that is taken out` },
              )
            : [removeFromOwningSide(unlink, owner, context)],
      };
    }
  }
}

/** Whether the change is flushed, and nothing else is done about the child. */
function isFinal(
  { holder, end, item }: UnlinkEvent<HibernateEntity>,
  owner: HibernateEnd,
  trace: MethodTrace,
  context: HibernateContext,
): boolean {
  if (holder.origin !== 'loaded' || holder.hasEscaped || item?.hasEscaped || item?.origin === 'new') return false;
  const isSaved = trace.saves.some(({ instance }) => instance === holder);
  // A method that reads may filter a collection only to show less of it.
  const isReading = /^(?:get|find|list|search|load|read|fetch)/.test(trace.function.name);
  const isFlushed = asSession(holder.session)?.origin === 'transaction' && !isReading;
  if (!isSaved && !isFlushed) return false;
  const target = findTarget(end, context);
  // An update of a flag may take the child out of what the collection loads.
  const hidesRows = [end, ...(target ? listSelfAndAncestors(target, context) : [])].some(
    ({ restriction }) => restriction,
  );
  if (hidesRows && item) return false;
  const family = [holder.entity, ...(target ? listSelfAndAncestors(target, context) : [])];
  const cascadesToTarget = ({ ends }: HibernateEntity): boolean =>
    ends.some(
      (each) =>
        (each.cascadesRemove !== false || each.removesOrphans !== false) && findTarget(each, context) === target,
    );
  if (trace.writes.some(({ entity }) => !entity || family.includes(entity) || cascadesToTarget(entity))) return false;
  // A child that is put back, or given another parent, stays on purpose.
  return !trace.links.some(
    (link) =>
      (isSameProperty(link.end, owner) && link.holder.origin !== 'new') ||
      (isSameProperty(link.end, end) && (link.item.kind !== 'instance' || link.item.origin !== 'new')),
  );
}
