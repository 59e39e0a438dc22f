import { findOtherEnd, getLabel } from '../../model/association';
import type { Fix } from '../../model/edit';
import type { AssociationEnd } from '../../model/entity';
import type { MappingChange } from '../../model/mapping-change';
import { joinWords, shortenList } from '../../model/wording';
import { findOneSidedWrites } from '../../orms/hibernate/api';
import type { HibernateEnd, HibernateEntity } from '../../orms/hibernate/api';
import type { RuleContext } from '../rule';
import { findOwnerOnlyWrites } from './typescript-writes';

/** A fix that makes a written side the inverse one comes last, and its title names the methods whose writes would stop. */
export function rankOwnerChoices(
  choices: readonly { readonly change: MappingChange; readonly fix: Fix }[],
  context: RuleContext,
): Fix[] {
  const ranked = choices.map(({ change, fix }) => {
    const sides = findSides(change, context);
    const isHibernate = context.orm.id === 'hibernate';
    const sites = !sides
      ? []
      : isHibernate
        ? findOneSidedWrites(
            sides[0] as HibernateEnd,
            sides[1] as HibernateEnd,
            context as RuleContext<HibernateEntity>,
          )
        : findOwnerOnlyWrites(...sides, context);
    // The fix mends the entity's helpers, so calls of those go on writing.
    const lost = sites.filter(
      ({ expression }) =>
        expression?.kind !== 'call' || !new RegExp(`owning side in .*\\b${expression.name}\\b`).test(fix.title),
    );
    if (!sides || lost.length === 0) return { fix, cost: sites.length > 0 ? 0.5 : 0 };
    const names = shortenList(lost.map(({ function: { owner, name } }) => (owner ? `${owner.name}.${name}` : name)));
    const warning = `${joinWords(names)} ${isHibernate ? 'will no longer' : 'may then fail to'} write through ${getLabel(sides[0], context)}`;
    return { fix: { ...fix, title: `${fix.title} (${warning})` }, cost: lost.length };
  });
  return ranked.sort((first, second) => first.cost - second.cost).map(({ fix }) => fix);
}

/** The side that is the inverse one after the change, and its owner. */
function findSides(change: MappingChange, context: RuleContext): readonly [AssociationEnd, AssociationEnd] | undefined {
  if (change.kind === 'make-inverse') return [change.end, change.owner];
  const other = change.kind === 'make-owner' ? findOtherEnd(change.end, context) : undefined;
  return other && [other, change.end];
}
