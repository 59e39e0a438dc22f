import { getLabel } from '../model/association';
import { UNKNOWN } from '../model/unknown';
import { correctType, setOption } from '../orms/typeorm/api';
import { defineRule } from './rule';
import { removeOption } from './support/typeorm';
import { adviseWhileUnused } from './support/typescript-search';

export const brokenLazyRelation = defineRule({
  id: 'broken-lazy-relation',
  severity: 'warning',
  summary: 'A TypeORM relation does not load lazily as its type promises.',
  typeorm: adviseWhileUnused({
    *checkEnd(end, context) {
      const { declaredType, isLazy, options } = end;
      if (!declaredType || isLazy === UNKNOWN || (!isLazy && !declaredType.isPromise)) return;
      const label = getLabel(end, context);
      const { location } = declaredType;
      if (!isLazy) {
        yield {
          location,
          message: `Awaiting ${label} gives undefined, because its type hides the Promise from TypeORM, so it is not lazy. Add lazy: true.`,
          fixes: () => [setOption(end, 'lazy', true, context), correctType(end, true, context)],
        };
      } else if (!declaredType.isPromise) {
        yield {
          location: options.lazy?.location ?? location,
          severity: 'info',
          message: `${label} is lazy, so it holds a Promise, which its type does not say. Wrap the type in Promise, or remove lazy.`,
          fixes: () => [correctType(end, true, context), removeOption(end, options.lazy, context)],
        };
      }
    },
  }),
});
