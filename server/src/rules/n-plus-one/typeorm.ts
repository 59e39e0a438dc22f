import { listTraces } from '../../orms/typeorm/api';
import type { TypeOrmEnd, TypeOrmEntity } from '../../orms/typeorm/api';
import type { Check } from '../rule';
import { createFetchFix, isOneOffCode } from '../support/typescript-code';
import { reportLoadsPerRow, reportQueriesPerRow } from './typescript';
import { replaceWithRead } from './typescript-fixes';
import type { Accessor } from './typescript-fixes';

export const typeorm: Check<TypeOrmEntity> = {
  *checkCode(file, context) {
    for (const trace of isOneOffCode(file) ? [] : listTraces(file, context).traces) {
      const loads = trace.uses.filter(({ how, end }) => how === 'load' || (how === 'access' && end.isLazy === true));
      yield* reportLoadsPerRow(loads, trace, context, (use) => ({
        advice: 'Load it in that query.',
        // The relation builder runs its query even for a relation that is loaded.
        createFix: () =>
          use.how === 'load'
            ? replaceWithRead(use.site, use, getAccessor(use.end), trace, context)
            : createFetchFix(use),
      }));
      yield* reportQueriesPerRow(trace, context, getAccessor);
    }
  },
};

function getAccessor({ isLazy }: TypeOrmEnd): Accessor {
  return { suffix: '', isPromise: isLazy !== false };
}
