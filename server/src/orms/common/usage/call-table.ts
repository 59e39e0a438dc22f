import type { AssociationEnd, Entity } from '../../../model/entity';
import type { FileCode } from '../../../languages/typescript/code/file-code';
import { getFileCode } from '../../../languages/typescript/code/file-code';
import { listProperties } from '../../../languages/typescript/bodies/program';
import type { LoweredCall } from '../../../languages/typescript/bodies/lower';
import type { CallExpression } from '../../../languages/typescript/declarations';
import type { Program } from '../../../languages/bodies/program';
import type { UseEvent } from '../../../flow/events';
import type { Execution, Invocation } from '../../../flow/orm-model';
import { createItems, createObject, PLAIN, UNSEEN } from '../../../flow/values';
import type { Handle, Instance, PlainObject, Value } from '../../../flow/values';
import type { Mappings } from '../../orm';

/** A query builder, with the arguments of the calls on it so far. */
export interface Builder extends Handle {
  readonly role: 'builder';
  readonly values: Value[];
  entity?: Entity;
  /** "update" or "delete", once it writes. */
  operation?: string;
}

/** The methods that return an object, with its property that holds the entities. */
const RESULT_PROPERTIES: ReadonlyMap<string, string> = new Map([
  ['getRawAndEntities', 'entities'],
  ['findByCursor', 'items'],
]);

/** What a TypeScript ORM's methods do with entities, in one trace. The abstract members are those of `OrmModel`. */
export abstract class CallTable<E extends Entity> {
  constructor(
    protected readonly run: Execution,
    protected readonly program: Program,
    protected readonly mappings: Mappings<E>,
  ) {}

  abstract call(invocation: Invocation): Value | undefined;
  abstract loadsOnUse(use: Pick<UseEvent, 'end'>): boolean;
  abstract cascadesSave(end: AssociationEnd): boolean;
  /** Whether the property is a column that also holds the key of a relation. */
  protected isKeyColumn?(entity: E, property: string): boolean;
  writeColumn?(instance: Instance, property: string, value: Value): void;

  /** A copy has the mapped properties of its entity, but none that a getter loads. */
  readProperty(object: Value, name: string): Value | undefined {
    const holder = object.kind === 'object' && !object.fields.has(name) ? object.copyOf : undefined;
    if (!holder) return undefined;
    const end = holder.entity.ends.find(({ property }) => property === name);
    const isCopied = end
      ? !this.loadsOnUse({ end })
      : holder.entity.fields.some((field) => field.name === name && /^(column|primary-key)$/.test(String(field.role)));
    return isCopied ? this.run.readField(holder, name) : undefined;
  }

  /** `req.body.items.map(…)`. As unknown code, it would hide all that its callback does with entities. */
  callUnknownArray(invocation: Invocation): Value | undefined {
    const { receiver, name, values, call } = invocation;
    if (receiver !== UNSEEN || !call.object || values[0]?.kind !== 'callback') return undefined;
    const method = name === 'map' ? 'map' : name === 'forEach' ? 'each' : undefined;
    return method && this.run.callCollection(createItems([UNSEEN]), method, invocation);
  }

  /** Copies a DTO onto a loaded entity, if its class has none of the entity's relations. Tells whether it did. */
  protected assignColumns(target: Value | undefined, dto: Value | undefined): boolean {
    const type = dto?.kind === 'object' && !dto.isNew && !dto.hasEscaped ? dto.type : undefined;
    if (!type || target?.kind !== 'instance' || target.origin !== 'loaded') return false;
    const names = listProperties(type);
    const hasRelation = target.entity.ends.some(({ property }) => names?.includes(property.replace(/\..*/, '')));
    if (!names?.length || hasRelation) return false;
    // A key that comes from the DTO for creating, as through `PartialType`, is seldom meant to change.
    const meant = names.filter(
      (name) => !this.isKeyColumn?.(target.entity as E, name) || this.program.findField(type, name),
    );
    for (const name of meant) this.run.writeField(target, name, PLAIN);
    return true;
  }

  /** `Object.assign(post, dto)`. */
  callObjectAssign({ name, call: { object }, values }: Invocation): Value | undefined {
    const isAssign = name === 'assign' && object?.kind === 'name' && object.name === 'Object' && values.length === 2;
    return isAssign && this.assignColumns(values[0], values[1]) ? values[0] : undefined;
  }

  /** The call as it is written, for a look at the declared type of its receiver. */
  protected findSyntax({ call }: Invocation): [syntax: CallExpression, code: FileCode] | undefined {
    const code = getFileCode(this.run.scope.file, this.mappings.sources);
    return code && [(call as LoweredCall).syntax, code];
  }

  /** Runs the query of a call, and gives its result in the shape that the method has. */
  protected loadResult({ query, name, receiver, values }: Invocation): Value | undefined {
    if (!query) return undefined;
    const result = this.run.load(query, isBuilder(receiver) ? [...receiver.values, ...values] : values);
    if (/AndCount(By)?$/.test(name)) return createItems([result, PLAIN]);
    const holder = RESULT_PROPERTIES.get(name);
    if (!holder) return name === 'stream' ? UNSEEN : result;
    const wrapper = createObject(undefined, true);
    wrapper.fields.set(holder, result);
    return wrapper;
  }

  protected recordWrite(operation: string, entity?: Entity, values: readonly Value[] = []): void {
    this.run.trace.writes.push({ operation, entity, values, site: this.run.here() });
  }
}

export function createBuilder(entity: Entity | undefined): Builder {
  return { kind: 'handle', role: 'builder', values: [], entity };
}

export function isBuilder(value: Value): value is Builder {
  return value.kind === 'handle' && value.role === 'builder';
}

/** The value itself, or the known elements of an array. */
export function listEach(value: Value | undefined): readonly Value[] {
  if (!value) return [];
  return value.kind === 'items' ? value.items : [value];
}

export function isObjectLiteral(value: Value | undefined): value is PlainObject & { readonly isNew: true } {
  return value?.kind === 'object' && value.isNew && !value.type;
}

/** An object whose id the code sets may stand for an existing row. */
export function isNewRow(value: Value): boolean {
  return value.kind === 'instance' && value.origin === 'new' && !value.hasId && !value.hasEscaped;
}
