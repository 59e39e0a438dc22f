import { findTarget, getEntity, getLabel } from '../model/association';
import type { EndOf, Entity } from '../model/entity';
import { joinWords } from '../model/wording';
import { isReadOnly } from '../orms/hibernate/api';
import type { HibernateEnd } from '../orms/hibernate/api';
import type { MikroEnd } from '../orms/mikro-orm/api';
import type { TypeOrmEnd } from '../orms/typeorm/api';
import { defineRule } from './rule';
import type { Check, DiagnosticMessage } from './rule';
import { getLinkLabel, skipUncertain } from './support/hibernate';
import type { HibernateContext } from './support/hibernate';
import { isNamedByHand, isSameLink, looksLikePair } from './support/hibernate-pairs';
import { mikroOrmRefuses, printOption, skipViews } from './support/mikro-orm';
import type { MikroContext } from './support/mikro-orm';
import { suggestInverseSide } from './support/other-side-messages';
import { listCandidates, createOtherSide } from './support/pairing';
import { createFixes, createMessage, relateOtherSides } from './support/reports';
import type { Describe } from './support/reports';
import { RelationNames } from './support/typeorm';
import type { TypeOrmContext } from './support/typeorm';

export const missingMappedBy = defineRule({
  id: 'missing-mapped-by',
  severity: 'error',
  summary: 'A one-to-many does not name the many-to-one that holds its key.',
  typeorm: createCheck((end, _candidates, context) => describeInTypeOrm(end, context)),
  mikroOrm: skipViews(createCheck(describeInMikroOrm)),
  hibernate: skipUncertain(createCheck(describeInHibernate), { isSpecified: true }),
});

/** `candidates` are the many-to-ones that the end could name. */
function createCheck<E extends Entity>(describe: Describe<E, [candidates: readonly EndOf<E>[]]>): Check<E> {
  return {
    *checkEnd(end, context) {
      if (end.kind !== 'one-to-many' || end.otherSide !== undefined || !findTarget(end, context)) return;
      const candidates = listCandidates(end, context);
      const message = describe(end, candidates, context);
      if (!message) return;
      yield {
        ...message,
        location: end.marker,
        related: relateOtherSides(candidates, context),
        fixes: () =>
          createFixes(
            context,
            candidates.length > 0
              ? candidates.map((owner) => ({ kind: 'make-inverse', end, owner }))
              : [createOtherSide(end, context)],
          ),
      };
    },
  };
}

function describeInTypeOrm(end: TypeOrmEnd, context: TypeOrmContext): DiagnosticMessage | undefined {
  const words = new RelationNames(end, context);
  if (end.isTree && getEntity(end, context).ends.some((end) => end.isTree && end.owning)) return undefined;
  const problem = `${words.label} names no inverse side, so TypeORM has no key for it, and loading it throws a TypeError.`;
  return createMessage('error', problem, suggestInverseSide(words));
}

function describeInMikroOrm(end: MikroEnd, candidates: readonly MikroEnd[], context: MikroContext): DiagnosticMessage {
  const options = candidates.map(({ property }) => printOption(end, 'mappedBy', `'${property}'`));
  const advice =
    options.length > 0 ? `Add ${joinWords(options, 'or')}.` : `Add a many-to-one to ${end.target.name}, and name it.`;
  return mikroOrmRefuses(`the one-to-many ${getLabel(end, context)} has no mappedBy`, advice);
}

function describeInHibernate(
  end: HibernateEnd,
  candidates: readonly HibernateEnd[],
  context: HibernateContext,
): DiagnosticMessage | undefined {
  const owners = candidates.filter(({ storage }) => storage === 'own-key');
  const [owner] = owners;
  // Other rules check a collection that uses the same column as a many-to-one.
  if (
    !owner ||
    end.storage === 'formula' ||
    end.storage === 'inverse' ||
    owners.some((each) => isSameLink(end, each, context))
  )
    return undefined;
  // In hbm.xml, no join table comes about by default.
  if (end.xml?.format === 'hbm' && end.joinTable) return undefined;
  if (isReadOnly(end) || context.orm.deriveLink(end, context).kind === 'unknown') return undefined;
  const { provider } = getEntity(end, context).project;
  // Where other entities keep this target in join tables too, as they do attachments, that is the design.
  const isHabit = context
    .endsTargeting(getEntity(owner, context))
    .some(
      (each) =>
        each.kind === 'one-to-many' && each.storage === 'join-table' && listCandidates(each, context).length === 0,
    );
  const isDeliberate = (isNamedByHand(end) || isHabit) && !owners.some((each) => looksLikePair(end, each));
  const advice = joinWords(
    owners.map(({ property }) => `mappedBy = "${property}"`),
    'or',
  );
  return {
    severity: isDeliberate ? 'info' : 'warning',
    isAdvice: isDeliberate,
    message: `Without mappedBy, ${provider} creates ${getLinkLabel(end, context)} as well as ${getLinkLabel(owner, context)}. ${isDeliberate ? 'If the two are one association, add' : 'Add'} ${advice}${end.xml?.format === 'hbm' ? `, with the column of ${owner.property} as the key` : ''}.`,
  };
}
