import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { BLOG, typeormFile } from '../../support/diagram-models';
import { parsedByMermaid } from '../../support/mermaid-parser';
import { eventually, openEditor } from '../support/editor';
import type { Editor } from '../support/editor';
import { Panel } from './panel';
import { measureDifference } from './renderers';

let editor: Editor;
let panel: Panel;
const policyViolations: string[] = [];

// The tests share one window and run in order, as one sitting at the diagram.
beforeAll(async () => {
  editor = await openEditor({ files: { 'README.md': 'Nothing here yet.' } });
  panel = new Panel(editor);
  editor.page.on('console', (message) => {
    if (/Content Security Policy/.test(message.text()) && /nonce-|img-src data:/.test(message.text()))
      policyViolations.push(message.text());
  });
});
afterAll(() => editor?.close());

/** Tells one drawing from the next, even where they look the same. */
const drawing = () =>
  panel.canvas
    .locator('.box')
    .first()
    .evaluate((box: SVGElement) => (box.dataset.drawing ??= String(Math.random())));

test('a workspace without entities gets a message, which gives way to entities as they are written', async () => {
  await editor.openFile('README.md');
  await editor.runFromPalette('Relation Lens: Show Diagram');
  await panel.page.getByRole('heading', { name: 'No entities found' }).waitFor();

  for (const [file, text] of Object.entries(BLOG)) editor.writeFile(file, text);
  await eventually(() => panel.names()).toEqual(['Author', 'Comment', 'Post', 'Tag', 'post_tags_tag']);
  expect(await panel.page.getByRole('heading', { name: 'No entities found' }).isVisible()).toBe(false);
});

test("the editor's title opens it, with keys, owners, inverse sides and a legend", async () => {
  await editor.runCommand('workbench.action.closeAllEditors');
  await editor.openFile('src/post.ts');
  await editor.page.locator('.editor-actions').getByRole('button', { name: 'Show Diagram' }).click();
  await panel.shows('Post');
  await eventually(() => panel.canvas.evaluate((canvas) => canvas === document.activeElement)).toBe(true);
  await panel.choose('Detail', 'All columns');

  const cellsOf = async (box: string, row: string) =>
    (await panel.row(box, row).locator('text').allTextContents()).filter(Boolean);
  expect(await cellsOf('Post', 'authorId')).toEqual(['authorId', 'integer', 'FK', 'owner']);
  expect(await cellsOf('Author', 'posts')).toEqual(['posts', 'inverse']);
  expect(await cellsOf('Post', 'tags')).toEqual(['tags', 'owner']);
  expect(await panel.canvas.locator('.line .owner-arrow').count()).toBe(4);
  expect(await panel.canvas.locator('.line .marker.zeroOrMore + .marker.onlyOne').count()).toBe(2);
  const legend = panel.page.getByRole('list', { name: 'Legend' });
  expect(await legend.isVisible()).toBe(false);
  await panel.button('Legend').click();
  expect(await legend.textContent()).toMatch(/owner[^]*inverse[^]*many[^]*join table/);
  await panel.button('Legend').click();
  await panel.fitted();
  expect((await panel.legibility()).clashes).toEqual([]);
});

/** A click leaves the keyboard in the panel, so the source is visible but not active. */
const visibleLines = () =>
  editor.evaluate((vscode) =>
    vscode.window.visibleTextEditors.map(
      ({ document, selection }) =>
        `${vscode.workspace.asRelativePath(document.uri)}: ${document.lineAt(selection.active).text}`,
    ),
  );

test('a click on an entity or on one end of an association opens its source', async () => {
  await panel.head('Comment').click();
  await eventually(visibleLines).toEqual(['src/comment.ts: export class Comment {']);
  expect(await panel.details.isVisible()).toBe(false);
  await panel.openDetails();
  await eventually(() => panel.details.innerText()).toMatch(/create table "?comment/);
  await panel.button('Close').click();
  await panel.fitted();
  await panel.row('Tag', 'posts').click();
  await eventually(visibleLines).toEqual([expect.stringMatching(/^src\/tag.ts: .* posts!/)]);
  await panel.button('Fit').click();
});

test('selecting a line highlights both ends, names the owner and the key, and shows the SQL', async () => {
  await panel.clickLine(panel.canvas.locator('.line', { hasText: 'Post.author is the owner' }));
  await panel.openDetails();
  await eventually(() => panel.details.innerText()).toMatch(/update post set/);
  expect(await panel.details.innerText()).toMatch(
    /owner\s+Post\.author[^]*inverse\s+Author\.posts[^]*The key is post\.authorId/,
  );
  expect((await panel.canvas.locator('.box-row.selected .attribute-type').allTextContents()).sort()).toEqual([
    'authorId',
    'posts',
  ]);
  const dimmed = await panel.canvas.locator('.box.dimmed').evaluateAll((boxes) => boxes.map((box) => box.ariaLabel));
  expect(dimmed.sort()).toEqual(['Comment', 'Tag', 'post_tags_tag']);
  expect((await panel.cutOff()).filter((name) => !dimmed.includes(name))).toEqual([]);
});

test('the pane leads to the full preview', async () => {
  await panel.button('Show all').first().click();
  await editor.page.locator('.tab', { hasText: 'Preview SQL' }).waitFor();
  await editor.evaluate(async ({ window }) => {
    await window.tabGroups.close(
      window.tabGroups.all.flatMap(({ tabs }) => tabs).filter(({ label }) => label.includes('Preview SQL')),
    );
  });
  await eventually(() => editor.page.locator('iframe.webview:visible').count()).toBe(1);
});

test('it pans and zooms', async () => {
  const numbersOf = async () => (await panel.camera())!.match(/-?[\d.]+/g)!.map(Number);
  const [x, y, zoom] = await numbersOf();
  const corner = (await panel.canvas.boundingBox())!;
  await editor.page.mouse.move(corner.x + 30, corner.y + 5);
  await editor.page.mouse.down();
  await editor.page.mouse.move(corner.x + 70, corner.y + 35, { steps: 3 });
  await editor.page.mouse.up();
  await eventually(numbersOf).toEqual([expect.closeTo(x! + 40), expect.closeTo(y! + 30), zoom]);
  await editor.page.mouse.wheel(0, 120);
  await eventually(async () => (await numbersOf())[2]).toBeLessThan(zoom!);
});

test('an edit that does not show leaves the picture alone', async () => {
  const before = await drawing();
  // The SQL shows a cascade, and the picture does not.
  await editor.replaceText('src/author.ts', 'post.author)', "post.author, { cascade: ['insert'] })");
  await eventually(() => panel.details.innerText()).toMatch(/insert into post/);
  await panel.settled();
  expect(await drawing()).toBe(before);
});

test('it follows an unsaved edit, and keeps pan, zoom and selection', async () => {
  const [camera, before] = [await panel.camera(), await drawing()];
  await editor.replaceText('src/author.ts', '@OneToMany(', '@Column() nickname!: string;\n  @OneToMany(');
  await panel.row('Author', 'nickname').waitFor({ state: 'attached' });
  await panel.settled();
  expect(await drawing()).not.toBe(before);
  expect(await panel.camera()).toBe(camera);
  expect(await panel.canvas.locator('.box-row.selected').count()).toBe(2);
});

test('the selection follows a rename', async () => {
  const title = () => panel.details.getByRole('heading', { level: 2 }).innerText();
  await editor.replaceText('src/post.ts', ' author!', ' writer!');
  await eventually(title).toBe('Post.writer → Author');
  await editor.replaceText('src/post.ts', ' writer!', ' author!');
  await eventually(title).toBe('Post.author → Author');
  await panel.settled();
});

test('pan, zoom and selection survive a window reload', async () => {
  await editor.runCommand('workbench.action.files.saveAll');
  const camera = await panel.camera();
  await editor.reload();
  await panel.shows('Post');
  expect(await panel.camera()).toBe(camera);
  await eventually(() => panel.details.innerText()).toMatch(/Post\.author → Author[^]*insert into/);
});

test('an association with a problem is marked, and the mark leads to the diagnostic', async () => {
  await panel.button('Close').click();
  await editor.replaceText('src/tag.ts', 'posts!: Post[];', 'posts: Post[] = [];');
  const mark = panel.canvas.locator('.line .problem-mark.error');
  await mark.waitFor({ state: 'attached' });
  await panel.button('Fit').click();
  await editor.openFile('src/author.ts');
  await mark.click();
  await eventually(() => editor.cursor()).toEqual({ file: 'src/tag.ts', line: expect.stringContaining('= []') });
  await editor.page.locator('.monaco-hover:visible', { hasText: 'collection-initializer' }).waitFor();
  await panel.openDetails();
  expect(await panel.details.locator('.problems').innerText()).toContain('Tag.posts');
  await editor.replaceText('src/tag.ts', 'posts: Post[] = [];', 'posts!: Post[];');
  await mark.waitFor({ state: 'detached' });
});

test("the hover's link selects its association", async () => {
  await editor.openFile('src/comment.ts', 'po|st!');
  await editor.runCommand('editor.action.showHover');
  await editor.page.locator('.monaco-hover:visible').getByText('Show in diagram').click();
  await eventually(() => panel.details.getByRole('heading', { level: 2 }).innerText()).toBe('Comment.post → Post');
});

test('the keyboard selects, zooms, reaches associations and opens the source', async () => {
  const title = () => panel.details.getByRole('heading', { level: 2 }).innerText();
  await panel.canvas.press('Escape');
  await panel.details.waitFor({ state: 'hidden' });
  await panel.canvas.press('Escape');
  await panel.canvas.press('ArrowDown');
  await panel.canvas.press('d');
  await panel.fitted();
  await eventually(title).toBe('Post');

  for (const key of ['+', 'Shift+ArrowLeft', '0']) {
    const camera = await panel.camera();
    await editor.page.keyboard.press(key);
    await eventually(() => panel.camera()).not.toBe(camera);
  }
  for (const key of ['Tab', 'Tab', 'Tab', 'Enter']) await editor.page.keyboard.press(key);
  await eventually(title).toContain('→');
  for (const key of ['Escape', 'Escape', 'ArrowDown', 'd']) await editor.page.keyboard.press(key);
  await panel.fitted();
  await editor.page.keyboard.press('ArrowRight');
  await eventually(title).not.toBe('Post');
  await editor.page.keyboard.press('ArrowLeft');
  await eventually(title).toBe('Post');
  await editor.page.keyboard.press('Enter');
  await eventually(() => editor.cursor()).toEqual({ file: 'src/post.ts', line: 'export class Post {' });

  await editor.runCommand('workbench.action.focusSecondEditorGroup');
  await eventually(() =>
    panel.canvas.evaluate((canvas) => canvas === document.activeElement && document.hasFocus()),
  ).toBe(true);
  await editor.page.keyboard.press('Escape');
  await panel.details.waitFor({ state: 'hidden' });
});

test('arrow keys move through the menu', async () => {
  const focused = () => panel.page.locator(':focus').textContent();
  await panel.button('More').press('Enter');
  await eventually(focused).toBe('Save as SVG…');
  await editor.page.keyboard.press('ArrowDown');
  expect(await focused()).toBe('Save as PNG…');
  for (const key of ['ArrowUp', 'ArrowUp']) await editor.page.keyboard.press(key);
  expect(await focused()).toBe('Copy Mermaid text');
  await editor.page.keyboard.press('Escape');
  await panel.page.getByRole('menu').waitFor({ state: 'hidden' });
});

test.each(['light', 'high-contrast', 'high-contrast-light', 'dark'] as const)(
  'text has enough contrast in the %s theme',
  async (theme) => {
    await editor.setTheme(theme);
    await panel.page.locator(`body[data-vscode-theme-kind=vscode-${theme}]`).waitFor();
    const contrasts = await panel.canvas.evaluate((canvas) => {
      const pixel = new OffscreenCanvas(1, 1).getContext('2d')!;
      const luminanceOf = (element: Element) => {
        pixel.fillStyle = getComputedStyle(element).fill;
        pixel.fillRect(0, 0, 1, 1);
        const [red, green, blue] = [...pixel.getImageData(0, 0, 1, 1).data].map(
          (value) => ((value / 255 + 0.055) / 1.055) ** 2.4,
        );
        return 0.2126 * red! + 0.7152 * green! + 0.0722 * blue! + 0.05;
      };
      return [
        ['.name tspan + tspan', '.outer-path'],
        ['.attribute-name', '.box-row > .background'],
        ['.owner .attribute-comment', '.owner .pill'],
      ].map((pair) => {
        const [text, ground] = pair.map((selector) => luminanceOf(canvas.querySelector(`.entity ${selector}`)!));
        return Math.max(text! / ground!, ground! / text!);
      });
    });
    expect(Math.min(...contrasts)).toBeGreaterThan(4.5);
  },
);

async function exported(format: 'SVG' | 'PNG') {
  const file = join(editor.folder, `entity-diagram.${format.toLowerCase()}`);
  await panel.chooseFromMenu(`Save as ${format}…`);
  const dialog = editor.page.locator('.quick-input-widget');
  await eventually(() => dialog.locator('.quick-input-box input').inputValue()).toBe(file);
  await dialog.getByRole('button', { name: 'OK' }).click();
  await eventually(() => existsSync(file) && readFileSync(file).length).toBeGreaterThan(0);
  await editor.page
    .locator('.notification-toast', { hasText: `Saved the diagram as entity-diagram.${format.toLowerCase()}` })
    .waitFor();
  await editor.runCommand('notifications.clearAll');
  return readFileSync(file);
}

test('it exports SVG and PNG, and copies Mermaid text', async () => {
  const vector = (await exported('SVG')).toString();
  expect(vector).toMatch(/^<svg xmlns="http:\/\/www.w3.org\/2000\/svg"[^]*>authorId</);
  expect(vector).not.toMatch(/var\(--|foreignObject|dimmed/);
  expect(vector).toContain('>defines the key or join table<');
  const raster = await exported('PNG');
  expect(raster.toString('latin1', 1, 4)).toBe('PNG');
  expect(raster.readUInt32BE(16)).toBe(2 * Number(/ width="(\d+)"/.exec(vector)![1]));

  for (const renderer of ['librsvg', 'resvg'] as const)
    expect(await measureDifference(vector, raster, renderer), renderer).toBeLessThan(0.02);

  await panel.chooseFromMenu('Copy Mermaid text');
  await editor.page.locator('.notification-toast', { hasText: 'Copied the diagram' }).waitFor();
  await editor.runCommand('notifications.clearAll');
  const { relationships } = await parsedByMermaid(await editor.evaluate((vscode) => vscode.env.clipboard.readText()));
  expect(relationships.map(({ label }) => label)).toContain('Post.author (owner), Author.posts (inverse)');
});

test('keywords, markup, quotes, non-Latin and repeated names stay text and draw apart', async () => {
  const table = '<img src=x onerror="document.title=1"> *[a](command:x)*';
  const columns = ['"; %% `x` <b>', 'direction LR', '名前 😀'];
  editor.writeFile(
    'src/odd/names.ts',
    typeormFile(`@Entity(${JSON.stringify(table)}) export class Class { …
  ${columns.map((name, index) => `@Column({ name: ${JSON.stringify(name)} }) column${index}!: string;`).join('\n')}
  @ManyToOne(() => Class) parent!: Class;
  @ManyToOne(() => Class) origin!: Class;
}
@Entity() export class Заказ { … @ManyToOne(() => Class) to!: Class; @ManyToOne(() => Class) style!: Class; }
@Entity('odd_tag') export class Tag { … }`),
  );
  await panel.shows('Заказ');
  await panel.choose('Detail', 'All columns');
  expect(await panel.names()).toEqual(expect.arrayContaining(['Class', 'Tag (odd)', 'Tag (tag.ts)']));
  expect(await panel.box('Class').locator('text, tspan').allTextContents()).toEqual(
    expect.arrayContaining([table, ...columns]),
  );
  const paths = await panel.canvas
    .locator('.line .halo')
    .evaluateAll((halos) => halos.map((halo) => halo.getAttribute('d')));
  expect(new Set(paths).size).toBe(8);
  expect((await panel.legibility()).clashes).toEqual([]);

  await panel.button('Fit').click();
  await panel.head('Class').click();
  await panel.openDetails();
  await eventually(() => panel.details.innerText()).toContain('<img src=x');
  expect(await panel.page.locator('img, b, a, foreignObject').count()).toBe(0);
});

test('the page has kept to its content security policy, which stops any other script', async () => {
  expect(policyViolations).toEqual([]);
  const hasRun = await panel.canvas.evaluate(() => {
    document.body.append(Object.assign(document.createElement('script'), { textContent: 'window.hasRun = true' }));
    return 'hasRun' in window;
  });
  expect(hasRun).toBe(false);
  await eventually(() => policyViolations).toHaveLength(1);
});
