// When the query that loads the rows can take over a load for each row, with the same result.
import { findQueryEvent } from '../../flow/events';
import type { Site, Trace } from '../../flow/events';
import type { Instance, Value } from '../../flow/values';
import type { RuleContext } from '../rule';
import { readText } from '../support/typescript-code';

/** Options of a query that also decide which rows its relations get. */
const ROW_OPTION = /\b(withDeleted|populateWhere|populateFilter)\b|\bfilters:/;

/** False when the holder's query would find other rows than the load at `site`, or find them before a write. */
export function canLoadEarlier(holder: Instance, site: Site, trace: Trace, context: RuleContext): boolean {
  const event = findQueryEvent(holder, trace);
  if (!event) return true;
  if ([...trace.saves, ...trace.writes].some(({ site: { order } }) => event.site.order < order && order < site.order))
    return false;
  const body = event.site.function.readBody();
  const options = event.values.flatMap((value) => (value.kind === 'object' ? [...value.fields.keys()] : []));
  const texts = [body ? readText(event.site, body, context) : '', ...options.map((name) => `${name}:`)];
  return !texts.some((text) => ROW_OPTION.test(text));
}

/** A save or a removal would reach the association once it is loaded. */
export function isWritten(holder: Instance, { saves, writes }: Trace): boolean {
  return saves.some(({ instance }) => instance === holder) || writes.some(({ values }) => values.includes(holder));
}

/** Whether the function returns the entity itself, alone or inside arrays and objects. */
export function isReturned(holder: Instance, { results }: Trace): boolean {
  const reached = new Set<Value>(results.map(({ value }) => value));
  for (const value of reached) {
    const parts =
      value.kind === 'items'
        ? value.items
        : value.kind === 'object'
          ? [...value.fields.values(), ...(value.copyOf ? [value.copyOf] : [])]
          : value.kind === 'optional'
            ? [value.value]
            : [];
    for (const part of parts) reached.add(part);
  }
  return reached.has(holder);
}
