import { describe, expect, test } from 'vitest';
import { SESSION_SAVES } from '../../../server/src/orms/hibernate/usage/known-calls';
import { openFiles } from '../../support/fixture';
import type { Files } from '../../support/fixture';
import { entities } from '../../support/java';

// What the rules foretell is confirmed in test/oracle/hibernate/code. Idioms that cannot run there
// are in test/unit/rules. These are the limits of the analysis that the rules share.

const CODE_RULES = [
  'owning-side-not-set',
  'unsaved-child',
  'lazy-read-after-close',
  'one-sided-helper',
  'recursive-object-method',
];
const COMMENTS =
  '@OneToMany(mappedBy = "post", cascade = CascadeType.ALL) public List<Comment> comments = new ArrayList<>();';
const POST = '@ManyToOne public Post post;';
const BLOG = entities({ Post: `${COMMENTS} @ManyToOne public Author author;`, Comment: POST, Author: '' });
const ADD = 'Post post = new Post(); post.comments.add(new Comment());';

async function reported(files: Files) {
  const findings = (await openFiles(files)).findings().filter(({ rule }) => CODE_RULES.includes(rule));
  return findings.map(({ severity, rule, at, text }) => `${severity} ${rule} ${at}: ${text}`);
}

function service(members: string, heading = 'class Service') {
  return { 'Service.java': `import jakarta.persistence.*; import java.util.*;\n${heading} { ${members} }` };
}

const NOT_SET = ['warning owning-side-not-set Post.comments: post.comments.add(new Comment())'];

test('a Panache repository is followed from inside and outside', async () => {
  const heading =
    'import io.quarkus.hibernate.orm.panache.PanacheRepository; class Service implements PanacheRepository<Post>';
  const files = { ...BLOG, ...service(`void run() { ${ADD} persist(post); }`, heading) };
  const caller = { 'Caller.java': `class Caller { Service posts; void run() { ${ADD} posts.persist(post); } }` };
  expect(await reported({ ...files, ...caller })).toEqual([...NOT_SET, ...NOT_SET]);
});

test('a method with a syntax error is left alone', async () => {
  const method = `void run(EntityManager em) { ${ADD} post.; em.persist(post); }`;
  expect(await reported({ ...BLOG, ...service(method) })).toEqual([]);
});

describe('a file is checked for each call that the analysis knows, with no other word to give it away', () => {
  test.each([...SESSION_SAVES.keys()])('session.%s', async (name) => {
    const method = `void run(org.hibernate.Session session, Post post) { post.author = new Author(); session.${name}(post); }`;
    expect(await reported({ ...BLOG, ...service(method) })).toEqual([
      `warning unsaved-child Post.author: session.${name}(post)`,
    ]);
  });

  test.each(['addFirst', 'addLast'])('list.%s', async (name) => {
    const call = `post.comments.${name}(new Comment())`;
    expect(await reported({ ...BLOG, ...service(`void run(Post post) { ${call}; }`) })).toEqual([
      `warning owning-side-not-set Post.comments: ${call}`,
    ]);
  });
});

test.each([
  'while (more()) ',
  'for (int i = 0; i < 3; i++) ',
  'for (String name : names) ',
  'for (int n : List.of(1, 2)) ',
])('forty nested loops are followed: %s', async (loop) => {
  const method = `void run(EntityManager em, List<String> names) { ${loop.repeat(40)} { ${ADD} em.persist(post); } }`;
  expect(await reported({ ...BLOG, ...service(method) })).toEqual(NOT_SET);
});

test.each([
  ['for (var s : List.of(new Post(), new Post(), new Post())) ', 14],
  ['while (n > 0) ', 400],
])('a method that is too long to follow is named: "%s" %i times', async (code, count) => {
  const method = `void run(EntityManager em, int n) { ${code.repeat(count)} { ${ADD} em.persist(post); } }`;
  expect(await reported({ ...BLOG, ...service(method) })).toEqual(['hint owning-side-not-set : run']);
});

test('methods whose calls outrun the budget keep their findings, and are named once for a file', async () => {
  const steps = `void steps(Post post) { ${'post.author = null; '.repeat(200)} }`;
  const body = `{ ${ADD} em.persist(post); Post other = new Post(); ${'steps(other); '.repeat(100)} }`;
  const methods = `void run(EntityManager em) ${body} void again(EntityManager em) ${body} ${steps}`;
  expect(await reported({ ...BLOG, ...service(methods) })).toEqual([
    'hint owning-side-not-set : run',
    ...NOT_SET,
    ...NOT_SET,
  ]);
});

test('a getter that creates its collection on first use keeps it afterwards', async () => {
  const getter = 'List<Comment> all() { if (comments == null) comments = new ArrayList<>(); return comments; }';
  const files = entities({ Post: `${COMMENTS} ${getter}`, Comment: POST });
  const code =
    'void run(EntityManager em) { Post post = new Post(); post.all().add(new Comment()); post.all().size(); em.persist(post); }';
  expect(await reported({ ...files, ...service(code) })).toHaveLength(1);
});

test('a finding on code follows an edit of the entity', async () => {
  const fixture = await openFiles({ ...BLOG, ...service(`void run(EntityManager em) { ${ADD} em.persist(post); }`) });
  expect(fixture.problems()).toContain('warning owning-side-not-set Post.comments');
  const callback = '@PrePersist void link() { comments.forEach(c -> c.post = this); } }';
  fixture.workspace.setBuffer(fixture.path('Post.java'), BLOG['Post.java']!.replace(/\}\n$/, callback));
  expect((await fixture.checked()).problems()).toEqual([]);
});
