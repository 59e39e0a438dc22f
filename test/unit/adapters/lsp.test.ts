import { spawn } from 'node:child_process';
import { existsSync, rmSync } from 'node:fs';
import { setImmediate } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { join } from 'pathe';
import { expect, onTestFinished, test } from 'vitest';
import { CancellationTokenSource, LSPErrorCodes } from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { LANGUAGES, writeProject } from '../../bench/projects.mjs';
import { CLI } from '../../support/build-server';
import { LspClient, positionAt, uriOf } from '../../support/lsp-client.mjs';
import { JAVA_BLOG, TYPEORM_BLOG, javaPost, typeormComment, typeormPost, under } from '../../support/small-models';
import { temporaryFolder, writeFiles } from '../../support/temporary-folder';

async function start(roots: string[], params = {}) {
  const client = new LspClient(
    spawn(process.execPath, [CLI, 'lsp', '--stdio'], { stdio: ['pipe', 'pipe', 'inherit'] }),
  );
  onTestFinished(() => void client.child.kill());
  await client.initialize(roots, params);
  return client;
}

async function indexed(roots: string[], params = {}) {
  const client = await start(roots, params);
  await client.indexed;
  return client;
}

const errorsOf = (client: LspClient) =>
  [...client.diagnostics]
    .flatMap(([uri, all]) =>
      all.filter(({ severity }) => severity === 1).map(({ code }) => `${uri.replace(/.*\//, '')} ${code}`),
    )
    .sort();
const actionsAt = (client: LspClient, uri: string, range: object, only?: string[]) =>
  client.request('textDocument/codeAction', { textDocument: { uri }, range, context: { diagnostics: [], only } });

test('a plain client gets diagnostics for closed files, a hover and a fix', async () => {
  const client = await indexed([temporaryFolder(TYPEORM_BLOG)]);
  const [[uri, [diagnostic]]] = client.diagnostics;
  expect(diagnostic).toMatchObject({
    code: 'unknown-other-side',
    range: { start: { line: 8, character: 49 }, end: { line: 8, character: 53 } },
  });
  expect(diagnostic.relatedInformation[0].location.uri).toMatch(/comment\.ts$/);
  expect(existsSync(fileURLToPath(diagnostic.codeDescription.href))).toBe(true);

  const [action] = await actionsAt(client, uri, diagnostic.range);
  const fixed = TextDocument.applyEdits(TextDocument.create(uri, '', 0, typeormPost()), action.edit.changes[uri]);
  expect(fixed).toBe(typeormPost('post'));
  await client.type(uri, fixed);
  expect(errorsOf(client)).toEqual([]);

  const { contents } = await client.request('textDocument/hover', {
    textDocument: { uri },
    position: { line: 9, character: 4 },
  });
  expect(contents.value).toMatch(/^\*\*Post\.comments\*\* · one-to-many · inverse side[^]*```sql/);
  expect(contents.value).not.toContain('command:');
  await client.close(uri);
  expect(errorsOf(client)).toEqual(['post.ts unknown-other-side']);
  await client.stop();
});

test('typing in one file clears a diagnostic in another, under Windows URIs too', async () => {
  const client = await indexed(['file:///c%3A/My%20Blog']);
  const [post, comment] = ['file:///c%3A/My%20Blog/post.ts', 'file:///C:/My%20Blog/comment.ts'];
  await client.type(post, typeormPost());
  await client.type(comment, typeormComment);
  expect([...client.diagnostics.keys()]).toEqual([post]);
  expect(client.diagnostics.get(post)[0].relatedInformation[0].location.uri).toBe(comment);
  await client.type(comment, typeormComment.replace('post!', 'pots!'));
  expect(errorsOf(client)).toEqual([]);
});

test('tsconfig paths lead to the same files under a lower-case drive letter', async () => {
  const client = await indexed([], { rootPath: 'c:\\blog' });
  const type = (name: string, text: string) => client.type(`file:///c%3A/blog/${name}`, text);
  await type('tsconfig.json', '{ "compilerOptions": { "baseUrl": "c:\\\\blog", "paths": { "@/*": ["src/*"] } } }');
  await type('src/post.ts', typeormPost().replace('./comment', '@/comment'));
  await type('src/comment.ts', typeormComment.replace('./post', '@/post'));
  const problems = [...client.diagnostics.values()].flat().filter(({ severity }) => severity <= 2);
  expect(problems.map(({ code }) => code)).toEqual(['unknown-other-side']);
});

test('a preview finds its subject after a rename, and takes no other for it', async () => {
  const folder = temporaryFolder({ ...TYPEORM_BLOG, ...under('copy', TYPEORM_BLOG) });
  const client = await indexed([folder]);
  const uri = uriOf(join(folder, 'comment.ts'));
  const text = typeormComment.replace(/}\n$/, '@ManyToOne(() => Post) quoted!: Post;\n}');
  await client.type(uri, text);
  let page = await client.request('relationLens/preview', { uri, position: positionAt(text, text.indexOf('post!')) });
  const titleAfter = async (file: string, typed: string) => {
    await client.type(uriOf(join(folder, file)), typed);
    const next = await client.request('relationLens/preview', { ...page.subject, traits: page.traits });
    page = next ?? page;
    return next?.title;
  };
  const renamed = text.replace('post!', 'article!');
  expect(await titleAfter('comment.ts', renamed)).toBe('Comment.article');
  expect(await titleAfter('comment.ts', renamed.replace(/@ManyToOne[^;]*;/, ''))).toBeUndefined();
  expect(await titleAfter('comment.ts', renamed.replace('class Comment', 'class Reply'))).toBe('Reply.article');
  expect(await titleAfter('comment.ts', renamed)).toBe('Comment.article');
  expect(await titleAfter('comment.ts', '')).toBeUndefined();
  expect(await titleAfter('moved.ts', renamed)).toBe('Comment.article');
  expect(page.subject.entity).toContain('moved.ts');
});

test('a change that no watcher reports is found when the client asks', async () => {
  const folder = temporaryFolder(TYPEORM_BLOG);
  const client = await indexed([folder], { initializationOptions: { clientCommands: true } });
  writeFiles(folder, { 'post.ts': typeormPost('post') });
  await client.connection.sendNotification('relationLens/rescan');
  // The first routine rescan comes later than this.
  await expect.poll(() => errorsOf(client), { timeout: 5000 }).toEqual([]);
});

test('folders come and go, and a file outside all of them is checked while it is open', async () => {
  const [first, second, loose] = [
    temporaryFolder(TYPEORM_BLOG),
    temporaryFolder(JAVA_BLOG),
    temporaryFolder(TYPEORM_BLOG),
  ];
  const client = await indexed([first], { capabilities: { workspace: { workspaceFolders: true } } });
  const event = { added: [{ name: '', uri: uriOf(second) }], removed: [{ name: '', uri: uriOf(first) }] };
  await client.notify('workspace/didChangeWorkspaceFolders', { event });
  expect(errorsOf(client)).toEqual(['Post.java unknown-other-side']);
  await client.type(uriOf(join(loose, 'post.ts')), typeormPost());
  expect(errorsOf(client)).toHaveLength(2);
  await client.close(uriOf(join(loose, 'post.ts')));
  expect(errorsOf(client)).toHaveLength(1);
});

test('a fix names its effect, carries the version, has a comparison, and is never offered on save', async () => {
  const folder = temporaryFolder(JAVA_BLOG);
  const capabilities = { workspace: { workspaceEdit: { documentChanges: true } } };
  const client = await indexed([folder], { capabilities, initializationOptions: { clientCommands: true } });
  const uri = uriOf(join(folder, 'blog/Post.java'));
  await client.type(uri, javaPost(''));
  const { range } = client.diagnostics.get(uri).find(({ code }) => code === 'missing-mapped-by');
  const actions = await actionsAt(client, uri, range);
  expect(actions[0]).toMatchObject({ title: 'Add mappedBy = "post" (drops table Post_Comment)', isPreferred: false });
  expect(actions[0].edit.documentChanges[0].textDocument).toEqual({ uri, version: 1 });

  const { command } = actions.find(({ title }) => title.startsWith('Compare SQL'));
  const { before, after } = await client.request('relationLens/fixEffect', command.arguments[0]);
  expect(before).toContain('create table Post_Comment');
  expect(after).not.toContain('Post_Comment');
  expect(await actionsAt(client, uri, range, ['source.fixAll'])).toEqual([]);
});

test('a branch switch that changes thousands of files ends as a fresh start does', async () => {
  const language = LANGUAGES.TypeScript;
  const folder = temporaryFolder();
  writeProject(folder, language, 1000);
  const client = await start([folder]);
  const paths = Array.from({ length: 1100 }, (_, index) => [
    language.entityPath(index),
    language.servicePath(index),
  ]).flat();
  await client.indexed;

  writeProject(folder, language, 1100);
  for (let index = 0; index < 1100; index += 10) {
    writeFiles(folder, { [language.entityPath(index)]: language.entity(index, 1100).replace('parent!', 'mother!') });
    rmSync(join(folder, language.entityPath(index + 5)));
  }
  // The events come in batches, while the server is still at work on the earlier ones.
  const batches = [paths.slice(0, 900), paths.slice(900)].map((batch) =>
    batch.map((path) => ({ uri: uriOf(join(folder, path)), type: 2 })),
  );
  for (const changes of batches)
    await client.connection.sendNotification('workspace/didChangeWatchedFiles', { changes });
  const fresh = await indexed([folder]);
  // The old name is left in each renamed property's other side, and in one query.
  const rules = errorsOf(fresh).map((error) => error.split(' ')[1]);
  expect(rules.toSorted()).toEqual([
    ...Array(110).fill('unknown-other-side'),
    ...Array(110).fill('unknown-query-path'),
  ]);
  await expect.poll(() => client.diagnostics, { timeout: 60_000 }).toEqual(fresh.diagnostics);
}, 180_000);

test('a request can be cancelled while the index is built, and others are still answered', async () => {
  const language = LANGUAGES.Java;
  const folder = temporaryFolder();
  writeProject(folder, language, 500);
  const client = await start([folder]);
  const source = new CancellationTokenSource();
  const diagram = client.request('relationLens/diagram', {}, source.token);
  source.cancel();
  await expect(diagram).rejects.toMatchObject({ code: LSPErrorCodes.RequestCancelled });

  const text = language.entity(499, 500);
  const place = {
    textDocument: { uri: uriOf(join(folder, language.entityPath(499))) },
    position: positionAt(text, text.indexOf('children')),
  };
  expect((await client.request('textDocument/hover', place)).contents.value).toContain('Item499.children');
}, 180_000);

test.skipIf(process.platform === 'win32')('other messages are handled while actions are tried', async () => {
  const language = LANGUAGES.Java;
  const folder = temporaryFolder();
  writeProject(folder, language, 300);
  const client = await indexed([folder]);
  const text = language.entity(0, 300);
  const uri = uriOf(join(folder, language.entityPath(0)));
  const position = positionAt(text, text.indexOf('children'));

  // A stopped server gets both messages at once, however slow this process is.
  client.child.kill('SIGSTOP');
  const answer = actionsAt(client, uri, { start: position, end: position }).catch(({ code }) => code);
  await setImmediate();
  await client.connection.sendNotification('textDocument/didOpen', {
    textDocument: { uri, languageId: 'java', version: 1, text: `${text}\n` },
  });
  client.child.kill('SIGCONT');
  expect(await answer).toBe(LSPErrorCodes.ContentModified);
});
