import { findOtherEnd, findTarget, getEntity, getLabel, isCollection } from '../model/association';
import type { EndOf, Entity } from '../model/entity';
import type { FilePath } from '../model/location';
import { UNKNOWN } from '../model/unknown';
import type { Trace } from '../flow/events';
import { getLoadState } from '../flow/loading';
import { isSameProperty } from '../flow/values';
import type { Instance } from '../flow/values';
import { hasClientCode, isNamedByClientCode } from '../orms/hibernate/api';
import type { HibernateEnd } from '../orms/hibernate/api';
import { listTraces as listMikroOrmTraces } from '../orms/mikro-orm/api';
import type { MikroEnd } from '../orms/mikro-orm/api';
import { CASCADES, listTraces } from '../orms/typeorm/api';
import type { TypeOrmEnd } from '../orms/typeorm/api';
import { defineRule } from './rule';
import type { Check, DiagnosticMessage, Report, RuleContext } from './rule';
import { getLinkLabel, skipUncertain } from './support/hibernate';
import type { HibernateContext } from './support/hibernate';
import { confirmAdvice, listApplicationTraces } from './support/hibernate-code';
import { listRemovedEnds } from './support/hibernate-deletes';
import { cascadesAll, printOption, skipViews } from './support/mikro-orm';
import type { MikroContext } from './support/mikro-orm';
import { advise, createFixes, relateOtherSides, warning } from './support/reports';
import type { Describe } from './support/reports';
import { RelationNames } from './support/typeorm';
import type { TypeOrmContext } from './support/typeorm';
import { referToSlot } from './support/typescript-code';
import { isUsedByCode, listClientTexts } from './support/typescript-search';

export const cascadeRemoveToShared = defineRule({
  id: 'cascade-remove-to-shared',
  severity: 'warning',
  summary: 'Removing an entity also removes rows that others share.',
  typeorm: { ...createCheck(describeInTypeOrm), checkCode: checkTypeOrmCode },
  mikroOrm: { ...skipViews(createCheck(describeInMikroOrm)), checkCode: checkMikroOrmCode },
  hibernate: {
    ...skipUncertain(createCheck(describeInHibernate), { isSpecified: true }),
    checkCode: checkHibernateCode,
  },
});

function createCheck<E extends Entity>(describe: Describe<E>): Check<E> {
  return {
    *checkEnd(end, context) {
      const report = reportCascade(end, describe, context);
      if (report) yield report;
    },
  };
}

function reportCascade<E extends Entity>(
  end: EndOf<E>,
  describe: Describe<E>,
  context: RuleContext<E>,
): Report | undefined {
  const message = end.cascadesRemove === true && end.kind.startsWith('many') && describe(end, context);
  if (!message) return undefined;
  return {
    ...message,
    location: end.written.cascade?.location ?? end.marker,
    related: relateOtherSides([findOtherEnd(end, context)], context),
    fixes: () => createFixes(context, [{ kind: 'narrow-cascade', end }]),
  };
}

function describeInTypeOrm(end: TypeOrmEnd, context: TypeOrmContext): DiagnosticMessage {
  const { label, entity, target } = new RelationNames(end, context);
  const { release, version } = getEntity(end, context).project;
  const effect = `removing one ${entity} with ${label} loaded also deletes ${isCollection(end) ? `those ${target} rows` : `its ${target}`}, which others may share`;
  const advice = "Cascade only ['insert', 'update'].";
  if (release.cascadesRemove)
    return { ...warning(`With this cascade, ${effect}.`, advice), isAdvice: isLeftToCode(end, context) };
  return advise(`${version.label} does not act on this remove cascade, but from 1.0 ${effect}.`, advice);
}

/** `cascade: true` is nearly always written for saves, so once there is code, that decides. */
function isLeftToCode(end: TypeOrmEnd, context: TypeOrmContext): boolean {
  return end.cascades !== UNKNOWN && end.cascades.length === CASCADES.length && isUsedByCode(end, context);
}

function checkTypeOrmCode(file: FilePath, context: TypeOrmContext): Iterable<Report> {
  const isReached = (end: TypeOrmEnd): boolean =>
    getEntity(end, context).project.release.cascadesRemove && isLeftToCode(end, context);
  return reportRemovals(listTraces(file, context).traces, isReached, "['insert', 'update']", context);
}

function checkMikroOrmCode(file: FilePath, context: MikroContext): Iterable<Report> {
  return reportRemovals(
    listMikroOrmTraces(file, context).traces,
    (end) => isAllOnManyToMany(end, context),
    'Cascade.PERSIST',
    context,
  );
}

/** Code that removes an entity together with shared rows, under a cascade that the mapping does not report. */
function* reportRemovals<E extends Entity>(
  traces: readonly Trace<E>[],
  isReached: (end: EndOf<E>) => boolean,
  narrower: string,
  context: RuleContext<E>,
): Iterable<Report> {
  for (const { operation, values, site } of traces.flatMap(({ writes }) => writes)) {
    const holders =
      operation === 'remove' ? values.filter((value): value is Instance<E> => value.kind === 'instance') : [];
    for (const holder of holders) {
      for (const end of holder.entity.ends) {
        if (!end.kind.startsWith('many') || getLoadState({ holder, end }) !== 'loaded' || !isReached(end)) continue;
        const target = end.target.name;
        yield {
          ...referToSlot({ holder, end }, context),
          location: site.location,
          message: `The cascade on ${getLabel(end, context)} also deletes ${isCollection(end) ? `the loaded ${target} rows` : `the ${target}`} here, which others may share. Cascade only ${narrower}.`,
          fixes: () => createFixes(context, [{ kind: 'narrow-cascade', end }]),
        };
      }
    }
  }
}

/** `Cascade.ALL` is nearly always written for saves, and reaches a collection only when that is populated. */
function isAllOnManyToMany(end: MikroEnd, context: MikroContext): boolean {
  return (
    end.kind === 'many-to-many' &&
    cascadesAll(end, context) &&
    end.isEager === false &&
    listClientTexts(getEntity(end, context), context).length > 0
  );
}

function describeInMikroOrm(end: MikroEnd, context: MikroContext): DiagnosticMessage {
  const { name } = getEntity(end, context);
  const isToOne = end.kind === 'many-to-one';
  const removed = isToOne ? `its ${end.target.name}` : `each loaded ${end.target.name} of ${getLabel(end, context)}`;
  const instead = isToOne
    ? ` To remove each ${name} with its ${end.target.name}, use ${printOption(end, 'deleteRule', "'cascade'")}.`
    : '';
  return {
    severity: 'warning',
    isAdvice: isAllOnManyToMany(end, context),
    message: `Removing one ${name} also removes ${removed}, which others may share. Cascade only Cascade.PERSIST.${instead}`,
  };
}

function describeInHibernate(end: HibernateEnd, context: HibernateContext): DiagnosticMessage | undefined {
  const isOneToOne = [...end.key.columns, ...(end.joinTable?.inverseKey.columns ?? [])].some(
    ({ unique }) => unique === true,
  );
  if (isOneToOne || end.mapsId === '') return undefined;
  const { name } = getEntity(end, context);
  const removed = end.collection ? `every ${end.target.name} in ${end.property}` : `its ${end.target.name}`;
  return {
    ...warning(
      `Removing one ${name} also removes ${removed}, which others may share: that loses their data, or fails on ${getLinkLabel(end, context)}. Cascade PERSIST and MERGE only.`,
    ),
    isAdvice: hasClientCode(end, context) && isNamedByClientCode(end, context),
  };
}

/** Whether the code creates the targets that it links, and is never seen to link one that a query found. */
function getsOnlyNewTargets(end: HibernateEnd, context: HibernateContext): boolean {
  const other = findOtherEnd(end, context);
  const traces = context.listFilesMentioning(end.target.name).flatMap((file) => listApplicationTraces(file, context));
  const targets = traces
    .flatMap(({ links }) => links)
    .flatMap((link) =>
      isSameProperty(link.end, end) ? link.item : other && isSameProperty(link.end, other) ? link.holder : [],
    );
  const isQueried = (): boolean =>
    context
      .listFilesMentioning(end.target.name)
      .flatMap((file) => context.queriesIn(file).sites)
      .some(({ entity, returns }) => returns !== 'values' && entity === findTarget(end, context)?.id);
  const origins = targets.map((target) =>
    target.kind !== 'instance' ? 'unknown' : target.hasId ? 'loaded' : target.origin,
  );
  if (origins.length === 0 || origins.includes('loaded')) return false;
  if (origins.includes('new') && !origins.includes('unknown')) return true;
  // Without a query for them, a target of unknown origin is a new one, or the one that its holder had.
  const creation = `new ${end.target.name}(`;
  return traces.some((trace) => context.sources.text(trace.function.file)?.includes(creation)) && !isQueried();
}

/** Code that removes an entity together with its targets, under a cascade that the mapping does not report. */
function* checkHibernateCode(file: FilePath, context: HibernateContext): Iterable<Report> {
  for (const trace of listApplicationTraces(file, context)) {
    for (const { end, site } of listRemovedEnds(trace, context)) {
      const report = reportCascade(end, describeInHibernate, context);
      if (report?.isAdvice && !getEntity(end, context).isUncertain && !getsOnlyNewTargets(end, context))
        yield confirmAdvice(
          report,
          end,
          { location: site.location, message: 'This removal reaches the cascade.' },
          context,
        );
    }
  }
}
