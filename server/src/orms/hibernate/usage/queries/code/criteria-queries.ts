// A Criteria query that one method builds and runs: its root, joins, fetches and plain conditions.
import type { Call, Expression } from '../../../../../languages/bodies/body';
import type { HibernateMappings } from '../../../mapping/types';
import { createPath, createPhrase, extendPath } from '../../../planner/hql/query';
import type { PathTerm, Source, Term } from '../../../planner/hql/query';
import { mayFetchByCriteria } from '../../project-search';
import { noteUnreadPart } from '../hql/read-hql';
import type { ReadingContext } from '../paths';
import type { FoundQuery } from '../sites';
import { CriteriaJoins } from './criteria-joins';
import { findEntityOfLiteral } from './graphs';
import type { MethodScope } from './method-scope';

/** These return the query that they are called on. */
const CHAINED = /^(select|where|orderBy|distinct)$/;

/** `given` is the argument of `createQuery`. Undefined unless the query selects the entities of its only root. */
export function readCriteriaQuery(
  given: Expression,
  scope: MethodScope,
  context: ReadingContext,
): FoundQuery | undefined {
  const { mappings } = context;
  const creation = findCreation(given, scope);
  const entity = creation && findEntityOfLiteral(creation.arguments[0], scope, context);
  if (!entity) return undefined;
  const isQuery = (expression: Expression | undefined): boolean => findCreation(expression, scope) === creation;
  const steps = scope.nodes.flatMap((code) =>
    code.kind === 'call' && code.end <= given.end && isQuery(code.object) ? code : [],
  );
  const listSteps = (wanted: string): Call[] => steps.filter(({ name }) => name === wanted);
  const [from, otherRoot] = listSteps('from');
  if (!from || otherRoot || findEntityOfLiteral(from.arguments[0], scope, context) !== entity) return undefined;
  if (steps.some(({ name }) => !CHAINED.test(name) && name !== 'from' && name !== 'subquery')) return undefined;
  const root: Source = { join: 'root', entity };
  const joins = new CriteriaJoins([from, root], { start: from.start, end: given.end }, given.start, scope, mappings);
  if (listSteps('select').some((call) => joins.findSource(call.arguments[0]) !== root)) return undefined;

  const isHandedOn = joins.calls.some(
    (call) => !steps.includes(call) && call.arguments.some((each) => joins.findSource(each) ?? isQuery(each)),
  );
  const hasUnreadJoins = isHandedOn || joins.unread.length > 0;
  const isOpen = joins.hasUnreadFetch || (isHandedOn && mayFetchByCriteria(entity, mappings));
  const [condition, ...replacing] = listSteps('where');
  const isCertain = condition && replacing.length === 0 && !joins.isConditional(condition);
  const where = isCertain ? condition.arguments.flatMap((each) => readEqualities(each, joins, mappings)) : [];
  const distinct = listSteps('distinct').some(
    ({ arguments: [flag] }) => flag?.kind === 'literal' && flag.text === 'true',
  );
  const isWhole = !hasUnreadJoins && !condition && listSteps('orderBy').length === 0;
  const notes = isWhole ? [] : [noteUnreadPart('Of a Criteria query, only the joins and plain equalities are shown.')];
  const sources = [...joins.sources.values()];
  const select = { selections: [createPath(root)], sources, where, orderBy: [], distinct, isCriteria: true };
  return { read: { entity, select, isOpen, notes }, criteria: [joins], hasUnreadJoins };
}

function findCreation(query: Expression | undefined, scope: MethodScope): Call | undefined {
  const value = query && scope.findValue(query);
  if (value?.kind !== 'call') return undefined;
  if (CHAINED.test(value.name)) return findCreation(value.object, scope);
  return value.name === 'createQuery' ? value : undefined;
}

function readEqualities(condition: Expression, joins: CriteriaJoins, mappings: HibernateMappings): Term[] {
  const value = joins.scope.findValue(condition);
  if (value.kind !== 'call') return [];
  if (value.name === 'and') return value.arguments.flatMap((each) => readEqualities(each, joins, mappings));
  const [path, other] =
    value.name === 'equal' ? value.arguments.map((each) => readPathTerm(each, joins, mappings)) : [];
  return path?.steps.length ? [createPhrase(path, '=', other ?? '?')] : [];
}

/** A root or a join, and the `get` calls after it. */
function readPathTerm(
  expression: Expression | undefined,
  joins: CriteriaJoins,
  mappings: HibernateMappings,
): PathTerm | undefined {
  const source = joins.findSource(expression);
  if (source) return createPath(source);
  const value = expression && joins.scope.findValue(expression);
  if (value?.kind !== 'call' || value.name !== 'get') return undefined;
  return extendPath(readPathTerm(value.object, joins, mappings), mappings, (owner) =>
    joins.findAttribute(owner, value.arguments[0]),
  );
}
