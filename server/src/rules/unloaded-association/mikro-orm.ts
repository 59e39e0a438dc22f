import { findTarget, getLabel, isCollection } from '../../model/association';
import type { Trace, UseEvent } from '../../flow/events';
import type { MikroEntity } from '../../orms/mikro-orm/api';
import { isNarrowedById, mayBeInIdentityMap } from '../../orms/mikro-orm/api';
import type { DiagnosticMessage, Report } from '../rule';
import type { MikroContext } from '../support/mikro-orm';
import { createMessage, warning } from '../support/reports';
import {
  createFetchFix,
  groupUnloadedUses,
  isQueryInDoubt,
  isReachable,
  isUnderForeignCondition,
  referToSlot,
} from '../support/typescript-code';
import { mayBeLoadedForRequest } from '../support/typescript-search';
import { reportLateLoads } from './late-loads';

export function* checkTrace(trace: Trace<MikroEntity>, context: MikroContext): Iterable<Report> {
  for (const uses of groupUnloadedUses(trace)) {
    const use = uses.find((each) => asksWhetherLoaded(each) || describe(each, context));
    const message = use && describe(use, context);
    if (!message || !isReachable(use.holder) || isUnderForeignCondition(use, trace)) continue;
    if (mayBeInIdentityMap(use, trace, context) || isQueryInDoubt(use, trace, context)) continue;
    // All rows have one target, as a rule the current user or tenant.
    if (isNarrowedById(use, trace) && mayBeLoadedForRequest(use.end, context)) continue;
    yield { ...message, ...referToSlot(use, context), location: use.site.location, fixes: () => [createFetchFix(use)] };
  }
  yield* reportLateLoads(trace, context);
}

/** Some code looks at MikroORM's own fields for that, such as `__initialized`. */
function asksWhetherLoaded({ how, site: { expression } }: UseEvent): boolean {
  return how === 'is-loaded' || (expression?.kind === 'field' && expression.name.startsWith('__'));
}

function describe(
  { holder, end, how, site }: UseEvent<MikroEntity>,
  context: MikroContext,
): DiagnosticMessage | undefined {
  const { expression } = site;
  const cause = `the query did not populate ${getLabel(end, context)}`;
  const advice = 'Populate it in that query.';
  if (how === 'contents' && !isCollection(end)) {
    return warning(
      `This throws "not initialized" unless other code has loaded that ${end.target.name}, because ${cause}.`,
      advice,
    );
  }
  if (how === 'contents') {
    // MongoDB keeps the ids of an owning many-to-many in the document, so that collection comes initialised.
    if (holder.entity.project.isMongo && end.kind === 'many-to-many' && end.owning !== false) return undefined;
    if (expression?.kind === 'call' && /^to(Array|JSON)$/.test(expression.name))
      return warning(`This leaves out the stored items, because ${cause}.`, advice);
    return expression?.kind === 'index'
      ? warning(`This is undefined, because ${cause}.`, advice)
      : createMessage('error', `This throws "not initialized", because ${cause}.`, advice);
  }
  if (how !== 'target' || isCollection(end) || end.mapsToKey !== false || expression?.kind !== 'field')
    return undefined;
  // A reference has its primary key, whatever that is made of.
  const target = findTarget(end, context);
  const property = [...(target?.scalars ?? []), ...(target?.ends ?? [])].find(
    (each) => each.property === expression.name,
  );
  if (!property || property.isPrimary) return undefined;
  return warning(`${target?.name}.${expression.name} is undefined here, because ${cause}.`, advice);
}
