import { findTarget, getEntity, getLabel, isCollection } from '../../model/association';
import { getEntityFile } from '../../model/entity';
import type { Severity } from '../../model/finding';
import { containsOffset, isSamePlace } from '../../model/location';
import type { Location } from '../../model/location';
import type { Code } from '../../languages/bodies/body';
import { listDescendants } from '../../languages/bodies/body';
import type { Branch } from '../../flow/branches';
import type { Site, Trace, UseEvent } from '../../flow/events';
import { isSameSlot } from '../../flow/values';
import { findKey, holdsKey } from '../../orms/typeorm/api';
import type { TypeOrmEnd, TypeOrmEntity } from '../../orms/typeorm/api';
import { isDefaulted } from '../overwritten-collection/typeorm';
import type { Report } from '../rule';
import { createMessage, mergeRepeats } from '../support/reports';
import type { TypeOrmContext } from '../support/typeorm';
import { wouldChangeWrite } from '../support/typeorm-writes';
import {
  createFetchFix,
  groupUnloadedUses,
  isBesideQuery,
  isQueryInDoubt,
  isReachable,
  isUnderForeignCondition,
  referToSlot,
} from '../support/typescript-code';

type Use = UseEvent<TypeOrmEntity>;

export function* checkTrace(trace: Trace<TypeOrmEntity>, context: TypeOrmContext): Iterable<Report> {
  for (const uses of groupUnloadedUses(trace)) {
    const [first] = uses;
    if (!first || first.how === 'load' || !staysUndefined(first.end, context) || !isReachable(first.holder)) continue;
    if (isLoadedForOtherRows(first, trace)) continue;
    const problem = `${getLabel(first.end, context)} is undefined here, because its query did not load it`;
    const report = (use: Use, severity: Severity, sentence: string): Report => {
      const mayLoad = !wouldChangeWrite(first, trace, context);
      const advice = mayLoad
        ? 'Load it in that query.'
        : `Read it with a query of its own, because loading it would change how this ${first.holder.entity.name} is written.`;
      return {
        ...createMessage(severity, sentence, advice),
        ...referToSlot(use, context),
        location: use.site.location,
        fixes: () => (mayLoad ? [createFetchFix(use)] : []),
      };
    };
    const decisive = uses.find(({ how }) => how !== 'access' && how !== 'load');
    if (decisive && decisive.how !== 'test') {
      if (
        isUnderForeignCondition(decisive, trace) ||
        isAskedForByName(decisive) ||
        isQueryInDoubt(first, trace, context)
      )
        continue;
      yield report(decisive, 'error', `${problem}, so this throws a TypeError.`);
    } else if (
      isExpectedToBeLoaded(first, uses, trace) &&
      !isFetchedWhenMissing(first, trace, context) &&
      !isQueryInDoubt(first, trace, context)
    )
      yield report(first, 'warning', `${problem}.`);
  }
  yield* checkNewEntities(trace, context);
}

/** Neither `create`, `preload` nor `save` sets a relation that the entity was not given. */
function* checkNewEntities(trace: Trace<TypeOrmEntity>, context: TypeOrmContext): Iterable<Report> {
  const uses = trace.uses.filter(({ holder }) => holder.origin === 'new');
  for (const holder of new Set(uses.map((use) => use.holder))) {
    const reports = uses
      .filter((use) => use.holder === holder && readsUnsetRelation(use, trace, context))
      .map((use) => {
        const [cause, advice] = explainUnsetRelation(use, trace);
        const problem = `${getLabel(use.end, context)} is undefined here, because ${cause}, so this throws a TypeError.`;
        return {
          ...createMessage('error', problem, advice),
          ...referToSlot(use, context),
          location: use.site.location,
        };
      });
    yield* mergeRepeats(reports, `This relation of the same ${holder.entity.name} is undefined too.`);
  }
}

function readsUnsetRelation(use: Use, trace: Trace<TypeOrmEntity>, context: TypeOrmContext): boolean {
  const { end, state, hadEscaped } = use;
  if (state === 'loaded' || hadEscaped) return false;
  const [first, second] = trace.uses.filter((other) => isSameSlot(other, use));
  if (use !== first || !staysUndefined(end, context)) return false;
  const isReadThrough = isCollection(end) ? /^(contents|change)$/.test(second?.how ?? '') : isDereferenced(use);
  return isReadThrough && !isUnderForeignCondition(use, trace) && !isAskedForByName(use) && !maySetItself(use, context);
}

function explainUnsetRelation({ holder, end, site }: Use, { saves, writes }: Trace): [cause: string, advice: string] {
  const { name } = holder.entity;
  if (writes.some(({ operation, values }) => operation === 'preload' && values.includes(holder)))
    return ['preload loads only the relations that it is given', `Find the ${name} with ${end.property} instead.`];
  return saves.some((save) => save.instance === holder && save.site.order < site.order)
    ? ['save returns only what it was given', `Find the ${name} again, with ${end.property}.`]
    : [`nothing has set it on this new ${name}`, 'Set it first.'];
}

/** As in `'tags' in post`, which is a test that reads no property. */
function isAskedForByName({ end, site }: Use): boolean {
  return listDescendants(site.function.readBody()).some((code) => {
    const name =
      code.kind === 'binary' && code.operator === 'in'
        ? code.left
        : code.kind === 'call' && code.name.startsWith('hasOwn')
          ? code.arguments.at(-1)
          : undefined;
    return name?.kind === 'literal' && name.text.replaceAll(/['"`]/g, '') === end.property;
  });
}

/** As in `post.author.name`, and not in `post.author?.name`. */
function isDereferenced({ end, site: { expression, function: code } }: Use): boolean {
  const body = expression?.kind === 'field' && expression.name === end.property ? code.readBody() : undefined;
  return listDescendants(body).some(
    (each) => (each.kind === 'field' || each.kind === 'call') && each.object === expression && !each.isOptional,
  );
}

/** `create` runs the constructor and `save` runs listeners, which are not followed. A primary key comes back too. */
function maySetItself({ holder: { entity }, end }: Use, context: TypeOrmContext): boolean {
  const texts = [end.location.file, getEntityFile(entity.id)].map((file) => context.sources.text(file) ?? '');
  return (
    texts.some((text) => text.includes(`this.${end.name} `) && /\bconstructor\b|@(Before|After)Insert/.test(text)) ||
    (holdsKey(end) && (findKey(end, context) ?? []).some(({ column }) => column.isPrimary))
  );
}

function staysUndefined(end: TypeOrmEnd, context: TypeOrmContext): boolean {
  const text = context.sources.text(end.location.file) ?? '';
  const isSetOnLoad = text.includes('AfterLoad') && text.includes(`this.${end.name} =`);
  const isColumnToo = getEntity(end, context).columns.some(({ property }) => property === end.name);
  return end.isLazy === false && !end.initialValue && !isSetOnLoad && !isColumnToo;
}

/** Where the rows of several queries meet, a condition may pick those whose query loads the relation. */
function isLoadedForOtherRows({ end, site }: Use, { uses }: Trace<TypeOrmEntity>): boolean {
  const isConditional = (branch: Branch): boolean =>
    branch.parent !== undefined && (!site.loops.some((loop) => loop.branch === branch) || isConditional(branch.parent));
  return (
    isConditional(site.branch) &&
    uses.some(
      (other) => other.state === 'loaded' && other.end === end && isSamePlace(other.site.location, site.location),
    )
  );
}

/** As in `if (!order.customer) order = await reload()`, and `order.customer ?? await findCustomer()`. */
function isFetchedWhenMissing({ holder, end, site }: Use, { queries }: Trace, context: TypeOrmContext): boolean {
  const { statement, location } = site;
  const isFallback = (code: Code): boolean =>
    (code.kind === 'unary' && code.operator === '!' && code.operand.start === location.start) ||
    (code.kind === 'binary' && /^(\?\?|\|\||===?)$/.test(code.operator) && code.left.start === location.start);
  const isInStatement = ({ file, start }: Location): boolean =>
    statement !== undefined && file === location.file && containsOffset(statement, start);
  return queries.some(({ query, site: later }) => {
    if (later.order < site.order) return false;
    if (query.entity === holder.entity.id)
      return query.isOpen || query.loaded.some(({ property }) => property === end.property);
    return (
      query.entity === findTarget(end, context)?.id &&
      [later.location, ...later.calls].some(isInStatement) &&
      statement !== undefined &&
      listDescendants(statement).some(isFallback)
    );
  });
}

/** A mapper may serve queries with and without the relation, and code may fill in what it finds missing. */
function isExpectedToBeLoaded(first: Use, uses: readonly Use[], trace: Trace<TypeOrmEntity>): boolean {
  const { holder, end, site } = first;
  const { expression } = site;
  if (expression?.kind !== 'field' || expression.name !== end.property || !isBesideQuery(first, trace)) return false;
  // `const { tags, ...rest } = post` takes the relation only to leave it out.
  const isOnlyTakenApart =
    expression.object.kind === 'name' &&
    expression.object.name.startsWith('#') &&
    uses.every((use) => use.how === 'access' && isSamePlace(use.site.location, site.location));
  const isFilledLater = holder.filled.has(end.property) || trace.replacements.some((each) => isSameSlot(each, first));
  const isTested = uses.some(
    (use) => use.how === 'test' && use.site.expression?.kind !== 'call' && isBesideQuery(use, trace),
  );
  return (isTested || !isArgument(site)) && !isOnlyTakenApart && !isFilledLater && !uses.some(isDefaulted);
}

/** A function may take it as optional, and do without it. One that only shows it cannot. */
function isArgument({ statement, location }: Site): boolean {
  const around = statement
    ? listDescendants(statement).filter(({ start, end }) => start <= location.start && location.end <= end)
    : [];
  return around.some(
    (code) =>
      code.kind === 'call' &&
      !/^(json|send|log|push)$/.test(code.name) &&
      code.arguments.some((given) => around.includes(given)),
  );
}
