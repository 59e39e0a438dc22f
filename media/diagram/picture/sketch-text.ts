import { printConnector } from '../../../server/src/features/diagram/mermaid-text';
import type { Row, Sketch, SketchBox } from './sketch';

/** A text from users' code. */
export interface Label {
  readonly text: string;
  readonly kind: 'title' | 'name' | 'detail';
}

export interface SketchText {
  readonly text: string;
  /** By the placeholder that stands for each in `text`. */
  readonly labels: ReadonlyMap<string, Label>;
}

/**
 * The `erDiagram` that the panel draws, with the sketch's boxes and lines in their order. Unlike the text for export
 * it names the sides in rows, which need no room between the boxes. Mermaid reads its labels as Markdown, so it gets
 * placeholders, and the picture gets the real names afterwards.
 */
export function printSketch({ boxes, lines }: Sketch): SketchText {
  const labels = new Map<string, Label>();
  const addLabel = (kind: Label['kind'], text = ''): string => {
    const placeholder = `label${labels.size}`;
    labels.set(placeholder, { text, kind });
    return placeholder;
  };
  const printHead = ({ title, subtitle }: SketchBox): string =>
    addLabel('title', title) + (subtitle ? `<br>${addLabel('detail', subtitle)}` : '');
  // Mermaid's first cell is meant for the type, but names are what people look for.
  const printAttribute = ({ name, type, keys, end }: Row): string =>
    [addLabel('name', name), addLabel('detail', type), keys.join(','), end ? `"${end.role}"` : ''].join(' ');

  const identifiers = new Map(boxes.map(({ id }, index) => [id, `box${index}`]));
  const text = [
    'erDiagram',
    ...boxes.flatMap((box) => [
      `${identifiers.get(box.id)}["${printHead(box)}"] {`,
      ...box.rows.map(printAttribute),
      '}',
    ]),
    ...lines.map(
      (line) => `${identifiers.get(line.from.box)} ${printConnector(line)} ${identifiers.get(line.to.box)} : ""`,
    ),
  ].join('\n');
  return { text, labels };
}
