// What TypeORM's methods do with entities, for the analysis of function bodies.
import { isCollection } from '../../../model/association';
import type { AssociationEnd } from '../../../model/entity';
import type { FilePath } from '../../../model/location';
import type { SteppedResult } from '../../../incremental/cache';
import { UNKNOWN } from '../../../model/unknown';
import type { Program } from '../../../languages/bodies/program';
import { TypeInference } from '../../../languages/typescript/code/type-inference';
import type { UseEvent } from '../../../flow/events';
import { getLoadState } from '../../../flow/loading';
import type { Execution, Invocation } from '../../../flow/orm-model';
import type { FileTraces } from '../../../flow/trace';
import { createInstance, createObject, findIdentified, NULL, PLAIN, UNSEEN } from '../../../flow/values';
import type { Handle, Instance, Value } from '../../../flow/values';
import { CallTable, createBuilder, isBuilder, isObjectLiteral, listEach } from '../../common/usage/call-table';
import type { Builder } from '../../common/usage/call-table';
import { traceTypeScript, USAGE_OR_ROUTE_PATTERN } from '../../common/usage/traces';
import { findKey, holdsKey } from '../mapping/keys';
import type { TypeOrmEnd, TypeOrmEntity, TypeOrmMappings } from '../mapping/types';
import { GivenObjects } from './given-objects';
import { findOrmCall, TYPEORM_TYPES } from './queries/receivers';
import type { OrmCall } from './queries/receivers';

const METHODS =
  /^(create|preload|merge|save|insert|upsert|update|delete|softDelete|remove|softRemove|query|transaction|createQueryBuilder|extend|withRepository)$/;
const BUILDER_WRITES = /^(insert|update|delete|softDelete|restore)$/;

/** What `relation(Post, 'tags')` returns. Its `parts` are the arguments of `of`. */
interface RelationBuilder extends Handle {
  readonly property: string;
  readonly parts: readonly Value[];
}

export function listTraces(file: FilePath, mappings: TypeOrmMappings): FileTraces<TypeOrmEntity> {
  return traceFile(file, mappings).get();
}

export function traceFile(file: FilePath, mappings: TypeOrmMappings): SteppedResult<FileTraces<TypeOrmEntity>> {
  const prepare = (program: Program): ((run: Execution) => TypeOrmCalls) => {
    const types = new TypeInference(mappings.sources, TYPEORM_TYPES);
    return (run) => new TypeOrmCalls(run, program, mappings, types);
  };
  return traceTypeScript('typeorm traces', file, mappings, USAGE_OR_ROUTE_PATTERN, prepare);
}

/**
 * A write is named after its method. `insert`, `upsert` and `update` pass on one object with the collections that
 * they were given, then their object literals; `remove`, `softRemove` and `preload` their entities; `delete` its ids;
 * and `serialize` what is turned into JSON.
 */
class TypeOrmCalls extends CallTable<TypeOrmEntity> {
  private readonly given: GivenObjects;

  constructor(
    run: Execution,
    program: Program,
    mappings: TypeOrmMappings,
    private readonly types: TypeInference,
  ) {
    super(run, program, mappings);
    this.given = new GivenObjects(run, program, mappings);
  }

  call(invocation: Invocation): Value | undefined {
    const { name, receiver, values, query, call } = invocation;
    if (query) return this.loadResult(invocation);
    if (isBuilder(receiver)) return this.callBuilder(receiver, invocation);
    if (isRelationBuilder(receiver)) return this.callRelationBuilder(receiver, invocation);
    const sendsJson = name === 'stringify' || ((name === 'json' || name === 'send') && call.object);
    if (sendsJson && values.length === 1 && receiver === UNSEEN) return this.write('serialize', undefined, values);
    const syntax = METHODS.test(name) && receiver.kind !== 'items' && this.findSyntax(invocation);
    const found = syntax && findOrmCall(...syntax, this.types, this.mappings);
    return found ? this.callMethod(found, invocation) : undefined;
  }

  /** The getter of a lazy relation starts the query, whether or not its promise is awaited. */
  loadsOnUse({ end }: Pick<UseEvent, 'end'>): boolean {
    return (end as TypeOrmEnd).isLazy !== false;
  }

  override writeColumn(holder: Instance, property: string, value: Value): void {
    if (holder.entity.fields.some(({ name, role }) => name === property && role === 'column')) {
      if (holder.reachedBy || (holder.source && this.isKeyColumn(holder.entity as TypeOrmEntity, property)))
        this.run.trace.edits.push({ instance: holder, property, site: this.run.here() });
      // So that a rule can tell a new row from a blank one.
      if (holder.origin === 'new') holder.fields.set(property, PLAIN);
    }
    if (!holder.source || findIdentified(value)?.reachedBy?.holder === holder) return;
    for (const end of (holder.entity as TypeOrmEntity).ends) {
      if (!holdsKey(end) || end.isLazy !== false || getLoadState({ holder, end }) !== 'loaded') continue;
      const [key, other] = findKey(end, this.mappings) ?? [];
      if (key?.column.property === property && !key.column.isPrimary && !other) this.run.use({ holder, end }, 'change');
    }
  }

  protected override isKeyColumn({ ends }: TypeOrmEntity, property: string): boolean {
    return ends.some((end) => holdsKey(end) && findKey(end, this.mappings)?.[0]?.column.property === property);
  }

  cascadesSave(end: AssociationEnd): boolean {
    return cascadesInsert(end as TypeOrmEnd);
  }

  private callMethod({ method, entity, receiver: kind, offset }: OrmCall, invocation: Invocation): Value | undefined {
    const { run } = this;
    const { receiver, values: given } = invocation;
    // `manager.save(post)` names no entity.
    const startsWithEntity = given[0]?.kind === 'instance' || given[0]?.kind === 'items';
    const takesEntities = /^(save|remove|softRemove|merge|insert|upsert)$/.test(method);
    if (offset > 0 && takesEntities && !startsWithEntity && (!entity || given.length < 2)) return undefined;
    const values = kind === 'record' ? [receiver] : given.slice(startsWithEntity ? 0 : offset);
    const [first = UNSEEN, second = UNSEEN] = values;
    switch (method) {
      case 'transaction':
        return run.apply(given.at(-1) ?? UNSEEN, [UNSEEN]);
      case 'createQueryBuilder':
        return createBuilder(entity);
      case 'create':
        if (!entity) return undefined;
        return values.length === 0
          ? createInstance(entity, 'new')
          : run.convertToEntity(this.given.expand(first, entity), entity);
      case 'preload':
        return entity && isObjectLiteral(first) ? this.preload(first, entity) : undefined;
      case 'merge':
        return this.merge(first, values.slice(1));
      case 'save':
        return this.save(this.findSaved(first, entity, invocation), entity);
      case 'withRepository':
        // As unknown code, it would run each method of the custom repository here.
        return UNSEEN;
      case 'extend':
        // The methods of a custom repository are then followed as those of any object.
        return isObjectLiteral(first) ? first : undefined;
      case 'insert':
      case 'upsert':
      case 'update':
        return this.writeColumns(method, entity, method === 'update' ? second : first, invocation);
      case 'delete':
        return this.write(
          method,
          entity,
          listEach(isObjectLiteral(first) ? first.fields.get('id') : first).filter(({ kind }) => kind === 'plain'),
        );
      default:
        return this.write(method, entity, /remove/i.test(method) ? listEach(first) : []);
    }
  }

  private callBuilder(builder: Builder, invocation: Invocation): Value | undefined {
    const { name, values } = invocation;
    const named = name === 'relation' ? values.at(-1) : undefined;
    if (named?.kind === 'plain' && named.text) return createRelationBuilder(named.text, []);
    if (/^(relation|clone|subQuery|get[A-Z]\w*|stream)$/.test(name)) return undefined;
    const [first = UNSEEN] = values;
    if (BUILDER_WRITES.test(name)) builder.operation = name;
    if (builder.operation && /^(from|into|update)$/.test(name) && values.length > 0 && first.kind !== 'object')
      builder.entity = first.kind === 'class' ? first.entity : undefined;
    const entity = builder.entity as TypeOrmEntity | undefined;
    if (builder.operation && /^(set|values)$/.test(name))
      this.writeColumns(builder.operation, entity, first, invocation);
    if (name === 'execute') return this.write(builder.operation ?? 'query', entity, []);
    for (const value of values) if (value.kind === 'callback') this.run.escape(value);
    builder.values.push(...values);
    return builder;
  }

  /** Its changes of links are not followed, so they make the entity escape. */
  private callRelationBuilder({ property, parts }: RelationBuilder, { name, values }: Invocation): Value | undefined {
    if (name === 'of') return createRelationBuilder(property, values);
    const [given = UNSEEN] = parts;
    const holder = given.kind === 'instance' ? given : findIdentified(given);
    const end = holder?.entity.ends.find((each) => each.property === property);
    if (!holder || !end || !/^load(One|Many)$/.test(name)) return undefined;
    this.run.use({ holder, end }, 'load');
    return UNSEEN;
  }

  /** It finds the row, and lays the literal over it. Nothing is claimed about eager relations. */
  private preload(literal: Value, entity: TypeOrmEntity): Value {
    const { run } = this;
    const preloaded = run.convertToEntity(literal, entity);
    if (preloaded.kind !== 'instance') return preloaded;
    preloaded.hasId = true;
    for (const { property, isEager } of entity.ends) {
      if (isEager === false || preloaded.filled.has(property)) continue;
      preloaded.filled.add(property);
      preloaded.fields.set(property, UNSEEN);
    }
    this.recordWrite('preload', entity, [preloaded]);
    return preloaded;
  }

  private merge(target: Value, sources: readonly Value[]): Value {
    for (const source of sources) {
      if (isObjectLiteral(source) && !source.hasEscaped)
        for (const [name, value] of source.fields) this.run.writeField(target, name, value);
      else if (!this.assignColumns(target, source)) for (const value of [target, source]) this.run.escape(value);
    }
    return target;
  }

  /** `{ ...post, tags }` stands for the post with those tags. */
  private findSaved(given: Value, entity: TypeOrmEntity | undefined, { call }: Invocation): Value {
    const spread = given.kind === 'object' && this.given.findSpreadEntity(call.arguments.at(-1));
    if (!spread) return entity ? this.given.expand(given, entity) : given;
    for (const [name, value] of given.fields) this.run.writeField(spread, name, value);
    return spread;
  }

  /** An object that has nothing but its id and collections is there to change links: its operation is `relink`. */
  private save(given: Value, entity: TypeOrmEntity | undefined): Value {
    const saved = entity ? this.run.convertToEntity(given, entity) : given;
    const isLinkOrId = (name: string): boolean | undefined =>
      entity?.ends.some((end) => end.property === name && isCollection(end)) ||
      entity?.columns.some(({ property, isPrimary }) => property === name && isPrimary);
    const relinks = isObjectLiteral(given) && [...given.fields.keys()].every(isLinkOrId);
    this.run.save(saved, relinks ? 'relink' : 'save');
    if (saved.kind === 'items' && saved.existing?.kind === 'instance') this.run.save(saved.existing, 'save');
    // TypeORM writes the new id into the object itself.
    for (const each of listEach(given)) if (each.kind === 'object') each.hasEscaped = true;
    return saved;
  }

  private writeColumns(
    operation: string,
    entity: TypeOrmEntity | undefined,
    given: Value,
    { call }: Invocation,
  ): Value {
    const collections = createObject(undefined, true);
    for (const each of listEach(given)) {
      for (const end of entity?.ends.filter(isCollection) ?? []) {
        const value =
          this.findGiven(each, end) ?? (this.given.spreadsRelation(call.arguments.at(-1), end) ? UNSEEN : undefined);
        if (value && value !== NULL && !this.given.isUnsetByFunction(end)) collections.fields.set(end.property, value);
      }
      // An insert gives it an id. Its links stay as they are.
      if (operation !== 'update' && (each.kind === 'instance' || each.kind === 'object')) each.hasEscaped = true;
    }
    return this.write(operation, entity, [collections, ...listEach(given).filter(isObjectLiteral)]);
  }

  /** What an object literal, an entity or an object of a declared class holds for the relation. */
  private findGiven(given: Value, end: TypeOrmEnd): Value | undefined {
    if (given.kind === 'object' && given.isNew) return given.fields.get(end.property);
    if ((given.kind !== 'instance' && given.kind !== 'object') || given.hasEscaped) return undefined;
    const known = given.fields.get(end.property);
    if (given.kind === 'instance')
      return getLoadState({ holder: given, end }) === 'loaded' && end.isLazy === false ? (known ?? UNSEEN) : undefined;
    return known ?? (given.type && this.program.findField(given.type, end.property) ? UNSEEN : undefined);
  }

  private write(operation: string, entity: TypeOrmEntity | undefined, values: readonly Value[]): Value {
    this.recordWrite(operation, entity, values);
    return operation === 'query' ? UNSEEN : PLAIN;
  }
}

function createRelationBuilder(property: string, parts: readonly Value[]): RelationBuilder {
  return { kind: 'handle', role: 'relation', property, parts };
}

function isRelationBuilder(value: Value): value is RelationBuilder {
  return value.kind === 'handle' && value.role === 'relation';
}

export function cascadesInsert({ cascades }: TypeOrmEnd): boolean {
  return cascades === UNKNOWN || cascades.includes('insert');
}
