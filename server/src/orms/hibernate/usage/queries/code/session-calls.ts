// The queries of an EntityManager or a Session.
import type { QuerySite } from '../../../../../model/query-site';
import type { Call, Expression } from '../../../../../languages/bodies/body';
import { findWholeText, joinText } from '../../../../../languages/java/strings';
import { GAP } from '../../../../../languages/jpql/syntax';
import type { Read } from '../../../planner/hql/query';
import { withGraph } from '../entity-graphs';
import { findNamedQuery, readNamedQuery } from '../hql/named-queries';
import { noteUnreadPart, readHql } from '../hql/read-hql';
import type { HqlOptions } from '../hql/resolver';
import { withoutNames } from '../paths';
import type { ReadingContext } from '../paths';
import { createSite } from '../sites';
import type { FoundQuery } from '../sites';
import { readCriteriaQuery } from './criteria-queries';
import { findEntityOfLiteral, readGraph, readGraphHint } from './graphs';
import type { MethodScope } from './method-scope';
import { printName, readText, readVariants } from './texts';

/** `query`, `namedQuery` and `namedTypedQuery` are those of Dropwizard's AbstractDAO. */
const HQL_CALLS = /^(create(Selection|Mutation)?Query|query)$/;
const NAMED_CALLS = /^(createNamed(Selection)?Query|getNamedQuery|named(Typed)?Query)$/;
const NATIVE_CALLS = /^create(Native|SQL)Query$/;
const SINGLE_RESULT =
  /^(getSingleResult(OrNull)?|uniqueResult(Optional)?|(first|single)Result(Optional)?|fetch(One|First))$/;
const MANY_RESULTS = /^(getResult(List|Stream)|list|stream|scroll|iterate|fetch)$/;
const SESSION_TYPE = /^(\w*EntityManager|(Stateless)?Session)$/;
const SESSION_NAME = /^(em|(get|create|open)?\w*(session|entityManager))$/i;

export function readSessionCall(call: Call, scope: MethodScope, context: ReadingContext): QuerySite[] {
  const { name, object, arguments: given } = call;
  const isCreation = HQL_CALLS.test(name) || NAMED_CALLS.test(name) || NATIVE_CALLS.test(name);
  if (!given[0] || !(isCreation || name === 'find' || name === 'get')) return [];
  if (name === 'get' && given[0].kind !== 'class-literal') return [];
  const type = object && scope.findType(object)?.name;
  const isSession = type ? SESSION_TYPE.test(type) : !!object && 'name' in object && SESSION_NAME.test(object.name);
  // Other libraries have calls of these names, with SQL in them.
  if (!isSession && (type || !isCreation || (name === 'query' && object))) return [];
  if (!isCreation) {
    const read = readFind(call, scope, context);
    const place = { location: scope.locate(call.nameSpan), extent: scope.locate(call), method: name };
    return read ? [createSite(place, { read }, context.mappings)] : [];
  }
  const found = readCreation(
    call,
    given[0],
    { scope: scope.owner, checkedAt: isSession ? 'call' : undefined },
    scope,
    context,
  );
  return found ? listRuns(call, found, scope, context) : [];
}

function readFind(call: Call, scope: MethodScope, context: ReadingContext): Read | undefined {
  const [first, id, ...options] = call.arguments;
  const value = first && scope.findValue(first);
  // Since Jakarta Persistence 3.2, a graph may stand in place of the class.
  const graph = value?.kind === 'call' && value.name === 'createEntityGraph' ? value : undefined;
  const entity = findEntityOfLiteral(graph ? graph.arguments[0] : first, scope, context);
  if (!entity || !id) return undefined;
  const read: Read = { entity, isSingle: true, isLocking: options.some(isPessimistic), notes: [] };
  if (graph) return withGraph(read, readGraph(graph, entity, scope, context), false);
  const properties = options.find((each) => !/Lock|PESSIMISTIC|OPTIMISTIC/.test(printName(each) ?? ''));
  if (!properties) return read;
  const hints = listHints(properties, scope);
  const hinted = hints && readGraphHint(hints, entity, scope, context);
  return hints && !hinted ? read : withGraph(read, hinted?.fetch, hinted?.isExclusive ?? false);
}

function isPessimistic(expression: Expression): boolean {
  return /PESSIMISTIC|UPGRADE/.test(printName(expression) ?? '');
}

/** The keys and values of a map that the method makes itself. */
function listHints(map: Expression, scope: MethodScope): readonly Expression[] | undefined {
  const value = scope.findValue(map);
  if (value.kind === 'call') return /^(of|singletonMap)$/.test(value.name) ? value.arguments : undefined;
  const local = value.kind === 'new' ? scope.findLocal(map) : undefined;
  const calls = local && scope.listUses(local).flatMap((use) => scope.listChainedCalls(use));
  return calls?.flatMap(({ name, arguments: given }) => (name === 'put' ? given : []));
}

function readCreation(
  call: Call,
  first: Expression,
  options: HqlOptions,
  scope: MethodScope,
  context: ReadingContext,
): FoundQuery | undefined {
  if (NAMED_CALLS.test(call.name)) {
    const name = findWholeText(readText(first, scope));
    const named = name && findNamedQuery(name, scope.owner, context.mappings);
    return named ? readNamedQuery(named, withoutNames(context)) : undefined;
  }
  const criteria = readCriteriaQuery(first, scope, context);
  if (criteria) return criteria;
  const { certain, whole } = readVariants(first, scope);
  const notes = whole ? [noteUnreadPart('What the code adds to the query under a condition is not shown.')] : [];
  if (NATIVE_CALLS.test(call.name)) {
    const entity = findEntityOfLiteral(call.arguments[1], scope, context);
    const nativeSql = joinText(certain);
    if (nativeSql.includes(GAP)) notes.push(noteUnreadPart('A part of the SQL is known only at run time.'));
    return entity && { read: { entity, nativeSql: nativeSql.replaceAll(GAP, '…'), notes } };
  }
  if (!/^\s*\(?(select|from|update|delete|insert|with)\b/i.test(joinText(whole ?? certain))) return undefined;
  const unchecked = { ...options, checkedAt: undefined };
  const hql = readHql(certain, whole ? unchecked : options, context);
  const all = whole && readHql(whole, unchecked, context);
  const { read } = hql ?? all ?? {};
  const mayFetchMore = whole !== undefined && all?.syntax.sources.length !== hql?.syntax.sources.length;
  return (
    read && {
      read: { ...read, isOpen: read.isOpen || mayFetchMore, notes: [...read.notes, ...(hql ? notes : [])] },
      hql,
    }
  );
}

/** A site for each call that runs the query. One that is run elsewhere has its site where it is created. */
export function listRuns(creation: Call, found: FoundQuery, scope: MethodScope, context: ReadingContext): QuerySite[] {
  const calls = listQueryCalls(creation, scope);
  const runs = calls.filter(({ name }) => SINGLE_RESULT.test(name) || MANY_RESULTS.test(name));
  return (runs.length > 0 ? runs : [creation]).map((run) => {
    const settings = calls.filter(({ end }) => run === creation || end <= run.end);
    const query = settings.reduce((before, call) => applySetting(before, call, scope, context), found);
    const read = { ...query.read, isSingle: SINGLE_RESULT.test(run.name) };
    const select = read.select && run.name.startsWith('first') ? { ...read.select, limit: '?' as const } : read.select;
    const place = { location: scope.locate(run.nameSpan), extent: scope.locate(run), method: run.name };
    return createSite(place, { ...query, read: { ...read, select } }, context.mappings);
  });
}

/** The calls on a query, in its own chain and on the variable that takes it. */
export function listQueryCalls(start: Expression, scope: MethodScope, isVariable = false): Call[] {
  const chain = scope.listChainedCalls(start);
  const runAt = chain.findIndex(({ name }) => SINGLE_RESULT.test(name) || MANY_RESULTS.test(name));
  if (runAt >= 0) return chain.slice(0, runAt + 1);
  const last = chain.at(-1) ?? start;
  const parent = scope.getParent(last);
  const holder = parent?.kind === 'cast' ? scope.getParent(parent) : parent;
  if (holder?.kind === 'call' && /^(list|uniqueResult)$/.test(holder.name)) return [...chain, holder];
  const local =
    holder?.kind === 'local' ? holder : holder?.kind === 'assignment' ? scope.findLocal(holder.target) : undefined;
  if (!local || isVariable) return chain;
  const later = scope.listUses(local).filter((use) => use.start > last.end);
  const replacedAt = later.findIndex((use) => {
    const user = scope.getParent(use);
    return (
      user?.kind === 'assignment' && user.target === use && !later.some(({ start: at }) => at === user.value.start)
    );
  });
  return [
    ...chain,
    ...later.slice(0, replacedAt < 0 ? undefined : replacedAt).flatMap((use) => listQueryCalls(use, scope, true)),
  ];
}

/** `page`, `range` and `withHint` are Panache's, and `limit`, `offset` and `fetchFirst` Querydsl's. */
function applySetting(found: FoundQuery, call: Call, scope: MethodScope, context: ReadingContext): FoundQuery {
  const { read } = found;
  const { name, arguments: given } = call;
  if (/^(set|with)Lock(Mode)?$/.test(name))
    return { ...found, read: { ...read, isLocking: given.some(isPessimistic) } };
  if (/^(set|with)Hint$/.test(name)) {
    const graph = readGraphHint(given, read.entity, scope, context);
    return graph ? { ...found, read: withGraph(read, graph.fetch, graph.isExclusive) } : found;
  }
  if (/^(setEntityGraph|apply(Fetch|Load)?Graph)$/.test(name) && given[0]) {
    const isExclusive = name.includes('Fetch') || given.some((each) => printName(each)?.endsWith('FETCH'));
    return { ...found, read: withGraph(read, readGraph(given[0], read.entity, scope, context), isExclusive) };
  }
  if (name === 'project')
    return {
      ...found,
      isProjected: true,
      read: {
        ...read,
        notes: [...read.notes, noteUnreadPart('The projection selects only its own columns, which is not shown.')],
      },
    };
  const [hasLimit, hasOffset] = [
    /^(setMaxResults|setPage|page|range|limit|fetchFirst)$/.test(name),
    /^(setFirstResult|setPage|page|range|offset)$/.test(name),
  ];
  if (!hasLimit && !hasOffset) return found;
  const paging = { ...(hasLimit && ({ limit: '?' } as const)), ...(hasOffset && ({ offset: '?' } as const)) };
  const nativeSql = read.nativeSql && `${read.nativeSql} ${hasLimit ? 'limit' : 'offset'} ?`;
  const pagedAt = hasLimit || !found.pagedAt ? scope.locate(call.nameSpan) : found.pagedAt;
  return { ...found, pagedAt, read: { ...read, nativeSql, select: read.select && { ...read.select, ...paging } } };
}
