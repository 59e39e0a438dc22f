import { getLabel, isCollection } from '../model/association';
import type { Fix } from '../model/edit';
import { uniqueBy } from '../model/lists';
import { listDescendants } from '../languages/bodies/body';
import type { Code } from '../languages/bodies/body';
import { JAVASCRIPT_FILE } from '../languages/typescript/javascript';
import { canFollow } from '../flow/branches';
import type { Trace, UseEvent } from '../flow/events';
import { isSameSlot } from '../flow/values';
import { findKey, listTraces } from '../orms/typeorm/api';
import type { ColumnMapping, TypeOrmEntity } from '../orms/typeorm/api';
import { defineRule } from './rule';
import type { Report } from './rule';
import type { TypeOrmContext } from './support/typeorm';
import { isReadByListener } from './support/typeorm-writes';
import { joinEdits, mergeRepeats } from './support/reports';
import { insertStatementAfter, referToSlot } from './support/typescript-code';

type Use = UseEvent<TypeOrmEntity>;

const RELINKING_FUNCTION = /^(change|move|reassign|replace|switch|transfer)(\p{Lu}|$)/u;

export const overriddenKeyColumn = defineRule({
  id: 'overridden-key-column',
  severity: 'warning',
  summary: 'Code sets a key column, but TypeORM saves the relation that was loaded.',
  typeorm: {
    *checkCode(file, context) {
      for (const trace of listTraces(file, context).traces) {
        const changes = trace.uses.filter((use) => use.how === 'change' && !isCollection(use.end));
        for (const first of changes.filter((use) => use === changes.find((other) => isSameSlot(other, use)))) {
          const same = changes.filter((use) => isSameSlot(use, first) && isSavedWithOldTarget(use, trace));
          const reports = same.flatMap((use) => reportChange(use, same, trace, context) ?? []);
          const shown = reports.filter(({ isAdvice }) => !isAdvice);
          yield* mergeRepeats(shown.length > 0 ? shown : reports, 'The key is also set here.');
        }
      }
    },
  },
});

/** `all` are the assignments to the key of this object, each of which needs the fix. */
function reportChange(
  use: Use,
  all: readonly Use[],
  trace: Trace<TypeOrmEntity>,
  context: TypeOrmContext,
): Report | undefined {
  const { holder, end, site } = use;
  const [key] = findKey(end, context) ?? [];
  if (!key || mayBeMissing(use, key.column)) return undefined;
  const { property, isNullable } = key.column;
  const { name } = holder.entity;
  const saving = isNullable ? `If ${property} was already set, saving this ${name}` : `Saving this ${name}`;
  return {
    ...referToSlot(use, context),
    location: site.location,
    message: `${saving} ignores the new ${isNullable ? 'value' : property}, because ${getLabel(end, context)} is loaded and still holds the old ${end.target.name}. Set ${end.property} too, or unset it.`,
    isAdvice: isNullable === true && !replacesLink(use, property),
    fixes: () => [
      joinEdits(uniqueBy(all, (each) => each.site.expression).map((each) => unsetRelation(each, trace, context))),
    ],
  };
}

function isSavedWithOldTarget(use: Use, { saves, links, unlinks }: Trace<TypeOrmEntity>): boolean {
  const { holder, end, site } = use;
  const target = holder.fields.get(end.property);
  return (
    !holder.hasEscaped &&
    !(target?.kind === 'instance' && target.hasId) &&
    ![...links, ...unlinks].some((change) => isSameSlot(change, use)) &&
    saves.some((save) => save.instance === holder && canFollow(site, save.site))
  );
}

/** The column counts while the relation is null, so code that first looks at an optional link may know that it is. */
function mayBeMissing(
  { holder, end, site }: Use,
  { property, isNullable }: Pick<ColumnMapping, 'property' | 'isNullable'>,
): boolean {
  const isLink = (code: Code): boolean =>
    code.kind === 'field' &&
    (code.name === property || code.name === end.property) &&
    code.object.kind === 'name' &&
    code.object.name === site.variables.get(holder);
  const body = isNullable === true ? site.function.readBody() : undefined;
  return listDescendants(body).some(
    (code) => code.kind === 'if' && code.start < site.location.start && testsPresence(code.condition, isLink),
  );
}

/** An optional key is often set once, as `approvedById` is. One that is cleared or edited had a value before. */
function replacesLink({ site: { expression, function: code } }: Use, property: string): boolean {
  const parts = expression?.kind === 'assignment' ? listDescendants(expression.value) : [];
  const isFallback = parts[0]?.kind === 'binary';
  const copied = expression?.kind === 'call' ? expression.arguments.at(-1) : undefined;
  return (
    RELINKING_FUNCTION.test(code.name) ||
    (copied?.kind === 'name' && code.parameters.some(({ name }) => name === copied.name)) ||
    parts.some((part) => (part.kind === 'null' && !isFallback) || (part.kind === 'field' && part.name === property))
  );
}

function testsPresence(condition: Code, isLink: (code: Code) => boolean): boolean {
  if (condition.kind === 'unary') return testsPresence(condition.operand, isLink);
  if (condition.kind !== 'binary') return isLink(condition);
  const { operator, left, right } = condition;
  if (/^(&&|\|\|)$/.test(operator)) return testsPresence(left, isLink) || testsPresence(right, isLink);
  return right.kind === 'null' && isLink(left);
}

/** An object with the new key would do too, but TypeORM throws when that key is null. */
function unsetRelation(use: Use, { uses }: Trace<TypeOrmEntity>, context: TypeOrmContext): Fix | undefined {
  const { holder, end, site } = use;
  const name = site.variables.get(holder);
  const isReadLater = uses.some(
    (other) => other.how === 'access' && isSameSlot(other, use) && other.site.order > site.order,
  );
  if (!name || site.expression?.kind !== 'assignment' || isReadLater || isReadByListener(use, context))
    return undefined;
  const relation = `${name}.${end.property}`;
  const edit = insertStatementAfter(
    site,
    `${relation} = undefined${JAVASCRIPT_FILE.test(site.location.file) ? '' : '!'}`,
    context,
  );
  return edit && { title: `Unset ${relation}, which the saved ${holder.entity.name} then lacks`, edits: [edit] };
}
