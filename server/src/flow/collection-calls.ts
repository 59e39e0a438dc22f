import type { CollectionMethod, WrapperMethod } from '../languages/bodies/program';
import type { Machine } from './machine';
import { listContents } from './loading';
import type { Invocation } from './orm-model';
import { createItems, NULL, PLAIN, UNSEEN } from './values';
import type { Callback, Instance, Items, Value } from './values';

export function callCollection(collection: Items, method: CollectionMethod, call: Invocation, run: Machine): Value {
  switch (method) {
    case 'add':
    case 'add-each':
    case 'add-all':
    case 'remove':
    case 'clear':
    case 'remove-some':
      if (collection.slot) run.use(collection.slot, 'change');
      return change(collection, method, call.values, run);
    default:
      return read(collection, method, call, run);
  }
}

export function callWrapper(value: Value, method: WrapperMethod, [first]: readonly Value[], run: Machine): Value {
  const callBack = (): Value => (first ? run.inBranch(() => run.apply(first, [value])) : value);
  if (method !== 'then' && method !== 'unwrap') run.test(value);
  switch (method) {
    case 'unwrap':
      return value;
    case 'or-else':
      return run.heap.merge(value, first?.kind === 'callback' ? run.inBranch(() => first.run([])) : (first ?? NULL));
    case 'test':
      return PLAIN;
    case 'each':
      callBack();
      return PLAIN;
    case 'filter':
      callBack();
      return { kind: 'optional', value };
    case 'map': {
      const result = callBack();
      return result.kind === 'optional' ? result : { kind: 'optional', value: result };
    }
    case 'then':
      return first ? run.apply(first, [value]) : value;
    case 'stream':
      return createItems([value]);
  }
}

/** A new collection with the contents of the value. */
export function copyContents(value: Value, run: Machine): Items {
  const contents = listContents(value, run);
  return value.kind === 'items' ? createItems(contents, value.rows, value.slot ?? value.copyOf) : createItems(contents);
}

/** One collection with the contents of each. */
export function concatenate(parts: readonly Items[]): Items {
  return createItems(
    parts.flatMap(({ items }) => items),
    parts.flatMap(({ rows }) => rows),
    parts.find(({ copyOf }) => copyOf)?.copyOf,
  );
}

function change(collection: Items, method: CollectionMethod, values: readonly Value[], run: Machine): Value {
  const { heap } = run;
  const last = values.at(-1);
  if (method.startsWith('add')) {
    const added = !last || method === 'add-each' ? values : method === 'add' ? [last] : listContents(last, run);
    if (method === 'add') for (const key of values.slice(0, -1)) heap.escape(key);
    for (const item of added) heap.add(collection, item);
    const rows = [...run.loops.flatMap((loop) => loop.rows), ...(last?.kind === 'items' ? last.rows : [])];
    addRows(collection.rows, rows);
    return PLAIN;
  }
  // An iterator removes from the collection that it came from.
  if (method === 'remove' && !last && collection.copyOf) heap.unlink(collection.copyOf);
  else heap.remove(collection, method === 'remove' && last?.kind === 'instance' ? last : undefined);
  if (method === 'remove-some') for (const value of values) heap.expose(value);
  return UNSEEN;
}

function read(collection: Items, method: CollectionMethod, call: Invocation, run: Machine): Value {
  const { values } = call;
  const callback = values.find((value) => value.kind === 'callback');
  if (method === 'test' && !callback) {
    if (collection.slot) run.use(collection.slot, 'contents');
    return PLAIN;
  }
  const copy = copyContents(collection, run);
  if (method === 'concat') {
    const parts = values.map((value) => (value.kind === 'items' ? copyContents(value, run) : createItems([value])));
    return concatenate([copy, ...parts]);
  }
  if (method === 'number')
    return createItems(
      copy.items.map((element) => createItems([PLAIN, element])),
      copy.rows,
    );
  if (method === 'flatten') return flatten(copy, (element) => element, run);
  if (!callback && /map|each|reduce/.test(method)) {
    // Unknown code is called with each element.
    if (values.length > 0) for (const element of copy.items) run.heap.expose(element);
    for (const element of copy.items)
      if (element.kind !== 'instance' || element.origin !== 'loaded') run.escape(element);
    return method === 'map' ? createItems([UNSEEN]) : UNSEEN;
  }
  if (callback && method === 'flat-map') return flatten(copy, (element) => callback.run([element]), run);
  const { results = [], repeated = [] } = callback ? callForEach(copy, callback, method, values, run) : {};
  switch (method) {
    case 'map':
      return {
        ...createItems(results, [...copy.rows, ...listRowsInside(results)]),
        pendingRows: [...(collection.pendingRows ?? []), repeated],
      };
    case 'copy':
      return copy;
    case 'filter': {
      const picked = results.map((result) => result.kind === 'plain' && result.picks?.when && result.picks.row);
      return { ...copy, rows: copy.rows.filter((row) => !picked.includes(row)) };
    }
    case 'remove-if':
      run.heap.remove(collection);
      return PLAIN;
    case 'pick':
    case 'next':
    case 'pick-optional':
      return pick(copy, method, call, run);
    case 'reduce':
      return run.heap.mergeAll(results);
    default:
      return PLAIN;
  }
}

function callForEach(
  { items, rows }: Items,
  callback: Callback,
  method: CollectionMethod,
  values: readonly Value[],
  run: Machine,
): { results: Value[]; repeated?: Instance[] } {
  const isSecond = method === 'reduce' || (method === 'each-value' && callback.parameterNames.length === 2);
  const initial = values.find((value) => value !== callback) ?? UNSEEN;
  const runAll = (): { results: Value[]; repeated?: Instance[] } => ({
    repeated: run.loops.at(-1)?.rows,
    results: items.map((element) => callback.run(isSecond ? [initial, element] : [element])),
  });
  return run.inLoop(rows, runAll, { isSearch: method === 'test' });
}

function flatten({ items, rows }: Items, expand: (element: Value) => Value, run: Machine): Items {
  const parts = run.inLoop(rows, () =>
    items.map((element) => {
      const inner = expand(element);
      return inner.kind === 'items' ? copyContents(inner, run) : createItems([inner]);
    }),
  );
  return concatenate([createItems([], rows), ...parts]);
}

function pick(
  { items, rows }: Items,
  method: CollectionMethod,
  { call, values: [key] }: Invocation,
  run: Machine,
): Value {
  const isLiteral = key?.kind === 'plain' && call.arguments[0]?.kind === 'literal';
  const isVarying = method === 'next' || (key !== undefined && key.kind !== 'callback' && !isLiteral);
  // An index or an iterator makes the loop around it one over the rows.
  const loop = isVarying ? run.loops.at(-1) : undefined;
  if (loop) addRows(loop.rows, rows);
  const positioned = isLiteral && rows.length === 0 && !items.includes(UNSEEN) ? items[Number(key.text)] : undefined;
  const value = positioned ?? (items.length > 0 ? run.heap.mergeAll(items) : UNSEEN);
  return method === 'pick-optional' ? { kind: 'optional', value } : value;
}

/** The rows of the collections that a callback returned, such as the groups of a result. */
function listRowsInside(results: readonly Value[]): Instance[] {
  return results.flatMap((result) => (result.kind === 'items' && !result.slot ? result.rows : []));
}

function addRows(rows: Instance[], more: readonly Instance[]): void {
  for (const row of more) if (!rows.includes(row)) rows.push(row);
}
