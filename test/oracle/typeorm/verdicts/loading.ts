// What a query loads when other code shapes it, and what a save makes of it. The model is that of code-rules.test.ts.
import type { CodeVerdict } from '../../support/code-verdicts';

const BUILDER = "posts.createQueryBuilder('post').where({ id })";
const WITH_COMMENTS = 'const post = await posts.findOneOrFail({ where: { id }, relations: { comments: true } });';
const WITH_AUTHOR = 'const post = await posts.findOneOrFail({ where: { id }, relations: { author: true } });';
const COUNT_EDITED =
  "return (await db.manager.countBy(Comment, { name: 'new' })) + (await db.manager.countBy(Author, { name: 'new' }));";
const EDIT_COMMENTS = `${WITH_COMMENTS} for (const comment of post.comments) comment.name = 'new';`;

const SHAPED_QUERIES: CodeVerdict[] = [
  {
    name: 'a condition names a @RelationId',
    finding: 'error unknown-query-path Post.authorId',
    options: { relationId: 'yes' },
    code: 'return posts.findBy({ authorId: id });',
    outcome: { error: 'EntityPropertyNotFoundError' },
  },
  {
    name: 'the ids of a relation are mapped onto that relation',
    code: `return (await ${BUILDER}.loadRelationIdAndMap('post.tags', 'post.tags').getOneOrFail()).tags.length;`,
    outcome: { result: 2 },
  },
  {
    name: 'two branches join under one alias, and the second selects',
    code: `const builder = db.getRepository(Comment).createQueryBuilder('comment');
      if (id > 1) builder.leftJoin('comment.post', 'post');
      if (id === 1) builder.leftJoinAndSelect('comment.post', 'post').leftJoinAndSelect('post.author', 'author');
      return (await builder.getOneOrFail()).post.author.name;`,
    outcome: { result: 'a1' },
  },
  {
    name: 'a function whose result is used changes the options',
    declarations: 'function addAuthor(options: any) { options.relations.author = true; return 1; }',
    code: `const options = { where: { id }, relations: {} };
      const added = addAuthor(options);
      return (await posts.findOneOrFail(options)).author.name + added;`,
    outcome: { result: 'a11' },
  },
  {
    name: 'a function whose result is used only reads the options',
    finding: 'error unloaded-association Post.author',
    declarations: 'function getKey(options: object) { return JSON.stringify(options); }',
    code: `const options = { where: { id } };
      const key = getKey(options);
      return (await posts.findOneOrFail({ ...options })).author.name + key.length;`,
    outcome: { error: 'TypeError' },
  },
  {
    name: 'another method changes the options',
    declarations: `class Finder {
        private options: any = { where: { id: 1 }, relations: {} };
        addAuthor() { this.options.relations.author = true; return this; }
        async find(posts: Repository<Post>) { return (await posts.findOneOrFail(this.options)).author.name; }
      }`,
    code: 'return new Finder().addAuthor().find(posts);',
    outcome: { result: 'a1' },
  },
  {
    name: 'the options are changed before a closure runs',
    code: `const relations: any = {};
      const findAuthor = async () => (await posts.findOneOrFail({ where: { id }, relations })).author.name;
      relations.author = true;
      return findAuthor();`,
    outcome: { result: 'a1' },
  },
  {
    name: 'the options are changed later in a loop',
    code: `const relations: any = {};
      for (const round of [1, 2]) {
        const post = await posts.findOneOrFail({ where: { id }, relations });
        if (round === 2) return post.author.name;
        relations.author = true;
      }`,
    outcome: { result: 'a1' },
  },
];

const FILTERED_COLLECTIONS: CodeVerdict[] = [
  ...Object.entries({
    'the condition of a join': `${BUILDER}.leftJoinAndSelect('post.tags', 'tag', "tag.name = 't1'").getOneOrFail()`,
    'the where of a find': "posts.findOneOrFail({ where: { id, tags: { name: 't1' } }, relations: { tags: true } })",
  }).map(([name, query]) => ({
    name: `a many-to-many that is cut short by ${name} is saved`,
    finding: 'warning overwritten-collection Post.tags',
    code: `const post = await ${query}; post.name = 'new'; await posts.save(post);`,
    outcome: { links: 5 },
  })),
  {
    name: 'a one-to-many that is cut short by the where of a builder is saved',
    finding: 'warning overwritten-collection Post.comments',
    code: `const post = await ${BUILDER}.leftJoinAndSelect('post.comments', 'c').andWhere('c.id = 1').getOneOrFail();
      await posts.save(post);`,
    outcome: { linkedComments: 5 },
  },
  {
    name: 'the condition is on a second join, or the collection is deleted before the save',
    code: `const whole = await ${BUILDER}.leftJoinAndSelect('post.tags', 'tag')
        .innerJoin('post.tags', 'wanted', "wanted.name = 't1'").getOneOrFail();
      await posts.save(whole);
      const cut = await posts.findOneOrFail({ where: { id, tags: { name: 't1' } }, relations: { tags: true } });
      delete (cut as Partial<Post>).tags;
      await posts.save(cut);`,
    outcome: { links: 6 },
  },
];

const EDITED_TARGETS: CodeVerdict[] = [
  {
    name: 'the target of a to-one is edited, and only its holder is saved',
    finding: 'warning unsaved-child Post.author',
    options: { author: "cascade: ['insert']" },
    code: `${WITH_AUTHOR} post.author.name = 'new'; await posts.save(post); ${COUNT_EDITED}`,
    outcome: { result: 0 },
  },
  {
    name: 'children are edited, and only their parent is saved',
    finding: 'warning unsaved-child Post.comments',
    code: `${EDIT_COMMENTS} await posts.save(post); ${COUNT_EDITED}`,
    outcome: { result: 0 },
    fixed: { result: 2 },
  },
  {
    name: 'edited children are saved as well as their parent',
    code: `${EDIT_COMMENTS} await db.manager.save(post.comments); await posts.save(post); ${COUNT_EDITED}`,
    outcome: { result: 2 },
  },
  {
    name: 'an edit repeats what another function stores',
    declarations: `async function rename(db: DataSource, id: number) { await db.manager.update(Author, id, { name: 'new' }); }`,
    code: `${WITH_AUTHOR} await rename(db, post.author.id); post.author.name = 'new'; await posts.save(post); ${COUNT_EDITED}`,
    outcome: { result: 1 },
  },
];

const COPIES: CodeVerdict[] = [
  ...['{ ...post, isCopy: true }', 'Object.assign({}, post)'].map((copy) => ({
    name: `a relation is read in the copy ${copy}`,
    finding: 'error unloaded-association Post.tags',
    code: `const post = await posts.findOneByOrFail({ id }); const copy = ${copy}; return copy.tags.length;`,
    outcome: { error: 'TypeError' },
    fixed: { result: 2 },
  })),
  {
    name: 'a relation is read in the result of preload',
    finding: 'error unloaded-association Post.tags',
    code: "const post = await posts.preload({ id, name: 'new' }); return post!.tags.length;",
    outcome: { error: 'TypeError' },
  },
  {
    name: 'preload is given one element of a many-to-many',
    finding: 'warning overwritten-collection Post.tags',
    code: 'const post = await posts.preload({ id, tags: [{ id: 3 }] }); await posts.save(post!);',
    outcome: { links: 5 },
  },
  {
    name: 'a DTO with a key column is copied onto an entity whose relation is loaded',
    finding: 'warning overridden-key-column Post.author',
    options: { key: 'yes' },
    declarations: `class MovePost { authorId = 2; }
      async function update(posts: Repository<Post>, id: number, dto: MovePost) {
        ${WITH_AUTHOR} await posts.save(Object.assign(post, dto));
      }`,
    code: 'await update(posts, id, new MovePost()); return (await posts.findOneByOrFail({ id })).authorId;',
    outcome: { result: 1 },
  },
];

export const LOADING_VERDICTS = [...COPIES, ...SHAPED_QUERIES, ...FILTERED_COLLECTIONS, ...EDITED_TARGETS];
