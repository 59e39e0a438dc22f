import { findOtherEnd, findTarget, getEntity, getLabel } from '../model/association';
import type { EndOf, Entity } from '../model/entity';
import { hasCustomDelete, needsHibernateToDelete } from '../orms/hibernate/api';
import type { HibernateEnd } from '../orms/hibernate/api';
import { getRules } from '../orms/mikro-orm/api';
import type { MikroEnd } from '../orms/mikro-orm/api';
import type { TypeOrmEnd } from '../orms/typeorm/api';
import { defineRule } from './rule';
import type { Check, DiagnosticMessage } from './rule';
import { getLinkLabel, skipUncertain } from './support/hibernate';
import type { HibernateContext } from './support/hibernate';
import { printOption, skipViews } from './support/mikro-orm';
import type { MikroContext } from './support/mikro-orm';
import { createFixes, info, relateOtherSides } from './support/reports';
import type { Describe } from './support/reports';
import { RelationNames } from './support/typeorm';
import type { TypeOrmContext } from './support/typeorm';

export const cascadeWithoutDeleteRule = defineRule({
  id: 'cascade-without-delete-rule',
  severity: 'info',
  summary: 'Children are removed by the ORM alone, and the database has no rule for them.',
  isAdvice: true,
  typeorm: createCheck(describeInTypeOrm),
  mikroOrm: skipViews(createCheck(describeInMikroOrm)),
  hibernate: skipUncertain(createCheck(describeInHibernate)),
});

function createCheck<E extends Entity>(describe: Describe<E, [owner: EndOf<E>]>): Check<E> {
  return {
    *checkEnd(end, context) {
      const owner = end.kind === 'one-to-many' && end.cascadesRemove === true ? findOtherEnd(end, context) : undefined;
      const message = owner && owner.onDelete === undefined && describe(end, owner, context);
      if (!message) return;
      yield {
        ...message,
        location: end.written.cascade?.location ?? end.marker,
        related: relateOtherSides([owner], context),
        fixes: () => createFixes(context, [{ kind: 'set-delete-rule', end: owner, rule: 'cascade' }]),
      };
    },
  };
}

function describeInTypeOrm(end: TypeOrmEnd, owner: TypeOrmEnd, context: TypeOrmContext): DiagnosticMessage | undefined {
  const words = new RelationNames(end, context);
  const { label, entity } = words;
  if (owner.hasConstraint !== true) return undefined;
  const { release, version } = getEntity(end, context).project;
  const problem = release.cascadesRemove
    ? `The cascade on ${label} reaches only loaded rows, so deleting one ${entity} without them`
    : `${version.label} does not cascade remove along ${label}, so deleting one ${entity} that has any`;
  return info(
    `${problem} violates the foreign key ${words.key}.`,
    `Add onDelete: 'CASCADE' to ${words.of(owner).label}.`,
  );
}

function describeInMikroOrm(end: MikroEnd, owner: MikroEnd, context: MikroContext): DiagnosticMessage | undefined {
  const { name, project } = getEntity(end, context);
  const rule = getRules(owner, context).onDelete;
  if (rule === 'cascade' || project.isMongo || end.isEager || !owner.createsConstraint) return undefined;
  const result = rule === 'set null' ? `leaves its ${end.target.name} rows behind` : 'violates the foreign key';
  return {
    severity: 'info',
    message:
      `MikroORM only cascades to what is loaded, so removing one ${name} without populating ${end.property} ${result}. ` +
      `Add ${printOption(owner, 'deleteRule', "'cascade'")} to ${getLabel(owner, context)}.`,
  };
}

function describeInHibernate(
  end: HibernateEnd,
  owner: HibernateEnd,
  context: HibernateContext,
): DiagnosticMessage | undefined {
  const child = findTarget(end, context);
  if (!child || end.onDelete !== undefined || owner.storage !== 'own-key' || owner.key.foreignKey?.isDisabled)
    return undefined;
  if (owner.key.foreignKey?.onDelete) return undefined;
  // The parent's row stays, so a delete rule would never run.
  if (hasCustomDelete(getEntity(end, context), context)) return undefined;
  const { name, project } = getEntity(end, context);
  const cost = `Removing one ${name} loads ${end.property} and runs a DELETE for each ${child.name}.`;
  if (needsHibernateToDelete(child, context)) {
    return {
      severity: 'hint',
      message: `${cost} @OnDelete(action = CASCADE) would leave that to the database, which skips what Hibernate does for each ${child.name}.`,
    };
  }
  const migration = project.generatesSchema ? '' : ', and add that rule to the schema';
  return info(
    `${cost} Add @OnDelete(action = CASCADE) to let ${getLinkLabel(owner, context)} do it in one${migration}.`,
  );
}
