// The only code that knows Mermaid's layout stage and markup, which Mermaid does not promise to keep.
import type { LayoutGraph, LayoutModel, LayoutModelEdge } from '@mermaid-js/core/layout';
import type { Measurer } from '@mermaid-js/core/text';
import { er } from '@mermaid-js/diagram-er';
import { createMermaid } from '@mermaid-js/mermaid-base';
import { svg } from '../dom';
import type { MeasuredBox } from './arrange';
import type { Point, Size } from './geometry';
import type { Layout } from './layout';
import { drawExpandBadge, drawProblemMark, drawRolePill } from './marks';
import type { Sketch, SketchBox, SketchLine } from './sketch';
import { printSketch } from './sketch-text';
import type { Label, SketchText } from './sketch-text';

/** Mermaid pads a cell equally all round, so texts are measured wider by the difference. */
const PADDING = { x: 5, y: 2 };
const LINE_METRICS = { ascent: 12, descent: 3, lineHeight: 15 };
const BARE_HEIGHT = 26;
/** Mermaid's crow's feet are taller than a row, so it draws each line enlarged, to be shrunk by this. */
const LINE_SCALE = 0.7;
/** As in the style sheet. */
const FONTS: Readonly<Record<Label['kind'], string>> = { title: 'bold 13px', name: '13px', detail: '12px' };
const CELLS = ['type', 'name', 'keys', 'comment'];

/** A box as Mermaid has measured it. */
type Table = NonNullable<ReturnType<typeof er.layout>['er']>['entities'][number];

/** The boxes and lines are in the order of the sketch. */
export interface Drawing {
  readonly element: SVGGElement;
  readonly boxes: readonly SVGGElement[];
  readonly lines: readonly SVGGElement[];
}

/**
 * Mermaid's own layouts can only aim a line at a whole box, and it cannot wait for ours. So it runs twice: once to
 * measure the boxes, and once to draw them where we have put them.
 */
export class MermaidDrawer {
  readonly #source: SketchText;
  readonly #measurer: Measurer;

  constructor(
    readonly sketch: Sketch,
    fontFamily: string,
  ) {
    this.#source = printSketch(sketch);
    this.#measurer = createMeasurer(this.#source.labels, fontFamily);
  }

  async measure(): Promise<MeasuredBox[]> {
    const { tables } = await this.#render(() => ({ nodes: new Map(), edges: new Map() }));
    return this.sketch.boxes.map((box, index) => {
      const table = tables[index];
      if (!table) throw new Error(`Mermaid did not read ${box.title}.`);
      const { width, height } = table;
      const rows = table.rows.map(({ band }) => ({ x: 0, y: band.at, width, height: band.size }));
      return { box, width, height: Math.max(height, BARE_HEIGHT), rows };
    });
  }

  async draw({ boxes: places, routes }: Layout): Promise<Drawing> {
    const { sketch } = this;
    const rectangles = sketch.boxes.map(({ id }) => places.get(id) ?? { x: 0, y: 0, width: 0, height: 0 });
    const { markup, tables } = await this.#render(({ nodes, edges }) => ({
      nodes: new Map(nodes.map(({ id, width, height }, index) => [id, centre(rectangles[index] ?? { width, height })])),
      edges: new Map(edges.map(({ id }, index) => [id, enlarge(routes[index] ?? [])])),
    }));
    const page = new DOMParser().parseFromString(markup, 'text/html');
    const [nodes, edges] = [[...page.querySelectorAll('.node')], [...page.querySelectorAll('.edge')]];
    // The page's style sheet takes the place of Mermaid's theme, so a new theme needs no new picture.
    for (const element of page.querySelectorAll('g *')) {
      for (const name of ['fill', 'stroke', 'stroke-width', 'filter']) element.removeAttribute(name);
    }
    // Names are only ever set as text, and only after Mermaid has finished with the markup.
    for (const text of page.querySelectorAll('text:not(:has(tspan)), tspan'))
      text.textContent = this.#source.labels.get(text.textContent)?.text ?? text.textContent;

    const lines = sketch.lines.map((line, index) => finishLine(edges[index], line, routes[index] ?? []));
    const boxes = sketch.boxes.map((box, index) => {
      const { x = 0, y = 0, width = 0, height = 0 } = rectangles[index] ?? {};
      const [node, table] = [nodes[index], tables[index]];
      if (node && table) finishRows(node, box, table);
      return svg(
        'g',
        { class: `box ${box.kind}`, 'data-box': index, 'aria-label': box.title, transform: `translate(${x},${y})` },
        // An opaque background hides the ends of lines, also while the box is dimmed.
        svg('rect', { class: 'paper', width, height }),
        node,
        svg('rect', { class: 'frame', width, height }),
        box.hidden > 0 && drawExpandBadge(box.hidden, { x: width, y: 0 }),
        box.severity && drawProblemMark(box.severity, { x: 2, y: -3 }),
      );
    });
    for (const [index, line] of lines.entries()) line.dataset.line = String(index);
    return { element: svg('g', {}, svg('g', {}, ...lines), svg('g', {}, ...boxes)), boxes, lines };
  }

  async #render(
    place: (graph: LayoutGraph) => Pick<LayoutModel, 'nodes' | 'edges'>,
  ): Promise<{ markup: string; tables: readonly Table[] }> {
    let tables: readonly Table[] = [];
    const layout: typeof er.layout = (model, context) => {
      const laidOut = er.layout(model, {
        ...context,
        layout: (graph) => ({ width: 0, height: 0, direction: graph.direction, groups: new Map(), ...place(graph) }),
      });
      tables = laidOut.er?.entities ?? [];
      return laidOut;
    };
    const mermaid = createMermaid();
    await mermaid.registerPlugins([{ ...er, layout }]);
    mermaid.initialize({
      securityLevel: 'strict',
      look: 'classic',
      measurer: this.#measurer,
      limits: { maxSourceLength: Infinity, maxNodes: Infinity, maxEdges: Infinity, maxOutputLength: Infinity },
      er: { entityPadding: PADDING.y, minEntityWidth: 1, wrappingWidth: Number.MAX_SAFE_INTEGER },
    });
    const { svg: markup } = await mermaid.render('picture', this.#source.text);
    return { markup, tables };
  }
}

/** It measures the real text in place of each placeholder. */
function createMeasurer(labels: SketchText['labels'], fontFamily: string): Measurer {
  const rulers = new Map(
    Object.entries(FONTS).map(([kind, font]) => {
      const ruler = new OffscreenCanvas(1, 1).getContext('2d');
      if (ruler) ruler.font = `${font} ${fontFamily}`;
      return [kind, ruler];
    }),
  );
  return {
    id: 'placeholders',
    metrics: () => LINE_METRICS,
    width(written) {
      const { text, kind } = labels.get(written) ?? { text: written, kind: 'detail' };
      return text ? (rulers.get(kind)?.measureText(text).width ?? 0) + 2 * (PADDING.x - PADDING.y) : 0;
    },
  };
}

/** Mermaid draws around the centre. This puts the top left corner at the origin. */
function centre({ width, height }: Size): Point & Size {
  return { x: width / 2, y: height / 2, width, height };
}

function enlarge(route: readonly Point[]): LayoutModelEdge {
  const points = route.map(({ x, y }) => ({ x: x / LINE_SCALE, y: y / LINE_SCALE, axis: 'h' as const }));
  return { points, ports: { source: 'right', target: 'left' } };
}

function finishLine(
  edge: Element | undefined,
  { kind, description }: SketchLine,
  route: readonly Point[],
): SVGGElement {
  edge?.setAttribute('transform', `scale(${LINE_SCALE})`);
  if (kind === 'inheritance') for (const marker of edge?.querySelectorAll('.marker') ?? []) marker.remove();
  const halo = svg('path', { class: 'halo', d: `M${route.map(({ x, y }) => `${x},${y}`).join('L')}` });
  return svg('g', { class: `line ${kind}` }, svg('title', {}, description), halo, edge);
}

/** Makes each row a group that can be styled and clicked. */
function finishRows(node: Element, box: SketchBox, { width, height, columns, rows }: Table): void {
  node.querySelector('.divider')?.remove();
  for (const [index, group] of node.querySelectorAll<SVGGElement>('.row-rect-odd, .row-rect-even').entries()) {
    const { isColumn, end, severity } = box.rows[index] ?? {};
    const { band, cells = [] } = rows[index] ?? {};
    const middle = (band ? band.at + band.size / 2 : 0) - height / 2;
    const findStart = (cell: number): number => (columns[cell]?.at ?? 0) + PADDING.x - width / 2;
    group.setAttribute('class', ['box-row', isColumn ? 'column' : 'property', end?.role].join(' '));
    group.dataset.row = String(index);
    group.querySelector('rect')?.classList.add('background');
    // Mermaid centres each text, which leaves a column ragged in an export that is drawn in another font.
    for (const [cell, name] of CELLS.entries()) {
      const text = group.querySelector(`.attribute-${name}`);
      text?.removeAttribute('text-anchor');
      text?.setAttribute('x', String(findStart(cell) - 1));
    }
    const roleWidth = (cells[3]?.width ?? 0) - 2 * (PADDING.x - PADDING.y);
    const pill = drawRolePill({ x: findStart(3) - 1, y: middle - 7, width: roleWidth, height: 14 });
    group.querySelector('.attribute-comment')?.before(pill);
    if (severity) group.append(drawProblemMark(severity, { x: width / 2 + 8, y: middle }));
  }
}
