import type { AssociationEnd, Entity, EntityId, PolymorphicKey, Target, WrittenOption } from '../../../model/entity';
import type { Location } from '../../../model/location';
import type { OrUnknown } from '../../../model/unknown';
import type { Mappings } from '../../orm';
import type { AttributeOptions, Auditing, EntityOptions, Features } from './options';
import type {
  ColumnMapping,
  DependentTableMapping,
  JoinTableMapping,
  KeyMapping,
  TableMapping,
  WrittenName,
} from './columns';
import type { JvmType } from './jvm-type';
import type { HibernateProject } from '../config/project';

export type HibernateMappings = Mappings<HibernateEntity>;

/** A property's name that is written in a mapping. The location is the name without its quotes; for a constant, its use. */
export interface NameReference {
  readonly name: OrUnknown<string>;
  readonly location: Location;
}

export type XmlFormat = 'hbm' | 'orm';

/** Where XML maps a class or a property. */
export interface XmlOrigin {
  readonly format: XmlFormat;
  /** The whole element. For a property that orm.xml maps by its silence, that of the class. */
  readonly element: Location;
  /** The name in it, without quotes. */
  readonly name?: Location;
  /** Whether the class is known to lack the property. */
  readonly isMissing?: boolean;
}

export interface AttributeBase extends AttributeOptions {
  readonly xml?: XmlOrigin;
  /** The name of the `<properties>` around it, by which a key may refer to them all. */
  readonly group?: string;
  /** A path with dots when the property is in an embeddable. */
  readonly property: string;
  /** The class whose body holds it. */
  readonly declaredBy: EntityId;
  /** The topmost entity that has it, whose table holds its columns under joined inheritance. */
  readonly definedBy: EntityId;
  /** Whether the field or the getter is the mapped member. */
  readonly access: 'field' | 'property';
  /** The name of the field or getter; for a library's property, that of the class that inherits it. */
  readonly location: Location;
  readonly type: JvmType;
  readonly features: Features;
  /** Whether it has `@Id` or `@EmbeddedId`. */
  readonly isId: boolean;
  /** A column of the wrong kind, which has no effect: `@Column` on an association, `@JoinColumn` on a plain value. */
  readonly misplacedColumn?: ColumnMapping;
}

/** What decides the type of a column. */
export interface BasicValue {
  readonly kind: 'basic';
  /** Under `@Convert` or a converter that applies itself, the converter's database type. */
  readonly type: JvmType;
  /** With `@AttributeOverride` applied. */
  readonly column?: ColumnMapping;
  /** Set for every enum that is not converted. `constants` is absent for a library's enum. */
  readonly enumerated?: {
    readonly as: OrUnknown<'ordinal' | 'string'>;
    readonly constants?: readonly string[];
    /** The type of the enum's field with `@EnumeratedValue`, which is stored in place of the name or position. */
    readonly valueType?: string;
  };
  readonly temporal?: OrUnknown<'date' | 'time' | 'timestamp'>;
  readonly isConverted: boolean;
  readonly isLob: boolean;
  /** A constant of `SqlTypes`, as `@JdbcTypeCode` gives it: "JSON", "VARCHAR". */
  readonly jdbcType?: string;
  /** Whether `@Type`, `@JdbcType` or a converter that cannot be read decides the column's type. */
  readonly hasCustomType: boolean;
  /** The library's class in `@Type` or `@JdbcType`. Before Hibernate 6, also a short name, which a `@TypeDef` may define. For a user type of the project's own, its SQL type: "Types.NUMERIC". */
  readonly typeName?: string;
  /** From `@FractionalSeconds` or `@Column(secondPrecision)`. */
  readonly secondPrecision?: OrUnknown<number>;
  /** From `@TimeZoneStorage`. */
  readonly timeZoneStorage?: OrUnknown<TimeZoneStorage>;
  readonly timeZoneColumn?: ColumnMapping;
}

export type TimeZoneStorage = 'NATIVE' | 'NORMALIZE' | 'NORMALIZE_UTC' | 'COLUMN' | 'AUTO' | 'DEFAULT';

export interface EmbeddedValue {
  readonly kind: 'embedded';
  readonly embeddable: EntityId;
  /** In source order, with full paths and with overrides applied. */
  readonly attributes: readonly Attribute[];
}

export interface BasicAttribute extends AttributeBase, BasicValue {
  readonly isVersion: boolean;
  /** False for `@Basic(optional = false)`. */
  readonly optional: boolean;
  /** Whether Bean Validation's `@NotNull`, `@NotBlank` or `@NotEmpty` is on it. */
  readonly validatedNotNull: boolean;
  /** From Bean Validation's `@Size(max)` or `@Length(max)`. */
  readonly validatedLength?: number;
  /** From Bean Validation's `@Digits`. */
  readonly validatedDigits?: { readonly precision: number; readonly scale: number };
  /** The SQL of `@Formula`, which has no column. */
  readonly formula?: string;
  /** Set when the value, or each of its elements, is an entity: whether that class is `Serializable`. */
  readonly isSerializable?: OrUnknown<boolean>;
}

export interface EmbeddedAttribute extends AttributeBase, EmbeddedValue {
  /** Set for hbm.xml's `<any>`, whose columns are its attributes. */
  readonly polymorphicKey?: PolymorphicKey;
  /** The associations in it that its overrides name, whether they exist or not. */
  readonly overriddenAssociations: readonly NameReference[];
}

export type MapKey =
  /** `@MapKey`: a property of the target, by default its id. It needs no column. */
  | { readonly kind: 'property'; readonly name?: string; readonly location: Location }
  | { readonly kind: 'entity'; readonly target: Target; readonly key: KeyMapping }
  /** `column` is the `@MapKeyColumn`. */
  | BasicValue
  | EmbeddedValue
  | { readonly kind: 'unknown' };

export interface CollectionMapping {
  /** A `bag` is a `Collection`, or a `List` without `@OrderColumn`; an `id-bag` has `@CollectionId`. */
  readonly semantics: OrUnknown<'set' | 'bag' | 'id-bag' | 'list' | 'array' | 'map'>;
  readonly orderColumn?: ColumnMapping;
  /** The text of `@OrderBy`, which is empty for the order of the id. */
  readonly orderBy?: string;
  readonly orderByLocation?: Location;
  /** The SQL of hbm.xml's `order-by`. */
  readonly sqlOrder?: string;
  readonly mapKey?: MapKey;
  /** The column of an `<idbag>`'s own id. */
  readonly id?: BasicValue;
}

export interface Fetching {
  /** As written or by default. `@Fetch(JOIN)` and `@NotFound` are not counted in. */
  readonly fetch: OrUnknown<'eager' | 'lazy'>;
  /** From `@Fetch`. */
  readonly fetchMode?: OrUnknown<'join' | 'select' | 'subselect'>;
}

export interface ElementCollectionAttribute extends AttributeBase, Fetching {
  readonly kind: 'element-collection';
  readonly collection: CollectionMapping;
  readonly table?: DependentTableMapping;
  /** Associations in an embedded element are not among the entity's `ends`. */
  readonly element: BasicValue | EmbeddedValue;
}

/** `@Any`, or a property whose type or annotations cannot be read. `reason` is a whole sentence. */
export interface OpaqueAttribute extends AttributeBase {
  readonly kind: 'opaque';
  readonly reason: string;
}

export const MARKER_NAMES = {
  'one-to-one': 'OneToOne',
  'many-to-one': 'ManyToOne',
  'one-to-many': 'OneToMany',
  'many-to-many': 'ManyToMany',
} as const;

export type Cascade = 'persist' | 'merge' | 'remove' | 'refresh' | 'detach' | 'lock' | 'replicate' | 'save-update';

export interface HibernateEnd extends AssociationEnd, AttributeBase, Fetching {
  /** The package of its annotation, which new imports must match. */
  readonly namespace: 'jakarta' | 'javax';
  /** The class that the declared type names, whatever `targetEntity` says. Absent for a raw collection. */
  readonly elementType?: JvmType;
  /** The class that `target` names. */
  readonly targetType?: JvmType;
  /** Set when `targetEntity` names a class that is known not to extend the declared one. */
  readonly targetMismatch?: { readonly isSuperclass: OrUnknown<boolean> };
  /** Whether the declared type names the target as the bound of a wildcard. */
  readonly isWildcard?: boolean;
  /** `cascade` and `@Cascade` together, with ALL expanded. `orphanRemoval` is not counted in. */
  readonly cascades: OrUnknown<readonly Cascade[]>;
  /** The `optional` element alone. `nullable` counts the join columns and the id in. */
  readonly optional: OrUnknown<boolean>;
  readonly validatedNotNull: boolean;
  /** `@JoinColumn` or `@JoinColumns`, with `@AssociationOverride` applied. */
  readonly key: KeyMapping;
  /** Only when it is written. `storage` says whether there is one. */
  readonly joinTable?: JoinTableMapping;
  readonly primaryKeyJoin?: KeyMapping;
  /** The value of `@MapsId`, which is empty for the whole id. */
  readonly mapsId?: string;
  /**
   * Where this end puts the link: `own-key` in its entity's table, `target-key` in the target's, as a
   * one-to-many with `@JoinColumn` does, and `primary-key` for `@PrimaryKeyJoinColumn`. An end with
   * `@Id` or `@MapsId` is an `own-key`, and one with `mappedBy` is `inverse`. In hbm.xml, an inverse
   * collection has a `key` or a `joinTable` as well, and no `otherSide` when nothing else maps those columns.
   */
  readonly storage: OrUnknown<'own-key' | 'primary-key' | 'target-key' | 'join-table' | 'formula' | 'inverse'>;
  /** Set for every to-many. */
  readonly collection?: CollectionMapping;
  /** From `@NotFound`, which drops the constraint and makes the end eager. */
  readonly notFound?: OrUnknown<'ignore' | 'exception'>;
  /** The elements that are written in the association's annotation, by name: "fetch", "mappedBy". */
  readonly options: Readonly<Partial<Record<string, WrittenOption>>>;
}

export type Attribute =
  BasicAttribute | EmbeddedAttribute | ElementCollectionAttribute | OpaqueAttribute | HibernateEnd;

export function isEnd(attribute: Attribute): attribute is HibernateEnd {
  return 'target' in attribute;
}

export type Generator =
  | { readonly strategy: 'assigned' | 'identity' | 'uuid' }
  /** One of the project's own, an uncommon `@GenericGenerator`, or one that cannot be read. */
  | { readonly strategy: 'unknown' }
  | {
      /** `native` is a sequence or an identity column, as the dialect prefers. */
      readonly strategy: 'auto' | 'sequence' | 'table' | 'native';
      /** The `generator` element. */
      readonly name: string | undefined;
      /** Whether a `@GenericGenerator` describes it, whose defaults differ. */
      readonly isGeneric?: boolean;
      /** The `@SequenceGenerator` or `@TableGenerator` that applies, when it is on the id or on a class of its hierarchy. */
      readonly declared?: DeclaredGenerator;
    };

export interface DeclaredGenerator {
  readonly kind: 'sequence' | 'table';
  readonly name?: string;
  /** `sequenceName`, or `table`. */
  readonly objectName?: WrittenName;
  readonly schema?: WrittenName;
  readonly initialValue?: OrUnknown<number>;
  readonly allocationSize?: OrUnknown<number>;
  readonly pkColumnName?: WrittenName;
  readonly valueColumnName?: WrittenName;
}

export type Identifier =
  | { readonly kind: 'simple'; readonly attribute: BasicAttribute; readonly generator: Generator }
  /** `isCreated` says whether the class that declares the id may create its object. */
  | { readonly kind: 'embedded'; readonly attribute: EmbeddedAttribute; readonly isCreated: boolean }
  /** `@IdClass`, several `@Id`s, or an `@Id` on a to-one. */
  | {
      readonly kind: 'composite';
      readonly attributes: readonly Attribute[];
      readonly idClass?: JvmType;
      /** Absent when the id class cannot be read. */
      readonly idClassFields?: readonly IdClassField[];
    }
  | {
      readonly kind: 'none';
      /** Whether Hibernate may find an id that was not read, as on a property that is declared twice. */
      readonly mayBeUnread: boolean;
      /** The qualified name that `Id` has in the entity's file. */
      readonly importedId?: string;
    }
  | { readonly kind: 'unknown' };

export interface IdClassField {
  readonly name: string;
  readonly typeName: string;
  readonly isAnnotated: boolean;
}

/** What the root of a hierarchy says, repeated on each of its entities. */
export interface Inheritance {
  /** The entity itself when it has no entity above it. */
  readonly root: EntityId;
  /** The nearest superclass that is an entity. `parent` may be a mapped superclass. */
  readonly superEntity?: EntityId;
  readonly strategy: OrUnknown<'single-table' | 'joined' | 'table-per-class'>;
  /** Whether the root has `@Inheritance`. */
  readonly isDeclared: boolean;
  readonly discriminatorColumn?: ColumnMapping & { readonly type: OrUnknown<'string' | 'char' | 'integer'> };
  readonly discriminatorFormula?: string;
  /** This entity's `@DiscriminatorValue`. */
  readonly discriminatorValue?: string;
  /** This entity's `@PrimaryKeyJoinColumn`s. */
  readonly key: KeyMapping;
}

/** A member with an association's annotation or join that Hibernate does not read. */
export interface IgnoredMember {
  readonly property: string;
  readonly because:
    | 'on-field'
    | 'on-getter'
    | 'getter-without-field'
    | 'not-a-getter'
    | 'static'
    | 'transient'
    | 'unmapped-class'
    | 'redeclared';
  readonly declaredBy: EntityId;
  /** The member's name. */
  readonly location: Location;
  readonly marker: WrittenOption;
}

/** `name` is the class's simple name, and `id` ends in its path within the file. */
export interface HibernateEntity extends Entity<HibernateEnd, HibernateProject>, EntityOptions {
  /** `@Entity(name)`, or else the class's name, on which default names build. */
  readonly entityName: WrittenName;
  readonly qualifiedName: string;
  readonly namespace: 'jakarta' | 'javax';
  readonly isAbstract: boolean;
  readonly isFinal: boolean;
  /** Unknown when a supertype from a library could make it so. */
  readonly isSerializable: OrUnknown<boolean>;
  readonly xml?: XmlOrigin;
  /** With hbm.xml's `lazy="false"`, no proxy stands for it. */
  readonly isUnproxied?: boolean;
  /** Whether a syntax error or generated annotations may change what was read. No rule judges it then. */
  readonly isUncertain: boolean;
  readonly access: OrUnknown<'field' | 'property'>;
  /** Those on the class itself. */
  readonly features: Features;
  /** The annotations on the class or its members that run the project's own code to change the mapping. */
  readonly extensions: readonly { readonly name: string; readonly on: string }[];
  /** Whether its package asks for soft deletes, which is not followed. */
  readonly hasPackageSoftDelete: boolean;
  /** The properties that its entity graphs and its overrides name, whether they exist or not. */
  readonly graphNodes: readonly NameReference[];
  readonly overriddenAssociations: readonly NameReference[];
  readonly table?: TableMapping;
  readonly secondaryTables: readonly DependentTableMapping[];
  readonly inheritance: Inheritance;
  readonly identifier: Identifier;
  /** Every persistent property, the id's and inherited ones included, from the topmost class down in source order. */
  readonly attributes: readonly Attribute[];
  /** The generators that the class and its members declare. Each is also a lookup key, by `getGeneratorKey`. */
  readonly generators: readonly DeclaredGenerator[];
  readonly auditing?: Auditing;
  /** The class that each `@TypeDef` stands for, by its name. Each is also a lookup key, by `getTypeKey`. */
  readonly typeDefinitions: ReadonlyMap<string, string>;
  /** Those of the class and of the classes between it and the entity above. */
  readonly ignoredMembers: readonly IgnoredMember[];
}

/** The lookup key of the class that has a `@FilterDef` of that name. */
export function getFilterKey(name: string): string {
  return `filter:${name}`;
}

/** The lookup key that every entity has. */
export const ANY_ENTITY_KEY = 'entity:*';

export function getGeneratorKey(name: string): string {
  return `generator:${name}`;
}

export function getTypeKey(name: string): string {
  return `type:${name}`;
}

/** The lookup key of the entities that name a table so. It is the same before and after a naming strategy. */
export function getTableKey(name: string): string {
  return `table:${name.replace(/[`_.]/g, '').toLowerCase()}`;
}
