import { getLabel, isCollection } from '../../model/association';
import type { FilePath } from '../../model/location';
import type { QuerySite } from '../../model/query-site';
import { getBaseName } from '../../languages/directories';
import { isSameProperty } from '../../flow/values';
import {
  fetchesCollectionInCode,
  findDeclaration,
  isAtLeast,
  isHibernate,
  isLimited,
  judgeClosing,
  listFetched,
  replaceFetchByBatch,
} from '../../orms/hibernate/api';
import type { HibernateEnd, HibernateEntity, HibernateInstance, HibernateProject } from '../../orms/hibernate/api';
import type { Check } from '../rule';
import type { HibernateContext } from '../support/hibernate';
import { listApplicationTraces, referToAssociation } from '../support/hibernate-code';

export const hibernate: Check<HibernateEntity> = {
  *checkCode(file, context) {
    for (const query of context.queriesIn(file).sites) {
      const entity = query.returns !== 'values' && isLimited(query) ? context.entity(query.entity) : undefined;
      if (!entity || (query.declaration && !fetchesCollectionInCode(query)) || !isHibernate(entity.project)) continue;
      const collections = listFetched(query, context).filter(isCollection);
      const [end] = collections;
      const outcome = end && describeOutcome(query, entity.project);
      if (!outcome) continue;
      const fix = isReadAfterClose(query, collections, context)
        ? undefined
        : replaceFetchByBatch(query, collections, context);
      yield {
        severity: outcome.fails ? 'error' : 'warning',
        ...referToAssociation({ end }, context),
        location: query.location,
        message: `This limits a result that fetches the collection ${getLabel(end, context)}, so ${outcome.effect}.${fix ? ' Load the collection in batches instead.' : ' Page the ids first, and fetch by those.'}`,
        fixes: () => [fix],
      };
    }
  },
};

/** Batches load on first use, which fails once the session has ended. It looks at the query's callers, and at theirs. */
function isReadAfterClose(query: QuerySite, collections: readonly HibernateEnd[], context: HibernateContext): boolean {
  const listUsers = (file: FilePath): readonly FilePath[] =>
    context.listFilesMentioning(getBaseName(file).replace(/(?:Impl)?\.\w+$/, ''));
  const { file, start } = query.location;
  const callers = [file, ...listUsers(file)].filter((each) => context.sources.text(each)?.includes(query.method));
  const isOfQuery = ({ source }: HibernateInstance): boolean => {
    const { location } = source ? findDeclaration(source.query, context) : {};
    return location?.file === file && location.start === start;
  };
  return [...new Set([...callers, ...callers.flatMap(listUsers)])]
    .flatMap((each) => listApplicationTraces(each, context))
    .some((trace) => {
      const read = trace.fetchedLateReads.filter((use) => collections.some((end) => isSameProperty(end, use.end)));
      const responses = trace.entry === 'request' ? trace.results.map(({ value }) => value) : [];
      const written = responses.flatMap((value) => (value.kind === 'items' ? value.items : []));
      return [...read.map(({ holder }) => holder), ...written.filter((value) => value.kind === 'instance')].some(
        (holder) => isOfQuery(holder as HibernateInstance) && judgeClosing(holder as HibernateInstance, trace, context),
      );
    });
}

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
