import { findTarget, getEntity, getLabel } from '../../model/association';
import { formatColumns } from '../../model/table';
import { UNKNOWN } from '../../model/unknown';
import {
  findKey,
  getRoot,
  getTableName,
  holdsKey,
  listColumnNames,
  listHierarchy,
  nameJoinColumn,
} from '../../orms/typeorm/api';
import type { ColumnMapping, TypeOrmEnd, TypeOrmEntity } from '../../orms/typeorm/api';
import type { Check, Report } from '../rule';
import { isReadBackwards, looksLike, relateDeclaredEnd } from '../support/typeorm';
import type { TypeOrmContext } from '../support/typeorm';

export const typeorm: Check<TypeOrmEntity> = {
  *checkEnd(end, context) {
    if (!holdsKey(end) || end.joinColumns === UNKNOWN) return;
    yield* checkSiblings(end, context);
    const location = end.written.joinColumn?.location ?? end.marker;
    const mayBeTaken = ({ generation, property }: ColumnMapping): boolean =>
      generation !== undefined && looksLike(property, `${end.name}Id`);
    if (!end.joinColumns.some(({ name }) => name) && !getEntity(end, context).columns.some(mayBeTaken)) return;
    const key = findKey(end, context) ?? [];
    const [first] = key;
    if (!first || getEntity(end, context).role === 'view') return;
    const { column } = first;
    const usualName = getEntity(end, context).project.strategy.joinColumnName(end.name, first.referenced.property);
    const fixes: Report['fixes'] = () => (usualName === column.name ? [] : [nameJoinColumn(end, usualName, context)]);
    const stored = `${getLabel(end, context)} is kept in ${formatColumns(getTableName(getEntity(end, context), context), [column.name])}`;
    if (new Set(listColumnNames(key)).size < key.length) {
      yield {
        severity: 'warning',
        location,
        message: `Every part of the key of ${stored}. Give each referenced column a join column of its own.`,
      };
    } else if (key.length === 1 && column.generation && end.hasConstraint === true) {
      const advice = 'The name of a join column is that of a new column in this table; choose another.';
      yield {
        severity: 'warning',
        location,
        message: `${stored}, which is the row's own generated key, so the link cannot be set. ${advice}`,
        isAdvice: isReadBackwards(end, context),
        fixes,
      };
    } else if (key.length === 1) {
      const rival = getEntity(end, context).ends.find(
        (other) => other !== end && writesSameColumn(other, end, column.name, context),
      );
      if (!rival) return;
      yield {
        severity: 'warning',
        location,
        message: `${stored}, and so is ${getLabel(rival, context)}: setting one overwrites the other. Give each a join column of its own.`,
        related: relateDeclaredEnd(rival, context),
        fixes,
      };
    }
  },
};

/** Child entities of one table that use one property name share one relation, with one foreign key. */
function* checkSiblings(end: TypeOrmEnd, context: TypeOrmContext): Iterable<Report> {
  const entity = getEntity(end, context);
  const target = entity.table.isChild && end.hasConstraint === true ? findTarget(end, context) : undefined;
  if (!target) return;
  const leadsElsewhere = (other: TypeOrmEnd): boolean => {
    const elsewhere = other.property === end.property && holdsKey(other) ? findTarget(other, context) : undefined;
    return elsewhere !== undefined && getRoot(elsewhere, context) !== getRoot(target, context);
  };
  const rival = listHierarchy(getRoot(entity, context), context)
    .flatMap(({ ends }) => ends)
    .find(leadsElsewhere);
  if (!rival) return;
  yield {
    severity: 'warning',
    location: end.location,
    message: `${getLabel(end, context)} and ${getLabel(rival, context)} share one column, whose foreign key fits only one of their targets. Rename one of them.`,
    related: relateDeclaredEnd(rival, context),
  };
}

/** Relations without a constraint share a column on purpose, as do those that read it in different ways. */
function writesSameColumn(other: TypeOrmEnd, end: TypeOrmEnd, name: string, context: TypeOrmContext): boolean {
  const isWritten = (each: TypeOrmEnd): boolean => each.hasConstraint === true && each.isPersisted === true;
  if (!holdsKey(other) || !isWritten(other) || !isWritten(end)) return false;
  const key = findKey(other, context) ?? [];
  return key.length === 1 && key[0]?.column.name === name && !sharesPrimaryKey(end, other, context);
}

/** Whether one target's primary key is a key to the other, so that one value rightly finds both. */
function sharesPrimaryKey(first: TypeOrmEnd, second: TypeOrmEnd, context: TypeOrmContext): boolean {
  const [one, other] = [findTarget(first, context), findTarget(second, context)];
  if (!one || !other || one.role === 'view' || other.role === 'view') return true;
  const refersTo = (holder: TypeOrmEntity, referenced: TypeOrmEntity): boolean =>
    holder.ends.some(
      (end) => holdsKey(end) && findTarget(end, context) === referenced && findKey(end, context)?.[0]?.column.isPrimary,
    );
  return (
    one !== other && (getRoot(one, context) === getRoot(other, context) || refersTo(one, other) || refersTo(other, one))
  );
}
