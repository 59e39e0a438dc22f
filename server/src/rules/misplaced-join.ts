import { getEntity, getLabel, isCollection } from '../model/association';
import type { EndOf, Entity, WrittenOption } from '../model/entity';
import { formatColumns, formatTableName } from '../model/table';
import { UNKNOWN } from '../model/unknown';
import { isAtLeast, isHibernate } from '../orms/hibernate/api';
import type { HibernateEnd } from '../orms/hibernate/api';
import { findEntity } from '../orms/mikro-orm/api';
import type { MikroEnd } from '../orms/mikro-orm/api';
import { resolveStorage } from '../orms/typeorm/api';
import type { TypeOrmEnd } from '../orms/typeorm/api';
import { defineRule } from './rule';
import type { Check, DiagnosticMessage } from './rule';
import { getLinkLabel, hibernateRefuses, skipUncertain, softenIfAssumed } from './support/hibernate';
import type { HibernateContext } from './support/hibernate';
import { skipViews } from './support/mikro-orm';
import type { MikroContext } from './support/mikro-orm';
import { advise, info, reportMisplacedOption, warning } from './support/reports';
import type { Describe } from './support/reports';
import { RelationNames } from './support/typeorm';
import type { TypeOrmContext } from './support/typeorm';

export const misplacedJoin = defineRule({
  id: 'misplaced-join',
  severity: 'error',
  summary: 'A join column or join table is on a side that cannot have it.',
  typeorm: createCheck((end, option, _other, context) => describeInTypeOrm(end, option, context)),
  mikroOrm: skipViews(createCheck(describeInMikroOrm)),
  hibernate: skipUncertain(createCheck(describeInHibernate), { isSpecified: true }),
});

/** A join column belongs on an owning to-one, and a join table on an owning many-to-many. */
function createCheck<E extends Entity>(
  describe: Describe<E, [option: WrittenOption, other: EndOf<E> | undefined]>,
): Check<E> {
  return {
    *checkEnd(end, context) {
      const { joinColumn, joinTable } = end.written;
      const isInverse = end.owning === false;
      if (joinColumn && (isInverse || isCollection(end)))
        yield* reportMisplacedOption(end, joinColumn, describe, context);
      if (joinTable && (isInverse || end.kind !== 'many-to-many'))
        yield* reportMisplacedOption(end, joinTable, describe, context);
    },
  };
}

function describeInTypeOrm(end: TypeOrmEnd, option: WrittenOption, context: TypeOrmContext): DiagnosticMessage {
  const words = new RelationNames(end, context);
  const { label } = words;
  const { joinColumns, joinTable } = end;
  const isTable = option === end.written.joinTable;
  const isNamed = isTable ? joinTable !== UNKNOWN && joinTable?.name : false;
  const works = resolveStorage(end, context).kind !== 'none';
  const advice =
    end.kind === 'one-to-many'
      ? `Remove it; the ${words.kind('many-to-one')} on ${words.target} holds the key.`
      : works && (end.owning !== true || (isTable ? joinColumns.length > 0 : joinTable) || !isNamed)
        ? 'Remove it.'
        : `Use ${words.join} instead.`;
  const problem = `TypeORM ignores ${option.name} on the ${words.kind()} ${label}.`;
  // Other rules report a one-to-many whose inverse side is wrong.
  const isHarmless = end.kind === 'one-to-many' ? end.otherSide !== undefined : namesOwnKey(end, context);
  if (works && !isNamed) return advise(problem, advice);
  return { ...warning(problem, advice), isAdvice: isHarmless };
}

/** Whether the `@JoinTable` of a to-one names the key column that it has anyway, and so stands for `@JoinColumn`. */
function namesOwnKey(end: TypeOrmEnd, context: TypeOrmContext): boolean {
  const link = context.orm.deriveLink(end, context);
  const written = end.joinTable === UNKNOWN ? [] : (end.joinTable?.joinColumns ?? []);
  return written.some(({ name }) => name && link.kind === 'foreign-key' && link.columns.includes(name));
}

function describeInMikroOrm(
  end: MikroEnd,
  { name }: WrittenOption,
  other: MikroEnd | undefined,
  context: MikroContext,
): DiagnosticMessage | undefined {
  const isTable = name.startsWith('pivot');
  if (end.kind === 'many-to-many' && end.owning !== false) return undefined;
  const link = context.orm.deriveLink(end, context);
  if (link.kind !== 'foreign-key' && link.kind !== 'join-table') return undefined;
  const columns = link.kind === 'foreign-key' ? link.columns : link.ownColumns;
  const table = end.pivotEntity
    ? findEntity(end.pivotEntity, end, context)?.table.name
    : end.pivotTable?.replace(/.*\./, '');
  const isRepeated = isTable
    ? (table ?? link.table.name) === link.table.name
    : `${end.joinColumns ?? columns}` === `${columns}`;
  if (isRepeated) return undefined;
  const kept = isTable ? formatTableName(link.table) : formatColumns(link.table, columns);
  const advice = end.owning === false && other ? `Move it to ${getLabel(other, context)}.` : 'Remove it.';
  return {
    severity: 'warning',
    message: `MikroORM ignores ${name} on ${getLabel(end, context)}, and keeps the link in ${kept}. ${advice}`,
  };
}

function describeInHibernate(
  end: HibernateEnd,
  { name }: WrittenOption,
  other: HibernateEnd | undefined,
  context: HibernateContext,
): DiagnosticMessage | undefined {
  const { project } = getEntity(end, context);
  const isTable = name === '@JoinTable';
  if (end.storage !== 'inverse') {
    if (end.kind !== 'many-to-many' || isTable || !isHibernate(project)) return undefined;
    const reason = `a many-to-many is kept in ${getLinkLabel(end, context)}, not in a column. Name its columns inside @JoinTable.`;
    return isAtLeast(project, 6, 3)
      ? softenIfAssumed(project, hibernateRefuses(project, `${getLabel(end, context)} has ${name}, but ${reason}`))
      : warning(`Hibernate ignores this ${name}, because ${reason}`);
  }

  const advice = `Remove it, or move it to ${other ? getLabel(other, context) : 'the owning side'}.`;
  if (!isHibernate(project)) {
    return info(`The JPA specification allows ${name} on the owning side only, and this side has mappedBy. ${advice}`);
  }
  if (end.collection)
    return hibernateRefuses(project, `${getLabel(end, context)} has mappedBy, so it may not have ${name}. ${advice}`);
  if (isTable && other?.joinTable) return undefined;
  if (isTable && isAtLeast(project, 6, 4)) {
    return softenIfAssumed(project, {
      severity: 'error',
      message: `Loading any ${getEntity(end, context).name} joins a table that nothing creates, because ${name} stands beside mappedBy. ${advice}`,
    });
  }
  // It only misleads when it names something that the owning side does not.
  const written = isTable ? end.joinTable?.name : end.key.columns[0]?.name;
  const isRepeated = written === undefined || written === other?.key.columns[0]?.name || written === 'id';
  const link = other ? `: the link is ${getLinkLabel(other, context)}` : '';
  return {
    severity: isRepeated ? 'info' : 'warning',
    isAdvice: isRepeated,
    message: `Hibernate ignores ${name} beside mappedBy${link}. ${advice}`,
  };
}
