import { getLabel } from '../../model/association';
import type { WrittenOption } from '../../model/entity';
import { getRules, RENAMED_OPTIONS } from '../../orms/mikro-orm/api';
import type { MikroEnd } from '../../orms/mikro-orm/api';
import type { DiagnosticMessage } from '../rule';
import type { MikroContext } from '../support/mikro-orm';

const OWNER_OPTIONS = [
  'deleteRule',
  'updateRule',
  'fixedOrder',
  'fixedOrderColumn',
  'inverseJoinColumn',
  'inverseJoinColumns',
];

export function listIgnoredOptions(end: MikroEnd, context: MikroContext): WrittenOption[] {
  const isOld = context.entity(end.entity)?.project.isBeforeVersion6 === true;
  const names = [...(end.owning === false ? OWNER_OPTIONS : []), ...(isOld ? [] : Object.keys(RENAMED_OPTIONS))];
  return names.flatMap((name) => end.options.get(name) ?? []);
}

/** An option that only repeats what is in force does no harm. */
export function describeOption(
  end: MikroEnd,
  { name }: WrittenOption,
  other: MikroEnd | undefined,
  context: MikroContext,
): DiagnosticMessage | undefined {
  const label = getLabel(end, context);
  if (Object.hasOwn(RENAMED_OPTIONS, name)) {
    return {
      severity: 'warning',
      message: `MikroORM ignores ${name} on ${label} since version 6. Write ${RENAMED_OPTIONS[name]}.`,
    };
  }
  const link = context.orm.deriveLink(end, context);
  const isRepeated =
    (name === 'deleteRule' &&
      other &&
      end.onDelete ===
        (other.kind === 'many-to-many' ? (other.onDelete ?? 'cascade') : getRules(other, context).onDelete)) ||
    (name.startsWith('inverse') &&
      link.kind === 'join-table' &&
      `${link.targetColumns}` === `${end.inverseJoinColumns}`) ||
    (name !== 'deleteRule' && other?.options.has(name) && !name.startsWith('inverse'));
  const owner = other ? getLabel(other, context) : 'the owning side';
  return {
    severity: isRepeated ? 'hint' : 'warning',
    // An owner with a rule of its own shows that this one is meant for the other direction.
    isAdvice: isRepeated || (name === 'deleteRule' && other?.options.has(name) === true),
    message: `MikroORM ignores ${name} on ${label}, because only ${owner} defines the link. ${isRepeated ? 'Remove it.' : 'Move it there.'}`,
  };
}
