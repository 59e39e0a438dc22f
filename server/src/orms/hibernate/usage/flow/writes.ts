import type { WriteEvent } from '../../../../flow/events';
import type { Execution } from '../../../../flow/orm-model';
import { PLAIN } from '../../../../flow/values';
import type { Value } from '../../../../flow/values';
import type { HibernateEntity } from '../../mapping/types';
import type { SaveOperation } from '../known-calls';
import type { CallContext } from './context';
import { asSession } from './sessions';
import type { Session } from './sessions';

/** `statement` is a write in SQL or JPQL of which no more is known, and `unknown` a call that may write. */
export type WriteOperation = 'remove' | 'bulk-delete' | 'statement' | 'unknown';

const DELETE = /^\s*delete\s+(?:from\s+)?(?:\w+\.)*(\w+)/i;

/** The analysis takes the copy that a merge returns for the object itself, whose old session then says nothing. */
export function recordSave(value: Value, operation: SaveOperation, session: Session | undefined, run: Execution): void {
  for (const each of value.kind === 'items' ? value.items : [value]) {
    const former = each.kind === 'instance' ? asSession(each.session) : undefined;
    if (former) former.isOpaque = true;
  }
  run.save(value, operation, session);
}

export function recordWrite(
  operation: WriteOperation,
  entity: HibernateEntity | undefined,
  values: readonly Value[],
  session: Session,
  run: Execution,
): Value {
  const objects = values.flatMap((value) => (value.kind === 'items' ? run.listContents(value) : value));
  const [first] = objects.filter((value) => value.kind === 'instance');
  run.trace.writes.push({ operation, entity: first?.entity ?? entity, values: objects, session, site: run.here() });
  return PLAIN;
}

/** `jpql` is absent when the statement is SQL, or cannot be read. */
export function recordStatement(jpql: string | undefined, session: Session, { run, mappings }: CallContext): Value {
  const name = DELETE.exec(jpql?.replace(/\\[nrt]/g, ' ') ?? '')?.[1];
  const entity = name === undefined ? undefined : mappings.entityNamed(name, run.scope.file);
  return recordWrite(entity ? 'bulk-delete' : 'statement', entity, [], session, run);
}

/** Whether it may have changed any table. */
export function isUnreadWrite({ operation }: WriteEvent): boolean {
  return operation === 'statement' || operation === 'unknown';
}

export function hasGeneratedId({ identifier }: HibernateEntity): boolean {
  return identifier.kind === 'simple' && identifier.generator.strategy !== 'assigned';
}
