// The joins and fetches that code adds to the root of a Criteria query.
import { findTarget } from '../../../../../model/association';
import { containsOffset } from '../../../../../model/location';
import type { Span } from '../../../../../model/location';
import type { Call, Code, Expression } from '../../../../../languages/bodies/body';
import { findWholeText } from '../../../../../languages/java/strings';
import { isEnd } from '../../../mapping/types';
import type { Attribute, HibernateEntity, HibernateMappings } from '../../../mapping/types';
import { createPath } from '../../../planner/hql/query';
import type { Source } from '../../../planner/hql/query';
import type { MethodScope } from './method-scope';
import { printName, readText } from './texts';

const JOIN = /^(fetch|join(Set|List|Map|Collection)?)$/;
const CONDITIONAL = /^(if|loop|for-each|other|lambda|conditional)$/;

export class CriteriaJoins {
  /** In the order in which they end. */
  readonly calls: readonly Call[];
  /** The root first, by the call or the parameter that gives it, and then each join by its call. */
  readonly sources = new Map<Code, Source>();
  /** Those that run only under a condition, or whose names are not known. */
  readonly unread: readonly Call[];

  /** `within` is the code that may add joins, and `use` a place that is reached when they count. */
  constructor(
    start: readonly [Code, Source],
    within: Span,
    private readonly use: number,
    readonly scope: MethodScope,
    private readonly mappings: HibernateMappings,
  ) {
    this.sources.set(...start);
    this.calls = scope.nodes
      .flatMap((code) => (code.kind === 'call' && code.start >= within.start && code.end <= within.end ? code : []))
      .sort((first, second) => first.end - second.end);
    this.unread = this.calls.filter((call) => JOIN.test(call.name) && !this.readJoin(call));
  }

  get hasUnreadFetch(): boolean {
    return this.unread.some(({ name }) => name === 'fetch');
  }

  findSource(expression: Expression | undefined): Source | undefined {
    const value = expression && this.scope.findValue(expression);
    return value && this.sources.get(this.scope.findLocal(value) ?? value);
  }

  /** By a string, or by a field of the metamodel: `Post_.firstComment`, `Post_.FIRST_COMMENT`. */
  findAttribute(owner: HibernateEntity | undefined, name: Expression | undefined): Attribute | undefined {
    if (!name) return undefined;
    const field = /_\.(\w+)$/.exec(printName(name) ?? '')?.[1];
    const text = field ?? findWholeText(readText(name, this.scope));
    const constant = field?.replaceAll('_', '');
    return owner?.attributes.find(({ property }) => property === text || property.toUpperCase() === constant);
  }

  isConditional(code: Code): boolean {
    const { scope } = this;
    const parent = scope.getParent(code);
    if (!parent || containsOffset(parent, this.use)) return false;
    // A Specification tests this to leave the count of a page alone.
    const condition = parent.kind === 'if' && parent.whenTrue === code ? parent.condition : undefined;
    const test = condition && scope.sources.text(scope.owner.file.file)?.slice(condition.start, condition.end);
    const sparesCount = test?.includes('getResultType') && /!|^(?!.*\b[lL]ong\b)/s.test(test);
    return (CONDITIONAL.test(parent.kind) && !sparesCount) || this.isConditional(parent);
  }

  /** Tells whether the join is certain and understood. */
  private readJoin(call: Call): boolean {
    const source = this.findSource(call.object);
    const attribute = this.findAttribute(source?.entity, call.arguments[0]);
    const type = call.arguments[1] ? /(?:LEFT|INNER)$/.exec(printName(call.arguments[1]) ?? '')?.[0] : 'INNER';
    if (!source || !attribute || !isEnd(attribute) || !type || this.isConditional(call)) return false;
    this.sources.set(call, {
      join: type === 'LEFT' ? 'left' : 'inner',
      isFetch: call.name === 'fetch',
      entity: findTarget(attribute, this.mappings),
      path: createPath(source, attribute),
    });
    return true;
  }
}
