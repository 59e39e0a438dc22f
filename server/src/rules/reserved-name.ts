import type { Fix } from '../model/edit';
import { unquoteName } from '../model/table';
import type { TableName } from '../model/table';
import { UNKNOWN } from '../model/unknown';
import {
  editMember,
  findSetting,
  getElementColumns,
  getElementKey,
  getIndexColumns,
  getTableName,
  hasOwnTable,
  isEnd,
  isRefusedEverywhere,
  isRefusedName,
  listColumns,
  isSameNameIgnoringCase,
  resolveStorage,
  setTableName,
  printStringLiteral,
} from '../orms/hibernate/api';
import type { Attribute, HibernateProject, MappedColumn } from '../orms/hibernate/api';
import { defineRule } from './rule';
import type { DiagnosticMessage, Report } from './rule';
import { createMappingCheck, getName } from './support/hibernate';
import type { Scope } from './support/hibernate';

const QUOTING_SETTINGS = ['hibernate.auto_quote_keyword', 'hibernate.globally_quoted_identifiers'];

export const reservedName = defineRule({
  id: 'reserved-name',
  severity: 'error',
  summary: 'A table or column is named with a word that the database reserves, and Hibernate does not quote it.',
  hibernate: createMappingCheck({
    onEntity(scope) {
      const { entity, project, context } = scope;
      const isRead = entity.table?.name !== UNKNOWN && entity.table?.schema !== UNKNOWN;
      const hasTable = entity.role === 'entity' && isRead && hasOwnTable(entity, context);
      if (!hasTable || mayChangeNames(project)) return undefined;
      const table = getTableName(entity, context);
      if (!isRefusedTable(table, project)) return undefined;
      return {
        ...describeReservedName(`the table of ${entity.name}`, table.name, project),
        location: entity.table?.name ? entity.table.location : entity.location,
        fixes: () => [quoteTable(table.name, scope)],
      };
    },
    onAttribute(attribute, scope) {
      const { project } = scope;
      if (mayChangeNames(project)) return undefined;
      const { table, columns } = listNames(attribute, scope);
      const column = columns.find((each) => isRefusedColumn(each, scope));
      const { location } = attribute;
      if (table && isRefusedTable(table, project))
        return { ...describeReservedName(`the table of ${getName(attribute, scope)}`, table.name, project), location };
      return (
        column &&
        ({
          ...describeReservedName(`a column of ${getName(attribute, scope)}`, column.name, project),
          location,
          fixes: () => [quoteColumn(column, attribute, scope)],
        } satisfies Report)
      );
    },
  }),
});

function mayChangeNames(project: HibernateProject): boolean {
  return (
    project.physicalNaming === UNKNOWN ||
    project.implicitNaming === UNKNOWN ||
    QUOTING_SETTINGS.some((name) => findSetting(project, name)?.value === UNKNOWN)
  );
}

/** After a schema name and a dot, only H2 still refuses a keyword. */
function isRefusedTable({ schema, name }: TableName, project: HibernateProject): boolean {
  const { tableQualifier, refusesQualifiedKeywords } = project.database;
  const byDefault = findSetting(project, `hibernate.default_${tableQualifier}`);
  return isRefusedName(name, project) && (!(schema || byDefault) || refusesQualifiedKeywords);
}

/** A SELECT qualifies each column with an alias, so a keyword is harmless in a column that is only read. */
function isRefusedColumn(
  { name, isGuessed, insertable, updatable }: MappedColumn,
  { entity, project }: Scope,
): boolean {
  if (isGuessed || !isRefusedName(name, project)) return false;
  const isWritten = (insertable || updatable) && entity.role === 'entity' && !entity.isImmutable;
  return isWritten || project.database.refusesQualifiedKeywords;
}

/** The columns that the property maps, and the table if it has one of its own. */
function listNames(attribute: Attribute, scope: Scope): { table?: TableName; columns: readonly MappedColumn[] } {
  const { entity, project, context: mappings } = scope;
  if (attribute.kind === 'element-collection') {
    const key = getElementKey(attribute, entity, mappings);
    const place = { table: key.table, project, mappings };
    const groups = [key, getIndexColumns(attribute, place), getElementColumns(attribute, place)];
    return { table: key.table, columns: groups.flatMap(({ columns }) => columns) };
  }
  if (!isEnd(attribute) || attribute.storage === 'own-key')
    return { columns: listColumns(attribute, entity, mappings) };
  const storage = resolveStorage(attribute, mappings);
  if (!storage) return { columns: [] };
  const index = getIndexColumns(attribute, { table: storage.key.table, project, mappings }).columns;
  if (attribute.storage === 'inverse' || attribute.storage === 'primary-key') return { columns: index };
  return storage.kind === 'join-table'
    ? { table: storage.table, columns: [...storage.key.columns, ...storage.targetKey.columns, ...index] }
    : { columns: [...storage.key.columns, ...index] };
}

function describeReservedName(
  what: string,
  name: string,
  { dialect, isDialectGuessed, generatesSchema }: HibernateProject,
): DiagnosticMessage {
  const fact = `${what} is named ${name}, which ${dialect.label} reserves and Hibernate does not quote`;
  const advice = 'Give it another name, or quote it.';
  if (!isDialectGuessed) return { severity: 'error', message: `Statements fail, because ${fact}. ${advice}` };
  return {
    severity: isRefusedEverywhere(name) ? 'warning' : 'info',
    // Migrations have created that name, which speaks for a database that takes it.
    isAdvice: !generatesSchema && !isRefusedEverywhere(name),
    message: `If the database is ${dialect.label}, as assumed, statements fail, because ${fact}. ${advice}`,
  };
}

/** In lower case, as PostgreSQL would have stored it. */
function quoteName(name: string): string {
  return `\`${name.toLowerCase()}\``;
}

function quoteTable(name: string, { entity, sources }: Scope): Fix | undefined {
  const title = `Quote the table name ${name.toLowerCase()}, and with it any default name that contains it`;
  return setTableName(title, entity, quoteName(name), sources);
}

/** Other mappings may refer to an id, a shared member or an indexed column by its name, so those are left alone. */
function quoteColumn({ logicalName, name }: MappedColumn, attribute: Attribute, scope: Scope): Fix | undefined {
  const { id, table } = scope.entity;
  const listed = [...(table?.uniques ?? []), ...(table?.indexes ?? [])].flatMap(({ columns }) => columns);
  if (attribute.kind !== 'basic' || attribute.isId || attribute.declaredBy !== id) return undefined;
  if (listed.some((each) => isSameNameIgnoringCase(each, logicalName))) return undefined;
  return editMember(`Quote the column name ${unquoteName(name).toLowerCase()}`, attribute, scope, (member) =>
    member.set('Column', attribute.column?.location, { name: printStringLiteral(quoteName(name)) }),
  );
}
