import type { Selection } from '../state';
import { arrange } from './arrange';
import type { LayoutOptions } from './columns';
import { computeBounds, listCorners } from './geometry';
import type { Point, Rectangle } from './geometry';
import type { Layout } from './layout';
import { drawInheritanceArrow, drawOwnerArrow, drawProblemMark } from './marks';
import { MermaidDrawer } from './mermaid-adapter';
import { MARK_DISTANCES } from './ports';
import type { PortedLine } from './ports';
import type { Sketch, SketchLine } from './sketch';

/** What lies under the pointer. */
export interface Hit {
  readonly selection: Selection;
  readonly box?: string;
  /** The association's end, when the pointer is on its row. */
  readonly property?: string;
  readonly action?: string;
}

/** A drawn sketch. */
export class Picture {
  private constructor(
    readonly sketch: Sketch,
    readonly layoutOptions: LayoutOptions,
    readonly element: SVGGElement,
    readonly layout: Layout,
  ) {}

  get bounds(): Rectangle {
    return this.layout.bounds;
  }

  static async draw(sketch: Sketch, options: LayoutOptions, stage: HTMLElement): Promise<Picture> {
    const drawer = new MermaidDrawer(sketch, getComputedStyle(stage).fontFamily);
    const { layout, wires } = await arrange(sketch, await drawer.measure(), options);
    const { element, boxes, lines } = await drawer.draw(layout);
    for (const [index, wire] of wires.entries()) addLineMarks(lines[index], wire, layout.routes[index] ?? []);
    boxes[sketch.boxes.findIndex(({ id }) => id === sketch.focus)]?.classList.add('focus');
    return new Picture(sketch, options, element, layout);
  }

  hitAt(target: Element): Hit | undefined {
    const dataOf = (name: string): string | undefined => target.closest<SVGElement>(`[data-${name}]`)?.dataset[name];
    const box = this.sketch.boxes[Number(dataOf('box'))];
    const end = box?.rows[Number(dataOf('row'))]?.end;
    const association = end?.association ?? this.sketch.lines[Number(dataOf('line'))]?.association;
    const hit = { box: box?.id, property: end?.property, action: dataOf('action') };
    if (association !== undefined) return { ...hit, selection: { kind: 'association', id: association } };
    return box && { ...hit, selection: { kind: 'box', id: box.id } };
  }

  /** Gives the class to a box, or to an association's lines and both its ends. */
  highlight(className: 'selected' | 'hovered', selection: Selection | undefined): void {
    for (const element of this.element.querySelectorAll(`.${className}`)) element.classList.remove(className);
    const elements = selection ? [...this.#listElements(selection)] : [];
    for (const element of elements) element?.classList.add(className);
    if (className === 'selected') this.#dimAllBut(elements.length > 0 ? selection : undefined);
  }

  /** The boxes that a selection touches. */
  listBoxes(selection: Selection): string[] {
    const { kind, id } = selection;
    if (kind === 'box') return this.layout.boxes.has(id) ? [id] : [];
    const lines = this.sketch.lines.filter(({ association }) => isSelected(association, selection));
    const holders = this.sketch.boxes.filter(({ rows }) =>
      rows.some(({ end }) => isSelected(end?.association, selection)),
    );
    return [...lines.flatMap(({ from, to }) => [from.box, to.box]), ...holders.map((box) => box.id)];
  }

  /** What should be in sight while it is selected: a box, or an association's lines and boxes. */
  findArea(selection: Selection): Rectangle | undefined {
    const points = [
      ...this.listBoxes(selection)
        .flatMap((id) => this.layout.boxes.get(id) ?? [])
        .flatMap(listCorners),
      ...this.sketch.lines.flatMap(
        ({ association }, index) => (isSelected(association, selection) && this.layout.routes[index]) || [],
      ),
    ];
    return points.length > 0 ? computeBounds(points, { width: 0, height: 0 }) : undefined;
  }

  /** A selected box keeps its neighbours in view too. */
  #dimAllBut(selection: Selection | undefined): void {
    const lines = this.sketch.lines.filter((line) => selection && belongsTo(line, selection));
    // A join table is only half the way to a neighbour.
    const associations = new Set(lines.flatMap(({ association }) => association ?? []));
    const keptLines = this.sketch.lines.map((line) => lines.includes(line) || associations.has(line.association ?? ''));
    const keptBoxes = new Set([
      ...(selection ? this.listBoxes(selection) : []),
      ...this.sketch.lines.flatMap(({ from, to }, index) => (keptLines[index] ? [from.box, to.box] : [])),
    ]);
    for (const element of this.element.querySelectorAll<SVGElement>('[data-line], [data-box]')) {
      const { line, box } = element.dataset;
      const isKept = line ? keptLines[Number(line)] : keptBoxes.has(this.sketch.boxes[Number(box)]?.id ?? '');
      element.classList.toggle('dimmed', selection !== undefined && !isKept);
    }
  }

  *#listElements(selection: Selection): Iterable<Element | null> {
    const boxes = new Set(this.listBoxes(selection));
    for (const [index, line] of this.sketch.lines.entries()) {
      if (isSelected(line.association, selection)) yield this.element.querySelector(`[data-line="${index}"]`);
    }
    for (const [index, box] of this.sketch.boxes.entries()) {
      if (boxes.has(box.id)) yield this.element.querySelector(`[data-box="${index}"]`);
      for (const [row, { end }] of box.rows.entries()) {
        if (isSelected(end?.association, selection))
          yield this.element.querySelector(`[data-box="${index}"] [data-row="${row}"]`);
      }
    }
  }
}

function isSelected(association: string | undefined, { id, others = [] }: Selection): boolean {
  return association !== undefined && (association === id || others.includes(association));
}

function belongsTo({ association, from, to }: SketchLine, selection: Selection): boolean {
  return selection.kind === 'box' ? [from.box, to.box].includes(selection.id) : isSelected(association, selection);
}

function addLineMarks(group: SVGGElement | undefined, { line, from, to }: PortedLine, route: readonly Point[]): void {
  const [start, end] = [route[0], route.at(-1)];
  if (!group || !start || !end) return;
  const heading = from.side === 'EAST' ? 1 : -1;
  const along = (distance: number): Point => ({ x: start.x + heading * distance, y: start.y });
  if (line.isOwned) group.append(drawOwnerArrow(along(MARK_DISTANCES.arrow), heading));
  if (line.severity) group.append(drawProblemMark(line.severity, along(MARK_DISTANCES.problem - 7)));
  if (line.kind === 'inheritance') group.append(drawInheritanceArrow(end, to.side === 'WEST' ? 1 : -1));
}
