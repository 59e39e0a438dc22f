import { getNamedOtherSide } from '../model/association';
import { joinWords } from '../model/wording';
import {
  findEntityTarget,
  flattenAttributes,
  isAtLeast,
  isEnd,
  isFetchedInBulk,
  makeLazy,
} from '../orms/hibernate/api';
import type { Attribute, ElementCollectionAttribute, HibernateEnd, HibernateEntity } from '../orms/hibernate/api';
import { defineRule } from './rule';
import type { Report } from './rule';
import { referToAttribute, createMappingCheck, getName, hibernateRefuses } from './support/hibernate';
import type { Scope } from './support/hibernate';
import { advise, info, warning } from './support/reports';

type Joined = HibernateEnd | ElementCollectionAttribute;

export const multipleEagerBags = defineRule({
  id: 'multiple-eager-bags',
  severity: 'error',
  summary: 'An eager List without an order column is joined together with another eager collection.',
  hibernate: createMappingCheck({
    onEntity(scope) {
      const { entity, project } = scope;
      const joined = listJoined(entity);
      const [bag, ...otherBags] = joined.filter(isBag);
      if (!bag) return undefined;
      const reportOn = (attribute: Joined): Omit<Report, 'message'> => ({
        ...referToAttribute(attribute, scope),
        location: isEnd(attribute) ? (attribute.options.fetch?.location ?? attribute.marker) : attribute.location,
        fixes: () => [isEnd(attribute) ? makeLazy(attribute, scope.context) : undefined],
      });
      const names = [bag, ...otherBags].map((each) => getName(each, scope));
      if (isAtLeast(project, 6, otherBags.length > 0 ? 0 : 2)) {
        const unbatched = [bag, ...otherBags].filter((each) => !isFetchedInBulk(each, scope.context));
        const limit = `One query can join only one of ${joinWords(names)}`;
        // A single unbatched one may be the one that is joined.
        const message =
          unbatched.length > 1
            ? info(`${limit}, so the rest cost a SELECT for each ${entity.name}. Make them lazy.`)
            : advise(`${limit}, so the rest take SELECTs of their own. Make them lazy.`);
        return otherBags.map((each) => ({ ...reportOn(each), ...message }));
      }

      const beyond = joined.flatMap((each) =>
        isEnd(each) && !each.collection ? listJoinedWithTarget(each, scope) : [],
      );
      const bags = [...names, ...beyond.filter(({ attribute }) => isBag(attribute)).map(({ label }) => label)];
      if (bags.length > 1 && !isAtLeast(project, 6)) {
        const reason = `version 5 cannot join ${joinWords(bags)} in one query (MultipleBagFetchException). Make one of them lazy, or a Set.`;
        return { ...reportOn(otherBags[0] ?? bag), ...hibernateRefuses(project, reason) };
      }
      const [multiplier] = [
        ...joined.filter((each) => each !== bag && each.collection).map((each) => getName(each, scope)),
        ...(isEnd(bag) ? listJoinedWithTarget(bag, scope) : []).map(({ label }) => label),
      ];
      const message = `This Hibernate joins ${names[0]} with ${multiplier}, and repeats each element for every row of that. Make one of them lazy, or this a Set.`;
      return multiplier === undefined ? undefined : { ...reportOn(bag), ...warning(message) };
    },
  }),
});

function isJoined(attribute: Attribute): attribute is Joined {
  if (!('fetch' in attribute)) return false;
  const { fetch, fetchMode, features } = attribute;
  return fetchMode === 'join' || (fetch === 'eager' && fetchMode === undefined && !features.has('LazyCollection'));
}

function isBag({ collection }: Joined): boolean {
  return collection?.semantics === 'bag';
}

function listJoined({ attributes }: HibernateEntity): Joined[] {
  return flattenAttributes(attributes).filter(isJoined);
}

/** The collections that are joined with an end's target, except the one that leads back to this entity. */
function listJoinedWithTarget(
  end: HibernateEnd,
  { entity, context, project }: Scope,
): { attribute: Joined; label: string }[] {
  const target = findEntityTarget(end, context);
  if (
    !target ||
    target.inheritance.root === entity.inheritance.root ||
    'hibernate.max_fetch_depth' in project.properties
  )
    return [];
  const isOtherSide = (other: Joined): boolean =>
    isEnd(other) &&
    (getNamedOtherSide(other)?.name === end.property ||
      getNamedOtherSide(end)?.name === other.property ||
      other.target.name === entity.name);
  return listJoined(target)
    .filter((attribute) => attribute.collection && !isOtherSide(attribute))
    .map((attribute) => ({ attribute, label: `${target.name}.${attribute.property}` }));
}
