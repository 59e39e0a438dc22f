import { findOtherEnd, findTarget, getEntity, getLabel, listSelfAndAncestors } from '../../model/association';
import { formatTableName } from '../../model/table';
import { findPivot, getRoot, getTableKey } from '../../orms/mikro-orm/api';
import type { MikroEnd, MikroEntity, Pivot } from '../../orms/mikro-orm/api';
import type { Check } from '../rule';
import { locateOption } from '../support/mikro-orm';
import type { MikroContext } from '../support/mikro-orm';
import { isNamedInMigration } from '../support/typescript-search';

export const mikroOrm: Check<MikroEntity> = {
  *checkEnd(end, context) {
    if (end.kind !== 'many-to-many' || end.owning !== true || end.pivotEntity || end.discriminator) return;
    const entity = getEntity(end, context);
    const pivot = entity.role === 'entity' && !entity.project.isMongo && findPivot(end, context);
    if (!pivot) return;
    const table = formatTableName(pivot.table);
    const label = getLabel(end, context);
    const report = { location: locateOption(end, 'pivotTable'), severity: 'warning' } as const;
    const namesakes = context
      .entitiesWithKey(getTableKey(pivot.table.name))
      .filter(({ project }) => project.root === entity.project.root);
    const holder = namesakes.find((other) => other.role === 'entity' && formatTableName(other.table) === table);
    if (holder) {
      const message = `The pivot table of ${label} is also the table of ${holder.name}, so MikroORM creates ${table} twice. Name ${holder.name} in pivotEntity.`;
      const related = [{ location: holder.location, message: `The entity of ${table}` }];
      // Where a migration makes the table, both mappings work on it.
      yield { ...report, message, related, isAdvice: isNamedInMigration(pivot.table.name, context) };
      return;
    }
    for (const other of namesakes.flatMap(({ ends }) => ends)) {
      const isOwner =
        other.kind === 'many-to-many' && other.owning === true && getEntity(other, context).role === 'entity';
      const others = isOwner && findPivot(other, context);
      if (!others || formatTableName(others.table) !== table) continue;
      const problem =
        printLinkedTables(others) === printLinkedTables(pivot)
          ? describeSharing(end, other, table, context)
          : `link different entities through ${table}, which gets the columns of only one. Give each a pivotTable of its own.`;
      if (!problem) continue;
      const message = `${label} and ${getLabel(other, context)} ${problem}`;
      yield { ...report, message, related: [{ location: other.location, message: 'The other relation' }] };
      return;
    }
  },
};

/** What goes wrong when two owners link the same tables through one pivot table. */
function describeSharing(end: MikroEnd, other: MikroEnd, table: string, context: MikroContext): string | undefined {
  // two-owners reports linked owners, and broken-pivot reports a shared pivot entity.
  if (other.pivotEntity || findOtherEnd(end, context) === other || findOtherEnd(other, context) === end)
    return undefined;
  const [entity, otherEntity] = [getEntity(end, context), getEntity(other, context)];
  if (getRoot(entity, context) !== getRoot(otherEntity, context)) {
    return `both own ${table}, but MikroORM reads it in one direction only, so one of them loads the wrong rows. Replace pivotTable with mappedBy on one side.`;
  }
  // Sibling classes have no row in common.
  const isRelated =
    listSelfAndAncestors(entity, context).includes(otherEntity) ||
    listSelfAndAncestors(otherEntity, context).includes(entity);
  if (!isRelated || end.property === other.property) return undefined;
  const inverse =
    getRoot(entity, context) === findTarget(end, context) ? ', or make one the inverse side with mappedBy' : '';
  return `both own ${table}, so each loads the links of the other. Give each a pivotTable of its own${inverse}.`;
}

function printLinkedTables({ owner, target }: Pivot): string {
  return [owner, target]
    .map(({ entity }) => formatTableName(entity.table))
    .sort()
    .join();
}
