import { listSelfAndAncestors, findTarget } from '../model/association';
import type { EntityId } from '../model/entity';
import { listNoteTexts } from '../model/note';
import type { Table } from '../model/table';
import { formatCount } from '../model/wording';
import { printComment } from '../sql/names';
import type { SqlOptions } from '../sql/names';
import { printSchema } from '../sql/print-schema';
import { getErrorMessage } from '../workspace/parsed-sources';
import type { ResolvedEntity, Workspace } from '../workspace/workspace';
import { describeAssumptions, getSqlOptions } from './assumptions';

interface Script {
  readonly options: SqlOptions;
  readonly notes: Set<string>;
  readonly tables: Table[];
}

/** The DDL of the entities under the roots, and of those that they refer to, so that it runs as it is. */
export function printWorkspaceSchema(workspace: Workspace): string {
  const all = workspace.entities().filter(({ entity }) => entity.role === 'entity');
  const chosen = withReferenced(listShippedEntities(workspace));
  const leftOut = all.filter(({ entity }) => !chosen.has(entity.id)).length;
  const scripts = new Map<string, Script>();
  for (const resolved of chosen.values()) {
    const options = { ...getSqlOptions(resolved), sparingQuotes: false };
    const key = `${options.dialect} ${options.nameStyle}`;
    const script = scripts.get(key) ?? { options, notes: new Set<string>(), tables: [] };
    scripts.set(key, script);
    addTables(resolved, script);
  }
  const parts = [...scripts.values()].map(
    ({ options, notes, tables }) => `${[...notes].map(printComment).join('\n')}\n\n${printSchema(tables, options)}`,
  );
  if (leftOut > 0)
    parts.push(`${printComment(`Left out: ${formatCount(leftOut, 'entity', 'entities')} in test code.`)}\n`);
  return parts.join('\n');
}

function addTables({ entity, context }: ResolvedEntity, { notes, tables }: Script): void {
  for (const note of [describeAssumptions(entity.project), ...listNoteTexts(entity.project.notes)]) notes.add(note);
  try {
    tables.push(...context.orm.deriveTables(entity, context));
  } catch (error) {
    notes.add(`${entity.name} is left out, because deriving its tables failed (${getErrorMessage(error)}).`);
  }
}

/** Those with a table under the roots. Entities in test code count only where there are no others. */
export function listShippedEntities(workspace: Workspace): ResolvedEntity[] {
  const all = workspace.entities().filter(({ entity }) => entity.role === 'entity');
  const shipped = all.filter(({ entity }) => !workspace.isTestCode(entity));
  return shipped.length > 0 ? shipped : all;
}

export function withReferenced(entities: readonly ResolvedEntity[]): Map<EntityId, ResolvedEntity> {
  const found = new Map(entities.map((resolved) => [resolved.entity.id, resolved]));
  for (const { entity, context } of found.values()) {
    const targets = entity.ends.map((end) => (end.owning === false ? undefined : findTarget(end, context)));
    for (const other of [...listSelfAndAncestors(entity, context), ...targets]) {
      if (other?.role === 'entity' && !found.has(other.id)) found.set(other.id, { entity: other, context });
    }
  }
  return found;
}
