import { getLabel, isCollection } from '../model/association';
import { joinWords } from '../model/wording';
import { changeListToSet, isHibernate, listFetched, replaceFetchByBatch } from '../orms/hibernate/api';
import { defineRule } from './rule';
import { referToAssociation } from './support/hibernate-code';

export const multipleBagFetch = defineRule({
  id: 'multiple-bag-fetch',
  severity: 'error',
  summary: 'One query fetches two Lists that have no order column.',
  hibernate: {
    *checkCode(file, context) {
      for (const query of context.queriesIn(file).sites) {
        // A call of a repository's method has the fault of its declaration.
        if (query.declaration) continue;
        const collections = listFetched(query, context).filter(isCollection);
        const bags = collections.filter(({ collection }) => collection?.semantics === 'bag');
        const project = context.entity(query.entity)?.project;
        const [first, ...others] = bags;
        const last = others.at(-1);
        if (!first || !last || !project || !isHibernate(project)) continue;
        if (query.plan().failure?.code !== 'multiple-bags') continue;
        const labels = bags.map((bag) => getLabel(bag, context));
        yield {
          subject: referToAssociation({ end: last }, context).subject,
          related: bags.flatMap((end) => referToAssociation({ end }, context).related ?? []),
          location: query.location,
          message: `${query.method} fetches the bags ${joinWords(labels)} together, so it throws MultipleBagFetchException. Fetch one of them, and load the rest in batches or with a query of its own.`,
          // A bag that stays beside any other collection would hold each element once for every row of that.
          fixes: () => [
            replaceFetchByBatch(query, collections[0] === first ? collections.slice(1) : bags, context),
            changeListToSet(first, context, others),
          ],
        };
      }
    },
  },
});
