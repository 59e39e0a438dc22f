import { findOtherEnd, findTarget, getEntity, getLabel } from '../../model/association';
import { hasColumns } from '../../orms/mikro-orm/api';
import type { MikroEnd, MikroEntity } from '../../orms/mikro-orm/api';
import type { Check } from '../rule';
import { relateOtherSides } from '../support/reports';

export const mikroOrm: Check<MikroEntity> = {
  *checkEnd(end, context) {
    const target = isRequired(end) ? findTarget(end, context) : undefined;
    if (!target || target.id === end.entity || target.inheritance || getEntity(end, context).inheritance) return;
    const back = target.ends.find((other) => isRequired(other) && findTarget(other, context)?.id === end.entity);
    // two-owners reports two owning sides that name each other.
    if (!back || findOtherEnd(end, context) === back) return;
    // Several keys to one target, such as `createdBy` and `updatedBy`, close the same cycle.
    const first = getEntity(end, context).ends.find((each) => isRequired(each) && findTarget(each, context) === target);
    yield {
      isAdvice: first !== end,
      location: end.marker,
      severity: 'warning',
      related: relateOtherSides([back], context),
      message: `${getLabel(end, context)} and ${getLabel(back, context)} are both required, so neither row can be inserted first. Make one nullable, or defer its key with deferMode.`,
      fixes: () => [context.orm.createFix({ kind: 'make-nullable', end }, context)],
    };
  },
};

function isRequired(end: MikroEnd): boolean {
  return hasColumns(end) && end.nullable === false && end.createsConstraint && !end.options.has('deferMode');
}
