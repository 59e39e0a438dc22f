import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { eventually, openEditor } from './support/editor';
import type { Editor } from './support/editor';
import { clickAction, reset, rulesIn, statusItem } from './support/gestures';

const [AUTHOR, COMMENT, POST, TAG] = ['author', 'comment', 'post', 'tag'].map((name) => `src/${name}.ts`);
const CASCADE = 'cascade-remove-to-shared';

let editor: Editor;
beforeAll(async () => {
  const files = { 'jvm/Note.java': 'import jakarta.persistence.*; @Entity class Note { @Id Long id; }' };
  editor = await openEditor({ copyOf: 'examples/typeorm', files });
  await statusItem(editor).waitFor();
});
afterEach(({ task }) => reset(editor, task));
afterAll(() => editor.close());

const readWebview = () => editor.webview().locator('body').innerText();

test.each([
  ['line', `  // relation-lens-disable-next-line ${CASCADE}\n  @ManyToMany`],
  ['file', `// relation-lens-disable-file ${CASCADE}\nimport {`],
])('the light bulb silences a rule for a %s', async (scope, comment) => {
  await eventually(() => rulesIn(editor, POST)).toEqual(['missing-mapped-by', CASCADE]);
  await clickAction(editor, POST, 'cas|cade: true', `Turn off ${CASCADE} for this ${scope}`);
  await eventually(() => editor.textOf(POST)).toContain(comment);
  await eventually(() => rulesIn(editor, POST)).toEqual(['missing-mapped-by']);
});

test('the light bulb silences rules for the project, and saves that for the command line', async () => {
  const file = join(editor.folder, 'relation-lens.json');
  const readRules = () => existsSync(file) && JSON.parse(readFileSync(file, 'utf8') || '{}').rules;
  await clickAction(editor, POST, 'cas|cade: true', `Turn off ${CASCADE} for this project`);
  await eventually(() => rulesIn(editor, POST)).toEqual(['missing-mapped-by']);
  await eventually(readRules).toEqual({ [CASCADE]: 'off' });
  await clickAction(editor, POST, '@One|ToMany', 'Turn off missing-mapped-by for this project');
  await eventually(() => rulesIn(editor, POST)).toEqual([]);
  await eventually(readRules).toEqual({ [CASCADE]: 'off', 'missing-mapped-by': 'off' });
  await editor.evaluate((vscode, path) => vscode.workspace.fs.delete(vscode.Uri.file(path)), file);
  await eventually(() => rulesIn(editor, POST)).toEqual(['missing-mapped-by', CASCADE]);
});

test('the command that follows an edit outlives the list of actions', async () => {
  const saved = await editor.evaluate(async (vscode, file) => {
    const { actionsAt, eventually: repeat, uriOf } = require('./workspace.cjs');
    const { edit, command } = await repeat(async () => {
      const actions = await actionsAt(file, 'cas|cade: true');
      return actions.find(({ title }) => title.includes('for this project')) ?? Promise.reject(new Error('No action'));
    });
    await vscode.workspace.applyEdit(edit);
    // By now, VS Code would have forgotten any arguments.
    await vscode.commands.executeCommand(command.command);
    const bytes = await vscode.workspace.fs.readFile(uriOf('relation-lens.json'));
    await vscode.workspace.fs.delete(uriOf('relation-lens.json'));
    return new TextDecoder().decode(bytes);
  }, POST);
  expect(JSON.parse(saved).rules).toEqual({ [CASCADE]: 'off' });
});

test('Undo takes back the other side that a fix created, and leaves what was typed', async () => {
  const original = await editor.textOf(TAG);
  await editor.openFile(AUTHOR, 'email!: string;|');
  await editor.replaceText(AUTHOR, "'./profile';", "'./profile';\nimport { Tag } from './tag';");
  await editor.replaceText(
    AUTHOR,
    'email!: string;',
    "email!: string;\n  @OneToMany(() => Tag, 'creator') tags!: Tag[];",
  );
  const typed = await editor.textOf(AUTHOR);
  await clickAction(editor, AUTHOR, "'cre|ator'", 'Create Tag.creator');
  await eventually(() => editor.textOf(TAG)).toContain('creator');
  expect(await editor.textOf(AUTHOR)).toBe(typed);
  await editor.page.keyboard.press('ControlOrMeta+Z');
  await eventually(() => editor.textOf(TAG)).toBe(original);
  expect(await editor.textOf(AUTHOR)).toBe(typed);
});

test('the walkthrough has a way on at each step in half a window, and examples of the open ORM', async () => {
  const { page } = editor;
  const openStep = (title: string) => page.locator('.getting-started-step:visible', { hasText: title }).click();
  const step = page.locator('.getting-started-step.expanded');
  await editor.runFromPalette('Relation Lens: Open Walkthrough');
  await eventually(readWebview).toContain('Rest the pointer');
  await openStep('Fix a mapping');
  await eventually(readWebview).toContain('what TypeORM will do');

  await openStep('See the SQL');
  await step.getByText('Open an Entity', { exact: true }).click();
  await eventually(() => page.locator('.quick-input-list').innerText()).toMatch(/^Post[^]*author, comments, tags/);
  await editor.pick(/^Post/);
  await eventually(() => editor.cursor()).toEqual({ file: POST, line: 'author!: Relation<Author>;' });

  await openStep('Move between');
  await eventually(() => step.innerText()).toMatch(/Right-click[^]*Go to Other Side/);
  await step.getByText('Open an Entity', { exact: true }).click();
  await editor.pick(/^Note/);
  await eventually(() => statusItem(editor).innerText()).toContain('Hibernate');
  await page.locator('.getting-started-step[data-step-id$="fix-hibernate"]').waitFor();
  expect(await page.locator('.getting-started-step:visible').count()).toBe(5);
});

test('an open preview follows a renamed property and a moved file, and says when its subject is gone', async () => {
  await editor.openFile(COMMENT, 'po|st!');
  await editor.runCommand('relationLens.showSql');
  await eventually(readWebview).toContain('Comment.post');
  await editor.openFile(COMMENT, 'post|!');
  await editor.page.keyboard.type('ing', { delay: 100 });
  await eventually(readWebview).toContain('Comment.posting');
  await editor.runCommand('workbench.action.files.save');

  const moved = 'src/replies/reply.ts';
  await editor.setSetting('typescript.updateImportsOnFileMove.enabled', 'never');
  await editor.evaluate(
    async (vscode, from, to) => {
      const edit = new vscode.WorkspaceEdit();
      edit.renameFile(vscode.Uri.file(from), vscode.Uri.file(to));
      await vscode.workspace.applyEdit(edit);
    },
    join(editor.folder, COMMENT),
    join(editor.folder, moved),
  );
  await editor.replaceText(moved, "'./post'", "'../post'");
  await editor.replaceText(moved, "'CASCADE'", "'SET NULL'");
  await eventually(readWebview).toMatch(/Comment\.posting[^]*on delete set null/);
  await editor.replaceText(moved, '@ManyToOne', '// @ManyToOne');
  await eventually(readWebview).toContain('no longer in the code');
});
