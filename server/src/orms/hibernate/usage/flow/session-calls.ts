// The methods of an entity manager, a session, their queries and their factories.
import type { QuerySite } from '../../../../model/query-site';
import type { Invocation } from '../../../../flow/orm-model';
import { createInstance, createItems, PLAIN, UNSEEN } from '../../../../flow/values';
import type { Handle, Value } from '../../../../flow/values';
import type { HibernateEntity } from '../../mapping/types';
import { SESSION_SAVES, SESSION_SCOPES } from '../known-calls';
import { asBuiltDelete } from './bulk-deletes';
import type { CallContext } from './context';
import { isOne, ONE_ROW } from './java-calls';
import { findEntityInTuple, listFetched, yieldsOneRow } from './query-facts';
import { createSession } from './sessions';
import type { Session } from './sessions';
import { recordSave, recordStatement, recordWrite } from './writes';

/** What a container injects: it passes each call on to the session of the running transaction. */
export const SHARED_SESSION: Handle = { kind: 'handle', role: 'shared-session' };

export interface SessionPart extends Handle {
  readonly role: 'query' | 'transaction';
  readonly session: Session;
  readonly jpql?: string;
  /** The entity of a Criteria delete. */
  readonly deleted?: HibernateEntity;
  /** Whether `setMaxResults(1)` was called. */
  isForOneRow?: boolean;
}

const OPENS_SESSION = /^(?:createEntityManager|openSession)$/;
const RETURNS_SESSION = /^(?:getCurrentSession|getEntityManager)$/;
const HARMLESS = /^(?:flush|contains|setFlushMode|setHibernateFlushMode|setDefaultReadOnly|getCriteriaBuilder)$/;
const LOADS_BY_ID = /^(?:find|get|load|getReference)$/;
const EXPECTS_SESSION = /^(?:em|entityManager)$/;

/** Runs a query in a session, which from then on holds what it loaded. */
export function loadInto(session: Session, query: QuerySite, values: readonly Value[], context: CallContext): Value {
  const { run, mappings } = context;
  const entity = mappings.entity(query.entity);
  if (query.isOpen) session.isOpaque = true;
  const positions = findEntityInTuple(query);
  if (entity && (query.returns !== 'values' || positions)) {
    session.loaded.push(entity);
    session.used.push(...listFetched(query, mappings));
  }
  let result = run.load(query, values, session);
  if (entity && positions) {
    const row = createInstance(entity, 'loaded', { source: { query, path: [], loaded: query.fetch }, session });
    result = createItems([createItems(positions.map((isEntity) => (isEntity ? row : PLAIN)))], [row]);
  }
  if (result.kind === 'items' && (values.includes(ONE_ROW) || yieldsOneRow(query))) result.rows.length = 0;
  return result;
}

/** The calls of a factory, which are known by their names. Undefined for any other call. */
export function callFactory(
  { name, values: [work], call }: Invocation,
  { run, sessions }: CallContext,
): Value | undefined {
  if (OPENS_SESSION.test(name)) return createSession('opened');
  if (RETURNS_SESSION.test(name)) return SHARED_SESSION;
  if (work?.kind !== 'callback' || work.parameterNames.length !== 1) return undefined;
  if (!SESSION_SCOPES.includes(name)) return undefined;
  const session = createSession('opened');
  const result = run.apply(work, [session]);
  // A method of that name which the class has itself may well keep its session open.
  if (call.object) sessions.close(session);
  return result;
}

/** A helper that takes a lambda whose parameter is named after an entity manager most likely gives it one. */
export function callWithSession({ values }: Invocation, { run }: CallContext): Value | undefined {
  const work = values.find((value) => value.kind === 'callback' && EXPECTS_SESSION.test(value.parameterNames.join()));
  if (!work) return undefined;
  run.escape(run.apply(work, [createSession('given')]));
  return UNSEEN;
}

export function callSession(session: Session, invocation: Invocation, context: CallContext): Value | undefined {
  const { name, values, query, receiver, call } = invocation;
  const { run, sessions } = context;
  const [first] = values;
  if (query) return loadInto(session, query, values, context);
  const operation = SESSION_SAVES.get(name);
  if (operation && first && values.length === 1) {
    session.isOpaque = true;
    recordSave(first, operation, operation === 'merge' ? undefined : session, run);
    return operation === 'save-update' ? PLAIN : first;
  }
  if ((name === 'remove' || name === 'delete') && first) return recordWrite('remove', undefined, values, session, run);
  if (/^create\w*Query$/.test(name)) {
    const jpql = first?.kind === 'plain' && !/Native|SQL|Named/.test(name) ? first.text : undefined;
    return createPart('query', session, { jpql, deleted: asBuiltDelete(first)?.entity });
  }
  if (name === 'close' && receiver === session) sessions.close(session);
  if (name === 'flush') session.flushes.push(run.here());
  if (name === 'close' || HARMLESS.test(name)) return PLAIN;
  if (name === 'isOpen') return { kind: 'plain', truth: session.closed ? undefined : true };
  if (name === 'unwrap') return receiver;
  if (name === 'beginTransaction') session.isInTransaction = true;
  if (name === 'beginTransaction' || name === 'getTransaction') return createPart('transaction', session);
  if (/^(?:clear|detach|evict)$/.test(name)) {
    // A loop that clears now and then goes on with the session for the other rows.
    if (run.here().loops.length === 0)
      sessions.detach(name === 'clear' ? run.trace.queries.map(({ result }) => result) : values, session);
    return recordWrite('unknown', undefined, [], session, run);
  }
  const [literal] = call.arguments;
  const entity =
    LOADS_BY_ID.test(name) && literal?.kind === 'class-literal' && run.createValue(literal.type, run.scope);
  if (entity && entity.kind === 'instance' && name === 'getReference')
    return context.references.create(entity.entity as HibernateEntity, session);
  session.isOpaque = true;
  return entity && entity.kind === 'instance' ? createInstance(entity.entity, 'loaded', { session }) : undefined;
}

export function callSessionPart(part: SessionPart, { name, values, query }: Invocation, context: CallContext): Value {
  const { session } = part;
  if (part.role === 'transaction') {
    if (/^(?:begin|commit|rollback)$/.test(name)) session.isInTransaction = name === 'begin';
    if (name === 'commit') session.flushes.push(context.run.here());
    return PLAIN;
  }
  if (query) return loadInto(session, query, part.isForOneRow ? [ONE_ROW] : values, context);
  if (name === 'setMaxResults') part.isForOneRow = isOne(values[0]);
  if (name === 'executeUpdate' && part.deleted)
    return recordWrite('bulk-delete', part.deleted, [], session, context.run);
  if (name === 'executeUpdate') return recordStatement(part.jpql, session, context);
  if (/^(?:set|unwrap$)/.test(name)) return part;
  session.isOpaque = true;
  return UNSEEN;
}

function createPart(
  role: SessionPart['role'],
  session: Session,
  statement?: Pick<SessionPart, 'jpql' | 'deleted'>,
): SessionPart {
  return { kind: 'handle', role, session, ...statement, parts: [session] };
}
