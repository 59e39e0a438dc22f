import { locate } from '../../../../model/location';
import type { FileQueries, QueryName, QuerySite } from '../../../../model/query-site';
import { asText } from '../../../../languages/typescript/code/argument';
import { ArgumentReader } from '../../../../languages/typescript/code/argument-reader';
import type { EnteredCall, Frame } from '../../../../languages/typescript/code/argument-reader';
import type { FileCode } from '../../../../languages/typescript/code/file-code';
import type { CallExpression } from '../../../../languages/typescript/declarations';
import { getMethod } from '../../../../languages/typescript/code/nodes';
import { BuilderTracer } from '../../../common/queries/builder-calls';
import type { BuilderCall } from '../../../common/queries/builder-calls';
import { createFindQueries, getNameSpan } from '../../../common/queries/query-finder';
import { listCallsInside, listGivenNames, returnsResultOf } from '../../../common/queries/wrappers';
import type { MikroMappings } from '../../mapping/types';
import { createSite } from './create-site';
import type { ReadQuery } from './create-site';
import { createJoinFix, createPopulateFix } from './fetch-fixes';
import { QueryReading } from './query-reading';
import { BUILDER_METHOD_NAMES, BuilderReader, RUNS_BUILDER } from './read-builder';
import type { BuilderStep } from './read-builder';
import { CriteriaReader } from './read-criteria';
import type { CriteriaContext } from './read-criteria';
import { FIND_METHOD_NAMES, FindReader } from './read-find';
import { Receivers } from './receivers';
import { guessShape } from './value-shape';

/** `.find(` alone is too common: it needs an entity as its argument, or another sign of the ORM in the file. */
export const QUERIES_PATTERN =
  /mikro-orm|[Rr]epo|\b(em|trx|[eE]ntityManager|populate)\b|\.\s*(find(One|All|AndCount|ByCursor)|load(Items|Count|OrFail)|matching|createQueryBuilder|qb\b|(load|init)\(\s*[){]|(find|count)\(\s*[A-Z])/;

const MAX_WRAPPER_DEPTH = 3;

/** A call of a project's function that is being followed, and the frame in which it stands. */
interface Wrapper {
  readonly call: CallExpression;
  readonly frame: Frame;
  readonly entered: EnteredCall;
}

interface Found {
  readonly call: CallExpression;
  readonly frame: Frame;
  readonly reading: QueryReading;
  readonly query?: ReadQuery;
  /** From the outermost. */
  readonly wrappers: readonly Wrapper[];
}

class QueryFinder {
  private readonly receivers: Receivers;
  private readonly reader: ArgumentReader;
  private readonly tracer: BuilderTracer;

  constructor(
    private readonly code: FileCode,
    private readonly mappings: MikroMappings,
  ) {
    this.receivers = new Receivers(mappings);
    this.reader = new ArgumentReader(this.receivers.types);
    this.tracer = new BuilderTracer(this.reader, {
      isOrigin: (call, { code: own, bindings }) =>
        /^(createQueryBuilder|qb)$/.test(getMethod(call)) &&
        this.receivers.findOrmCall(call, own, bindings) !== undefined,
      endsChain: (method) => RUNS_BUILDER.test(method) || /^(clone|as|get[A-Z]\w*|to[A-Z]\w*)$/.test(method),
    });
  }

  find(): FileQueries {
    const { code } = this;
    const sites: QuerySite[] = [];
    const names: QueryName[] = [];
    for (const call of code.calls) {
      const direct = this.readCall(call, { code }, []);
      const found = direct ? [direct] : this.readWrapped(call, { code }, []);
      // What a wrapper names by itself is reported where it is written.
      const isGiven = ({ location }: QueryName): boolean =>
        found.every(({ wrappers }) => wrappers.every(({ entered }) => !isWithin(location, entered)));
      const own = found.flatMap(({ reading }) => reading.names).filter(isGiven);
      const [only, ...others] = found.filter(({ query }) => query);
      names.push(...(direct ? own : listGivenNames(own, code.file)));
      const site = only && others.length === 0 && this.createSite(only, call, own.length > 0);
      if (site) sites.push(site);
    }
    return { sites, names };
  }

  /** A call of a wrapper is a site when it gives the entity or names something. */
  private createSite(found: Found, outermost: CallExpression, namesSomething: boolean): QuerySite | undefined {
    const { call, frame, query, reading, wrappers } = found;
    if (!query) return undefined;
    if (wrappers.length === 0) return createSite(query, reading, call, this.code);
    const isDeclared = this.readCall(call, { code: frame.code }, [])?.query !== undefined;
    if (isDeclared && !namesSomething) return undefined;
    const site = createSite(query, reading, outermost, this.code);
    const type = this.receivers.types.getType(outermost, this.code);
    // A function that is given such an entity may return that one, as a `save` does.
    const isGivenOne = outermost.arguments.some(
      (given) => this.receivers.findEntity(this.receivers.types.getType(given, this.code), this.code) === query.entity,
    );
    const returnsIt =
      wrappers.every(({ entered }, position) => returnsResultOf(wrappers[position + 1]?.call ?? call, entered)) ||
      (!isGivenOne &&
        this.receivers.findEntity(type, this.code) === query.entity &&
        (type.kind === 'array') === (site.returns === 'many'));
    const declaration =
      isDeclared && call.callee.kind === 'member' ? locate(frame.code.file, call.callee.nameSpan) : undefined;
    return { ...site, declaration, returns: returnsIt ? site.returns : 'values' };
  }

  private readCall(call: CallExpression, frame: Frame, wrappers: readonly Wrapper[]): Found | undefined {
    const method = getMethod(call);
    if (!FIND_METHOD_NAMES.test(method) && !BUILDER_METHOD_NAMES.test(method)) return undefined;
    const reading = new QueryReading(this.mappings);
    const context: CriteriaContext = {
      reading,
      getShape: (value) => guessShape(value, this.receivers, this.mappings.sources),
    };
    const { code, bindings } = frame;
    const found = FIND_METHOD_NAMES.test(method) ? this.receivers.findOrmCall(call, code, bindings) : undefined;
    if (!found?.entity || found.receiver === 'builder') {
      const query = BUILDER_METHOD_NAMES.test(method) ? this.readBuilder(call, frame, context, wrappers) : undefined;
      return query || reading.names.length > 0 ? { call, frame, reading, query, wrappers } : undefined;
    }
    const [first] = call.arguments;
    const query = new FindReader(reading, new CriteriaReader(context)).read({
      ...found,
      entity: found.entity,
      given: this.reader.readList(call.arguments.slice(found.skipped), frame),
      isMany:
        first?.kind === 'array' ||
        (first !== undefined && this.receivers.types.getType(first, code, bindings).kind === 'array'),
      createFix: (position, path, isList) => {
        const outer = findForwarded(call, position + found.skipped, wrappers);
        return outer && createPopulateFix({ syntax: outer.call, code: this.code }, outer.position, path, isList);
      },
    });
    return { call, frame, reading, query, wrappers };
  }

  /** The queries that a function of the project runs, as this call of it does. */
  private readWrapped(call: CallExpression, frame: Frame, outer: readonly Wrapper[]): Found[] {
    const entered = outer.length < MAX_WRAPPER_DEPTH ? this.reader.enterCall(call, frame) : undefined;
    if (!entered || outer.some((wrapper) => wrapper.entered.callee === entered.callee)) return [];
    const wrappers = [...outer, { call, frame, entered }];
    const isGeneric = this.isGeneric(entered);
    return listCallsInside(entered)
      .filter((inner) => isGeneric || passesOptionsOn(inner, entered))
      .flatMap(
        (inner) => this.readCall(inner, entered.frame, wrappers) ?? this.readWrapped(inner, entered.frame, wrappers),
      );
  }

  /** Whether only the caller can tell the entity. */
  private isGeneric({ callee, frame: { code } }: EnteredCall): boolean {
    const owner = callee.body[0] && code.findThisOwner(callee.body[0]);
    return callee.typeParameters.length > 0 || (owner?.kind === 'class' && owner.declaration.typeParameters.length > 0);
  }

  private readBuilder(
    call: CallExpression,
    frame: Frame,
    context: CriteriaContext,
    wrappers: readonly Wrapper[],
  ): ReadQuery | undefined {
    const { callee } = call;
    const runs = RUNS_BUILDER.test(getMethod(call));
    // The last call of a chain stands for all of it.
    const next = frame.code.findMethodCall(call);
    if (callee.kind !== 'member' || (!runs && !call.isAwaited && BUILDER_METHOD_NAMES.test(next?.callee.name ?? '')))
      return undefined;
    const trace = this.tracer.trace(runs ? callee.object : call, frame);
    if (!trace) return undefined;
    const { origin } = trace;
    const found = this.receivers.findOrmCall(origin.call, origin.frame.code, origin.frame.bindings);
    if (!found?.entity) return undefined;
    const { entity, skipped } = found;
    if (trace.isOpen) context.reading.noteUnread('the builder', locate(frame.code.file, callee.object), true);
    const alias = asText(this.reader.readList(origin.call.arguments, origin.frame)[skipped]);
    const steps = trace.calls.map((each) => this.readStep(each));
    const own = this.readStep({ method: callee.name, call, frame, isConditional: false });
    // Before version 7, awaiting a builder runs it.
    const awaited = call.isAwaited && entity.project.major < 7 ? { ...own, method: 'getResult', given: [] } : undefined;
    return new BuilderReader(context, entity, alias).read(steps, runs ? own : awaited, (joins) =>
      runs && wrappers.length === 0 ? createJoinFix(callee, trace.calls, frame.code, joins) : undefined,
    );
  }

  private readStep({ method, call, frame, isConditional, isAlternative }: BuilderCall): BuilderStep {
    const location = locate(frame.code.file, getNameSpan(call));
    return { method, given: this.reader.readList(call.arguments, frame), location, isConditional, isAlternative };
  }
}

export const findQueries = createFindQueries(QueryFinder);

function isWithin({ file, start }: QueryName['location'], { callee, frame }: EnteredCall): boolean {
  return file === frame.code.file && start >= callee.start && start < callee.end;
}

/** Whether a parameter that may hold a name is used by the time of the call. */
function passesOptionsOn(call: CallExpression, { callee, frame: { code } }: EnteredCall): boolean {
  return callee.parameters.some((parameter) => {
    const isPlainValue = parameter.type?.kind === 'keyword' && /^(number|boolean)$/.test(parameter.type.name);
    const uses = isPlainValue ? [] : (code.findVariable(parameter)?.uses ?? []);
    return uses.some(({ start }) => start < call.end);
  });
}

/** The argument of the outermost call that arrives unchanged at this position of the inner one. */
function findForwarded(
  call: CallExpression,
  position: number,
  wrappers: readonly Wrapper[],
): { call: CallExpression; position: number } | undefined {
  const wrapper = wrappers.at(-1);
  if (!wrapper) return { call, position };
  const { callee, frame } = wrapper.entered;
  const given = call.arguments[position];
  const variable = given?.kind === 'name' ? frame.code.findVariable(given) : undefined;
  const index = callee.parameters.findIndex((each) => each === variable?.declaration && !each.default && !each.isRest);
  return index >= 0 && variable?.uses.length === 1
    ? findForwarded(wrapper.call, index, wrappers.slice(0, -1))
    : undefined;
}
