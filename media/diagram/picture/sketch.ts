import type {
  Cardinality,
  Detail,
  DiagramAssociation,
  DiagramBox,
  DiagramColumn,
  DiagramEnd,
  DiagramLine,
  DiagramProblem,
  DiagramView,
  LineEnd,
} from '../../../server/src/features/diagram/view';
import { SEVERITIES } from '../../../server/src/model/finding';
import type { Severity } from '../../../server/src/model/finding';

/** An enum's type can list dozens of values. The pane beside the picture has it in full. */
const MAX_TYPE_LENGTH = 28;

/** A column, an association's property, or a key column that stands for both. */
export interface Row {
  readonly name: string;
  readonly type?: string;
  readonly keys: DiagramColumn['keys'];
  readonly isColumn: boolean;
  readonly end?: Pick<DiagramEnd, 'property' | 'role'> & { readonly association: string };
  /** Only for an association that has no line to carry the mark. */
  readonly severity?: Severity;
}

export interface SketchBox extends Pick<DiagramBox, 'id' | 'kind' | 'hidden'> {
  readonly title: string;
  readonly subtitle?: string;
  readonly rows: readonly Row[];
  readonly severity?: Severity;
}

export interface Anchor {
  readonly box: string;
  /** Absent for the box's head. */
  readonly row?: number;
  readonly cardinality: Cardinality;
}

export interface SketchLine extends Pick<DiagramLine, 'kind' | 'association'> {
  readonly from: Anchor;
  readonly to: Anchor;
  /** Whether `from` is known to be the owner's side. */
  readonly isOwned: boolean;
  readonly description: string;
  readonly severity?: Severity;
}

/** All that shows in the picture and nothing else, so that equal sketches need no redrawing. */
export interface Sketch {
  readonly boxes: readonly SketchBox[];
  readonly lines: readonly SketchLine[];
  readonly focus?: string;
}

export function createSketch(view: DiagramView): Sketch {
  const rows = new Map(view.boxes.map((box) => [box.id, new RowList(box, view.detail)]));
  const associations = new Map(view.associations.map((association) => [association.id, association]));

  function anchorOf({ box, property, columns, cardinality }: LineEnd, association?: DiagramAssociation): Anchor {
    if (view.detail === 'names') return { box, cardinality };
    const end = association?.ends.find((candidate) => candidate.entity === box && candidate.property === property);
    const list = rows.get(box);
    return {
      box,
      cardinality,
      row: association && end ? list?.place(association, end, columns) : list?.indexOf(columns),
    };
  }

  const lines = view.lines.map(({ kind, association: id, label, from, to }): SketchLine => {
    const association = associations.get(id ?? '');
    return {
      kind,
      association: id,
      from: anchorOf(from, association),
      to: anchorOf(to, association),
      isOwned: association?.ends[0].role === 'owner',
      description: association
        ? describe(association)
        : (label ?? (kind === 'inheritance' ? 'Extends' : 'A table of the entity')),
      // Of the two halves through a join table, the one that leaves the owner has the mark.
      severity: association && from.property !== undefined ? findWorstSeverity(listProblems(association)) : undefined,
    };
  });

  const drawn = new Set(lines.map((line) => line.association));
  for (const association of view.associations.filter(({ id }) => !drawn.has(id) && view.detail !== 'names')) {
    const [end] = association.ends;
    rows.get(end.entity)?.place(association, end, [], findWorstSeverity(listProblems(association)));
  }
  const boxes = view.boxes.map((box) => createBox(box, rows.get(box.id)?.rows ?? [], view.detail));
  return { boxes, lines, focus: view.focus };
}

export function listProblems({ ends }: DiagramAssociation): DiagramProblem[] {
  return ends.flatMap((end) => end.problems);
}

export function findWorstProblem(problems: readonly DiagramProblem[]): DiagramProblem | undefined {
  return problems.toSorted(
    (first, second) => SEVERITIES.indexOf(first.severity) - SEVERITIES.indexOf(second.severity),
  )[0];
}

function findWorstSeverity(problems: readonly DiagramProblem[]): Severity | undefined {
  return findWorstProblem(problems)?.severity;
}

function describe({ ends, storage }: DiagramAssociation): string {
  const sides = { owner: 'is the owner', inverse: 'is the inverse side', unknown: 'may be either side' };
  return [...ends.map(({ label, role }) => `${label} ${sides[role]}.`), storage].join('\n');
}

function createBox(
  { id, kind, name, table, qualifier, hidden, problems }: DiagramBox,
  rows: readonly Row[],
  detail: Detail,
): SketchBox {
  const subtitles = { entity: table, view: `view ${table ?? ''}`, 'join-table': 'join table', auxiliary: 'table' };
  const title = qualifier ? `${name} (${qualifier})` : name;
  const subtitle = rows.length > 0 && detail !== 'associations' ? subtitles[kind] : undefined;
  return { id, kind, title, subtitle, rows, hidden, severity: findWorstSeverity(problems) };
}

class RowList {
  readonly rows: Row[];

  constructor(
    private readonly box: DiagramBox,
    private readonly detail: Detail,
  ) {
    this.rows = box.columns.map(({ name, type, keys }) => ({
      name,
      type: detail === 'all' ? shortenType(type ?? '?') : undefined,
      keys,
      isColumn: true,
    }));
  }

  indexOf([column]: readonly string[]): number | undefined {
    const index = this.box.columns.findIndex(({ name }) => name === column);
    return index === -1 ? undefined : index;
  }

  /** An end takes the row of its key column if that is free, and else a row of its own. */
  place(
    association: DiagramAssociation,
    { property, role }: DiagramEnd,
    columns: readonly string[],
    severity?: Severity,
  ): number {
    const placed = this.rows.findIndex((row) => row.end?.property === property);
    if (placed !== -1) return placed;
    const end = { association: association.id, property, role };
    const index = this.indexOf(columns) ?? -1;
    const column = this.rows[index];
    const isColumn = this.detail === 'associations' && columns.length > 0;
    if (!column || column.end) return this.rows.push({ name: property, keys: [], isColumn, end, severity }) - 1;
    const namesProperty = this.detail === 'all' && !getLetters(column.name).includes(getLetters(property));
    const name = namesProperty ? `${column.name} (${property})` : column.name;
    this.rows[index] = { ...column, name, end };
    return index;
  }
}

function getLetters(name: string): string {
  return name.toLowerCase().replace(/[_.]/g, '');
}

function shortenType(type: string): string {
  return type.length > MAX_TYPE_LENGTH ? `${type.slice(0, MAX_TYPE_LENGTH - 1)}…` : type;
}
