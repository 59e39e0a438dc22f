import { listTraces } from '../../orms/typeorm/api';
import type { TypeOrmEntity } from '../../orms/typeorm/api';
import type { Check } from '../rule';
import { isOneOffCode } from '../support/typescript-code';
import { reportLoadsPerRow, reportQueriesPerRow } from './typescript';

export const typeorm: Check<TypeOrmEntity> = {
  *checkCode(file, context) {
    for (const trace of isOneOffCode(file) ? [] : listTraces(file, context).traces) {
      const loads = trace.uses.filter(({ how, end }) => how === 'access' && end.isLazy === true);
      yield* reportLoadsPerRow(loads, context, 'Load');
      yield* reportQueriesPerRow(trace, context, ({ isLazy }) => ({ suffix: '', isPromise: isLazy !== false }));
    }
  },
};
