// Traces the functions of a TypeScript file with an ORM's table of calls.
import type { Entity } from '../../../model/entity';
import type { FilePath } from '../../../model/location';
import type { SteppedResult } from '../../../incremental/cache';
import { TypeScriptProgram } from '../../../languages/typescript/bodies/program';
import type { FunctionCode } from '../../../languages/bodies/program';
import type { Trace } from '../../../flow/events';
import type { Execution, OrmModel } from '../../../flow/orm-model';
import { traceFunction } from '../../../flow/trace';
import type { FileTraces } from '../../../flow/trace';
import type { Mappings } from '../../orm';
import { CallFilter } from './call-filter';
import type { CallTable } from './call-table';

/** An entity comes from a promise, and a write may be returned without waiting for it. */
export const USAGE_PATTERN =
  /\bawait\b|\.(then|save|update|insert|upsert|\w*[dD]elete|\w*[rR]emove\w*|persist\w*|flush)\s*[(<]/;

/** Also a route handler, which often returns the promise of a service without waiting for it. */
export const USAGE_OR_ROUTE_PATTERN = new RegExp(
  String.raw`${USAGE_PATTERN.source}|@[\w.]*(Get|Post|Put|Patch|Delete)\w*\(`,
);

/** Tests mock what the ORM returns, and may read what is missing on purpose. */
const TEST_FILE = /[.-](spec|test|mock)\.\w+$|\/__(tests|mocks)__\//;

/** Traces the functions that match `pattern`. `prepare` is called once for the file, and what it returns for each function. */
export function traceTypeScript<E extends Entity>(
  topic: string,
  file: FilePath,
  mappings: Mappings<E>,
  pattern: RegExp,
  prepare: (program: TypeScriptProgram) => (run: Execution) => CallTable<E>,
): SteppedResult<FileTraces<E>> {
  const { sources } = mappings;
  return sources.cache.inSteps(topic, file, function* () {
    if (TEST_FILE.test(file) || !pattern.test(sources.text(file) ?? '')) return { traces: [], skipped: [] };
    const program = new TypeScriptProgram(sources);
    const createTable = prepare(program);
    const fruitless = new Set<FunctionCode>();
    const traces: Trace<E>[] = [];
    const skipped: FunctionCode[] = [];
    for (const code of program.listOuterFunctions(file, pattern)) {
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
      if ((!trace || trace.isCutShort) && started?.queries.length) skipped.push(code);
    }
    return { traces, skipped };
  });
}

function createFilteredModel<E extends Entity>(table: CallTable<E>, filter: CallFilter): OrmModel {
  return {
    call(invocation) {
      const result = table.call(invocation) ?? table.callUnknownArray(invocation) ?? table.callObjectAssign(invocation);
      if (!result) filter.note(invocation);
      return result;
    },
    // Receivers are found by their declared types, so they need no values.
    createValue: () => undefined,
    readProperty: (object, name) => table.readProperty(object, name),
    writeColumn: (instance, property, value) => table.writeColumn?.(instance, property, value),
    loadsOnUse: (use) => table.loadsOnUse(use),
    cascadesSave: (end) => table.cascadesSave(end),
    followsEveryCall: () => filter.deletesRows(),
    runFunction: (code, _caller, runBody) => filter.runFunction(code, runBody),
  };
}
