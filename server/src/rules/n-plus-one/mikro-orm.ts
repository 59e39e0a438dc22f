import { findTarget, isCollection } from '../../model/association';
import { replace } from '../../model/edit';
import type { Fix } from '../../model/edit';
import type { QueryEvent, UseEvent } from '../../flow/events';
import { getLoadState } from '../../flow/loading';
import type { Slot } from '../../flow/values';
import { isNarrowedById, listTraces, mayBeInIdentityMap } from '../../orms/mikro-orm/api';
import type { MikroEnd, MikroEntity } from '../../orms/mikro-orm/api';
import type { Check } from '../rule';
import type { MikroContext } from '../support/mikro-orm';
import { combineFixes } from '../support/reports';
import { createFetchFix, isOneOffCode } from '../support/typescript-code';
import { reportLoadsPerRow, reportQueriesPerRow } from './typescript';
import { moveLoadToQuery } from './typescript-fixes';
import type { Accessor } from './typescript-fixes';

/** These methods of a collection run a query even for one that is populated. */
const WITHOUT_QUERY: ReadonlyMap<string, string> = new Map([
  ['init', 'load'],
  ['loadCount', 'count'],
]);

export const mikroOrm: Check<MikroEntity> = {
  *checkCode(file, context) {
    for (const trace of isOneOffCode(file) ? [] : listTraces(file, context).traces) {
      const loads = trace.uses.filter(
        (use) => use.how === 'load' && !isNarrowedById(use, trace) && !mayBeInIdentityMap(use, trace, context),
      );
      yield* reportLoadsPerRow(loads, trace, context, (use) => {
        if (hasOwnOptions(use) || wouldSkipFilters(use, context)) return undefined;
        const change = changeToCachedMethod(use);
        const rest = change && (moveLoadToQuery(use, trace, context) ? ' instead' : `, and ${change.title}`);
        return {
          advice: `Populate it in that query${rest ?? ''}.`,
          createFix: () =>
            moveLoadToQuery(use, trace, context) ?? combineFixes(createFetchFix(use), ...(change ? [change] : [])),
        };
      });
      yield* reportQueriesPerRow(trace, context, findAccessor, isInIdentityMap);
    }
  },
};

/** A populated association is returned as it is, so an option such as `orderBy` would stop working. */
function hasOwnOptions({ site: { expression } }: UseEvent): boolean {
  const [options] = expression?.kind === 'call' && expression.name !== 'populate' ? expression.arguments : [];
  if (!options || options.kind === 'array') return false;
  return options.kind !== 'object' || options.properties.some(({ name }) => name !== 'populate');
}

/** The join of a query builder leaves out the filters that a load applies. */
function wouldSkipFilters({ holder, end }: UseEvent<MikroEntity>, context: MikroContext): boolean {
  return holder.source?.query.method.startsWith('get') === true && findTarget(end, context)?.hasFilters === true;
}

function changeToCachedMethod({ end, site: { expression, location } }: UseEvent): Fix | undefined {
  const call = expression?.kind === 'call' && isCollection(end) ? expression : undefined;
  const replacement = call && WITHOUT_QUERY.get(call.name);
  if (!replacement) return undefined;
  return {
    title: `change ${call.name} to ${replacement}`,
    edits: [replace(location.file, call.nameSpan, replacement)],
  };
}

/** `findOne` by a primary key returns a populated target without a query. */
function isInIdentityMap({ query }: QueryEvent, slot: Slot): boolean {
  return query.returns === 'one' && !isCollection(slot.end) && getLoadState(slot) !== 'unloaded';
}

function findAccessor(end: MikroEnd): Accessor | undefined {
  if (isCollection(end)) return { suffix: '.getItems()' };
  return end.isRef === false && end.mapsToKey === false ? { suffix: '' } : undefined;
}
