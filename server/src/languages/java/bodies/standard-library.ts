// What the methods of Java's collections, streams and optionals do, and those of libraries that are used like them.
import type { WrittenType } from '../../bodies/body';
import type { CollectionMethod, LibraryFunction, Program, WrapperMethod } from '../../bodies/program';
import { getSimpleName } from '../imports';

function createTable<Kind extends string>(names: Partial<Record<Kind, string>>): ReadonlyMap<string, Kind> {
  const entries = Object.entries(names) as [Kind, string][];
  return new Map(entries.flatMap(([kind, list]) => list.split(/\s+/).map((name) => [name, kind] as const)));
}

const COLLECTION_METHODS = createTable<CollectionMethod>({
  add: 'add addFirst addLast put putIfAbsent offer push',
  'add-all': 'addAll putAll',
  remove: 'remove',
  'remove-if': 'removeIf',
  'remove-some': 'removeAll retainAll removeFirst removeLast',
  clear: 'clear',
  test: `size isEmpty contains containsKey containsValue containsAll indexOf count toString keySet anyMatch allMatch
    noneMatch sum average summaryStatistics hasNext hasContent getTotalElements getTotalPages getNumber getSize
    getNumberOfElements isLast isFirst equals hashCode`,
  copy: `stream parallelStream toList toSet toArray distinct limit skip boxed values iterator listIterator subList reversed
    getContent spliterator parallel sequential`,
  filter: 'filter sorted sort peek takeWhile dropWhile',
  map: 'map mapToInt mapToLong mapToDouble mapToObj collect',
  'flat-map': 'flatMap flatMapToInt flatMapToLong flatMapToDouble',
  pick: 'get getFirst getLast getOrDefault',
  'pick-optional': 'findFirst findAny min max',
  next: 'next poll pop',
  'each-value': 'forEach forEachOrdered forEachRemaining',
  reduce: 'reduce',
});

const WRAPPER_METHODS = createTable<WrapperMethod>({
  unwrap: 'get orElseThrow',
  'or-else': 'orElse orElseGet',
  test: 'isPresent isEmpty',
  each: 'ifPresent ifPresentOrElse',
  filter: 'filter',
  map: 'map flatMap',
  stream: 'stream',
});

const COLLECTION_CLASSES =
  'ArrayList LinkedList HashSet LinkedHashSet TreeSet HashMap LinkedHashMap TreeMap ArrayDeque PageImpl'.split(' ');

const FUNCTIONS = createTable<LibraryFunction>({
  list: `List.of Set.of Stream.of Arrays.asList Collections.singleton Collections.singletonList Collections.emptyList
    Collections.emptySet Stream.empty`,
  copy: `List.copyOf Set.copyOf Arrays.stream StreamSupport.stream Streamable.of ImmutableList.copyOf ImmutableSet.copyOf
    IterableUtils.toList`,
  identity: `Collections.unmodifiableList Collections.unmodifiableSet Collections.unmodifiableCollection
    Collections.unmodifiableMap Objects.requireNonNull .requireNonNull ResponseEntity.ok ResponseEntity.of
    ResponseEntity.ofNullable CollectionUtils.emptyIfNull ListUtils.emptyIfNull SetUtils.emptyIfNull`,
  optional: 'Optional.of Optional.ofNullable Optional.empty',
  inspect: 'Objects.equals Objects.hash Objects.hashCode Objects.toString',
  test: 'Objects.nonNull Objects.isNull',
  size: 'CollectionUtils.isEmpty CollectionUtils.isNotEmpty CollectionUtils.size',
});

/** These are often imported statically. */
const COLLECTORS = createTable<LibraryFunction>({
  'keep-element': 'toList toSet toCollection toUnmodifiableList toUnmodifiableSet identity',
  'map-value': 'toMap toUnmodifiableMap toConcurrentMap',
  group: 'groupingBy partitioningBy',
  compose: 'mapping',
  summarize: `not joining counting summarizingInt summarizingLong summarizingDouble summingInt summingLong summingDouble averagingInt averagingLong averagingDouble
    comparing comparingInt comparingLong comparingDouble`,
});

const PLAIN_TYPE =
  /^(?:[a-z]+|Void|String(?:Builder|Buffer)?|Long|Integer|Boolean|Double|BigDecimal|UUID|Instant|Local(?:Date|Time|DateTime)|Date)$/;
const COLLECTION_TYPE =
  /^(?:List|Set|SortedSet|Collection|Iterable|Stream|Streamable|Page|Slice|Map|ArrayList|HashSet)$/;

function findLibraryFunction(callee: string): LibraryFunction | undefined {
  if (callee.startsWith('new ')) {
    if (callee === 'new ResponseEntity') return 'identity';
    if (/^new StringB(?:uilder|uffer)$/.test(callee)) return 'print';
    return COLLECTION_CLASSES.includes(callee.slice(4)) ? 'copy' : undefined;
  }
  const [owner = '', name = ''] = callee.split('.');
  if (/^(?:out|err|log|logger|String)$/i.test(owner))
    return /^(?:print|format|valueOf|join)/.test(name) ? 'print' : 'log';
  if (name.startsWith('assert')) return 'inspect';
  return (
    FUNCTIONS.get(callee) ??
    (/^(?:Collectors|Comparator|Function|Predicate|)$/.test(owner) ? COLLECTORS.get(name) : undefined)
  );
}

function classifyType(type: WrittenType): ReturnType<Program['classifyType']> {
  if (type.name === 'var') return undefined;
  if (PLAIN_TYPE.test(type.name)) return 'plain';
  const name = getSimpleName(type.name);
  return name === 'Optional' ? 'optional' : COLLECTION_TYPE.test(name) ? 'collection' : undefined;
}

export const JAVA_LIBRARY = {
  hasImplicitThis: true,
  collectionMethods: COLLECTION_METHODS,
  wrapperMethods: WRAPPER_METHODS,
  findLibraryFunction,
  classifyType,
} as const;
