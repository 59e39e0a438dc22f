import { getLabel, isCollection } from '../../model/association';
import { isAtLeast, isHibernate, isLimited, listFetched, replaceFetchByBatch } from '../../orms/hibernate/api';
import type { HibernateEntity } from '../../orms/hibernate/api';
import type { Check } from '../rule';
import { referToAssociation } from '../support/hibernate-code';

export const hibernate: Check<HibernateEntity> = {
  *checkCode(file, context) {
    for (const query of context.queriesIn(file).sites) {
      const entity = query.returns !== 'values' && isLimited(query) ? context.entity(query.entity) : undefined;
      // From 7.4 on, Hibernate pages in a subquery.
      if (!entity || query.declaration || !isHibernate(entity.project) || isAtLeast(entity.project, 7, 4)) continue;
      const collections = listFetched(query, context).filter(isCollection);
      const [end] = collections;
      if (!end) continue;
      const fails = entity.project.properties['hibernate.query.fail_on_pagination_over_collection_fetch'] === 'true';
      const effect = fails
        ? 'so it throws, as fail_on_pagination_over_collection_fetch asks'
        : `so Hibernate ${entity.project.release.join('.')} reads every matching row and cuts the page in memory`;
      yield {
        severity: fails ? 'error' : 'warning',
        ...referToAssociation({ end }, context),
        location: query.location,
        message: `${query.method} limits a result that fetches the collection ${getLabel(end, context)}, ${effect}. Load the collection in batches, or page the ids first and fetch by those.`,
        fixes: () => [replaceFetchByBatch(query, collections, context)],
      };
    }
  },
};
