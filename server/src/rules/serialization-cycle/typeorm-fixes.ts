// Opens a circle of two entities at the link that leads back, without changing what is stored.
import { findOtherEnd, getLabel } from '../../model/association';
import { replace } from '../../model/edit';
import type { Fix } from '../../model/edit';
import type { FilePath } from '../../model/location';
import { resolveName } from '../../languages/typescript/name-resolution';
import { withSurroundingSpace } from '../../languages/editing/lines';
import { JAVASCRIPT_FILE } from '../../languages/typescript/javascript';
import { alwaysPrecedes } from '../../flow/branches';
import type { LinkEvent, Trace } from '../../flow/events';
import { isSameSlot } from '../../flow/values';
import { cascadesInsert } from '../../orms/typeorm/api';
import type { TypeOrmEntity } from '../../orms/typeorm/api';
import type { TypeOrmContext } from '../support/typeorm';
import { isReadByListener } from '../support/typeorm-writes';
import { insertStatementAfter, standsAlone } from '../support/typescript-code';

type Link = LinkEvent<TypeOrmEntity>;

/** `there` leads from the entity that is serialised to the one that `back` leads back from. */
export function openCircle(there: Link, back: Link, trace: Trace, context: TypeOrmContext): Fix | undefined {
  const isRead = trace.uses.some((use) => isSameSlot(use, back) && use.site.order > back.site.order);
  if (isRead) return undefined;
  const removal = isReadByListener(back, context) ? undefined : removeAssignment(there, back, trace, context);
  return removal ?? unsetAfterSaves(there, back, trace, context);
}

/** A save that cascades to a new child sets its key, so the child need not name its parent. */
function removeAssignment(there: Link, back: Link, { saves }: Trace, context: TypeOrmContext): Fix | undefined {
  const { expression, statement, location } = back.site;
  const isCascaded =
    there.end.kind === 'one-to-many' &&
    cascadesInsert(there.end) &&
    findOtherEnd(there.end, context) === back.end &&
    back.holder.origin === 'new' &&
    !saves.some(({ instance }) => instance === back.holder) &&
    saves.some(({ instance, site }) => instance === there.holder && site.order > there.site.order);
  const isAlone = statement?.kind === 'expression' && statement.expression === expression;
  if (!isCascaded || expression?.kind !== 'assignment' || !isAlone) return undefined;
  const text = context.sources.text(location.file) ?? '';
  if (!standsAlone(statement, text)) return undefined;
  return {
    title: `Do not set ${getLabel(back.end, context)}: the cascade stores the link`,
    edits: [replace(location.file, withSurroundingSpace(text, statement), '')],
  };
}

/** TypeORM leaves an undefined relation as it is stored, and JSON leaves it out. */
function unsetAfterSaves(there: Link, back: Link, { saves }: Trace, context: TypeOrmContext): Fix | undefined {
  const sites = [there, back, ...saves].map(({ site }) => site);
  const last = sites.reduce((latest, site) => (site.order > latest.order ? site : latest));
  const name = last.variables.get(back.holder);
  // The new statement must run whenever both links are set.
  const isLast = last.branch === back.site.branch && (there.site === last || alwaysPrecedes(there.site, last));
  if (!name || !isLast || saves.length === 0) return undefined;
  const edit = insertStatementAfter(last, printDeletion(name, back, last.location.file, context), context);
  return edit && { title: `Unset ${name}.${back.end.property} once it is saved`, edits: [edit] };
}

/** TypeScript deletes only optional properties. */
function printDeletion(name: string, { holder, end }: Link, file: FilePath, { sources }: TypeOrmContext): string {
  if (JAVASCRIPT_FILE.test(file)) return `delete ${name}.${end.property}`;
  const { name: entity } = holder.entity;
  const type = resolveName(entity, file, sources).kind === 'local' ? entity : `typeof ${name}`;
  return `delete (${name} as Partial<${type}>).${end.property}`;
}
