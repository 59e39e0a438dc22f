// TypeORM does not track changes, so an edit to a loaded target is stored only by a save that reaches it.
import { getLabel } from '../../model/association';
import { uniqueBy } from '../../model/lists';
import { containsOffset, isSamePlace } from '../../model/location';
import { UNKNOWN } from '../../model/unknown';
import { listDescendants } from '../../languages/bodies/body';
import { canFollow } from '../../flow/branches';
import type { EditEvent, Site, Trace } from '../../flow/events';
import { getLoadState } from '../../flow/loading';
import { isSameSlot, listHolders } from '../../flow/values';
import type { Slot } from '../../flow/values';
import { addCascade } from '../../orms/typeorm/api';
import type { TypeOrmEntity } from '../../orms/typeorm/api';
import type { Report } from '../rule';
import type { TypeOrmContext } from '../support/typeorm';
import { readText, referToSlot } from '../support/typescript-code';

const WRITING_NAME = /save|update|upsert|persist|store|patch|crement|execute|^query$/i;

export function* reportUnsavedEdits(trace: Trace<TypeOrmEntity>, context: TypeOrmContext): Iterable<Report> {
  // A property is deleted to keep it out of a response.
  const edits = trace.edits.filter(({ site }) => !/^delete\b/.test(readText(site, site.location, context)));
  for (const edit of uniqueBy(edits, ({ instance }) => instance)) {
    const { instance, property, site } = edit;
    const [, ...holders] = listHolders(instance);
    const slot = instance.reachedBy;
    const save = trace.saves.find((each) => holders.includes(each.instance) && canFollow(site, each.site));
    if (!slot || !save || getLoadState(slot) !== 'loaded' || isPartOfLoading(edit, save.site, trace)) continue;
    const { end } = slot;
    if (end.cascades === UNKNOWN || end.cascades.includes('update') || mayBeStored(edit, slot, trace)) continue;
    if (callsOtherWriter(slot, [site, save.site], trace, context) || isSavedByCaller(slot, trace, context)) continue;
    const { name } = instance.entity;
    // A cascade to a target that many rows share would let each of them overwrite it.
    const mayCascade = save.instance === slot.holder && end.kind.startsWith('one') && end.isPersisted === true;
    yield {
      ...referToSlot(slot, context),
      location: site.location,
      message: `This change to ${name}.${property} is lost, because only the ${save.instance.entity.name} is saved and ${getLabel(end, context)} does not cascade updates. Save the ${name} too${mayCascade ? ", or cascade 'update'" : ''}.`,
      fixes: () => [mayCascade ? addCascade(end, 'update', context) : undefined],
    };
  }
}

/** A function that loads an entity and returns it edited prepares it for display, whatever a caller does next. */
function isPartOfLoading({ instance, site }: EditEvent, save: Site, { queries }: Trace): boolean {
  const loading = queries.filter(({ query }) => query === instance.source?.query).flatMap((each) => each.site.calls);
  return site.calls.some(
    (call) => loading.some((each) => isSamePlace(each, call)) && !save.calls.some((each) => isSamePlace(each, call)),
  );
}

/** Whether the trace shows another way to the row, or takes the object out of its place. */
function mayBeStored({ instance }: EditEvent, slot: Slot, trace: Trace): boolean {
  const collection = slot.holder.fields.get(slot.end.property);
  return (
    listHolders(instance).some(({ hasEscaped }) => hasEscaped) ||
    (collection?.kind === 'items' && collection.hasEscaped) ||
    trace.saves.some((save) => save.instance.entity === instance.entity) ||
    trace.writes.some(
      ({ entity, operation }) => operation !== 'serialize' && (!entity || entity === instance.entity),
    ) ||
    trace.links.some(({ item }) => item === instance) ||
    trace.results.some(({ value }) => value === instance || value === collection) ||
    [...trace.unlinks, ...trace.replacements].some((change) => isSameSlot(change, slot))
  );
}

/** A call that gets no entity is not followed. It may write the row, and the edit then only keeps the object current. */
function callsOtherWriter({ end }: Slot, sites: readonly Site[], trace: Trace, context: TypeOrmContext): boolean {
  const followed = [...sites, ...[...trace.queries, ...trace.saves].map(({ site }) => site)].flatMap(
    ({ location, calls }) => [location, ...calls],
  );
  const names = [end.property, end.target.name.replace(/Entity$/, '')].map((name) => name.toLowerCase());
  return [trace.function, ...sites.map((site) => site.function)].some((code) => {
    const body = code.readBody();
    const text = context.sources.text(code.file) ?? '';
    return listDescendants(body).some((each) => {
      const call = each.kind === 'await' || each.kind === 'return' ? each.value : each;
      if (call?.kind !== 'call') return false;
      if (followed.some(({ file, start }) => file === code.file && containsOffset(call, start))) return false;
      const written = text.slice(call.start, call.end).toLowerCase();
      return WRITING_NAME.test(call.name) || (call !== each && names.some((name) => written.includes(name)));
    });
  });
}

/** The function returns something, and a file that names it saves this relation. */
function isSavedByCaller({ end }: Slot, { results, function: code }: Trace, context: TypeOrmContext): boolean {
  if (!results.some(({ value }) => value.kind === 'instance' || value.kind === 'items' || value.kind === 'object'))
    return false;
  return context
    .listFilesMentioning(code.name)
    .flatMap((file) => context.sources.text(file)?.match(/\.save\([^;]*/g) ?? [])
    .some((call) => call.includes(`.${end.property}`));
}
