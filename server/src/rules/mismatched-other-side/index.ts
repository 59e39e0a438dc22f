import {
  findOtherEnd,
  findTarget,
  getEntity,
  getNamedOtherSide,
  isSameEnd,
  listSelfAndAncestors,
  OPPOSITE_KIND,
  pointsBack,
} from '../../model/association';
import type { Fix } from '../../model/edit';
import type { AssociationEnd, EndOf, Entity } from '../../model/entity';
import { UNKNOWN } from '../../model/unknown';
import { defineRule } from '../rule';
import type { Check, DiagnosticMessage, Report, RuleContext } from '../rule';
import { skipUncertain } from '../support/hibernate';
import { skipViews } from '../support/mikro-orm';
import { listCandidates, createOtherSide } from '../support/pairing';
import { createFixes, isFullyKnown, relateOtherSides } from '../support/reports';
import type { Describe } from '../support/reports';
import { adviseWhileUnused } from '../support/typescript-search';
import * as hibernate from './hibernate';
import { hibernateXml } from './hibernate-xml';
import * as mikroOrm from './mikro-orm';
import * as typeorm from './typeorm';

export const mismatchedOtherSide = defineRule({
  id: 'mismatched-other-side',
  severity: 'error',
  summary: 'The other side that an association names is of the wrong kind, or leads elsewhere.',
  isMutual: true,
  typeorm: adviseWhileUnused(createCheck(typeorm)),
  mikroOrm: skipViews(createCheck(mikroOrm)),
  hibernate: skipUncertain(createCheck(hibernate)),
  hibernateXml,
});

interface Messages<E extends Entity> {
  /** The end names a column, or a property that is not mapped. */
  readonly describeNonAssociation: Describe<E, [name: string]>;
  readonly describeWrongKind: Describe<E, [other: EndOf<E>]>;
  /** The named end is of the right kind, but leads to an unrelated entity. */
  readonly describeWrongTarget: Describe<E, [other: EndOf<E>]>;
  /** The named end fits, but names `third` as its own other side. JPA cannot say that, since an owner names nothing. */
  readonly describeTakenSide?: Describe<E, [other: EndOf<E>, third: EndOf<E>]>;
}

function createCheck<E extends Entity>(messages: Messages<E>): Check<E> {
  return {
    *checkEnd(end, context) {
      const named = getNamedOtherSide(end);
      const target = named && findTarget(end, context);
      if (!named || !target) return;
      const { name, location } = named;
      const other = target.ends.find(({ property }) => property === name);
      const fixes: Report['fixes'] = () => listFixes(end, other, context);
      if (other) {
        const message = describeMismatch(end, other, messages, context);
        if (message) yield { ...message, location, related: relateOtherSides([other], context), fixes };
        return;
      }
      const field = target.fields.find((candidate) => candidate.name === name);
      if (!field || field.role === UNKNOWN || !isFullyKnown(target, context)) return;
      const message = messages.describeNonAssociation(end, name, context);
      const related = [{ location: field.location, message: `${target.name}.${name} is no association` }];
      if (message) yield { ...message, location, related, fixes };
    },
  };
}

function describeMismatch<E extends Entity>(
  end: EndOf<E>,
  other: EndOf<E>,
  messages: Messages<E>,
  context: RuleContext<E>,
): DiagnosticMessage | undefined {
  if (other.kind !== OPPOSITE_KIND[end.kind]) return messages.describeWrongKind(end, other, context);
  if (!pointsBack(other, end, context)) {
    const entity = getEntity(end, context);
    const elsewhere = findTarget(other, context);
    const isUnrelated = elsewhere && !listSelfAndAncestors(elsewhere, context).includes(entity);
    return isUnrelated && isFullyKnown(entity, context) ? messages.describeWrongTarget(end, other, context) : undefined;
  }
  const third = findOtherEnd(other, context);
  const namesThird = third && third.property !== end.property && third.property === getNamedOtherSide(other)?.name;
  return namesThird ? messages.describeTakenSide?.(end, other, third, context) : undefined;
}

function listFixes(end: AssociationEnd, named: AssociationEnd | undefined, context: RuleContext): (Fix | undefined)[] {
  const candidates = listCandidates(end, context).filter((candidate) => candidate !== named);
  const leadsBack = named && !isSameEnd(named, end) && pointsBack(named, end, context);
  const fits = named?.kind === OPPOSITE_KIND[end.kind];
  // A property's type holds one or many, so only the other half of its kind can change.
  const canChange = leadsBack && !fits && end.kind.endsWith('many') === named.kind.startsWith('many');
  const canChangeOther = leadsBack && !fits && named.kind.endsWith('many') === end.kind.startsWith('many');
  return createFixes(context, [
    ...candidates.map((other) => ({ kind: 'name-other-side', end, other }) as const),
    canChange && { kind: 'change-kind', end, to: OPPOSITE_KIND[named.kind] },
    canChangeOther && { kind: 'change-kind', end: named, to: OPPOSITE_KIND[end.kind] },
    leadsBack && fits && { kind: 'name-other-side', end: named, other: end },
    candidates.length === 0 && !canChange && !canChangeOther && createOtherSide(end, context),
  ]);
}
