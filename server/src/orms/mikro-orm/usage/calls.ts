// What MikroORM's methods do with entities, for the analysis of function bodies.
import { findOtherEnd, isCollection } from '../../../model/association';
import type { AssociationEnd, Entity } from '../../../model/entity';
import type { FilePath } from '../../../model/location';
import type { SteppedResult } from '../../../incremental/cache';
import type { CollectionMethod, Program } from '../../../languages/bodies/program';
import { asBoolean } from '../../../languages/typescript/value-readers';
import { getLoadState } from '../../../flow/loading';
import type { Execution, Invocation } from '../../../flow/orm-model';
import type { FileTraces } from '../../../flow/trace';
import { createInstance, createItems, isSameSlot, NULL, PLAIN, UNSEEN } from '../../../flow/values';
import type { Instance, Items, Slot, Value } from '../../../flow/values';
import {
  CallTable,
  createBuilder,
  isBuilder,
  isNewRow,
  isObjectLiteral,
  listEach,
} from '../../common/usage/call-table';
import type { Builder } from '../../common/usage/call-table';
import { traceTypeScript, USAGE_PATTERN } from '../../common/usage/traces';
import { listConfigurations } from '../config/configuration';
import type { MikroEnd, MikroEntity, MikroMappings } from '../mapping/types';
import { readKeyword } from '../read/options';
import { Receivers } from './queries/receivers';
import type { OrmCall } from './queries/receivers';

const MANAGER_METHODS =
  /^(create|getReference|persist\w*|remove\w*|flush|populate|assign|nativeDelete|nativeUpdate|insert(Many)?|upsert(Many)?|execute|transactional|createQueryBuilder|qb)$/;

/** Those of a `Collection` that do the same as a method of an array. */
const COLLECTION_METHODS: ReadonlyMap<string, CollectionMethod> = new Map([
  ['count', 'test'],
  ['isEmpty', 'test'],
  ['contains', 'test'],
  ['getIdentifiers', 'test'],
  ['indexBy', 'test'],
  ['exists', 'each'],
]);

export function listTraces(file: FilePath, mappings: MikroMappings): FileTraces<MikroEntity> {
  return traceFile(file, mappings).get();
}

export function traceFile(file: FilePath, mappings: MikroMappings): SteppedResult<FileTraces<MikroEntity>> {
  return traceTypeScript('mikro-orm traces', file, mappings, USAGE_PATTERN, (program) => {
    const receivers = new Receivers(mappings);
    return (run) => new MikroOrmCalls(run, program, mappings, receivers);
  });
}

/** A `Ref` and a wrapped entity are the entity itself. A write is named after its method. `flush` passes on the new entities that are linked by then. */
class MikroOrmCalls extends CallTable<MikroEntity> {
  constructor(
    run: Execution,
    program: Program,
    mappings: MikroMappings,
    private readonly receivers: Receivers,
  ) {
    super(run, program, mappings);
  }

  call(invocation: Invocation): Value | undefined {
    const { name, receiver, values, query, call } = invocation;
    if (receiver.kind === 'items') return receiver.slot && this.callCollection(receiver, receiver.slot, invocation);
    if (receiver.kind === 'instance') return this.callEntity(receiver, invocation);
    if (!call.object) return /^(wrap|ref)$/.test(name) && values[0]?.kind === 'instance' ? values[0] : undefined;
    const isPopulate = name === 'populate';
    // A query that starts from an entity or a collection of which nothing is known.
    if (query && /^(load\w*|init|matching|refresh\w*)$/.test(name)) return this.escapeAll(values);
    if (query && !isPopulate) return this.loadResult(invocation);
    if (isBuilder(receiver)) return this.callBuilder(receiver, invocation);
    const syntax = MANAGER_METHODS.test(name) && this.findSyntax(invocation);
    const found = syntax && this.receivers.findOrmCall(...syntax);
    const isManager = found && (found.receiver === 'manager' || found.receiver === 'repository');
    return isManager ? this.callManager(found, invocation) : query && this.escapeAll(values);
  }

  override readProperty(object: Value, name: string): Value | undefined {
    this.noteInitialised(object);
    if (name === '$') return object;
    // The identity map has one object for each row, so a child's parent is the one that it was reached from.
    const slot = object.kind === 'instance' && !object.fields.has(name) ? object.reachedBy : undefined;
    const leadsBack = slot?.end.kind.startsWith('one-to') && findOtherEnd(slot.end, this.mappings)?.property === name;
    return leadsBack ? slot?.holder : super.readProperty(object, name);
  }

  loadsOnUse(): boolean {
    return false;
  }

  cascadesSave(end: AssociationEnd): boolean {
    return cascadesPersist(end as MikroEnd);
  }

  /** Unknown code that had a reference may have loaded it in place. */
  private noteInitialised(value: Value): void {
    const slot =
      value.kind === 'instance' && value.hasEscaped && !value.reachedBy?.holder.hasEscaped && this.run.findSlot(value);
    if (slot) slot.holder.filled.add(slot.end.property);
  }

  private callManager({ method, entity, skipped }: OrmCall, { values: given }: Invocation): Value | undefined {
    const { run } = this;
    const [first = UNSEEN, second = UNSEEN] = given.slice(skipped);
    switch (method) {
      case 'transactional':
        this.write('flush');
        return run.apply(first, [UNSEEN]);
      case 'createQueryBuilder':
      case 'qb':
        return createBuilder(entity);
      case 'getReference':
        return entity && { ...createInstance(entity, 'given'), hasId: true };
      case 'create': {
        if (!entity) return undefined;
        const created = run.convertToEntity(first, entity);
        run.save(created, 'create');
        return created;
      }
      case 'persist':
      case 'persistAndFlush':
        run.save(first, 'persist');
        return UNSEEN;
      case 'flush': {
        const holders = [...new Set(run.trace.links.map((link) => link.holder))];
        for (const holder of holders) if (holder.origin === 'loaded') run.save(holder, 'flush');
        return this.write('flush', undefined, holders.filter(isNewRow));
      }
      case 'populate':
        return this.populateEach(first, second);
      case 'assign':
        return this.assign(first, second);
      case 'insert':
      case 'insertMany':
      case 'upsert':
      case 'upsertMany':
        this.write(method, entity, listEach(first).filter(isObjectLiteral));
        return this.escapeAll(given);
      case 'nativeUpdate':
        return this.write(method, entity, [second].filter(isObjectLiteral));
      default:
        return this.write(method.replace('AndFlush', ''), entity, method.startsWith('remove') ? listEach(first) : []);
    }
  }

  private callBuilder(builder: Builder, { name, values }: Invocation): Value | undefined {
    if (/^(clone|get[A-Z]\w*|execute|insert)$/.test(name)) return undefined;
    // Awaiting the builder runs it too, so the write is noted here.
    if (name === 'delete' || name === 'update')
      this.write(name === 'delete' ? 'nativeDelete' : 'nativeUpdate', builder.entity, values.filter(isObjectLiteral));
    builder.values.push(...values);
    return builder;
  }

  private callCollection(collection: Items, slot: Slot, invocation: Invocation): Value | undefined {
    const { run } = this;
    const { name, values } = invocation;
    const [first = UNSEEN] = values;
    const callAs = (method: CollectionMethod, given = values): Value =>
      run.callCollection(collection, method, { ...invocation, values: given });
    const isLoaded = slot.holder.origin === 'loaded' && getLoadState(slot) === 'loaded';
    switch (name) {
      case 'init':
      case 'load':
      case 'loadItems':
        this.load(slot, first);
        return name === 'loadItems' ? callAs('copy', []) : collection;
      case 'loadCount':
        // It runs a query, and leaves the collection as it was.
        if (values.length > 0 || slot.holder.filled.has(slot.end.property)) return PLAIN;
        this.load(slot, NULL);
        slot.holder.filled.delete(slot.end.property);
        return PLAIN;
      case 'isInitialized':
        run.use(slot, 'is-loaded');
        return PLAIN;
      case 'get':
        return collection;
      case 'getItems':
        return values.length === 0 ? callAs('copy') : UNSEEN;
      case 'toArray':
      case 'toJSON':
        run.use(slot, 'contents');
        return UNSEEN;
      case 'set':
        run.populate(slot.holder, [slot.end.property]);
        // With any other list, the same items may come back.
        if (isLoaded && takesItemsOut(first, slot, invocation)) callAs('clear');
        return this.add(collection, slot, invocation);
      case 'add':
        return this.add(collection, slot, invocation);
      case 'remove':
        run.use(slot, 'contents');
        return first.kind === 'callback' ? callAs('remove-if') : callAs('remove', [first]);
      case 'removeAll':
        callAs('clear');
        run.populate(slot.holder, [slot.end.property]);
        return PLAIN;
      default: {
        const method = COLLECTION_METHODS.get(name) ?? this.program.collectionMethods.get(name);
        return method ? callAs(method) : this.escapeAll([collection, ...values]);
      }
    }
  }

  private add(collection: Items, { holder, end }: Slot, invocation: Invocation): Value {
    const { run } = this;
    const values = invocation.values.flatMap((value) => (value.kind === 'items' ? run.listContents(value) : value));
    run.callCollection(collection, 'add-each', { ...invocation, values });
    // From version 7, the one-to-many of a managed entity persists its new items, whatever its cascade.
    const isManaged = holder.origin !== 'new' || run.trace.saves.some(({ instance }) => instance === holder);
    if (end.kind === 'one-to-many' && isManaged && (holder.entity as MikroEntity).project.major > 6)
      run.save(createItems(values), 'add');
    return PLAIN;
  }

  private callEntity(instance: Instance, { name, values }: Invocation): Value | undefined {
    const { run, program } = this;
    const type = program.findClass(instance.entity.id);
    if (type && program.findMethods(type, name, values.length).length > 0) return undefined;
    this.noteInitialised(instance);
    const slot = run.findSlot(instance);
    const [first = UNSEEN, second = UNSEEN] = values;
    switch (name) {
      case 'init':
      case 'load':
      case 'loadOrFail':
      case 'loadProperty':
        if (!slot) return this.escapeAll([instance]);
        this.load(slot, name === 'loadProperty' ? second : first);
        return name === 'loadProperty' || first.kind === 'plain' ? UNSEEN : instance;
      case 'isInitialized':
        if (slot) run.use(slot, 'is-loaded');
        return PLAIN;
      case 'getEntity':
      case 'getProperty':
        if (slot) run.use(slot, 'contents');
        return name === 'getEntity' ? instance : UNSEEN;
      case 'get':
      case 'unwrap':
      case 'toReference':
        return instance;
      case 'populate':
        return this.populateEach(instance, first);
      case 'assign':
        return this.assign(instance, first);
      default:
        return undefined;
    }
  }

  /** `options` are those of `load` or `init`. */
  private load(slot: Slot, options: Value): void {
    const { run } = this;
    const { holder, end } = slot;
    const option = (name: string): Value | undefined =>
      isObjectLiteral(options) ? options.fields.get(name) : undefined;
    const asked = option('dataloader');
    const hasDataloader = asked ? asked.kind !== 'plain' || asked.text !== 'false' : this.hasDataloader(slot);
    // A dataloader gathers only the loads that start together. A condition cannot be had from `populate`.
    const isBatched = hasDataloader && run.here().loops.at(-1)?.isCallback;
    if (isBatched || option('where') || option('refresh')) run.populate(holder, [end.property]);
    else run.use(slot, 'load');
    const hints = option('populate');
    if (hints) this.populate(holder, hints, [end.property]);
  }

  private hasDataloader({ holder, end }: Slot): boolean {
    const { mappings } = this;
    const { root } = holder.entity.project;
    const kinds = mappings.sources.cache.get('mikro-orm dataloader', root, () =>
      listConfigurations(root, mappings).map(({ options, text }) => {
        const value = options.value('dataloader');
        if (!value) return options.isOpen && /\bdataloader\b/.test(text) ? 'all' : 'none';
        return asBoolean(value) === false ? 'none' : (readKeyword(value) ?? 'all');
      }),
    );
    return kinds.some((kind) => kind === 'all' || kind === (isCollection(end) ? 'collection' : 'reference'));
  }

  /** `em.populate` runs its queries once for all the entities that it is given. */
  private populateEach(entities: Value, hints: Value): Value {
    const [holder, other] = entities.kind === 'items' && entities.rows.length > 0 ? [] : listEach(entities);
    if (holder?.kind === 'instance' && !other) {
      for (const hint of listEach(hints)) {
        const end = holder.entity.ends.find(({ property }) => property === splitHint(hint)?.[0]);
        if (end) this.run.use({ holder, end }, 'load');
      }
    }
    this.populate(entities, hints, []);
    // It also loads a reference itself, and the eager relations, which a query builder leaves out.
    for (const each of listEach(entities)) {
      const reference = each.kind === 'instance' && this.run.findSlot(each);
      if (reference) reference.holder.filled.add(reference.end.property);
      const eager = each.kind === 'instance' ? each.entity.ends.filter(({ isEager }) => isEager) : [];
      for (const { property } of eager) this.run.populate(each, [property]);
    }
    return entities;
  }

  private populate(entities: Value, hints: Value, prefix: readonly string[]): void {
    const paths = hints.kind === 'items' && hints.hasEscaped ? [undefined] : listEach(hints).map(splitHint);
    for (const path of paths) {
      if (path) this.run.populate(entities, [...prefix, ...path]);
      else this.run.escape(entities);
    }
  }

  private assign(target: Value, data: Value): Value {
    const isColumn = (name: string): boolean =>
      target.kind === 'instance' && !target.entity.ends.some(({ property }) => property === name);
    const hasOnlyColumns = isObjectLiteral(data) && !data.hasEscaped && [...data.fields.keys()].every(isColumn);
    if (!hasOnlyColumns && !this.assignColumns(target, data)) this.escapeAll([target, data]);
    return target;
  }

  private write(operation: string, entity?: Entity, values: readonly Value[] = []): Value {
    this.recordWrite(operation, entity, values);
    return UNSEEN;
  }

  private escapeAll(values: readonly Value[]): Value {
    for (const value of values) this.run.escape(value);
    return UNSEEN;
  }
}

/** Whether `set` is given a filtered copy of the collection, or nothing but new entities. */
function takesItemsOut(given: Value, slot: Slot, { call }: Invocation): boolean {
  if (given.kind !== 'items' || given.hasEscaped) return false;
  const [written] = call.arguments;
  if (given.copyOf) return isSameSlot(given.copyOf, slot) && written?.kind === 'call' && written.name === 'filter';
  return !given.slot && given.items.every(isNewRow);
}

/** Undefined for a wildcard, and for what is no literal. */
function splitHint(hint: Value): string[] | undefined {
  const text = hint.kind === 'plain' ? hint.text : undefined;
  return text && !/[*$]|^true$/.test(text) ? text.replace(/:\w+$/, '').split('.') : undefined;
}

/** A flush finds new entities behind an owning side with or without a cascade. */
export function cascadesPersist({ kind, cascadesPersist: cascades }: MikroEnd): boolean {
  return kind !== 'one-to-many' || cascades !== false;
}
