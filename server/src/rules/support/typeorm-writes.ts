// TypeORM writes whatever relations an object holds, so loading one more can change what later writes do.
import { findTarget, isCollection } from '../../model/association';
import type { Trace, WriteEvent } from '../../flow/events';
import type { Instance, Slot } from '../../flow/values';
import { findKey, holdsKey } from '../../orms/typeorm/api';
import type { TypeOrmEntity } from '../../orms/typeorm/api';
import type { TypeOrmContext } from './typeorm';
import { readText } from './typescript-code';

const SPREAD_NAME = /\.\.\.([\w$]+)\s*[,}]/g;

/** Whether a write in the trace would lose data or throw, once the association is loaded. */
export function wouldChangeWrite(
  { holder, end }: Slot<TypeOrmEntity>,
  { saves, writes, edits }: Trace<TypeOrmEntity>,
  context: TypeOrmContext,
): boolean {
  const lastSave = saves.findLast(({ instance }) => instance === holder);
  if (!isCollection(end)) {
    // The loaded target would win over a new value in the key column.
    const [key] = (lastSave && holdsKey(end) && findKey(end, context)) || [];
    if (!key || key.column.role === 'key') return false;
    return holder.hasEscaped || edits.some((edit) => edit.instance === holder && edit.property === key.column.property);
  }
  if (writes.some((write) => updatesWith(write, holder, context))) return true;
  // Saving a stale collection unlinks the rows that were added since, and links those that were taken away.
  const target = findTarget(end, context);
  return [...writes, ...saves.map(({ instance: { entity }, site }) => ({ entity, site }))].some(
    ({ entity, site }) => entity === target && lastSave !== undefined && site.order < lastSave.site.order,
  );
}

/** As in `update(id, post)` and `update(id, { ...post })`, which throw on a collection. */
function updatesWith({ operation, site }: WriteEvent, holder: Instance, context: TypeOrmContext): boolean {
  const name = operation === 'update' ? site.variables.get(holder) : undefined;
  const given = site.expression?.kind === 'call' ? site.expression.arguments.at(-1) : undefined;
  if (!name || !given) return false;
  const text = readText(site, given, context);
  return text === name || [...text.matchAll(SPREAD_NAME)].some((match) => match[1] === name);
}
