import { findTarget, getEntity, listSelfAndAncestors, OPPOSITE_KIND, pointsBack } from '../../model/association';
import { formatTableName } from '../../model/table';
import { UNKNOWN } from '../../model/unknown';
import { getTableName, resolveStorage } from '../../orms/typeorm/api';
import type { TypeOrmEnd } from '../../orms/typeorm/api';
import type { DiagnosticMessage } from '../rule';
import { describeTypeOrmWrongName, suggestInverseSide } from '../support/other-side-messages';
import { advise, createMessage, info, warning } from '../support/reports';
import { RelationNames } from '../support/typeorm';
import type { TypeOrmContext } from '../support/typeorm';
import { isUnusedInverseSide, listClientTexts } from '../support/typescript-search';

export function describeNonAssociation(
  end: TypeOrmEnd,
  name: string,
  context: TypeOrmContext,
): DiagnosticMessage | undefined {
  return describeTypeOrmWrongName(new RelationNames(end, context), name, 'is no relation', 'hint');
}

export function describeWrongKind(
  end: TypeOrmEnd,
  other: TypeOrmEnd,
  context: TypeOrmContext,
): DiagnosticMessage | undefined {
  const words = new RelationNames(end, context);
  const { label } = words;
  const { kind } = resolveStorage(end, context);
  if (kind === 'unknown') return undefined;
  const named = words.of(other);
  const problem =
    end.kind === other.kind
      ? `${label} and its inverse side ${named.label} are both a ${words.kind()}`
      : `${label} is a ${words.kind()}, but its inverse side ${named.label} is a ${named.kind()}`;
  const advice = `Pair it with a ${words.kind(OPPOSITE_KIND[end.kind])}.`;
  if (kind === 'none')
    return createMessage('error', `${problem}, so TypeORM finds no link, and loading it throws.`, advice);
  // Both read one key, and only a migration shows whether that is unique.
  const isAdvice =
    kind === 'key' &&
    end.kind !== other.kind &&
    pointsBack(other, end, context) &&
    !getEntity(end, context).project.synchronizes;
  if (end.owning) {
    // Each many-to-one has a key of its own, and works whatever it names.
    const isSlip =
      end.kind === 'many-to-one' &&
      other.kind === end.kind &&
      listClientTexts(getEntity(end, context), context).length > 0;
    return { ...warning(`${problem}, so the two do not describe one link.`, advice), isAdvice: isAdvice || isSlip };
  }
  const effect =
    end.kind === 'one-to-many'
      ? `${words.key} is unique, so it never holds more than one row`
      : `${words.key} is not unique, so it gets any one of the rows`;
  return { ...warning(`${problem}: ${effect}.`, advice), isAdvice };
}

export function describeWrongTarget(
  end: TypeOrmEnd,
  other: TypeOrmEnd,
  context: TypeOrmContext,
): DiagnosticMessage | undefined {
  const words = new RelationNames(end, context);
  const { label, entity } = words;
  const [own, pointedAt] = [getEntity(end, context), findTarget(other, context)];
  if (!pointedAt || end.owning === UNKNOWN || own.role === 'view' || pointedAt.role === 'view') return undefined;
  const isSameTable = formatTableName(getTableName(own, context)) === formatTableName(getTableName(pointedAt, context));
  if (isSameTable || listSelfAndAncestors(pointedAt, context).includes(own)) return undefined;
  const problem = `${label} names ${words.of(other).label} as its inverse side, but that leads to ${pointedAt.name}, not to ${entity}`;
  if (end.owning && end.kind !== 'many-to-many') return advise(`${problem}.`, suggestInverseSide(words));
  return warning(`${problem}, so TypeORM mixes up the ids of the two.`, suggestInverseSide(words));
}

export function describeTakenSide(
  end: TypeOrmEnd,
  other: TypeOrmEnd,
  third: TypeOrmEnd,
  context: TypeOrmContext,
): DiagnosticMessage | undefined {
  const words = new RelationNames(end, context);
  const { label } = words;
  // Several inverse sides can read one key.
  if (end.owning !== true) return undefined;
  const named = words.of(other).label;
  const problem = `${label} names ${named} as its inverse side, but ${named} belongs to ${words.of(third).label}`;
  const advice = 'Give each relation an inverse side of its own, or leave this one out.';
  if (end.kind !== 'many-to-many')
    return {
      ...info(`${problem}, so it never holds the rows linked here.`, advice),
      isAdvice: isUnusedInverseSide(other, context),
    };
  return warning(`${problem}, so TypeORM may use the wrong join table for it.`, advice);
}
