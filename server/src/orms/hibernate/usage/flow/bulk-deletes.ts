// The deletes that code builds with the Criteria API or with Querydsl.
import type { Invocation } from '../../../../flow/orm-model';
import { UNSEEN } from '../../../../flow/values';
import type { Handle, Value } from '../../../../flow/values';
import type { HibernateEntity } from '../../mapping/types';
import { findEntityOfQueryType } from '../queries/code/querydsl';
import type { CallContext } from './context';
import { recordWrite } from './writes';

export interface BuiltDelete extends Handle {
  readonly role: 'built-delete';
  readonly entity: HibernateEntity;
}

/** For a call on a builder or a factory of a library. Undefined for any other call. */
export function startDelete(
  { name, call, values }: Invocation,
  { run, mappings }: CallContext,
): BuiltDelete | undefined {
  const [first] = call.arguments;
  let entity: HibernateEntity | undefined;
  if (name === 'createCriteriaDelete' && first?.kind === 'class-literal') {
    const row = run.createValue(first.type, run.scope);
    if (row.kind === 'instance') entity = row.entity as HibernateEntity;
  } else if (name === 'delete' && values.length === 1 && values[0]?.kind !== 'instance') {
    entity = findEntityOfQueryType(first, run.scope.file, mappings);
  }
  return entity && { kind: 'handle', role: 'built-delete', entity };
}

export function asBuiltDelete(value: Value | undefined): BuiltDelete | undefined {
  return value?.kind === 'handle' && value.role === 'built-delete' ? (value as BuiltDelete) : undefined;
}

export function callBuiltDelete(built: BuiltDelete, { name }: Invocation, { run, sessions }: CallContext): Value {
  if (name === 'execute') return recordWrite('bulk-delete', built.entity, [], sessions.take(), run);
  return name === 'where' ? built : UNSEEN;
}
