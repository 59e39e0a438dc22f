import type { AssociationKind, Target, WrittenOption } from '../../../model/entity';
import type { Location } from '../../../model/location';
import { createNote } from '../../../model/note';
import { UNKNOWN } from '../../../model/unknown';
import type { OrUnknown } from '../../../model/unknown';
import type { Sources } from '../../../languages/sources';
import { isAtLeast } from '../config/project';
import type { HibernateProject } from '../config/project';
import type { KeyMapping } from '../mapping/columns';
import { findClassId, findElementType, findCollectionShape } from '../mapping/jvm-type';
import type { JvmType } from '../mapping/jvm-type';
import type { AttributeBase, Cascade, CollectionMapping, Fetching, HibernateEnd } from '../mapping/types';
import { readNamespace } from './annotation-names';
import type { AnnotationSet, AnnotationValues } from './annotations';
import { isValidatedNotNull } from './basic';
import { extendsClass, toJvmType } from './classes';
import { readColumnNamed, readJoinTable, readKey, readKeyNamed } from './columns';
import type { PersistentMember } from './members';
import { locateHead, readPropertyName } from './property-names';
import { readOverride } from './site';
import type { ReadSite } from './site';
import { readUnitDefaults } from './xml/orm-classes';

const ALL: readonly Cascade[] = ['persist', 'merge', 'remove', 'refresh', 'detach', 'lock', 'replicate', 'save-update'];

const NO_CASCADES: readonly Cascade[] = [];

const CASCADES: ReadonlyMap<string, readonly Cascade[]> = new Map([
  ['ALL', ALL],
  ...ALL.map((cascade) => [cascade.toUpperCase().replace('-', '_'), [cascade]] as const),
  ['DELETE', ['remove']],
  ['EVICT', ['detach']],
  ['DELETE_ORPHAN', []],
]);

const DELETE_RULES = {
  CASCADE: 'cascade',
  SET_NULL: 'set null',
  SET_DEFAULT: 'set default',
  RESTRICT: 'restrict',
  NO_ACTION: 'no action',
} as const;

export interface Marker {
  readonly kind: AssociationKind;
  readonly values: AnnotationValues;
}

type Joins = Pick<HibernateEnd, 'key' | 'joinTable' | 'primaryKeyJoin' | 'mapsId'>;

/** `collection` is given for a to-many. */
export function readEnd(
  base: AttributeBase,
  member: PersistentMember,
  { kind, values: marker }: Marker,
  collection: CollectionMapping | undefined,
  site: ReadSite,
): HibernateEnd {
  const { annotations } = member;
  const joins = readJoins(base.property, annotations, site);
  const otherSide = kind === 'many-to-one' ? undefined : readMappedBy(marker);
  const storage = otherSide ? (marker.syntax.isBroken ? UNKNOWN : 'inverse') : resolveStorage(kind, joins, annotations);
  const optional = marker.flag('optional') ?? true;
  const validatedNotNull = isValidatedNotNull(member, site);
  const isRequired = base.isId || site.isInId || joins.mapsId !== undefined || optional === false;
  const options = listWrittenOptions(marker);
  const { fetch, fetchMode } = readFetching(marker, annotations, collection ? 'lazy' : 'eager');
  const notFound = annotations.has('NotFound')
    ? (annotations.get('NotFound')?.choice('action', { IGNORE: 'ignore', EXCEPTION: 'exception' }) ?? 'exception')
    : undefined;
  const isForcedEager = fetchMode === 'join' || (notFound !== undefined && !collection);
  return {
    ...base,
    ...joins,
    ...readTarget(base.type, member, marker, collection !== undefined, site.context.sources),
    ...readCascades(marker, member, site),
    misplacedColumn: readColumnNamed('Column', annotations),
    fetch,
    fetchMode,
    isEager: isForcedEager || (fetch === UNKNOWN ? UNKNOWN : fetch === 'eager'),
    entity: site.entity,
    kind,
    namespace: readNamespace(marker.syntax, member.owner.file),
    otherSide,
    storage,
    owning: storage === UNKNOWN ? UNKNOWN : storage !== 'inverse',
    optional,
    validatedNotNull,
    nullable: isRequired || (validatedNotNull && !collection) ? false : readNullability(joins.key, optional),
    onDelete: annotations.get('OnDelete')?.choice('action', DELETE_RULES),
    notFound,
    collection,
    marker: marker.location,
    declaration: base.xml?.name ? base.xml.element : marker.locate(member.member),
    members: base.xml?.name && listNamesakes(member),
    options,
    written: readWrittenOption(member, marker, options),
    notes:
      otherSide === UNKNOWN
        ? [createNote('option-not-read', `The mappedBy of ${base.property} cannot be read.`, 'mappedBy')]
        : [],
  };
}

/** The field and the getter of the property. */
function listNamesakes({ name, owner }: PersistentMember): Location[] {
  const members = owner.declaration.members.filter((member) => readPropertyName(member) === name);
  return members.map((member) => locateHead({ owner, member }));
}

export function createTarget(type: JvmType | undefined, location: Location): Target {
  const id = type && findClassId(type);
  const name = type?.simpleName ?? '?';
  return id ? { kind: 'class', id, name, location } : { kind: 'unknown', name, location };
}

function readTarget(
  type: JvmType,
  member: PersistentMember,
  marker: AnnotationValues,
  isToMany: boolean,
  sources: Sources,
): Pick<HibernateEnd, 'target' | 'targetType' | 'elementType' | 'targetMismatch' | 'isWildcard'> {
  const elementType = isToMany ? findElementType(type) : type;
  const explicit = marker.type('targetEntity');
  const targetType = explicit ? toJvmType(explicit) : elementType;
  const syntax =
    (isToMany && member.typeSyntax.arguments[findCollectionShape(type) === 'map' ? 1 : 0]) || member.typeSyntax;
  const written = (explicit && marker.expression('targetEntity')) ?? syntax;
  return {
    target: createTarget(targetType, marker.locate(written)),
    targetType,
    elementType,
    targetMismatch: findTargetMismatch(targetType, elementType, sources),
    isWildcard: syntax.isWildcard,
  };
}

export function findTargetMismatch(
  targetType: JvmType | undefined,
  elementType: JvmType | undefined,
  sources: Sources,
): HibernateEnd['targetMismatch'] {
  const [named, declared] = [targetType, elementType].map((each) => each && findClassId(each));
  const isMismatch = named && declared && named !== declared && extendsClass(named, declared, sources) === false;
  return isMismatch ? { isSuperclass: extendsClass(declared, named, sources) } : undefined;
}

function readMappedBy(marker: AnnotationValues): HibernateEnd['otherSide'] {
  const name = marker.text('mappedBy');
  if (name === undefined || name === UNKNOWN) return name;
  const form = marker.expression('mappedBy')?.kind === 'literal' ? 'string' : 'constant';
  return { name, form, location: marker.textLocation('mappedBy') };
}

function readJoins(path: string, annotations: AnnotationSet, site: ReadSite): Joins {
  const override = readOverride('AssociationOverride', path, site.overrides);
  const overriding = override?.nested('joinColumns') ?? [];
  // Hibernate also takes this annotation, which is meant for values, for a to-many's join table.
  const collectionTable = annotations.has('OneToMany', 'ManyToMany') ? annotations.get('CollectionTable') : undefined;
  const joinTable = override?.nested('joinTable')[0] ?? annotations.get('JoinTable') ?? collectionTable;
  const sharesKey = annotations.has('PrimaryKeyJoinColumn', 'PrimaryKeyJoinColumns');
  return {
    key:
      overriding.length > 0
        ? readKey(overriding, override?.nested('foreignKey'))
        : readKeyNamed('JoinColumn', annotations),
    joinTable: joinTable && readJoinTable(joinTable),
    primaryKeyJoin: sharesKey ? readKeyNamed('PrimaryKeyJoinColumn', annotations) : undefined,
    mapsId: annotations.has('MapsId') ? (annotations.get('MapsId')?.text('value') ?? '') : undefined,
  };
}

function resolveStorage(kind: AssociationKind, joins: Joins, annotations: AnnotationSet): HibernateEnd['storage'] {
  if (joins.joinTable || kind === 'many-to-many') return 'join-table';
  if (annotations.has('JoinFormula', 'JoinColumnOrFormula', 'JoinColumnsOrFormulas')) return 'formula';
  if (kind === 'one-to-many') return joins.key.columns.length > 0 ? 'target-key' : 'join-table';
  const sharesKey = kind === 'one-to-one' && joins.primaryKeyJoin && joins.mapsId === undefined;
  return sharesKey ? 'primary-key' : 'own-key';
}

function readNullability({ columns }: KeyMapping, optional: OrUnknown<boolean>): OrUnknown<boolean> {
  if (columns.some(({ nullable }) => nullable === false)) return false;
  return columns.some(({ nullable }) => nullable === UNKNOWN) ? UNKNOWN : optional;
}

function readCascades(
  marker: AnnotationValues,
  { annotations, owner }: PersistentMember,
  { context }: ReadSite,
): Pick<HibernateEnd, 'cascades' | 'cascadesRemove' | 'removesOrphans'> {
  const names = [...marker.constantNames('cascade'), ...(annotations.get('Cascade')?.constantNames('value') ?? [])];
  if (readUnitDefaults(owner, context).cascadesPersist) names.push('PERSIST');
  return resolveCascades(names, marker.flag('orphanRemoval') ?? false);
}

/** `names` are constants of either `CascadeType`. */
export function resolveCascades(
  names: readonly string[],
  orphanRemoval: OrUnknown<boolean>,
): Pick<HibernateEnd, 'cascades' | 'cascadesRemove' | 'removesOrphans'> {
  const removesOrphans = names.includes('DELETE_ORPHAN') || orphanRemoval;
  if (names.some((name) => !CASCADES.has(name))) return { cascades: UNKNOWN, cascadesRemove: UNKNOWN, removesOrphans };
  const cascades = names.length === 0 ? NO_CASCADES : [...new Set(names.flatMap((name) => CASCADES.get(name) ?? []))];
  return { cascades, cascadesRemove: cascades.includes('remove') || removesOrphans, removesOrphans };
}

function listWrittenOptions(marker: AnnotationValues): HibernateEnd['options'] {
  const options: Record<string, WrittenOption> = {};
  for (const element of marker.syntax.elements)
    options[element.name] = { name: element.name, location: marker.locate(element) };
  return options;
}

function readWrittenOption(
  { annotations, member }: PersistentMember,
  marker: AnnotationValues,
  options: HibernateEnd['options'],
): HibernateEnd['written'] {
  const option = (name: string): WrittenOption | undefined => annotations.get(name)?.option;
  const initializer = member.kind === 'field' ? member.initializer : undefined;
  return {
    joinColumn: option('JoinColumn') ?? option('JoinColumns'),
    joinTable: option('JoinTable'),
    cascade: options.cascade ?? option('Cascade'),
    onDelete: option('OnDelete'),
    initializer: initializer && { name: 'initializer', location: marker.locate(initializer) },
  };
}

export function readSemantics(
  type: JvmType,
  annotations: AnnotationSet,
  project: HibernateProject,
): CollectionMapping['semantics'] {
  const shape = findCollectionShape(type);
  if (shape === 'list' && annotations.has('OrderColumn', 'IndexColumn', 'ListIndexBase')) return 'list';
  if (shape === 'list' && isIndexedByDefault(annotations, project)) return 'list';
  if (shape === 'list' || shape === 'collection') return annotations.has('CollectionId') ? 'id-bag' : 'bag';
  return shape ?? UNKNOWN;
}

function isIndexedByDefault(annotations: AnnotationSet, project: HibernateProject): boolean {
  const semantics = project.properties['hibernate.mapping.default_list_semantics'] ?? '';
  if (!/^(java\.util\.)?list$/i.test(semantics) || !isAtLeast(project, 6)) return false;
  const isInverse = (annotations.get('OneToMany') ?? annotations.get('ManyToMany'))?.text('mappedBy') !== undefined;
  return !isInverse && !annotations.has('Bag', 'CollectionId', 'OrderBy', 'hibernate.OrderBy');
}

export function readFetching(
  marker: AnnotationValues,
  annotations: AnnotationSet,
  byDefault: 'eager' | 'lazy',
): Fetching {
  const legacy = annotations.get('LazyCollection')?.choice('value', { FALSE: 'eager', TRUE: 'lazy', EXTRA: 'lazy' });
  return {
    fetch: legacy ?? marker.choice('fetch', { EAGER: 'eager', LAZY: 'lazy' }) ?? byDefault,
    fetchMode: annotations.get('Fetch')?.choice('value', { JOIN: 'join', SELECT: 'select', SUBSELECT: 'subselect' }),
  };
}
