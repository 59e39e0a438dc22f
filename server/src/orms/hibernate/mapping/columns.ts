import type { ReferentialAction } from '../../../model/entity';
import type { Location } from '../../../model/location';
import type { OrUnknown } from '../../../model/unknown';

/**
 * A name as it is written, before any naming strategy. It is `UNKNOWN` when it is a constant that
 * cannot be found. Quotes of either kind are given as backticks. An empty name is left out.
 */
export type WrittenName = string;

/** hbm.xml puts columns into an index or a unique constraint by giving them its name. */
export interface ColumnGroupName {
  readonly kind: 'index' | 'unique' | 'unnamed-unique';
  readonly name: string;
}

/** `@Column`, `@OrderColumn` and the like. What is not written is absent. */
export interface ColumnMapping {
  readonly name?: WrittenName;
  /** A secondary table. */
  readonly table?: WrittenName;
  readonly nullable?: OrUnknown<boolean>;
  readonly unique?: OrUnknown<boolean>;
  readonly insertable?: OrUnknown<boolean>;
  readonly updatable?: OrUnknown<boolean>;
  readonly length?: OrUnknown<number>;
  readonly precision?: OrUnknown<number>;
  readonly scale?: OrUnknown<number>;
  readonly columnDefinition?: string;
  readonly default?: string;
  readonly groups?: readonly ColumnGroupName[];
  /** The annotation. */
  readonly location: Location;
}

export interface ForeignKeyMapping {
  readonly name?: WrittenName;
  /** For `ConstraintMode.NO_CONSTRAINT`. */
  readonly isDisabled: boolean;
  /** The rules in the SQL of `foreignKeyDefinition`, which Hibernate passes on without reading it. */
  readonly onDelete?: ReferentialAction;
  readonly onUpdate?: ReferentialAction;
}

/** `@JoinColumn`, `@PrimaryKeyJoinColumn` or `@MapKeyJoinColumn`. */
export interface JoinColumnMapping extends ColumnMapping {
  /** The location is the name without its quotes; for a constant, its use. */
  readonly referenced?: { readonly name: WrittenName; readonly location: Location };
}

/** The columns of one key. There are none when nothing is written. */
export interface KeyMapping {
  readonly columns: readonly JoinColumnMapping[];
  readonly foreignKey?: ForeignKeyMapping;
  /** In hbm.xml, only a constraint to the id gives a column the length of the one that it refers to. */
  readonly hasOwnLength?: boolean;
  /** In hbm.xml before Hibernate 6, not even a constraint passes on precision and scale. */
  readonly hasOwnPrecision?: boolean;
  /** hbm.xml's `property-ref`: the property whose columns it refers to, in place of the id. */
  readonly referencedProperty?: { readonly name: string; readonly location: Location };
}

export interface UniqueMapping {
  readonly name?: WrittenName;
  readonly columns: readonly WrittenName[];
}

export interface IndexMapping extends UniqueMapping {
  readonly unique: boolean;
}

/** `@Table`, and what the other table annotations share with it. */
export interface TableMapping {
  readonly name?: WrittenName;
  readonly schema?: WrittenName;
  readonly catalog?: WrittenName;
  readonly uniques: readonly UniqueMapping[];
  readonly indexes: readonly IndexMapping[];
  readonly location: Location;
}

/** `@CollectionTable` or `@SecondaryTable`. `key` leads to the entity that declares it. */
export interface DependentTableMapping extends TableMapping {
  readonly key: KeyMapping;
}

export interface JoinTableMapping extends DependentTableMapping {
  readonly inverseKey: KeyMapping;
}
