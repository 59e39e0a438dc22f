// A load whose promise nobody waits for has not finished when the next statement reads the association.
import { getLabel } from '../../model/association';
import { insert } from '../../model/edit';
import { containsOffset } from '../../model/location';
import { listDescendants } from '../../languages/bodies/body';
import type { Code } from '../../languages/bodies/body';
import { alwaysPrecedes } from '../../flow/branches';
import type { Trace, UseEvent } from '../../flow/events';
import { isSameSlot } from '../../flow/values';
import { mayBeInIdentityMap } from '../../orms/mikro-orm/api';
import type { MikroEntity } from '../../orms/mikro-orm/api';
import type { Report } from '../rule';
import type { MikroContext } from '../support/mikro-orm';
import { referToSlot } from '../support/typescript-code';

export function* reportLateLoads(trace: Trace<MikroEntity>, context: MikroContext): Iterable<Report> {
  for (const load of trace.uses) {
    const { how, state, hadEscaped, end, site } = load;
    const { expression: call, statement, location } = site;
    if (how !== 'load' || state !== 'unloaded' || hadEscaped || call?.kind !== 'call') continue;
    if (statement?.kind !== 'expression' || statement.expression !== call) continue;
    const read = trace.uses.find(
      (use) => use.how !== 'access' && isSameSlot(use, load) && alwaysPrecedes(site, use.site),
    );
    if (!read || !needsLoading(read)) continue;
    const parts = listOwnParts(load);
    if (!followsAtOnce(read, load, parts) || mayBeInIdentityMap(load, trace, context)) continue;
    const { subject, related = [] } = referToSlot(load, context);
    const mayAwait = parts.some(({ kind }) => kind === 'await');
    yield {
      subject,
      location: read.site.location,
      severity: read.how === 'contents' && end.kind.endsWith('many') ? 'error' : 'warning',
      message: `${getLabel(end, context)} is not loaded yet, because nothing waits for ${call.name}. Await it.`,
      related: [{ location, message: 'The load starts here.' }, ...related],
      fixes: () => [
        mayAwait ? { title: `Await ${call.name}`, edits: [insert(location.file, call.start, 'await ')] } : undefined,
      ],
    };
  }
}

function needsLoading({ how, site: { expression } }: UseEvent): boolean {
  return how === 'contents' || (how === 'target' && expression?.kind === 'field');
}

/** Whether the read is in the same function, and nothing is awaited on the way to it. */
function followsAtOnce({ site }: UseEvent, load: UseEvent, parts: readonly Code[]): boolean {
  const [from, to] = [load.site.location.end, site.location.start];
  return (
    site.expression !== undefined &&
    parts.includes(site.expression) &&
    !parts.some(({ kind, end }) => kind === 'await' && end > from && end <= to)
  );
}

/** The code of the function or callback that has the use, without that of the callbacks inside. */
function listOwnParts({ site }: UseEvent): Code[] {
  const all = listDescendants(site.function.readBody());
  const callbacks = all.filter(({ kind }) => kind === 'lambda');
  const findOwner = (offset: number): Code | undefined => callbacks.findLast((each) => containsOffset(each, offset));
  const owner = findOwner(site.location.start);
  return all.filter(({ start }) => findOwner(start) === owner);
}
