import { getEntity, getLabel } from '../model/association';
import { joinWords } from '../model/wording';
import {
  excludeFromLombok,
  findCounterpart,
  findDelegations,
  findField,
  isBag,
  isHibernate,
} from '../orms/hibernate/api';
import type { ObjectMethod } from '../orms/hibernate/api';
import { defineRule } from './rule';
import type { Report } from './rule';

export const recursiveObjectMethod = defineRule({
  id: 'recursive-object-method',
  severity: 'warning',
  summary: 'toString, equals or hashCode follows both sides of an association, without end.',
  isMutual: true,
  hibernate: {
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
        if (!bag || early.length === 0) return { message: `${cycle} ${overflow}. ${advice}` };
        const until = `only until the ${getEntity(bag, context).name} is persisted`;
        return early.length === methods.length
          ? { severity: 'info', isAdvice: true, message: `${cycle} ${overflow}, but ${until}. ${advice}` }
          : { message: `${cycle} ${overflow} (for ${joinWords(early)}, ${until}). ${advice}` };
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
