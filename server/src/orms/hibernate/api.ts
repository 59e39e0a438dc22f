// All that rules may use of Hibernate, beyond `context.orm`. Add to it only what a rule needs.
export { printStringLiteral } from '../../languages/java/edits/identifiers';
export { findSetting, isAtLeast, isHibernate } from './config/project';
export type { HibernateProject } from './config/project';
export { editMember, replaceText, setTableName } from './edits/annotations';
export { addBatchSize, replaceFetchByBatch } from './edits/batch-fetching';
export { removeAllFromParent, replaceQueryByCollection, setEachOwningSide } from './edits/collection-statements';
export { addCascade, narrowCascade } from './edits/cascades';
export { declareAsInterface } from './edits/collection-type';
export { suppressWildcards } from './edits/kotlin/annotations';
export { addJoinColumn } from './edits/joins';
export { changeListToSet } from './edits/list-to-set';
export { excludeFromLombok } from './edits/lombok-exclusion';
export { addOrderColumn, makeLazy } from './edits/options';
export { addMappedSuperclass, moveToMappedMember } from './edits/placement';
export { isSharedByEntities } from './edits/shared-mapping';
export { callHelper, completeHelper, loadBeforeClose, removeFromOwningSide, setOwningSide } from './edits/statements';
export {
  findAttribute,
  flattenAttributes,
  hasCustomDelete,
  hasSoftDelete,
  isGeneratedId,
  isReadOnly,
  needsHibernateToDelete,
} from './mapping/attributes';
export type { JoinColumnMapping } from './mapping/columns';
export { findValueKind, findClassId, isJdkType, findElementType, findCollectionShape } from './mapping/jvm-type';
export type { JvmType } from './mapping/jvm-type';
export { ANY_ENTITY_KEY, isEnd, MARKER_NAMES, getTableKey } from './mapping/types';
export type {
  Attribute,
  Cascade,
  ElementCollectionAttribute,
  EmbeddedAttribute,
  HibernateEnd,
  HibernateEntity,
  IgnoredMember,
} from './mapping/types';
export { findClass, findMember, isSerializable } from './read/classes';
export {
  describeKotlinFinality,
  hasCompiledWildcard,
  lacksNoArgConstructor,
  listDataClassMethods,
} from './read/kotlin-classes';
export { getElementColumns, getIndexColumns } from './schema/collection-columns';
export {
  listColumnsSharedWithChild,
  hasKnownColumns,
  listAttributeColumns,
  listColumns,
  listReferableNames,
  listWrittenKeys,
} from './schema/entity-columns';
export type { AttributeColumn, WrittenKey } from './schema/entity-columns';
export {
  getLogicalTableName,
  getRoot,
  getTableName,
  hasOwnTable,
  hasRows,
  isOfSingleTableSubclass,
  listAncestry,
  listSubclasses,
} from './schema/hierarchy';
export { findDiscriminator } from './schema/discriminator';
export { findEntityTarget, findSuperKey, listIdColumns } from './schema/keys';
export { listBasicColumns } from './schema/mapped-column';
export type { MappedColumn } from './schema/mapped-column';
export { isSameName, isSameTable, isSameNameIgnoringCase, toPhysicalName } from './schema/names';
export { isRefusedEverywhere, isRefusedName } from './schema/reserved-words';
export {
  findJoinTableName,
  findToOneKey,
  getElementKey,
  isIdentifying,
  listInverseEnds,
  resolveStorage,
} from './schema/storage';
export { findCounterpart, findWritingOwner, isReadOnly as isKeyWrittenElsewhere } from './usage/counterpart';
export { isSetByConstructor, listHelpers } from './usage/helpers';
export type { Helper } from './usage/helpers';
export { findBuilder, findGeneratedAccessor, findGeneratedMethod, isFinal, findLombokAnnotation } from './usage/lombok';
export {
  listClassFields,
  findField,
  getBodyText,
  listClasses,
  listClassMethods,
  listMethodsNamed,
} from './usage/members';
export type { Field, Method } from './usage/members';
export { findDelegations, isBag } from './usage/object-methods';
export type { ObjectMethod } from './usage/object-methods';
export {
  addTransaction,
  callCascadingDelete,
  cutJsonCycles,
  loadInsteadOfReference,
  leaveOutOfCopy,
  refillCollection,
  removeFromParent,
} from './edits/usage-fixes';
export type { HibernateInstance, HibernateLink, HibernateUse, MethodTrace } from './usage/flow/context';
export { findEndlessResponses } from './usage/flow/json';
export { isFetchedInBulk } from './usage/flow/laziness';
export { isNullInAllRows } from './usage/flow/null-targets';
export { leadsToLookupTable } from './usage/lookup-tables';
export { SAVING_CASCADES } from './usage/flow/model';
export {
  findDeclaration,
  isFilteredBy,
  isLimited,
  listFetched,
  fetchesCollectionInCode,
  listFetchedEnds,
  listFixedPaths,
  yieldsOneRow,
} from './usage/flow/query-facts';
export { findMethod } from './usage/flow/java-program';
export { asSession } from './usage/flow/sessions';
export { judgeClosing } from './usage/flow/closing';
export { cascadeFrom, findUntracedMethods, listTraces } from './usage/flow/traces';
export { hasGeneratedId, isUnreadWrite } from './usage/flow/writes';
export { findOneSidedWrites, isLinkedAfterwards } from './usage/flow/written-sides';
export type { SaveOperation } from './usage/known-calls';
export {
  hasCallers,
  hasClientCode,
  isCalledByName,
  isFollowedByDelete,
  isNamedByClientCode,
  isSetterCalled,
} from './usage/project-search';
export { isTestFile } from './config/xml-mappings';
export { mayBeMappedInXml } from './read/xml/unread';
export type { XmlFormat } from './mapping/types';
export { listClassElements } from './read/xml/language';
export { findForeignProperty, findHbmElement, findXmlElement } from './read/xml/origins';
export { VOCABULARIES, isOrmExtension, listAllowedValues } from './read/xml/vocabulary';
export { listPropertyElements } from './read/xml/orm-classes';
export { readPropertyName } from './read/property-names';
