// The names in the `get`, `join` and `fetch` of a Criteria query.
import type { Call, Code, Expression, Lambda } from '../../../../../languages/bodies/body';
import type { JavaType } from '../../../../../languages/java/declarations';
import { isAtLeast } from '../../../config/project';
import { usesMocks } from '../../project-search';
import type { HibernateEntity } from '../../../mapping/types';
import { findEntityOfType } from '../annotations';
import { followDottedPath, startAtEntity, withoutNames } from '../paths';
import type { Cursor, ReadingContext } from '../paths';
import { findEntityOfLiteral } from './graphs';
import type { MethodScope } from './method-scope';
import { findReceiver } from './repository-calls';
import { readText } from './texts';

const STEP = /^(get|fetch|join(Set|List|Map|Collection)?)$/;
const PATH_TYPE = /^(Jpa)?(Root|Path|From|Fetch|(Set|List|Map|Collection)?Join)$/;
/** The compiler then takes any type for the root, so the declared one may be wrong. */
const RAW_SPECIFICATION = /^[^*/\n]*\bSpecification\s+\w+\s*[(=]/m;

/** Keeps the name that the call gives. The result is where the path then ends. */
export function readCriteriaStep(call: Call, scope: MethodScope, context: ReadingContext): Cursor | undefined {
  const { name, object, arguments: given } = call;
  const start = STEP.test(name) && object && given[0] && findCursor(object, scope, withoutNames(context));
  if (!start || !given[0]) return undefined;
  const text = readText(given[0], scope);
  const isRecent = start.owner && isAtLeast(start.owner.project, 6, 3);
  const refusal = { effect: `Hibernate throws ${isRecent ? 'PathElementException' : 'IllegalArgumentException'}` };
  const expects = name === 'get' ? 'property' : 'association';
  const isMock = usesMocks(scope.owner.file.file, scope.sources);
  const isRaw = RAW_SPECIFICATION.test(scope.sources.text(scope.owner.file.file) ?? '');
  return followDottedPath(text, start, { expects, refusal: isMock || isRaw ? undefined : refusal }, context);
}

function findCursor(expression: Expression, scope: MethodScope, context: ReadingContext): Cursor | undefined {
  const value = scope.findValue(expression);
  const followed = value.kind === 'call' ? readCriteriaStep(value, scope, context) : undefined;
  const entity = followed
    ? undefined
    : (findCreatedRoot(value, scope, context) ?? findDeclaredRoot(expression, scope, context));
  return followed ?? (entity && startAtEntity(entity));
}

function findCreatedRoot(value: Expression, scope: MethodScope, context: ReadingContext): HibernateEntity | undefined {
  if (value.kind !== 'call' || !/^(from|treat)$/.test(value.name)) return undefined;
  return findEntityOfLiteral(value.arguments.at(-1), scope, context);
}

function findDeclaredRoot(
  expression: Expression,
  scope: MethodScope,
  context: ReadingContext,
): HibernateEntity | undefined {
  const { mappings } = context;
  const type = scope.findType(expression);
  if (type) return PATH_TYPE.test(type.name) ? findEntityOfType(type.resolve().arguments.at(-1), mappings) : undefined;
  const local = scope.findLocal(expression);
  const lambda = local && scope.getParent(local);
  if (lambda?.kind === 'lambda')
    return lambda.parameters[0] === local && lambda.parameters.length > 1
      ? findSpecifiedEntity(lambda, scope, context)
      : undefined;
  if (expression.kind !== 'name' || local) return undefined;
  // The parameters of an anonymous class's method are not read as code.
  const before = scope.sources.text(scope.owner.file.file)?.slice(scope.method.start, expression.start) ?? '';
  const declared = [...before.matchAll(/\bRoot<([\w.]+)>\s+([\w$]+)/g)].findLast(
    (match) => match[2] === expression.name,
  )?.[1];
  return declared ? findEntityOfType(scope.useType({ name: declared, arguments: [] }).resolve(), mappings) : undefined;
}

/** The entity of the `Specification` that a lambda stands for, by where it goes. */
function findSpecifiedEntity(
  lambda: Lambda,
  scope: MethodScope,
  { mappings }: ReadingContext,
): HibernateEntity | undefined {
  const findIn = (type: JavaType | undefined): HibernateEntity | undefined =>
    type?.simpleName.endsWith('Specification') ? findEntityOfType(type.arguments[0], mappings) : undefined;
  for (let code: Code | undefined = scope.getParent(lambda); code; code = scope.getParent(code)) {
    if (code.kind === 'return') return findIn(scope.method.type && scope.useType(scope.method.type).resolve());
    if (code.kind === 'local' || code.kind === 'cast') return findIn(code.type && scope.useType(code.type).resolve());
    if (code.kind === 'assignment') return findIn(scope.findType(code.target)?.resolve());
    if (code.kind === 'conditional') continue;
    if (code.kind !== 'call') return undefined;
    if (!/^(and|or|not|where|allOf|anyOf)$/.test(code.name)) return findReceiver(code.object, scope, mappings)?.entity;
  }
  return undefined;
}
