import { known, UNKNOWN } from '../../../model/unknown';
import type { BasicAttribute, BasicValue } from '../mapping';
import { isAtLeast } from '../project';
import type { HibernateProject } from '../project';
import { jdbcTypeOf } from './jdbc-types';
import type { JdbcType } from './jdbc-types';
import { sqlTypeOf } from './sql-types';

export interface ColumnType {
  /** Absent when the source does not show it. */
  readonly type?: string;
  /** What a check constraint says after the column's name: "between 0 and 2". */
  readonly allowed?: string;
}

type Value = BasicValue & Partial<Pick<BasicAttribute, 'validatedLength' | 'validatedDigits' | 'annotations'>>;

export function appliesValidation({ properties }: HibernateProject): boolean {
  const mode = properties['jakarta.persistence.validation.mode'] ?? properties['javax.persistence.validation.mode'];
  return mode?.toLowerCase() !== 'none' && properties['hibernate.validator.apply_to_ddl'] !== 'false';
}

export function columnTypeOf(value: Value, project: HibernateProject): ColumnType {
  const { column } = value;
  if (column?.columnDefinition) return { type: known(column.columnDefinition) };
  const builtIn = builtInTypeOf(value, project);
  if (builtIn) return { type: builtIn };
  if (value.hasCustomType || [column?.length, column?.precision, column?.scale].includes(UNKNOWN)) return {};
  const sizes = sizesOf(value, project);
  if (value.enumerated && !value.isLob) return enumTypeOf(value, sizes, project);
  const jdbcType = jdbcTypeOf(value, project);
  if (!jdbcType || jdbcType.code === 'ARRAY') return { type: arrayTypeOf(value, project) };
  return { type: sqlTypeOf({ ...jdbcType, ...sizes }, project) };
}

/** Before 6, `@Type` may name one of Hibernate's own types. */
function builtInTypeOf({ annotations }: Value, project: HibernateProject): string | undefined {
  const written = annotations?.get('Type')?.elements.find(({ name }) => name === 'type')?.value;
  const name = written?.kind === 'literal' ? String(written.value) : '';
  return /^(org\.hibernate\.type\.MaterializedClobType|materialized_clob)$/.test(name)
    ? sqlTypeOf({ code: 'CLOB' }, project)
    : undefined;
}

function sizesOf(
  { column, validatedLength, validatedDigits, type }: Value,
  project: HibernateProject,
): Partial<JdbcType> {
  const validates = appliesValidation(project);
  const writtenLength = known(column?.length);
  // The annotation's default cannot be told from the same number written out.
  const length =
    (validates && type.simpleName === 'String' ? validatedLength : undefined) ??
    (writtenLength === 255 ? undefined : writtenLength);
  const precision = known(column?.precision);
  return {
    ...(length && { length }),
    ...(precision && { precision, scale: known(column?.scale) ?? 0 }),
    ...(validates && validatedDigits),
  };
}

function enumTypeOf(value: Value, sizes: Partial<JdbcType>, project: HibernateProject): ColumnType {
  const { as, constants } = value.enumerated ?? {};
  const hasChecks = isAtLeast(project, 6, 2) && constants !== undefined && constants.length > 0;
  if (as === UNKNOWN) return {};
  if (value.jdbcType === 'NAMED_ENUM' && project.dialect.value === 'postgres') return { type: value.type.simpleName };
  if (as === 'ordinal' && !/CHAR|ENUM/.test(value.jdbcType ?? '')) {
    const smallest = !isAtLeast(project, 6, 2) || (constants?.length ?? 0) > 128 ? 'SMALLINT' : 'TINYINT';
    const code = value.jdbcType ?? (isAtLeast(project, 6) ? smallest : 'INTEGER');
    return {
      type: sqlTypeOf({ code }, project),
      allowed: hasChecks ? `between 0 and ${constants.length - 1}` : undefined,
    };
  }
  const list = (names: readonly string[]): string => `(${names.map((name) => `'${name}'`).join(',')})`;
  const nativeSince = { mysql: 2, h2: 5, sqlite: 5, postgres: undefined }[project.dialect.value];
  if (nativeSince && isAtLeast(project, 6, nativeSince) && !value.jdbcType?.includes('CHAR')) {
    return {
      type: constants?.length ? `enum ${list(isAtLeast(project, 6, 5) ? constants.toSorted() : constants)}` : undefined,
    };
  }
  return {
    type: sqlTypeOf({ code: 'VARCHAR', ...sizes }, project),
    allowed: hasChecks ? `in ${list(constants)}` : undefined,
  };
}

/** An array or a collection that is no element collection lives in one column. */
function arrayTypeOf(value: Value, project: HibernateProject): string | undefined {
  const { type } = value;
  const isCollection = /^java\.util\.\w*(List|Set|Collection)$/.test(type.qualifiedName ?? '');
  const element = type.dimensions === 1 ? { ...type, dimensions: 0 } : isCollection ? type.arguments[0] : undefined;
  if (!element) return undefined;
  if (!isAtLeast(project, 6, 1)) return sqlTypeOf({ code: 'VARBINARY' }, project);
  if (project.dialect.value === 'mysql')
    return sqlTypeOf({ code: isAtLeast(project, 7) ? 'JSON' : 'VARBINARY' }, project);
  const elementType = jdbcTypeOf({ ...value, type: element, jdbcType: undefined }, project);
  const spelt = elementType && sqlTypeOf(elementType, project);
  return spelt && `${spelt} array`;
}
