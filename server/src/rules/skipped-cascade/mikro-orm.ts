import { findOtherEnd, getLabel } from '../../model/association';
import type { Trace } from '../../flow/events';
import { getRules, listTraces } from '../../orms/mikro-orm/api';
import type { MikroEntity } from '../../orms/mikro-orm/api';
import type { Check, Report } from '../rule';
import { cascadesAll, printOption } from '../support/mikro-orm';
import type { MikroContext } from '../support/mikro-orm';
import { createFixes } from '../support/reports';
import { createFetchFix, isOneOffCode, referToSlot } from '../support/typescript-code';
import { mayCascadeInMigration } from '../support/typescript-search';
import { listDeletions, mergeByCall } from './typescript';

export const mikroOrm: Check<MikroEntity> = {
  *checkCode(file, context) {
    for (const trace of isOneOffCode(file) ? [] : listTraces(file, context).traces) {
      yield* mergeByCall([...reportDeletions(trace, context)]);
    }
  },
};

function* reportDeletions(trace: Trace<MikroEntity>, context: MikroContext): Iterable<Report> {
  for (const deletion of listDeletions(trace, /^(nativeDelete|remove)$/, context)) {
    const { holder, end, write, state } = deletion;
    const cascades = end.kind === 'one-to-many' && (end.cascadesRemove === true || end.removesOrphans === true);
    const owner = cascades && state === 'unloaded' ? findOtherEnd(end, context) : undefined;
    if (!owner?.createsConstraint || owner.onDelete !== undefined || holder.entity.project.isMongo) continue;
    const rule = getRules(owner, context).onDelete;
    if (rule === 'cascade' || mayCascadeInMigration(owner, context)) continue;
    const label = getLabel(end, context);
    const cause =
      write.operation === 'remove'
        ? `The cascade on ${label} reaches only loaded rows`
        : `A native delete skips the cascade on ${label}`;
    const effect =
      rule === 'set null' ? `leaves its ${end.target.name} rows behind` : `violates the foreign key when there are any`;
    yield {
      ...referToSlot(deletion, context),
      location: write.site.location,
      message: `${cause}, so this ${effect}. Add ${printOption(owner, 'deleteRule', "'cascade'")} to ${getLabel(owner, context)}.`,
      // Nothing fails, and a written Cascade.ALL is mostly meant for saves.
      isAdvice:
        rule === 'set null' && write.operation === 'remove' && end.removesOrphans !== true && cascadesAll(end, context),
      fixes: () => [
        ...createFixes(context, [{ kind: 'set-delete-rule', end: owner, rule: 'cascade' }]),
        createFetchFix(deletion),
      ],
    };
  }
}
