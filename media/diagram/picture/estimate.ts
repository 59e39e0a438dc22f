import { assignColumns } from './columns';
import type { LayoutOptions } from './columns';
import { computeFittingZoom } from './framing';
import type { Size } from './geometry';
import type { Sketch, SketchBox } from './sketch';

/** In pixels, as Mermaid draws a box and ELK spaces it. */
const BOX = { line: 15, headPadding: 4, row: 19, cellPadding: 10, gap: 18 };
const CHANNEL = 85;

/**
 * The zoom at which the picture would fit, erring on the high side. Drawing takes a hundred times as long, so
 * only what passes this is drawn.
 */
export function estimateZoom(
  sketch: Sketch,
  layoutOptions: LayoutOptions,
  measureText: (text: string) => number,
): number {
  const sizes = new Map(sketch.boxes.map((box) => [box.id, estimateSize(box, measureText)]));
  let best = 0;
  for (let maxColumns = Infinity; maxColumns > 0;) {
    const columns = new Map<number, Size>();
    for (const [id, column] of assignColumns(sizes, sketch.lines, layoutOptions, maxColumns)) {
      const [{ width = 0, height = 0 } = {}, box = { width: 0, height: 0 }] = [columns.get(column), sizes.get(id)];
      columns.set(column, { width: Math.max(width, box.width), height: height + box.height + BOX.gap });
    }
    const width = [...columns.values()].reduce(
      (sum, column) => sum + column.width,
      CHANNEL * Math.max(1, columns.size - 1),
    );
    const height = Math.max(...[...columns.values()].map((column) => column.height));
    const zoom = computeFittingZoom(layoutOptions.canvas, { width, height });
    if (zoom <= best) break;
    [best, maxColumns] = [zoom, columns.size - 1];
  }
  return best;
}

function estimateSize({ title, subtitle, rows }: SketchBox, measureText: (text: string) => number): Size {
  const measureCells = (texts: readonly (string | undefined)[]): number =>
    Math.max(0, ...texts.map((text) => (text ? measureText(text) + BOX.cellPadding : 0)));
  const rowWidth =
    measureCells(rows.map(({ name }) => name)) +
    measureCells(rows.map(({ type }) => type)) +
    measureCells(rows.map(({ keys }) => keys.join(','))) +
    measureCells(rows.map(({ end }) => end?.role));
  return {
    width: Math.max(rowWidth, measureCells([title, subtitle])),
    height: BOX.headPadding + BOX.line * (subtitle ? 2 : 1) + BOX.row * rows.length,
  };
}
