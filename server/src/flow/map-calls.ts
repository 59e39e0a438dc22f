// JavaScript's Map. Its items are its entries, so loops, spreads and copies need nothing of their own.
import { callCollection, copyContents } from './collection-calls';
import type { Machine } from './machine';
import type { Invocation } from './orm-model';
import { createItems, NULL, PLAIN, UNSEEN } from './values';
import type { Items, Value } from './values';

export function createMap(entries: Value | undefined, run: Machine): Items {
  if (entries && entries.kind !== 'items') run.escape(entries);
  return { ...(entries ? copyContents(entries, run) : createItems()), isMap: true };
}

/** Undefined for a method that does the same on any collection. */
export function callMap(map: Items, invocation: Invocation, run: Machine): Value | undefined {
  const { name, values } = invocation;
  const [first = UNSEEN] = values;
  switch (name) {
    case 'set':
      callCollection(map, 'add', { ...invocation, values: [createItems(values)] }, run);
      return map;
    case 'get':
      // As in `groups.get(key) ?? []`, before the first group is there.
      if (map.items.length === 0 && !map.hasEscaped) return NULL;
      // A key is no position, even if it is a number.
      return callCollection(
        listParts(map, 'values', run),
        'pick',
        { ...invocation, values: first.kind === 'plain' ? [PLAIN] : values },
        run,
      );
    case 'keys':
    case 'values':
      return listParts(map, name, run);
    case 'entries':
      return copyContents(map, run);
    case 'forEach':
      run.inLoop(map.rows, () => {
        for (const entry of run.listContents(map)) run.apply(first, [getPart(entry, 1), getPart(entry, 0)]);
      });
      return PLAIN;
    default:
      return undefined;
  }
}

export function listParts(map: Items, parts: 'keys' | 'values', run: Machine): Items {
  return createItems(
    run.listContents(map).map((entry) => getPart(entry, parts === 'keys' ? 0 : 1)),
    map.rows,
  );
}

function getPart(entry: Value, position: number): Value {
  return (entry.kind === 'items' && entry.rows.length === 0 && entry.items[position]) || UNSEEN;
}
