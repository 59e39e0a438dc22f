import { locate } from '../../../../model/location';
import type { Location } from '../../../../model/location';
import type { Fetch } from '../../../../model/query';
import type { FileQueries, QueryName, QuerySite } from '../../../../model/query-site';
import { asText } from '../../../../languages/typescript/code/argument';
import { ArgumentReader } from '../../../../languages/typescript/code/argument-reader';
import type { EnteredCall, Frame } from '../../../../languages/typescript/code/argument-reader';
import { getFileCode } from '../../../../languages/typescript/code/file-code';
import type { FileCode, Variable } from '../../../../languages/typescript/code/file-code';
import { TypeInference } from '../../../../languages/typescript/code/type-inference';
import type { CallExpression, Expression, TypeSyntax } from '../../../../languages/typescript/declarations';
import { getMethod } from '../../../../languages/typescript/code/nodes';
import { BuilderTracer } from '../../../common/queries/builder-calls';
import type { BuilderTrace } from '../../../common/queries/builder-calls';
import { createFindQueries, getNameSpan } from '../../../common/queries/query-finder';
import { listCallsInside, listGivenNames, returnsResultOf } from '../../../common/queries/wrappers';
import type { TypeOrmMappings } from '../../mapping/types';
import { createPlan } from '../../planner/effects';
import { filtersCollection } from '../../planner/filtered-collections';
import type { Relations } from '../../planner/find-options';
import { countRows, loadEntities, loadEntitiesAndCount, loadRawRows, testExistence } from '../../planner/run-query';
import type { SelectQuery } from '../../planner/select-query';
import { JOIN_METHOD } from './builder-aliases';
import type { BuilderContext } from './builder-aliases';
import { CONDITION_METHOD } from './builder-conditions';
import { BUILDER_ORIGIN, READING_NAME, contains, findChainStart, mayBeOptions, startsAtVariable } from './call-syntax';
import { addJoins, addToRelations } from './fetch-fixes';
import { QueryReading, createOwner } from './query-reading';
import { BuilderReader, findRootInFrom, readRelationBuilder } from './read-builder';
import type { BuilderRoot } from './read-builder';
import { FIND_METHODS, readFind } from './read-find';
import type { ReadQuery } from './read-find';
import { readFindOptions, readRelations } from './read-find-options';
import { WhereReader } from './read-where';
import { TYPEORM_TYPES, findEntity, findOrmCall } from './receivers';

const runMany = (query: SelectQuery): ReturnType<ReadQuery['run']> => loadEntities(query, 'many');
const runOne = (query: SelectQuery): ReturnType<ReadQuery['run']> => loadEntities(query, 'one');

/** The methods that run a builder. */
const RUNNING_METHODS = new Map<string, [QuerySite['returns'], typeof runMany]>([
  ['getMany', ['many', runMany]],
  ['getRawAndEntities', ['many', runMany]],
  ['getManyAndCount', ['many', loadEntitiesAndCount]],
  ['getOne', ['one', runOne]],
  ['getOneOrFail', ['one', runOne]],
  ['getCount', ['values', countRows]],
  ['getExists', ['values', testExistence]],
  ...['getRawMany', 'getRawOne', 'stream', 'execute'].map((name): [string, ['values', typeof runMany]] => [
    name,
    ['values', loadRawRows],
  ]),
]);

const WRITE_METHOD = /^(update|delete|softDelete|restore|increment|decrement)$/;
const BUILDER_WRITE = /^(insert|update|delete|softDelete|restore|relation)$/;
const MAX_WRAPPERS = 4;

/** Source files that may hold a query. `find` with a callback is an array's. */
export const QUERY_PATTERN = new RegExp(
  [
    String.raw`\.find\s*(?:<|\((?!\s*(?:async\s*)?(?:\([^()]*\)|\w+)\s*=>))`,
    String.raw`\.(?:${[...FIND_METHODS.keys(), ...RUNNING_METHODS.keys()].filter((name) => !/^(find|stream|execute)$/.test(name)).join('|')})\s*[(<]`,
    String.raw`\.find(?:All|One|Many|By)\w*\(`,
    String.raw`\.(?:update|delete|softDelete|restore|increment|decrement)\(\s*(?:\w+,\s*)?\{`,
    String.raw`createQueryBuilder|\b(?:left|inner)Join|\brelations\b|\bwhere:|\bFind(?:One|Many)?Options`,
  ].join('|'),
);

/** A query, with the call of the ORM that runs it. */
interface Found extends ReadQuery {
  readonly reading: QueryReading;
  /** Absent in generic code, which is no query until a caller gives it an entity. */
  readonly declaration?: Location;
  createFetchFix: QuerySite['createFetchFix'];
}

class QueryFinder {
  private names: QueryName[] = [];
  private readonly types: TypeInference;
  private readonly reader: ArgumentReader;
  private readonly tracer: BuilderTracer;
  private readonly tracedVariables = new Set<Variable>();

  constructor(
    private readonly code: FileCode,
    private readonly mappings: TypeOrmMappings,
  ) {
    this.types = new TypeInference(mappings.sources, TYPEORM_TYPES);
    this.reader = new ArgumentReader(this.types);
    this.tracer = new BuilderTracer(this.reader, {
      isOrigin: (call, { code: home, bindings }) =>
        BUILDER_ORIGIN.test(getMethod(call)) && this.types.findExternalCall(call, home, bindings) !== undefined,
      endsChain: (method) => /^(get|clone$|subQuery$|createQueryBuilder$)/.test(method) || RUNNING_METHODS.has(method),
    });
  }

  find(): FileQueries {
    const { code } = this;
    const sites = code.calls.flatMap((call) => {
      const found = this.readCall(call, { code }, 0);
      this.readBuilderNames(call);
      return found ? createSite(found, call, code) : [];
    });
    for (const literal of code.objects) {
      const parent = code.findParent(literal);
      if (parent?.kind === 'declare') this.readTyped(parent.type ?? literal.castTo, { code }, literal, { code });
    }
    return { sites, names: this.names };
  }

  private readCall(call: CallExpression, frame: Frame, depth: number): Found | undefined {
    const method = getMethod(call);
    if (call.isNew) return undefined;
    const find = FIND_METHODS.get(method);
    const ormCall =
      (find || WRITE_METHOD.test(method)) && findOrmCall(call, frame.code, this.types, this.mappings, frame.bindings);
    const findDeclaration = (origin: CallExpression, { code, bindings }: Frame): Location | undefined => {
      const isGeneric = bindings && !findOrmCall(origin, code, this.types, this.mappings)?.entity;
      return isGeneric ? undefined : locate(frame.code.file, getNameSpan(call));
    };
    if (ormCall && ormCall.receiver !== 'builder') {
      const { entity, offset } = ormCall;
      if (!entity || ormCall.receiver === 'record') return undefined;
      const reading = this.startReading();
      const given = this.reader.readList(call.arguments.slice(offset), frame);
      const read = find && readFind(find, given, entity, reading);
      if (!find)
        reading.withoutRefusals(() =>
          given
            .slice(0, method === 'update' ? 2 : 1)
            .map((each) => new WhereReader(reading, false).read(each, createOwner(entity))),
        );
      this.names.push(...reading.names);
      if (!read) return undefined;
      const { query, optionsPosition } = read;
      const place =
        optionsPosition === undefined ? undefined : { call, code: frame.code, position: offset + optionsPosition };
      return {
        ...read,
        reading,
        declaration: findDeclaration(call, frame),
        createFetchFix: (path) => place && addToRelations(path, query, place, method),
      };
    }
    const running = RUNNING_METHODS.get(method);
    const trace = running && call.callee.kind === 'member' ? this.tracer.trace(call.callee.object, frame) : undefined;
    if (!running || !trace) return depth < MAX_WRAPPERS ? this.readWrapper(call, frame, depth) : undefined;
    const built = this.readBuilder(trace);
    if (!built) return undefined;
    const [returns, run] = running;
    const { query, paging } = built.builder;
    // A join that is added in a loop, or to an alias that is not known, would break the builder.
    const isRepeated = frame.code
      .listAncestors(call)
      .some(
        (node) =>
          /^(loop|for-each|function)$/.test(node.kind) &&
          !contains(node, trace.origin.call) &&
          trace.origin.frame.code === frame.code &&
          call.callee.kind === 'member' &&
          startsAtVariable(call.callee.object),
      );
    const isFixable = returns !== 'values' && !trace.isOpen && !isRepeated && built.hasAlias;
    return {
      query,
      returns,
      paging: returns === 'many' ? paging : undefined,
      reading: built.reading,
      declaration: findDeclaration(trace.origin.call, trace.origin.frame),
      run: () => run(query),
      createFetchFix: (path) => (isFixable ? addJoins(path, query, trace.calls, call, frame.code) : undefined),
    };
  }

  /** Undefined for a write, and for a builder whose entity is not known. */
  private readBuilder(
    trace: BuilderTrace,
  ): { builder: BuilderReader; reading: QueryReading; hasAlias: boolean } | undefined {
    const { calls, isOpen } = trace;
    const write = calls.find(({ method }) => BUILDER_WRITE.test(method));
    const read = (withAlternatives: boolean): ReturnType<QueryFinder['readBuilder']> => {
      const reading = this.startReading();
      const context = { reading, types: this.types, tracer: this.tracer, withAlternatives, callbackReads: new Map() };
      const root = this.findRoot(trace, context);
      const builder = root && new BuilderReader(root, context);
      if (isOpen) reading.noteUnread('What other code does with the builder', true);
      if (write?.method === 'relation') readRelationBuilder(write, root, context);
      else if (write) reading.withoutRefusals(() => builder?.read(calls));
      else builder?.read(calls);
      this.names.push(...reading.names);
      return builder && !write ? { builder, reading, hasAlias: root.alias !== undefined } : undefined;
    };
    const built = read(false);
    if (!built || built.reading.hasAlternatives) read(true);
    return built;
  }

  private findRoot({ origin: { call, frame }, calls }: BuilderTrace, context: BuilderContext): BuilderRoot | undefined {
    const ormCall = findOrmCall(call, frame.code, this.types, this.mappings, frame.bindings);
    const entity = ormCall?.receiver === 'builder' ? undefined : ormCall?.entity;
    if (!ormCall || !entity) return findRootInFrom(calls, context);
    const [alias] = this.reader.readList(call.arguments.slice(ormCall.offset), frame);
    return { entity, alias: alias ? asText(alias) : entity.name };
  }

  /** The names in a builder, whether or not this file runs it. */
  private readBuilderNames(call: CallExpression): void {
    const { code } = this;
    const method = getMethod(call);
    if (!BUILDER_ORIGIN.test(method) && !JOIN_METHOD.test(method) && !CONDITION_METHOD.test(method)) return;
    let whole: Expression = call;
    for (let next = code.findMethodCall(whole); next; next = code.findMethodCall(whole)) {
      if (RUNNING_METHODS.has(next.callee.name) && !startsAtVariable(call)) return;
      if (next.callee.name.startsWith('get') || RUNNING_METHODS.has(next.callee.name)) break;
      whole = next.call;
    }
    const parent = code.findParent(whole);
    const start = findChainStart(call);
    const holder =
      parent?.kind === 'declare'
        ? parent
        : start.kind === 'name' && !BUILDER_ORIGIN.test(method) && startsAtVariable(call)
          ? start
          : undefined;
    const variable = holder && code.findVariable(holder);
    if (variable && this.tracedVariables.has(variable)) return;
    if (variable) this.tracedVariables.add(variable);
    const trace = variable ? this.tracer.traceVariable(variable, { code }) : this.tracer.trace(whole, { code });
    if (trace) this.readBuilder(trace);
  }

  /** A call of the project's own function with options for a find. It is a query where that function returns the result. */
  private readWrapper(call: CallExpression, frame: Frame, depth: number): Found | undefined {
    const position = call.arguments.findLastIndex((argument) => mayBeOptions(argument, getMethod(call), frame.code));
    const entered =
      position >= 0 || this.isInGenericClass(call, frame) ? this.reader.enterCall(call, frame) : undefined;
    if (!entered) return undefined;
    const outer = this.names;
    this.names = [];
    const results = listCallsInside(entered).map((inner) => ({
      inner,
      found: this.readCall(inner, entered.frame, depth + 1),
    }));
    // What the function itself names belongs to its own file.
    const given = this.names.filter(({ location }) => depth > 0 || !this.isInOtherCode(location, call, entered));
    this.names = outer;
    this.names.push(...listGivenNames(given, this.code.file));
    entered.callee.parameters.forEach(({ type }, index) =>
      this.readTyped(type, entered.frame, call.arguments[index], frame),
    );
    const found = results.find((result) => result.found && returnsResultOf(result.inner, entered))?.found;
    if (!found) return undefined;
    const argument = call.arguments[position];
    const hasOwnRelations =
      argument?.kind === 'object' &&
      argument.entries.some(
        ({ key, value }) =>
          key?.kind === 'literal' &&
          key.value === 'relations' &&
          found.reading.names.some(({ location }) => location.file === frame.code.file && contains(value, location)),
      );
    const place = { call, code: frame.code, position };
    return {
      ...found,
      createFetchFix: (path) =>
        hasOwnRelations && found.returns !== 'values' ? addToRelations(path, found.query, place) : undefined,
    };
  }

  /** Whether it calls a reading method of a generic class, such as a base repository's `findById`. */
  private isInGenericClass({ callee }: CallExpression, { code, bindings }: Frame): boolean {
    if (callee.kind !== 'member' || !READING_NAME.test(callee.name)) return false;
    const found = this.types.findMember(this.types.getType(callee.object, code, bindings), callee.name);
    return found !== undefined && found.owner.declaration.typeParameters.length > 0;
  }

  private isInOtherCode(location: Location, call: CallExpression, { callee, frame }: EnteredCall): boolean {
    if (location.file === frame.code.file && contains(callee, location)) return true;
    const home = location.file === this.code.file ? undefined : getFileCode(location.file, this.mappings.sources);
    return (
      home !== undefined &&
      home.calls.some(
        (other) => other !== call && contains(other, location) && home.findEnclosingFunction(other) !== undefined,
      )
    );
  }

  /** Options whose declared type says what they are for, although no query that takes them was found. */
  private readTyped(written: TypeSyntax | undefined, home: Frame, syntax: Expression | undefined, frame: Frame): void {
    if (!written || !syntax) return;
    const type = this.types.resolve(written, {
      ...home.bindings,
      file: home.code.file,
      sources: this.mappings.sources,
    });
    if (type.kind !== 'external' || !/^Find((One|Many)Options|Options(Relations|Where))$/.test(type.name)) return;
    const entity = type.arguments[0] && findEntity(type.arguments[0], home.code.file, this.mappings);
    if (!entity) return;
    const reading = this.startReading();
    const argument = this.reader.read(syntax, frame);
    reading.withoutRefusals(() => {
      if (type.name.endsWith('Relations')) readRelations(argument, createOwner(entity), reading);
      else if (type.name.endsWith('Where')) new WhereReader(reading, true).read(argument, createOwner(entity));
      else readFindOptions(argument, entity, reading);
    });
    this.names.push(...reading.names);
  }

  private startReading(): QueryReading {
    return new QueryReading(this.mappings, this.reader);
  }
}

export const findQueries = createFindQueries(QueryFinder);

function createSite(found: Found, call: CallExpression, { file }: FileCode): QuerySite {
  const { query, reading, returns, paging, fetch, declaration, createFetchFix, run } = found;
  const { failure, invalidOptions, notes, isOpen } = reading;
  const location = locate(file, getNameSpan(call));
  const loaded = returns === 'values' ? [] : query.listLoaded();
  const isOwn = declaration?.file === file && declaration.start === location.start;
  return {
    location,
    extent: locate(file, call),
    method: getMethod(call),
    declaration: isOwn ? undefined : declaration,
    entity: query.entity.id,
    returns,
    fetch: fetch && returns !== 'values' ? toFetches(fetch) : loaded,
    loaded,
    joined: query.listJoined(),
    isOpen: isOpen || query.tree.isTruncated || query.tree.stop !== undefined || query.hasUnknownRelationQuery(),
    paging,
    invalidOptions,
    plan: () => createPlan(failure ? [{ failure }] : [...notes, ...run()]),
    filtersCollection: (path) => !isOpen && !reading.hasConditionalParts && filtersCollection(query, path),
    createFetchFix,
  };
}

function toFetches(relations: Relations): Fetch[] {
  return relations.map(({ end, fetch }) => ({ property: end.property, fetch: toFetches(fetch) }));
}
