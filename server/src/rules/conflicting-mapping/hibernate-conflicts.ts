import { isEnd, findCollectionShape } from '../../orms/hibernate/api';
import type { ElementCollectionAttribute, HibernateEnd, HibernateProject } from '../../orms/hibernate/api';
import type { HibernateContext } from '../support/hibernate';

export type Mapped = HibernateEnd | ElementCollectionAttribute;

/** One of the checks that Hibernate's binders make on the annotations of a single property. */
export interface Conflict {
  readonly annotation: string;
  readonly when: (attribute: Mapped, context: HibernateContext) => boolean;
  /** Follows "Post.tags has @OrderColumn, ", and ends with what to do. */
  readonly reason: string;
  /** The first release that refuses it, unless all do. */
  readonly from?: HibernateProject['release'] | 'never';
  /** The first release that accepts it again. */
  readonly until?: HibernateProject['release'];
  /** The annotation that was probably meant. */
  readonly replacement?: string;
  /** Set when removing the annotation would not be what the author wants. */
  readonly isEssential?: true;
}

const isToOne = ({ collection }: Mapped): boolean => !collection;
const isInverse = (attribute: Mapped): boolean => isEnd(attribute) && attribute.storage === 'inverse';
const isInverseManyToMany = (attribute: Mapped): boolean => attribute.kind === 'many-to-many' && isInverse(attribute);
const isOneToMany = ({ kind }: Mapped): boolean => kind === 'one-to-many';
const isOfShape = ({ type }: Mapped, ...shapes: string[]): boolean => shapes.includes(findCollectionShape(type) ?? '');
const hasAnyOf =
  (...names: string[]) =>
  ({ features }: Mapped): boolean =>
    names.some((name) => features.has(name));

function hasNoJoinTable(attribute: Mapped, context: HibernateContext): boolean {
  return (
    isEnd(attribute) && isOneToMany(attribute) && context.orm.deriveLink(attribute, context).kind === 'foreign-key'
  );
}

function isBareOneToMany(attribute: Mapped, hasTableColumns: boolean): boolean {
  if (!isEnd(attribute) || !isOneToMany(attribute) || attribute.storage !== 'join-table') return false;
  return attribute.key.columns.length === 0 && (attribute.joinTable?.key.columns.length ?? 0) > 0 === hasTableColumns;
}

const ON_DELETE_REASON = 'which on a one-to-many needs mappedBy or a @JoinColumn. Add one of them.';

/** It works as long as the code sets both sides. */
export const INVERSE_ORDER: Conflict = {
  annotation: 'OrderColumn',
  when: (attribute) => isOneToMany(attribute) && isInverse(attribute) && isOfShape(attribute, 'list'),
  reason:
    'which stays NULL for an element that is saved without being added here, and then the list cannot be loaded. Always set both sides, or use @OrderBy.',
  from: 'never',
  isEssential: true,
};

export const CONFLICTS: readonly Conflict[] = [
  {
    annotation: 'Column',
    when: isToOne,
    reason: 'which is for plain values. Use @JoinColumn on the owning side.',
    replacement: 'JoinColumn',
  },
  {
    annotation: 'JoinColumn',
    when: ({ kind }) => kind === 'element-collection',
    reason: 'which for an element collection belongs inside @CollectionTable(joinColumns).',
    from: [6, 3],
  },
  {
    annotation: 'JoinTable',
    when: (attribute) =>
      isEnd(attribute) && isToOne(attribute) && !isInverse(attribute) && attribute.joinTable?.name === undefined,
    reason: 'which on a to-one needs a name in this version. Give it one.',
    until: [6, 3],
    isEssential: true,
  },
  { annotation: 'OneToMany', when: hasAnyOf('ManyToMany'), reason: 'and @ManyToMany as well. Keep one of them.' },
  {
    annotation: 'Id',
    when: isInverse,
    reason: 'but with mappedBy it has no column. Put the id on the owning side.',
    isEssential: true,
  },
  { annotation: 'GeneratedValue', when: ({ isId }) => !isId, reason: 'but it is no id. Remove it.', from: [6, 4] },
  {
    annotation: 'Fetch',
    when: (attribute) => isToOne(attribute) && attribute.fetchMode === 'subselect',
    reason: 'with SUBSELECT, which is for collections. Use @BatchSize on the target.',
  },
  { annotation: 'NotFound', when: isOneToMany, reason: 'which a one-to-many has no use for. Remove it.', from: [6, 2] },
  { annotation: 'SoftDelete', when: isOneToMany, reason: 'which belongs on the entity of the elements.' },
  { annotation: 'OnDelete', when: (attribute) => isBareOneToMany(attribute, false), reason: ON_DELETE_REASON },
  {
    annotation: 'OnDelete',
    when: (attribute) => isBareOneToMany(attribute, true),
    reason: ON_DELETE_REASON,
    until: [7, 1],
  },
  ...['FilterJoinTable', 'WhereJoinTable', 'SQLJoinTableRestriction'].map((annotation) => ({
    annotation,
    when: hasNoJoinTable,
    reason: 'but it has no join table. Restrict its elements instead.',
  })),
  { annotation: 'Check', when: isInverseManyToMany, reason: 'which belongs on the owning side.', from: [6, 2] },

  {
    annotation: 'OrderColumn',
    when: isInverseManyToMany,
    reason: 'which the inverse side cannot write. Use @OrderBy.',
    from: [6, 0],
  },
  INVERSE_ORDER,
  {
    annotation: 'OrderColumn',
    when: (attribute) => isToOne(attribute) || isOfShape(attribute, 'set', 'collection', 'map'),
    reason: 'but only a List keeps an order. Make it one, or use @OrderBy.',
    from: [7, 0],
  },
  { annotation: 'OrderBy', when: isToOne, reason: 'but it is no collection. Remove it.', from: [7, 0] },
  {
    annotation: 'OrderBy',
    when: hasAnyOf('SortNatural', 'SortComparator'),
    reason: 'and is sorted in memory as well. Keep one order.',
    from: [6, 0],
  },
  {
    annotation: 'SortComparator',
    when: hasAnyOf('SortNatural'),
    reason: 'and @SortNatural as well. Keep one of them.',
  },
  {
    annotation: 'Bag',
    when: hasAnyOf('OrderColumn', 'ListIndexBase'),
    reason: 'and an order column as well. Keep one of them.',
    from: [6, 2],
  },
  {
    annotation: 'Bag',
    when: (attribute) => isOfShape(attribute, 'set', 'map'),
    reason: 'which needs a List or a Collection.',
  },

  { annotation: 'MapKeyColumn', when: hasAnyOf('MapKey'), reason: 'and @MapKey as well. Keep one of them.' },
  {
    annotation: 'MapKeyColumn',
    when: isInverseManyToMany,
    reason: 'which the inverse side cannot write. Use @MapKey.',
    from: [7, 0],
    isEssential: true,
  },
  ...['MapKey', 'MapKeyColumn', 'MapKeyClass', 'MapKeyEnumerated', 'MapKeyJoinColumn'].map((annotation): Conflict => ({
    annotation,
    when: (attribute) => isToOne(attribute) || isOfShape(attribute, 'set', 'list', 'collection'),
    reason: 'but it is no Map. Remove it.',
    from: [7, 0],
  })),
];
