// JavaScript's objects with computed keys, such as `byId[post.id]`. A map in a field of its own holds their entries.
import { copyContents } from './collection-calls';
import type { Machine } from './machine';
import { createMap } from './map-calls';
import { createItems, createObject, PLAIN, UNSEEN } from './values';
import type { Items, Value } from './values';

/** No property has this name. As a field, the map escapes and is returned with its object. */
const ENTRIES = '[]';

export function createRecord(entries: Items): Value {
  const record = createObject(undefined, true);
  record.fields.set(ENTRIES, entries);
  record.hasEscaped = true;
  return record;
}

export function findEntries(value: Value): Items | undefined {
  const entries = value.kind === 'object' && value.fields.size === 1 ? value.fields.get(ENTRIES) : undefined;
  return entries?.kind === 'items' ? entries : undefined;
}

/** An empty literal becomes a record with its first computed key. */
export function findOrStartEntries(value: Value, run: Machine): Items | undefined {
  if (value.kind === 'object' && value.isNew && !value.type && !value.hasEscaped && value.fields.size === 0) {
    value.fields.set(ENTRIES, createMap(undefined, run));
    value.hasEscaped = true;
  }
  return findEntries(value);
}

/** A map from each element's key to the element, or to its group. Lodash also takes a property's name for `getKey`. */
export function indexBy(source: Items, getKey: Value | undefined, isGrouped: boolean, run: Machine): Items {
  const { items, rows } = copyContents(source, run);
  const keys = run.inLoop(rows, () => items.map((item) => (getKey?.kind === 'callback' ? getKey.run([item]) : PLAIN)));
  const pairs = isGrouped
    ? [createItems([keys.length === 1 ? (keys[0] ?? UNSEEN) : UNSEEN, createItems(items, rows)])]
    : items.map((item) => createItems([PLAIN, item]));
  return createMap(createItems(pairs, rows), run);
}
