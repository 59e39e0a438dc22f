// All that rules may use of TypeORM, beyond `context.orm`. Add to it only what a rule needs.
export { removeDecorator, createRenameFix } from '../common/edits/text-changes';
export { isNewRow, isObjectLiteral } from '../common/usage/call-table';
export { sharesDatabase } from './config/project';
export {
  addCascade,
  addColumn,
  addRelation,
  changeTarget,
  changeToRelation,
  correctType,
  makeTreeParent,
  nameJoinColumn,
  setColumnOption,
  setOption,
  swapJoinColumns,
} from './edits/edits';
export { isSoftDeletable } from './edits/orphans';
export { getColumnPath, listDeclaredColumns } from './mapping/declared-columns';
export { findInverse, getRoot, getTableName, isPartlyUnknown, listHierarchy, listRelations } from './mapping/hierarchy';
export { findJunction } from './mapping/junction';
export type { Junction, JunctionSide } from './mapping/junction';
export {
  findKey,
  holdsKey,
  isBeside,
  listColumns,
  listKeyHolders,
  listPrimaryColumns,
  findReferencedColumns,
} from './mapping/keys';
export { listJoinSides, listReferableColumns } from './mapping/storage';
export { listColumnNames, resolveStorage } from './mapping/storage';
export { CASCADES, getJoinTableKey } from './mapping/types';
export type { ColumnMapping, TypeOrmEnd, TypeOrmEntity } from './mapping/types';
export { getKeyLabel, getVariable, isRequired } from './planner/plan-context';
export { isImportedFromElsewhere } from './read/unread';
export { findIndexedColumns } from './schema/constraints';
export { findJunctionEntity } from './schema/tables';
export { cascadesInsert, listTraces } from './usage/calls';
export { changeLimitToTake, loadForSoftRemove } from './usage/code-fixes';
