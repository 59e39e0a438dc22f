// Which associations Jackson writes.
import { findOtherEnd, findTarget } from '../../../../model/association';
import type { FilePath } from '../../../../model/location';
import { capitalize } from '../../../../languages/editing/names';
import { JAVA_LIBRARY } from '../../../../languages/java/bodies/standard-library';
import type { Declaration, JavaClass, TypeSyntax } from '../../../../languages/java/declarations';
import { getSimpleName } from '../../../../languages/java/imports';
import { java } from '../../../../languages/java/language';
import { loadClass, resolveTypeName } from '../../../../languages/java/names';
import type { Sources } from '../../../../languages/sources';
import { isSameProperty } from '../../../../flow/values';
import type { HibernateEnd, HibernateEntity, HibernateMappings } from '../../mapping/types';
import { getClassId } from '../../read/classes';
import { mayUseEntities } from '../file-patterns';
import { findGeneratedAccessor } from '../lombok';
import {
  findField,
  findReturnedField,
  listClasses,
  listClassFields,
  listClassMethods,
  listMethodsNamed,
} from '../members';
import type { Field, Method } from '../members';
import { mentionsAny, OWN_JSON_HANDLING } from '../project-search';
import { hasAnnotation, returnsBody } from './boundaries';
import type { MethodTrace } from './context';

const WRAPPERS = /^(?:ResponseEntity|HttpEntity|CompletableFuture|Callable)$/;
const MAX_DEPTH = 4;

/** A method of a controller whose result leads Jackson from `end` to `back`, and round again. */
export interface EndlessResponse {
  readonly method: Method;
  readonly end: HibernateEnd;
  readonly back: HibernateEnd;
  /** The associations from the returned entity to the holder of `end`. */
  readonly path: readonly string[];
  /** The sides to leave out so that no cycle remains, starting with these. */
  completeCuts(cuts: readonly HibernateEnd[]): readonly HibernateEnd[];
}

/** These change no more than a property's name or form. */
const HARMLESS = /^Json(?:Include|Format|PropertyOrder|Naming|Alias|Creator|Deserialize|TypeName|TypeInfo|SubTypes)$/;

/** Whether it is certain that the association is written whole, as far as the entity's classes show. */
export function isSerialized(end: HibernateEnd, sources: Sources): boolean {
  const field = end.property.includes('.') ? undefined : findField(end, sources);
  if (!field) return false;
  const { name, modifiers } = field.member;
  const classes = listClasses(end.entity, sources);
  const getterName = `get${capitalize(name)}`;
  const [getter] = listMethodsNamed(getterName, 0, classes);
  const generated = findGeneratedAccessor('Getter', field, sources);
  const isVisible = getter
    ? getter.member.modifiers.includes('public') && findReturnedField(getter) === name
    : modifiers.includes('public') || (generated?.visibility === 'public' && generated.name === getterName);
  const accessors = [getter, ...listMethodsNamed(`set${capitalize(name)}`, 1, classes)];
  const isAnnotated = (declaration: Declaration | undefined, text: string): boolean =>
    changesJson(declaration, name, text);
  const textOf = (file: string): string => sources.text(file) ?? '';
  return (
    isVisible &&
    ![field, ...accessors].some((each) => each && isAnnotated(each.member, textOf(each.owner.file.file))) &&
    !classes.some(
      ({ declaration, file }) => /@JsonValue\b/.test(textOf(file.file)) || isAnnotated(declaration, textOf(file.file)),
    )
  );
}

export function findEndlessResponses(
  path: FilePath,
  findTrace: (method: Method) => MethodTrace | undefined,
  mappings: HibernateMappings,
): EndlessResponse[] {
  const { sources } = mappings;
  const isController = java.sourceFile.test(path) && /@(?:Rest)?Controller\b/.test(sources.text(path) ?? '');
  const file = isController && mayUseEntities(path, mappings) ? sources.parsed(path, java) : undefined;
  const methods = file ? listClassMethods(file.classes.map((declaration) => ({ file, declaration }))) : [];
  const found = methods.filter(returnsBody).flatMap((method) => {
    if (hasAnnotation(method.member, /^JsonView$/)) return [];
    const declared = listEntitiesIn(method.member.type, method.owner, mappings, 0);
    const { body, unlinks = [], replacements = [] } = findTrace(method) ?? {};
    // Code that clears an association before it returns does so to end the cycle.
    const emptied = replacements.filter(({ value }) => value.kind !== 'items' || value.items.length === 0);
    const cleared = [...unlinks.filter(({ item }) => !item), ...emptied].map(({ end }) => end);
    const isWritten = (end: HibernateEnd): boolean =>
      isSerialized(end, sources) && !cleared.some((each) => isSameProperty(each, end));
    const roots = body?.isUnlinked ? [] : [...declared, ...(body?.entities ?? [])];
    const completeCuts = (cuts: readonly HibernateEnd[]): readonly HibernateEnd[] => {
      const next = findCycle(roots, (end) => isWritten(end) && !cuts.some((cut) => isSameProperty(cut, end)), mappings);
      return next ? completeCuts([...cuts, next.back]) : cuts;
    };
    const cycle = findCycle(roots, isWritten, mappings);
    return cycle ? { method, ...cycle, completeCuts } : [];
  });
  return found.length > 0 && mentionsAny(OWN_JSON_HANDLING, mappings) ? [] : found;
}

/** The entities that a value of the type is, holds, or has in a property that Jackson writes. */
function listEntitiesIn(
  type: TypeSyntax | undefined,
  scope: JavaClass,
  mappings: HibernateMappings,
  depth: number,
): HibernateEntity[] {
  const kind = type && JAVA_LIBRARY.classifyType(type);
  if (!type || kind === 'plain' || depth > MAX_DEPTH) return [];
  if (kind || WRAPPERS.test(type.name)) return listEntitiesIn(type.arguments.at(-1), scope, mappings, depth);
  const { sources } = mappings;
  const { source } = resolveTypeName(type.name, scope, sources);
  const own = source && loadClass(source, sources);
  const entity = own && mappings.entity(getClassId(own));
  if (!own || entity) return entity ? [entity] : [];
  return listWrittenFields(own, sources).flatMap(({ member }) => {
    const element = JAVA_LIBRARY.classifyType(member.type) ? member.type.arguments.at(-1) : member.type;
    const position = own.declaration.typeParameters.findIndex(({ name }) => name === element?.name);
    return position < 0
      ? listEntitiesIn(member.type, own, mappings, depth + 1)
      : listEntitiesIn(type.arguments[position], scope, mappings, depth + 1);
  });
}

/** The fields of a class other than an entity that Jackson certainly writes. */
export function listWrittenFields(own: JavaClass, sources: Sources): Field[] {
  if (sources.text(own.file.file)?.includes('@Json')) return [];
  return listClassFields([own]).filter(
    (field) =>
      own.declaration.kind === 'record' ||
      findGeneratedAccessor('Getter', field, sources) !== undefined ||
      listMethodsNamed(`get${capitalize(field.member.name)}`, 0, [own]).some(
        (getter) => findReturnedField(getter) === field.member.name,
      ),
  );
}

/** The nearest two-way association of which both sides are written. */
function findCycle(
  roots: readonly HibernateEntity[],
  isWritten: (end: HibernateEnd) => boolean,
  mappings: HibernateMappings,
): Pick<EndlessResponse, 'end' | 'back' | 'path'> | undefined {
  const reached = new Map(roots.map((root) => [root, [] as string[]]));
  for (const [entity, path] of reached) {
    for (const end of entity.ends) {
      const target = isWritten(end) ? findTarget(end, mappings) : undefined;
      if (!target) continue;
      const back = findOtherEnd(end, mappings);
      if (back && isWritten(back)) return { end, back, path };
      if (!reached.has(target)) reached.set(target, [...path, end.property]);
    }
  }
  return undefined;
}

function changesJson(declaration: Declaration | undefined, property: string, text: string): boolean {
  return (declaration?.annotations ?? []).some((annotation) => {
    const name = getSimpleName(annotation.name);
    const written = text.slice(annotation.start, annotation.end);
    if (name === 'JsonProperty') return written.includes('access');
    // On a class it names that class's properties, and Hibernate's own two are often all that it lists.
    if (name === 'JsonIgnoreProperties' && declaration && 'members' in declaration)
      return written.includes(`"${property}"`) || !/"|ignoreUnknown/.test(written);
    return /^(?:Json|XmlTransient$)/.test(name) && !HARMLESS.test(name);
  });
}
