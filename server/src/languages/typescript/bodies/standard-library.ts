// What JavaScript's own classes and functions do with the values that they are given.
import type { WrittenType } from '../../bodies/body';
import type { CollectionMethod, LibraryFunction, Program, WrapperMethod } from '../../bodies/program';

function byName<Kind extends string>(names: Partial<Record<Kind, string>>): ReadonlyMap<string, Kind> {
  const groups = Object.entries(names) as [Kind, string][];
  return new Map(groups.flatMap(([kind, words]) => words.split(/, /).map((name) => [name, kind] as const)));
}

export const COLLECTION_METHODS = byName<CollectionMethod>({
  add: 'add, set',
  'add-each': 'push, unshift',
  remove: 'delete',
  clear: 'clear',
  'remove-some': 'splice, pop, shift',
  test: 'length, size, includes, has, indexOf, join',
  copy: 'slice, sort, toSorted, reverse, toReversed, values',
  concat: 'concat',
  number: 'entries',
  pick: 'find, findLast, at, get',
  each: 'forEach, some, every, findIndex, findLastIndex',
  filter: 'filter',
  map: 'map',
  'flat-map': 'flatMap',
  flatten: 'flat',
  reduce: 'reduce, reduceRight',
});

export const PROMISE_METHODS = byName<WrapperMethod>({ then: 'then', 'or-else': 'catch' });

const FUNCTIONS = byName<LibraryFunction>({
  list: 'Array.of',
  copy: 'new Set',
  'map-of-entries': 'new Map',
  'map-contents': 'Array.from, Array.fromAsync, _.map, _.each, _.forEach, Bluebird.map, Promise.map, .pMap',
  'record-of-entries': 'Object.fromEntries',
  'record-values': 'Object.values',
  'record-entries': 'Object.entries',
  'record-by-key': '_.keyBy, .keyBy',
  'record-of-groups': 'Object.groupBy, _.groupBy, .groupBy',
  'map-of-groups': 'Map.groupBy',
  identity: 'Promise.all, Promise.resolve, Object.freeze',
  assign: 'Object.assign',
  inspect: 'Object.keys, JSON.stringify, .String, .Number',
  test: 'Array.isArray, .Boolean',
});

export function findLibraryFunction(callee: string): LibraryFunction | undefined {
  return (
    FUNCTIONS.get(callee) ??
    (/(console|log|logger)\.(log|debug|verbose|info|warn|error)$/i.test(callee) ? 'inspect' : undefined)
  );
}

export function classifyType({ name }: WrittenType): ReturnType<Program['classifyType']> {
  if (/^(Array|ReadonlyArray|Set|ReadonlySet|Iterable|Collection)$/.test(name)) return 'collection';
  if (name === 'Promise' || name === 'PromiseLike') return 'promise';
  return /^(string|number|boolean|bigint|void|Date)$/.test(name) ? 'plain' : undefined;
}
