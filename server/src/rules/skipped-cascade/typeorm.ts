import { findOtherEnd, findTarget, getLabel } from '../../model/association';
import type { Fix } from '../../model/edit';
import { locate } from '../../model/location';
import { UNKNOWN } from '../../model/unknown';
import { joinWords } from '../../model/wording';
import {
  addCascade,
  holdsKey,
  isSoftDeletable,
  listPrimaryColumns,
  listTraces,
  loadForSoftRemove,
} from '../../orms/typeorm/api';
import type { TypeOrmEntity } from '../../orms/typeorm/api';
import type { Check, Report } from '../rule';
import { combineFixes, createFixes } from '../support/reports';
import { RelationNames } from '../support/typeorm';
import type { TypeOrmContext } from '../support/typeorm';
import {
  createFetchFix,
  findDiscardedCall,
  isOneOffCode,
  readId,
  readText,
  referToSlot,
} from '../support/typescript-code';
import { mayCascadeInMigration } from '../support/typescript-search';
import { listDeletions, mergeByCall } from './typescript';
import type { Deletion } from './typescript';

type Verdict = Pick<Report, 'message' | 'fixes' | 'isAdvice'> | undefined;

const RESTORES = /\.(restore|recover)\(/;

export const typeorm: Check<TypeOrmEntity> = {
  *checkCode(file, context) {
    for (const trace of isOneOffCode(file) ? [] : listTraces(file, context).traces) {
      const reports = listDeletions(trace, /^(delete|remove|softDelete|softRemove)$/, context).flatMap((deletion) => {
        const { operation, site } = deletion.write;
        const verdict = (operation.startsWith('soft') ? judgeSoftDeletion : judgeDeletion)(deletion, context);
        return verdict ? { ...verdict, ...referToSlot(deletion, context), location: site.location } : [];
      });
      yield* mergeByCall(reports);
    }
  },
};

function judgeDeletion(deletion: Deletion<TypeOrmEntity>, context: TypeOrmContext): Verdict {
  const { holder, end, write, state } = deletion;
  const owner = end.cascadesRemove === true && !end.kind.startsWith('many') ? findOtherEnd(end, context) : undefined;
  if (!owner || !holdsKey(owner) || owner.onDelete !== undefined || owner.hasConstraint !== true) return undefined;
  const { release, version } = holder.entity.project;
  if (write.operation === 'remove' && release.cascadesRemove && state !== 'unloaded') return undefined;
  if (!holder.entity.project.synchronizes && mayCascadeInMigration(owner, context)) return undefined;
  const { label, key } = new RelationNames(end, context);
  const cause =
    write.operation === 'delete'
      ? `delete skips the cascade on ${label}`
      : release.cascadesRemove
        ? `The cascade on ${label} reaches only loaded rows`
        : `${version.label} does not cascade remove along ${label}`;
  return {
    message: `${cause}, so this violates the foreign key ${key} when there are any. Add onDelete: 'CASCADE' to ${getLabel(owner, context)}.`,
    fixes: () => [
      ...createFixes(context, [{ kind: 'set-delete-rule', end: owner, rule: 'cascade' }]),
      release.cascadesRemove ? createFetchFix(deletion) : undefined,
    ],
  };
}

function judgeSoftDeletion(deletion: Deletion<TypeOrmEntity>, context: TypeOrmContext): Verdict {
  const { end, write, state } = deletion;
  const child = end.kind.startsWith('many') ? undefined : findTarget(end, context);
  if (!child || !isSoftDeletable(child, context) || end.cascades === UNKNOWN || state === 'unknown') return undefined;
  const cascades = end.cascades.includes('soft-remove');
  const owner = holdsKey(end) ? undefined : findOtherEnd(end, context);
  const isBulk = write.operation === 'softDelete';
  if (cascades ? state === 'loaded' : owner?.onDelete !== 'cascade') return undefined;
  const label = getLabel(end, context);
  const cause = !cascades
    ? `${write.operation} leaves the row in place, so the delete rule behind ${label} does not run`
    : isBulk
      ? `softDelete skips the cascade on ${label}`
      : `The cascade on ${label} reaches only loaded rows`;
  const steps = [
    !cascades && "cascade 'soft-remove'",
    state !== 'loaded' && `load ${end.property}`,
    isBulk && 'use softRemove',
  ];
  return {
    message: `${cause}, and its ${child.name} rows stay visible. To reach them, ${joinWords(steps.filter((step) => step !== false))}.`,
    // Code that brings the row back counts on finding its children as they were.
    isAdvice: !cascades && RESTORES.test(context.sources.text(write.site.location.file) ?? ''),
    fixes: () => [
      combineFixes(
        ...(cascades ? [] : [addCascade(end, 'soft-remove', context)]),
        ...(state === 'loaded' ? [] : [isBulk ? changeToSoftRemove(deletion, context) : createFetchFix(deletion)]),
      ),
    ],
  };
}

/** For `await repository.softDelete(id)` as a statement. */
function changeToSoftRemove(
  { holder, end, write: { site } }: Deletion<TypeOrmEntity>,
  context: TypeOrmContext,
): Fix | undefined {
  const call = findDiscardedCall(site);
  const [criteria, ...others] = call?.arguments ?? [];
  const [key, ...otherKeys] = listPrimaryColumns(holder.entity, context);
  const isAwaited = site.statement?.start !== call?.start;
  if (!call?.object || !isAwaited || !criteria || !key || others.length + otherKeys.length > 0) return undefined;
  const id = readId(site, criteria, key.property, context);
  if (!id || end.name !== end.property) return undefined;
  const repository = readText(site, call.object, context);
  const place = locate(site.location.file, call);
  return loadForSoftRemove(place, { repository, key: key.property, id, relation: end.property }, context);
}
