// Methods of Java's library whose results the shared analysis has no form for.
import type { Expression } from '../../../../languages/bodies/body';
import type { Execution, Invocation } from '../../../../flow/orm-model';
import { compare, createItems, createObject, NULL, PLAIN, UNSEEN } from '../../../../flow/values';
import type { Callback, Items, Value } from '../../../../flow/values';

/** A `Pageable` or a `Limit` for one row. */
export const ONE_ROW: Value = { kind: 'plain', text: 'one row' };

export function isOne(value: Value | undefined): boolean {
  return value?.kind === 'plain' && /^1L?$/.test(value.text ?? '');
}

/** For a method of a collection, an optional or a comparator. */
export function callJavaLibrary(invocation: Invocation, run: Execution): Value | undefined {
  const { receiver, name, values } = invocation;
  if (receiver.kind === 'items') return callOnItems(receiver, invocation, run);
  if (receiver.kind === 'optional')
    return /^orElse(?:Get)?$/.test(name) ? findOrCreate(receiver.value, values[0], run) : undefined;
  if (receiver.kind !== 'callback' || !/^(?:reversed$|thenComparing)/.test(name)) return undefined;
  return createCallback((element) => {
    for (const key of [receiver, ...values]) if (key.kind === 'callback') key.run(element);
    return PLAIN;
  });
}

/** For a call on anything else that is none of the project's. */
export function callJavaUtility(invocation: Invocation, run: Execution): Value | undefined {
  const { call, receiver, name, values } = invocation;
  const [first, ...rest] = values;
  if (!first || !call.object) return undefined;
  if (name === 'equals') {
    const operands = values.length === 1 ? [receiver, first] : values;
    return operands.every(({ kind }) => kind === 'plain' || kind === 'unknown') ? compare(operands, true) : undefined;
  }
  if (receiver.kind === 'plain' && /^(?:append|formatted)$/.test(name)) {
    for (const value of values) run.convertToText(value);
    return PLAIN;
  }
  if (name === 'body') return findStart(call.object) === 'ResponseEntity' ? first : undefined;
  if (call.object.kind !== 'name') return undefined;
  switch (`${call.object.name}.${name}`) {
    case 'Collections.addAll':
      return first.kind === 'items' && rest.every(({ kind }) => kind !== 'items')
        ? run.callCollection(first, 'add-each', { ...invocation, values: rest })
        : undefined;
    case 'Collections.sort':
      return first.kind === 'items' ? run.callCollection(first, 'filter', { ...invocation, values: rest }) : undefined;
    case 'Collections.max':
    case 'Collections.min':
      return first.kind === 'items' ? run.callCollection(first, 'pick', { ...invocation, values: rest }) : undefined;
    case 'Stream.concat':
      return first.kind === 'items' ? run.callCollection(first, 'concat', { ...invocation, values: rest }) : undefined;
    case 'Map.of':
      for (const key of values.filter((_, index) => index % 2 === 0)) run.escape(key);
      return createItems(values.filter((_, index) => index % 2 === 1));
    case 'Collectors.flatMapping':
    case 'Collectors.filtering':
    case 'Collectors.collectingAndThen':
      return createCallback((element) => {
        // What the next collector makes of them is not followed.
        for (const value of [run.apply(first, element), ...element]) run.escape(value);
        return UNSEEN;
      });
    case 'Lists.newArrayList':
    case 'Sets.newHashSet':
      return first.kind === 'items' && rest.length === 0
        ? run.callCollection(first, 'copy', { ...invocation, values: [] })
        : createItems(values);
    case 'ObjectUtils.isEmpty':
      return first.kind === 'items' ? run.callCollection(first, 'test', { ...invocation, values: [] }) : undefined;
    case 'IntStream.range':
      return createItems([PLAIN]);
    case 'PageRequest.of':
      return isOne(rest[0]) ? ONE_ROW : undefined;
    case 'PageRequest.ofSize':
    case 'Pageable.ofSize':
    case 'Limit.of':
      return isOne(first) ? ONE_ROW : undefined;
    default:
      return undefined;
  }
}

/** Follows the case in which the row is found. What stands in for it otherwise is given up. */
function findOrCreate(found: Value, fallback: Value | undefined, run: Execution): Value | undefined {
  if (found.kind !== 'instance' || found.origin !== 'loaded' || !fallback || fallback === NULL) return undefined;
  run.escape(fallback);
  return found;
}

function callOnItems(receiver: Items, invocation: Invocation, run: Execution): Value | undefined {
  const { name, values } = invocation;
  const last = values.at(-1);
  if (name.startsWith('mapMulti') && last?.kind === 'callback') {
    const expand = createCallback(([element = UNSEEN]) => collectFromSink((sink) => last.run([element, sink]), run));
    return run.callCollection(receiver, 'flat-map', { ...invocation, values: [expand] });
  }
  if (name === 'computeIfAbsent' && last?.kind === 'callback' && !receiver.slot) {
    const created = last.run([UNSEEN]);
    run.callCollection(receiver, 'add', { ...invocation, values: [...values.slice(0, 1), created] });
    return created;
  }
  if (name === 'entrySet') return createItems(run.listContents(receiver).map(createEntry), receiver.rows);
  const isLimited = name === 'limit' && isOne(values[0]);
  // A stream maps only the elements that are asked for.
  if (isLimited || name === 'findFirst' || name === 'findAny')
    for (const rows of receiver.pendingRows ?? []) rows.length = 0;
  return isLimited ? createItems(run.listContents(receiver)) : undefined;
}

/** All that the code hands to the consumer that it is given. */
function collectFromSink(fill: (sink: Callback) => void, run: Execution): Items {
  const collected = createItems();
  fill(
    createCallback(([item = UNSEEN]) => {
      collected.items.push(item);
      collected.rows.push(...run.here().loops.flatMap(({ rows }) => rows));
      return PLAIN;
    }),
  );
  return collected;
}

/** The name at which a chain of calls starts. */
function findStart(expression: Expression | undefined): string | undefined {
  if (expression?.kind === 'call') return findStart(expression.object);
  return expression?.kind === 'name' ? expression.name : undefined;
}

function createEntry(value: Value): Value {
  return createHolder([
    ['getValue', value],
    ['getKey', UNSEEN],
  ]);
}

/** A record that the running method declares itself, which is among no file's classes. */
export function createLocalRecord(name: string, values: readonly Value[], methodText: string): Value | undefined {
  const declared = [...methodText.matchAll(/\brecord\s+(\w+)\s*\(([^()]*)\)\s*\{\s*\}/g)].find(
    (match) => match[1] === name,
  );
  const components = declared?.[2]?.replace(/<.*?>+(?=\s+\w+\s*(?:,|$))/g, '').match(/\w+(?=\s*(?:,|$))/g);
  if (components?.length !== values.length) return undefined;
  return createHolder(components.map((component, index) => [component, values[index] ?? UNSEEN]));
}

/** An object whose methods of these names return the values. */
function createHolder(accessors: readonly (readonly [string, Value])[]): Value {
  const holder = createObject(undefined, true);
  for (const [name, value] of accessors) {
    holder.fields.set(`${name}()`, value);
    holder.fields.set(
      name,
      createCallback(() => value),
    );
  }
  return holder;
}

function createCallback(run: Callback['run']): Callback {
  return { kind: 'callback', parameterNames: [], run };
}
