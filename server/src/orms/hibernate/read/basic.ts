import { UNKNOWN } from '../../../model/unknown';
import type { Annotation, JavaType } from '../../../languages/java/declarations';
import { refersTo, getSimpleName } from '../../../languages/java/imports';
import { loadClass } from '../../../languages/java/names';
import type { ColumnMapping } from '../mapping/columns';
import { findClassId, findElementType, findCollectionShape } from '../mapping/jvm-type';
import type { AttributeBase, BasicAttribute, BasicValue } from '../mapping/types';
import { isAtLeast } from '../config/project';
import { AnnotationValues } from './annotations';
import type { AnnotationSet } from './annotations';
import { isSerializable, toJvmType } from './classes';
import { readColumn, readColumnNamed } from './columns';
import { readAutoAppliedType, readDatabaseType, readTypeName } from './converters';
import { isLeftOnParameter } from './kotlin-classes';
import type { PersistentMember } from './members';
import { readOverride } from './site';
import type { ReadSite } from './site';

const JDK_ENUMS = ['java.time.Month', 'java.time.DayOfWeek', 'java.math.RoundingMode'];
const CONSTRAINT_PACKAGES = [
  'jakarta.validation.constraints',
  'javax.validation.constraints',
  'org.hibernate.validator.constraints',
];

const TIME_ZONE_STORAGES = {
  NATIVE: 'NATIVE',
  NORMALIZE: 'NORMALIZE',
  NORMALIZE_UTC: 'NORMALIZE_UTC',
  COLUMN: 'COLUMN',
  AUTO: 'AUTO',
  DEFAULT: 'DEFAULT',
} as const;

const REQUIRING = ['NotNull', 'NotBlank', 'NotEmpty'];
const ONLY_NOT_NULL = ['NotNull'];
const SIZES = ['Size', 'Length'];
const DIGITS = ['Digits'];

export function readBasic(base: AttributeBase, member: PersistentMember, site: ReadSite): BasicAttribute {
  const { annotations } = member;
  const length = readConstraint(member, site, SIZES)?.number('max');
  const value = readBasicValue(member.type, base.property, annotations, site);
  const held = findCollectionShape(value.type) ? findElementType(value.type) : value.type;
  const heldEntity = held?.source?.isEntity ? findClassId(held) : undefined;
  return {
    ...base,
    ...value,
    column: site.columnPattern ? applyColumnPattern(site.columnPattern, value, member, base) : value.column,
    misplacedColumn: readColumnNamed('JoinColumn', annotations),
    isSerializable: heldEntity && isSerializable(heldEntity, site.context.sources),
    isVersion: annotations.has('Version'),
    optional: annotations.get('Basic')?.flag('optional') !== false,
    validatedNotNull: isValidatedNotNull(member, site),
    validatedLength: typeof length === 'number' ? length : undefined,
    validatedDigits: readDigits(member, site),
    formula: annotations.get('Formula')?.text('value'),
  };
}

function applyColumnPattern(
  pattern: string,
  { column }: BasicValue,
  member: PersistentMember,
  { location }: AttributeBase,
): ColumnMapping {
  const name = column?.name ?? member.name;
  const isReadable = name !== UNKNOWN && pattern.includes('%s');
  return { location, ...column, name: isReadable ? pattern.replace('%s', () => name) : UNKNOWN };
}

/** With the prefix "MapKey", the annotations that describe a map's key are read instead. */
export function readBasicValue(
  declared: JavaType,
  path: string,
  annotations: AnnotationSet,
  site: ReadSite,
  prefix: '' | 'MapKey' = '',
): BasicValue {
  const overriding = readOverride('AttributeOverride', path, site.overrides)?.nested('column')[0];
  const { type, isUnreadable } = readConvertedType(declared, path, annotations, site, prefix);
  const isEnum =
    type.source?.kind === 'enum' ||
    annotations.has(`${prefix}Enumerated`) ||
    JDK_ENUMS.includes(type.qualifiedName ?? '');
  const storedAs = annotations.get(`${prefix}Enumerated`)?.choice('value', { ORDINAL: 'ordinal', STRING: 'string' });
  const column = overriding ?? annotations.get(`${prefix}Column`);
  const timeZone = annotations.get(`${prefix}TimeZoneStorage`);
  return {
    kind: 'basic',
    type: toJvmType(type),
    column: column && readColumn(column),
    enumerated:
      isEnum && type === declared && !isUnreadable
        ? { as: storedAs ?? 'ordinal', constants: type.source?.enumConstants, valueType: findEnumValueType(type, site) }
        : undefined,
    temporal: annotations
      .get(`${prefix}Temporal`)
      ?.choice('value', { DATE: 'date', TIME: 'time', TIMESTAMP: 'timestamp' }),
    isConverted: type !== declared,
    isLob: annotations.has(`${prefix}Lob`),
    jdbcType: annotations.get(`${prefix}JdbcTypeCode`)?.constantNames('value')[0],
    hasCustomType: isUnreadable || annotations.has(`${prefix}Type`, `${prefix}JdbcType`, `${prefix}JavaType`),
    typeName: readTypeName(annotations, prefix, site),
    secondPrecision:
      annotations.get(`${prefix}FractionalSeconds`)?.number('value') ?? column?.number('secondPrecision'),
    timeZoneStorage: timeZone && (timeZone.choice('value', TIME_ZONE_STORAGES) ?? 'AUTO'),
    timeZoneColumn: readColumnNamed(`${prefix}TimeZoneColumn`, annotations),
  };
}

function findEnumValueType({ source }: JavaType, { project, context }: ReadSite): string | undefined {
  const members = source && isAtLeast(project, 7) ? loadClass(source, context.sources)?.declaration.members : undefined;
  const isValue = ({ name }: Annotation): boolean => getSimpleName(name) === 'EnumeratedValue';
  return members?.find(({ annotations }) => annotations.some(isValue))?.type?.name;
}

function readConvertedType(
  declared: JavaType,
  path: string,
  annotations: AnnotationSet,
  site: ReadSite,
  prefix: string,
): { type: JavaType; isUnreadable?: boolean } {
  const own = prefix ? undefined : annotations.all('Convert').find((convert) => !convert.text('attributeName'));
  const convert = readOverride('Convert', path, site.overrides) ?? own;
  const converter = convert?.type('converter');
  if (convert?.flag('disableConversion') === true) return { type: declared };
  if (converter) {
    const type = readDatabaseType(converter, site.context.sources);
    return { type: type ?? declared, isUnreadable: !type };
  }
  const isExempt = annotations.has('Id', 'Version', `${prefix}Enumerated`, `${prefix}Temporal`);
  return { type: (isExempt ? undefined : readAutoAppliedType(declared, site)) ?? declared };
}

export function isValidatedNotNull(member: PersistentMember, site: ReadSite): boolean {
  if (site.validates === 'sizes') return false;
  return readConstraint(member, site, isAtLeast(site.project, 6, 5) ? REQUIRING : ONLY_NOT_NULL) !== undefined;
}

function readDigits(member: PersistentMember, site: ReadSite): BasicAttribute['validatedDigits'] {
  const digits = readConstraint(member, site, DIGITS);
  const whole = digits?.number('integer');
  const scale = digits?.number('fraction');
  return typeof whole === 'number' && typeof scale === 'number' ? { precision: whole + scale, scale } : undefined;
}

/** Bean Validation enters an embeddable under `@Valid` only, and requires its columns only if it is itself required. */
export function findEmbeddedValidation(embedded: PersistentMember, site: ReadSite): ReadSite['validates'] {
  const isEntered = embedded.member.annotations.some(
    (each) => /(^|\.)Valid$/.test(each.name) && !isLeftOnParameter(each, embedded.owner, site.context.sources),
  );
  if (!isEntered || site.validates === 'nothing') return 'nothing';
  return isValidatedNotNull(embedded, site) ? undefined : 'sizes';
}

/** A Bean Validation constraint of the default group, the only one that Hibernate applies to the schema. */
function readConstraint(
  { member, owner }: PersistentMember,
  site: ReadSite,
  names: readonly string[],
): AnnotationValues | undefined {
  if (site.validates === 'nothing' || member.annotations.length === 0) return undefined;
  const onMember = member.annotations.filter((each) => !isLeftOnParameter(each, owner, site.context.sources));
  const found = onMember.find(
    ({ name: written, elements }) =>
      names.some(
        (name) =>
          written.endsWith(name) &&
          CONSTRAINT_PACKAGES.some((holder) => refersTo(written, `${holder}.${name}`, owner.file)),
      ) && !elements.some((element) => element.name === 'groups'),
  );
  return found && new AnnotationValues(found, owner, site.context.sources);
}
