// Questions about the text of a whole TypeScript project. Ask them last, because any edit may change the answer.
import { findOtherEnd, getEntity } from '../../model/association';
import type { AssociationEnd, Entity } from '../../model/entity';
import type { FilePath } from '../../model/location';
import { resolveName } from '../../languages/typescript/name-resolution';
import type { Check, RuleContext } from '../rule';
import { listSqlMigrations } from './sql-migrations';

const MIGRATION_FILE = /migrat[^/]*\/[^/]+$|migration[^/]*$/i;
/** Starts the part of a migration that is about one table, and captures its name where that is written out. */
const TABLE_SECTION =
  /(?:alter|create)\s+table\s+(?:if\s+(?:not\s+)?exists\s+)?(?:[\w"`\\]+\.)?["`\\]*(\w+)|(?:createForeignKeys?\(|new Table\(\s*\{\s*name:)\s*(?:['"](\w+))?/gi;
const FOREIGN_KEY = /foreign\s*key|references/i;
const REQUEST_HOOK = /\b(CanActivate|NestMiddleware|NestInterceptor|PassportStrategy|MiddlewareFn)\b|\bnext\(\)/;
/** `a.b.push(`, `a.b =` or `Object.assign(a`. It captures the first name, the first argument, and what follows. */
const CHANGE =
  /(?<![\w$.])([\w$]+)(?:\.assign\(\s*([\w$]+)|(?:[.!?]+[\w$]+)*(?:\.(?:push|unshift|splice)\(|\s*[?|]*=(?![=>])))(?=([^;]{0,200}))/g;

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
  const { sources } = context;
  const scripts = listSqlMigrations(getEntity(owner, context).project.root, sources).map(
    (file) => sources.text(file) ?? '',
  );
  const sections = [
    ...listTexts(table, context, MIGRATION_FILE),
    ...scripts.filter((text) => text.includes(table)),
  ].flatMap((text) => {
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
  const property = escapeName(end.property);
  const access = new RegExp(String.raw`\.${property}\b|\b${property}:(?!\s*true)`);
  return listTexts(name, context).some((text) => access.test(text) && !context.orm.filePatterns.mapping.test(text));
}

/** Whether any file has the association's property, followed by something that `rest` matches. */
export function isFollowedInCode({ property }: AssociationEnd, rest: RegExp, context: RuleContext): boolean {
  const access = new RegExp(String.raw`\.${escapeName(property)}[!?\s]*(?:${rest.source})`);
  return listTexts(property, context).some((text) => access.test(text));
}

/** The files without mappings that name the entity and may use it. */
export function listClientTexts({ name }: Entity, context: RuleContext): string[] {
  const { mapping, usage } = context.orm.filePatterns;
  return listTexts(name, context).filter((text) => !mapping.test(text) && usage?.test(text));
}

/** Whether code uses the entity, and neither that code nor a cascade from another entity may delete it. */
export function isNeverDeleted(entity: Entity, context: RuleContext): boolean {
  const isCascadedTo = (end: AssociationEnd): boolean =>
    end.onDelete !== undefined || findOtherEnd(end, context)?.cascadesRemove === true;
  if (
    listClientTexts(entity, context).length === 0 ||
    entity.ends.some((end) => end.owning !== false && isCascadedTo(end))
  )
    return false;
  // A generic base class may do it.
  const deletes = new RegExp(
    String.raw`\.(delete|remove)\w*\s*[(<]|\bdelete\s+from\b|\bextends\s+\w+(<\s*|\()${escapeName(entity.name)}\b`,
    'i',
  );
  return !listTexts(entity.name, context).some((text) => deletes.test(text));
}

/** An inverse side adds nothing to the schema, so a fault in it harms only code that loads, reads or sets it. */
export function isUnusedInverseSide(end: AssociationEnd, context: RuleContext): boolean {
  const clients =
    end.owning === false && end.isEager === false ? listClientTexts(getEntity(end, context), context) : [];
  if (clients.length === 0) return false;
  const name = escapeName(end.property);
  const access = new RegExp(String.raw`\.${name}\b|[{,]\s*${name}\s*[:,}]`);
  // Code that does not name the entity may still reach it along a path.
  const load = new RegExp(
    String.raw`\b(\w*(relations|populate|join)\w*\b[^;@]{0,300}?['"\x60.{,]\s*${name}['"\x60.:]|await [\w.!]+\.${name}\b(?![(.]))|\.${name}\.(init|load|add|set)`,
    'i',
  );
  const own = new RegExp(String.raw`\bthis\.${name}\b`);
  return (
    !clients.some((text) => access.test(text)) &&
    !listTexts(end.property, context).some((text) =>
      (context.orm.filePatterns.mapping.test(text) ? own : load).test(text),
    )
  );
}

/** Whether a guard or a middleware deals with the association's target, and so may load it before each handler. */
export function mayBeLoadedForRequest({ property, target }: AssociationEnd, context: RuleContext): boolean {
  return [target.name, property].some((word) => listTexts(word, context).some((text) => REQUEST_HOOK.test(text)));
}

/** Turns the check's warnings about an inverse side into advice for as long as no code uses that side. */
export function adviseWhileUnused<E extends Entity>({ checkEnd }: Check<E>): Check<E> {
  return {
    *checkEnd(end, context) {
      for (const report of checkEnd?.(end, context) ?? []) {
        const isShown = report.severity === 'error' || report.isAdvice || !isUnusedInverseSide(end, context);
        yield isShown ? report : { ...report, isAdvice: true };
      }
    },
  };
}

/** Whether another file adds the association to this constant, as `OPTIONS.relations.push('tags')` does. */
export function isExtendedElsewhere(
  constant: { readonly file: FilePath; readonly name: string },
  { property }: AssociationEnd,
  context: RuleContext,
): boolean {
  const { sources } = context;
  const mention = new RegExp(String.raw`\b${escapeName(property)}\b`);
  return context.listFilesMentioning(property).some((file) => {
    const text = file === constant.file ? '' : (sources.text(file) ?? '');
    return [...(text.includes(constant.name) ? text.matchAll(CHANGE) : [])].some(
      ([start, root = '', assigned, rest]) => {
        const changed = mention.test(start + rest) ? resolveName(assigned ?? root, file, sources) : undefined;
        return changed?.kind === 'local' && changed.file === constant.file && changed.name === constant.name;
      },
    );
  });
}

function escapeName(name: string): string {
  return name.replaceAll('$', '\\$');
}

function listTexts(word: string, context: RuleContext, path?: RegExp): string[] {
  return context
    .listFilesMentioning(word)
    .filter((file) => path?.test(file) ?? true)
    .map((file) => context.sources.text(file) ?? '');
}
