import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { createSketch } from '../../../media/diagram/picture/sketch';
import { printSketch } from '../../../media/diagram/picture/sketch-text';
import { buildDiagram } from '../../../server/src/features/diagram/diagram';
import { printMermaid } from '../../../server/src/features/diagram/mermaid-text';
import { BLOG, largeModel, typeormFile } from '../../support/diagram-models';
import { openFiles } from '../../support/fixture';
import { generatedViews } from './generated-view';
import { parsedByMermaid } from '../../support/mermaid-parser';

const RUNS = {
  numRuns: Number(process.env.RELATION_LENS_MODELS ?? 150),
  seed: Number(process.env.RELATION_LENS_SEED ?? 1),
};
const CARDINALITIES = { one: 'onlyOne', 'zero-or-one': 'zeroOrOne', many: 'zeroOrMore' };

const printable = (text: string) => text.replace(/[\p{Cc}\p{Cs}]/gu, '\uFFFD');

function expectedRelationships({ boxes, lines }) {
  const positionOf = ({ box }) => boxes.findIndex(({ id }) => id === box);
  return lines.map(({ from, to }) => ({
    from: positionOf(from),
    to: positionOf(to),
    cardinalities: [CARDINALITIES[from.cardinality], CARDINALITIES[to.cardinality]],
  }));
}

test('the text names the owning and the inverse side of each line', async () => {
  const { mermaid } = buildDiagram((await openFiles(BLOG)).workspace, { detail: 'all' });
  expect(mermaid.split('\n').filter((line) => line.includes('--'))).toEqual([
    '  post }o--o| author : "Post.author (owner), Author.posts (inverse)"',
    '  comment }o--|| post : "Comment.post (owner)"',
    '  post ||--o{ post_tags_tag : "Post.tags (owner)"',
    '  post_tags_tag }o--|| tag : "Tag.posts (inverse)"',
  ]);
  expect((await parsedByMermaid(mermaid)).entities).toHaveLength(5);
});

test('the last self-reference, which is the only one that Mermaid 11 draws, names the others', async () => {
  const file = typeormFile(
    '@Entity() export class User { … @ManyToOne(() => User) boss!: User; @ManyToOne(() => User) mentor!: User; }',
  );
  const { relationships } = await parsedByMermaid(
    buildDiagram((await openFiles({ 'user.ts': file })).workspace, {}).mermaid,
  );
  expect(relationships.map(({ label }) => label)).toEqual([
    'User.boss (owner)',
    'User.mentor (owner) and also User.boss (owner)',
  ]);
});

test('a model too long for GitHub loses columns until it fits, and says so', async () => {
  const { mermaid } = buildDiagram((await openFiles(largeModel(170))).workspace, { detail: 'all' });
  expect(mermaid.length).toBeLessThan(50_000);
  expect(mermaid).toContain('%% Only key columns are listed');
  expect((await parsedByMermaid(mermaid)).entities.length).toBeGreaterThan(170);
});

test("Mermaid's parser reads the exported text of any names as the same boxes, columns and lines", async () => {
  const property = fc.asyncProperty(generatedViews, async (view) => {
    const parsed = await parsedByMermaid(printMermaid(view));
    expect(parsed.direction).toBe('TB');
    expect(parsed.entities.map(({ title }) => title)).toEqual(
      view.boxes.map(({ name, table }) => printable(`${name} (${table})`)),
    );
    for (const [index, { columns }] of view.boxes.entries()) {
      const { attributes } = parsed.entities[index]!;
      expect(attributes.map(({ keys }) => keys)).toEqual(columns.map(({ keys }) => keys));
      // A name that the grammar cannot spell is in the comment.
      const misspelt = columns.filter(
        ({ name }, at) => attributes[at].name !== name && !attributes[at].comment.includes(printable(name)),
      );
      expect(misspelt).toEqual([]);
    }
    expect(parsed.relationships).toMatchObject(expectedRelationships(view));
    expect(parsed.relationships.map(({ label }) => label.split(' and also ')[0])).toEqual(
      view.associations.map(({ ends }) => ends.map(({ label, role }) => `${printable(label)} (${role})`).join(', ')),
    );
  });
  await fc.assert(property, RUNS);
});

test("Mermaid's parser reads the panel's text of any names as the same boxes, rows and lines", async () => {
  const property = fc.asyncProperty(generatedViews, async (view) => {
    const sketch = createSketch(view);
    const parsed = await parsedByMermaid(printSketch(sketch).text);
    expect(parsed.entities.map(({ attributes }) => attributes.map(({ keys, comment }) => [keys, comment]))).toEqual(
      sketch.boxes.map(({ rows }) => rows.map(({ keys, end }) => [keys, end?.role ?? ''])),
    );
    expect(parsed.relationships).toMatchObject(expectedRelationships(view));
  });
  await fc.assert(property, RUNS);
});
