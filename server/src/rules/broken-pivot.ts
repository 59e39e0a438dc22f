import { findTarget, getEntity, getLabel } from '../model/association';
import { formatColumns } from '../model/table';
import {
  findEntity,
  findPivot,
  getRoot,
  hasColumns,
  isAutoincrement,
  isCollapsed,
  isEnd,
  listPivotEnds,
  listProperties,
  listTraces,
} from '../orms/mikro-orm/api';
import type { MikroEnd, MikroEntity, MikroProperty } from '../orms/mikro-orm/api';
import { defineRule } from './rule';
import type { Report } from './rule';
import { locateOption, mikroOrmRefuses } from './support/mikro-orm';
import type { MikroContext } from './support/mikro-orm';
import { isFullyKnown, relateOtherSides } from './support/reports';
import { referToSlot } from './support/typescript-code';

export const brokenPivot = defineRule({
  id: 'broken-pivot',
  severity: 'error',
  summary: 'The table or entity behind a MikroORM many-to-many cannot hold its links.',
  mikroOrm: {
    *checkEnd(end, context) {
      const report = checkPivot(end, context);
      if (report) yield report;
    },
    *checkCode(file, context) {
      for (const link of listTraces(file, context).traces.flatMap(({ links }) => links)) {
        const report = link.end.pivotEntity && checkPivot(link.end, context);
        if (report && report.isAdvice)
          yield { message: report.message, ...referToSlot(link, context), location: link.site.location };
      }
    },
  },
});

function checkPivot(end: MikroEnd, context: MikroContext): Report | undefined {
  if (end.kind !== 'many-to-many' || end.owning !== true || end.discriminator || end.notes.length > 0) return undefined;
  const { project, role } = getEntity(end, context);
  if (project.isMongo || role !== 'entity') return undefined;
  return end.pivotEntity ? checkPivotEntity(end, context) : checkPivotTable(end, context);
}

function checkPivotTable(end: MikroEnd, context: MikroContext): Report | undefined {
  const mayCollapse = end.joinColumns ?? end.inverseJoinColumns ?? getEntity(end, context).inheritance;
  const pivot = mayCollapse && findPivot(end, context);
  if (!pivot || !isCollapsed(pivot)) return undefined;
  const columns = formatColumns(
    pivot.table,
    pivot.owner.columns.map(({ name }) => name),
  );
  const message = `Both sides of ${getLabel(end, context)} are kept in ${columns}, so it cannot hold a link. Give it a joinColumn and an inverseJoinColumn that differ.`;
  return { message, location: end.marker };
}

function checkPivotEntity(end: MikroEnd, context: MikroContext): Report | undefined {
  const label = getLabel(end, context);
  const location = locateOption(end, 'pivotEntity');
  const pivot = end.pivotEntity && findEntity(end.pivotEntity, end, context);
  const target = findTarget(end, context);
  if (!pivot || !target || !isFullyKnown(pivot, context)) return undefined;
  const sharing = [...new Set([...target.ends, ...getEntity(end, context).ends])].filter(
    (other) => other.pivotEntity && findEntity(other.pivotEntity, other, context) === pivot,
  );
  const other = sharing.find(
    (each) => each.declaration.start !== end.declaration.start || each.declaredBy !== end.declaredBy,
  );
  if (other && sharing.every(({ otherSide }) => !otherSide)) {
    const reason = `${label} and ${getLabel(other, context)} share the pivot entity ${pivot.name} without being linked`;
    const fixes: Report['fixes'] = () => [context.orm.createFix({ kind: 'make-inverse', end, owner: other }, context)];
    return {
      ...mikroOrmRefuses(reason, 'Add mappedBy to one of them.'),
      location,
      related: relateOtherSides([other], context),
      fixes,
    };
  }
  const links = listPivotEnds(pivot, target, context);
  const targets = links.map((link) => findTarget(link, context));
  if (targets.includes(undefined)) return undefined;
  const roots = targets.map((each) => each && getRoot(each, context));
  if (![getEntity(end, context), target].every((entity) => roots.includes(getRoot(entity, context)))) {
    const message = `${label} cannot be loaded or saved, because MikroORM links through the first two many-to-ones of ${pivot.name}. They must lead to ${getEntity(end, context).name} and ${target.name}.`;
    return { message, location };
  }
  const unfilled = listProperties(pivot).find(
    (property) => !isFilled(property, pivot) && !links.some((link) => link === property),
  );
  if (!unfilled) return undefined;
  return {
    location,
    // Projects often only read the collection, and save the pivot entities directly.
    severity: 'info',
    isAdvice: true,
    related: [{ location: unfilled.location, message: 'The required property' }],
    message: `Adding to ${label} fails, because MikroORM inserts only the two keys, and ${pivot.name}.${unfilled.property} has no default in the database. Give it one, or save ${pivot.name} entities.`,
  };
}

function isFilled(property: MikroProperty, entity: MikroEntity): boolean {
  if (!hasColumns(property) || property.nullable !== false || property.default !== undefined) return true;
  return !isEnd(property) && (isAutoincrement(property, entity) || property.generated !== undefined);
}
