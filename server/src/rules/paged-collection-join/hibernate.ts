import { getLabel, isCollection } from '../../model/association';
import type { QuerySite } from '../../model/query-site';
import {
  fetchesCollectionInCode,
  isAtLeast,
  isHibernate,
  isLimited,
  listFetched,
  replaceFetchByBatch,
} from '../../orms/hibernate/api';
import type { HibernateEntity, HibernateProject } from '../../orms/hibernate/api';
import type { Check } from '../rule';
import { referToAssociation } from '../support/hibernate-code';

export const hibernate: Check<HibernateEntity> = {
  *checkCode(file, context) {
    for (const query of context.queriesIn(file).sites) {
      const entity = query.returns !== 'values' && isLimited(query) ? context.entity(query.entity) : undefined;
      if (!entity || (query.declaration && !fetchesCollectionInCode(query)) || !isHibernate(entity.project)) continue;
      const collections = listFetched(query, context).filter(isCollection);
      const [end] = collections;
      const outcome = end && describeOutcome(query, entity.project);
      if (!outcome) continue;
      const fix = replaceFetchByBatch(query, collections, context);
      yield {
        severity: outcome.fails ? 'error' : 'warning',
        ...referToAssociation({ end }, context),
        location: query.location,
        message: `${query.method} limits a result that fetches the collection ${getLabel(end, context)}, so ${outcome.effect}.${fix ? ' Load the collection in batches instead.' : ''}`,
        fixes: () => [fix],
      };
    }
  },
};

function describeOutcome(query: QuerySite, project: HibernateProject): { effect: string; fails: boolean } | undefined {
  const hibernate = `Hibernate ${project.release.join('.')}`;
  // From 7.4 on, a subquery takes the page, which not every query allows.
  const plan = isAtLeast(project, 7, 4) ? query.plan() : undefined;
  if (plan?.failure?.errors.includes('SQLGrammarException')) {
    const effect = `${hibernate} writes a subquery for the page that the database refuses`;
    return { effect, fails: project.version.source !== undefined };
  }
  if (plan && !plan.notes?.some(({ code }) => code === 'paged-in-memory')) return undefined;
  return project.properties['hibernate.query.fail_on_pagination_over_collection_fetch'] === 'true'
    ? { effect: 'it throws, as fail_on_pagination_over_collection_fetch asks', fails: true }
    : { effect: `${hibernate} reads every matching row and cuts the page in memory`, fails: false };
}
