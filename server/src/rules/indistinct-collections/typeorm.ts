import { findOtherEnd, findTarget, getEntity, getLabel, getNamedOtherSide } from '../../model/association';
import { getRoot } from '../../orms/typeorm/api';
import type { TypeOrmEnd, TypeOrmEntity } from '../../orms/typeorm/api';
import type { Check } from '../rule';
import { listCandidates } from '../support/pairing';
import { adviseWhileUnused } from '../support/typescript-search';

export const typeorm: Check<TypeOrmEntity> = adviseWhileUnused({
  *checkEnd(end, context) {
    const named = end.owning === false && end.kind.endsWith('many') ? getNamedOtherSide(end) : undefined;
    const owner = named && findOtherEnd(end, context);
    if (!named || !owner || isView(end)) return;
    // Its type names another class, so the target is the fault, which association-type reports.
    const typed = end.declaredType?.item && context.entity(end.declaredType.item);
    const target = findTarget(end, context);
    if (typed && target && typed.role === 'entity' && getRoot(typed, context) !== getRoot(target, context)) return;
    const isTwin = (other: TypeOrmEnd): boolean =>
      other.owning === false && other.isEager === end.isEager && findOtherEnd(other, context) === owner;
    const twins = getEntity(end, context).ends.filter((other) => isTwin(other) && !isView(other));
    const original = twins.find(({ property }) => property === getNamedOtherSide(owner)?.name) ?? twins[0];
    if (!original || original.property === end.property) return;
    const originalLabel = getLabel(original, context);
    yield {
      location: named.location,
      message: `${getLabel(end, context)} and ${originalLabel} both read ${getLabel(owner, context)}, so each loads the elements of both. Give ${end.property} an other side of its own.`,
      related: [{ location: original.location, message: `${originalLabel} is mapped here.` }],
      fixes: () => {
        const free = listCandidates(end, context).filter(({ property }) => property !== owner.property);
        return free.map((other) => context.orm.createFix({ kind: 'name-other-side', end, other }, context));
      },
    };
  },
});

/** Whether the collection is written to show the same rows in another way. */
function isView({ isPersisted, isLazy }: TypeOrmEnd): boolean {
  return isPersisted !== true || isLazy !== false;
}
