import { findOtherEnd, getLabel } from '../../model/association';
import type { WrittenOption } from '../../model/entity';
import { MARKER_NAMES } from '../../orms/hibernate/api';
import type { HibernateEnd } from '../../orms/hibernate/api';
import type { DiagnosticMessage } from '../rule';
import { getLinkLabel } from '../support/hibernate';
import type { HibernateContext } from '../support/hibernate';
import { advise, warning } from '../support/reports';

export function listIgnoredOptions(end: HibernateEnd, context: HibernateContext): WrittenOption[] {
  const names = [
    isDeleteRuleIgnored(end, context) && 'OnDelete',
    end.collection && end.misplacedColumn?.name && 'Column',
    end.kind === 'many-to-one' && end.primaryKeyJoin && 'PrimaryKeyJoinColumn',
  ];
  return names.flatMap((name) => (name ? (end.features.get(name) ?? []) : []));
}

/** On an inverse side, Hibernate applies @OnDelete only when it is CASCADE on a collection. */
function isDeleteRuleIgnored(end: HibernateEnd, context: HibernateContext): boolean {
  if (end.storage !== 'inverse' || end.kind === 'many-to-many') return false;
  const isIgnored = end.onDelete === 'set null' || (end.onDelete === 'cascade' && end.kind === 'one-to-one');
  return isIgnored && findOtherEnd(end, context)?.onDelete !== end.onDelete;
}

export function describeOption(
  end: HibernateEnd,
  { name }: WrittenOption,
  other: HibernateEnd | undefined,
  context: HibernateContext,
): DiagnosticMessage {
  const link = getLinkLabel(end, context);
  if (name === '@OnDelete') {
    const owner = other ? getLabel(other, context) : 'the owning side';
    return warning(
      `Hibernate ignores this @OnDelete beside mappedBy, so ${link} gets no delete rule. Move it to ${owner}.`,
    );
  }
  const ignored = `Hibernate ignores ${name} on a @${MARKER_NAMES[end.kind]}: the link is ${link}.`;
  const isNamedElsewhere =
    end.storage === 'inverse' || end.joinTable || end.key.columns.length > 0 || end.isId || end.mapsId !== undefined;
  const replacement = end.kind === 'many-to-many' ? '@JoinTable' : '@JoinColumn';
  const isHarmless =
    isNamedElsewhere || simplify(link.split('.').at(-1)) === simplify(end.primaryKeyJoin?.columns[0]?.name);
  return isHarmless ? advise(`${ignored} Remove it.`) : warning(`${ignored} Use ${replacement} to name it.`);
}

/** A column's name, as it is before and after a naming strategy. */
function simplify(name: unknown): string | undefined {
  return typeof name === 'string' ? name.replaceAll('_', '').toLowerCase() : undefined;
}
