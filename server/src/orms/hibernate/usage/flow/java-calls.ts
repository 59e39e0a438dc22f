// Methods of Java's library whose results the shared analysis has no form for.
import type { Expression } from '../../../../languages/bodies/body';
import type { Execution, Invocation } from '../../../../flow/orm-model';
import { compare, createItems, createObject, PLAIN, UNSEEN } from '../../../../flow/values';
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
  if (name === 'body') return findStart(call.object) === 'ResponseEntity' ? first : undefined;
  if (call.object.kind !== 'name') return undefined;
  switch (`${call.object.name}.${name}`) {
    case 'Collections.addAll':
      return first.kind === 'items' && rest.every(({ kind }) => kind !== 'items')
        ? run.callCollection(first, 'add-each', { ...invocation, values: rest })
        : undefined;
    case 'Collections.sort':
      return first.kind === 'items' ? run.callCollection(first, 'filter', { ...invocation, values: rest }) : undefined;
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

function callOnItems(receiver: Items, { name, values }: Invocation, run: Execution): Value | undefined {
  if (name === 'entrySet') return createItems(run.listContents(receiver).map(createEntry), receiver.rows);
  const isLimited = name === 'limit' && isOne(values[0]);
  // A stream maps only the elements that are asked for.
  if (isLimited || name === 'findFirst' || name === 'findAny')
    for (const rows of receiver.pendingRows ?? []) rows.length = 0;
  return isLimited ? createItems(run.listContents(receiver)) : undefined;
}

/** The name at which a chain of calls starts. */
function findStart(expression: Expression | undefined): string | undefined {
  if (expression?.kind === 'call') return findStart(expression.object);
  return expression?.kind === 'name' ? expression.name : undefined;
}

function createEntry(value: Value): Value {
  const entry = createObject(undefined, true);
  entry.fields.set('value', value);
  entry.fields.set(
    'getValue',
    createCallback(() => value),
  );
  entry.fields.set(
    'getKey',
    createCallback(() => UNSEEN),
  );
  return entry;
}

function createCallback(run: Callback['run']): Callback {
  return { kind: 'callback', parameterNames: [], run };
}
