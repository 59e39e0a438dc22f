import type { EndOf, Entity } from '../../model/entity';
import { defineRule } from '../rule';
import type { Check, RuleContext } from '../rule';
import { skipUncertain } from '../support/hibernate';
import { skipViews } from '../support/mikro-orm';
import { listCandidates, isSymmetric, isUnlinked } from '../support/pairing';
import { createFixes, relateOtherSides } from '../support/reports';
import type { Describe } from '../support/reports';
import * as hibernate from './hibernate';
import * as mikroOrm from './mikro-orm';
import * as typeorm from './typeorm';

export const unlinkedPair = defineRule({
  id: 'unlinked-pair',
  severity: 'error',
  summary: 'Two associations look like the sides of one, but are not linked.',
  isMutual: true,
  typeorm: createCheck(typeorm.describePair, typeorm.lacksOwner),
  mikroOrm: skipViews(createCheck(mikroOrm.describePair, mikroOrm.lacksOwner)),
  // In JPA, an end without mappedBy always owns.
  hibernate: {
    ...skipUncertain(
      createCheck(hibernate.describePair, () => false),
      { isSpecified: true },
    ),
    checkCode: hibernate.checkDoubleLinks,
  },
});

/** An end that `lacksOwner` is reported by no-owner, which also offers to link it. */
function createCheck<E extends Entity>(
  describe: Describe<E, [other: EndOf<E>]>,
  lacksOwner: (end: EndOf<E>, context: RuleContext<E>) => boolean,
): Check<E> {
  return {
    *checkEnd(end, context) {
      const isSeparate = (side: EndOf<E>): boolean => isUnlinked(side, context) && !lacksOwner(side, context);
      if (!isSymmetric(end) || !isSeparate(end)) return;
      const facing = listCandidates(end, context).filter(isSeparate);
      const [other] = facing;
      const message = other && describe(end, other, context);
      if (!message) return;
      yield {
        ...message,
        location: end.marker,
        related: relateOtherSides(facing, context),
        fixes: () =>
          facing.flatMap((side) =>
            createFixes(context, [
              side.owning !== false && { kind: 'make-inverse', end, owner: side },
              end.owning !== false && { kind: 'make-inverse', end: side, owner: end },
            ]),
          ),
      };
    },
  };
}
