// The `type` of a value in hbm.xml.
import type { JavaType } from '../../../../languages/java/declarations';
import { getSimpleName } from '../../../../languages/java/imports';
import { findChild, getText, listChildren } from '../../../../languages/xml/elements';
import type { XmlElement } from '../../../../languages/xml/elements';
import type { ReadContext } from '../../../orm';
import { isAtLeast } from '../../config/project';
import type { BasicValue } from '../../mapping/types';
import { toJvmType } from '../classes';
import { readDatabaseType } from '../converters';
import type { ReadSite } from '../site';
import { nameCustomType } from '../user-types';
import { listSharedElements, resolveClassName } from './class-index';

export const UNKNOWN_TYPE: JavaType = { simpleName: '?', arguments: [], dimensions: 0 };

/** The classes that Hibernate's short names stand for. */
const NAMES_BY_CLASS = {
  'java.lang.String': 'string nstring text ntext materialized_clob materialized_nclob',
  'java.lang.Character': 'char character ncharacter',
  'java.lang.Boolean': 'boolean yes_no true_false numeric_boolean',
  'java.lang.Byte': 'byte',
  'java.lang.Short': 'short',
  'java.lang.Integer': 'int integer',
  'java.lang.Long': 'long',
  'java.lang.Float': 'float',
  'java.lang.Double': 'double',
  'java.lang.Class': 'class',
  'java.math.BigDecimal': 'big_decimal BigDecimal',
  'java.math.BigInteger': 'big_integer BigInteger',
  'java.sql.Date': 'date calendar_date CalendarDate',
  'java.sql.Time': 'time calendar_time CalendarTime',
  'java.sql.Timestamp': 'timestamp dbtimestamp calendar',
  'java.sql.Blob': 'blob materialized_blob MaterializedBlob',
  'java.sql.Clob': 'clob nclob MaterializedClob',
  'java.io.Serializable': 'serializable binary wrapper-binary image',
  'java.net.URL': 'url',
  'java.util.Locale': 'locale',
  'java.util.Currency': 'currency',
  'java.util.TimeZone': 'timezone',
  'java.util.UUID': 'uuid uuid-char uuid-binary pg-uuid',
  ...Object.fromEntries(
    'Instant Duration LocalDate LocalTime LocalDateTime OffsetTime OffsetDateTime ZonedDateTime'
      .split(' ')
      .map((name) => [`java.time.${name}`, name]),
  ),
};

const CLASSES = new Map(
  Object.entries(NAMES_BY_CLASS).flatMap(([type, names]) => names.split(' ').map((name) => [name.toLowerCase(), type])),
);

/** Those whose column the class alone does not decide. */
const JDBC_TYPES: ReadonlyMap<string, string> = new Map([
  ['text', 'LONGVARCHAR'],
  ['ntext', 'LONGVARCHAR'],
  ['materialized_clob', 'CLOB'],
  ['materialized_nclob', 'CLOB'],
  ['image', 'LONGVARBINARY'],
  ['yes_no', 'FLAG'],
  ['true_false', 'FLAG'],
  ['uuid-char', 'VARCHAR'],
  ['uuid-binary', 'BINARY'],
]);

/** The numbers of `java.sql.Types` for text. */
const TEXT_CODES = ['1', '12', '-1'];

/** `declared` is the type of the property in its class, which counts when neither the element nor `given` names one. */
export function readHbmValue(
  element: XmlElement,
  declared: JavaType | undefined,
  { context, project }: ReadSite,
  given?: string,
): BasicValue {
  const { name = given, parameters } = readTypeName(element, context);
  const create = (type: JavaType, further: Partial<BasicValue> = {}): BasicValue => ({
    kind: 'basic',
    type: toJvmType(type),
    isConverted: false,
    isLob: false,
    hasCustomType: false,
    enumerated: type.source?.kind === 'enum' ? { as: 'ordinal' } : undefined,
    ...further,
  });
  const resolve = (className: string): JavaType =>
    resolveClassName(className.replaceAll('$', '.'), element.file, context.sources);
  const own = declared ?? UNKNOWN_TYPE;
  // Before 6, an enum that names no type is stored as a serialised object.
  const createPlain = (type: JavaType): BasicValue =>
    type.source?.kind === 'enum' && !isAtLeast(project, 6)
      ? create(type, { enumerated: undefined, jdbcType: 'VARBINARY' })
      : create(type);
  if (name === undefined) return createPlain(own);

  if (name === 'org.hibernate.type.EnumType') {
    const enumClass = parameters.get('enumClass');
    const isNamed = parameters.get('useNamed') === 'true' || TEXT_CODES.includes(parameters.get('type') ?? '');
    return create(enumClass ? resolve(enumClass) : own, { enumerated: { as: isNamed ? 'string' : 'ordinal' } });
  }
  if (name.startsWith('converted::')) {
    const stored = readDatabaseType(resolve(name.slice('converted::'.length)), context.sources);
    return create(stored ?? own, { isConverted: true, hasCustomType: !stored, enumerated: undefined });
  }
  if (/^(byte|char)\[\]$/.test(name)) return create({ ...UNKNOWN_TYPE, simpleName: name.slice(0, -2), dimensions: 1 });
  const shortName = name.replace(/^org\.hibernate\.type\.(\w+)Type$/, '$1').toLowerCase();
  const className = CLASSES.get(shortName) ?? (name.startsWith('java.') ? name : undefined);
  const numeric = isAtLeast(project, 6) ? 'TINYINT' : 'INTEGER';
  const jdbcType = shortName === 'numeric_boolean' ? numeric : JDBC_TYPES.get(shortName);
  if (className) return create(resolve(className), { jdbcType });
  const named = resolve(name);
  if (named.source?.kind === 'enum') return createPlain(named);
  const type = declared ?? { ...UNKNOWN_TYPE, simpleName: getSimpleName(name) };
  return create(type, {
    hasCustomType: true,
    enumerated: undefined,
    typeName: named.source ? nameCustomType(named, context.sources) : name,
  });
}

/** Follows a `<typedef>`, which may be in any file. */
function readTypeName(
  element: XmlElement,
  context: ReadContext,
): { name?: string; parameters: ReadonlyMap<string | undefined, string> } {
  const nested = findChild(element, 'type');
  const name = getText(element, 'type') ?? getText(nested, 'name');
  const definition =
    name === undefined
      ? undefined
      : listSharedElements('typedef', element.file, context).find((each) => getText(each, 'name') === name);
  return { name: getText(definition, 'class') ?? name, parameters: readParameters(definition, nested) };
}

/** The `<param>`s of the elements. A later one wins. */
export function readParameters(...elements: (XmlElement | undefined)[]): Map<string | undefined, string> {
  const parameters = elements.flatMap((element) => listChildren(element, 'param'));
  return new Map(parameters.map((parameter) => [getText(parameter, 'name'), parameter.text]));
}
