// What the call tables of TypeORM and MikroORM share.
import type { Entity } from '../../../model/entity';
import type { FilePath } from '../../../model/location';
import type { SteppedResult } from '../../../incremental/cache';
import type { LoweredCall } from '../../../languages/typescript/bodies/lower';
import { TypeScriptProgram } from '../../../languages/typescript/bodies/program';
import { getFileCode } from '../../../languages/typescript/code/file-code';
import type { FileCode } from '../../../languages/typescript/code/file-code';
import type { CallExpression } from '../../../languages/typescript/declarations';
import type { Sources } from '../../../languages/sources';
import type { FunctionCode } from '../../../languages/bodies/program';
import type { Trace } from '../../../flow/events';
import type { Execution, Invocation, OrmModel } from '../../../flow/orm-model';
import { traceFunction } from '../../../flow/trace';
import type { FileTraces } from '../../../flow/trace';
import { createItems, createObject, PLAIN, UNSEEN } from '../../../flow/values';
import type { Handle, PlainObject, Value } from '../../../flow/values';
import type { Mappings } from '../../orm';
import { CallFilter } from './call-filter';

/** An entity comes from a promise, and a write may be returned without waiting for it. */
export const USAGE_PATTERN =
  /\bawait\b|\.(then|save|update|insert|upsert|\w*[dD]elete|\w*[rR]emove\w*|persist\w*|flush)\s*[(<]/;

/** Tests mock what the ORM returns, and may read what is missing on purpose. */
const TEST_FILE = /[.-](spec|test|mock)\.\w+$|\/__(tests|mocks)__\//;

/** The methods that return an object, with its property that holds the entities. */
const RESULT_PROPERTIES: ReadonlyMap<string, string> = new Map([
  ['getRawAndEntities', 'entities'],
  ['findByCursor', 'items'],
]);

export type CallTable = Pick<OrmModel, 'call' | 'loadsOnUse' | 'cascadesSave' | 'readProperty'>;

/** `prepare` is called once for the file, and what it returns once for each function. */
export function traceTypeScript<E extends Entity>(
  topic: string,
  file: FilePath,
  mappings: Mappings<E>,
  prepare: (program: TypeScriptProgram) => (run: Execution) => CallTable,
): SteppedResult<FileTraces<E>> {
  const { sources } = mappings;
  return sources.cache.inSteps(topic, file, function* () {
    if (TEST_FILE.test(file) || !USAGE_PATTERN.test(sources.text(file) ?? '')) return { traces: [], skipped: [] };
    const program = new TypeScriptProgram(sources);
    const createTable = prepare(program);
    const fruitless = new Set<FunctionCode>();
    const traces: Trace<E>[] = [];
    const skipped: FunctionCode[] = [];
    for (const code of program.listOuterFunctions(file, USAGE_PATTERN)) {
      yield;
      let started: Trace | undefined;
      const createModel = (run: Execution): OrmModel => {
        started = run.trace;
        return createFilteredModel(createTable(run), new CallFilter(run, sources, fruitless));
      };
      const trace = traceFunction<E>(code, { program, mappings, createModel });
      if (trace && trace.uses.length + trace.links.length + trace.writes.length + trace.queries.length > 0)
        traces.push(trace);
      // Much code that is too large to follow has nothing to do with entities.
      else if (!trace && started?.queries.length) skipped.push(code);
    }
    return { traces, skipped };
  });
}

function createFilteredModel(table: CallTable, filter: CallFilter): OrmModel {
  return {
    call(invocation) {
      const result = table.call(invocation);
      if (!result) filter.note(invocation);
      return result;
    },
    // Receivers are found by their declared types, so they need no values.
    createValue: () => undefined,
    readProperty: (object, name) => table.readProperty?.(object, name),
    loadsOnUse: (use) => table.loadsOnUse(use),
    cascadesSave: (end) => table.cascadesSave(end),
    followsEveryCall: () => filter.deletesRows(),
    runFunction: (code, _caller, runBody) => filter.runFunction(code, runBody),
  };
}

/** The call as it is written, for a look at the declared type of its receiver. */
export function findSyntax(
  { call }: Invocation,
  run: Execution,
  sources: Sources,
): [syntax: CallExpression, code: FileCode] | undefined {
  const code = getFileCode(run.scope.file, sources);
  return code && [(call as LoweredCall).syntax, code];
}

/** A query builder, with the arguments of the calls on it so far. */
export interface Builder extends Handle {
  readonly role: 'builder';
  readonly values: Value[];
  entity?: Entity;
  /** "update" or "delete", once it writes. */
  operation?: string;
}

export function isBuilder(value: Value): value is Builder {
  return value.kind === 'handle' && value.role === 'builder';
}

/** Runs the query of a call, and gives its result in the shape that the method has. */
export function loadResult({ query, name, receiver, values }: Invocation, run: Execution): Value | undefined {
  if (!query) return undefined;
  const result = run.load(query, isBuilder(receiver) ? [...receiver.values, ...values] : values);
  if (/AndCount(By)?$/.test(name)) return createItems([result, PLAIN]);
  const holder = RESULT_PROPERTIES.get(name);
  if (!holder) return name === 'stream' ? UNSEEN : result;
  const wrapper = createObject(undefined, true);
  wrapper.fields.set(holder, result);
  return wrapper;
}

/** The value itself, or the known elements of an array. */
export function listEach(value: Value | undefined): readonly Value[] {
  if (!value) return [];
  return value.kind === 'items' ? value.items : [value];
}

export function isObjectLiteral(value: Value | undefined): value is PlainObject & { readonly isNew: true } {
  return value?.kind === 'object' && value.isNew && !value.type;
}
