import { findOtherEnd, getLabel, isCollection } from '../../model/association';
import { replace } from '../../model/edit';
import type { Fix } from '../../model/edit';
import { containsOffset } from '../../model/location';
import { listDescendants } from '../../languages/bodies/body';
import type { Assignment } from '../../languages/bodies/body';
import { getLineEnd, getLineStart } from '../../languages/editing/lines';
import { canFollow } from '../../flow/branches';
import type { ReplaceEvent, Site, Trace, UseEvent } from '../../flow/events';
import { isSameSlot } from '../../flow/values';
import type { Instance, Slot } from '../../flow/values';
import { listPrimaryColumns, listTraces } from '../../orms/typeorm/api';
import type { TypeOrmEnd, TypeOrmEntity } from '../../orms/typeorm/api';
import type { Check, Report } from '../rule';
import type { TypeOrmContext } from '../support/typeorm';
import {
  createFetchFix,
  extendFetchFix,
  groupUnloadedUses,
  isOneOffCode,
  readText,
  referToSlot,
} from '../support/typescript-code';

const REPLACING_NAME =
  /^(set|reset|replace|overwrite|override|change|switch|move|transfer|reassign|demote)(\p{Lu}|$)|Only|Sole/u;
const REPLACING_COMMENT = /\b(deliberately|intentional(ly)?|on purpose)\b|^\W*(replace|reset|overwrite|keep only)\b/i;

interface Overwrite extends Slot<TypeOrmEntity> {
  readonly site: Site;
  createFix(): Fix | undefined;
}

export const typeorm: Check<TypeOrmEntity> = {
  *checkCode(file, context) {
    for (const trace of isOneOffCode(file) ? [] : listTraces(file, context).traces) {
      for (const overwrite of listOverwrites(trace, context)) {
        const { holder, end, site } = overwrite;
        const effect = describeEffect(end, 'it had', context);
        if (!effect || !trace.saves.some((save) => save.instance === holder && canFollow(site, save.site))) continue;
        yield {
          ...referToSlot(overwrite, context),
          location: site.location,
          message: `${getLabel(end, context)} was not loaded, so saving this ${holder.entity.name} ${effect}. Load it, and add to it.`,
          fixes: () => [overwrite.createFix()],
        };
      }
      yield* reportFilteredSaves(trace, context);
    }
  },
};

/** The save need not change the collection: what it lacks is unlinked anyway. */
function* reportFilteredSaves(trace: Trace<TypeOrmEntity>, context: TypeOrmContext): Iterable<Report> {
  for (const { instance: holder, site } of trace.saves) {
    const { source, entity, hasEscaped } = holder;
    if (!source?.loaded?.length || hasEscaped) continue;
    for (const end of entity.ends.filter(isCollection)) {
      const slot = { holder, end };
      const isReplaced =
        trace.replacements.some((each) => isSameSlot(each, slot)) &&
        !trace.uses.some((use) => isSameSlot(use, slot) && isDefaulted(use));
      if (isReplaced || !source.query.filtersCollection?.([...source.path, end.property])) continue;
      const effect = describeEffect(end, 'the condition left out', context);
      if (!effect) continue;
      yield {
        ...referToSlot(slot, context),
        location: site.location,
        message: `${getLabel(end, context)} was loaded with a condition on its rows, so saving this ${entity.name} ${effect}. Load all of it, or save without it.`,
      };
    }
  }
}

/** Whether the relation is read for its own new value, as in `post.tags = post.tags ?? []`. */
export function isDefaulted(use: UseEvent): boolean {
  return findAssignment(use) !== undefined;
}

function findAssignment({ end, site }: UseEvent): Assignment | undefined {
  const around = site.statement ?? site.function.readBody();
  return listDescendants(around).find(
    (code): code is Assignment =>
      code.kind === 'assignment' &&
      code.target.kind === 'field' &&
      code.target.name === end.property &&
      containsOffset(code, site.location.start),
  );
}

/** Assigning a whole list, or an empty one, is how links are set. These are the forms that mean to keep what is there. */
function listOverwrites(trace: Trace<TypeOrmEntity>, context: TypeOrmContext): Overwrite[] {
  const extended = groupUnloadedUses(trace).flatMap((uses) => {
    const [first] = uses;
    const isGuarded = uses.find(({ how }) => how !== 'access')?.how === 'test';
    if (!first || !isGuarded || !isCollection(first.end)) return [];
    const site =
      uses.find((use) => isDefaulted(use) && isSetWhenMissing(use, trace))?.site ??
      trace.replacements.find((each) => isSameSlot(each, first) && (isEmptyArray(each) || isInAdder(each, first)))
        ?.site;
    return site ? { ...first, site, createFix: () => createFetchFix(first) } : [];
  });
  const isRelinked = ({ holder }: Slot<TypeOrmEntity>): boolean =>
    holder.hasId &&
    (trace.saves.some(({ instance, operation }) => instance === holder && operation === 'relink') ||
      standsForStoredRow(holder, context));
  const replaced = trace.replacements.filter(
    (each) =>
      (each.state === 'unloaded' ? !each.holder.hasEscaped : isRelinked(each)) &&
      holdsSingleItem(each) &&
      !isMeantToReplace(each, context) &&
      !extended.some((other) => isSameSlot(other, each)),
  );
  return [...extended, ...replaced.map((each) => ({ ...each, createFix: () => pushInstead(each, context) }))];
}

/** False for `if (post.tags) post.tags = …`, `post.tags = post.tags?.filter(…)` and `dto.tags = post.tags ?? []`. */
function isSetWhenMissing(use: UseEvent, { replacements }: Trace): boolean {
  const [first, second] = replacements.filter((each) => isSameSlot(each, use));
  if (second) return true;
  const assignment = findAssignment(use);
  // `??=` is no replacement, because it may not happen.
  if (!first) return assignment?.operator !== '=';
  return use.how === 'test' && !(assignment?.value.kind === 'call' && assignment.value.isOptional);
}

/** The function's name, or a comment at the assignment, says that the other links are to go. */
function isMeantToReplace({ site }: ReplaceEvent, { sources }: TypeOrmContext): boolean {
  const text = sources.text(site.location.file) ?? '';
  const lineAbove = getLineStart(text, Math.max(0, getLineStart(text, site.location.start) - 1));
  const comments = text.slice(lineAbove, getLineEnd(text, site.location.end)).match(/(?:\/\/|\/\*).*/g) ?? [];
  return REPLACING_NAME.test(site.function.name) || comments.some((comment) => REPLACING_COMMENT.test(comment));
}

/** The database counts up the ids, so a new object that is given one is meant for an existing row. */
function standsForStoredRow({ origin, entity, hasEscaped }: Instance<TypeOrmEntity>, context: TypeOrmContext): boolean {
  return (
    origin === 'new' &&
    !hasEscaped &&
    listPrimaryColumns(entity, context).every(({ generation }) => generation === 'increment')
  );
}

function isEmptyArray({ site: { expression } }: ReplaceEvent): boolean {
  return expression?.kind === 'assignment' && expression.value.kind === 'array' && expression.value.items.length === 0;
}

/** What an entity's own method does is placed at its call, so only the name shows that it means to add. */
function isInAdder({ site: { expression } }: ReplaceEvent, use: UseEvent): boolean {
  return expression === use.site.expression && expression?.kind === 'call' && /^(add|append)/.test(expression.name);
}

function holdsSingleItem({ value, site }: ReplaceEvent): boolean {
  const { expression } = site;
  const written = expression?.kind === 'assignment' ? expression.value : undefined;
  if (written?.kind === 'array')
    return written.items.length > 0 && written.items.every(({ kind }) => kind !== 'spread');
  return (
    value.kind === 'items' &&
    value.items.length === 1 &&
    value.rows.length === 0 &&
    !value.hasEscaped &&
    isWrittenOut(site)
  );
}

/** A list that `map` made has one element for all, and may be as long as any. */
function isWrittenOut({ expression }: Site): boolean {
  const given =
    expression?.kind === 'assignment' ? [expression.value] : expression?.kind === 'call' ? expression.arguments : [];
  return given.some((each) =>
    (each.kind === 'object'
      ? each.properties.map(({ value }) => value)
      : each.kind === 'call'
        ? each.arguments
        : []
    ).some((part) => part.kind === 'array' && part.items.length === 1 && part.items[0]?.kind !== 'spread'),
  );
}

function pushInstead(replacement: ReplaceEvent, context: TypeOrmContext): Fix | undefined {
  const { site } = replacement;
  const { expression, statement } = site;
  if (expression?.kind !== 'assignment' || expression.value.kind !== 'array' || statement?.kind !== 'expression')
    return undefined;
  const items = readText(site, expression.value, context).slice(1, -1);
  const code = `${readText(site, expression.target, context)}.push(${items})`;
  return extendFetchFix(replacement, 'push to it', replace(site.location.file, expression, code));
}

function describeEffect(end: TypeOrmEnd, which: string, context: TypeOrmContext): string | undefined {
  if (end.isPersisted !== true) return undefined;
  if (end.kind === 'many-to-many') return `deletes the links that ${which}`;
  const action = findOtherEnd(end, context)?.orphanedRowAction;
  const rows = `the ${end.target.name} rows that ${which}`;
  if (action === 'delete' || action === 'soft-delete') return `${action}s ${rows}`;
  return action === 'nullify' ? `takes away ${rows}` : undefined;
}
