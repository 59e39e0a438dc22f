import { getEntity, getLabel } from '../../model/association';
import type { FilePath } from '../../model/location';
import { canFollow } from '../../flow/branches';
import { isIdentifying, isNamedByClientCode, isReadOnly, isSharedByEntities } from '../../orms/hibernate/api';
import type { HibernateEnd, HibernateLink } from '../../orms/hibernate/api';
import type { DiagnosticMessage, Report } from '../rule';
import { getLinkLabel } from '../support/hibernate';
import type { HibernateContext } from '../support/hibernate';
import { listApplicationTraces, referToAssociation } from '../support/hibernate-code';
import { isNamedByHand, isSameLink, looksLikePair } from '../support/hibernate-pairs';
import { createFixes } from '../support/reports';

export function describePair(
  end: HibernateEnd,
  other: HibernateEnd,
  context: HibernateContext,
): DiagnosticMessage | undefined {
  const sides = [end, other];
  const isDerived = (side: HibernateEnd): boolean => isIdentifying(side, getEntity(side, context));
  if (sides.some((side) => side.owning !== true || side.storage === 'formula' || isReadOnly(side))) return undefined;
  if (sides.every(isDerived) || sides.some((side) => side.storage === 'primary-key')) return undefined;
  const { provider } = getEntity(end, context).project;
  const [label, otherLabel] = [getLabel(end, context), getLabel(other, context)];
  const [here, there] = [`mappedBy = "${other.property}" here`, `mappedBy = "${end.property}" there`];
  const advice = isSharedByEntities(other, context)
    ? `${here}${describeSharing(end, context)}.`
    : isSharedByEntities(end, context)
      ? `${there}.`
      : `${here}, or ${there}.`;
  if (isSameLink(end, other, context)) {
    return {
      severity: 'warning',
      isAdvice: isMirrorInUse(end, other, context),
      message: `${label} and ${otherLabel} both own ${getLinkLabel(end, context)}, so a link that is set on both sides is inserted twice. Add ${advice}`,
    };
  }
  const isPair = looksLikePair(end, other);
  // Two self-references, such as a person's mother and father, are usually separate associations.
  if (!isPair && end.target.name === other.target.name) return undefined;
  const isDeliberate = !isPair && sides.every(isNamedByHand);
  return {
    severity: isDeliberate ? 'info' : 'warning',
    isAdvice: isDeliberate,
    message: `Without mappedBy, ${provider} keeps ${label} in ${getLinkLabel(end, context)} and ${otherLabel} in ${getLinkLabel(other, context)}, so neither sees the other's links. ${isDeliberate ? 'If the two are one association, add' : 'Add'} ${advice}`,
  };
}

/** Code that sets one link on both of its owners. */
export function* checkDoubleLinks(file: FilePath, context: HibernateContext): Iterable<Report> {
  for (const trace of listApplicationTraces(file, context)) {
    const links = trace.links.filter(({ end, isDropped }) => end.storage === 'join-table' && !isDropped);
    for (const link of links) {
      const first = links.find((each) => isSameRow(each, link, context));
      if (!first || !isMirrorInUse(first.end, link.end, context)) continue;
      const [end, owner] = [link.end, first.end];
      yield {
        severity: 'warning',
        ...referToAssociation(link, context),
        location: link.site.location,
        message: `${getLabel(owner, context)} and ${getLabel(end, context)} both own ${getLinkLabel(end, context)}, and this sets one link on both, so its row is inserted twice. Add mappedBy to one side.`,
        fixes: () =>
          createFixes(context, [
            { kind: 'make-inverse', end, owner },
            { kind: 'make-inverse', end: owner, owner: end },
          ]),
      };
    }
  }
}

function isSameRow(first: HibernateLink, second: HibernateLink, context: HibernateContext): boolean {
  return (
    first.holder === second.item &&
    first.item === second.holder &&
    first.end !== second.end &&
    canFollow(first.site, second.site) &&
    isSameLink(first.end, second.end, context)
  );
}

/** Such a pair lets code save a link from either side, and works as long as none sets it on both. */
function isMirrorInUse(end: HibernateEnd, other: HibernateEnd, context: HibernateContext): boolean {
  return [end, other].every((side) => side.storage === 'join-table' && isNamedByClientCode(side, context));
}

/** A `mappedBy` in a class that several entities share would break all but one of them. */
function describeSharing(end: HibernateEnd, context: HibernateContext): string {
  if (!isSharedByEntities(end, context)) return '';
  return `, after moving ${end.property} into ${getEntity(end, context).name}, because other entities share it`;
}
