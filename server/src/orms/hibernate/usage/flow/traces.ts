import type { FilePath } from '../../../../model/location';
import type { SteppedResult } from '../../../../incremental/cache';
import { java } from '../../../../languages/java/language';
import { followLinks } from '../../../../flow/heap';
import { traceFunction } from '../../../../flow/trace';
import type { Value } from '../../../../flow/values';
import type { Cascade, HibernateEntity, HibernateMappings } from '../../mapping/types';
import { mayUseEntities } from '../file-patterns';
import { findBody, getBodyText, listClassMethods } from '../members';
import type { Method } from '../members';
import { isTestFile } from '../../config/xml-mappings';
import { usesMocks } from '../project-search';
import type { HibernateInstance, MethodTrace } from './context';
import { JavaProgram, toFunction } from './java-program';
import { HibernateModel, mayCascade } from './model';

interface FileTraces {
  readonly traces: readonly MethodTrace[];
  readonly untraced: readonly Method[];
}

/** With `given` objects, it traces an entity's helper, and stays within entities. Undefined when the method is too complex. */
export function traceMethod(
  method: Method,
  mappings: HibernateMappings,
  given?: { readonly self: Value; readonly values: readonly Value[] },
  program = new JavaProgram(mappings),
): MethodTrace | undefined {
  let model: HibernateModel | undefined;
  const trace = traceFunction<HibernateEntity>(
    toFunction(method),
    {
      program,
      mappings,
      isShallow: given !== undefined,
      // Tests call all of an application many times over, and each of its methods has a trace of its own.
      isBrief: isTestFile(method.owner.file.file),
      createModel: (run) => (model = new HibernateModel(run, program, mappings)),
    },
    given,
  );
  if (!trace || !model) return undefined;
  // Traces are kept, and most of a trace is uses that load nothing.
  trace.uses.length = 0;
  const { entry, lazyLoads, lateReads, fetchedLateReads, prints, body, references } = model;
  return {
    ...trace,
    method,
    entry,
    lazyLoads,
    lateReads,
    fetchedLateReads,
    prints,
    body,
    lateReferences: references.late,
  };
}

/** The traces of those methods in the file in which a rule on code could find something. */
export function listTraces(path: FilePath, mappings: HibernateMappings): readonly MethodTrace[] {
  return traceFile(path, mappings).get().traces;
}

/** The methods that are too complex to trace to the end. */
export function findUntracedMethods(path: FilePath, mappings: HibernateMappings): readonly Method[] {
  return traceFile(path, mappings).get().untraced;
}

/** The roots and all that any of these operations may cascade to from them. */
export function cascadeFrom(
  roots: readonly HibernateInstance[],
  operations: readonly Cascade[],
  trace: MethodTrace,
): Set<HibernateInstance> {
  return followLinks<HibernateEntity>(roots, trace, (end) => mayCascade(end, operations));
}

export function traceFile(path: FilePath, mappings: HibernateMappings): SteppedResult<FileTraces> {
  const { sources } = mappings;
  return sources.cache.inSteps('hibernate traces', path, function* () {
    const traces: MethodTrace[] = [];
    const untraced: Method[] = [];
    const isTraced = java.sourceFile.test(path) && !usesMocks(path, sources) && mayUseEntities(path, mappings);
    const file = isTraced ? sources.parsed(path, java) : undefined;
    if (!file) return { traces, untraced };
    const program = new JavaProgram(mappings);
    const classes = file.classes.flatMap((declaration) => (declaration.isBroken ? [] : { file, declaration }));
    for (const method of [...listClassMethods(classes), ...listClassMethods(classes, 'constructor')]) {
      if (!isWorthTracing(method, mappings)) continue;
      yield;
      // Without a syntax error, a body is unreadable only because it is nested too deeply.
      const trace =
        findBody(method) || file.hasSyntaxErrors ? traceMethod(method, mappings, undefined, program) : undefined;
      if (!trace || trace.isCutShort) untraced.push(method);
      if (trace && hasEvents(trace)) traces.push(trace);
    }
    return { traces, untraced };
  });
}

/** A method that calls nothing loads nothing. One that only passes on a query's result does no harm by itself. */
function isWorthTracing(method: Method, { sources }: HibernateMappings): boolean {
  const { member } = method;
  const text = getBodyText(method, sources);
  if (!text.includes('(')) return false;
  const isRelay = /^\{\s*return\s+(?:this\.)?\w+\.(?:find|get|read|count|exists)\w*\([\w\s,]*\);\s*\}$/.test(text);
  return !isRelay || member.annotations.some(({ name }) => name.endsWith('Mapping'));
}

function hasEvents(trace: MethodTrace): boolean {
  const { lazyLoads, lateReads, lateReferences, body, links, unlinks, replacements, writes, queries } = trace;
  const events = [
    lazyLoads,
    lateReads,
    lateReferences,
    links,
    unlinks,
    replacements,
    writes,
    trace.prints,
    trace.fetchedLateReads,
  ];
  return (
    body !== undefined ||
    events.some(({ length }) => length > 0) ||
    [...queries, ...trace.saves].some(({ site }) => site.loops.length > 0)
  );
}
