import { entityOf } from '../../../model/association';
import type { OperationPlan } from '../../../model/operation';
import type { HibernateEnd, HibernateMappings } from '../mapping';
import { isHibernate } from '../project';
import { hasRows } from '../schema/hierarchy';
import { caveatsOf } from './caveats';
import { EntityType } from './entity-type';
import { loadAssociation, loadEntity, loadList } from './read-plans';
import type { Subject } from './scene';
import { deleteParent, link, saveNew, unlink } from './write-plans';

/**
 * Runs each operation on a small sample in a model of Hibernate's session. There are no plans when the
 * link is unknown, or under another provider, because the JPA specification prescribes no statements.
 */
export function plansOf(end: HibernateEnd, mappings: HibernateMappings): OperationPlan[] {
  const entity = entityOf(end, mappings);
  if (!hasRows(entity) || !isHibernate(entity.project)) return [];
  const type = EntityType.of(entity, mappings);
  const role = type.roleNamed(end.property);
  if (!role?.target || type.id.length === 0) return [];

  const subject: Subject = { type, role, target: role.target, queries: new Map() };
  const sides = role.other ? [role, role.other] : [role];
  const linkable = sides.some(({ isIdentifying }) => isIdentifying) ? [] : sides;
  const writes = (): OperationPlan[] => [
    saveNew(subject),
    ...linkable
      .toSorted((first, second) => Number(first.isInverse) - Number(second.isInverse))
      .map((side) => link(subject, side)),
    ...(role.isIdentifying ? [] : [unlink(subject)]),
    deleteParent(subject, true),
    deleteParent(subject, false),
  ];
  const plans = [
    loadEntity(subject),
    loadList(subject),
    loadAssociation(subject),
    ...(entity.role === 'view' ? [] : writes()),
  ];
  const caveatsOn = caveatsOf(subject);
  return plans.map((plan) => ({ ...plan, caveats: [...(plan.caveats ?? []), ...caveatsOn(plan.operation)] }));
}
