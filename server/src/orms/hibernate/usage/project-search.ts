// Questions that need a look at the text of the whole project. Ask them last, because any edit may change the answer.
import { getEntity } from '../../../model/association';
import { capitalize } from '../../../languages/editing/names';
import { isTestFile } from '../config/xml-mappings';
import type { HibernateEnd, HibernateMappings } from '../mapping/types';
import { withoutComments } from '../../../languages/java/language';
import type { Sources } from '../../../languages/sources';
import type { FilePath } from '../../../model/location';
import type { Method } from './members';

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

/** In such a test, what looks like a session or a repository often reaches no database. */
export function usesMocks(file: FilePath, sources: Sources): boolean {
  return isTestFile(file) && /\borg\.(?:mockito|easymock)\b|@Mock(?:ito)?Bean\b/.test(sources.text(file) ?? '');
}

export function mentionsAny(words: readonly string[], mappings: HibernateMappings): boolean {
  return words.some((word) => mappings.listFilesMentioning(word).some((file) => !isTestFile(file)));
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
