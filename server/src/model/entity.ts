import type { FilePath, Location } from './location';
import type { Note } from './note';
import type { Project } from './project';
import type { OrUnknown } from './unknown';

export type ReferentialAction = 'no action' | 'restrict' | 'cascade' | 'set null' | 'set default';

/** The declaring file and the declared name. It is stable while the file is edited. */
export type EntityId = `${FilePath}#${string}`;

export function createEntityId(file: FilePath, name: string): EntityId {
  return `${file}#${name}`;
}

export function getEntityFile(id: EntityId): FilePath {
  return id.slice(0, id.lastIndexOf('#'));
}

export type AssociationKind = 'one-to-one' | 'many-to-one' | 'one-to-many' | 'many-to-many';

/** An entity never holds another one, so that reading a file does not wait for any other entity. */
export type Target =
  | { readonly kind: 'class'; readonly id: EntityId; readonly name: string; readonly location: Location }
  /** A name that the ORM looks up among all entities. */
  | { readonly kind: 'name'; readonly name: string; readonly location: Location }
  | { readonly kind: 'unknown'; readonly name: string; readonly location: Location };

/** A `mappedBy`, an `inversedBy` or an inverse-side selector. */
export interface PropertyReference {
  readonly name: string;
  /** The name alone, without quotes or the selector's parameter; for a constant, its use. */
  readonly location: Location;
  /** With `implied`, no name is written: the two sides map the same columns. */
  readonly form: 'string' | 'selector' | 'constant' | 'implied';
}

/** An option or decorator as written, for a diagnostic to point at and name. */
export interface WrittenOption {
  /** "onDelete", "@JoinColumn". */
  readonly name: string;
  readonly location: Location;
}

/** One association property. Inherited and embedded ones are repeated on each entity that has them. */
export interface AssociationEnd {
  readonly entity: EntityId;
  /** A path with dots when the property is in an embeddable. */
  readonly property: string;
  readonly kind: AssociationKind;
  readonly target: Target;
  /** Every entity that the end names, if more than `target`: polymorphic targets, or a pivot entity too. */
  readonly namedEntities?: readonly Target[];
  /** The property that this end names as its other side. */
  readonly otherSide?: OrUnknown<PropertyReference>;
  /** Whether this end, as it is written, defines the key or the join table. */
  readonly owning: OrUnknown<boolean>;
  /** Whether the key that this end defines accepts NULL. */
  readonly nullable: OrUnknown<boolean>;
  /** Whether the ORM loads the targets whenever it loads the entity. */
  readonly isEager?: OrUnknown<boolean>;
  /** Whether deleting the entity through the ORM deletes the targets. */
  readonly cascadesRemove: OrUnknown<boolean>;
  readonly removesOrphans: OrUnknown<boolean>;
  /** The delete rule that is written on this end. */
  readonly onDelete?: OrUnknown<ReferentialAction>;
  /** The class whose body holds the property: the entity, a base class or an embeddable. */
  readonly declaredBy: EntityId;
  /** The property's name. */
  readonly location: Location;
  /** The association's decorator, annotation or builder call. */
  readonly marker: Location;
  /** The whole property, from its first decorator. Where XML maps it, its element there. */
  readonly declaration: Location;
  /** Where XML maps it, its field and its getter, each up to the end of its name. */
  readonly members?: readonly Location[];
  readonly written: {
    readonly joinColumn?: WrittenOption;
    readonly joinTable?: WrittenOption;
    readonly cascade?: WrittenOption;
    readonly onDelete?: WrittenOption;
    readonly initializer?: WrittenOption;
  };
  /** What could not be read, which previews repeat. */
  readonly notes: readonly Note[];
}

/** A property that is no association. */
export interface Field {
  readonly name: string;
  readonly location: Location;
  /** `unknown` under a decorator that could not be followed, which may hide an association. */
  readonly role: OrUnknown<'column' | 'primary-key' | 'unmapped'>;
}

/** A property that leads to one of several entities, as a further column says. It is drawn, and is no `AssociationEnd`. */
export interface PolymorphicKey {
  readonly property: string;
  readonly columns: readonly string[];
  readonly targets: readonly EntityId[];
}

export interface Entity<End extends AssociationEnd = AssociationEnd, Settings extends Project = Project> {
  readonly id: EntityId;
  readonly name: string;
  /** A `base` (mapped superclass, abstract entity) or an `embeddable` has no table of its own. */
  readonly role: 'entity' | 'view' | 'base' | 'embeddable';
  /** The names by which a `name` target finds it, and any other keys that its ORM looks up. */
  readonly lookupKeys: readonly string[];
  readonly project: Settings;
  /** The nearest superclass that is itself read as an entity of any role. */
  readonly parent?: EntityId;
  /** The class's name. */
  readonly location: Location;
  /** The entity's decorator, annotation or defining call. */
  readonly marker: Location;
  readonly ends: readonly End[];
  readonly fields: readonly Field[];
  readonly polymorphicKeys?: readonly PolymorphicKey[];
  /** Properties that may exist but could not be read, as under a superclass that cannot be found. */
  readonly notes: readonly Note[];
}

export type EndOf<E extends Entity> = E['ends'][number];

/** Whether the property is the entity's primary key, or a part of it. */
export function isKeyProperty({ fields }: Entity, property: string | undefined): boolean {
  return fields.some(({ name, role }) => name === property && role === 'primary-key');
}
