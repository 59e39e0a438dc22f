import { normalize } from 'pathe';
import { createEntityId, getEntityFile } from '../../model/entity';
import type { EntityId } from '../../model/entity';
import { isInside } from '../../model/location';
import { listReachedEnds } from '../../model/query-names';
import type { ResolvedEntity, Workspace } from '../../workspace/workspace';
import { findQueryAround } from '../queries/query-subject';
import type { QuerySubject } from '../queries/query-subject';
import { findSubjectAround } from '../subject';
import { listEntityChoices, listFolderChoices } from './choices';
import { chooseDetail, withDetail } from './detail';
import { buildGraph } from './graph';
import { printMermaid } from './mermaid-text';
import { findNeighbourhood } from './neighbourhood';
import { findRelation, isDrawn } from './relations';
import type { DiagramPlace, DiagramQuery, DiagramView } from './view';

/** About as many entities as fit in a panel at a legible size. */
const MAX_ENTITIES_SHOWN_WHOLE = 15;

export function buildDiagram(workspace: Workspace, query: DiagramQuery): DiagramView {
  const all = workspace.entities().filter(({ entity }) => isDrawn(entity));
  const { folder, place } = query;
  const inFolder = folder === undefined ? all : all.filter(({ entity }) => isInside(folder, getEntityFile(entity.id)));
  const atPlace = place && findSubjectAt(workspace, place);
  const asked = findFocus(all, query.focus, atPlace?.entity);
  const candidates = query.hidesTestCode
    ? dropTestCode(inFolder, asked?.entity.id ?? atPlace?.entity, workspace)
    : inFolder;
  const entities = listEntityChoices(candidates.map(({ entity }) => entity));
  const focus = asked ?? (place && findStartingPoint(candidates, atPlace?.entity));

  const neighbourhood = findNeighbourhood(workspace, candidates, focus, query);
  const full = buildGraph(workspace, neighbourhood, new Map(entities.map(({ id, qualifier }) => [id, qualifier])));
  const detail = query.detail ?? chooseDetail(full);
  const graph = withDetail(full, detail);
  return {
    ...graph,
    focus: focus?.entity.id,
    atPlace,
    detail,
    beyondLimit: neighbourhood.beyondLimit,
    entities,
    testEntities: inFolder.length - candidates.length,
    folders: listFolderChoices(
      all.map(({ entity }) => entity),
      workspace.roots,
    ),
    mermaid: printMermaid(graph),
  };
}

/** Finds the focus by its id. After a rename it falls back on the same file, and then on the same class name. */
function findFocus(
  all: readonly ResolvedEntity[],
  id: EntityId | undefined,
  atPlace: EntityId | undefined,
): ResolvedEntity | undefined {
  if (id === undefined) return undefined;
  const file = getEntityFile(id);
  const namesakes = all.filter(({ entity }) => createEntityId(file, entity.name) === id);
  return (
    all.find(({ entity }) => entity.id === id) ??
    all.find(({ entity }) => entity.id === atPlace && getEntityFile(atPlace) === file) ??
    (namesakes.length === 1 ? namesakes[0] : undefined)
  );
}

function dropTestCode(
  all: readonly ResolvedEntity[],
  start: EntityId | undefined,
  workspace: Workspace,
): readonly ResolvedEntity[] {
  const shipped = all.filter(({ entity }) => !workspace.isTestCode(entity));
  const startsInTests = all.some(({ entity }) => entity.id === start && workspace.isTestCode(entity));
  return startsInTests || shipped.length === 0 ? all : shipped;
}

function findSubjectAt(workspace: Workspace, { file, offset = 0 }: DiagramPlace): DiagramView['atPlace'] {
  if (!file) return undefined;
  const cursor = { file: workspace.sources.canonicalPath(normalize(file)), offset };
  const query = findQueryAround(workspace, cursor);
  if (query) return { entity: query.entity.id, joins: listJoins(query) };
  const subject = findSubjectAround(workspace, cursor);
  return subject ? { entity: subject.entity.id, property: subject.end?.property } : undefined;
}

function listJoins({ site, entity, context }: QuerySubject): NonNullable<DiagramView['atPlace']>['joins'] {
  const ends = listReachedEnds(entity, [...site.joined, ...site.loaded], context).map(({ end }) => end);
  const relations = ends.map((end) => findRelation(end, context));
  return {
    entities: [...new Set(relations.flatMap(({ from, to }) => (to ? [from, to] : from)))],
    associations: [...new Set(relations.map(({ id }) => id))],
  };
}

/** The focus of a large model: the entity at the cursor, or else the one that declares most associations. */
function findStartingPoint(
  candidates: readonly ResolvedEntity[],
  atPlace: EntityId | undefined,
): ResolvedEntity | undefined {
  if (candidates.length <= MAX_ENTITIES_SHOWN_WHOLE) return undefined;
  return (
    candidates.find(({ entity }) => entity.id === atPlace) ??
    candidates.reduce((best, other) => (other.entity.ends.length > best.entity.ends.length ? other : best))
  );
}
