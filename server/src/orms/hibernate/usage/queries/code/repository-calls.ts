import { locate } from '../../../../../model/location';
import type { Location } from '../../../../../model/location';
import type { QuerySite } from '../../../../../model/query-site';
import type { Call, Expression } from '../../../../../languages/bodies/body';
import { listFilesNamedAfter } from '../../../../../languages/jvm';
import type { HibernateEntity, HibernateMappings } from '../../../mapping/types';
import { withGraph } from '../entity-graphs';
import { withoutNames } from '../paths';
import type { NameDetails, ReadingContext } from '../paths';
import { createSite } from '../sites';
import type { FoundQuery } from '../sites';
import { classifyType } from '../spring/arguments';
import type { ArgumentKind } from '../spring/arguments';
import { isInherited, printSignature, readInheritedMethod } from '../spring/inherited-methods';
import { DERIVED_NAME, readMethodName } from '../spring/method-names';
import { findRepository, findRepositoryOfClass, listRepositories, REPOSITORY_TEXT } from '../spring/repositories';
import type { Repository } from '../spring/repositories';
import { isDerived, isQueryMethod, readRepositoryMethod } from '../spring/repository-methods';
import type { CallDetails, RepositoryMethod } from '../spring/repository-methods';
import { readGraphArgument } from './graphs';
import type { MethodScope, TypeUse } from './method-scope';
import { SortReader } from './sorts';
import { readSpecification } from './specifications';
import { printName } from './texts';

/** A call, or a method reference, whose arguments are not known. */
export type MethodUse = Omit<Call, 'kind' | 'arguments'> & Partial<Pick<Call, 'arguments'>>;

const SORT_REFUSAL = { effect: 'Spring Data throws PropertyReferenceException' };

/** The repository that a method is called on. `object` is absent for a call of the class's own method. */
export function findReceiver(
  object: Expression | undefined,
  scope: MethodScope,
  mappings: HibernateMappings,
): Repository | undefined {
  const { owner } = scope;
  if (!object || object.kind === 'this' || object.kind === 'super') {
    const { superclass, interfaces } = owner.declaration;
    return superclass || interfaces.length > 0 ? findRepositoryOfClass(owner, mappings) : undefined;
  }
  const isClass = object.kind === 'name' && scope.isClassName(object);
  const type = isClass ? scope.useType({ name: object.name, arguments: [] }) : scope.findType(object);
  return type && mayBeRepository(type, scope) ? findRepository(type.resolve(), mappings) : undefined;
}

/** A look at the text, which spares most classes from being parsed. */
function mayBeRepository({ name }: TypeUse, { owner, sources }: MethodScope): boolean {
  if (/Repository|Executor|Repo$|Dao$/i.test(name) || owner.file.classes.some((each) => each.name === name))
    return true;
  return sources.cache.get('may be a repository', name, () =>
    listFilesNamedAfter(name, sources).some((file) => {
      const heading = /\b(?:class|interface)\s[^{]*\{/.exec(sources.text(file) ?? '')?.[0] ?? '';
      return (
        REPOSITORY_TEXT.test(heading) || (/\bextends\b/.test(heading) && /@Entity\b/.test(sources.text(file) ?? ''))
      );
    }),
  );
}

export function readRepositoryCall(
  use: MethodUse,
  repository: Repository,
  scope: MethodScope,
  context: ReadingContext,
): QuerySite | undefined {
  const { mappings } = context;
  const { entity } = repository;
  const place = { location: scope.locate(use.nameSpan), extent: scope.locate(use), method: use.name };
  if (!entity) return void readUnsureCall(use, scope, context);
  const kinds = use.arguments?.map((each) => classifyArgument(each, scope));
  const subject = findDeclaredMethod(use.name, kinds, repository, entity);
  if (!subject) {
    const found = readInheritedCall(use, kinds ?? [], repository, scope, context);
    return found && createSite(place, found, mappings);
  }
  if (!isQueryMethod(subject, mappings)) return undefined;
  const { owner, method } = subject;
  const isDerivedName = isDerived(subject, mappings);
  if (isDerivedName) readMethodName(use.name, place.location, entity, {}, context);
  const parameters = method.parameters.map(({ type }) => classifyType(type.name));
  // A written query may also sort by one of its aliases.
  const sortDetails = isDerivedName || isInherited(use.name) ? { refusal: SORT_REFUSAL } : {};
  const details = readArguments(use.arguments ?? [], parameters, entity, sortDetails, scope, context);
  const found = readRepositoryMethod(subject, details, withoutNames(context));
  return found && createSite({ ...place, declaration: locate(owner.file.file, method.nameSpan) }, found, mappings);
}

/** Undefined where the source does not show the argument's type. */
function classifyArgument(argument: Expression, scope: MethodScope): ArgumentKind | undefined {
  if (argument.kind === 'lambda') return 'filter';
  if (argument.kind === 'class-literal') return 'class';
  if (argument.kind === 'literal') return 'value';
  const type = scope.findType(argument)?.name;
  if (type) return classifyType(type);
  const value = scope.findValue(argument);
  const start = value.kind === 'call' || value.kind === 'field' ? value.object : undefined;
  const kind =
    start?.kind === 'name' && scope.isClassName(start)
      ? classifyType(start.name)
      : start && classifyArgument(start, scope);
  if (value.kind === 'call' && value.name === 'getSort') return 'sort';
  return kind === 'value' || kind === 'class' || value.kind === 'name' ? undefined : kind;
}

function findDeclaredMethod(
  name: string,
  kinds: readonly (ArgumentKind | undefined)[] | undefined,
  repository: Repository,
  entity: HibernateEntity,
): RepositoryMethod | undefined {
  const candidates = repository.classes.flatMap((owner) =>
    owner.declaration.members.flatMap((method) =>
      method.kind === 'method' && method.name === name ? { repository, entity, owner, method } : [],
    ),
  );
  if (!kinds) return candidates[0];
  const sameCount = candidates.filter(
    ({ method: { parameters } }) => parameters.length === kinds.length || parameters.at(-1)?.type.dimensions,
  );
  const fitting = sameCount.find(({ method }) =>
    method.parameters.every(({ type }, index) => !kinds[index] || kinds[index] === classifyType(type.name)),
  );
  // Kotlin leaves out the arguments that have defaults.
  return fitting ?? (isInherited(name) ? undefined : (sameCount[0] ?? candidates[0]));
}

function readInheritedCall(
  use: MethodUse,
  kinds: readonly (ArgumentKind | undefined)[],
  repository: Repository,
  scope: MethodScope,
  context: ReadingContext,
): FoundQuery | undefined {
  const { entity, classes } = repository;
  const { name, arguments: given = [] } = use;
  if (!entity || !isInherited(name)) return undefined;
  const takesFilter = /^(findAll|findOne|count|exists)$/.test(name);
  const parameters = given.map((argument, index): ArgumentKind => {
    const kind = kinds[index];
    if ((kind && kind !== 'value') || !takesFilter) return kind ?? 'value';
    if (kind === 'value' && /^(Long|Integer|String|UUID|long|int)$/.test(scope.findType(argument)?.name ?? 'int'))
      return kind;
    const code = scope.sources.text(scope.owner.file.file)?.slice(argument.start, argument.end) ?? '';
    if (name !== 'findAll' || (index === 0 && given.length > 1)) return 'filter';
    return /pag(e|ing)/i.test(code) ? 'pageable' : /sort/i.test(code) ? 'sort' : index === 0 ? 'filter' : 'pageable';
  });
  const {
    graph,
    order,
    readFilter,
    parameters: placed = [],
  } = readArguments(given, parameters, entity, { refusal: SORT_REFUSAL }, scope, context);
  const found = readInheritedMethod(name, entity, { parameters: placed, order, readFilter }, context.mappings);
  const [owner] = classes;
  const overloads = parameters.map((kind, index) =>
    kind === 'filter' && isSpecification(given[index], repository, scope) ? 'specification' : kind,
  );
  const inherited =
    owner?.declaration.kind === 'interface'
      ? { owner, name, printSignature: printSignature.bind(undefined, name, overloads, repository) }
      : undefined;
  return (
    found && { ...found, read: graph ? withGraph(found.read, graph.fetch, graph.isExclusive) : found.read, inherited }
  );
}

/** Where the type of a filter is not shown, the repository's own types say what it can take. */
function isSpecification(filter: Expression | undefined, { classes }: Repository, scope: MethodScope): boolean {
  const value = filter && scope.findValue(filter);
  const start = value?.kind === 'call' && value.object ? printName(value.object) : undefined;
  const type = (filter && scope.findType(filter)?.name) ?? start ?? '';
  const bases = classes.flatMap(({ declaration }) => declaration.interfaces.map(({ name }) => name)).join();
  return (
    type === 'Specification' ||
    (type !== 'Example' && bases.includes('JpaSpecificationExecutor') && !bases.includes('Querydsl'))
  );
}

function readArguments(
  given: readonly Expression[],
  kinds: readonly ArgumentKind[],
  entity: HibernateEntity,
  sortDetails: NameDetails,
  scope: MethodScope,
  context: ReadingContext,
): CallDetails {
  if (given.length < kinds.length) return {};
  const find = (...wanted: ArgumentKind[]): Expression | undefined =>
    given[kinds.findIndex((kind) => wanted.includes(kind))];
  const [sorter, graph, type, filter] = [find('sort', 'pageable'), find('graph'), find('class'), find('filter')];
  const isUnlimited = (argument: Expression): boolean =>
    argument.kind === 'call' && /^un(paged|limited)$/.test(argument.name);
  return {
    parameters: given.flatMap((argument, index): { kind: ArgumentKind; location: Location } | [] =>
      isUnlimited(scope.findValue(argument)) ? [] : { kind: kinds[index] ?? 'value', location: scope.locate(argument) },
    ),
    order: sorter && new SortReader(entity, sortDetails, scope, context).read(sorter),
    readFilter: filter && ((root) => readSpecification(filter, root, scope, context.mappings)),
    graph: graph && readGraphArgument(graph, entity, scope, context),
    resultType: type?.kind === 'class-literal' ? scope.useType(type.type).resolve() : undefined,
  };
}

/** Keeps the names in a call that runs no query, as on a mock, or whose receiver may or may not be a repository. */
export function readUnsureCall(use: MethodUse, scope: MethodScope, context: ReadingContext): void {
  const { mappings } = context;
  const { name, object } = use;
  if (!DERIVED_NAME.test(name) || isInherited(name)) return;
  const mocked = findMocked(object);
  const known = mocked && findReceiver(mocked, scope, mappings);
  const details = known?.entity ? {} : { obstacle: `It is not certain that ${name} is called on the repository here.` };
  for (const repository of known?.entity ? [known] : listRepositories(mappings)) {
    const subject = repository.entity && findDeclaredMethod(name, undefined, repository, repository.entity);
    if (subject && isQueryMethod(subject, mappings) && isDerived(subject, mappings))
      readMethodName(name, scope.locate(use.nameSpan), subject.entity, details, context);
  }
}

/** The mock in Mockito's `verify(mock)`, `doReturn(…).when(mock)` and `then(mock).should()`. */
export function findMocked(object: Expression | undefined): Expression | undefined {
  if (object?.kind !== 'call') return undefined;
  if (object.name === 'should') return findMocked(object.object);
  return /^(verify|when|given|then)$/.test(object.name) ? object.arguments[0] : undefined;
}
