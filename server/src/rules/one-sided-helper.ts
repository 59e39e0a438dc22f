import { findOtherEnd, findTarget, getEntity, getLabel, isCollection } from '../model/association';
import { locate } from '../model/location';
import {
  completeHelper,
  findWritingOwner,
  getBodyText,
  hasClientCode,
  isCalledByName,
  isFollowedByDelete,
  isSetByConstructor,
  isSetterCalled,
  listClasses,
  listHelpers,
  listClassMethods,
} from '../orms/hibernate/api';
import type { Helper, HibernateEnd } from '../orms/hibernate/api';
import { defineRule } from './rule';
import type { DiagnosticMessage } from './rule';
import type { HibernateContext } from './support/hibernate';

export const oneSidedHelper = defineRule({
  id: 'one-sided-helper',
  severity: 'warning',
  summary: 'A method that adds or removes a child updates one side of a two-way association only.',
  hibernate: {
    *checkEnd(end, context) {
      const other = isCollection(end) ? findOtherEnd(end, context) : undefined;
      if (!other || other.property.includes('.') || (end.storage === 'inverse' && !findWritingOwner(end, context)))
        return;
      for (const helper of listHelpers(end, context)) {
        const { method, changesOwnSide, changesOtherSide, isUnderstood } = helper;
        if (!isUnderstood || changesOwnSide === changesOtherSide || isDeliberatelyOneSided(helper, other, context))
          continue;
        const message = changesOwnSide
          ? describeOwnSideOnly(helper, end, other, context)
          : describeOtherSideOnly(helper, end, other, context);
        if (!message) continue;
        yield {
          ...message,
          isAdvice:
            message.isAdvice ||
            isLeftToCallers(helper, end, other, context) ||
            (helper.change === 'unlinks' && isFollowedByDelete(method, context)),
          location: locate(method.owner.file.file, method.member.nameSpan),
          fixes: () => [
            changesOwnSide && helper.change === 'unlinks' && isRequiredKey(other)
              ? context.orm.createFix({ kind: 'remove-orphans', end }, context)
              : completeHelper(helper, end, changesOwnSide ? other : end, context),
          ],
        };
      }
    },
  },
});

function describeOwnSideOnly(
  helper: Helper,
  end: HibernateEnd,
  other: HibernateEnd,
  context: HibernateContext,
): DiagnosticMessage | undefined {
  const { change, parameter } = helper;
  const { name } = helper.method.member;
  const [own, theirs] = [getLabel(end, context), getLabel(other, context)];
  if (end.storage !== 'inverse') return describeStaleSide(name, own, theirs);
  const only = `${name} changes ${own} only, but it is ${theirs} that writes the link`;
  if (change === 'unlinks') {
    // Orphan removal deletes the row, whatever its key says.
    if (end.removesOrphans !== false) return undefined;
    const advice = isRequiredKey(other) ? 'Add orphanRemoval = true' : `Update ${theirs} too`;
    return { message: `${only}, so the link stays in the database. ${advice}.` };
  }
  return {
    message: `${only}, so none is saved unless the caller has set ${parameter}.${other.property}. Update ${theirs} too.`,
    severity: isSetByConstructor(other, context) ? 'info' : undefined,
    // Where code is in the habit of setting it, owning-side-not-set finds the callers that do not.
    isAdvice: isSetByConstructor(other, context) || isSetterCalled(other, context),
  };
}

function describeOtherSideOnly(
  helper: Helper,
  end: HibernateEnd,
  other: HibernateEnd,
  context: HibernateContext,
): DiagnosticMessage | undefined {
  const { name } = helper.method.member;
  // Writing the owning side alone is a way to link without loading the collection, so only the name can mislead.
  if (!/^(?:add|remove)/.test(name)) return undefined;
  const [own, theirs] = [getLabel(end, context), getLabel(other, context)];
  // When several collections share one key, a child may belong in only one of them.
  const isOneOfSeveral = getEntity(end, context).ends.some(
    (each) => each !== end && findOtherEnd(each, context) === other,
  );
  if (end.storage === 'inverse') return isOneOfSeveral ? undefined : describeStaleSide(name, theirs, own);
  return {
    message: `${name} changes ${theirs} only, but it is ${own} that writes the link, so nothing is saved. Update ${own} too.`,
  };
}

function isRequiredKey(end: HibernateEnd): boolean {
  return !isCollection(end) && (end.nullable === false || end.validatedNotNull);
}

function describeStaleSide(method: string, owning: string, inverse: string): DiagnosticMessage {
  return {
    severity: 'info',
    isAdvice: true,
    message: `${method} changes ${owning} only. That is saved, but a loaded ${inverse} does not show it. Update ${inverse} too.`,
  };
}

/**
 * A method of a base class cannot set a side that wants the subclass, so its callers have to. One that the
 * application never calls does no harm.
 */
function isLeftToCallers(
  { method }: Helper,
  end: HibernateEnd,
  other: HibernateEnd,
  context: HibernateContext,
): boolean {
  const accepted = findTarget(other, context);
  const ancestors = accepted ? listClasses(accepted.id, context.sources).slice(1) : [];
  if (ancestors.some(({ declaration }) => declaration === method.owner.declaration)) return true;
  return hasClientCode(end, context) && !isCalledByName(method, context);
}

/** A private method, or one that the other side calls, is meant to update one side only. */
function isDeliberatelyOneSided({ method }: Helper, other: HibernateEnd, { sources }: HibernateContext): boolean {
  const { name, modifiers } = method.member;
  if (modifiers.includes('private')) return true;
  const classes = listClasses(other.entity, sources);
  const call = new RegExp(`[.:]\\s*${name.replaceAll('$', '\\$')}\\b`);
  return [...listClassMethods(classes), ...listClassMethods(classes, 'constructor')].some((each) =>
    call.test(getBodyText(each, sources)),
  );
}
