// TypeORM writes whatever relations an object holds, so loading one more can change what later writes do.
import { findTarget, isCollection } from '../../model/association';
import { isSamePlace } from '../../model/location';
import { listDescendants } from '../../languages/bodies/body';
import { findQueryEvent } from '../../flow/events';
import type { SaveEvent, Site, Trace } from '../../flow/events';
import { isSameSlot } from '../../flow/values';
import type { Instance, Slot } from '../../flow/values';
import { findKey, holdsKey, isSoftDeletable, listTraces } from '../../orms/typeorm/api';
import type { TypeOrmEntity } from '../../orms/typeorm/api';
import type { TypeOrmContext } from './typeorm';
import { readText } from './typescript-code';

type Relation = Slot<TypeOrmEntity>;
type TypeOrmTrace = Trace<TypeOrmEntity>;

const SPREAD_NAME = /\.\.\.([\w$]+)\s*[,}]/g;

/** Whether a write would lose data or throw once the relation is loaded: here, or in a function nearby that shares the query. */
export function wouldChangeWrite(slot: Relation, trace: TypeOrmTrace, context: TypeOrmContext): boolean {
  if (changesWriteIn(trace, slot, context)) return true;
  const { source } = slot.holder;
  if (!source) return false;
  const sharesQuery = ({ source: other }: Instance): boolean =>
    other !== undefined &&
    isSamePlace(other.query.location, source.query.location) &&
    other.path.join() === source.path.join();
  return [...new Set([trace.function.file, source.query.location.file])]
    .flatMap((file) => listTraces(file, context).traces)
    .some((other) =>
      other.saves.some(
        ({ instance: holder }) => sharesQuery(holder) && changesWriteIn(other, { holder, end: slot.end }, context),
      ),
    );
}

function changesWriteIn(trace: TypeOrmTrace, slot: Relation, context: TypeOrmContext): boolean {
  if (slot.end.kind !== 'many-to-one' && isCopiedOrUpdated(slot, trace, context)) return true;
  const save = trace.saves.findLast(({ instance }) => instance === slot.holder);
  if (!save) return false;
  return isCollection(slot.end) ? mayBeStale(slot, save, trace) : wouldOverrideKey(slot, trace, context);
}

/** A loaded target wins over a new value in the key column. A soft-deleted one comes as null, and clears the key. */
function wouldOverrideKey({ holder, end }: Relation, { edits }: TypeOrmTrace, context: TypeOrmContext): boolean {
  const [key] = (holdsKey(end) && findKey(end, context)) || [];
  const target = findTarget(end, context);
  if (!key || !target) return false;
  if (isSoftDeletable(target, context) && key.column.isNullable !== false) return true;
  const isAssigned = edits.some(({ instance, property }) => instance === holder && property === key.column.property);
  return isAssigned || (holder.hasEscaped && key.column.role !== 'key');
}

/** The save of a collection undoes what other writes did since the query. Code that changes it means to save it. */
function mayBeStale(slot: Relation, save: SaveEvent, trace: TypeOrmTrace): boolean {
  if (trace.uses.some((use) => use.how === 'change' && isSameSlot(use, slot))) return false;
  if (trace.replacements.some((replacement) => isSameSlot(replacement, slot))) return false;
  const { site } = findQueryEvent(slot.holder, trace) ?? {};
  const locateInTraced = ({ calls, location }: Site): { start: number; end: number } => calls[0] ?? location;
  const [from, to] = [site ? locateInTraced(site).end : 0, locateInTraced(save.site).start];
  // A call that gets no entity is not followed, so any wait may be a write.
  return listDescendants(trace.function.readBody()).some(
    ({ kind, start, end }) => kind === 'await' && start >= from && end <= to,
  );
}

/** `update` throws on a collection, and the save of a copy takes the related rows from the original. */
function isCopiedOrUpdated(
  { holder, end }: Relation,
  { saves, writes }: TypeOrmTrace,
  context: TypeOrmContext,
): boolean {
  const updates = isCollection(end) ? writes.filter(({ operation }) => operation === 'update') : [];
  const copies = saves.filter(({ instance }) => instance.origin === 'new' && instance.entity === holder.entity);
  return [...updates, ...copies].some(({ site }) => {
    const name = site.variables.get(holder);
    const given = site.expression?.kind === 'call' ? site.expression.arguments.at(-1) : undefined;
    const body = site.function.readBody();
    if (!name || !given || !body) return false;
    const spreads = [...readText(site, body, context).matchAll(SPREAD_NAME)];
    return readText(site, given, context) === name || spreads.some((match) => match[1] === name);
  });
}

/** Whether the entity has a listener that reads the relation while it is saved. */
export function isReadByListener({ end }: Slot, { sources }: TypeOrmContext): boolean {
  const text = sources.text(end.location.file) ?? '';
  const mentions = [...text.matchAll(/\bthis\.([\w$]+)/g)];
  return /@Before(Insert|Update)\b/.test(text) && mentions.some(([, name]) => name === end.property);
}
