// What a method of a Spring Data repository runs, whether the repository declares or inherits it.
import { locate } from '../../../../../model/location';
import type { Location, Span } from '../../../../../model/location';
import type { Fetch } from '../../../../../model/query';
import type { BoundClass } from '../../../../../languages/java/class-hierarchy';
import type { JavaType, MethodDeclaration } from '../../../../../languages/java/declarations';
import { findSingleImport, getSimpleName } from '../../../../../languages/java/imports';
import { resolveType } from '../../../../../languages/java/names';
import { joinText } from '../../../../../languages/java/strings';
import { listFilesNamedAfter } from '../../../../../languages/jvm';
import type { HibernateEntity, HibernateMappings } from '../../../mapping/types';
import type { Read } from '../../../planner/hql/query';
import { getEntityName } from '../../../schema/hierarchy';
import { WrittenAnnotation } from '../annotations';
import { findNamedGraph, readGraphPaths, withGraph } from '../entity-graphs';
import { findNamedQuery, readNamedQuery } from '../hql/named-queries';
import type { NamedQuery } from '../hql/named-queries';
import { readHql } from '../hql/read-hql';
import { withoutNames } from '../paths';
import type { ReadingContext } from '../paths';
import type { FoundQuery } from '../sites';
import { applyToDerived, applyToWritten, classifyType } from './arguments';
import type { Invocation } from './arguments';
import { isInherited, readInheritedMethod } from './inherited-methods';
import { readMethodName } from './method-names';
import { findProjection } from './projections';
import type { Repository } from './repositories';

export interface RepositoryMethod {
  readonly repository: Repository;
  readonly entity: HibernateEntity;
  readonly owner: BoundClass;
  readonly method: MethodDeclaration;
}

/** What a call adds to its method's declaration. */
export interface CallDetails extends Partial<Invocation> {
  /** For a dynamic projection. */
  readonly resultType?: JavaType;
  readonly graph?: { readonly fetch?: readonly Fetch[]; readonly isExclusive: boolean };
}

const MANY = /^(\w*(List|Set|Collection|Iterable|Stream)|Page|Slice|Window|Streamable|Iterator|Sequence|Flow)$/;
const WRAPPER = /^(Optional|Option|\w*Future|CompletionStage)$/;
const NAME_REFUSAL = { effect: 'Spring Data throws PropertyReferenceException', preventsStart: true };

function findAnnotation(
  { owner, method }: RepositoryMethod,
  name: string,
  mappings: HibernateMappings,
): WrittenAnnotation | undefined {
  return WrittenAnnotation.listOn(method, name, owner, mappings.sources)[0];
}

/** Whether Spring Data writes the method, and not the project. */
export function isQueryMethod(subject: RepositoryMethod, mappings: HibernateMappings): boolean {
  const { repository, owner, method } = subject;
  const { sources } = mappings;
  const isWritten = method.body ?? method.modifiers.some((each) => /^(default|static|private)$/.test(each));
  if (isWritten || owner.declaration.kind !== 'interface' || findAnnotation(subject, 'Procedure', mappings))
    return false;
  if (findAnnotation(subject, 'Query', mappings)) return true;
  const pattern = new RegExp(`\\b${method.name.replaceAll('$', '\\$')}\\s*\\(`);
  return !repository.classes
    .flatMap(({ declaration }) => listFilesNamedAfter(`${declaration.name}Impl`, sources))
    .some((file) => pattern.test(sources.text(file) ?? ''));
}

/** Whether the name alone says what the method does, so that a rename has to follow it. */
export function isDerived(subject: RepositoryMethod, mappings: HibernateMappings): boolean {
  const isAnnotated = ['Query', 'NativeQuery'].some((name) => findAnnotation(subject, name, mappings));
  return !isAnnotated && !isInherited(subject.method.name) && !findNamed(subject, mappings);
}

function findNamed(subject: RepositoryMethod, mappings: HibernateMappings): NamedQuery | undefined {
  const written = findAnnotation(subject, 'Query', mappings)?.findString('name');
  return findNamedQuery(written ?? `${subject.entity.name}.${subject.method.name}`, subject.owner, mappings);
}

/** Keeps the names in its declaration. Undefined for a write, and for what cannot be read. */
export function readRepositoryMethod(
  subject: RepositoryMethod,
  call: CallDetails,
  context: ReadingContext,
): FoundQuery | undefined {
  const { mappings } = context;
  const { entity, owner, method } = subject;
  const at = (span: Span): Location => locate(owner.file.file, span);
  const { element, container } = unwrapResult(
    method.type && resolveType(method.type, owner, mappings.sources, owner.bindings),
  );
  const parameters = method.parameters.map(({ type }) => ({ kind: classifyType(type.name), location: at(type) }));
  const invocation: Invocation = { parameters, container, ...call };
  const projection = findProjection(call.resultType ?? element, entity, mappings);
  const named = findNamed(subject, mappings);
  const annotation = findAnnotation(subject, 'Query', mappings) ?? findAnnotation(subject, 'NativeQuery', mappings);

  let found: FoundQuery | undefined;
  if (annotation?.listValues('value').length || named) {
    const isEntity = element?.source !== undefined && !projection && element.source.kind !== 'enum';
    const written = annotation?.listValues('value').length
      ? readQueryAnnotation(annotation, subject, isEntity, context)
      : named && readNamedQuery(named, withoutNames(context));
    const count = annotation && readQueryAnnotation(annotation, subject, false, context, 'countQuery')?.read;
    found = written && applyToWritten(written, invocation, count?.select ?? count?.nativeSql, mappings);
  } else if (isInherited(method.name)) {
    found = readInheritedMethod(method.name, entity, invocation, mappings);
  } else if (!annotation) {
    const refusal = isCertainlyDerived(subject, mappings) ? NAME_REFUSAL : undefined;
    const name = readMethodName(method.name, at(method.nameSpan), entity, { refusal }, context);
    if (name && name.verb !== 'delete')
      found = applyToDerived(name, entity, projection?.properties, invocation, mappings);
    if (found && name?.limit) found = { ...found, pagedAt: found.pagedAt ?? at(method.nameSpan) };
  }
  const graph = call.graph ?? readGraphAnnotation(subject, context);
  if (!found || findAnnotation(subject, 'Modifying', mappings)) return undefined;
  const lock = findAnnotation(subject, 'Lock', mappings)?.findConstantName('value');
  const read: Read = { ...found.read, isSingle: !container, isLocking: lock?.startsWith('PESSIMISTIC') };
  const takesGraph = !call.graph && parameters.some(({ kind }) => kind === 'graph');
  return {
    ...found,
    read:
      takesGraph || graph ? withGraph(read, takesGraph ? undefined : graph?.fetch, graph?.isExclusive ?? false) : read,
    isProjected: projection !== undefined,
    declared: subject,
  };
}

/** A base class that the configuration names may implement what a shared interface declares, and so may XML. */
function isCertainlyDerived(
  { repository, entity, owner, method }: RepositoryMethod,
  { sources }: HibernateMappings,
): boolean {
  const resources = owner.file.file.replace(/\/src\/main\/.*/, '/src/main/resources/META-INF');
  const others = repository.classes.filter((each) => each !== owner);
  return (
    !repository.hasUnknownBase &&
    !['orm.xml', 'jpa-named-queries.properties'].some((name) =>
      sources.text(`${resources}/${name}`)?.includes(method.name),
    ) &&
    entity.project.xmlMappings.size === 0 &&
    owner === repository.classes[0] &&
    owner.declaration.typeParameters.length === 0 &&
    !owner.declaration.annotations.some(({ name }) => getSimpleName(name) === 'NoRepositoryBean') &&
    !others.some(({ declaration }) => declaration.members.some(({ name }) => name === method.name)) &&
    // An annotation that we do not know may be made of @Query.
    method.annotations.every(({ name }) =>
      /^(EntityGraph|Transactional|Lock|QueryHints|Modifying|Cach\w+|Rest\w+|Deprecated|SuppressWarnings|No[nt]Null|Nullable)$/.test(
        getSimpleName(name),
      ),
    )
  );
}

function unwrapResult(type: JavaType | undefined): { element?: JavaType; container?: string } {
  if (!type) return {};
  if (type.dimensions > 0) return { element: { ...type, dimensions: 0 }, container: 'List' };
  if (WRAPPER.test(type.simpleName) && !type.source) return unwrapResult(type.arguments[0]);
  return MANY.test(type.simpleName) && !type.source
    ? { element: type.arguments[0], container: type.simpleName }
    : { element: type };
}

function readQueryAnnotation(
  annotation: WrittenAnnotation,
  { entity, owner }: RepositoryMethod,
  isEntity: boolean,
  context: ReadingContext,
  element = 'value',
): FoundQuery | undefined {
  const [text] = annotation.listTexts(element);
  const { name } = annotation.syntax;
  const imported = findSingleImport(name, owner.file)?.name ?? name;
  if (!text || (imported.includes('.') && !imported.startsWith('org.springframework.data.jpa.'))) return undefined;
  if (annotation.isTrue('nativeQuery') || getSimpleName(name) === 'NativeQuery') {
    const nativeSql = joinText(text).replaceAll('#{#entityName}', getEntityName(entity));
    return { read: { entity, nativeSql, isScalar: !isEntity, notes: [] } };
  }
  const checkedAt = element === 'value' ? 'start' : 'call';
  const hql = readHql(text, { scope: owner, entity, checkedAt }, context);
  return hql && { read: hql.read, hql };
}

function readGraphAnnotation(subject: RepositoryMethod, context: ReadingContext): CallDetails['graph'] {
  const { entity, method } = subject;
  const annotation = findAnnotation(subject, 'EntityGraph', context.mappings);
  if (!annotation) return undefined;
  const name = annotation.findString('value') ?? `${entity.name}.${method.name}`;
  const paths = annotation.listTexts('attributePaths');
  const written = paths.length > 0 ? readGraphPaths(paths, entity, context) : undefined;
  return {
    fetch: findNamedGraph(name, entity, context.mappings) ?? written,
    isExclusive: annotation.findConstantName('type') !== 'LOAD',
  };
}
