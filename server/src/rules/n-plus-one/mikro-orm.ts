import { isCollection } from '../../model/association';
import { isNarrowedById, listTraces, mayBeInIdentityMap } from '../../orms/mikro-orm/api';
import type { MikroEnd, MikroEntity } from '../../orms/mikro-orm/api';
import type { Check } from '../rule';
import { isOneOffCode } from '../support/typescript-code';
import { reportLoadsPerRow, reportQueriesPerRow } from './typescript';
import type { Accessor } from './typescript-fixes';

export const mikroOrm: Check<MikroEntity> = {
  *checkCode(file, context) {
    for (const trace of isOneOffCode(file) ? [] : listTraces(file, context).traces) {
      const loads = trace.uses.filter(
        (use) => use.how === 'load' && !isNarrowedById(use, trace) && !mayBeInIdentityMap(use, trace, context),
      );
      yield* reportLoadsPerRow(loads, context, 'Populate');
      yield* reportQueriesPerRow(trace, context, findAccessor);
    }
  },
};

function findAccessor(end: MikroEnd): Accessor | undefined {
  if (isCollection(end)) return { suffix: '.getItems()' };
  return end.isRef === false && end.mapsToKey === false ? { suffix: '' } : undefined;
}
