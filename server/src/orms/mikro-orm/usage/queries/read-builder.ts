import { findTarget, isCollection } from '../../../../model/association';
// Reads the calls of a query builder.
import type { Location } from '../../../../model/location';
import type { QueryName, QuerySite } from '../../../../model/query-site';
import { asText, asTruth } from '../../../../languages/typescript/code/argument';
import type { Argument, ArgumentOf } from '../../../../languages/typescript/code/argument';
import { flattenText, UNKNOWN_TEXT } from '../../../common/queries/text-names';
import { isEnd } from '../../mapping/types';
import type { MikroEntity } from '../../mapping/types';
import { planBuilder } from '../../planner/builder-planner';
import type { BuilderResult } from '../../planner/builder-planner';
import type { BuilderCall, Criteria, PropertyName, SelectItem } from '../../planner/request';
import { isMikroOrmModule } from '../../read/options';
import type { ReadQuery } from './create-site';
import type { NameScope } from './query-reading';
import { CriteriaReader } from './read-criteria';
import type { CriteriaContext } from './read-criteria';
import { readPaginateFlag, readRowCount } from './read-options';
import type { AddedJoin } from './fetch-fixes';
import type { Fix } from '../../../../model/edit';

/** One call on a query builder, with its arguments read. */
export interface BuilderStep {
  readonly method: string;
  readonly given: readonly Argument[];
  /** The method's name. */
  readonly location: Location;
  readonly isConditional?: boolean;
  /** It runs instead of an earlier call, as under `else`. */
  readonly isAlternative?: boolean;
}

export const RUNS_BUILDER = /^(getResult|getResultList|getSingleResult|getCount|getResultAndCount|execute|stream)$/;
export const BUILDER_METHOD_NAMES =
  /^(getResult\w*|getSingleResult|getCount|execute|stream|\w*([sS]elect|[jJ]oin|[wW]here|[oO]rderBy|[hH]aving)|groupBy|distinct|count|limit|offset|setFlag)$/;
const JOINS = /^(join|(inner|left)Join(Lateral)?)(AndSelect)?$/;
const WRITES = /^(insert|insertFrom|update|delete|truncate)$/;
/** They leave the SQL as it is, or add no more than a comment. */
const NEUTRAL = /^(clone|cache|comment|hintComment|setFlushMode|setLoggerContext|setAbortOptions|unsetFlag)$/;
const JOIN_REFUSAL: QueryName['refusal'] = { effect: 'MikroORM throws "is not a defined relation"' };

export class BuilderReader {
  private readonly aliases = new Map<string, MikroEntity | undefined>();
  private readonly scope: NameScope;
  private readonly strict: CriteriaReader;
  private readonly lenient: CriteriaReader;

  constructor(
    private readonly context: CriteriaContext,
    private readonly entity: MikroEntity,
    private readonly alias: string | undefined,
  ) {
    this.scope = { entity, prefix: '' };
    if (alias !== undefined) this.aliases.set(alias, entity);
    this.strict = new CriteriaReader({ ...context, aliases: this.aliases });
    this.lenient = new CriteriaReader({ ...context, aliases: this.aliases, isLenient: true });
  }

  /** Undefined for a write, and for a builder that `last` does not run. Their names are still recorded. */
  read(
    steps: readonly BuilderStep[],
    last: BuilderStep | undefined,
    createFix: (joins: readonly AddedJoin[]) => Fix | undefined,
  ): ReadQuery | undefined {
    const { entity, alias } = this;
    const { reading } = this.context;
    // An alias may be used before the call that joins it.
    const relations = new Map(
      steps.filter(({ method }) => JOINS.test(method)).map((step) => [step, this.readRelation(step)]),
    );
    const calls = steps.flatMap((step) => {
      const read = relations.has(step) ? this.readJoin(step, relations.get(step)) : this.readStep(step);
      return step.isAlternative ? [] : read;
    });
    if (!last || steps.some(({ method }) => WRITES.test(method))) return undefined;
    if (steps.some(({ isConditional }) => isConditional)) reading.noteConditional();
    const result = this.readResult(last);
    const paging = steps.find(({ method }) => method === 'limit' || method === 'offset');
    const isUnpaged = calls.some(
      (call) => call.method === 'groupBy' || (call.method === 'page' && call.page.paginates === false),
    );
    const returns = getReturns(last.method, result, calls);
    return {
      entity,
      returns,
      paging:
        paging && result.kind !== 'count'
          ? { unit: isUnpaged ? 'rows' : 'entities', location: paging.location }
          : undefined,
      plan: () => planBuilder(entity, alias, calls, result, reading.mappings),
      createFetchFix: (path) => (returns === 'values' ? undefined : createFix(this.listMissingJoins(calls, path))),
    };
  }

  /** The joins that would load the path as well. */
  private listMissingJoins(calls: readonly BuilderCall[], path: readonly string[]): AddedJoin[] {
    const taken = new Set(this.aliases.keys());
    const joins = calls.filter((call) => call.method === 'join');
    let from = this.alias;
    let entity: MikroEntity | undefined = this.entity;
    return path.flatMap((property) => {
      const known = joins.find(
        ({ relation, selection }) =>
          selection && relation.property === property && (relation.alias ?? this.alias) === from,
      );
      const end = entity?.ends.find((each) => each.property === property);
      entity = end && findTarget(end, this.context.reading.mappings);
      const start = from;
      from = known?.alias ?? property.replaceAll('.', '_');
      if (known) return [];
      for (let count = 2, stem = from; taken.has(from); count++) from = `${stem}${count}`;
      taken.add(from);
      return [{ from: start, property, alias: from, isCollection: !end || isCollection(end) }];
    });
  }

  private readResult({ method, given }: BuilderStep): BuilderResult {
    if (method === 'getCount') return { kind: 'count', ...this.readCount(given) };
    if (method === 'getResultAndCount') return { kind: 'list-and-count' };
    return { kind: method === 'getSingleResult' ? 'one' : 'list' };
  }

  private readCount([field, distinct]: readonly Argument[]): { items: SelectItem[]; isDistinct?: boolean } {
    return { items: this.readItems(field), isDistinct: distinct && asTruth(distinct) };
  }

  private readStep({ method, given }: BuilderStep): BuilderCall[] {
    const [first, second] = given;
    switch (method) {
      case 'select':
      case 'addSelect':
      case 'groupBy':
        return [
          { method, items: this.readItems(first) },
          ...(asTruth(second) ? [{ method: 'distinct' } as const] : []),
        ];
      case 'distinct':
        return [{ method }];
      case 'count':
        return [{ method, ...this.readCount(given) }];
      case 'where':
      case 'andWhere':
      case 'orWhere':
        return [{ method, criteria: this.readCondition(first, this.strict) }];
      case 'having':
      case 'andHaving':
        return [{ method: 'having', criteria: this.readCondition(first, this.lenient) }];
      case 'orderBy':
      case 'andOrderBy':
        return [{ method, items: this.lenient.readOrder(first, this.entity) }];
      case 'limit':
        return [
          { method: 'page', page: { limit: readRowCount(first), ...(second && { offset: readRowCount(second) }) } },
        ];
      case 'offset':
        return [{ method: 'page', page: { offset: readRowCount(first) } }];
      case 'setFlag': {
        const paginates = readPaginateFlag(first);
        if (paginates !== undefined) return [{ method: 'page', page: { paginates } }];
      }
    }
    if (!NEUTRAL.test(method) && !WRITES.test(method)) {
      this.context.reading.noteUnshown(method, `The call of ${method} is not shown.`);
      this.context.reading.isOpen ||= /^(populate|from|applyFilters)$/.test(method);
    }
    return [];
  }

  private readRelation({ given: [field, written], location }: BuilderStep): PropertyName | undefined {
    const { reading } = this.context;
    const alias = asText(written);
    const use = { expects: 'association', refusal: JOIN_REFUSAL, takesColumns: false } as const;
    const resolved = field?.kind === 'text' ? this.strict.resolveName(field, this.scope, use) : undefined;
    const isRelation = resolved?.step.property !== undefined && isEnd(resolved.step.property);
    if (alias !== undefined) this.aliases.set(alias, isRelation ? resolved.step.next?.entity : undefined);
    if (field?.kind !== 'text' || alias === undefined)
      reading.noteUnread('the joins', field?.location ?? location, true);
    return isRelation ? resolved.name : undefined;
  }

  private readJoin(
    { method, given: [, written, on, fields] }: BuilderStep,
    relation: PropertyName | undefined,
  ): BuilderCall[] {
    const alias = asText(written);
    const target = alias === undefined ? undefined : this.aliases.get(alias);
    if (!relation || !target || alias === undefined) return [];
    const isSelected = method.endsWith('AndSelect');
    const listed = isSelected ? this.readItems(fields, { entity: target, prefix: '' }) : [];
    const names = listed.flatMap((item) => ('property' in item ? item.property : []));
    return [
      {
        method: 'join',
        kind: method.startsWith('left') ? 'left' : 'inner',
        relation,
        alias,
        on: this.readCondition(on, this.lenient, target),
        selection: isSelected ? { fields: names.length > 0 ? names : undefined } : undefined,
      },
    ];
  }

  private readCondition(argument: Argument | undefined, reader: CriteriaReader, entity = this.entity): Criteria {
    return this.context.reading.readFullest(argument, (option): Criteria => {
      const text = option.kind === 'text' ? option : findRawText(option);
      return text ? [{ kind: 'sql', sql: `(${this.readSql(text)})` }] : reader.readWhere(option, entity);
    });
  }

  private readItems(argument: Argument | undefined, scope = this.scope): SelectItem[] {
    const { reading } = this.context;
    return reading.listGiven(argument).flatMap((option): SelectItem[] => {
      if (option.kind === 'array') return option.items.flatMap((item) => this.readItems(item, scope));
      const raw = findRawText(option);
      if (raw) return [{ sql: this.readSql(raw) }];
      if (option.kind !== 'text') {
        reading.noteUnread('the columns', option.location);
        return [];
      }
      const text = flattenText(option);
      const star = /^(?:(\w+)\.)?\*$/.exec(text);
      if (star) return [{ alias: star[1], property: '*' }];
      if (/[\s(]/.test(text)) return [{ sql: this.readSql(option) }];
      const resolved = this.lenient.resolveName(option, scope, {});
      return resolved ? [resolved.name] : [];
    });
  }

  private readSql(text: ArgumentOf<'text'>): string {
    const sql = flattenText(text).trim().replaceAll(/\s+/g, ' ');
    if (sql.includes(UNKNOWN_TEXT)) this.context.reading.noteUnread('the SQL', text.location);
    return sql.replaceAll(UNKNOWN_TEXT, '?');
  }
}

/** The text in `raw('…')`. */
function findRawText(argument: Argument): ArgumentOf<'text'> | undefined {
  const isRaw = argument.kind === 'external' && argument.name === 'raw' && isMikroOrmModule(argument.module);
  const [text] = isRaw ? argument.arguments : [];
  return text?.kind === 'text' ? text : undefined;
}

function getReturns(method: string, { kind }: BuilderResult, calls: readonly BuilderCall[]): QuerySite['returns'] {
  if (method === 'execute' || kind === 'count' || calls.some((call) => call.method === 'count')) return 'values';
  return kind === 'one' ? 'one' : 'many';
}
