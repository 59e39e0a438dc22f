import { findOtherEnd, findTarget, isCollection } from '../../../../model/association';
import type { AssociationEnd } from '../../../../model/entity';
import { UNKNOWN } from '../../../../model/unknown';
import type { WrittenType } from '../../../../languages/bodies/body';
import type { ClassCode, FieldCode, FunctionCode, Scope } from '../../../../languages/bodies/program';
import { evaluateConstant } from '../../../../languages/java/constants';
import { getSimpleName, refersTo } from '../../../../languages/java/imports';
import { resolveTypeName } from '../../../../languages/java/names';
import { alwaysPrecedes } from '../../../../flow/branches';
import type { Site } from '../../../../flow/events';
import type { Execution, Invocation, OrmModel } from '../../../../flow/orm-model';
import { isSameProperty, PLAIN, UNSEEN } from '../../../../flow/values';
import type { Callback, Handle, Value } from '../../../../flow/values';
import { detectProjectSettings } from '../../config/detect';
import { isOpenInView } from '../../config/open-in-view';
import type { Cascade, HibernateEnd, HibernateMappings } from '../../mapping/types';
import { findValueCollection, isValueCollection } from '../../mapping/value-collections';
import { findClass } from '../../read/classes';
import { mayUseEntities } from '../file-patterns';
import { findField, getBodyText } from '../members';
import type { Method } from '../members';
import { mentionsAny, OWN_JSON_HANDLING } from '../project-search';
import { findRepository, findRepositoryOfClass } from '../queries/spring/repositories';
import type { Repository } from '../queries/spring/repositories';
import { copyBeanProperties } from './bean-utils';
import { classifyEntry, createsRunner, isAsync, isTransactional, returnsBody, startsThread } from './boundaries';
import type { EntryKind } from './boundaries';
import { callBuiltDelete, startDelete } from './bulk-deletes';
import type { BuiltDelete } from './bulk-deletes';
import type { CallContext, HibernateInstance, HibernateUse, LateRead, PrintEvent, ResponseBody } from './context';
import { callBuilder, callInherited, makeOpaque, print, runCallbacks, startBuilder } from './entity-calls';
import type { Builder } from './entity-calls';
import { callJavaLibrary, callJavaUtility, createLocalRecord } from './java-calls';
import { findMethod } from './java-program';
import type { JavaField, JavaProgram } from './java-program';
import { isLoadedOnUse, loadsWithoutSession, mayHoldEntity } from './laziness';
import { readForMapper } from './mapstruct';
import { listFetchedValues } from './query-facts';
import { References } from './references';
import { callRepository } from './repository-calls';
import { describeBody, listSerializedReads } from './responses';
import { callFactory, callSession, callSessionPart, callWithSession, loadInto, SHARED_SESSION } from './session-calls';
import type { SessionPart } from './session-calls';
import { asSession, createSession, Sessions } from './sessions';
import type { Session } from './sessions';
import { recordWrite } from './writes';

export const SAVING_CASCADES: readonly Cascade[] = ['persist', 'merge', 'save-update'];

const SESSION_TYPES = [
  'jakarta.persistence.EntityManager',
  'javax.persistence.EntityManager',
  'org.hibernate.Session',
  'org.springframework.boot.test.autoconfigure.orm.jpa.TestEntityManager',
  'org.springframework.boot.jpa.test.autoconfigure.TestEntityManager',
];
const TRANSACTION_TEMPLATE: Handle = { kind: 'handle', role: 'transaction-template' };
const EXPECTS_FAILURE = /^(?:assert\w*(?:Throw|Raise)|catch|isThrownBy)/;
const NULL_FALLBACK = /^(?:requireNonNullElse(?:Get)?|defaultIfNull|getIfNull|firstNonNull)$/;
const INSERTS = /save|insert|upsert|store|batch/i;
const OWN_SQL = /Jdbc|\b(?:DSLContext|SqlSession|PreparedStatement)\b/;
const DELETES = /delete|remove|purge|clea[nr]/i;

/** Before version 7, Hibernate cascades by itself along a to-one that is part of the id. */
export function mayCascade({ cascades, isId, mapsId }: HibernateEnd, operations: readonly Cascade[]): boolean {
  return cascades === UNKNOWN || isId || mapsId !== undefined || cascades.some((each) => operations.includes(each));
}

/** What Hibernate, Spring and Panache do when the traced code calls them. */
export class HibernateModel implements OrmModel, CallContext {
  readonly sessions: Sessions;
  readonly references: References;
  readonly lazyLoads: HibernateUse[] = [];
  readonly lateReads: LateRead[] = [];
  readonly fetchedLateReads: HibernateUse[] = [];
  readonly prints: PrintEvent[] = [];
  entry?: EntryKind;
  body?: ResponseBody;
  private expectsFailure = false;
  /** What a delete does depends on all other deletes of the same piece of work. */
  private mayDelete = false;

  constructor(
    readonly run: Execution,
    readonly program: JavaProgram,
    readonly mappings: HibernateMappings,
  ) {
    this.sessions = new Sessions(run);
    this.references = new References(run, mappings);
  }

  call(invocation: Invocation): Value | undefined {
    const { receiver, name, values, query } = invocation;
    if ((name === 'isNull' || name === 'nonNull') && values.length === 1 && this.isNeverNull(values[0] ?? UNSEEN))
      return { kind: 'plain', truth: name === 'nonNull' };
    if (NULL_FALLBACK.test(name) && values[0] && this.isNeverNull(values[0])) return values[0];
    if (receiver.kind === 'items' || receiver.kind === 'optional' || receiver.kind === 'callback')
      return callJavaLibrary(invocation, this.run);
    if (receiver.kind === 'handle') return this.callHandle(receiver, invocation);
    if (receiver.kind === 'instance') {
      if (name === 'toString' && values.length === 0) this.notePrint(receiver as HibernateInstance);
      const isWritten =
        this.program.findMethods(this.program.findClass(receiver.entity.id), name, values.length).length > 0;
      return isWritten ? undefined : callInherited(receiver as HibernateInstance, invocation, this);
    }
    const type = receiver.kind === 'object' || receiver.kind === 'class' ? receiver.type : undefined;
    const builder = type && receiver.kind === 'class' && name === 'builder' ? startBuilder(type, this) : undefined;
    const known =
      builder ??
      (type ? undefined : startDelete(invocation, this)) ??
      callFactory(invocation, this) ??
      (type && this.callProject(type, invocation));
    if (known) return known;
    if (query) return this.loadAnywhere(invocation);
    const isUnseen =
      !type || !this.program.findMethods(type, name, values.length).some((each) => findMethod(each)?.member.body);
    if (isUnseen && type) readForMapper(this.program.listTypes(type), invocation, this);
    if (isUnseen && (DELETES.test(name) || /^(?:update|execute)/.test(name)) && receiver.kind !== 'plain')
      recordWrite('unknown', undefined, [], this.sessions.take(), this.run);
    const library = type ? undefined : this.callLibrary(invocation);
    return library ?? this.callUtility(invocation) ?? callWithSession(invocation, this);
  }

  createValue(type: WrittenType | undefined, scope: Scope, field?: FieldCode): Value | undefined {
    const { sources } = this.mappings;
    const declared = (field as JavaField | undefined)?.field;
    if (declared?.member.initializer && type?.name === 'String' && declared.member.modifiers.includes('final')) {
      const text = evaluateConstant(declared.member.initializer, declared.owner, sources);
      return typeof text === 'string' ? { kind: 'plain', text } : PLAIN;
    }
    if (!type || !/(?:Manager|Session|Repository|Template|Operations)$/.test(type.name)) return undefined;
    if (/^Transaction(?:Template|Operations)$/.test(type.name)) return TRANSACTION_TEMPLATE;
    const owner = scope.owner && findClass(scope.owner.id, sources);
    if (!owner) return undefined;
    if (SESSION_TYPES.some((name) => refersTo(type.name, name, owner.file))) {
      const isInjected =
        declared && (declared.member.annotations.length > 0 || declared.member.modifiers.includes('final'));
      return isInjected ? SHARED_SESSION : createSession('given');
    }
    const resolved = resolveTypeName(type.name, owner, sources);
    const typeArguments = type.arguments.map(({ name }) => resolveTypeName(name, owner, sources));
    const repository = resolved.source
      ? undefined
      : findRepository({ ...resolved, arguments: typeArguments }, this.mappings);
    return repository && { ...repository, kind: 'handle', role: 'repository' };
  }

  /** An element that came with a collection refers to that collection's very holder, until the code sets another. */
  readProperty(object: Value, name: string): Value | undefined {
    const slot = object.kind === 'instance' && !object.fields.has(name) ? object.reachedBy : undefined;
    if (slot?.holder.origin !== 'loaded' || slot.end.kind !== 'one-to-many') return undefined;
    return findOtherEnd(slot.end, this.mappings)?.property === name ? slot.holder : undefined;
  }

  loadsOnUse(use: HibernateUse): boolean {
    const { holder, end, how, site } = use;
    const session = asSession(holder.session);
    if (session?.closed && use.state === 'loaded' && how === 'contents' && holder.source?.query.paging)
      this.fetchedLateReads.push(use);
    if (!session || use.state === 'loaded' || how === 'access' || how === 'test' || how === 'id') return false;
    const isLazy = use.state === 'unloaded' && isLoadedOnUse(use, this.mappings) && !this.isFetchedValue(use);
    if (!session.closed || !alwaysPrecedes(session.closed, site)) {
      if (isLazy && !use.isLogged) this.lazyLoads.push(use);
      session.used.push(end);
    } else if (isLazy && loadsWithoutSession(holder.entity)) {
      this.lazyLoads.push(use);
    } else if (isLazy && this.mustThrow(use, session)) {
      this.lateReads.push({ ...use, isInOtherSession: !this.sessions.isNoneOpen });
    } else if (isLazy && this.entry === 'bean' && !use.isLogged) this.lazyLoads.push(use);
    return true;
  }

  findValueCollection({ entity }: HibernateInstance, property: string): HibernateEnd | undefined {
    return findValueCollection(entity, property);
  }

  touch(instance: HibernateInstance): void {
    this.references.touch(instance, (site) => this.isFailureExpected(site));
  }

  instantiate(className: string, values: readonly Value[]): Value | undefined {
    const [work] = values;
    if (className === 'Thread' && work?.kind === 'callback') return this.runOnOtherThread(work);
    const method = values.some(({ kind }) => kind === 'instance') ? findMethod(this.run.scope) : undefined;
    return method && createLocalRecord(className, values, getBodyText(method, this.mappings.sources));
  }

  skipFunction({ name }: FunctionCode): void {
    const session = this.sessions.take();
    makeOpaque(session);
    if (DELETES.test(name)) recordWrite('unknown', undefined, [], session, this.run);
  }

  cascadesSave(end: AssociationEnd): boolean {
    return mayCascade(end as HibernateEnd, SAVING_CASCADES);
  }

  findProperty({ entity }: HibernateInstance, field: string): string | undefined {
    if (entity.access === 'field' || entity.attributes.some(({ property }) => property === field)) return undefined;
    const { sources } = this.mappings;
    return this.program.remember(`property ${entity.id} ${field}`, () =>
      entity.attributes.find((each) => each.access === 'property' && findField(each, sources)?.member.name === field),
    )?.property;
  }

  /** A getter that creates its collection on first use would otherwise replace it on every call. */
  isNeverNull(value: Value): boolean {
    return value.kind === 'items' ? value.slot !== undefined : asSession(value) !== undefined;
  }

  followsEveryCall(): boolean {
    return this.entry === 'job' || this.entry === 'request' || this.mayDelete;
  }

  isUnrelated({ file, isGenerated }: FunctionCode): boolean {
    if (isGenerated || this.followsEveryCall()) return false;
    return this.program.remember(file, () => !mayUseEntities(file, this.mappings));
  }

  runFunction(code: FunctionCode, caller: 'none' | 'own' | 'other', runBody: () => Value): Value {
    const method = findMethod(code);
    const { sessions, mappings } = this;
    if (!method || !code.owner || caller === 'own' || code.isStatic || mappings.entity(code.owner.id)) return runBody();
    const hasTransaction = isTransactional(method, this.program.listTypes(code.owner), mappings.sources);
    const runMethod = hasTransaction ? () => sessions.inTransaction(runBody) : runBody;
    if (caller === 'other') return isAsync(method) ? sessions.onOtherThread(runMethod) : runMethod();
    this.mayDelete = DELETES.test(getBodyText(method, mappings.sources));
    this.entry = this.findSessionlessEntry(method, hasTransaction);
    return this.entry ? sessions.withNone(runMethod) : runMethod();
  }

  runDetached(runBody: () => void): void {
    this.sessions.withUnknown(runBody);
  }

  expose(value: Value): void {
    makeOpaque(value === SHARED_SESSION ? this.sessions.take() : value);
  }

  close(resource: Value): void {
    const session = asSession(resource);
    if (session) this.sessions.close(session);
  }

  print(instance: HibernateInstance): void {
    this.notePrint(instance);
    print(instance, this);
  }

  finish(): void {
    const { links, results, function: code } = this.run.trace;
    const involved = links.flatMap(({ holder, item }) => (item.kind === 'instance' ? [holder, item] : holder));
    for (const instance of new Set(involved)) runCallbacks(instance as HibernateInstance, this);
    const method = findMethod(code);
    if (method && createsRunner(method))
      for (const { value } of results) if (value.kind === 'callback') this.runOnOtherThread(value);
    if (!method || !returnsBody(method)) return;
    this.body = describeBody(method, this.run.trace);
    for (const { value, site } of this.entry === 'request' ? results : []) {
      const failing = listSerializedReads(value, site, this.mappings).find((use) => {
        const session = asSession(use.holder.session);
        return session?.closed && !this.isFetchedValue(use) && this.mustThrow(use, session);
      });
      if (failing && !mentionsAny(OWN_JSON_HANDLING, this.mappings)) this.lateReads.push(failing);
    }
  }

  /** What an entity's own methods print is left to their callers. */
  private notePrint(instance: HibernateInstance): void {
    const { owner, name } = this.run.scope;
    if (name !== 'toString' || !owner || !this.mappings.entity(owner.id))
      this.prints.push({ instance, site: this.run.here() });
  }

  /** A query's trees have associations only. */
  private isFetchedValue({ holder: { source }, end }: HibernateUse): boolean {
    const fetched = source && isValueCollection(end) ? listFetchedValues(source.query, this.mappings) : [];
    return fetched.some((each) => isSameProperty(each, end));
  }

  private isFailureExpected({ caught }: Site): boolean {
    return this.expectsFailure || caught.some((name) => name.endsWith('LazyInitializationException'));
  }

  private runOnOtherThread(work: Callback): Value {
    this.run.escape(this.sessions.onOtherThread(() => work.run([])));
    return UNSEEN;
  }

  private mustThrow({ holder, end, site, hadEscaped, isLogged }: HibernateUse, session: Session): boolean {
    const { mappings } = this;
    if (loadsWithoutSession(holder.entity) || this.isFailureExpected(site)) return false;
    // A logger may be turned off.
    if (isLogged || hadEscaped || site.loops.some(({ isEmpty }) => isEmpty)) return false;
    if (session.isOpaque || session.used.some((used) => isSameProperty(used, end))) return false;
    const target = isCollection(end) ? undefined : findTarget(end, mappings);
    return !target || !mayHoldEntity(session, target, mappings);
  }

  private findSessionlessEntry(method: Method, hasTransaction: boolean): EntryKind | undefined {
    const { mappings } = this;
    const kind = classifyEntry(method, mappings);
    if (kind !== 'request') return kind === 'bean' && hasTransaction ? undefined : kind;
    const project = detectProjectSettings(method.owner.file.file, 'jakarta', mappings);
    return isOpenInView(project, mappings.sources) === false ? kind : undefined;
  }

  private callHandle(receiver: Handle, invocation: Invocation): Value | undefined {
    const [work] = invocation.values;
    switch (receiver.role) {
      case 'session':
      case 'shared-session':
        return callSession(asSession(receiver) ?? this.sessions.take(), invocation, this);
      case 'builder':
        return callBuilder(receiver as Builder, invocation, this);
      case 'built-delete':
        return callBuiltDelete(receiver as BuiltDelete, invocation, this);
      case 'repository':
        return callRepository(receiver as Handle & Repository, undefined, invocation, this);
      case 'transaction-template':
        return work?.kind === 'callback' ? this.sessions.inTransaction(() => work.run([PLAIN])) : undefined;
      default:
        return callSessionPart(receiver as SessionPart, invocation, this);
    }
  }

  private callProject(type: ClassCode, invocation: Invocation): Value | undefined {
    const { program, mappings } = this;
    const repository = program.remember(`repository ${type.id}`, () => {
      const javaClass = findClass(type.id, mappings.sources);
      return javaClass && findRepositoryOfClass(javaClass, mappings);
    });
    if (!repository) return this.noteOwnSql(type, invocation);
    const [declared] = program.findMethods(type, invocation.name, invocation.values.length);
    return callRepository(repository, declared && findMethod(declared), invocation, this);
  }

  /** A class that writes its own SQL may insert the objects that it is given. The call is followed all the same. */
  private noteOwnSql(type: ClassCode, { name, values }: Invocation): undefined {
    const [own] = INSERTS.test(name) ? this.program.listTypes(type) : [];
    if (own && OWN_SQL.test(this.mappings.sources.text(own.file.file) ?? ''))
      for (const value of values) this.run.escape(value);
    return undefined;
  }

  /** A query whose receiver was not followed, so that its session is known only inside a transaction. */
  private loadAnywhere({ query, values, name }: Invocation): Value | undefined {
    const session = this.sessions.isNoneOpen ? createSession('given') : this.sessions.take();
    const value = query && loadInto(session, query, values, this);
    return value && name.endsWith('Optional') ? { kind: 'optional', value } : value;
  }

  private callLibrary(invocation: Invocation): Value | undefined {
    if (invocation.name === 'copyProperties') return copyBeanProperties(invocation, this);
    return callJavaUtility(invocation, this.run);
  }

  private callUtility({ call, name, values }: Invocation): Value | undefined {
    const { run } = this;
    const { object } = call;
    const [first = UNSEEN] = values;
    const work = values.find((value) => value.kind === 'callback');
    if (/^(?:bind|has)Resource$/.test(name)) this.sessions.bindUnknown();
    if (work && startsThread(call)) return this.runOnOtherThread(work);
    if (work && EXPECTS_FAILURE.test(name)) {
      const { expectsFailure } = this;
      this.expectsFailure = true;
      run.escape(work);
      this.expectsFailure = expectsFailure;
      return UNSEEN;
    }
    if (object && !('name' in object && getSimpleName(object.name) === 'Hibernate')) return undefined;
    if (name !== 'initialize' && name !== 'isInitialized') return undefined;
    const slot = run.findSlot(first);
    if (slot && name === 'initialize') run.use(slot, 'load');
    else if (slot) run.populate(slot.holder, [slot.end.property]);
    return object || slot ? PLAIN : undefined;
  }
}
