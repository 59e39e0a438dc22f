import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { CLI } from '../../support/build-server';
import { under } from '../../support/small-models';
import { temporaryFolder } from '../../support/temporary-folder';
import { hibernate, typeorm } from '../queries/projects';

const run = (cwd: string, ...args: string[]) => spawnSync(process.execPath, [CLI, ...args], { cwd, encoding: 'utf8' });
const SERVICE = typeorm('posts.count(); posts.find({\n    relations: { author: true },\n  });');

test('queries lists a repository method once, with whole statements and how often they run', () => {
  const folder = temporaryFolder(hibernate('List<Post> findByTitle(String title);', 'posts.findByTitle("");'));
  const { status, stdout } = run(folder, 'queries', '--format', 'json');
  expect(status).toBe(0);
  expect(JSON.parse(stdout).queries).toMatchObject([
    {
      file: 'PostRepository.java',
      line: 4,
      column: 14,
      entity: 'Post',
      statements: [
        { sql: expect.stringMatching(/^select [^…]*title[^…]* from post\b[^…]*title=\?$/), times: '1' },
        { sql: expect.stringMatching(/^select [^…]* from author\b/), times: 'N' },
      ],
      notes: [],
    },
  ]);
  expect(run(folder, 'queries').stdout).toMatch(
    /^PostRepository.java:4:14: findByTitle on Post: 1 \+ N statements\n {2}select .*\n {2}select .*-- × N.*\n\n1 query\n$/,
  );
});

test.each([
  ['app/service.ts:4', 'count on Post'],
  ['service.ts:4:20', 'find on Post'],
  ['service.ts:5', 'find on Post'],
  ['model.ts:6', 'Post.author'],
])('explain %s prints the preview of %s', (place, title) => {
  const { stdout } = run(temporaryFolder(under('app', SERVICE)), 'explain', place, 'app');
  expect(stdout.split('\n')[0]).toBe(`# ${title}`);
});

test('explain prints JSON for a query and for an association', () => {
  const folder = temporaryFolder(SERVICE);
  const explain = (subject: string) => JSON.parse(run(folder, 'explain', subject, '--format', 'json').stdout);
  expect(explain('service.ts:5')).toMatchObject({ kind: 'query', entity: 'Post', line: 4, loaded: ['author'] });
  expect(explain('Post.author').operations).toContainEqual(
    expect.objectContaining({
      operation: 'link-from-owner',
      statements: expect.arrayContaining([{ sql: expect.stringMatching(/^update post set "authorId"/), times: '1' }]),
    }),
  );
});

test.each([
  ['servce.ts:4', 'There is no readable file servce.ts.'],
  ['service.ts:99', 'service.ts has 7 lines, so no line 99.'],
  ['service.ts:1', 'There is no query or association at service.ts:1.'],
])('explain %s names what is wrong', (place, message) => {
  const { status, stderr } = run(temporaryFolder(SERVICE), 'explain', place);
  expect([status, stderr]).toEqual([2, `relation-lens: ${message}\n`]);
});

test('check leads from a finding on code to its query and its mapping', () => {
  const folder = temporaryFolder(typeorm('return posts.find().then(([post]) =>\n    post.comments.length);'));
  expect(run(folder, 'check').stdout.split('\n').slice(0, 3)).toEqual([
    expect.stringMatching(/^service.ts:5:5: .*\[unloaded-association\]$/),
    '    service.ts:4:16: find runs the query.',
    '    model.ts:7:56: Post.comments is mapped here.',
  ]);
  expect(JSON.parse(run(folder, 'check', '--format', 'json').stdout).diagnostics[0].related).toMatchObject([
    { file: 'service.ts', line: 4, column: 16 },
    { file: 'model.ts', line: 7, column: 56 },
  ]);
});
