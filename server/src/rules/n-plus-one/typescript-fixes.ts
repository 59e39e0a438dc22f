// Replaces a query for each row with a read of the association.
import { isCollection } from '../../model/association';
import { replace } from '../../model/edit';
import type { Fix } from '../../model/edit';
import type { Fetch } from '../../model/query';
import { listChildren, listDescendants } from '../../languages/bodies/body';
import type { Code } from '../../languages/bodies/body';
import { withSurroundingSpace } from '../../languages/editing/lines';
import type { QueryEvent } from '../../flow/events';
import type { Slot, Value } from '../../flow/values';
import type { RuleContext } from '../rule';
import { combineFixes, readText } from '../support/typescript-code';

/** How code gets at the loaded value of an association. */
export interface Accessor {
  /** What follows the property. */
  readonly suffix: string;
  readonly isPromise?: boolean;
}

/** Only for a query in the loop's own function that has nothing but the link as its condition. */
export function readInstead(event: QueryEvent, slot: Slot, accessor: Accessor, context: RuleContext): Fix | undefined {
  const { query, site } = event;
  const { holder, end } = slot;
  const name = site.variables.get(holder);
  const nested = listOnlyPath(query.fetch);
  const body = site.function.readBody();
  if (!name || !nested || !body || site.function !== site.loops.at(-1)?.branch.function) return undefined;
  if (!hasShapeOf(event, slot) || !hasOnlyLink(event)) return undefined;
  const around = listDescendants(body);
  const findParent = (code: Code): Code | undefined => around.find((each) => listChildren(each).includes(code));
  const call = site.expression;
  const parent = call?.kind === 'call' ? findParent(call) : undefined;
  // Anything else may need the promise, as `then` does.
  if (!call || !parent || !/^(await|return|lambda)$/.test(parent.kind)) return undefined;
  // Code may query by hand because the mapping is broken.
  const loading = { entity: holder.entity.id, rows: 'all', fetch: [{ property: end.property, fetch: [] }] } as const;
  if (context.orm.planQuery(loading, context)?.failure) return undefined;
  const { source } = holder;
  const fetch = source?.query.createFetchFix([...source.path, end.property, ...nested]);
  const property = `${name}.${end.property}`;
  const { file } = site.location;
  const assignment = findParent(parent);
  const statement = assignment && findParent(assignment);
  if (assignment?.kind === 'assignment' && readText(site, assignment.target, context) === property) {
    const removed = statement?.kind === 'expression' && findRemovable(statement, findParent);
    const span = removed && withSurroundingSpace(context.sources.text(file) ?? '', removed);
    const title = `remove ${removed === statement ? 'the assignment' : 'the loop'}`;
    return span ? combineFixes(fetch, { title, edits: [replace(file, span, '')] }) : undefined;
  }
  const code = property + accessor.suffix;
  const replaced = parent.kind === 'await' && !accessor.isPromise ? parent : call;
  return combineFixes(fetch, { title: `read ${code}`, edits: [replace(file, replaced, code)] });
}

/** The statement, or the loop over a variable that has nothing else in it. */
function findRemovable(statement: Code, findParent: (code: Code) => Code | undefined): Code | undefined {
  const block = findParent(statement);
  if (block?.kind !== 'block') return undefined;
  if (block.statements.length > 1) return statement;
  const loop = findParent(block);
  const siblings = loop && findParent(loop);
  const isAlone = siblings?.kind !== 'block' || siblings.statements.length === 1;
  return loop?.kind === 'for-each' && loop.iterable.kind === 'name' && !isAlone ? loop : undefined;
}

function hasShapeOf({ query: { method } }: QueryEvent, { end }: Slot): boolean {
  return isCollection(end) ? /^(find|findBy)$/.test(method) : method.startsWith('findOne');
}

/** What the query fetches is left out, because the fix takes that over. */
function hasOnlyLink({ values }: QueryEvent): boolean {
  const countConditions = (value: Value, isOptions: boolean): number => {
    if (value.kind !== 'object') return value.kind === 'class' ? 0 : 1;
    const fields = [...value.fields].filter(([key]) => !isOptions || !/^(relations|populate)$/.test(key));
    return fields.reduce((sum, [, inner]) => sum + countConditions(inner, false), value.hasEscaped ? Infinity : 0);
  };
  return values.reduce((sum, value) => sum + countConditions(value, true), 0) === 1;
}

/** Undefined for a tree that branches. */
function listOnlyPath([first, other]: readonly Fetch[]): string[] | undefined {
  if (!first) return [];
  const rest = other ? undefined : listOnlyPath(first.fetch);
  return rest && [first.property, ...rest];
}
