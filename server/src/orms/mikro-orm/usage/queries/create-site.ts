import type { Fix } from '../../../../model/edit';
import { locate } from '../../../../model/location';
import { createNote, uniqueNotes } from '../../../../model/note';
import type { Paging, QuerySite } from '../../../../model/query-site';
import type { FileCode } from '../../../../languages/typescript/code/file-code';
import type { CallExpression } from '../../../../languages/typescript/declarations';
import { getMethod } from '../../../../languages/typescript/code/nodes';
import { getNameSpan } from '../../../common/queries/query-finder';
import type { MikroEntity } from '../../mapping/types';
import type { PlannedQuery } from '../../planner/find-planner';
import type { QueryReading } from './query-reading';

/** A query that has been read, and is planned when somebody asks. */
export interface ReadQuery {
  readonly entity: MikroEntity;
  readonly returns: QuerySite['returns'];
  readonly paging?: Paging;
  plan(): PlannedQuery;
  createFetchFix?(path: readonly string[]): Fix | undefined;
}

/** `call` may be that of a method of the project, which runs the query further down. */
export function createSite(query: ReadQuery, reading: QueryReading, call: CallExpression, code: FileCode): QuerySite {
  const { entity, returns, paging } = query;
  const { isOpen, notes } = reading;
  const planned = query.plan();
  const { steps, notes: planNotes = [] } = planned.plan;
  const withoutSql = entity.project.isMongo ? 'MongoDB' : entity.isVirtual && `the virtual entity ${entity.name}`;
  const plan = withoutSql
    ? { steps: [], notes: [createNote('rest-unknown', `No SQL is shown for ${withoutSql}.`)] }
    : { ...planned.plan, steps, notes: uniqueNotes([...notes, ...planNotes]) };
  return {
    location: locate(code.file, getNameSpan(call)),
    extent: locate(code.file, call),
    method: getMethod(call),
    entity: entity.id,
    returns,
    fetch: planned.fetch,
    loaded: returns === 'values' ? [] : planned.loaded,
    joined: planned.joined,
    isOpen: isOpen || planned.isOpen === true,
    paging,
    plan: () => plan,
    createFetchFix: (path) => query.createFetchFix?.(path),
  };
}
