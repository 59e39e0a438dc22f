// The fetches of the Specification that a repository's method is given.
import type { Expression, Lambda } from '../../../../../languages/bodies/body';
import { loadClass } from '../../../../../languages/java/names';
import type { HibernateMappings } from '../../../mapping/types';
import type { Source } from '../../../planner/hql/query';
import type { FilterCode } from '../spring/arguments';
import { CriteriaJoins } from './criteria-joins';
import { MethodScope } from './method-scope';

const COMBINES = /^(and|or|not|where|allOf|anyOf)$/;
const MAX_CALL_DEPTH = 3;

/** Undefined stands for a part that cannot be read. */
type Part = { readonly lambda: Lambda; readonly scope: MethodScope } | undefined;

export function readSpecification(
  filter: Expression,
  root: Source,
  scope: MethodScope,
  mappings: HibernateMappings,
): FilterCode {
  const parts = listParts(filter, scope, 0);
  const criteria = parts.flatMap((part) => {
    const parameter = part?.lambda.parameters[0];
    if (!part || !parameter) return [];
    return new CriteriaJoins([parameter, root], part.lambda, part.lambda.body.start, part.scope, mappings);
  });
  const mayFetchMore = (joins: CriteriaJoins): boolean =>
    joins.hasUnreadFetch || joins.calls.some((call) => call.arguments.some((each) => joins.findSource(each)));
  return { criteria, isOpen: criteria.length < parts.length || criteria.some(mayFetchMore) };
}

function listParts(expression: Expression, scope: MethodScope, depth: number): Part[] {
  const value = scope.findValue(expression);
  if (value.kind === 'lambda') return [{ lambda: value, scope }];
  if (value.kind === 'null') return [];
  if (value.kind !== 'call' || depth > MAX_CALL_DEPTH) return [undefined];
  const { name, object, arguments: given } = value;
  if (COMBINES.test(name)) {
    const operands = object && !scope.isClassName(object) ? [object, ...given] : given;
    return operands.flatMap((each) => listParts(each, scope, depth));
  }
  const type =
    object?.kind === 'name' && scope.isClassName(object)
      ? scope.useType({ name: object.name, arguments: [] })
      : object && scope.findType(object);
  const source = type?.resolve().source;
  const owner = object ? source && loadClass(source, scope.sources) : scope.owner;
  const [method, overload] = owner?.declaration.members.filter((member) => member.name === name) ?? [];
  const body = method?.kind === 'method' && !overload && method.body && owner?.file.readBody(method.body);
  if (!owner || !body) return [undefined];
  const inner = new MethodScope(owner, method, body, scope.sources);
  const [result, other] = body.statements.filter(({ kind }) => kind !== 'local');
  return result?.kind === 'return' && result.value && !other ? listParts(result.value, inner, depth + 1) : [undefined];
}
