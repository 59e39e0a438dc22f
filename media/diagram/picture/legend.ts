import { SEVERITIES } from '../../../server/src/model/finding';
import { svg } from '../dom';
import { drawExpandBadge, drawInheritanceArrow, drawOwnerArrow, drawProblemMark } from './marks';
import type { Sketch } from './sketch';

export const LEGEND_ROW_HEIGHT = 20;

/** A symbol, drawn rightwards from the origin, and what it means. */
export interface LegendEntry {
  readonly sign: readonly SVGElement[];
  readonly width: number;
  readonly label: string;
}

/** The symbols that the picture uses. The panel and the exports both show them. */
export function listLegendEntries({ boxes, lines }: Sketch): LegendEntry[] {
  const has = (kind: string): boolean => lines.some((line) => line.kind === kind);
  const rows = boxes.flatMap((box) => box.rows);
  const marks = new Set([...lines, ...boxes, ...rows].map(({ severity }) => severity));
  const ring = (cx: number): SVGElement => svg('circle', { class: 'ring', cx, r: 4 });
  const entry = (label: string, ...sign: SVGElement[]): LegendEntry => ({ sign, width: 26, label });
  const hasRole = (role: string): boolean => rows.some(({ end }) => end?.role === role);
  return [
    hasRole('owner') && { sign: [createTag('owner', 46)], width: 46, label: 'defines the key or join table' },
    hasRole('inverse') && { sign: [createTag('inverse', 52)], width: 52, label: 'mirrors the owner' },
    entry('leaves the owner', stroke(), drawOwnerArrow({ x: 19, y: 0 }, 1)),
    entry('one', stroke('M17,-6V6M21,-6V6')),
    entry('zero or one', stroke('M21,-6V6'), ring(12)),
    entry('many', stroke('M26,-6Q19,-5 14,0Q19,5 26,6'), ring(8)),
    boxes.some(({ kind }) => kind === 'join-table') &&
      entry('join table', svg('rect', { class: 'dashed', x: 1, y: -6, width: 24, height: 12 })),
    has('inheritance') && entry('extends', stroke(), drawInheritanceArrow({ x: 26, y: 0 }, 1)),
    has('polymorphic') && entry('one of several targets', svg('path', { class: 'dashed dotted', d: 'M0,0H26' })),
    has('unmapped') && entry('not stored', svg('path', { class: 'dashed', d: 'M0,0H26' })),
    ...SEVERITIES.map((severity) => marks.has(severity) && entry(severity, drawProblemMark(severity, { x: 17, y: 0 }))),
    boxes.some(({ hidden }) => hidden > 0) && entry('links not shown', drawExpandBadge(2, { x: 27, y: 5 })),
  ].filter((candidate) => candidate !== false);
}

function stroke(marks = ''): SVGElement {
  return svg('path', { class: 'stroke', d: `M0,0H26${marks}` });
}

function createTag(role: string, width: number): SVGElement {
  return svg(
    'g',
    { class: role },
    svg('rect', { class: 'pill', x: 0.5, y: -7.5, width: width - 1, height: 15, rx: 7 }),
    svg('text', { class: 'attribute-comment', x: width / 2, y: 4, 'text-anchor': 'middle' }, role),
  );
}
