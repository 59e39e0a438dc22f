import { getLabel } from '../../model/association';
import type { AssociationEnd, EntityId } from '../../model/entity';
import type { Finding } from '../../model/finding';
import { listNoteTexts } from '../../model/note';
import { formatTableName } from '../../model/table';
import type { AssociationStorage, Table } from '../../model/table';
import { UNKNOWN } from '../../model/unknown';
import type { Workspace } from '../../workspace/workspace';
import { listColumns, createPartialJoinTableBox, createTableBox, getTableId } from './boxes';
import { createDirectLine, createLineEnd, createJoinTableLines } from './lines';
import type { Neighbourhood, ShownEntity } from './neighbourhood';
import type { Relation } from './relations';
import { tryDeriveLink, tryDeriveTables, describeStorage } from './storage';
import type { DerivedTables } from './storage';
import type {
  DiagramAssociation,
  DiagramBox,
  DiagramEnd,
  DiagramGraph,
  DiagramLine,
  DiagramProblem,
  HiddenAssociation,
} from './view';

interface Member extends ShownEntity, DerivedTables {
  readonly findings: readonly Finding[];
}

/** Builds the graph with all columns. Tables and findings are derived only for the entities that are shown. */
export function buildGraph(
  workspace: Workspace,
  { entities, relations }: Neighbourhood,
  qualifiers: ReadonlyMap<EntityId, string | undefined>,
): DiagramGraph {
  const members = entities.map((shown): Member => ({
    ...shown,
    ...tryDeriveTables(shown),
    findings: workspace.listFindings(shown.entity).filter((finding) => finding.severity !== 'hint'),
  }));
  const builder = new GraphBuilder(members);
  const drawn = new Set(relations.map((relation) => relation.id));
  for (const member of members) builder.addEntity(member, drawn, qualifiers.get(member.entity.id));
  for (const relation of relations) builder.addRelation(relation);
  for (const member of members.filter(({ isAtEdge }) => !isAtEdge)) builder.addAuxiliaryTables(member);
  return { boxes: [...builder.boxes.values()], associations: builder.associations, lines: builder.lines };
}

class GraphBuilder {
  readonly boxes = new Map<string, DiagramBox>();
  readonly associations: DiagramAssociation[] = [];
  readonly lines: DiagramLine[] = [];
  private readonly members: ReadonlyMap<EntityId, Member>;
  /** A join table can also be mapped as an entity, and is then that entity's box. */
  private readonly entityOfTable = new Map<string, EntityId>();

  constructor(members: readonly Member[]) {
    this.members = new Map(members.map((member) => [member.entity.id, member]));
  }

  addEntity(member: Member, drawn: ReadonlySet<string>, qualifier: string | undefined): void {
    const { entity, tables, relations, findings, isAtEdge, failure } = member;
    const [table] = tables;
    const hidden = relations.filter(({ id }) => !drawn.has(id));
    // Under single-table inheritance the root's box has the columns, if the root is in the picture.
    const isShared = table !== undefined && table.entity !== entity.id && this.members.has(table.entity);
    if (table && !isShared) this.entityOfTable.set(getTableId(member, table.name), entity.id);
    this.boxes.set(entity.id, {
      id: entity.id,
      kind: entity.role === 'view' ? 'view' : 'entity',
      entity: entity.id,
      name: entity.name,
      table: table && formatTableName(table.name),
      qualifier,
      columns: table && !isShared ? listColumns(table) : [],
      hidden: hidden.length + (isAtEdge ? listAuxiliaryTables(member).length : 0),
      hiddenAssociations: hidden.flatMap((relation) => describeHidden(relation, entity.id) ?? []),
      problems: findings.filter(({ property }) => !entity.ends.some((end) => end.property === property)).map(toProblem),
      unknowns: [...listNoteTexts([...entity.notes, ...(table?.notes ?? [])]), ...(failure ? [failure] : [])],
    });
  }

  addRelation(relation: Relation): void {
    const { id, context, from, to, ends, polymorphicKey } = relation;
    if (polymorphicKey && to) {
      this.lines.push({
        kind: 'polymorphic',
        label: `${this.boxes.get(from)?.name}.${polymorphicKey.property} (any)`,
        from: createLineEnd({ box: from }, 'many', polymorphicKey.columns),
        to: createLineEnd({ box: to }, 'zero-or-one'),
      });
      return;
    }
    if (!ends) {
      if (to)
        this.lines.push({
          kind: 'inheritance',
          from: createLineEnd({ box: from }, 'zero-or-one'),
          to: createLineEnd({ box: to }, 'one'),
        });
      return;
    }
    const [end, other] = ends;
    const link = tryDeriveLink(end, context);
    this.associations.push({
      id,
      ends: other
        ? [this.getEnd(end, other, relation), this.getEnd(other, end, relation)]
        : [this.getEnd(end, other, relation)],
      target: end.target.name,
      storage: describeStorage(link),
    });
    const owner = this.members.get(from);
    if (!to || !owner) return;
    const connection = {
      association: id,
      end,
      from: { box: from, property: end.property },
      to: { box: to, property: other?.property },
    };
    if (link.kind !== 'join-table') this.lines.push(createDirectLine(connection, link));
    else this.lines.push(...createJoinTableLines(connection, link, this.addJoinTable(owner, link)));
  }

  /** Element collections, secondary tables and the like. */
  addAuxiliaryTables(member: Member): void {
    const box = this.boxes.get(member.entity.id);
    if (!box) return;
    for (const table of listAuxiliaryTables(member)) {
      const part = createTableBox(member, table);
      if (this.boxes.has(part.id)) continue;
      this.boxes.set(part.id, part);
      for (const { columns, referencedTable } of table.foreignKeys) {
        if (formatTableName(referencedTable) !== box.table) continue;
        const isOnePerRow = table.primaryKey.length > 0 && table.primaryKey.every((name) => columns.includes(name));
        const to = createLineEnd({ box: part.id }, isOnePerRow ? 'zero-or-one' : 'many', columns);
        this.lines.push({ kind: 'part', from: createLineEnd({ box: box.id }, 'one'), to });
      }
    }
  }

  /** Returns the id of its box. */
  private addJoinTable(owner: Member, link: Extract<AssociationStorage, { kind: 'join-table' }>): string {
    const id = getTableId(owner, link.table);
    const entity = this.entityOfTable.get(id);
    if (entity) return entity;
    const table = owner.tables.find(({ name }) => getTableId(owner, name) === id);
    const keyColumns = [...link.ownColumns, ...link.targetColumns];
    if (table) this.boxes.set(id, createTableBox(owner, table));
    else if (!this.boxes.has(id)) this.boxes.set(id, createPartialJoinTableBox(owner, link.table, keyColumns));
    return id;
  }

  private getEnd(end: AssociationEnd, other: AssociationEnd | undefined, { context }: Relation): DiagramEnd {
    const findings = this.members.get(end.entity)?.findings ?? [];
    return {
      entity: end.entity,
      property: end.property,
      label: getLabel(end, context),
      kind: end.kind,
      role: getRole(end, other),
      problems: findings.filter(({ property }) => property === end.property).map(toProblem),
    };
  }
}

/** An id generator's table has no key to the entity, and would stand alone in every picture. */
function listAuxiliaryTables({ tables }: Member): Table[] {
  return tables.filter(({ role, foreignKeys }) => role === 'auxiliary' && foreignKeys.length > 0);
}

function describeHidden({ id, ends, context }: Relation, entity: EntityId): HiddenAssociation | undefined {
  if (!ends) return undefined;
  const end = ends.find((candidate) => candidate.entity === entity) ?? ends[0];
  const other = ends.find((candidate) => candidate !== end);
  return { id, entity: end.entity, label: getLabel(end, context), role: getRole(end, other) };
}

function getRole(end: AssociationEnd, other: AssociationEnd | undefined): DiagramEnd['role'] {
  if (end.owning !== UNKNOWN) return end.owning ? 'owner' : 'inverse';
  if (!other || other.owning === UNKNOWN) return UNKNOWN;
  return other.owning ? 'inverse' : 'owner';
}

function toProblem({ rule, severity, message, location }: Finding): DiagramProblem {
  return { rule, severity, message, location };
}
