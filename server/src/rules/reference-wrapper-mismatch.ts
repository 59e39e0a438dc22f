import { findTarget, getEntity, getLabel, isCollection } from '../model/association';
import { UNKNOWN } from '../model/unknown';
import { matchAt } from '../languages/editing/lines';
import type { UseEvent } from '../flow/events';
import { correctType, listTraces, removeOption, setOption } from '../orms/mikro-orm/api';
import type { MikroEnd, MikroEntity } from '../orms/mikro-orm/api';
import { defineRule } from './rule';
import type { Report } from './rule';
import { mikroOrmRefuses, printOption } from './support/mikro-orm';
import type { MikroContext } from './support/mikro-orm';
import { referToSlot } from './support/typescript-code';
import { isUsedByCode } from './support/typescript-search';

/** What a `Reference` has, and an entity lacks. */
const REFERENCE_MEMBER = /^(load|loadOrFail|loadProperty|unwrap|getEntity|getProperty|get|\$)$/;

export const referenceWrapperMismatch = defineRule({
  id: 'reference-wrapper-mismatch',
  severity: 'error',
  summary: "A MikroORM relation's type and its ref option disagree.",
  mikroOrm: {
    *checkEnd(end, context) {
      const report = reportMismatch(end, context);
      // Much code reads nothing but the id, which works either way.
      if (report) yield { ...report, isAdvice: !report.preventsStart && isLeftToCode(end, context) };
    },
    *checkCode(file, context) {
      for (const { uses } of listTraces(file, context).traces) {
        for (const use of uses) {
          const { end, how, site } = use;
          const report = how === 'access' ? reportMismatch(end, context) : undefined;
          if (report && !report.preventsStart && needsDeclaredType(use, context) && isLeftToCode(end, context))
            yield { ...report, ...referToSlot(use, context), location: site.location };
        }
      }
    },
  },
});

function isLeftToCode(end: MikroEnd, context: MikroContext): boolean {
  return !end.mapsToKey && isUsedByCode(end, context);
}

/** Whether the code goes on to a member that the declared type has, and the value lacks. */
function needsDeclaredType({ end, site }: UseEvent<MikroEntity>, context: MikroContext): boolean {
  const { file, end: offset } = site.location;
  const member = matchAt(/[!?\s]*\.[\w$]+/y, context.sources.text(file) ?? '', offset)?.replace(/^[^.]*\./, '');
  const target = findTarget(end, context);
  if (!member || !target || site.expression?.kind !== 'field' || site.expression.name !== end.property) return false;
  const property = [...target.scalars, ...target.ends].find((each) => each.property === member);
  return end.isRef ? property !== undefined && !property.isPrimary : !property && REFERENCE_MEMBER.test(member);
}

function reportMismatch(end: MikroEnd, context: MikroContext): Report | undefined {
  const { declaredType, isRef, mapsToKey } = end;
  if (!declaredType || isCollection(end) || mapsToKey === UNKNOWN) return undefined;
  const { wrapper, target, location } = declaredType;
  if (wrapper === 'Ref' && isRef === false && !mapsToKey) {
    return {
      location,
      severity: 'warning',
      message: `${getLabel(end, context)} is typed as a Ref, but MikroORM puts the plain entity there, so load() and unwrap() throw. Add ${printOption(end, 'ref')}.`,
      fixes: () => [setOption(end, 'ref', true, context)],
    };
  }
  if (wrapper === 'LazyRef' && isRef === true && getEntity(end, context).project.provider === 'ts-morph') {
    return {
      ...mikroOrmRefuses(`${getLabel(end, context)} is a LazyRef with ref: true`, 'Remove ref, or type it as a Ref.'),
      location,
      fixes: () => [removeOption(end, 'ref', context)],
    };
  }
  if (wrapper !== 'none' || !target || (isRef !== true && !mapsToKey)) return undefined;
  const held = mapsToKey ? 'the primary key' : 'a Reference';
  const option = mapsToKey ? 'mapToPk' : 'ref';
  return {
    location,
    severity: 'warning',
    message: `${getLabel(end, context)} is typed as ${target.name}, but with ${option} MikroORM puts ${held} there. Change the type, or remove ${option}.`,
    fixes: () => [correctType(end, context), removeOption(end, option, context)],
  };
}
