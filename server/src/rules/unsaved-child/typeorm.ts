import { findOtherEnd, findTarget, getLabel } from '../../model/association';
import { UNKNOWN } from '../../model/unknown';
import { canFollow } from '../../flow/branches';
import type { LinkEvent, Trace } from '../../flow/events';
import { isSameSlot, NULL } from '../../flow/values';
import {
  addCascade,
  cascadesInsert,
  holdsKey,
  isNewRow,
  isObjectLiteral,
  listPrimaryColumns,
  listTraces,
} from '../../orms/typeorm/api';
import type { TypeOrmEnd, TypeOrmEntity } from '../../orms/typeorm/api';
import type { Check, Report } from '../rule';
import type { TypeOrmContext } from '../support/typeorm';
import { referToSlot } from '../support/typescript-code';
import { reportUnsavedEdits } from './typeorm-edits';
import { findSaved, listUnsavedChildren } from './typescript';

const KEY_NAME = /^(uu|gu)?id$|[a-z](Id|ID|Uuid|Guid)$|_id$/;

export const typeorm: Check<TypeOrmEntity> = {
  *checkCode(file, context) {
    for (const trace of listTraces(file, context).traces) {
      for (const { link, save } of listUnsavedChildren(trace, cascadesInsert)) {
        const { end } = link;
        const child = findTarget(end, context);
        if (!child || cascadesInsert(end) || end.isPersisted !== true || !hasGeneratedId(child, context)) continue;
        // The author has decided against a cascade, and the new object may only be a placeholder.
        const isRefused = end.options.cascade !== undefined && end.cascades !== UNKNOWN && end.cascades.length === 0;
        const mayCascade =
          !isRefused && !trace.links.some((each) => isSameSlot(each, link) && holdsBlankRow(each, child));
        const cure = mayCascade ? "Cascade 'insert' along it, or save" : 'Save';
        yield {
          ...referToSlot(link, context),
          location: save.site.location,
          message: `${getLabel(end, context)} holds a new ${child.name} that nothing saves, so ${describeOutcome(end, child)}. ${cure} the ${child.name} first.`,
          fixes: () => (mayCascade ? [addCascade(end, 'insert', context)] : []),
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

/** Such an object stands in for a stored row or for none, so a cascade would insert a row without content. */
function holdsBlankRow({ holder, end, item }: LinkEvent, child: TypeOrmEntity): boolean {
  if ((item.kind !== 'instance' || !isNewRow(item)) && !isObjectLiteral(item)) return false;
  // The rows of a one-to-many often consist of keys alone. Any other target is looked up by one.
  const isContent = (name: string): boolean => end.kind === 'one-to-many' || !KEY_NAME.test(name);
  return ![...item.fields].some(([name, value]) => {
    const isColumn = child.fields.some((field) => field.name === name && field.role === 'column');
    const isLink = child.ends.some(({ property }) => property === name) && value !== holder && value !== NULL;
    return isLink || (isColumn && isContent(name));
  });
}

function hasGeneratedId(entity: TypeOrmEntity, context: TypeOrmContext): boolean {
  return listPrimaryColumns(entity, context).some(({ generation }) => generation);
}

function describeOutcome(end: TypeOrmEnd, child: TypeOrmEntity): string {
  if (holdsKey(end)) return 'the save fails, or stores no link';
  return `the ${child.name} is silently left out`;
}
