import { findOtherEnd, getEntity, getLabel } from '../model/association';
import type { EndOf, Entity } from '../model/entity';
import type { MikroEnd } from '../orms/mikro-orm/api';
import type { TypeOrmEnd } from '../orms/typeorm/api';
import { defineRule } from './rule';
import type { Check, DiagnosticMessage } from './rule';
import { mikroOrmRefuses, skipViews } from './support/mikro-orm';
import type { MikroContext } from './support/mikro-orm';
import { isSymmetric } from './support/pairing';
import { advise, createFixes, relateOtherSides, warning } from './support/reports';
import type { Describe } from './support/reports';
import { isReadBackwards, RelationNames } from './support/typeorm';
import type { TypeOrmContext } from './support/typeorm';

/** In JPA only the inverse side names the other, so two owners are never linked: see unlinked-pair. */
export const twoOwners = defineRule({
  id: 'two-owners',
  severity: 'error',
  summary: 'Both sides of one association own it.',
  isMutual: true,
  typeorm: createCheck(describeInTypeOrm),
  mikroOrm: skipViews(createCheck(describeTwoMikroOwners)),
});

function createCheck<E extends Entity>(describe: Describe<E, [other: EndOf<E>]>): Check<E> {
  return {
    *checkEnd(end, context) {
      const other = isSymmetric(end) && end.owning === true ? findOtherEnd(end, context) : undefined;
      const message = other?.owning === true && describe(end, other, context);
      if (!message) return;
      yield {
        ...message,
        location: (end.written.joinTable ?? end.written.joinColumn)?.location ?? end.marker,
        related: relateOtherSides([other], context),
        fixes: () =>
          createFixes(context, [
            { kind: 'make-inverse', end, owner: other },
            { kind: 'make-inverse', end: other, owner: end },
          ]),
      };
    },
  };
}

function describeInTypeOrm(end: TypeOrmEnd, other: TypeOrmEnd, context: TypeOrmContext): DiagnosticMessage {
  const words = new RelationNames(end, context);
  const named = words.of(other);
  const both = `${words.label} and ${named.label} both have ${words.join}`;
  const places = `${words.storage} and ${named.storage}`;
  const effect =
    end.kind === 'many-to-many'
      ? `TypeORM writes the links of one side into the other's join table (${places}), where the ids can end up swapped`
      : `TypeORM creates two keys, ${places}, and saving one side leaves the other empty`;
  const isAdvice = isReadBackwards(end, context) || isReadBackwards(other, context);
  return { ...warning(`${both}, so ${effect}.`, `Keep ${words.join} on one side.`), isAdvice };
}

export function describeTwoMikroOwners(end: MikroEnd, other: MikroEnd, context: MikroContext): DiagnosticMessage {
  const reason = `both ${getLabel(end, context)} and ${getLabel(other, context)} are owning sides`;
  const advice = 'Use mappedBy on one of them, without inversedBy or owner.';
  // Version 5 looks only for inversedBy on both sides.
  if (getEntity(end, context).project.isBeforeVersion6 && !(end.inversedBy && other.inversedBy))
    return advise(`From version 6, MikroORM does not start, because ${reason}.`, advice);
  return mikroOrmRefuses(reason, advice);
}
