import { findOtherEnd, findTarget, getLabel } from '../../model/association';
import { UNKNOWN } from '../../model/unknown';
import { canFollow } from '../../flow/branches';
import type { Trace } from '../../flow/events';
import { addCascade, cascadesInsert, holdsKey, isNewRow, listPrimaryColumns, listTraces } from '../../orms/typeorm/api';
import type { TypeOrmEnd, TypeOrmEntity } from '../../orms/typeorm/api';
import type { Check, Report } from '../rule';
import type { TypeOrmContext } from '../support/typeorm';
import { referToSlot } from '../support/typescript-code';
import { reportUnsavedEdits } from './typeorm-edits';
import { findSaved, listUnsavedChildren } from './typescript';

export const typeorm: Check<TypeOrmEntity> = {
  *checkCode(file, context) {
    for (const trace of listTraces(file, context).traces) {
      for (const { link, save } of listUnsavedChildren(trace, cascadesInsert)) {
        const { end } = link;
        const child = findTarget(end, context);
        if (!child || cascadesInsert(end) || end.isPersisted !== true || !hasGeneratedId(child, context)) continue;
        // The author has decided against a cascade, and the new object may only be a placeholder.
        const isRefused = end.options.cascade !== undefined && end.cascades !== UNKNOWN && end.cascades.length === 0;
        const cure = isRefused ? 'Save' : "Cascade 'insert' along it, or save";
        yield {
          ...referToSlot(link, context),
          location: save.site.location,
          message: `${getLabel(end, context)} holds a new ${child.name} that nothing saves, so ${describeOutcome(end, child)}. ${cure} the ${child.name} first.`,
          fixes: () => (isRefused ? [] : [addCascade(end, 'insert', context)]),
        };
      }
      yield* reportUnlistedChildren(trace, context);
      yield* reportUnsavedEdits(trace, context);
    }
  },
};

/** The child names its parent, and only the parent is saved. */
function* reportUnlistedChildren(trace: Trace<TypeOrmEntity>, context: TypeOrmContext): Iterable<Report> {
  for (const link of trace.links) {
    const { holder: child, end, item, site } = link;
    const save = isNewRow(child) && trace.saves.find((each) => each.instance === item && canFollow(site, each.site));
    const inverse = save && holdsKey(end) ? findOtherEnd(end, context) : undefined;
    if (
      !save ||
      !inverse ||
      trace.links.some((each) => each.item === child) ||
      findSaved(trace, cascadesInsert).has(child)
    )
      continue;
    yield {
      ...referToSlot({ holder: save.instance, end: inverse }, context),
      location: save.site.location,
      message: `The new ${child.entity.name} is not saved with its ${save.instance.entity.name}, because it is not in ${getLabel(inverse, context)}. Save the ${child.entity.name} itself.`,
    };
  }
}

function hasGeneratedId(entity: TypeOrmEntity, context: TypeOrmContext): boolean {
  return listPrimaryColumns(entity, context).some(({ generation }) => generation);
}

function describeOutcome(end: TypeOrmEnd, child: TypeOrmEntity): string {
  if (holdsKey(end)) return 'the save fails, or stores no link';
  return `the ${child.name} is silently left out`;
}
