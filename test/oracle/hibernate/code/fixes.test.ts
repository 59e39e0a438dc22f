import { describe, expect, test } from 'vitest';
import { EVERY_RULE, openFiles } from '../../../support/fixture';
import { entities } from '../../../support/java';
import { MAPPING_FIXES } from './mapping-fixes.cases';
import { LINK_ENTITY_FIXES, METHOD_FIXES } from './method-fixes.cases';
import { proveFixes, scenario } from './proof';

const hibernate = proveFixes('fixes', { ...MAPPING_FIXES, ...METHOD_FIXES, ...LINK_ENTITY_FIXES });

const COMMENTS = '@OneToMany(mappedBy = "post", cascade = CascadeType.ALL) Set<Comment> comments = new HashSet<>();';
const POST = '@ManyToOne Post post;';

describe('recursive-object-method', () => {
  const lombok = (annotations: string, members: string) => `import lombok.*;\nclass ${annotations}\n${members}`;
  const pair =
    'java.util.function.Supplier<Post> pair = () -> { Post p = new Post(); Comment c = new Comment(); p.comments.add(c); c.post = p; return p; };';
  const calls = scenario({
    toString_: `${pair} pair.get().toString();`,
    hashCode_: `${pair} pair.get().hashCode();`,
    equals_: `${pair} pair.get().equals(pair.get());`,
  });

  const CASES = {
    data: [lombok('@Data', COMMENTS), lombok('@Data', POST), 'equals hashCode toString'],
    'one-side-excluded': [lombok('@Data', `@ToString.Exclude ${COMMENTS}`), lombok('@Data', POST), 'equals hashCode'],
    'old-style': [
      lombok('@ToString(exclude = "id")', COMMENTS),
      lombok('@ToString(of = {"id", "post"})', POST),
      'toString',
    ],
    included: [
      lombok('@ToString(onlyExplicitlyIncluded = true)', `@ToString.Include ${COMMENTS}`),
      lombok('@ToString', POST),
      'toString',
    ],
    joined: [
      lombok('@ToString', COMMENTS),
      `${POST} public String toString() { return new StringJoiner(",").add(String.valueOf(post)).toString(); }`,
      'toString',
    ],
    'only-marked': [
      lombok('@EqualsAndHashCode(onlyExplicitlyIncluded = true)', COMMENTS),
      lombok('@EqualsAndHashCode', POST),
      '',
    ],
    'own-methods-win': [
      lombok(
        '@Data',
        `${COMMENTS} public String toString() { return "" + comments.size(); } public int hashCode() { return 1; }`,
      ),
      lombok('@Data', POST),
      '',
    ],
    'written-and-generated': [
      lombok('@ToString', COMMENTS),
      `${POST} public String toString() { return new StringBuilder().append(post == null ? "none" : this.post).toString(); }`,
      'toString',
    ],
    'id-only': [
      lombok('@ToString', COMMENTS),
      `${POST} public String toString() { return "post " + (post == null ? null : post.id); }`,
      '',
    ],
    written: [
      lombok('@EqualsAndHashCode @ToString(of = "id")', COMMENTS),
      `${POST} public int hashCode() { return Objects.hash(id, post); }
        public boolean equals(Object o) { return o instanceof Comment c && Objects.equals(post, c.post); }`,
      'equals hashCode',
    ],
  } as const;

  async function overflowingIn(name: string, files: Record<string, string>) {
    const run = await hibernate.run(`recursion-${name}`, { ...files, ...calls }, { version: '7.4' });
    expect(run.compileErrors).toBeUndefined();
    const overflowing = Object.entries(run.scenarios!).filter(
      ([, { failure }]) => failure?.exception === 'StackOverflowError',
    );
    return overflowing
      .map(([method]) => method.slice(0, -1))
      .sort()
      .join(' ');
  }

  test.each(Object.entries(CASES))(
    '%s: the methods named overflow, and none does after a fix',
    async (name, [Post, Comment, methods]) => {
      const fixture = await openFiles(entities({ Post, Comment }), EVERY_RULE);
      const findings = fixture.findings().filter(({ rule }) => rule === 'recursive-object-method');
      const named = new Set(findings.flatMap(({ message }) => message.match(/toString|equals|hashCode/g)));
      expect([...named].sort().join(' ')).toBe(methods);
      expect(await overflowingIn(name, fixture.files)).toBe(methods);

      const fixes = findings.flatMap((finding) => finding.fixes());
      expect(fixes.length > 0).toBe(methods !== '');
      for (const [index, fix] of fixes.entries()) {
        const fixed = await fixture.after(fix);
        expect(fixed.findings().map(({ rule }) => rule)).not.toContain('recursive-object-method');
        expect(await overflowingIn(`${name}-fix-${index + 1}`, fixed.files)).toBe('');
      }
    },
  );

  test.each([
    ['list', COMMENTS.replace('Set<', 'List<').replace('HashSet', 'ArrayList'), 'info', false],
    [
      'ordered-list',
      `@OrderColumn ${COMMENTS.replace('Set<', 'List<').replace('HashSet', 'ArrayList')}`,
      'warning',
      true,
    ],
  ])('hashCode through a %s is judged by what it does after persist', async (name, comments, severity, lasts) => {
    const files = entities({
      Post: lombok('@EqualsAndHashCode', comments),
      Comment: lombok('@EqualsAndHashCode', POST),
    });
    const findings = (await openFiles(files, EVERY_RULE))
      .findings()
      .filter(({ rule }) => rule === 'recursive-object-method');
    const verdicts = findings.map((each) => [
      each.severity,
      !each.message.includes('only until the Post is persisted'),
    ]);
    expect(verdicts).toEqual([
      [severity, lasts],
      [severity, lasts],
    ]);
    const uses = scenario({
      created: `${pair} pair.get().hashCode();`,
      persisted: `${pair} Post post = pair.get(); em.persist(post); post.hashCode();`,
    });
    const { created, persisted } = (await hibernate.run(`recursion-${name}`, { ...files, ...uses }, { version: '7.4' }))
      .scenarios!;
    expect(created!.failure?.exception).toBe('StackOverflowError');
    expect(persisted!.failure?.exception).toBe(lasts ? 'StackOverflowError' : undefined);
  });
});

test.each([
  ['Comment', undefined],
  ['Remark', expect.stringContaining('cannot be mapped as LAZY')],
])(
  'whether LAZY towards @SoftDelete starts depends on a name such as %s, and so does the severity',
  async (child, failure) => {
    const files = entities({
      Post: 'class @org.hibernate.annotations.SoftDelete',
      [child]: '@ManyToOne(fetch = FetchType.LAZY) Post post;',
    });
    const run = await hibernate.run(`lazy-soft-delete-${child.toLowerCase()}`, files, { version: '7.4' });
    expect(run.compileErrors ?? run.startFailure?.message).toEqual(failure);
    expect((await openFiles(files)).problems()).toEqual([
      `${failure ? 'error' : 'warning'} conflicting-mapping ${child}.post`,
    ]);
  },
);

test('a delete rule is not advised under a soft-deleted parent, whose children it would leave behind', async () => {
  const post = (annotation: string) =>
    `import org.hibernate.annotations.OnDeleteAction;\nclass @org.hibernate.annotations.SoftDelete\n${annotation} ${COMMENTS}`;
  const rowsLeft = async (name: string, annotation: string) => {
    const files = entities({ Post: post(annotation), Comment: POST });
    const remove = `Post post = new Post(); Comment comment = new Comment(); comment.post = post; post.comments.add(comment);
      em.persist(post); em.flush(); em.clear(); em.remove(em.find(Post.class, post.id));`;
    const run = await hibernate.run(name, { ...files, ...scenario({ remove }) }, { version: '7.4' });
    expect(run.scenarios!.remove!.failure).toBeUndefined();
    return run.scenarios!.remove!.rows.comment?.length ?? 0;
  };
  expect(await rowsLeft('soft-parent', '')).toBe(0);
  expect(
    await rowsLeft('soft-parent-with-rule', '@org.hibernate.annotations.OnDelete(action = OnDeleteAction.CASCADE)'),
  ).toBe(1);
  const findings = (await openFiles(entities({ Post: post(''), Comment: POST }))).findings();
  expect(findings.filter(({ message }) => message.includes('@OnDelete'))).toEqual([]);
});

test('one-sided-helper: each helper does what its message says', async () => {
  const files = entities({
    Post: `${COMMENTS} @ManyToMany Set<Tag> tags = new HashSet<>();
      void addComment(Comment comment) { comments.add(comment); }
      void removeComment(Comment comment) { comments.remove(comment); }
      void addTag(Tag tag) { tags.add(tag); }`,
    Comment: POST,
    Tag: '@ManyToMany(mappedBy = "tags") Set<Post> posts = new HashSet<>();',
  });
  const findings = (await openFiles(files, EVERY_RULE)).findings().filter(({ rule }) => rule === 'one-sided-helper');
  expect(
    findings.map(({ severity, message }) => [
      severity,
      /none is saved|the link stays|That is saved/.exec(message)?.[0],
    ]),
  ).toEqual([
    ['warning', 'none is saved'],
    ['warning', 'the link stays'],
    ['info', 'That is saved'],
  ]);

  const start =
    'Post post = new Post(); Comment comment = new Comment(); Tag tag = new Tag(); em.persist(post); em.persist(tag);';
  const calls = scenario({
    add: `${start} post.addComment(comment);`,
    remove: `${start} comment.post = post; post.addComment(comment); em.flush(); post.removeComment(comment);`,
    addTag: `${start} post.addTag(tag); em.flush(); return tag.posts.size();`,
  });
  const { add, remove, addTag } = (await hibernate.run('one-sided-helpers', { ...files, ...calls }, { version: '7.4' }))
    .scenarios!;
  expect(add!.rows.comment).toEqual([{ id: expect.any(Number) }]);
  expect(remove!.rows.comment).toEqual([{ id: expect.any(Number), post_id: expect.any(Number) }]);
  expect([addTag!.rows.post_tag!.length, addTag!.result]).toEqual([1, 0]);
});
