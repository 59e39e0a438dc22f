import { findOtherEnd, getEntity, getLabel, getNamedOtherSide, listFittingEnds } from '../model/association';
import type { MikroEnd } from '../orms/mikro-orm/api';
import { defineRule } from './rule';
import { relateOtherSides } from './support/reports';
import { adviseWhileUnused } from './support/typescript-search';

export const duplicateInverseSide = defineRule({
  id: 'duplicate-inverse-side',
  severity: 'warning',
  summary: 'Two MikroORM inverse sides are mapped by the same relation.',
  mikroOrm: adviseWhileUnused({
    *checkEnd(end, context) {
      if (!isPlainInverse(end)) return;
      const name = getNamedOtherSide(end)?.name;
      const { ends } = getEntity(end, context);
      const first = ends.find(
        (other) =>
          isPlainInverse(other) && getNamedOtherSide(other)?.name === name && other.target.name === end.target.name,
      );
      const owner = first !== end && findOtherEnd(end, context);
      if (!first || !owner) return;
      yield {
        location: getNamedOtherSide(end)?.location ?? end.marker,
        related: relateOtherSides([first, owner], context),
        message: `${getLabel(end, context)} always holds the same as ${getLabel(first, context)}, because both are mapped by ${getLabel(owner, context)}. Give each a relation of its own.`,
        fixes: () =>
          listFittingEnds(end, context)
            .filter((other) => other.owning === true && !findOtherEnd(other, context))
            .map((other) => context.orm.createFix({ kind: 'name-other-side', end, other }, context)),
      };
    },
  }),
});

/** A second view of a collection is useful when it is filtered or sorted. */
function isPlainInverse(end: MikroEnd): boolean {
  const isView = ['where', 'orderBy', 'filters'].some((option) => end.options.has(option));
  return end.owning === false && getNamedOtherSide(end) !== undefined && !isView && end.notes.length === 0;
}
