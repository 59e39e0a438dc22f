import { findOtherEnd } from '../model/association';
import { formatColumns } from '../model/table';
import { listColumnsSharedWithChild, editMember, findEntityTarget, isAtLeast, isReadOnly } from '../orms/hibernate/api';
import type { HibernateEnd } from '../orms/hibernate/api';
import { defineRule } from './rule';
import type { Report } from './rule';
import { createMappingCheck, getLinkLabel, getName, relateMappedEnd } from './support/hibernate';
import type { Scope } from './support/hibernate';

export const uniqueKeyBehindCollection = defineRule({
  id: 'unique-key-behind-collection',
  severity: 'warning',
  summary: 'A collection rests on a unique key, so it can hold one element at most.',
  hibernate: createMappingCheck({
    onEnd(end, scope) {
      if (end.kind !== 'one-to-many') return undefined;
      return checkUniqueJoinColumn(end, scope) ?? checkChildKey(end, scope);
    },
  }),
});

function checkUniqueJoinColumn(end: HibernateEnd, scope: Scope): Report | undefined {
  const owner =
    end.storage === 'inverse' ? findOtherEnd(end, scope.context) : end.storage === 'target-key' ? end : undefined;
  const [column, ...others] = owner?.key.columns ?? [];
  if (!owner || column?.unique !== true || others.length > 0) return undefined;
  return {
    severity: scope.project.generatesSchema ? 'warning' : 'info',
    // Migrations need not have the constraint.
    isAdvice: !scope.project.generatesSchema,
    message: `${getLinkLabel(owner, scope.context)} is unique, so saving a second ${end.target.name} in ${getName(end, scope)} fails. Remove unique = true.`,
    location: end.marker,
    related: owner === end ? [] : relateMappedEnd(owner, scope),
    fixes: () => [
      editMember('Remove unique = true', owner, scope, (member) =>
        member.set('JoinColumn', column.location, { unique: undefined }),
      ),
    ],
  };
}

function checkChildKey(end: HibernateEnd, scope: Scope): Report | undefined {
  const { context, project } = scope;
  const [shared, ...others] = listColumnsSharedWithChild(end, context);
  if (!shared || others.length > 0 || isReadOnly(end)) return undefined;
  const { own, ofChild } = shared;
  const column = formatColumns(own.table, [own.name]);
  const name = getName(end, scope);
  if (ofChild.isInId && findEntityTarget(end, context)?.identifier.kind === 'simple') {
    return {
      message: `${column} is the id of each ${end.target.name}, and ${name} overwrites it with its own. The name in @JoinColumn is that of a new column in the elements' table.`,
      location: end.written.joinColumn?.location ?? end.marker,
    };
  }
  if (ofChild.attribute.kind !== 'one-to-one' || !isAtLeast(project, 6, 2)) return undefined;
  return {
    isAdvice: !project.generatesSchema,
    message: `${end.target.name}.${ofChild.attribute.property} is a @OneToOne, which makes ${column} unique, so saving a second ${end.target.name} in ${name} fails. Make it a @ManyToOne.`,
    location: end.marker,
  };
}
