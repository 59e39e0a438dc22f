// Mappings that do harm only with some code: each is reported exactly where Hibernate shows that harm.
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { EVERY_RULE, openFiles } from '../../../support/fixture';
import { recordedHibernate } from '../support/recorded-hibernate';
import { outcomeOf } from './judge';

const hibernate = recordedHibernate(join(import.meta.dirname, 'recordings'));

const VERSION = '7.4';
const IMPORTS = 'import jakarta.persistence.*; import java.util.*; import org.hibernate.annotations.BatchSize;';
const ID = '@Id @GeneratedValue Long id;';

/** `work` runs on an empty session after `rows` were inserted, and `check` says whether it did what was meant. */
function createFiles(model: string, rows: string[], work: string, check = 'true') {
  const inserts = rows.map((row) => `em.createNativeQuery("insert into ${row}").executeUpdate();`).join('\n');
  const entities = model.split('@Entity').slice(1);
  return {
    ...Object.fromEntries(
      entities.map((text) => [`${/class (\w+)/.exec(text)![1]}.java`, `${IMPORTS} @Entity${text}`]),
    ),
    'Blog.java': `${IMPORTS} class Blog { static void work(EntityManager em) { ${work} } }`,
    'src/test/java/Scenario.java': `${IMPORTS} class Scenario {
      public static boolean use(EntityManager em) {
        ${inserts}
        var statistics = em.getEntityManagerFactory().unwrap(org.hibernate.SessionFactory.class).getStatistics();
        statistics.setStatisticsEnabled(true);
        statistics.clear();
        Blog.work(em);
        em.flush();
        long statements = statistics.getPrepareStatementCount();
        em.clear();
        return ${check};
      }
    }`,
  };
}

async function doesHarm(title: string, files: Record<string, string>) {
  const outcome = outcomeOf(await hibernate.run(`evidence#${title}`, files, { version: VERSION, verdictOnly: true }));
  expect(outcome).not.toBe('refused');
  return outcome !== 'works';
}

async function listMessages(files: Record<string, string>, rule: string, options: object) {
  const findings = (await openFiles(files, options)).findings();
  return findings.filter((finding) => finding.rule === rule).map(({ message }) => message);
}

const POSTS = 'Post(id) values (101), (102), (103), (104)';
const FIND = 'Post post = em.find(Post.class, 101L);';

const TAGGED = `@Entity class Tag { ${ID} }
  @Entity class Post { ${ID} @ManyToMany(cascade = CascadeType.ALL) Set<Tag> tags = new HashSet<>(); }`;
const SHARED = [POSTS, 'Tag(id) values (101)', 'Post_Tag(Post_id, tags_id) values (101, 101), (102, 101)'];

const mapKeyTwice = (isNullable: boolean) => `
  @Entity class Post { ${ID} @OneToMany(cascade = CascadeType.ALL) @JoinColumn(name = "post_id") Set<Comment> comments; }
  @Entity class Comment { ${ID} @ManyToOne @JoinColumn(name = "post_id", nullable = ${isNullable}) Post post; }`;
const COMMENTED = [POSTS, 'Comment(id, post_id) values (101, 101)'];
const NEW_COMMENT = `${FIND} Comment comment = new Comment(); comment.post = post;`;

const ORDERED = `@Entity class Comment { ${ID} @ManyToOne Post post; }
  @Entity class Post { ${ID} @OneToMany(mappedBy = "post") @OrderColumn(name = "place") List<Comment> comments; }`;
const HAS_COMMENT = 'em.find(Post.class, 101L).comments.size() == 1';

const CODE: Record<string, Record<string, [isHarmful: boolean, files: Record<string, string>]>> = {
  'cascade-remove-to-shared': {
    'a removal with a shared tag': [true, createFiles(TAGGED, SHARED, `${FIND} post.tags.size(); em.remove(post);`)],
    'a removal after clear': [false, createFiles(TAGGED, SHARED, `${FIND} post.tags.clear(); em.remove(post);`)],
    'no removal': [false, createFiles(TAGGED, SHARED, `${FIND} post.tags.size();`)],
    'a removal with tags of its own': [
      false,
      createFiles(TAGGED, [POSTS], `${FIND} post.tags.add(new Tag()); em.flush(); em.remove(post);`),
    ],
  },
  'key-written-twice': {
    'a removal with a required key': [true, createFiles(mapKeyTwice(false), COMMENTED, `${FIND} em.remove(post);`)],
    'a clear with a required key': [true, createFiles(mapKeyTwice(false), COMMENTED, `${FIND} post.comments.clear();`)],
    'a read with a required key': [false, createFiles(mapKeyTwice(false), COMMENTED, `${FIND} post.comments.size();`)],
    // The SELECT of the post, the id and the INSERT are needed.
    'a child that is saved alone': [
      false,
      createFiles(mapKeyTwice(true), COMMENTED, `${NEW_COMMENT} em.persist(comment);`, 'statements == 3'),
    ],
    // So is the SELECT of the collection.
    'a child that is added too': [
      true,
      createFiles(mapKeyTwice(true), COMMENTED, `${NEW_COMMENT} post.comments.add(comment);`, 'statements <= 4'),
    ],
  },
  'conflicting-mapping': {
    'an element that is saved alone': [
      true,
      createFiles(ORDERED, [POSTS], `${NEW_COMMENT} em.persist(comment);`, HAS_COMMENT),
    ],
    'an element that is added too': [
      false,
      createFiles(ORDERED, [POSTS], `${NEW_COMMENT} post.comments.add(comment); em.persist(comment);`, HAS_COMMENT),
    ],
  },
};

describe.each(Object.entries(CODE))('%s', (rule, cases) => {
  test.each(Object.entries(cases))('%s', async (title, [isHarmful, files]) => {
    const versions = { hibernate: VERSION };
    expect(await doesHarm(title, files)).toBe(isHarmful);
    expect(await listMessages(files, rule, { versions })).toHaveLength(Number(isHarmful));
    expect(await listMessages(files, rule, { ...EVERY_RULE, versions }), 'if named').toHaveLength(1);
  });
});

const mapBags = (batch: string) => `@Entity class Post { ${ID}
  @ElementCollection(fetch = FetchType.EAGER) ${batch} List<String> labels;
  @ElementCollection(fetch = FetchType.EAGER) ${batch} List<String> topics; }`;
const mapCover = (batch: string, key: string) => `
  @Entity class Post { ${ID} @OneToOne(mappedBy = "post", fetch = FetchType.LAZY) Cover cover; }
  @Entity ${batch} class Cover { @Id Long id; @OneToOne(fetch = FetchType.LAZY) ${key} @JoinColumn(name = "post_id") Post post; }`;
const BATCH = '@BatchSize(size = 50)';

test.each([
  ['multiple-eager-bags', 'bags', mapBags('')],
  ['multiple-eager-bags', 'bags in batches', mapBags(BATCH)],
  ['ineffective-lazy', 'a shared id', mapCover('', '@MapsId')],
  ['ineffective-lazy', 'a shared id in batches', mapCover(BATCH, '@MapsId')],
  ['ineffective-lazy', 'a key of its own in batches', mapCover(BATCH, '')],
])('%s counts a SELECT for each row only where one runs: %s', async (rule, title, model) => {
  const query = 'em.createQuery("select p from Post p", Post.class).getResultList();';
  const covers = model.includes('Cover')
    ? [model.includes('@MapsId') ? 'Cover(post_id) select id from Post' : 'Cover(id, post_id) select id, id from Post']
    : [];
  const files = createFiles(model, [POSTS, ...covers], query, 'statements <= 4');
  const [message] = await listMessages(files, rule, { ...EVERY_RULE, versions: { hibernate: VERSION } });
  expect(message!.includes('a SELECT for each')).toBe(await doesHarm(title, files));
});
