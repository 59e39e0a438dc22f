import { createNote, uniqueNotes } from '../../../../model/note';
import type { Note } from '../../../../model/note';
import type { Failure, Step } from '../../../../model/operation';
import type { Fetch, QueryPlan } from '../../../../model/query';
import type { Statement } from '../../../../model/statement';
import { isAtLeast, isHibernate } from '../../config/project';
import type { HibernateMappings } from '../../mapping/types';
import { findPlannableType } from '..';
import type { EntityType } from '../entity-type';
import type { FetchJoin, FetchNode, GraphJoins } from '../fetch-tree';
import { Aliases } from '../from-clause';
import { prepareNotes } from '../notes';
import { PlanContext } from '../plan-context';
import { checkBags, storeQueryRoot } from '../query-planner';
import type { Role } from '../role';
import type { Row } from '../row';
import { SelectBuilder } from '../select-builder';
import type { LoadPlan } from '../select-builder';
import { N } from '../statement-log';
import { findRole, FromTree } from './from-tree';
import { pageOwners } from './paging';
import { createPath, listFetchedAssociations, listJoins, listStepsFrom, mergeFetches } from './query';
import type { HqlSelect, Read, Source } from './query';
import { Translator } from './translator';
import type { Translation } from './translator';

const COUNT_CAUSE = 'counts the rows for the Page, unless this page shows that it is the last';

const LOCK_NOTE = createNote(
  'option-not-shown',
  'The wording of the lock depends on the database, and it may take a select of its own.',
  'Lock',
);

/** The query's own statement, and then those that a model of Hibernate's session runs to read its result. */
export function planRead(read: Read, mappings: HibernateMappings): QueryPlan {
  const type = findPlannableType(read.entity, mappings);
  if (read.failure) return { steps: [], failure: read.failure, notes: read.notes };
  const graph = type && read.graph && { ...read.graph, joins: resolveJoins(type, read.graph.fetch) };
  const translation = type && translate(read, type, graph);
  if (!type || !translation) return { steps: [], notes: [...read.notes, noteMissingPlan(read)] };

  const fetched = translation.entities.flatMap(({ node }) => listFetchedRoles(node));
  const context = new PlanContext(new Map());
  const results = storeResults(read, translation, context);
  const result = context.observe(() => {
    checkBags(fetched);
    // An entity that is selected beside its holder needs no select of its own, so it is read first.
    for (const { plan, rows } of results.toReversed()) context.loader.readResult(plan, rows);
  });
  const { statement, failure, note } = finishStatement(read, translation, type);
  const count = read.count && translateCount(read.count, type);
  const steps: Step[] = [
    { statements: [statement] },
    ...result.steps,
    ...(count ? [{ statements: [count], note: COUNT_CAUSE }] : []),
  ];
  const operation = read.select || read.nativeSql ? 'load-list' : 'load-entity';
  const general = prepareNotes(type, fetched)({ operation, steps });
  return {
    ...result,
    steps: result.failure ? [] : failure ? steps.slice(0, 1) : steps,
    failure: result.failure ?? failure,
    notes: uniqueNotes([
      ...read.notes,
      ...(note ? [note] : []),
      ...(read.isLocking ? [LOCK_NOTE] : []),
      ...translation.notes,
      ...result.notes,
      ...general,
    ]),
  };
}

function noteMissingPlan({ entity }: Read): Note {
  return isHibernate(entity.project)
    ? createNote('key-not-derived', `The table or the id of ${entity.name} is not known, so no SQL is shown.`)
    : createNote('other-provider', `The statements of ${entity.project.provider} are not shown.`);
}

/** What is no association that can be planned is left out. */
function resolveJoins(type: EntityType | undefined, fetches: readonly Fetch[]): FetchJoin[] {
  return fetches.flatMap(({ property, fetch }) => {
    const role = findRole(type, property);
    return role ? { role, joins: resolveJoins(role.target, fetch) } : [];
  });
}

function translateSelect(select: HqlSelect, type: EntityType, graph?: GraphJoins): Translation | undefined {
  return new Translator(new FromTree(type, new Aliases(), select.isCriteria === true), type.project, {
    graph,
  }).translate(select);
}

function translate(
  { select, nativeSql, isScalar }: Read,
  type: EntityType,
  graph?: GraphJoins,
): Translation | undefined {
  if (select) return translateSelect(select, type, graph);
  // Native SQL joins no association, and so leaves as much to further selects as HQL without a fetch join.
  const builder = nativeSql === undefined ? new SelectBuilder(undefined, graph) : new SelectBuilder([]);
  const { node, entitySizes, ...plan } = builder.selectEntities(type, (group) => group.id);
  const path = createPath({ join: 'root', entity: type.entity });
  return { ...plan, entities: node && !isScalar ? [{ path, node, entitySizes }] : [] };
}

function translateCount(count: HqlSelect | string, type: EntityType): Statement | undefined {
  return typeof count === 'string'
    ? { verb: 'custom', table: type.table, sql: count }
    : translateSelect(count, type)?.select;
}

function listFetchedRoles({ fetches }: FetchNode): Role[] {
  return fetches.flatMap(({ role, how, node }) =>
    how === 'join' ? [role, ...(node ? listFetchedRoles(node) : [])] : [],
  );
}

/** The query's own statement, with its lock and its page. */
function finishStatement(
  { nativeSql, isLocking }: Read,
  { select, fetchedCollections = [], canPageOwners }: Translation,
  type: EntityType,
): { statement: Statement; failure?: Failure; note?: Note } {
  const { table, project } = type;
  if (nativeSql !== undefined) return { statement: { verb: 'custom', table, sql: nativeSql } };
  const statement = isLocking ? { ...select, suffix: 'for update' } : select;
  const label = fetchedCollections[0]?.role.label;
  if (!label || (select.limit === undefined && select.offset === undefined)) return { statement };
  if (isAtLeast(project, 7, 4) && canPageOwners) return pageOwners(statement, fetchedCollections, type);
  const text = `The query fetches ${label}, so Hibernate reads every row and takes the page in memory.`;
  return {
    statement: { ...statement, limit: undefined, offset: undefined },
    note: createNote('paged-in-memory', text, label),
  };
}

/** Puts one root or N into the sample, each with targets in what the query joins, and finds the rows that it selects. */
function storeResults(
  read: Read,
  translation: Translation,
  { sample, database }: PlanContext,
): { plan: LoadPlan; rows: Row[] }[] {
  const roots = new Map<Source, Row[]>();
  return translation.entities.map(({ path, node, entitySizes }) => {
    let root = path.source;
    while (root.path) root = root.path.source;
    const type = root.entity ? node.type.getType(root.entity) : node.type;
    const steps = (listStepsFrom(root, path) ?? []).map(({ property }) => property);
    const below = steps.reduceRight((fetch, property): Fetch[] => [{ property, fetch }], listFetchedAssociations(read));
    // An eager association to the root's own class gets targets too, because they need not be among the results.
    const eager = type.roles.flatMap(({ path: property, fetching }) =>
      fetching === 'lazy' ? [] : { property, fetch: [] },
    );
    const joins = resolveJoins(type, mergeFetches(read.select ? listJoins(read.select, root, true) : [], below, eager));
    const members = read.isSingle ? [undefined] : Array.from({ length: N }, (_, member) => member);
    let rows = roots.get(root) ?? members.map((member) => storeQueryRoot({ type, joins }, sample, member));
    roots.set(root, rows);
    for (const property of steps)
      rows = rows.flatMap((row) => {
        const role = findRole(row.type, property);
        return role ? database.listTargets(row, role) : [];
      });
    return {
      plan: { select: translation.select, node, notes: [], keyColumns: [], entitySizes },
      rows: read.isSingle ? rows.slice(0, 1) : rows,
    };
  });
}
