import { findTarget } from '../../../../model/association';
import type { Fix } from '../../../../model/edit';
import type { Location } from '../../../../model/location';
import type { Fetch } from '../../../../model/query';
import type { QuerySite } from '../../../../model/query-site';
import type { HibernateEnd, HibernateEntity, HibernateMappings } from '../../mapping/types';
import { planRead } from '../../planner/hql';
import { findSelectedEntity, listFetchedAssociations, listJoinedAssociations } from '../../planner/hql/query';
import type { Read } from '../../planner/hql/query';
import { createFetchFix } from './fetch-fixes';
import type { FixTarget } from './fetch-fixes';

/** A read, with what a site needs besides its place. */
export interface FoundQuery extends FixTarget {
  readonly read: Read;
  /** What asks for a page or a limit. */
  readonly pagedAt?: Location;
  /** Whether its entities are handed out as projections. */
  readonly isProjected?: boolean;
}

interface HibernateSite extends QuerySite {
  readonly found: FoundQuery;
}

type SitePlace = Pick<QuerySite, 'location' | 'extent' | 'method' | 'declaration'>;

/** How many eager associations in a row count as loaded. They fan out. */
const MAX_EAGER_DEPTH = 3;

export function createSite(place: SitePlace, found: FoundQuery, mappings: HibernateMappings): HibernateSite {
  const { read, pagedAt, isProjected } = found;
  const { entity, select } = read;
  const fetch = keepAssociations(entity, listFetchedAssociations(read), mappings);
  const hasEntities = !isProjected && (select ? findSelectedEntity(select) !== undefined : !read.isScalar);
  return {
    ...place,
    found,
    entity: entity.id,
    returns: !hasEntities ? 'values' : read.isSingle ? 'one' : 'many',
    fetch,
    get loaded(): readonly Fetch[] {
      return hasEntities ? listLoaded([entity], fetch, read.graph?.isExclusive ? 0 : MAX_EAGER_DEPTH, mappings) : [];
    },
    get joined(): readonly Fetch[] {
      return keepAssociations(entity, listJoinedAssociations(read), mappings);
    },
    isOpen: read.isOpen === true,
    paging: pagedAt && { unit: 'entities', location: pagedAt },
    plan: () => planRead(read, mappings),
    createFetchFix: (path): Fix | undefined => {
      const isStreamed =
        /^(getResultStream|stream|scroll)$/.test(place.method) || found.declared?.method.type?.name.endsWith('Stream');
      return hasEntities ? createFetchFix(path, read, { ...found, isStreamed }, mappings) : undefined;
    },
  };
}

/** For a site of Hibernate's, all of which `createSite` makes. */
export function getFoundQuery(site: QuerySite): FoundQuery {
  return (site as HibernateSite).found;
}

/** A graph may also name element collections, and a query the associations of subclasses. */
function keepAssociations(
  entity: HibernateEntity | undefined,
  fetches: readonly Fetch[],
  mappings: HibernateMappings,
): Fetch[] {
  return fetches.flatMap(({ property, fetch }) => {
    const end = entity?.ends.find((each) => each.property === property);
    return end ? { property, fetch: keepAssociations(findTarget(end, mappings), fetch, mappings) } : [];
  });
}

/** `path` has the entities from the root to the one whose associations are listed. */
function listLoaded(
  path: readonly HibernateEntity[],
  fetches: readonly Fetch[],
  eagerDepth: number,
  mappings: HibernateMappings,
): Fetch[] {
  return (path.at(-1)?.ends ?? []).flatMap((end) => {
    const { property } = end;
    const asked = fetches.find((each) => each.property === property);
    if (!asked && !(eagerDepth > 0 && isEager(end))) return [];
    const target = findTarget(end, mappings);
    if (!target) return { property, fetch: [] };
    // An entity that is met again shows its own eager associations, and no further ones.
    const depth = asked ? eagerDepth : Math.min(eagerDepth - 1, path.includes(target) ? 1 : Infinity);
    return { property, fetch: listLoaded([...path, target], asked?.fetch ?? [], depth, mappings) };
  });
}

function isEager({ fetch, fetchMode, notFound }: HibernateEnd): boolean {
  return fetch === 'eager' || fetchMode === 'join' || notFound !== undefined;
}
