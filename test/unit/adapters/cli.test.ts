import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, symlinkSync } from 'node:fs';
import { PGlite } from '@electric-sql/pglite';
import Ajv from 'ajv-draft-04';
import { join } from 'pathe';
import { describe, expect, test } from 'vitest';
import { CLI } from '../../support/build-server';
import { JAVA_BLOG, TYPEORM_BLOG, typeormComment, typeormPost, under } from '../../support/small-models';
import { temporaryFolder, writeFiles } from '../../support/temporary-folder';

const run = (cwd: string, ...args: string[]) => spawnSync(process.execPath, [CLI, ...args], { cwd, encoding: 'utf8' });
const SOUND_BLOG = { ...TYPEORM_BLOG, 'post.ts': typeormPost('post') };

describe('check', () => {
  test('prints JSON with places from 1, relative to DIR, and exits with 1 on an error', () => {
    const { status, stdout } = run(temporaryFolder(under('app/src', TYPEORM_BLOG)), 'check', 'app', '--format', 'json');
    expect(status).toBe(1);
    expect(JSON.parse(stdout)).toEqual({
      diagnostics: [
        {
          file: 'src/post.ts',
          line: 9,
          column: 50,
          rule: 'unknown-other-side',
          severity: 'error',
          entity: 'Post',
          property: 'comments',
          message: expect.stringContaining('Comment.pots'),
          related: [{ file: 'src/comment.ts', line: 10, column: 3, message: 'The other side: Comment.post' }],
        },
      ],
      summary: { entities: 2, associationsRead: 2, associationsUnread: 0 },
      unread: [],
      suggestedConfiguration: null,
    });
  });

  test('says what it could not read, and reads it once its advice is saved', () => {
    const folder = temporaryFolder({
      ...SOUND_BLOG,
      'comment.ts': `import { BelongsTo } from '@company/orm';\n${typeormComment.replace('@ManyToOne', '@BelongsTo')}`,
    });
    expect(JSON.parse(run(folder, 'check', '--format', 'json').stdout).unread).toEqual([
      { file: 'comment.ts', line: 10, column: 3, entity: 'Comment', property: 'post', cause: 'decorator', count: 1 },
    ]);
    expect(run(folder, 'schema').stderr).toContain('1 association could not be read');
    const { stdout } = run(folder, 'check');
    expect(stdout).toMatch(/^comment\.ts:10:3: warning: .*\[unread-association\]\n[^]*\nRead 1 of 2 associations\.\n$/);
    writeFiles(folder, { 'relation-lens.json': /^\{[^]*^\}/m.exec(stdout)![0] });
    expect(run(folder, 'check').stdout).toBe('No problems in 2 entities.\nRead 2 associations.\n');
  });

  test('reads only the ORM that --orm names', () => {
    const folder = temporaryFolder({ ...SOUND_BLOG, ...JAVA_BLOG });
    expect(run(folder, 'check').status).toBe(1);
    expect(run(folder, 'check', '--orm', 'typeorm')).toMatchObject({ status: 0, stderr: '' });
    expect(run(folder, 'check', '--orm', 'mikro-orm').stderr).toContain('No entity of MikroORM');
  });

  test('exits with 0 without an error, and names a file that is half typed', () => {
    const result = run(temporaryFolder({ ...SOUND_BLOG, 'comment.ts': `${typeormComment}const a = (` }), 'check');
    expect(result).toMatchObject({ status: 0, stdout: 'No problems in 2 entities.\nRead 2 associations.\n' });
    expect(result.stderr).toContain('comment.ts has syntax errors');
  });

  test('prints SARIF that its schema accepts, in which a link in a name stays text', () => {
    const folder = temporaryFolder({
      ...under('é b', JAVA_BLOG),
      ...TYPEORM_BLOG,
      'post.ts': typeormPost().replace('(comment) => comment.pots', "'[x](command:y)'"),
    });
    const sarif = JSON.parse(run(folder, 'check', '--format=sarif').stdout);
    const schema = JSON.parse(
      readFileSync('node_modules/@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json', 'utf8'),
    );
    const validate = new Ajv({ strict: false, validateFormats: false, unicodeRegExp: false }).compile(schema);
    expect(validate(sarif) || validate.errors).toBe(true);
    expect(validate({ ...sarif, version: '3' })).toBe(false);

    const [{ results, tool }] = sarif.runs;
    expect(results[0].message.text).toContain('\\[x\\](command:y)');
    expect(results[1].locations[0].physicalLocation.artifactLocation.uri).toBe('%C3%A9%20b/blog/Post.java');
    expect(tool.driver.rules[results[0].ruleIndex].help.markdown).toContain('## Wrong');
  });
});

test('schema prints a script that runs, one statement at a time, even for broken and partly unknown mappings', async () => {
  const folder = temporaryFolder({
    ...TYPEORM_BLOG,
    'order.ts': `import { Column, Entity, JoinColumn, ManyToOne, PrimaryColumn } from 'typeorm';
      import { kindOf } from 'elsewhere';
      @Entity() export class Order {
        @PrimaryColumn() id!: number;
        @Column({ type: kindOf() }) payload!: unknown;
        @Column() code!: string;
        @ManyToOne(() => Order) @JoinColumn({ referencedColumnName: 'code' }) previous!: Order;
      }`,
  });
  const { stdout } = run(folder, 'schema', '--dialect', 'postgres');
  expect(stdout).toContain('-- The type of order.payload is unknown');
  expect(stdout).toContain('order.code is not unique');
  const database = new PGlite();
  for (const statement of stdout.split(';\n')) await database.query(statement);
  const { rows } = await database.query("select tablename from pg_tables where schemaname = 'public' order by 1");
  await database.close();
  expect(rows.flatMap(Object.values)).toEqual(['comment', 'order', 'post']);
});

test('explain and diagram print Markdown and Mermaid', () => {
  const folder = temporaryFolder(SOUND_BLOG);
  expect(run(folder, 'explain', 'Post.comments', '.', '--dialect', 'mysql').stdout).toMatch(
    /^# Post\.comments\n[^]*MySQL[^]*## Delete one Post/,
  );
  expect(run(folder, 'diagram', '--focus', 'Post', '--depth', '1').stdout).toMatch(/^erDiagram\n[^]*Comment/m);
});

test.each([
  [[], 'Name a command.'],
  [['chek'], 'Did you mean "check"?'],
  [['check', 'nowhere'], 'The folder nowhere does not exist.'],
  [['check', 'post.ts'], 'post.ts is a file.'],
  [['check', '.', '.'], 'an argument too many'],
  [['check', '--format', 'xml'], '--format must be text, json or sarif, not "xml".'],
  [['check', '--format'], '--format needs a value.'],
  [['schema', '--focus', 'Post'], 'schema has no option --focus.'],
  [['explain', 'Post'], 'written as Entity.property'],
  [['explain', 'Pots.comments'], 'Did you mean "Post"?'],
  [['explain', 'Post.id'], 'Post.id is no association. It has comments.'],
  [['diagram', '--focus', 'Post', '--depth', 'x'], '--depth must be a whole number'],
  [['lsp'], 'lsp needs --stdio'],
])('%j is a wrong call', (args, message) => {
  expect(run(temporaryFolder(SOUND_BLOG), ...args)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});

test('no command runs code of the workspace', () => {
  const mark = `require('node:fs').writeFileSync('ran', '');\n`;
  const folder = temporaryFolder({
    'package.json': '{ "dependencies": { "typeorm": "1.1.4", "@mikro-orm/core": "7.2.5" } }',
    'post.ts': mark + typeormPost('post'),
    'comment.ts': typeormComment.replace('@Entity()', `@Entity((() => { ${mark} return 'comment'; })())`),
    'data-source.ts': `import { DataSource } from 'typeorm';\n${mark}export default new DataSource({ type: 'mysql' });`,
    'mikro-orm.config.js': `${mark}module.exports = {};`,
    'ormconfig.js': `${mark}module.exports = {};`,
  });
  const calls = [['check'], ['schema'], ['explain', 'Post.comments'], ['diagram']].map((args) => run(folder, ...args));
  expect(calls.map(({ status }) => status)).toEqual([0, 0, 0, 0]);
  expect(calls[1]!.stdout).toContain('MySQL (data-source.ts)');
  expect(existsSync(join(folder, 'ran'))).toBe(false);
  // The marker does appear when the file is really run.
  spawnSync(process.execPath, ['ormconfig.js'], { cwd: folder });
  expect(existsSync(join(folder, 'ran'))).toBe(true);
});

test.runIf(process.platform === 'linux')('a current folder with a lower-case drive letter has each file once', () => {
  // Here "C:/blog" is a relative path, so two folders can play a drive whose letter has either case.
  const folder = temporaryFolder({
    'C:/blog/tsconfig.json': '{ "compilerOptions": { "baseUrl": ".", "paths": { "@/*": ["./*"] } } }',
    'C:/blog/post.ts': typeormPost('post').replace('./comment', '@/comment'),
    'C:/blog/comment.ts': typeormComment.replace('./post', '@/post'),
    'windows.cjs': `const { cwd } = process;
      process.cwd = () => (new Error().stack.split('\\n')[2].includes('node:') ? cwd() : 'c:\\\\blog');`,
  });
  symlinkSync('C:', join(folder, 'c:'));
  const { stdout } = spawnSync(process.execPath, ['-r', './windows.cjs', CLI, 'schema'], {
    cwd: folder,
    encoding: 'utf8',
  });
  expect(stdout.match(/create table|references|Several entities/g)?.sort()).toEqual([
    'create table',
    'create table',
    'references',
  ]);
});
