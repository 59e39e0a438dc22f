import { isAtLeast } from '../config/project';
import type { HibernateProject } from '../config/project';
import type { JvmType } from '../mapping/jvm-type';
import type { BasicValue, HibernateMappings } from '../mapping/types';
import { getTypeKey } from '../mapping/types';

/** A name from Hibernate's `SqlTypes`, with the sizes that a Java type brings along. */
export interface JdbcType {
  readonly code: string;
  readonly length?: number;
  readonly precision?: number;
  readonly scale?: number;
  /** The digits of a second's fraction. */
  readonly secondPrecision?: number;
}

const LONG_LENGTH = 32_600;

const SIMPLE_NAMES_BY_CODE = {
  VARCHAR: 'String Locale TimeZone URL Class Currency ZoneId ZoneOffset',
  CHAR: 'char Character',
  BOOLEAN: 'boolean Boolean',
  TINYINT: 'byte Byte',
  SMALLINT: 'short Short',
  INTEGER: 'int Integer Year',
  BIGINT: 'long Long',
  FLOAT: 'float Float',
  DOUBLE: 'double Double',
  NUMERIC: 'BigDecimal BigInteger Duration',
  UUID: 'UUID',
  DATE: 'LocalDate',
  TIME: 'LocalTime Time',
  TIME_WITH_TIMEZONE: 'OffsetTime',
  TIMESTAMP: 'LocalDateTime Date Calendar GregorianCalendar Timestamp',
  TIMESTAMP_WITH_TIMEZONE: 'Instant OffsetDateTime ZonedDateTime',
  BLOB: 'Blob',
  CLOB: 'Clob NClob',
  // Hibernate has no mapping for these, and stores them as serialised objects.
  VARBINARY: 'URI YearMonth MonthDay Period Serializable BitSet',
};

const CODES = new Map(
  Object.entries(SIMPLE_NAMES_BY_CODE).flatMap(([code, names]) => names.split(' ').map((name) => [name, code])),
);

const CODES_BEFORE_6 = new Map([
  ['Duration', 'BIGINT'],
  ['Year', 'VARBINARY'],
  ['ZoneId', 'VARBINARY'],
  ['ZoneOffset', 'VARBINARY'],
  ['OffsetTime', 'TIME'],
]);

const SIZES = new Map<string, Omit<JdbcType, 'code'>>([
  ['Currency', { length: 3 }],
  ['ZoneOffset', { length: 6 }],
  ['UUID', { length: 36 }],
  ['Duration', { precision: 21, scale: 0 }],
  ['BigInteger', { scale: 0 }],
]);

/** The Java types whose column type a setting may choose. */
const PREFERENCE_KINDS = new Map([
  ['boolean', 'boolean'],
  ['Boolean', 'boolean'],
  ['Duration', 'duration'],
  ['Instant', 'instant'],
  ['UUID', 'uuid'],
]);

const ALIASES = new Map<string, JdbcType>([
  ['LONGVARCHAR', { code: 'VARCHAR', length: LONG_LENGTH }],
  ['LONGNVARCHAR', { code: 'VARCHAR', length: LONG_LENGTH }],
  ['LONG32VARCHAR', { code: 'VARCHAR', length: Infinity }],
  ['LONG32NVARCHAR', { code: 'VARCHAR', length: Infinity }],
  ['LONGVARBINARY', { code: 'VARBINARY', length: LONG_LENGTH }],
  ['LONG32VARBINARY', { code: 'VARBINARY', length: Infinity }],
  ['NVARCHAR', { code: 'VARCHAR' }],
  ['FLAG', { code: 'CHAR', length: 1 }],
  ['DECIMAL', { code: 'NUMERIC' }],
  ['TIMESTAMP_UTC', { code: 'TIMESTAMP_WITH_TIMEZONE' }],
]);

/** Undefined for an enum or an array that is stored as such, and for a type that is not known. */
export function findJdbcType(value: BasicValue, project: HibernateProject): JdbcType | undefined {
  const natural = findNaturalType(value.type, project);
  const { temporal } = value;
  const kind = natural && PREFERENCE_KINDS.get(value.type.simpleName);
  const jdbcType = value.jdbcType ?? (kind && findPreferredCode(kind, project));
  if (jdbcType === 'LONGVARCHAR' && !isAtLeast(project, 6)) return { code: jdbcType };
  if (jdbcType) {
    const isBinaryUuid = natural?.code === 'UUID' && jdbcType.endsWith('BINARY') && isAtLeast(project, 6);
    const length = isBinaryUuid ? 16 : natural?.code === 'BOOLEAN' && jdbcType.endsWith('CHAR') ? 1 : natural?.length;
    return { ...natural, length, code: jdbcType, ...ALIASES.get(jdbcType) };
  }
  if (findTimeZoneStorage(value, project) === 'NORMALIZE') {
    return { code: value.type.simpleName === 'OffsetTime' ? 'TIME' : 'TIMESTAMP' };
  }
  if (value.isLob) return { code: natural?.code === 'VARCHAR' || natural?.code === 'CLOB' ? 'CLOB' : 'BLOB' };
  return temporal && natural?.code === 'TIMESTAMP' ? { code: temporal.toUpperCase() } : natural;
}

function findNaturalType(type: JvmType, project: HibernateProject): JdbcType | undefined {
  const { simpleName, qualifiedName, dimensions } = type;
  if (type.source || (qualifiedName?.includes('.') && !qualifiedName.startsWith('java.'))) return undefined;
  if (dimensions === 1 && /^(byte|Byte)$/.test(simpleName)) return { code: 'VARBINARY' };
  if (dimensions === 1 && /^(char|Character)$/.test(simpleName)) return { code: 'VARCHAR' };
  if (dimensions > 0) return undefined;
  if (qualifiedName === 'java.sql.Date') return { code: 'DATE' };
  const code = (isAtLeast(project, 6) ? undefined : CODES_BEFORE_6.get(simpleName)) ?? CODES.get(simpleName);
  if (code === 'TIMESTAMP_WITH_TIMEZONE' && !isAtLeast(project, 6)) return { code: 'TIMESTAMP' };
  if (code === 'CHAR') return { code, length: 1 };
  return code ? { code, ...(isAtLeast(project, 6) && SIZES.get(simpleName)) } : undefined;
}

/** What `hibernate.type.preferred_uuid_jdbc_type` or the like setting of another type says. */
export function findPreferredCode(kind: string, project: HibernateProject): string | undefined {
  return isAtLeast(project, 6)
    ? project.properties[`hibernate.type.preferred_${kind}_jdbc_type`]?.toUpperCase()
    : undefined;
}

/** How the offset of a time is kept. Undefined for a type that has none. */
export function findTimeZoneStorage(value: BasicValue, project: HibernateProject): string | undefined {
  if (
    !isAtLeast(project, 6) ||
    !/^java\.time\.(Offset(Date)?Time|ZonedDateTime)$/.test(value.type.qualifiedName ?? '')
  ) {
    return undefined;
  }
  const storage = value.timeZoneStorage ?? project.properties['hibernate.timezone.default_storage']?.toUpperCase();
  if (storage !== 'AUTO') return storage;
  return project.database.autoTimeZoneStorage;
}

/** The types of Hibernate and of Hypersistence Utils (once hibernate-types), by their short names or classes. */
const TYPE_NAMES_BY_CODE = {
  VARCHAR: `string StringType uuid-char UUIDCharType PostgreSQLEnumType JsonStringType JsonNodeStringType
    VarcharJdbcType`,
  CHAR: 'CharJdbcType',
  FLAG: 'yes_no YesNoType true_false TrueFalseType',
  INTEGER: 'numeric_boolean NumericBooleanType int integer IntegerType IntegerJdbcType',
  SMALLINT: 'short ShortType SmallIntJdbcType',
  TINYINT: 'byte ByteType TinyIntJdbcType',
  BIGINT: 'long LongType BigIntJdbcType',
  BOOLEAN: 'boolean BooleanType BooleanJdbcType',
  LONGVARCHAR: 'text TextType LongVarcharJdbcType',
  CLOB: 'materialized_clob MaterializedClobType clob ClobType',
  BLOB: 'materialized_blob MaterializedBlobType blob BlobType JsonBlobType',
  VARBINARY: 'binary BinaryType VarbinaryJdbcType',
  BINARY: 'uuid-binary UUIDBinaryType BinaryJdbcType',
  UUID: 'pg-uuid PostgresUUIDType UUIDJdbcType',
  DATE: 'date DateType',
  TIME: 'time TimeType',
  TIMESTAMP: 'timestamp TimestampType',
  NAMED_ENUM: 'PostgreSQLEnumJdbcType',
  NAMED_ORDINAL_ENUM: 'PostgreSQLOrdinalEnumJdbcType',
  JSON: 'JsonJdbcType PostgreSQLJsonPGObjectJsonbType',
};

const CUSTOM_TYPE_CODES = new Map(
  Object.entries(TYPE_NAMES_BY_CODE).flatMap(([code, names]) => names.split(/\s+/).map((name) => [name, code])),
);

const KNOWN_PACKAGES = /^(org\.hibernate|io\.hypersistence|com\.vladmihalcea)\./;

/**
 * The constant of `SqlTypes` that a well-known type stands for. The other JSON and array types of
 * Hypersistence Utils have none: they need a `columnDefinition`.
 */
function findTypeCode(name: string): string | undefined {
  return name.includes('.') && !KNOWN_PACKAGES.test(name)
    ? undefined
    : CUSTOM_TYPE_CODES.get(name.replace(/^.*\./, ''));
}

/** The value with a well-known `@Type` or `@JdbcType`, or a user type that could be read, turned into its `jdbcType`. */
export function resolveCustomType<Value extends BasicValue>(value: Value, mappings: HibernateMappings): Value {
  const { typeName } = value;
  if (typeName === undefined) return value;
  const defined = mappings.entitiesWithKey(getTypeKey(typeName))[0]?.typeDefinitions.get(typeName);
  const stored = /^Types\.(\w+)$/.exec(defined ?? typeName)?.[1];
  if (stored) return { ...value, jdbcType: stored, hasCustomType: false, enumerated: undefined };
  const jdbcType = findTypeCode(defined ?? typeName);
  return jdbcType ? { ...value, jdbcType, hasCustomType: false } : value;
}
