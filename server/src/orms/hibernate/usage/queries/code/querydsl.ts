// A Querydsl query that one method builds and runs: its root, joins, fetches, plain conditions and paging.
import { findTarget } from '../../../../../model/association';
import type { QuerySite } from '../../../../../model/query-site';
import type { Call, Expression } from '../../../../../languages/bodies/body';
import type { FilePath } from '../../../../../model/location';
import { isKotlinFile } from '../../../../../languages/kotlin/language';
import { isEnd } from '../../../mapping/types';
import type { HibernateEntity, HibernateMappings } from '../../../mapping/types';
import { createPath, createPhrase, extendPath } from '../../../planner/hql/query';
import type { PathTerm, Source, Term } from '../../../planner/hql/query';
import { noteUnreadPart } from '../hql/read-hql';
import type { ReadingContext } from '../paths';
import type { MethodScope } from './method-scope';
import { listQueryCalls, listRuns } from './session-calls';

const JOIN = /^(?:join|innerJoin|leftJoin)$/;
const RUN = /^(?:fetch(?:One|First)?|stream)$/;
/** These change neither what is selected nor what is joined. */
const SETTING = /^(?:where|on|orderBy|distinct|limit|offset|set(?:Lock|Flush)Mode)$/;

/** The entity of a query type's instance: `QPost.post`, `new QPost("p")`, or a name that the file declares or imports. */
export function findEntityOfQueryType(
  expression: Expression | undefined,
  file: FilePath,
  mappings: HibernateMappings,
): HibernateEntity | undefined {
  const type = expression && findQueryType(expression, mappings.sources.text(file) ?? '');
  return type && /^Q\p{Lu}/u.test(type) ? mappings.entityNamed(type.slice(1), file) : undefined;
}

function findQueryType(expression: Expression, text: string): string | undefined {
  if (expression.kind === 'new') return expression.type.name;
  if (expression.kind === 'field') return 'name' in expression.object ? expression.object.name : undefined;
  if (expression.kind !== 'name' || !text.includes('querydsl')) return undefined;
  const declarations = text.matchAll(
    new RegExp(`\\b(Q\\w+)(?:\\s+|\\.)${expression.name.replaceAll('$', '\\$')}\\s*[;=,)]`, 'g'),
  );
  const all = [...declarations];
  return (all.findLast(({ index }) => index < expression.start) ?? all[0])?.[1];
}

/** `call` may be a `selectFrom` or a `from`. There is no site unless the query selects the entities of its only root. */
export function readQuerydslCall(call: Call, scope: MethodScope, context: ReadingContext): QuerySite[] {
  if ((call.name !== 'selectFrom' && call.name !== 'from') || call.arguments.length !== 1) return [];
  const { mappings } = context;
  const { file } = scope.owner.file;
  const [written] = call.arguments;
  // Its SQL and MongoDB modules have the same calls.
  const isForJpa =
    !isKotlinFile(file) && /querydsl\.jpa|QuerydslRepositorySupport/.test(mappings.sources.text(file) ?? '');
  const entity = isForJpa && written && findEntityOfQueryType(scope.findValue(written), file, mappings);
  if (!entity) return [];
  const calls = listQueryCalls(call, scope);
  const reader = new QuerydslReader(call, entity, scope, mappings);
  const before = call.object?.kind === 'call' && call.object.name.startsWith('select') ? [call.object] : [];
  if (!calls.some(({ name }) => RUN.test(name)) || ![...before, ...calls].every((each) => reader.read(each))) return [];
  const { root, sources, where } = reader;
  const distinct = [...before, ...calls].some(({ name }) => /^(?:selectD|d)istinct$/.test(name));
  const select = { selections: [createPath(root)], sources: [...sources.values()], where, orderBy: [], distinct };
  const notes = [noteUnreadPart('Of a Querydsl query, only the joins, plain equalities and paging are shown.')];
  const isOpen = reader.hasUnreadJoins || isHandedOn(call, scope);
  return listRuns(call, { read: { entity, select, isOpen, notes }, querydsl: { scope, sources } }, scope, context);
}

/** Other code that gets the query's variable may add to it. */
function isHandedOn(start: Call, scope: MethodScope): boolean {
  const holder = scope.getParent(scope.listChainedCalls(start).at(-1) ?? start);
  const isRun = scope.listChainedCalls(start).some(({ name }) => RUN.test(name));
  if (isRun) return false;
  return holder?.kind !== 'local' || scope.listUses(holder).some((use) => scope.listChainedCalls(use).length === 0);
}

class QuerydslReader {
  readonly root: Source;
  readonly sources = new Map<Call, Source>();
  readonly where: Term[] = [];
  hasUnreadJoins = false;
  private readonly aliases = new Map<string, Source>();
  /** The calls of the statement that starts the query. Later ones may run under a condition. */
  private readonly certain: readonly Call[];

  constructor(
    from: Call,
    entity: HibernateEntity,
    private readonly scope: MethodScope,
    private readonly mappings: HibernateMappings,
  ) {
    this.root = { join: 'root', entity };
    this.certain = scope.listChainedCalls(from);
    this.addSource(from, this.root, from.arguments[0]);
  }

  /** Tells whether the query still selects its root, and nothing else. */
  read(call: Call): boolean {
    const { name, arguments: given } = call;
    if (name.startsWith('select')) {
      const selected = given.length === 1 ? this.findPath(given[0]) : undefined;
      return selected?.source === this.root && selected.steps.length === 0;
    }
    if (JOIN.test(name)) this.readJoin(call);
    else if (name === 'where' && this.certain.includes(call))
      this.where.push(...given.flatMap((each) => this.readEqualities(each)));
    return JOIN.test(name) || SETTING.test(name) || RUN.test(name) || name === 'fetchJoin';
  }

  private readJoin(call: Call): void {
    const path = this.certain.includes(call) ? this.findPath(call.arguments[0]) : undefined;
    const [end, further] = path?.steps ?? [];
    const next = this.scope.listChainedCalls(call).find(({ name }) => name !== 'on');
    if (!end || further || !isEnd(end)) return void (this.hasUnreadJoins = true);
    const join = call.name === 'leftJoin' ? 'left' : 'inner';
    const source: Source = { join, isFetch: next?.name === 'fetchJoin', entity: findTarget(end, this.mappings), path };
    this.addSource(call, source, call.arguments[1]);
  }

  private addSource(call: Call, source: Source, alias: Expression | undefined): void {
    this.sources.set(call, source);
    if (alias) this.aliases.set(this.nameAlias(alias), source);
  }

  /** `QPost.post`, a variable that holds it, and an imported `post` are the same alias. */
  private nameAlias(expression: Expression): string {
    const value = this.scope.findValue(expression);
    if (value.kind === 'name') return value.name;
    const isOfClass = value.kind === 'field' && (value.object.kind === 'this' || this.scope.isClassName(value.object));
    return isOfClass ? value.name : `at ${value.start} ${value.end}`;
  }

  private findPath(expression: Expression | undefined): PathTerm | undefined {
    const source = expression && this.aliases.get(this.nameAlias(expression));
    if (source) return createPath(source);
    if (expression?.kind !== 'field') return undefined;
    return extendPath(this.findPath(expression.object), this.mappings, (owner) =>
      owner.attributes.find(({ property }) => property === expression.name),
    );
  }

  private readEqualities(condition: Expression): Term[] {
    const value = this.scope.findValue(condition);
    if (value.kind !== 'call' || !value.object) return [];
    if (value.name === 'and') return [value.object, ...value.arguments].flatMap((each) => this.readEqualities(each));
    const path = value.name === 'eq' ? this.findPath(value.object) : undefined;
    return path?.steps.length ? [createPhrase(path, '=', this.findPath(value.arguments[0]) ?? '?')] : [];
  }
}
