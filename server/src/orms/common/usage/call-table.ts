import type { AssociationEnd, Entity } from '../../../model/entity';
import type { FileCode } from '../../../languages/typescript/code/file-code';
import { getFileCode } from '../../../languages/typescript/code/file-code';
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
  abstract loadsOnUse(use: UseEvent): boolean;
  abstract cascadesSave(end: AssociationEnd): boolean;
  readProperty?(object: Value, name: string): Value | undefined;
  writeColumn?(instance: Instance, property: string, value: Value): void;

  /** `req.body.items.map(…)`. As unknown code, it would hide all that its callback does with entities. */
  callUnknownArray(invocation: Invocation): Value | undefined {
    const { receiver, name, values, call } = invocation;
    if (receiver !== UNSEEN || !call.object || values[0]?.kind !== 'callback') return undefined;
    const method = name === 'map' ? 'map' : name === 'forEach' ? 'each' : undefined;
    return method && this.run.callCollection(createItems([UNSEEN]), method, invocation);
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
