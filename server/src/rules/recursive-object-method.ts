import { findTarget, getEntity, getLabel } from '../model/association';
import type { FilePath } from '../model/location';
import { joinWords } from '../model/wording';
import {
  excludeFromLombok,
  findCounterpart,
  findDelegations,
  findField,
  hasClientCode,
  isBag,
  isHibernate,
} from '../orms/hibernate/api';
import type { HibernateEnd, HibernateEntity, ObjectMethod } from '../orms/hibernate/api';
import { defineRule } from './rule';
import type { Report } from './rule';
import type { HibernateContext } from './support/hibernate';
import { listApplicationTraces } from './support/hibernate-code';

export const recursiveObjectMethod = defineRule({
  id: 'recursive-object-method',
  severity: 'warning',
  summary: 'toString, equals or hashCode follows both sides of an association, without end.',
  isMutual: true,
  hibernate: {
    checkCode,
    *checkEnd(end, context) {
      const own = findDelegations(end, context.sources);
      const other = own.size > 0 ? findCounterpart(end, context) : undefined;
      const field = other && findField(end, context.sources);
      if (!other || !field) return;
      const theirs = findDelegations(other, context.sources);
      const cycles = [...own].filter(([method]) => theirs.has(method));
      const related = [{ location: other.location, message: `${getLabel(other, context)} leads back.` }];
      const bag = isHibernate(getEntity(end, context).project) ? [end, other].find(isBag) : undefined;
      const judge = (
        methods: readonly ObjectMethod[],
        advice: string,
      ): Pick<Report, 'message' | 'severity' | 'isAdvice'> => {
        const cycle = `${joinWords(methods)} ${methods.length > 1 ? 'follow' : 'follows'} ${getLabel(end, context)}, and ${getLabel(other, context)} leads back.`;
        const overflow = 'Once both sides are set, that ends in a StackOverflowError';
        const early = bag ? methods.filter((method) => method !== 'toString') : [];
        const needsCode = bag !== undefined || methods.join() === 'toString' || !isHashed([end, other], context);
        const isAdvice = needsCode && hasCodeForEitherSide(end, other, context);
        if (!bag || early.length === 0) return { isAdvice, message: `${cycle} ${overflow}. ${advice}` };
        const until = `only until the ${getEntity(bag, context).name} is persisted`;
        return early.length === methods.length
          ? { severity: 'info', isAdvice: true, message: `${cycle} ${overflow}, but ${until}. ${advice}` }
          : { isAdvice, message: `${cycle} ${overflow} (for ${joinWords(early)}, ${until}). ${advice}` };
      };

      for (const [method, delegation] of cycles) {
        if (!('location' in delegation)) continue;
        yield { ...judge([method], `Leave ${end.property} out.`), location: delegation.location, related };
      }
      const generated = cycles.flatMap(([method, how]) =>
        'generator' in how ? { method, generator: how.generator } : [],
      );
      if (generated.length === 0) return;
      const generators = [...new Set(generated.map(({ generator }) => generator))];
      const { severity, isAdvice, message } = judge(
        generated.map(({ method }) => method),
        `Exclude ${end.property}.`,
      );
      yield {
        location: end.location,
        severity,
        isAdvice,
        message: `Lombok's ${message}`,
        related,
        fixes: () => [excludeFromLombok(field, generators, context.sources)],
      };
    },
  },
});

/** Hibernate itself calls `hashCode` on the elements of a set, when it loads one. */
function isHashed(sides: readonly HibernateEnd[], context: HibernateContext): boolean {
  return sides.some((side) =>
    context.endsTargeting(getEntity(side, context)).some((end) => end.collection && !isBag(end)),
  );
}

function hasCodeForEitherSide(end: HibernateEnd, other: HibernateEnd, context: HibernateContext): boolean {
  return hasClientCode(end, context) || hasClientCode(other, context);
}

/** Code that prints an entity whose `toString` runs into a cycle. */
function* checkCode(file: FilePath, context: HibernateContext): Iterable<Report> {
  for (const { prints, links } of listApplicationTraces(file, context)) {
    for (const { instance, site } of prints) {
      const isLinked = instance.origin !== 'new' || links.some(({ holder }) => holder === instance);
      const [first, ...others] = isLinked ? listPrintedCycles(instance.entity, context) : [];
      if (!first || !hasCodeForEitherSide(first.end, first.back, context)) continue;
      // A cycle is reported at the same side from whichever it is entered.
      const [end, back] = first.end.storage === 'inverse' ? [first.end, first.back] : [first.back, first.end];
      const delegation = findDelegations(end, context.sources).get('toString');
      // Many places may print it, and all of them share this one fault.
      yield {
        subject: { entity: getEntity(end, context).name, property: end.property },
        related: [
          { location: site.location, message: `This prints a ${instance.entity.name}.` },
          { location: back.location, message: `${getLabel(back, context)} leads back.` },
        ],
        confirmsAdvice: true,
        location: delegation && 'location' in delegation ? delegation.location : end.location,
        message: `toString follows ${getLabel(end, context)}, and ${getLabel(back, context)} leads back, so printing a linked ${instance.entity.name} ends in a StackOverflowError. Leave ${end.property} out of toString${others.length > 0 ? `, and so with ${others.length} more` : ''}.`,
        fixes: () =>
          [end, back].map((side) => {
            const field = findField(side, context.sources);
            const how = findDelegations(side, context.sources).get('toString');
            const isGenerated = field && how && 'generator' in how;
            return isGenerated ? excludeFromLombok(field, ['ToString'], context.sources) : undefined;
          }),
      };
    }
  }
}

/** The two-way associations that `toString` follows on both sides, nearest first. */
function listPrintedCycles(
  start: HibernateEntity,
  context: HibernateContext,
): { readonly end: HibernateEnd; readonly back: HibernateEnd }[] {
  const isPrinted = (end: HibernateEnd): boolean => findDelegations(end, context.sources).has('toString');
  const cycles: { end: HibernateEnd; back: HibernateEnd }[] = [];
  const reached = new Set([start]);
  for (const entity of reached) {
    for (const end of entity.ends.filter(isPrinted)) {
      const [target, back] = [findTarget(end, context), findCounterpart(end, context)];
      if (back && isPrinted(back) && !cycles.some((cycle) => cycle.back === end)) cycles.push({ end, back });
      if (target) reached.add(target);
    }
  }
  return cycles;
}
