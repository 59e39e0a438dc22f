// All that rules may use of MikroORM, beyond `context.orm`. Add to it only what a rule needs.
export { removeDecorator, createRenameFix } from '../common/edits/text-changes';
export { mayBeMadeByFactory } from './config/configuration';
export type { MikroProject } from './config/project';
export { RENAMED_OPTIONS } from './edits/create-fix';
export {
  addPersistCascade,
  addPrimaryKey,
  changeToRelation,
  correctType,
  makePrimary,
  mapCollection,
  moveTargetIntoOptions,
  nameTarget,
  removeOption,
  setOption,
  setScalarOption,
} from './edits/edits';
export {
  getStoredEnd,
  getRoot,
  isSingleTable,
  listDescendants,
  listProperties,
  listTableProperties,
  findProperty,
} from './mapping/hierarchy';
export {
  findEntity,
  getRules,
  guardsRequiredKey,
  hasColumns,
  holdsKey,
  isAutoincrement,
  listColumnNames,
  listKeyNames,
  listPrimaryProperties,
  listReferencedColumnNames,
} from './mapping/keys';
export { findPivot, isCollapsed, listPivotEnds } from './mapping/pivot';
export type { Pivot } from './mapping/pivot';
export { isEnd, getTableKey } from './mapping/types';
export type { CallProblem, MikroEnd, MikroEntity, MikroProperty } from './mapping/types';
export { cascadesPersist, listTraces } from './usage/calls';
export { isNarrowedById, mayBeInIdentityMap } from './usage/identity-map';
