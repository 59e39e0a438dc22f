import { uniqueBy } from '../../../../model/lists';
import { locate } from '../../../../model/location';
import type { FilePath, Span } from '../../../../model/location';
import { NO_QUERIES } from '../../../../model/query-site';
import type { FileQueries, QuerySite } from '../../../../model/query-site';
import type { Code } from '../../../../languages/bodies/body';
import type { JavaClass } from '../../../../languages/java/declarations';
import { getJvmFile } from '../../../../languages/jvm';
import { XML_FILE } from '../../../../languages/xml/elements';
import type { HibernateMappings } from '../../mapping/types';
import { XML_QUERY_PATTERN, listXmlQueries } from '../../read/xml/queries';
import { readCriteriaStep } from './code/criteria';
import { readBuiltGraph } from './code/graphs';
import { MethodScope } from './code/method-scope';
import { readPanacheCall } from './code/panache-calls';
import { readQuerydslCall } from './code/querydsl';
import { findMocked, findReceiver, readRepositoryCall, readUnsureCall } from './code/repository-calls';
import { readSessionCall } from './code/session-calls';
import { readUnparsedCalls } from './code/unparsed-calls';
import { listNamedQueries, readNamedQuery } from './hql/named-queries';
import type { ReadingContext } from './paths';
import { createSite } from './sites';
import { readDeclaredMethods } from './spring/declarations';
import { DERIVED_NAME } from './spring/method-names';

/** Java, Kotlin and mapping files that may hold a query. */
export const QUERY_PATTERN = new RegExp(
  [
    String.raw`Repository|Repo\b|D[aA][oO]\b|Panache|Query\s*\(|EntityGraph|\bRoot<|Specification|CriteriaBuilder|querydsl`,
    String.raw`\.(?:find|get)\s*\(\s*[\w.]+(?:\.|::)class|\bfindAll\b|\b[A-Z]\w*\.(?:find|list|count|delete|update|listAll|streamAll)\s*\(`,
    String.raw`\b(?:find|read|get|query|search|stream|count|exists|delete|remove)\w*By[A-Z(]`,
    XML_QUERY_PATTERN.source,
  ].join('|'),
);

export function findQueries(file: FilePath, mappings: HibernateMappings): FileQueries {
  const context: ReadingContext = { mappings, names: [] };
  if (XML_FILE.test(file)) return { sites: readXmlQueries(file, context), names: context.names };
  const parsed = getJvmFile(file, mappings.sources);
  if (!parsed) return NO_QUERIES;
  const sites = parsed.classes.flatMap((declaration) => {
    const own = { file: parsed, declaration };
    return [...readNamedQueries(own, context), ...readDeclaredMethods(own, context), ...readBodies(own, context)];
  });
  return {
    // Queries that are created in two branches may be run by one call.
    sites: uniqueBy(sites, ({ location }) => location.start).toSorted(
      (first, second) => first.location.start - second.location.start,
    ),
    names: uniqueBy(context.names, ({ location, owner }) => `${location.file} ${location.start} ${owner}`),
  };
}

function readXmlQueries(file: FilePath, context: ReadingContext): QuerySite[] {
  return listXmlQueries(file, context.mappings).flatMap((query) => {
    const { location, extent, name: method } = query;
    const found = readNamedQuery(query, context);
    return found ? createSite({ location, extent, method }, found, context.mappings) : [];
  });
}

function readNamedQueries(own: JavaClass, context: ReadingContext): QuerySite[] {
  const { file } = own.file;
  return listNamedQueries(own, context.mappings.sources).flatMap((annotation) => {
    const { syntax } = annotation;
    const found = readNamedQuery(annotation, context);
    const location = locate(file, { start: syntax.start + 1, end: syntax.start + 1 + syntax.name.length });
    const place = { location, extent: locate(file, syntax), method: annotation.findString('name') ?? syntax.name };
    return found ? createSite(place, found, context.mappings) : [];
  });
}

function readBodies(own: JavaClass, context: ReadingContext): QuerySite[] {
  const { file, declaration } = own;
  const parsed: Span[] = file.classes.filter(({ path }) => path.startsWith(`${declaration.path}.`));
  const sites = declaration.members.flatMap((method) => {
    if (method.kind === 'field') return [];
    const span = method.body ?? method.queryBody;
    const body = span && file.readBody(span);
    if (!body) return [];
    parsed.push(body);
    const scope = new MethodScope(own, method, body, context.mappings.sources);
    return scope.nodes.flatMap((code) => readCode(code, scope, context));
  });
  return [...sites, ...readUnparsedCalls(own, parsed, context)];
}

function readCode(code: Code, scope: MethodScope, context: ReadingContext): QuerySite[] {
  if (code.kind !== 'call' && code.kind !== 'method-reference') return [];
  const { name, object } = code;
  const use = code.kind === 'call' ? code : { ...code, nameSpan: { start: code.end - name.length, end: code.end } };
  const repository = findReceiver(object, scope, context.mappings);
  if (repository?.library === 'spring') {
    const site = readRepositoryCall(use, repository, scope, context);
    const parent = scope.getParent(code);
    const isStubbed = parent?.kind === 'call' && /^(when|given)$/.test(parent.name) && parent.object !== code;
    return site && !isStubbed ? [site] : [];
  }
  if (
    DERIVED_NAME.test(name) &&
    object &&
    !scope.isClassName(object) &&
    (findMocked(object) || !scope.findType(object))
  )
    readUnsureCall(use, scope, context);
  if (code.kind !== 'call') return [];
  if (repository?.entity) return readPanacheCall(code, repository.entity, scope, context);
  if (name === 'createEntityGraph') readBuiltGraph(code, scope, context);
  readCriteriaStep(code, scope, context);
  return [...readQuerydslCall(code, scope, context), ...readSessionCall(code, scope, context)];
}
