import { findTarget, isCollection } from '../model/association';
import type { FilePath } from '../model/location';
import type { QuerySite } from '../model/query-site';
import { joinWords } from '../model/wording';
import {
  addBatchSize,
  hasSoftDelete,
  isFetchedInBulk,
  isHibernate,
  isIdentifying,
  leadsToLookupTable,
  listTraces,
  makeLazy,
  yieldsOneRow,
} from '../orms/hibernate/api';
import type { HibernateEnd, HibernateEntity } from '../orms/hibernate/api';
import { defineRule } from './rule';
import type { Report } from './rule';
import { createMappingCheck, getName } from './support/hibernate';
import type { HibernateContext } from './support/hibernate';
import { costMatters } from './support/hibernate-code';

/** Code that reads a table this way expects one row in it, or none. */
const TAKES_FIRST =
  /^\s*(?:\[0\]|\.get\(0\)|\.(?:getFirst|first|single|isEmpty)(?:OrNull)?\(\)|\.stream\(\)\s*\.find(?:First|Any)\(\))/;

export const eagerAssociation = defineRule({
  id: 'eager-association',
  severity: 'info',
  summary: 'An association is loaded with every entity, which costs a query one more SELECT for each row.',
  isAdvice: true,
  hibernate: {
    checkCode,
    ...createMappingCheck({
      isSpecified: true,
      onEnd(end, scope) {
        const { entity, context } = scope;
        const { fetch } = end.options;
        if (!canBecomeLazy(end, entity, context)) return undefined;
        const count = isFetchedInBulk(end, context) ? '' : ', and a query for N of them may run N more SELECTs';
        const cost = `${getName(end, scope)} is eager${fetch || end.collection ? '' : ' by default'}, so it is loaded with every ${entity.name}${count}.`;
        const revives = end.collection && Array.isArray(end.cascades) && end.cascades.includes('persist');
        const risk = revives
          ? ` Its PERSIST cascade also undoes the removal of any ${end.target.name} that is still in it.`
          : '';
        return {
          severity: fetch && !end.collection ? 'hint' : 'info',
          message: `${cost}${risk} Make it LAZY, and join fetch it where it is needed.`,
          location: fetch?.location ?? end.marker,
          fixes: () => [makeLazy(end, context)],
        };
      },
    }),
  },
});

/**
 * LAZY has no effect on an inverse one-to-one, with @NotFound or in an id, and Hibernate refuses it for a
 * @SoftDelete target. An annotation from a library has no location of its own, and cannot be edited.
 */
function canBecomeLazy(end: HibernateEnd, entity: HibernateEntity, context: HibernateContext): boolean {
  const isFixed =
    (end.storage === 'inverse' && !end.collection) ||
    end.notFound ||
    (isIdentifying(end, entity) && end.mapsId === undefined) ||
    (!end.collection && hasSoftDelete(findTarget(end, context), context));
  return end.fetch === 'eager' && !isFixed && end.marker.start !== end.location.start;
}

/** Such code runs a statement for each row anyway. */
function savesEachRow(query: QuerySite, context: HibernateContext): boolean {
  return listTraces(query.location.file, context).some(({ saves }) =>
    saves.some(
      ({ instance, site }) =>
        instance.source?.query === query &&
        site.loops.some(({ rows, branch }) => rows.includes(instance) && branch === site.branch),
    ),
  );
}

function* checkCode(file: FilePath, context: HibernateContext): Iterable<Report> {
  for (const query of costMatters(file) ? context.queriesIn(file).sites : []) {
    const entity =
      query.returns === 'many' && !query.isOpen && !query.declaration ? context.entity(query.entity) : undefined;
    if (!entity || entity.isUncertain || !isHibernate(entity.project)) continue;
    const text = context.sources.text(file) ?? '';
    if (yieldsOneRow(query) || TAKES_FIRST.test(text.slice(query.extent.end, query.extent.end + 80))) continue;
    // The rows of a narrower query often share their few targets.
    const readsAll = query.method === 'findAll' && text.slice(query.location.end, query.extent.end) === '()';
    const costly = entity.ends.filter(
      (end) =>
        canBecomeLazy(end, entity, context) &&
        (isCollection(end) || (readsAll && findTarget(end, context) !== entity)) &&
        !query.fetch.some(({ property }) => property === end.property) &&
        query.loaded.some(({ property }) => property === end.property) &&
        !isFetchedInBulk(end, context) &&
        !leadsToLookupTable(end, context),
    );
    if (costly.length === 0 || !query.plan().steps.some(({ repeat }) => repeat)) continue;
    if (savesEachRow(query, context)) continue;
    const toOnes = costly.filter((end) => !isCollection(end));
    // One habit leaves a class's to-ones eager, and one change mends them all.
    const groups = [...new Set(toOnes.map(({ declaredBy }) => declaredBy))].map((id) =>
      toOnes.filter(({ declaredBy }) => declaredBy === id),
    );
    for (const ends of [...costly.filter(isCollection).map((end) => [end]), ...groups])
      yield* reportCost(ends, query, entity, context);
  }
}

/** Every query of the entity has this cost, so it is one finding, at the mapping. */
function reportCost(
  ends: readonly HibernateEnd[],
  query: QuerySite,
  entity: HibernateEntity,
  context: HibernateContext,
): Report[] {
  const [end, ...others] = ends;
  if (!end) return [];
  const { name } = context.entity(end.declaredBy) ?? entity;
  const labels = `${name}.${joinWords(ends.map(({ property }) => property))}`;
  const [verb, them] = others.length > 0 ? ['are', 'them'] : ['is', 'it'];
  const count = isCollection(end) ? 'N' : `up to ${others.length > 0 ? ends.length : ''}N`;
  const mayFetch = others.length === 0 && !(query.paging && isCollection(end));
  const fetch = mayFetch ? query.createFetchFix([end.property]) : undefined;
  return [
    {
      subject: { entity: entity.name, property: end.property },
      related: [
        { location: query.location, message: `${query.method} does not join ${them}.` },
        ...others.map(({ location, property }) => ({ location, message: `${name}.${property} is eager too.` })),
      ],
      location: end.options.fetch?.location ?? end.marker,
      message: `${labels} ${verb} eager, and a query for many rows does not join ${them}, so N rows cost ${count} more SELECTs (N+1). Load ${them} in batches, ${fetch ? 'fetch it in the query, ' : ''}or make ${them} LAZY.`,
      fixes: () => [addBatchSize(ends, context), fetch, makeLazy(ends, context)],
    },
  ];
}
