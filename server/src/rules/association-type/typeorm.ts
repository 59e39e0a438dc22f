import { findTarget, isCollection, listSelfAndAncestors } from '../../model/association';
import { formatTableName } from '../../model/table';
import { changeTarget, correctType, getTableName } from '../../orms/typeorm/api';
import type { TypeOrmEntity } from '../../orms/typeorm/api';
import type { Check } from '../rule';
import { RelationNames } from '../support/typeorm';
import { adviseWhileUnused } from '../support/typescript-search';

export const typeorm: Check<TypeOrmEntity> = adviseWhileUnused({
  *checkEnd(end, context) {
    const { declaredType } = end;
    const target = findTarget(end, context);
    if (!declaredType || !target) return;
    const { location, isArray, item } = declaredType;
    if (isArray === isCollection(end) && item === target.id) return;
    const words = new RelationNames(end, context);
    if (isArray !== isCollection(end)) {
      const [holds, typed] = isArray ? [`one ${target.name}`, 'an array'] : ['an array', 'one object'];
      yield {
        severity: 'warning',
        location,
        message: `${words.label} is a ${words.kind()}, so TypeORM loads and saves ${holds}, but its type says ${typed}. Change the type or the kind.`,
        fixes: () => [correctType(end, declaredType.isPromise, context)],
      };
      return;
    }
    const typed = item && item !== target.id ? context.entity(item) : undefined;
    if (
      typed?.role !== 'entity' ||
      listSelfAndAncestors(target, context).includes(typed) ||
      listSelfAndAncestors(typed, context).includes(target)
    )
      return;
    if (formatTableName(getTableName(typed, context)) === formatTableName(getTableName(target, context))) return;
    const effect = isCollection(end) ? `it holds ${target.name} objects` : 'ids of the one are used for the other';
    yield {
      severity: 'warning',
      location: end.target.location,
      message: `${words.label} is typed as ${typed.name}, but TypeORM links it to ${target.name}, so ${effect}. Name the same class in both.`,
      related: [{ location, message: 'The type is written here.' }],
      fixes: () => [
        end.otherSide ? undefined : changeTarget(end, typed, context),
        correctType(end, declaredType.isPromise, context),
      ],
    };
  },
});
