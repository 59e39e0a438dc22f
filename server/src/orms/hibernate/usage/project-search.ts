// Questions that need a look at the text of the whole project. Ask them last, because any edit may change the answer.
import { getEntity } from '../../../model/association';
import { getEntityFile } from '../../../model/entity';
import { getBaseName } from '../../../languages/directories';
import { capitalize } from '../../../languages/editing/names';
import { isTestFile } from '../config/xml-mappings';
import type { HibernateEnd, HibernateEntity, HibernateMappings } from '../mapping/types';
import { java, withoutComments } from '../../../languages/java/language';
import type { Sources } from '../../../languages/sources';
import type { FilePath } from '../../../model/location';
import { getBodyText, listClassMethods } from './members';
import type { Method } from './members';

const DELETE_CALL = /\.delete\w*\(|(?:\bem|[mM]anager|[sS]ession)(?:\(\))?\.remove\(/;
/** With these, sessions are opened in ways that no annotation shows. */
export const OWN_SESSION_HANDLING = [
  'TransactionInterceptor',
  'OpenEntityManagerInViewFilter',
  'OpenEntityManagerInViewInterceptor',
  'OpenSessionInViewFilter',
  'ImportResource',
  'ASPECTJ',
];
/** With these, Jackson writes other properties than the classes show. */
export const OWN_JSON_HANDLING = [
  'addMixIn',
  'mixIn',
  'JsonMixin',
  'JsonComponent',
  'setVisibility',
  'Hibernate5Module',
  'Hibernate5JakartaModule',
  'Hibernate6Module',
  'Hibernate7Module',
  'GsonHttpMessageConverter',
];

const MAPPED_CLASS = /@(?:[\w.]+\.)?(?:Entity|MappedSuperclass|Embeddable)\b/;

/** In such a test, what looks like a session or a repository often reaches no database. */
export function usesMocks(file: FilePath, sources: Sources): boolean {
  return isTestFile(file) && /\borg\.(?:mockito|easymock)\b|@Mock(?:ito)?Bean\b/.test(sources.text(file) ?? '');
}

export function mentionsAny(words: readonly string[], mappings: HibernateMappings): boolean {
  return words.some((word) => mappings.listFilesMentioning(word).some((file) => !isTestFile(file)));
}

/** Whether sessions may be open where no annotation and no traced code shows it. */
export function opensSessionsUnseen(mappings: HibernateMappings): boolean {
  const wrapsOtherCode = (file: FilePath): boolean =>
    !isTestFile(file) && /@Aspect\b|Filter\b|Interceptor\b|Decorator\b/.test(mappings.sources.text(file) ?? '');
  return (
    mentionsAny(OWN_SESSION_HANDLING, mappings) || mappings.listFilesMentioning('bindResource').some(wrapsOtherCode)
  );
}

/** Whether code outside the tests and the entity's own class seems to set the to-one. */
export function isSetterCalled(end: HibernateEnd, mappings: HibernateMappings): boolean {
  const setter = `set${capitalize(end.property)}`;
  const { name } = getEntity(end, mappings);
  return mappings.listFilesMentioning(setter).some((file) => {
    const text = file === end.location.file || isTestFile(file) ? '' : (mappings.sources.text(file) ?? '');
    return text.includes(`.${setter}(`) && text.includes(name);
  });
}

/**
 * Whether the project has code that works with the end's entity. Then that code decides whether a risky mapping does
 * harm. Without any, the mapping is new or its users are elsewhere, and it is judged by itself.
 */
export function hasClientCode(end: HibernateEnd, mappings: HibernateMappings): boolean {
  // A class that XML maps has no annotation to show it.
  const isEntityClass = (file: FilePath): boolean =>
    mappings.entitiesWithKey(getBaseName(file).replace(/\.java$/, '')).some(({ id }) => getEntityFile(id) === file);
  return mappings
    .listFilesMentioning(getEntity(end, mappings).name)
    .some((file) => isClientCode(file, mappings) && !isEntityClass(file));
}

/** Whether such code seems to name the property, in a query or by an accessor. */
export function isNamedByClientCode({ property }: HibernateEnd, mappings: HibernateMappings): boolean {
  return [property, `get${capitalize(property)}`, `set${capitalize(property)}`].some((word) =>
    mappings.listFilesMentioning(word).some((file) => isClientCode(file, mappings)),
  );
}

/** Kotlin's function bodies are not followed, so they show no harm. */
function isClientCode(file: FilePath, { sources }: HibernateMappings): boolean {
  return java.sourceFile.test(file) && !isTestFile(file) && !MAPPED_CLASS.test(sources.text(file) ?? '');
}

/** Whether code outside the tests may call the method. */
export function hasCallers({ owner, member }: Method, mappings: HibernateMappings): boolean {
  const call = new RegExp(`(?:\\.|::)\\s*${member.name.replaceAll('$', '\\$')}\\b`);
  const ownCall = new RegExp(`\\b${member.name.replaceAll('$', '\\$')}\\s*\\(`, 'g');
  const typeName = owner.declaration.name.replace(/Impl$/, '');
  return mappings.listFilesMentioning(member.name).some((file) => {
    const text = withoutComments(mappings.sources.text(file) ?? '');
    if (file === owner.file.file) return (text.match(ownCall)?.length ?? 0) > 1 || call.test(text);
    const types = [typeName, ...owner.declaration.interfaces.map(({ name }) => name)];
    return !isTestFile(file) && call.test(text) && types.some((name) => text.includes(name));
  });
}

/** Like `hasCallers`, for a method of an entity, which code often reaches without naming its class. */
export function isCalledByName(method: Method, mappings: HibernateMappings): boolean {
  const isElsewhere = (file: FilePath): boolean => file !== method.owner.file.file && !isTestFile(file);
  return mappings.listFilesMentioning(method.member.name).some(isElsewhere) || hasCallers(method, mappings);
}

/** Whether other classes call the entity's method, and each of their methods that does also deletes something. */
export function isFollowedByDelete({ owner, member }: Method, mappings: HibernateMappings): boolean {
  const { sources } = mappings;
  const call = `.${member.name}(`;
  const bodies = mappings
    .listFilesMentioning(member.name)
    .filter((path) => path !== owner.file.file && isClientCode(path, mappings))
    .flatMap((path) => sources.parsed(path, java) ?? [])
    .flatMap((file) => listClassMethods(file.classes.map((declaration) => ({ file, declaration }))))
    .map((method) => getBodyText(method, sources))
    .filter((body) => body.includes(call));
  return bodies.length > 0 && bodies.every((body) => DELETE_CALL.test(body.replaceAll(call, '')));
}

/** Whether a `Specification`, or other code that is given the root of a Criteria query, may add a fetch to it. */
export function mayFetchByCriteria({ name }: HibernateEntity, mappings: HibernateMappings): boolean {
  const files = ['criteria', 'Specification'].flatMap((word) => mappings.listFilesMentioning(word));
  return files.some((file) => {
    const text = isTestFile(file) ? '' : (mappings.sources.text(file) ?? '');
    return (
      /\.fetch\s*[(<]/.test(text) &&
      (text.includes(name) || /\b(?:Root|Specification|From)<(?:\?|\p{Lu}\b)/u.test(text))
    );
  });
}
