// Where transactions begin, and which methods a framework calls without one.
import type { Call } from '../../../../languages/bodies/body';
import type { Annotation, Declaration, JavaClass, TypeSyntax } from '../../../../languages/java/declarations';
import { getSimpleName, refersTo } from '../../../../languages/java/imports';
import { resolveTypeName } from '../../../../languages/java/names';
import type { Sources } from '../../../../languages/sources';
import type { HibernateMappings } from '../../mapping/types';
import { listMethodsNamed } from '../members';
import type { Method } from '../members';
import { hasCallers, mentionsAny } from '../project-search';

/**
 * - `job`: a scheduler, a listener, a filter, a test runner or another thread calls it, so no session is open.
 * - `request`: it handles a web request.
 * - `bean`: it is a public method of a Spring bean, which only the project's code calls.
 */
export type EntryKind = 'job' | 'request' | 'bean';

const TRANSACTIONAL = /Transaction(?:al|Attribute)$|^(?:UnitOfWork|Stateless|Stateful|ReadOnly|DataJpaTest)$/;
const SCHEDULED = 'org.springframework.scheduling.annotation.Scheduled';
const ASYNC = 'org.springframework.scheduling.annotation.Async';
const LISTENER = /^(?:Kafka|Rabbit|Jms|Sqs)(?:Listener|Handler)$/;
const STARTUP_EVENT = /\b(?:ApplicationReady|ApplicationStarted|ContextRefreshed)Event\b/;
const BEAN = /^(?:Service|Component|Configuration|SpringBootApplication)$/;
const RUNNER = /^(?:CommandLine|Application)Runner$/;
const REQUEST = /^(?:Get|Post|Put|Patch|Delete|Request)Mapping$/;

export function hasAnnotation({ annotations }: Declaration, pattern: RegExp): boolean {
  return annotations.some(({ name }) => pattern.test(getSimpleName(name)));
}

/** `types` are the supertypes of the object on which it is called, whose annotations count too. */
export function isTransactional({ member, owner }: Method, types: readonly JavaClass[], sources: Sources): boolean {
  // Spring calls it before the bean has its proxy.
  if (hasAnnotation(member, /^PostConstruct$/) && hasAnnotation(owner.declaration, BEAN)) return false;
  const namesakes = listMethodsNamed(member.name, member.parameters.length, types).map((each) => each.member);
  const declarations = [member, owner.declaration, ...namesakes, ...types.map(({ declaration }) => declaration)];
  return declarations.some(({ annotations }) => annotations.some((each) => beginsTransaction(each, sources)));
}

export function isAsync({ member, owner }: Method): boolean {
  return [...member.annotations, ...owner.declaration.annotations].some(({ name }) =>
    refersTo(name, ASYNC, owner.file),
  );
}

export function classifyEntry(method: Method, mappings: HibernateMappings): EntryKind | undefined {
  const { sources } = mappings;
  const { member, owner } = method;
  const { declaration, file } = owner;
  if (member.kind !== 'method') return undefined;
  const isBean = hasAnnotation(declaration, BEAN);
  const heading = (): string => sources.text(file.file)?.slice(member.start, member.body?.start) ?? '';
  const isJob =
    isAsync(method) ||
    member.annotations.some(({ name }) => refersTo(name, SCHEDULED, file)) ||
    hasAnnotation(member, LISTENER) ||
    (isBean && hasAnnotation(member, /^PostConstruct$/)) ||
    (hasAnnotation(member, /^EventListener$/) && STARTUP_EVENT.test(heading())) ||
    (member.name === 'run' && declaration.interfaces.some(({ name }) => RUNNER.test(name))) ||
    runsBeforeView(method, mappings) ||
    (hasAnnotation(member, /^Test$/) && hasAnnotation(declaration, /^SpringBootTest$/) && !declaration.superclass);
  if (isJob) return 'job';
  if (hasAnnotation(member, REQUEST) && hasAnnotation(declaration, /^(?:Rest)?Controller$/)) return 'request';
  // A library may call what implements one of its types, and may do so in a transaction.
  const isImplementation = (): boolean =>
    member.annotations.every(({ name }) => name === 'Override') &&
    (declaration.name.endsWith('Impl') ||
      (!declaration.superclass &&
        declaration.interfaces.every(({ name }) => resolveTypeName(name, owner, sources).source)));
  return isBean && member.modifiers.includes('public') && isImplementation() ? 'bean' : undefined;
}

/** Whether Spring writes what the method returns as the body of the response. */
export function returnsBody({ member, owner }: Method): boolean {
  if (!hasAnnotation(member, REQUEST)) return false;
  const isBody =
    hasAnnotation(owner.declaration, /^(?:RestController|ResponseBody)$/) || hasAnnotation(member, /^ResponseBody$/);
  return isBody || (hasAnnotation(owner.declaration, /^Controller$/) && member.type?.name === 'ResponseEntity');
}

/** Whether the declared type of its result leaves open what the response holds. */
export function hasLooseBody({ member: { type } }: Method): boolean {
  const isLoose = ({ name, arguments: parts }: TypeSyntax): boolean =>
    /^(?:Object|\?)$/.test(name) || (parts.length === 0 ? name === 'ResponseEntity' : parts.some(isLoose));
  return type !== undefined && isLoose(type);
}

/** Whether Spring Boot runs the lambda that the method returns, once it has started. */
export function createsRunner({ member }: Method): boolean {
  return hasAnnotation(member, /^Bean$/) && RUNNER.test(member.type?.name ?? '');
}

/** Whether the call hands its callback to another thread. */
export function startsThread({ object, name }: Call): boolean {
  if (/^(?:runAsync|supplyAsync|startVirtualThread)$/.test(name)) return true;
  const receiver = object?.kind === 'name' || object?.kind === 'field' ? object.name : '';
  return /^(?:submit|execute|schedule\w*)$/.test(name) && /(?:executor(?:Service)?|pool|scheduler)$/i.test(receiver);
}

/** Servlet filters run before open-in-view opens its session. Only a controller that authenticates runs inside it. */
function runsBeforeView({ member, owner }: Method, mappings: HibernateMappings): boolean {
  const { declaration } = owner;
  if (member.name === 'doFilterInternal') return declaration.superclass?.name === 'OncePerRequestFilter';
  return (
    member.name === 'loadUserByUsername' &&
    declaration.interfaces.some(({ name }) => name === 'UserDetailsService') &&
    !mentionsAny(['AuthenticationManager'], mappings) &&
    !hasCallers({ member, owner }, mappings)
  );
}

/** An annotation of the project's own may stand for `@Transactional`. */
function beginsTransaction({ name }: Annotation, sources: Sources): boolean {
  const simpleName = getSimpleName(name);
  if (TRANSACTIONAL.test(simpleName)) return true;
  return sources.filesNamed(`${simpleName}.java`).some((file) => sources.text(file)?.includes('@Transactional'));
}
