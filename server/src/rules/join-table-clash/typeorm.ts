import { getEntity, getLabel } from '../../model/association';
import { formatTableName } from '../../model/table';
import { UNKNOWN } from '../../model/unknown';
import { joinWords } from '../../model/wording';
import {
  findJunctionEntity,
  findInverse,
  findJunction,
  getJoinTableKey,
  getTableName,
  listColumnNames,
  listColumns,
  sharesDatabase,
} from '../../orms/typeorm/api';
import type { Junction, JunctionSide, TypeOrmEnd, TypeOrmEntity } from '../../orms/typeorm/api';
import type { Check } from '../rule';
import { relateDeclaredEnd } from '../support/typeorm';
import type { TypeOrmContext } from '../support/typeorm';

export const typeorm: Check<TypeOrmEntity> = {
  *checkEnd(end, context) {
    const name = findSynchronizedName(end);
    const junction = name === undefined ? undefined : findJunction(end, context);
    // A view that joins over another entity's table only reads it.
    if (!name || !junction || getEntity(end, context).role === 'view') return;
    const location = end.written.joinTable?.location ?? end.marker;
    const mapped = findJunctionEntity(junction, getEntity(end, context), context);
    if (mapped) {
      const message = describeEntityClash(end, junction, mapped, context);
      const severity = mapped.project.synchronizes ? 'warning' : 'info';
      if (message)
        yield {
          severity,
          isAdvice: !mapped.project.synchronizes,
          location,
          message,
          related: [{ location: mapped.location, message: `${mapped.name} is declared here.` }],
        };
      return;
    }
    const own = getEntity(end, context).project;
    const owners = context
      .entitiesWithKey(getJoinTableKey(name))
      .filter(({ project, role }) => role !== 'view' && sharesDatabase(project, own));
    for (const rival of owners.flatMap(({ ends }) => ends)) {
      if (findSynchronizedName(rival) !== name || isSameRelation(rival, end, context)) continue;
      const other = findJunction(rival, context);
      if (!other || other.name.schema !== junction.name.schema || isMirror(junction, other)) continue;
      yield {
        severity: 'warning',
        location,
        message: `${getLabel(end, context)} and ${getLabel(rival, context)} both use the join table ${name}, so their links collide. Give each a name of its own.`,
        related: relateDeclaredEnd(rival, context),
      };
      return;
    }
  },
};

function describeEntityClash(
  end: TypeOrmEnd,
  junction: Junction,
  mapped: TypeOrmEntity,
  context: TypeOrmContext,
): string | undefined {
  const keys = listColumnNames([...junction.owner.key, ...junction.inverse.key]);
  const others = listColumns(mapped, context).flatMap(({ name, role }) =>
    role === 'virtual' || keys.includes(name) ? [] : name,
  );
  if (others.length === 0) return undefined;
  return (
    `${getLabel(end, context)} uses the table of ${mapped.name} as its join table, so each schema synchronisation drops ${joinWords(others)} ` +
    'and adds it again, empty, or fails on the primary key. Give the join table synchronize: false, or a name of its own.'
  );
}

/** Whether the two describe one table from its two ends, which is a way to write from both. */
function isMirror(first: Junction, second: Junction): boolean {
  const isSame = (one: JunctionSide, other: JunctionSide): boolean =>
    one.entity === other.entity && listColumnNames(one.key).join() === listColumnNames(other.key).join();
  return isSame(first.owner, second.inverse) && isSame(first.inverse, second.owner);
}

function findSynchronizedName({ kind, joinTable }: TypeOrmEnd): string | undefined {
  return kind === 'many-to-many' && joinTable !== UNKNOWN && joinTable?.isSynchronized ? joinTable.name : undefined;
}

function isSameRelation(first: TypeOrmEnd, second: TypeOrmEnd, context: TypeOrmContext): boolean {
  const tableOf = (end: TypeOrmEnd): string => formatTableName(getTableName(getEntity(end, context), context));
  return (
    (first.property === second.property && tableOf(first) === tableOf(second)) || findInverse(first, context) === second
  );
}
