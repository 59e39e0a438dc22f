// The methods of Spring Data's and Panache's repositories.
import { evaluateConstant } from '../../../../languages/java/constants';
import { findElement } from '../../../../languages/java/edits/annotation-edits';
import { getSimpleName } from '../../../../languages/java/imports';
import type { Invocation } from '../../../../flow/orm-model';
import { createInstance, PLAIN, UNSEEN } from '../../../../flow/values';
import type { Value } from '../../../../flow/values';
import type { HibernateEntity } from '../../mapping/types';
import { BULK_DELETES, PANACHE_SAVES, REMOVES, SPRING_SAVES } from '../known-calls';
import type { Method } from '../members';
import type { Repository } from '../queries/spring/repositories';
import { hasAnnotation } from './boundaries';
import type { CallContext } from './context';
import { findEntityInTuple } from './query-facts';
import { loadInto } from './session-calls';
import { hasGeneratedId, recordSave, recordStatement, recordWrite } from './writes';

const GIVES_REFERENCE = /^(?:getReferenceById|getById|getOne)$/;
const LOADS_BY_ID = /^(?:findById|findByIdOptional|getReferenceById|getById|getOne)$/;

/** `declared` is the method as the project's repository declares it. Undefined for one that has a body. */
export function callRepository(
  repository: Repository,
  declared: Method | undefined,
  invocation: Invocation,
  context: CallContext,
): Value | undefined {
  if (declared?.member.body) return undefined;
  const { library, entity } = repository;
  const { name, values, query } = invocation;
  const { run, sessions } = context;
  const [first = UNSEEN] = values;
  if (library === 'spring' && SPRING_SAVES.includes(name)) {
    const isNew = isNewToSpring(first);
    const session = sessions.take();
    // Without a transaction around it, the session is closed as soon as the call returns.
    recordSave(first, isNew ? 'persist' : 'merge', isNew && session.origin !== 'given' ? session : undefined, run);
    if (name.endsWith('AndFlush')) session.flushes.push(run.here());
    return first;
  }
  if (library === 'panache' && PANACHE_SAVES.includes(name)) {
    for (const value of values) run.save(value, 'persist', sessions.take());
    return first;
  }
  const written = write(repository, declared, invocation, context);
  if (written) return written;
  if (name === 'flush') sessions.take().flushes.push(run.here());
  const session = sessions.take();
  if (/^(?:flush|count|exists)/.test(name)) {
    if (query) run.load(query, values, session);
    return PLAIN;
  }
  const isOptional = declared?.member.type
    ? getSimpleName(declared.member.type.name) === 'Optional'
    : name.endsWith('Optional') || (library === 'spring' && /^(?:findById|findOne)$/.test(name));
  const wrap = (value: Value): Value => (isOptional ? { kind: 'optional', value } : value);
  if (query)
    return query.returns === 'values' && declared && !findEntityInTuple(query)
      ? undefined
      : wrap(loadInto(session, query, values, context));
  if (entity && library === 'spring' && !declared && GIVES_REFERENCE.test(name))
    return context.references.create(entity, session);
  if (!session.closed) session.isOpaque = true;
  return entity && LOADS_BY_ID.test(name) ? wrap(createInstance(entity, 'loaded', { session })) : undefined;
}

function write(
  { library, entity }: Repository,
  declared: Method | undefined,
  { name, values }: Invocation,
  context: CallContext,
): Value | undefined {
  const { run, sessions, mappings } = context;
  const annotation = declared?.member.annotations.find((each) => /^(?:Native)?Query$/.test(getSimpleName(each.name)));
  if (declared && annotation) {
    if (!hasAnnotation(declared.member, /^Modifying$/)) return undefined;
    const source = findElement(annotation, 'value')?.value;
    const isSql = annotation.name.endsWith('NativeQuery') || findElement(annotation, 'nativeQuery');
    const text = source && !isSql ? evaluateConstant(source, declared.owner, mappings.sources) : undefined;
    return recordStatement(typeof text === 'string' ? text : undefined, sessions.take(), context);
  }
  const isPanacheBulk =
    library === 'panache' && (name === 'deleteAll' || (name === 'delete' && values[0]?.kind === 'plain'));
  const isBySpecification = library === 'spring' && name === 'delete' && values[0]?.kind === 'callback';
  if (BULK_DELETES.includes(name) || isPanacheBulk || isBySpecification)
    return recordWrite('bulk-delete', entity, [], sessions.take(), run);
  if (REMOVES.includes(name)) return recordWrite('remove', entity, values.map(findIdentified), sessions.take(), run);
  // What a derived delete takes is a condition.
  return /^(?:delete|remove)\w*By/.test(name) ? recordWrite('remove', entity, [], sessions.take(), run) : undefined;
}

/** Spring Data persists an object without an id, and merges any other. */
function isNewToSpring(value: Value): boolean {
  if (value.kind === 'items') return value.items.every(isNewToSpring);
  if (value.kind !== 'instance' || value.origin !== 'new' || value.hasId || value.hasEscaped) return false;
  return hasGeneratedId(value.entity as HibernateEntity);
}

/** The entity whose id a value is, or else the value. */
function findIdentified(value: Value): Value {
  return value.kind === 'plain' && value.column?.property === 'id' ? value.column.holder : value;
}
