import type { AssociationEnd, Entity } from '../model/entity';
import type { Site, Trace } from './events';
import type { OrmModel } from './orm-model';
import { createItems, isSameSlot, NULL, PLAIN, UNSEEN } from './values';
import type { Callback, Instance, Items, Slot, Value } from './values';

interface HeapHost {
  readonly trace: Trace;
  readonly model: OrmModel;
  here(): Site;
  runEscaped(callback: Callback): void;
}

/** Records who holds whom, and what untraced code may have reached. */
export class Heap {
  private readonly escapedCallbacks = new Set<Callback>();

  /** All that was ever linked to each holder. */
  private readonly linked = new Map<Instance, Value[]>();

  constructor(private readonly host: HeapHost) {}

  add(collection: Items, item: Value): void {
    collection.items.push(item);
    if (collection.slot) this.link(collection.slot, item);
    if (collection.hasEscaped) this.escape(item);
  }

  /** Without an `item`, any of them may go. */
  remove(collection: Items, item?: Instance): void {
    if (collection.slot) return this.unlink(collection.slot, item);
    // A plain collection keeps them, in case this did not run. It is then unknown whether a parent gets them.
    for (const each of item ? [item] : collection.items) {
      if (each.kind !== 'instance' || (each.origin !== 'loaded' && !this.isSaved(each))) this.escape(each);
    }
  }

  link({ holder, end }: Slot, item: Value): void {
    this.linked.set(holder, [...(this.linked.get(holder) ?? []), item]);
    this.host.trace.links.push({ holder, end, item, site: this.host.here(), isDropped: false });
  }

  unlink(slot: Slot, item?: Instance): void {
    this.host.trace.unlinks.push({ holder: slot.holder, end: slot.end, item, site: this.host.here() });
    this.drop(slot, item);
  }

  drop(slot: Slot, item?: Instance): void {
    for (const link of this.host.trace.links) {
      if (isSameSlot(link, slot) && (!item || link.item === item)) link.isDropped = true;
    }
  }

  /** Hands a value to code that is not traced, which may change or save all that it can reach now. */
  escape(value: Value, seen?: Set<Value>): void {
    if (value.kind === 'plain' || value === NULL || value === UNSEEN || seen?.has(value)) return;
    const visited = (seen ?? new Set()).add(value);
    this.expose(value);
    if ('hasEscaped' in value) value.hasEscaped = true;
    if (value.kind === 'object') value.copyOf = undefined;
    if (value.kind === 'callback' && !this.escapedCallbacks.has(value)) {
      this.escapedCallbacks.add(value);
      this.host.runEscaped(value);
    }
    for (const part of this.listParts(value)) this.escape(part, visited);
  }

  /** Hands a value to code that only reads, which may still load lazy associations. */
  expose(value: Value): void {
    this.host.model.expose?.(value);
    if (value.kind !== 'items' || value.slot) return;
    for (const item of value.items) if (item.kind === 'instance') this.expose(item);
  }

  /** One value for either of two. Entities that cannot be told apart any more are given up. */
  merge(first: Value, second: Value): Value {
    if (first === second || second === NULL) return first;
    if (first === NULL) return second;
    if (first.kind === 'plain' && second.kind === 'plain') return PLAIN;
    if (first.kind === 'optional' && second.kind === 'optional')
      return { kind: 'optional', value: this.merge(first.value, second.value) };
    if (first.kind === 'items' && second.kind === 'items') {
      if (isEmpty(first) || isEmpty(second)) return isEmpty(first) ? second : first;
      if (holdsLoadedRows(first) && holdsLoadedRows(second))
        return createItems([...first.items, ...second.items], [...first.rows, ...second.rows]);
    }
    this.escape(first);
    this.escape(second);
    return UNSEEN;
  }

  mergeAll(values: readonly Value[]): Value {
    return values.reduce((merged, value) => this.merge(merged, value), NULL);
  }

  /** Whether it is saved, or is a new part of an object that is saved or was loaded. */
  isSaved(instance: Instance): boolean {
    const { trace, model } = this.host;
    const loaded = trace.links.flatMap(({ holder }) => (holder.origin === 'loaded' ? holder : []));
    const saved = [...trace.saves.map((save) => save.instance), ...(instance.origin === 'loaded' ? [] : loaded)];
    return followLinks(saved, trace, (end) => model.cascadesSave(end)).has(instance);
  }

  private listParts(value: Value): readonly Value[] {
    switch (value.kind) {
      case 'instance':
        return [...value.fields.values(), ...(this.linked.get(value) ?? [])];
      case 'items':
        return value.slot ? [...value.items, value.slot.holder, value.existing ?? NULL] : value.items;
      case 'object':
        return [...value.fields.values()];
      case 'optional':
        return [value.value];
      case 'handle':
        return value.parts ?? [];
      default:
        return [];
    }
  }
}

/** The roots, and all that the traced code linked to them along the chosen associations. */
export function followLinks<E extends Entity>(
  roots: readonly Instance<E>[],
  { links }: Pick<Trace<E>, 'links'>,
  follows: (end: Slot<E>['end'] & AssociationEnd) => boolean,
): Set<Instance<E>> {
  const reached = new Set(roots);
  for (const current of reached) {
    for (const { holder, end, item } of links) {
      if (holder === current && item.kind === 'instance' && follows(end)) reached.add(item as Instance<E>);
    }
  }
  return reached;
}

function isEmpty({ items, slot, hasEscaped }: Items): boolean {
  return items.length === 0 && !slot && !hasEscaped;
}

function holdsLoadedRows({ items, slot, hasEscaped }: Items): boolean {
  return !slot && !hasEscaped && items.every((item) => item.kind === 'instance' && item.origin === 'loaded');
}
