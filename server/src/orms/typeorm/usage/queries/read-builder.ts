import { locate } from '../../../../model/location';
import type { Paging } from '../../../../model/query-site';
import type { Condition, Select, SortKey } from '../../../../model/statement';
import { printStatement } from '../../../../sql/print-statement';
import { asText, asTruth, findOption, listOptions } from '../../../../languages/typescript/code/argument';
import type { Argument } from '../../../../languages/typescript/code/argument';
import type { BuilderCall } from '../../../common/queries/builder-calls';
import { splitPath } from '../../../common/queries/text-names';
import { listColumns } from '../../mapping/keys';
import type { TypeOrmEnd, TypeOrmEntity } from '../../mapping/types';
import { enclose } from '../../planner/conditions';
import { applyFindOptions } from '../../planner/find-options';
import type { QueriedEntity } from '../../planner/joins';
import type { SelectQuery } from '../../planner/select-query';
import { BuilderAliases, JOIN_METHOD, findEntityArgument, listCallbackCalls, readArguments } from './builder-aliases';
import type { BuilderContext } from './builder-aliases';
import { BuilderConditions, CONDITION_METHOD } from './builder-conditions';
import { NO_SUCH_RELATION, createOwner } from './query-reading';
import { readDirection, readFindOptions, readLock, readNulls, readRelationIds } from './read-find-options';
import { lookUpColumn, matchPath, printSqlText } from './sql-text';
import type { AliasScope } from './sql-text';

/** These change nothing in the statement, or only bind its values. */
const WITHOUT_EFFECT =
  /^(set(Native)?Parameters?|setQueryRunner|comment|clone|printSql|useTransaction|callListeners|subQuery|escape|hasParameter)$/;

/** The entity and alias of `createQueryBuilder(Post, 'post')`, or of `from`. */
export interface BuilderRoot {
  readonly entity: TypeOrmEntity;
  readonly alias?: string;
  /** The `from` that gave it, after which nothing is selected yet. */
  readonly from?: BuilderCall;
}

export function findRootInFrom(calls: readonly BuilderCall[], context: BuilderContext): BuilderRoot | undefined {
  const from = calls.find(({ method }) => /^(from|update)$/.test(method));
  const entity = from && findEntityArgument(from.call.arguments[0], from.frame, context);
  return entity && { entity, alias: asText(readArguments(from, context)[1]), from };
}

/** Fills a query from the calls on its builder. */
export class BuilderReader {
  readonly query: SelectQuery;
  paging?: Paging;
  private readonly aliases: BuilderAliases;
  private readonly where: BuilderConditions;
  private readonly having: BuilderConditions;
  /** They are added last, because an alias may be selected before it is joined. */
  private selections: (() => void)[] = [];
  /** The names that `addSelect` gives, by which `orderBy` may sort. */
  private readonly selectedNames = new Set<string>();

  constructor(
    private readonly root: BuilderRoot,
    private readonly context: BuilderContext,
    outer?: AliasScope,
  ) {
    this.query = context.reading.createQuery(root.entity, root.alias);
    this.query.keepsAlias = true;
    if (root.from) this.query.clearSelection();
    this.aliases = new BuilderAliases(this.query, context, outer);
    this.where = new BuilderConditions(this.query, this.aliases, context);
    this.having = new BuilderConditions(this.query, this.aliases, context);
  }

  read(all: readonly BuilderCall[]): void {
    const { query, context } = this;
    const calls = all.filter((call) => call !== this.root.from && !WITHOUT_EFFECT.test(call.method));
    for (const call of calls) this.aliases.declare(call);
    for (const call of calls) {
      if (call.isConditional) context.reading.noteConditional();
      context.reading.hasAlternatives ||= call.isAlternative ?? false;
      if (context.withAlternatives || !call.isAlternative) this.apply(call);
      else context.reading.isOpen ||= /join|select/i.test(call.method);
    }
    for (const select of this.selections) select();
    query.where.push(...this.where.finish());
    query.having.push(...this.having.finish());
  }

  private apply(call: BuilderCall): void {
    const { query, context } = this;
    const { reading } = context;
    const { method } = call;
    if (CONDITION_METHOD.test(method)) return (/where/i.test(method) ? this.where : this.having).add(call);
    const given = readArguments(call, context);
    const [first, second] = given;
    if (method.includes('AndMap') && this.fillsOtherRelation(first, JOIN_METHOD.test(method) ? second : undefined))
      reading.isOpen = true;
    if (JOIN_METHOD.test(method)) return this.join(call, given);
    switch (method) {
      case 'select':
      case 'addSelect':
        return this.select(call, first, asText(second));
      case 'orderBy':
      case 'addOrderBy':
        if (method === 'orderBy') query.orderBy = [];
        return this.sort(given);
      case 'groupBy':
      case 'addGroupBy':
        if (method === 'groupBy') query.groupBy = [];
        if (first) query.groupBy.push({ sql: printSqlText(first, reading, this.aliases) });
        return;
      case 'limit':
      case 'offset':
      case 'take':
      case 'skip':
        query[method] = reading.readCount(first);
        return this.setPaging(call, method);
      case 'distinct':
        return void (query.isDistinct = !first || asTruth(first) !== false);
      case 'withDeleted':
        return void (query.tree.withDeleted = true);
      case 'setLock':
        return void (query.lock = readLock(first, query.entity, reading));
      case 'setFindOptions':
        applyFindOptions(query, readFindOptions(first, query.entity, reading));
        return void (this.paging = findPaging(first) ?? this.paging);
      case 'loadAllRelationIds':
        return void query.relationIds.push(
          ...readRelationIds(
            first ?? { kind: 'literal', value: true, location: locate(call.frame.code.file, call.call) },
            query.entity,
            reading,
          ),
        );
      case 'loadRelationIdAndMap':
      case 'loadRelationCountAndMap': {
        const end = this.findRelation(second)?.end;
        if (given.length > 2) reading.noteUnshown(`the further arguments of ${method}`);
        if (!end) return reading.noteUnread(`The relation of ${method}`);
        return void (method === 'loadRelationIdAndMap' ? query.relationIds : query.relationCounts).push(end);
      }
      case 'distinctOn':
        for (const item of first?.kind === 'array' ? first.items : []) printSqlText(item, reading, this.aliases);
        return reading.noteUnshown(method);
      default:
        return reading.noteUnshown(method);
    }
  }

  /** `leftJoinAndMapOne` and its like set the property that they are given, which may be a relation. */
  private fillsOtherRelation(property: Argument | undefined, source: Argument | undefined): boolean {
    const path = asText(property);
    if (path === undefined) return true;
    const isNamed = ({ alias, entity }: QueriedEntity): boolean =>
      entity.ends.some((end) => `${alias}.${end.property}` === path);
    return path !== asText(source) && this.query.tree.entities.some(isNamed);
  }

  private setPaging({ call, frame }: BuilderCall, method: 'limit' | 'offset' | 'take' | 'skip'): void {
    const unit = method === 'limit' || method === 'offset' ? 'rows' : 'entities';
    const span = call.callee.kind === 'member' ? { start: call.callee.nameSpan.start, end: call.end } : call;
    const isKept = this.paging && (this.paging.unit === unit ? /offset|skip/.test(method) : unit === 'entities');
    if (this.query[method] !== undefined && !isKept) this.paging = { unit, location: locate(frame.code.file, span) };
  }

  /** For "post.comments". */
  private findRelation(argument: Argument | undefined): { alias: string; end?: TypeOrmEnd } | undefined {
    const { reading } = this.context;
    const found = listOptions(argument).flatMap((option) => {
      const path = option.kind === 'text' ? matchPath(option, reading, this.aliases) : undefined;
      if (!path) return [];
      const members = reading.lookUpPath(path.steps, createOwner(path.entity), 'association', NO_SUCH_RELATION);
      const [member, further] = members.filter(({ kind }) => kind !== 'embedded');
      return [{ alias: path.alias, end: member?.kind === 'relation' && !further ? member.end : undefined }];
    });
    return found[0];
  }

  private join(call: BuilderCall, given: readonly Argument[]): void {
    const { query, context } = this;
    const { reading } = context;
    const { tree } = query;
    const first = call.method.includes('AndMap') ? 1 : 0;
    const [source, named, condition] = given.slice(first);
    const kind = call.method.startsWith('left') ? 'left' : 'inner';
    const isSelected = !call.method.endsWith('Join');
    const relation = this.findRelation(source);
    const sql = printSqlText(condition, reading, this.aliases);
    const on: Condition[] = sql ? enclose([{ kind: 'sql', sql }]) : [];
    const alias = asText(named) ?? relation?.end?.name ?? 'joined';
    if (asText(named) === undefined) reading.noteUnread('The alias of a join', true);
    const parent = relation && tree.entities.find((each) => each.alias === relation.alias);
    const entity = relation ? undefined : findEntityArgument(call.call.arguments[first], call.frame, context);
    // Two branches that join under one alias never both run, so later calls mean either join.
    const namesake = call.isConditional ? tree.entities.find(({ ormAlias }) => ormAlias === alias) : undefined;
    const isRepeated = namesake?.via && namesake.via.parent === parent && namesake.via.end === relation?.end;
    if (namesake && !isRepeated) reading.isOpen = true;
    const joined = isRepeated
      ? namesake
      : parent && relation.end
        ? tree.join(parent, relation.end, { alias: tree.reserve(alias), ormAlias: alias, kind, on })
        : entity && tree.joinEntity(entity, alias, kind, on);
    if (joined && isSelected) this.selections.push(() => tree.selected.add(joined));
    if (joined && first > 0 && asText(given[0]) !== asText(source)) query.mappedElsewhere.add(joined);
    if (joined || reading.failure || tree.stop) return;
    const name = asText(source);
    const subquery = this.readSubquery(source, call);
    if (subquery) tree.joinRows({ kind, table: [subquery], alias, on });
    else if (name && /^\w+$/.test(name)) tree.joinRows({ kind, table: { name }, alias, on });
    else {
      reading.noteUnread('A join', isSelected);
      tree.joinRows({ kind, table: [], sql: name?.startsWith('(') ? printSqlText(source, reading) : '…', alias, on });
    }
  }

  private readSubquery(callback: Argument | undefined, { frame }: BuilderCall): Select | undefined {
    const calls = listCallbackCalls(callback, frame, this.context);
    const root = calls && findRootInFrom(calls, this.context);
    if (!root) return undefined;
    const inner = new BuilderReader(root, this.context, this.aliases);
    inner.read(calls);
    return inner.query.toSelect(false);
  }

  private select(call: BuilderCall, argument: Argument | undefined, name: string | undefined): void {
    const { query, context } = this;
    if (!argument) return;
    if (name !== undefined) this.selectedNames.add(name);
    const addSql = (sql: string): void =>
      void query.expressions.push({ sql: name === undefined ? sql : `${sql} as ${query.print({ name })}` });
    if (argument.kind === 'function') {
      const subquery = this.readSubquery(argument, call);
      const options = { dialect: query.entity.project.dialect.value, nameStyle: 'exact', sparingQuotes: true } as const;
      if (!subquery) context.reading.noteUnread('A subquery');
      return void this.selections.push(() => addSql(`(${subquery ? printStatement(subquery, options) : '…'})`));
    }
    if (call.method === 'select') {
      query.clearSelection();
      this.selections = [];
    }
    const items = context.reading
      .listPresent(argument)
      .flatMap((option) => (option.kind === 'array' ? option.items : [option]));
    for (const item of items.flatMap((each) => context.reading.listPresent(each))) {
      if (asText(item) === undefined) context.reading.noteUnread('A part of select', true);
      const path = item.kind === 'text' ? matchPath(item, context.reading, this.aliases) : undefined;
      const reference = path && lookUpColumn(path, context.reading);
      // It may be a column that is mapped at run time, which makes its entity come back.
      if (path && !reference) context.reading.isOpen = true;
      const sql = reference
        ? query.print(reference)
        : printSqlText(item, context.reading, path ? undefined : this.aliases);
      this.selections.push(() => {
        const from = query.tree.entities.find(({ alias }) => alias === (path?.alias ?? sql));
        const column =
          from && reference && listColumns(from.entity, query.mappings).find((each) => each.name === reference.name);
        // A relation's name alone selects its key as plain SQL, which sets nothing on the entity.
        const isProperty = column && (column.role !== 'key' || (path?.steps.length ?? 0) > 1);
        if (from && !path) query.tree.selected.add(from);
        else if (isProperty && name === undefined) query.selectColumn(from, column);
        else addSql(sql);
      });
    }
  }

  private sort([first, direction, nulls]: readonly (Argument | undefined)[]): void {
    const { query } = this;
    const { reading } = this.context;
    if (first?.kind === 'object') {
      if (first.isOpen) reading.noteUnread('A part of the order');
      for (const { key, value } of first.entries) {
        this.sort(
          value.kind === 'object' ? [key, findOption(value, 'order'), findOption(value, 'nulls')] : [key, value],
        );
      }
      return;
    }
    const keys = reading.listPresent(first).map((option): SortKey => {
      const path = option.kind === 'text' ? matchPath(option, reading, this.aliases) : undefined;
      const column = path && lookUpColumn(path, reading);
      const sql = column ? '' : printSqlText(option, reading, path ? undefined : this.aliases);
      return column ?? { name: sql, isExpression: !this.selectedNames.has(sql) };
    });
    const [key] = keys;
    if (!key) return;
    const sorted = { ...key, descending: readDirection(direction, reading), nulls: readNulls(nulls) };
    const position = query.orderBy.findIndex(({ alias, name }) => alias === key.alias && name === key.name);
    query.orderBy.splice(position < 0 ? query.orderBy.length : position, 1, sorted);
  }
}

/** The `take` or `skip` among the options of a find. */
export function findPaging(options: Argument | undefined): Paging | undefined {
  const entries = listOptions(options).flatMap((option) => (option.kind === 'object' ? option.entries : []));
  const [entry] = ['take', 'skip'].flatMap(
    (key) => entries.findLast(({ name, value }) => name === key && asTruth(value) !== false) ?? [],
  );
  return entry && { unit: 'entities', location: entry.location };
}

/** The relation in `relation(Post, 'tags')` or `relation('tags')`. */
export function readRelationBuilder(call: BuilderCall, root: BuilderRoot | undefined, context: BuilderContext): void {
  const { reading } = context;
  const given = readArguments(call, context);
  const entity = given.length > 1 ? findEntityArgument(call.call.arguments[0], call.frame, context) : root?.entity;
  const path = given.at(-1);
  if (entity && path?.kind === 'text')
    reading.lookUpPath(splitPath(path, reading.mappings.sources), createOwner(entity), 'association', NO_SUCH_RELATION);
}
