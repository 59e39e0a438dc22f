import type { LibraryFunction } from '../languages/bodies/program';
import { copyContents } from './collection-calls';
import { listContents } from './loading';
import type { Machine } from './machine';
import { createMap, listParts } from './map-calls';
import { createRecord, findEntries, indexBy } from './records';
import { createItems, NULL, PLAIN, UNSEEN } from './values';
import type { PlainObject, Value } from './values';

export function callLibrary(kind: LibraryFunction, values: readonly Value[], run: Machine): Value {
  const [first = UNSEEN, second] = values;
  const apply = (callback: Value | undefined, element: Value): Value =>
    callback ? run.apply(callback, [element]) : element;
  switch (kind) {
    case 'list':
      return createItems(values);
    case 'copy':
      return values.length === 0 || first.kind === 'plain' ? createItems() : copyContents(first, run);
    case 'map-of-entries':
      return createMap(values[0], run);
    case 'map-contents': {
      if (first.kind !== 'items') run.escape(first);
      const { items, rows } = copyContents(first, run);
      const mapAll = (): Value[] => items.map((element) => apply(second, element));
      return createItems(second ? run.inLoop(rows, mapAll) : items, rows);
    }
    case 'record-of-entries':
      return first.kind === 'items' ? createRecord(createMap(first, run)) : giveUp(values, run);
    case 'record-values':
    case 'record-entries': {
      const entries = findEntries(first);
      if (!entries) return giveUp(values, run);
      return kind === 'record-values' ? listParts(entries, 'values', run) : copyContents(entries, run);
    }
    case 'record-by-key':
    case 'record-of-groups':
    case 'map-of-groups': {
      if (first.kind !== 'items') return giveUp(values, run);
      const map = indexBy(first, second, kind !== 'record-by-key', run);
      return kind === 'map-of-groups' ? map : createRecord(map);
    }
    case 'identity':
      return first;
    case 'optional':
      return { kind: 'optional', value: values[0] ?? NULL };
    case 'assign':
      for (const source of values.slice(1)) copyProperties(source, first, run);
      return first;
    case 'test':
      run.test(first);
      return PLAIN;
    case 'size':
      run.test(first);
      listContents(first, run);
      return PLAIN;
    case 'inspect':
      for (const value of values) run.heap.expose(value);
      return PLAIN;
    case 'print':
    case 'log':
      return printAll(values, kind === 'log', run);
    case 'keep-element':
      return createCollector((element) => element);
    case 'map-value':
      return createCollector((element) => (apply(first, element), apply(second, element)));
    case 'group':
      return createCollector((element) => {
        apply(first, element);
        const rows = run.loops.at(-1)?.rows;
        return createItems([apply(values.length > 1 ? values.at(-1) : undefined, element)], rows);
      });
    case 'compose':
      return createCollector((element) => apply(second, apply(first, element)));
    case 'summarize':
      return createCollector((element) => {
        for (const value of values) if (value.kind === 'callback') value.run([element]);
        return PLAIN;
      });
  }
}

/** What a spread and `Object.assign` do. */
export function copyProperties(source: Value, target: Value, run: Machine): void {
  if (source.kind === 'object' && (source.isNew || source.hasEscaped)) {
    for (const [name, value] of source.fields) run.writeField(target, name, value);
    if (!source.hasEscaped) return;
  }
  if (source.kind === 'plain' || source === NULL) return;
  run.heap.expose(source);
  if (isObject(target)) {
    const original = isObject(source) ? source.copyOf : source;
    const isFirst = target.isNew && !target.type && !target.hasEscaped;
    target.copyOf = isFirst && original?.kind === 'instance' && original.origin === 'loaded' ? original : undefined;
    target.hasEscaped = true;
  } else run.escape(target);
  if (source.kind !== 'instance' || source.origin !== 'loaded') run.escape(source);
}

/** Turns a value into a string, which reads whatever its `toString` reads. */
export function print(value: Value, run: Machine): void {
  if (!run.model.print) return;
  if (value.kind === 'items') for (const item of listContents(value, run)) if (item.kind !== 'items') print(item, run);
  if (value.kind === 'optional') print(value.value, run);
  if (value.kind === 'instance') run.model.print(value);
}

function giveUp(values: readonly Value[], run: Machine): Value {
  for (const value of values) run.escape(value);
  return UNSEEN;
}

function printAll(values: readonly Value[], isLogged: boolean, run: Machine): Value {
  const { isLogging } = run;
  run.isLogging ||= isLogged;
  for (const value of values) print(value, run);
  run.isLogging = isLogging;
  return PLAIN;
}

function createCollector(collect: (element: Value) => Value): Value {
  return { kind: 'callback', parameterNames: [], run: ([element = UNSEEN]) => collect(element) };
}

function isObject(value: Value): value is PlainObject {
  return value.kind === 'object';
}
