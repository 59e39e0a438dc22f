import { resolveStorage } from '../../orms/typeorm/api';
import type { TypeOrmEnd } from '../../orms/typeorm/api';
import type { DiagnosticMessage } from '../rule';
import { createMessage } from '../support/reports';
import { isKeptInPrimaryKey, RelationNames } from '../support/typeorm';
import type { TypeOrmContext } from '../support/typeorm';

export function lacksOwner(end: TypeOrmEnd, context: TypeOrmContext): boolean {
  return end.owning === false && resolveStorage(end, context).kind === 'none';
}

export function describePair(
  end: TypeOrmEnd,
  other: TypeOrmEnd,
  context: TypeOrmContext,
): DiagnosticMessage | undefined {
  const words = new RelationNames(end, context);
  const { label, join } = words;
  const named = words.of(other);
  if (end.owning !== true || other.owning !== true) return undefined;
  // Two owners of one join table see each other's links.
  if (end.kind === 'many-to-many' && words.storage === named.storage) return undefined;
  // Rows that have the same primary key find each other from both sides.
  if (isKeptInPrimaryKey(end, context) && isKeptInPrimaryKey(other, context)) return undefined;
  return createMessage(
    isNamedAfterTarget(words) && isNamedAfterTarget(named) ? 'warning' : 'hint',
    `${label} and ${named.label} are separate relations, stored in ${words.storage} and ${named.storage}, so neither sees the other's links.`,
    `If they are one relation, let them name each other, and keep ${join} on one side.`,
  );
}

function isNamedAfterTarget({ end, target }: RelationNames): boolean {
  const stem = (name: string): string => name.toLowerCase().replace(/(entity)?(ies|es|s|e|y)?$/, '');
  return stem(target).endsWith(stem(end.name));
}
