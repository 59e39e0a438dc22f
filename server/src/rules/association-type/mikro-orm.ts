import { findTarget, getLabel, isCollection, listSelfAndAncestors } from '../../model/association';
import { correctType, findEntity, nameTarget } from '../../orms/mikro-orm/api';
import type { MikroEntity } from '../../orms/mikro-orm/api';
import type { Check } from '../rule';
import { adviseWhileUnused } from '../support/typescript-search';

export const mikroOrm: Check<MikroEntity> = adviseWhileUnused({
  *checkEnd(end, context) {
    if (!end.declaredType) return;
    const { wrapper, location, target: typed } = end.declaredType;
    const label = getLabel(end, context);
    const isTypedAsMany = wrapper === 'Collection' || wrapper === 'array';
    if (typed && isTypedAsMany !== isCollection(end)) {
      const held = isCollection(end) ? 'a Collection' : 'one entity';
      yield {
        location,
        severity: 'warning',
        message: `MikroORM puts ${held} in ${label}, because it is a ${end.kind}, but its type says otherwise. Change the type or the kind.`,
        fixes: () => [correctType(end, context)],
      };
      return;
    }
    const [target, declared] = [findTarget(end, context), typed && findEntity(typed, end, context)];
    if (
      !target ||
      declared?.role !== 'entity' ||
      listSelfAndAncestors(target, context).includes(declared) ||
      listSelfAndAncestors(declared, context).includes(target)
    )
      return;
    yield {
      location: end.target.location,
      severity: 'warning',
      message: `${label} is typed as ${declared.name}, but MikroORM links it to ${target.name}. Correct the target or the type.`,
      fixes: () => [end.otherSide ? undefined : nameTarget(end, declared, context), correctType(end, context)],
    };
  },
});
