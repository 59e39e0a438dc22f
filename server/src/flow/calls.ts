// Decides what a call runs: the ORM's table, a query, a collection's method, the project's code, or unknown code.
import { uniqueBy } from '../model/lists';
import type { Local } from '../languages/bodies/body';
import type { ClassCode, FunctionCode } from '../languages/bodies/program';
import { callCollection, callWrapper } from './collection-calls';
import { createOfClass } from './declared-types';
import { useTarget } from './fields';
import { callLibrary } from './library-calls';
import type { Machine } from './machine';
import { callMap } from './map-calls';
import type { Invocation } from './orm-model';
import { NULL, PLAIN, UNSEEN } from './values';
import type { Value } from './values';

/** By convention, these make something else of their argument and leave it as it is. */
const CONVERTS = /^(?:to|from|map|convert)(?:\p{Lu}|$)|^(?:ok|body|json|send)$/u;

/** `type` is the class in which the method is looked for, when that is not the receiver's. */
export function dispatch(invocation: Invocation, run: Machine, type?: ClassCode): Value {
  const { receiver, name, values, query } = invocation;
  const { program } = run;
  const known = run.model.call(invocation) ?? (query && run.load(query, values));
  if (known) return known;
  if (receiver.kind === 'items') {
    const result = receiver.isMap && callMap(receiver, invocation, run);
    if (result) return result;
    const method = program.collectionMethods.get(name);
    if (method) return callCollection(receiver, method, invocation, run);
  }
  const owner = type ?? findClassOf(receiver, run);
  const overloads = owner ? program.findMethods(owner, name, values.length) : [];
  const method = chooseOverload(overloads, values, run);
  if (method) return run.invoke(method, receiver, values);
  const held = receiver.kind === 'object' ? receiver.fields.get(name) : undefined;
  if (held?.kind === 'callback') return held.run(values);
  const library = overloads.length === 0 ? program.findLibraryFunction(getCallee(invocation)) : undefined;
  if (library) return callLibrary(library, values, run);
  const wrapper = overloads.length === 0 ? program.wrapperMethods.get(name) : undefined;
  if (wrapper && receiver.kind === 'optional') return callWrapper(receiver.value, wrapper, values, run);
  const isPromise = !program.hasImplicitThis && receiver.kind !== 'handle';
  if (wrapper && isPromise) return callWrapper(receiver, wrapper, values, run);
  return receiver.kind === 'callback' && /^(?:apply|accept|test|get|run)$/.test(name) && program.hasImplicitThis
    ? receiver.run(values)
    : callUnseen(invocation, run);
}

export function instantiate(type: ClassCode, values: readonly Value[], run: Machine): Value {
  const created = createOfClass(type, 'new', run);
  if (created.kind === 'instance') created.isMadeByEntity = run.isInEntity;
  construct(created, type, values, run);
  return created;
}

/** Runs the constructor that `type`, one of the object's classes, has for these values. */
export function construct(self: Value, type: ClassCode | undefined, values: readonly Value[], run: Machine): void {
  const constructor = type && chooseOverload(run.program.findConstructors(type, values.length), values, run);
  if (constructor) run.invoke(constructor, self, values);
  else if (values.length > 0) escapeAll([self, ...values], self.kind === 'object' && run.isReturning, run);
}

/** Hands values to code that is not traced. A mapper, or the building of the result, is taken not to change a stored entity. */
export function escapeAll(values: readonly Value[], isConverted: boolean, run: Machine): Value {
  const staysAsItIs = (value: Value): boolean =>
    value.kind === 'instance' &&
    ((isConverted && value.origin === 'loaded') || ((isConverted || run.isReturning) && run.heap.isSaved(value)));
  for (const value of values) {
    if (staysAsItIs(value)) run.heap.expose(value);
    else run.escape(value);
  }
  return UNSEEN;
}

/** Whether a value may lead to an entity, so that a function which gets it is worth following. */
export function mayHoldEntity(value: Value): boolean {
  if (value.kind === 'object') return value.isNew && [...value.fields.values()].some(({ kind }) => kind !== 'plain');
  return value.kind === 'plain' ? value.column !== undefined : value !== NULL && value !== UNSEEN;
}

function callUnseen({ receiver, name, values }: Invocation, run: Machine): Value {
  if (receiver.kind === 'items') {
    if (receiver.slot) run.use(receiver.slot, 'change');
    run.heap.remove(receiver);
  }
  if (receiver.kind === 'instance') useTarget(receiver, 'target', run);
  // A setter that is given null tests for it before it gets here.
  if (receiver === NULL && run.scope !== run.trace.function) return NULL;
  if (receiver.kind === 'plain' && values.every(({ kind }) => kind === 'plain')) return PLAIN;
  return escapeAll([receiver, ...values], CONVERTS.test(name), run);
}

function getCallee({ call: { object }, name }: Invocation): string {
  return `${object && 'name' in object ? object.name : ''}.${name}`;
}

function findClassOf(value: Value, { program }: Machine): ClassCode | undefined {
  if (value.kind === 'instance') return program.findClass(value.entity.id);
  return value.kind === 'object' || value.kind === 'class' ? value.type : undefined;
}

/** Undefined when the values do not show which one is meant. An override hides the method above it. */
function chooseOverload(
  overloads: readonly FunctionCode[],
  values: readonly Value[],
  run: Machine,
): FunctionCode | undefined {
  if (overloads.length <= 1) return overloads[0];
  const distinct = uniqueBy(overloads, ({ parameters }) => parameters.map(({ type }) => type?.name).join());
  const fitting = distinct.filter(({ parameters }) =>
    parameters.every((parameter, index) => distinct.length === 1 || fits(values[index] ?? UNSEEN, parameter, run)),
  );
  return fitting.length === 1 ? fitting[0] : undefined;
}

function fits(value: Value, { type }: Local, run: Machine): boolean {
  if (!type) return true;
  const kind = run.program.classifyType(type);
  if (value.kind === 'items') return kind === 'collection';
  if (value.kind === 'plain') return kind === 'plain';
  let owner = findClassOf(value, run);
  if (!owner) return true;
  const name = type.name.slice(type.name.lastIndexOf('.') + 1);
  for (const seen = new Set(); owner && !seen.has(owner.id); owner = run.program.findSuperclass(owner)) {
    if (owner.name === name) return true;
    seen.add(owner.id);
  }
  return false;
}
