// Reads and writes of the properties of entities and other objects.
import { findTarget, isCollection } from '../model/association';
import { isKeyProperty } from '../model/entity';
import type { AssociationEnd, Entity } from '../model/entity';
import type { ClassCode } from '../languages/bodies/program';
import { createFieldValue } from './declared-types';
import { createExistingTarget, findSlot, getLoadState, listElements } from './loading';
import type { Machine } from './machine';
import { listParts } from './map-calls';
import { findEntries } from './records';
import { createInstance, createItems, isSameSlot, NULL, PLAIN, UNSEEN } from './values';
import type { Instance, Items, PlainObject, Slot, Value } from './values';

export function readField(object: Value, name: string, run: Machine): Value {
  const own = run.model.readProperty?.(object, name);
  if (own) return own;
  switch (object.kind) {
    case 'instance':
      return readInstance(object, name, run);
    case 'object':
      return readObject(object, name, run);
    case 'class': {
      const field = run.program.findField(object.type, name);
      return field ? run.readShared(field) : readMethod(object.type, name, run);
    }
    case 'items':
      if (run.program.collectionMethods.get(name) !== 'test') return UNSEEN;
      if (object.slot) run.use(object.slot, 'contents');
      return PLAIN;
    default:
      return UNSEEN;
  }
}

export function writeField(object: Value, name: string, value: Value, run: Machine): void {
  if (object.kind === 'instance') return writeInstance(object, name, value, run);
  if (object.kind === 'object') {
    const earlier = object.fields.get(name);
    // After a choice, either may be the one that is held.
    if (earlier && earlier !== value && earlier.kind !== 'handle') run.escape(earlier);
    object.fields.set(name, value);
    // Code that fills in what a copy lacks knows that it was not loaded.
    if (object.copyOf && findEnd(object.copyOf, name, run)) object.copyOf.filled.add(name);
    if (value.kind === 'handle' || (object.isNew && !object.hasEscaped)) return;
  }
  run.escape(value);
}

/** Notes a use of an object, which may be the target of a lazy to-one. */
export function useTarget(instance: Instance, how: 'id' | 'target', run: Machine): void {
  const slot = findSlot(instance);
  if (slot) run.use(slot, how);
  else if (how === 'target') run.model.touch?.(instance);
}

export function populate(value: Value, [property, ...rest]: readonly string[], run: Machine): void {
  if (value.kind === 'items') {
    for (const element of listElements(value, run)) populate(element, [property ?? '', ...rest], run);
  }
  if (value.kind !== 'instance') return;
  const end = findEnd(value, property ?? '', run);
  if (!end) return;
  value.filled.add(end.property);
  if (rest.length > 0) populate(getAssociation({ holder: value, end }, end.property, run), rest, run);
}

/** `converted` has the objects that are done or under way, because literals may refer to each other. */
export function convertToEntity(
  value: Value,
  entity: Entity,
  run: Machine,
  converted = new Map<Value, Instance>(),
): Value {
  if (value.kind === 'items') {
    if (value.slot) return value;
    const items = value.items.map((item) => convertToEntity(item, entity, run, converted));
    return { ...createItems(items, value.rows, value.copyOf), hasEscaped: value.hasEscaped };
  }
  if (value.kind !== 'object') return value;
  const known = converted.get(value);
  if (known) return known;
  const instance = createInstance(entity, 'new');
  converted.set(value, instance);
  for (const [name, field] of value.fields) {
    const end = entity.ends.find(({ property }) => property === name);
    const target = end && findTarget(end, run.mappings);
    writeInstance(instance, name, target ? convertToEntity(field, target, run, converted) : field, run);
  }
  instance.hasEscaped = value.hasEscaped || !value.isNew;
  return instance;
}

function findEnd(holder: Instance, property: string, { model }: Machine): AssociationEnd | undefined {
  return holder.entity.ends.find((end) => end.property === property) ?? model.findValueCollection?.(holder, property);
}

function readInstance(holder: Instance, name: string, run: Machine): Value {
  const { entity } = holder;
  const property = run.model.findProperty?.(holder, name) ?? name;
  const end = findEnd(holder, property, run);
  const role = end ? undefined : entity.fields.find((each) => each.name === property)?.role;
  useTarget(holder, role === 'primary-key' || name === 'id' ? 'id' : 'target', run);
  if (end) {
    run.use({ holder, end }, 'access');
    return getAssociation({ holder, end }, name, run);
  }
  if (role === 'column' || role === 'primary-key') return { kind: 'plain', column: { holder, property } };
  const type = run.program.findGetter && run.program.findClass(entity.id);
  const getter = type && run.program.findGetter?.(type, name);
  return getter ? run.invoke(getter, holder, []) : UNSEEN;
}

function getAssociation(slot: Slot, field: string, run: Machine): Value {
  const { holder, end } = slot;
  let value = holder.fields.get(field);
  if (value) return value;
  if (isCollection(end)) value = { ...createItems(), slot, holdsExisting: holder.origin !== 'new' };
  else value = isUnset(holder, field, run) ? NULL : createExistingTarget(slot, run);
  holder.fields.set(field, value);
  return value;
}

function isUnset(holder: Instance, field: string, { program }: Machine): boolean {
  if (holder.origin !== 'new' || holder.hasEscaped) return false;
  const type = program.findClass(holder.entity.id);
  return !type || !program.findField(type, field)?.hasInitializer;
}

function readObject(object: PlainObject, name: string, run: Machine): Value {
  const { type, fields } = object;
  const known = fields.get(name);
  if (known) return known;
  const entries = findEntries(object);
  if (entries?.items.length) return run.heap.mergeAll(listParts(entries, 'values', run).items);
  const getter = type && run.program.findGetter?.(type, name);
  if (getter) return run.invoke(getter, object, []);
  const field = type && run.program.findField(type, name);
  if (!field) return type ? readMethod(type, name, run) : UNSEEN;
  // An initializer that reads its own field finds this.
  fields.set(name, UNSEEN);
  const value = createFieldValue(field, object, run);
  fields.set(name, value);
  return value;
}

/** JavaScript passes a method on without its object, as in `posts.map(PostDto.from)`. */
function readMethod(type: ClassCode, name: string, run: Machine): Value {
  const [method] = run.program.hasImplicitThis ? [] : run.program.findMethods(type, name, 1);
  if (!method) return UNSEEN;
  const parameterNames = method.parameters.map((parameter) => parameter.name);
  return { kind: 'callback', parameterNames, run: (values) => run.invoke(method, UNSEEN, values) };
}

function writeInstance(holder: Instance, name: string, value: Value, run: Machine): void {
  const { entity } = holder;
  const property = run.model.findProperty?.(holder, name) ?? name;
  const end = findEnd(holder, property, run);
  useTarget(holder, 'target', run);
  if (!end) {
    const isId = isKeyProperty(entity, property);
    if (isId && value !== NULL) holder.hasId = true;
    run.model.writeColumn?.(holder, property, value);
    return run.escape(value);
  }
  const slot = { holder, end };
  holder.fields.set(name, isCollection(end) ? replaceCollection(slot, value, run) : replaceTarget(slot, value, run));
}

function replaceCollection(slot: Slot, value: Value, run: Machine): Items {
  if (value.kind === 'items' && value.slot && isSameSlot(value.slot, slot)) return value;
  const { heap } = run;
  run.trace.replacements.push({ ...slot, value, state: getLoadState(slot), site: run.here() });
  slot.holder.filled.add(slot.end.property);
  heap.drop(slot);
  const isFree = value.kind === 'items' && !value.slot;
  if (!isFree) heap.escape(value);
  const collection = isFree ? value : createItems(value === NULL ? [] : [UNSEEN]);
  collection.slot = slot;
  for (const item of collection.items) heap.link(slot, item);
  return collection;
}

function replaceTarget(slot: Slot, value: Value, run: Machine): Value {
  const { heap } = run;
  slot.holder.filled.add(slot.end.property);
  if (value === NULL) {
    heap.unlink(slot);
    return value;
  }
  const earlier = run.trace.links.findLast((link) => isSameSlot(link, slot));
  // After a choice, either may be the one that is held.
  if (earlier && earlier.site.branch !== run.here().branch) heap.merge(earlier.item, value);
  heap.drop(slot);
  heap.link(slot, value);
  return value;
}
