import { withDetail } from './detail';
import { toAttributeWord, createIdentifier, quote } from './mermaid-names';
import type { Cardinality, DiagramAssociation, DiagramBox, DiagramColumn, DiagramGraph, DiagramLine } from './view';

const LEFT_MARKS: Readonly<Record<Cardinality, string>> = { one: '||', 'zero-or-one': '|o', many: '}o' };
const RIGHT_MARKS: Readonly<Record<Cardinality, string>> = { one: '||', 'zero-or-one': 'o|', many: 'o{' };

/** Mermaid's default `maxTextSize`. GitHub shows an error in place of any longer diagram. */
const MAX_CHARACTERS = 50_000;

const SHORTENINGS = [
  { detail: 'keys', note: 'Only key columns are listed' },
  { detail: 'names', note: 'No columns are listed' },
] as const;

/** An `erDiagram` that needs no styles or scripts: each line's label names its owning and inverse sides. */
export function printMermaid(graph: DiagramGraph): string {
  const text = printGraph(graph);
  if (text.length <= MAX_CHARACTERS) return text;
  const limit = `Mermaid draws at most ${MAX_CHARACTERS} characters by default. Focus on an entity to see it in full.`;
  for (const { detail, note } of SHORTENINGS) {
    const shorter = printGraph(withDetail(graph, detail));
    if (shorter.length <= MAX_CHARACTERS) return `${shorter}  %% ${note}: ${limit}\n`;
  }
  return `${text}  %% ${limit}\n`;
}

function printGraph({ boxes, associations, lines }: DiagramGraph): string {
  const identifiers = getIdentifiers(boxes);
  const labels = getLabels(lines, associations);
  const relationships = lines.map(
    (line) =>
      `${identifiers.get(line.from.box)} ${printConnector(line)} ${identifiers.get(line.to.box)} : ${quote(labels.get(line) ?? '')}`,
  );
  const drawn = new Set(lines.map((line) => line.association));
  const notes = associations
    .filter(({ id }) => !drawn.has(id))
    .map(({ ends, target }) => `%% ${quote(ends[0].label)} leads to ${quote(target)}, which is no known entity`);
  const body = [...boxes.flatMap((box) => printEntity(box, identifiers.get(box.id) ?? '')), ...relationships, ...notes];
  return ['erDiagram', ...body.map((line) => `  ${line}`), ''].join('\n');
}

/** The two cardinalities and the stroke between them, as in `}o--||`. */
export function printConnector({
  kind,
  from,
  to,
}: Pick<DiagramLine, 'kind'> & Record<'from' | 'to', { readonly cardinality: Cardinality }>): string {
  const stroke = kind === 'association' || kind === 'part' ? '--' : '..';
  return LEFT_MARKS[from.cardinality] + stroke + RIGHT_MARKS[to.cardinality];
}

/** Each box goes by its table's name, so that the lines read as the schema does. */
function getIdentifiers(boxes: readonly DiagramBox[]): Map<string, string> {
  const taken = new Set<string>();
  return new Map(
    boxes.map((box) => {
      const identifier = createIdentifier(box.table ?? box.name, taken);
      taken.add(identifier);
      return [box.id, identifier];
    }),
  );
}

function printEntity(box: DiagramBox, identifier: string): string[] {
  const head = `${identifier}[${quote(getTitle(box))}]`;
  return box.columns.length === 0
    ? [head]
    : [`${head} {`, ...box.columns.map((column) => `  ${printAttribute(column)}`), '}'];
}

function getTitle({ kind, name, table, qualifier }: DiagramBox): string {
  const note = { entity: table, view: 'view', 'join-table': 'join table', auxiliary: 'table' }[kind];
  return [name, note && `(${note})`, qualifier && `in ${qualifier}`].filter(Boolean).join(' ');
}

function printAttribute({ name, type = 'unknown', keys }: DiagramColumn): string {
  const word = toAttributeWord(name);
  // The values of an enum would make an unreadable word.
  const typeWord = toAttributeWord(type.replace(/\s*\(\s*'.*/s, ''));
  // A name or type that Mermaid's grammar cannot express is given exactly in the comment.
  const exact = [word === name ? '' : name, typeWord === type.replaceAll(' ', '_') ? '' : type].filter(Boolean);
  return [typeWord, word, keys.join(', '), exact.length > 0 ? quote(exact.join(' ')) : ''].filter(Boolean).join(' ');
}

/** Mermaid 11 draws only the last self-reference of a box, so that one names the others too. */
function getLabels(
  lines: readonly DiagramLine[],
  associations: readonly DiagramAssociation[],
): Map<DiagramLine, string> {
  const associationsById = new Map(associations.map((association) => [association.id, association]));
  const labels = new Map(lines.map((line) => [line, getLabel(line, associationsById.get(line.association ?? ''))]));
  const loops = lines.filter(({ from, to }) => from.box === to.box);
  for (const last of new Map(loops.map((line) => [line.from.box, line])).values()) {
    const others = loops.filter((line) => line !== last && line.from.box === last.from.box);
    labels.set(last, [last, ...others].map((line) => labels.get(line)).join(' and also '));
  }
  return labels;
}

function getLabel(line: DiagramLine, association: DiagramAssociation | undefined): string {
  if (!association) return line.label ?? (line.kind === 'inheritance' ? 'extends' : 'part');
  const { ends } = association;
  // Each half of an association through a join table names the end that it touches.
  const touched = ends.filter((end) =>
    [line.from, line.to].some(({ box, property }) => box === end.entity && property === end.property),
  );
  if (touched.length === 0) return `target of ${ends[0].label}`;
  const sides = touched.map(({ label, role }) => `${label} (${role === 'unknown' ? 'side unknown' : role})`);
  return [...sides, ...(ends[0].role === 'inverse' ? ['no owner found'] : [])].join(', ');
}
