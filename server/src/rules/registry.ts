import type { Rule } from './rule';
import { adaptToXml } from './support/xml-mappings';
import { associationType } from './association-type';
import { bagWithJoinTable } from './bag-with-join-table';
import { brokenLazyRelation } from './broken-lazy-relation';
import { brokenPivot } from './broken-pivot';
import { brokenTableInheritance } from './broken-table-inheritance';
import { cascadeOverKeyCycle } from './cascade-over-key-cycle';
import { cascadeRemoveOnBothSides } from './cascade-remove-on-both-sides';
import { cascadeRemoveToShared } from './cascade-remove-to-shared';
import { cascadeWithoutDeleteRule } from './cascade-without-delete-rule';
import { cascadeWithoutPersist } from './cascade-without-persist';
import { classUsedBeforeInitialization } from './class-used-before-initialization';
import { collectionInUpdate } from './collection-in-update';
import { collectionInitializer } from './collection-initializer';
import { collectionOnVirtualEntity } from './collection-on-virtual-entity';
import { conflictingMapping } from './conflicting-mapping';
import { deletedChildStillHeld } from './deleted-child-still-held';
import { derivedIdMismatch } from './derived-id-mismatch';
import { detachedTarget } from './detached-target';
import { duplicateColumn } from './duplicate-column';
import { duplicateInverseSide } from './duplicate-inverse-side';
import { eagerAssociation } from './eager-association';
import { eagerCycle } from './eager-cycle';
import { equalNewElements } from './equal-new-elements';
import { failingQuery } from './failing-query';
import { ignoredAnnotation } from './ignored-annotation';
import { ignoredOption } from './ignored-option';
import { incompatiblePolymorphicTargets } from './incompatible-polymorphic-targets';
import { indistinctCollections } from './indistinct-collections';
import { ineffectiveLazy } from './ineffective-lazy';
import { inheritedInverseSide } from './inherited-inverse-side';
import { joinColumnMismatch } from './join-column-mismatch';
import { invalidXmlMapping } from './invalid-xml-mapping';
import { joinTableClash } from './join-table-clash';
import { joinWithoutRelation } from './join-without-relation';
import { keyNeverWritten } from './key-never-written';
import { keyWrittenTwice } from './key-written-twice';
import { lateUuidKey } from './late-uuid-key';
import { lazyReadAfterClose } from './lazy-read-after-close';
import { mismatchedOtherSide } from './mismatched-other-side';
import { misplacedJoin } from './misplaced-join';
import { missingAssociation } from './missing-association';
import { missingMappedBy } from './missing-mapped-by';
import { missingPrimaryKey } from './missing-primary-key';
import { missingNoArgConstructor } from './missing-no-arg-constructor';
import { missingSetter } from './missing-setter';
import { multipleBagFetch } from './multiple-bag-fetch';
import { multipleEagerBags } from './multiple-eager-bags';
import { multipliedEagerRows } from './multiplied-eager-rows';
import { nPlusOne } from './n-plus-one';
import { noOwner } from './no-owner';
import { nonUniqueReferencedColumn } from './non-unique-referenced-column';
import { nullInitializer } from './null-initializer';
import { oneSidedHelper } from './one-sided-helper';
import { oneWayOneToMany } from './one-way-one-to-many';
import { oneWayOrphanRemoval } from './one-way-orphan-removal';
import { optionOfOtherSide } from './option-of-other-side';
import { optionalRelationNotNullable } from './optional-relation-not-nullable';
import { orphanRemovalOfShared } from './orphan-removal-of-shared';
import { orphanRemovalWithoutPersist } from './orphan-removal-without-persist';
import { overriddenKeyColumn } from './overridden-key-column';
import { overwrittenCollection } from './overwritten-collection';
import { owningSideNotSet } from './owning-side-not-set';
import { pagedCollectionJoin } from './paged-collection-join';
import { readOnlyRelationId } from './read-only-relation-id';
import { recursiveDataClass } from './recursive-data-class';
import { recursiveObjectMethod } from './recursive-object-method';
import { referenceWrapperMismatch } from './reference-wrapper-mismatch';
import { replacedCollection } from './replaced-collection';
import { requiredChildWithoutOrphanRemoval } from './required-child-without-orphan-removal';
import { requiredKeyCycle } from './required-key-cycle';
import { requiredSubclassKey } from './required-subclass-key';
import { reservedName } from './reserved-name';
import { reversedDeleteRule } from './reversed-delete-rule';
import { serializationCycle } from './serialization-cycle';
import { setNullOnRequiredKey } from './set-null-on-required-key';
import { skippedCascade } from './skipped-cascade';
import { softDeleteWithoutColumn } from './soft-delete-without-column';
import { swappedJoinColumns } from './swapped-join-columns';
import { targetNotEntity } from './target-not-entity';
import { targetWithoutFunction } from './target-without-function';
import { treeWithoutParent } from './tree-without-parent';
import { twoOwners } from './two-owners';
import { unconnectedKeyColumn } from './unconnected-key-column';
import { uniqueKeyBehindCollection } from './unique-key-behind-collection';
import { unknownOtherSide } from './unknown-other-side';
import { unknownQueryPath } from './unknown-query-path';
import { unknownReference } from './unknown-reference';
import { unlinkedPair } from './unlinked-pair';
import { unloadedAssociation } from './unloaded-association';
import { unnamedInverseSide } from './unnamed-inverse-side';
import { unpersistedRelation } from './unpersisted-relation';
import { unreadAssociation } from './unread-association';
import { unreadableRelationArguments } from './unreadable-relation-arguments';
import { unsavedChild } from './unsaved-child';
import { unwritableKeyColumn } from './unwritable-key-column';
import { wildcardCollection } from './wildcard-collection';
import { wrongNamespace } from './wrong-namespace';

const DEFINED: readonly Rule[] = [
  // Mappings, where the ORMs share a check.
  targetNotEntity,
  missingMappedBy,
  unknownOtherSide,
  mismatchedOtherSide,
  indistinctCollections,
  twoOwners,
  noOwner,
  unlinkedPair,
  misplacedJoin,
  ignoredOption,
  cascadeRemoveToShared,
  cascadeWithoutDeleteRule,
  requiredChildWithoutOrphanRemoval,
  setNullOnRequiredKey,
  collectionInitializer,
  classUsedBeforeInitialization,
  unreadAssociation,

  // Mappings, where each ORM has its own check.
  associationType,
  bagWithJoinTable,
  brokenLazyRelation,
  brokenPivot,
  brokenTableInheritance,
  cascadeOverKeyCycle,
  cascadeRemoveOnBothSides,
  cascadeWithoutPersist,
  collectionOnVirtualEntity,
  conflictingMapping,
  derivedIdMismatch,
  duplicateColumn,
  duplicateInverseSide,
  eagerAssociation,
  eagerCycle,
  equalNewElements,
  ignoredAnnotation,
  incompatiblePolymorphicTargets,
  ineffectiveLazy,
  inheritedInverseSide,
  joinColumnMismatch,
  joinTableClash,
  joinWithoutRelation,
  keyNeverWritten,
  keyWrittenTwice,
  lateUuidKey,
  missingAssociation,
  missingPrimaryKey,
  missingSetter,
  missingNoArgConstructor,
  wildcardCollection,
  multipleEagerBags,
  multipliedEagerRows,
  nonUniqueReferencedColumn,
  nullInitializer,
  oneWayOneToMany,
  oneWayOrphanRemoval,
  optionOfOtherSide,
  optionalRelationNotNullable,
  orphanRemovalOfShared,
  orphanRemovalWithoutPersist,
  readOnlyRelationId,
  referenceWrapperMismatch,
  replacedCollection,
  requiredKeyCycle,
  requiredSubclassKey,
  reservedName,
  reversedDeleteRule,
  softDeleteWithoutColumn,
  swappedJoinColumns,
  targetWithoutFunction,
  treeWithoutParent,
  unconnectedKeyColumn,
  uniqueKeyBehindCollection,
  unknownReference,
  unnamedInverseSide,
  unpersistedRelation,
  unreadableRelationArguments,
  invalidXmlMapping,
  unwritableKeyColumn,
  wrongNamespace,

  // Code that uses entities.
  owningSideNotSet,
  collectionInUpdate,
  nPlusOne,
  overriddenKeyColumn,
  overwrittenCollection,
  pagedCollectionJoin,
  serializationCycle,
  skippedCascade,
  unloadedAssociation,
  unsavedChild,
  detachedTarget,
  deletedChildStillHeld,
  multipleBagFetch,
  lazyReadAfterClose,
  oneSidedHelper,
  recursiveObjectMethod,
  recursiveDataClass,
  unknownQueryPath,
  failingQuery,
];

export const RULES: readonly Rule[] = DEFINED.map(adaptToXml);
