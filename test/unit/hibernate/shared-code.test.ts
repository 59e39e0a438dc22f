import { expect, test } from 'vitest';
import { openFiles } from '../../support/fixture';

const HEADING = 'import jakarta.persistence.*; import java.util.*;\n';
const caller = (name: string) => `${HEADING}class ${name} {
  Object list(EntityManager em) {
    return em.createQuery("select p from Post p", Post.class).getResultList().stream().map(Mapper::count).toList();
  }
}`;

test('two callers of one mapper give one finding, whose first fix mends both', async () => {
  const fixture = await openFiles({
    'Post.java': `${HEADING}@Entity class Post { @Id Long id; @ElementCollection Set<String> words = new HashSet<>(); }`,
    'Mapper.java': 'class Mapper { static int count(Post post) { return post.words.size(); } }',
    'Feed.java': caller('Feed'),
    'Search.java': caller('Search'),
  });
  const [finding, ...others] = fixture.findings();
  expect(others).toEqual([]);
  expect(finding!.message).toContain('2 places in the code lead to this.');
  const queries = finding!.related.filter(({ message }) => message.startsWith('getResultList'));
  expect(queries.map(({ location }) => location.file.split('/').at(-1)).sort()).toEqual(['Feed.java', 'Search.java']);
  const [both, one] = finding!.fixes();
  expect(both!.title).toBe('Add a join fetch of words to the query, and fix 1 more place');
  expect((await fixture.after(both!)).findings()).toEqual([]);
  expect((await fixture.after(one!)).findings()).toHaveLength(1);
});

test('a fix to the mapping that mends every caller is not combined with others', async () => {
  const fixture = await openFiles(
    {
      'Post.java': `${HEADING}@Entity class Post { @Id Long id; @ElementCollection Set<String> words = new HashSet<>(); }`,
      'Mapper.java': 'class Mapper { static int count(Post post) { return post.words.size(); } }',
      'Feed.java': caller('Feed').replace('.getResultList', '.setMaxResults(10).getResultList'),
      'Search.java': caller('Search'),
    },
    { versions: { hibernate: '6.6' } },
  );
  const [first] = fixture.findings()[0]!.fixes();
  expect(first!.title).toBe('Load Post.words for 50 rows at a time with @BatchSize');
  expect((await fixture.after(first!)).findings()).toEqual([]);
});
