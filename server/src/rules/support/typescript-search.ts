// Questions about the text of a whole TypeScript project. Ask them last, because any edit may change the answer.
import { getEntity } from '../../model/association';
import type { AssociationEnd } from '../../model/entity';
import type { RuleContext } from '../rule';

const MIGRATION_FILE = /migrat[^/]*\/[^/]+$|migration[^/]*$/i;
/** Starts the part of a migration that is about one table, and captures its name where that is written out. */
const TABLE_SECTION =
  /(?:alter|create)\s+table\s+(?:if\s+(?:not\s+)?exists\s+)?(?:[\w"`\\]+\.)?["`\\]*(\w+)|(?:createForeignKeys?\(|new Table\(\s*\{\s*name:)\s*(?:['"](\w+))?/gi;
const FOREIGN_KEY = /foreign\s*key|references/i;

/** A hand-written migration may give the key `ON DELETE CASCADE` whatever the mapping says, also from an SQL file. */
export function mayCascadeInMigration(owner: AssociationEnd, context: RuleContext): boolean {
  const link = context.orm.deriveLink(owner, context);
  const [column] = link.kind === 'foreign-key' ? link.columns : [];
  if (link.kind !== 'foreign-key' || !column || !/^\w+$/.test(column)) return false;
  const table = link.table.name;
  const cascade = new RegExp(
    String.raw`\b${column}\b(?:(?!foreign\s+key)[^;,])*on\s+delete\s+cascade|columnNames:\s*\[\s*['"]${column}['"][^}]*onDelete:\s*['"]cascade`,
    'i',
  );
  const sections = listTexts(table, context, MIGRATION_FILE).flatMap((text) => {
    const starts = [...text.matchAll(TABLE_SECTION)];
    return starts.flatMap((start, position) =>
      (start[1] ?? start[2] ?? table) === table ? text.slice(start.index, starts[position + 1]?.index) : [],
    );
  });
  // Migrations that give the table no key at all leave nothing to violate.
  return sections.length > 0
    ? sections.some((section) => cascade.test(section)) || !sections.some((section) => FOREIGN_KEY.test(section))
    : ['queryRunner', 'addSql'].some((word) => listTexts(word, context, MIGRATION_FILE).length > 0);
}

export function isNamedInMigration(table: string, context: RuleContext): boolean {
  return listTexts(table, context, MIGRATION_FILE).length > 0;
}

/** Whether a file without mappings names the entity and reads or sets the association. `tags: true` only loads it. */
export function isUsedByCode(end: AssociationEnd, context: RuleContext): boolean {
  const { name } = getEntity(end, context);
  const property = end.property.replaceAll('$', '\\$');
  const access = new RegExp(String.raw`\.${property}\b|\b${property}:(?!\s*true)`);
  return listTexts(name, context).some((text) => access.test(text) && !context.orm.filePatterns.mapping.test(text));
}

/** Whether any file has the association's property, followed by something that `rest` matches. */
export function isFollowedInCode({ property }: AssociationEnd, rest: RegExp, context: RuleContext): boolean {
  const access = new RegExp(String.raw`\.${property.replaceAll('$', '\\$')}[!?\s]*(?:${rest.source})`);
  return listTexts(property, context).some((text) => access.test(text));
}

function listTexts(word: string, context: RuleContext, path?: RegExp): string[] {
  return context
    .listFilesMentioning(word)
    .filter((file) => path?.test(file) ?? true)
    .map((file) => context.sources.text(file) ?? '');
}
