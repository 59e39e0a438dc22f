import { isCollection } from '../../model/association';
import type { Operation, OperationPlan } from '../../model/operation';
import { sqlOptionsOf } from '../assumptions';
import type { AssociationSubject } from '../subject';
import { plansFor } from './derived';
import { planAsSql } from './plan-text';
import { shortStatementsOf } from './short-statements';

const FOR_COLLECTIONS: readonly Operation[] = ['save-new', 'unlink', 'load-association'];
const FOR_REFERENCES: readonly Operation[] = ['load-entity', 'load-association', 'link-from-owner'];

/** The three operations that say most about the association, short enough to read at a glance. */
export function compactSqlOf(subject: AssociationSubject): { sql: string; caveats: string[] } {
  const { end, context } = subject;
  const plans = plansFor(subject, isCollection(end) ? FOR_COLLECTIONS : FOR_REFERENCES).map(withoutAside);
  const stored = context.orm.linkOf(end, context);
  const keyColumns = stored.kind === 'foreign-key' ? stored.columns : [];
  const options = { ...sqlOptionsOf(subject), shortened: true, keyColumns };
  const lines = plans
    .filter(saysSomethingNew)
    .flatMap((plan) => planAsSql(plan, subject, shortStatementsOf(plan, options)));
  return { sql: lines.join('\n'), caveats: [...new Set(plans.flatMap(({ caveats = [] }) => caveats))] };
}

/** What a read does besides its statements is the same for every association, and not worth a line here. */
function withoutAside(plan: OperationPlan): OperationPlan {
  return plan.operation === 'load-association' && plan.steps.length > 0 ? { ...plan, outcome: undefined } : plan;
}

/** A mapping that keeps the ORM from starting fails every operation alike. */
function saysSomethingNew(plan: OperationPlan, position: number, plans: readonly OperationPlan[]): boolean {
  return !plan.failure || plans.findIndex(({ failure }) => failure === plan.failure) === position;
}
