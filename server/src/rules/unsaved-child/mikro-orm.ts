import { findOtherEnd, getLabel, isCollection } from '../../model/association';
import { insert } from '../../model/edit';
import { canFollow } from '../../flow/branches';
import type { LinkEvent, Trace } from '../../flow/events';
import { getLoadState } from '../../flow/loading';
import { addPersistCascade, cascadesPersist, listTraces } from '../../orms/mikro-orm/api';
import type { MikroEntity } from '../../orms/mikro-orm/api';
import type { Check, Report } from '../rule';
import type { MikroContext } from '../support/mikro-orm';
import { referToSlot } from '../support/typescript-code';
import { findSaved, listUnsavedChildren } from './typescript';

export const mikroOrm: Check<MikroEntity> = {
  *checkCode(file, context) {
    for (const trace of listTraces(file, context).traces) {
      for (const { link, save } of listUnsavedChildren(trace, cascadesPersist)) {
        const { end, item } = link;
        if (cascadesPersist(end) || item.kind !== 'instance') continue;
        yield {
          ...referToSlot(link, context),
          location: save.site.location,
          message: `${getLabel(end, context)} holds a new ${item.entity.name} that nothing saves, because its cascade replaces the default. Add Cascade.PERSIST, or persist the ${item.entity.name} too.`,
          fixes: () => [addPersistCascade(end, context)],
        };
      }
      yield* checkFlushes(trace, context);
    }
  },
};

/** A child that only names its parent is found through the parent's collection, if that is populated. */
function* checkFlushes(trace: Trace<MikroEntity>, context: MikroContext): Iterable<Report> {
  const flush = trace.writes.findLast(({ operation }) => operation === 'flush');
  if (!flush) return;
  for (const child of flush.values) {
    // A child that is returned after the flush has escaped too, but its caller takes it for stored.
    if (child.kind !== 'instance' || (child.hasEscaped && !trace.results.some(({ value }) => value === child)))
      continue;
    const otherLinks = trace.links.filter(({ holder }) => holder !== child);
    if (findSaved({ ...trace, links: otherLinks }, cascadesPersist).has(child)) continue;
    const links = trace.links.filter(({ holder }) => holder === child);
    const [link] = links;
    if (!link || !links.every((each) => canFollow(each.site, flush.site) && staysOutOfParent(each, context))) continue;
    const { expression: call, location, variables } = flush.site;
    const name = variables.get(child);
    const manager = call?.kind === 'call' && call.name === 'flush' ? call.object : undefined;
    yield {
      ...referToSlot(link, context),
      location,
      message: `This flush leaves out the new ${child.entity.name}, because nothing persists it: setting ${getLabel(link.end, context)} does not. Persist it first.`,
      fixes: () => [
        name && manager
          ? { title: `Persist ${name}`, edits: [insert(location.file, manager.end, `.persist(${name})`)] }
          : undefined,
      ],
    };
  }
}

function staysOutOfParent({ end, item }: LinkEvent<MikroEntity>, context: MikroContext): boolean {
  if (item.kind !== 'instance' || item.origin !== 'loaded') return false;
  const other = findOtherEnd(end, context);
  return other
    ? isCollection(other) && getLoadState({ holder: item, end: other }) === 'unloaded'
    : end.kind === 'many-to-one';
}
