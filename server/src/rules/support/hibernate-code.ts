import { getEntity, isCollection } from '../../model/association';
import type { Fix } from '../../model/edit';
import type { RelatedLocation } from '../../model/finding';
import type { FilePath } from '../../model/location';
import type { Site } from '../../flow/events';
import { listHolders } from '../../flow/values';
import type { Slot } from '../../flow/values';
import { isAtLeast, isTestFile, listFetched, listTraces } from '../../orms/hibernate/api';
import type { HibernateEnd, HibernateEntity, HibernateInstance, Method, MethodTrace } from '../../orms/hibernate/api';
import type { Report } from '../rule';
import type { HibernateContext } from './hibernate';

/** Names the association that a report on code is about, and links to its mapping, the query and the calls. */
export function referToAssociation(
  { holder, end, site }: { holder?: HibernateInstance; end: HibernateEnd; site?: Site },
  context: HibernateContext,
): Pick<Report, 'subject' | 'related'> {
  const { name } = holder?.entity ?? getEntity(end, context);
  const query = holder?.source?.query;
  const loaded = (query && context.entity(query.entity)?.name) ?? name;
  const related: RelatedLocation[] = [
    ...(query ? [{ location: query.location, message: `${query.method} loads the ${loaded} here.` }] : []),
    ...(site?.calls ?? []).map(({ callee, ...location }) => ({
      location,
      message: `It is reached through this call to ${callee.owner ? `${callee.owner.name}.` : ''}${callee.name}().`,
    })),
    { location: end.location, message: `${name}.${end.property} is mapped here.` },
  ];
  return { subject: { entity: name, property: end.property }, related };
}

/** Turns advice on a mapping into a finding, because the code at `evidence` does the harm. */
export function confirmAdvice(
  advice: Report,
  end: HibernateEnd,
  evidence: RelatedLocation,
  context: HibernateContext,
): Report {
  const subject = { entity: getEntity(end, context).name, property: end.property };
  return { ...advice, isAdvice: false, confirmsAdvice: true, subject, related: [evidence] };
}

/** "list()", or "OrderService.list()" where the site is in another class. */
export function nameMethod({ owner, member }: Method, site: Site): string {
  const { name } = owner.declaration;
  return `${site.function.owner?.name === name ? '' : `${name}.`}${member.name}()`;
}

/** What tests do is often wrong on purpose, and its cost is of no concern. */
export function listApplicationTraces(file: FilePath, context: HibernateContext): readonly MethodTrace[] {
  return isTestFile(file) ? [] : listTraces(file, context);
}

/** Tests and migrations run too rarely for their statements to count. */
export function costMatters(file: FilePath): boolean {
  return !isTestFile(file) && !/\/migrations?\/(?!.*\/src\/)|Migration\.\w+$/.test(file);
}

/** Whether the query that loaded the holder can fetch the association without trading one fault for another. */
function canFetch({ holder, end }: Slot<HibernateEntity>, context: HibernateContext): boolean {
  const query = holder.source?.query;
  if (!query) return false;
  const added = [end, ...listHolders(holder).flatMap(({ reachedBy }) => reachedBy?.end ?? [])];
  const collections = [...new Set([...added, ...listFetched(query, context)])].filter(isCollection);
  const isPagedInMemory = query.paging && collections.length > 0 && !isAtLeast(holder.entity.project, 7, 4);
  // Two bags cannot be joined at all, and one gets an element for each row of another collection.
  const isMultiplied = collections.length > 1 && collections.some(({ collection }) => collection?.semantics === 'bag');
  return !isPagedInMemory && !isMultiplied;
}

/** Adds the association to the query that loaded its holder. */
export function fetchInQuery(slot: Slot<HibernateEntity>, context: HibernateContext): Fix | undefined {
  const { source } = slot.holder;
  return canFetch(slot, context) ? source?.query.createFetchFix([...source.path, slot.end.property]) : undefined;
}
