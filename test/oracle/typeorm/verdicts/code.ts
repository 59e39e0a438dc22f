// Code on the model of code-rules.test.ts: three posts, six comments and six links to tags.
import type { CodeVerdict } from '../../support/code-verdicts';

const POST = 'const post = await posts.findOneByOrFail({ id });';
const TAG = 'const tag = await db.getRepository(Tag).findOneByOrFail({ id: 3 });';
const LOADED = 'const post = await posts.findOneOrFail({ where: { id }, relations: { comments: true } });';
const SOFT = { soft: 'yes', comments: "cascade: ['soft-remove']" };
const KEY_VIOLATION = { error: 'FOREIGN KEY constraint failed' };

const ALL = 'const all = await posts.find();';
const NAMES = ['a1', 'a2', 'a3'];

const READS: CodeVerdict[] = [
  ...Object.entries({
    'Object.groupBy': 'const rows = Object.groupBy(all, () => "open").open!;',
    'Map.groupBy': 'const rows = [...Map.groupBy(all, (post) => post.name).values()].flat();',
    'Object.fromEntries': `const byId = Object.fromEntries(all.map((post) => [post.id, post]));
      const rows = [1, 2, 3].map((key) => byId[key]);`,
    'an object with computed keys': `const groups: Record<string, Post[]> = {};
      for (const post of all) (groups[post.name] ??= []).push(post);
      const rows = Object.entries(groups).flatMap(([, group]) => group);`,
  }).map(([name, code]) => ({
    name: `rows pass through ${name}`,
    finding: 'error unloaded-association Post.author',
    code: `${ALL} ${code} return rows.map((post) => post.author.name);`,
    outcome: { error: 'TypeError' },
    fixed: { result: NAMES },
  })),
  {
    name: 'the rows of a second query are attached by key',
    code: `${ALL}
      const byId = Object.fromEntries((await db.manager.find(Author)).map((author) => [author.id, author]));
      for (const post of all) post.author = byId[post.id];
      return all.map((post) => post.author.name);`,
    outcome: { result: NAMES },
  },
  ...Object.entries({
    author: "return (await posts.save({ name: 'p' })).author.name;",
    tags: "const post = await posts.save(posts.create({ name: 'p' })); return post.tags.length;",
    comments: 'const post = new Post(); post.comments.push(new Comment()); await posts.save(post);',
  }).map(([property, code]) => ({
    name: `a new entity was not given its ${property}`,
    finding: `error unloaded-association Post.${property}`,
    options: { author: 'eager: true', comments: 'cascade: true' },
    code,
    outcome: { error: 'TypeError' },
  })),
  {
    name: 'the result of save has what it was given, and the rest is tested first',
    code: `const post = await posts.save({ name: 'p', author: await db.manager.findOneByOrFail(Author, { id }) });
      return [post.author.name, post.tags ? post.tags.length : 0];`,
    outcome: { result: ['a1', 0] },
  },
  {
    name: 'the relation builder loads a collection for each row',
    finding: 'info n-plus-one Post.tags',
    code: `${ALL}
      for (const post of all) post.tags = await db.createQueryBuilder().relation(Post, 'tags').of(post).loadMany();
      return all.map((post) => post.tags.length);`,
    outcome: { result: [2, 2, 2], selects: 4 },
    fixed: { result: [2, 2, 2], selects: 1 },
  },
  {
    name: 'the relation builder loads a to-one for each id',
    finding: 'info n-plus-one Post.author',
    code: `${ALL} const names = [];
      for (const post of all) names.push((await posts.createQueryBuilder().relation('author').of(post.id).loadOne()).name);
      return names;`,
    outcome: { result: NAMES, selects: 4 },
    fixed: { result: NAMES, selects: 1 },
  },
  {
    name: 'the relation builder loads the collection of one row',
    code: `${POST} post.tags = await db.createQueryBuilder().relation(Post, 'tags').of(post).loadMany();
      return post.tags.length;`,
    outcome: { result: 2 },
  },
  ...[
    'const dto = { authorId: 2 };\n  post.authorId = dto.authorId;\n  await posts.save(post);',
    'post.authorId = null!;\n  await posts.save(post);',
  ].map((change, position) => ({
    name: `a key column is ${['edited', 'cleared'][position]} beside its loaded relation`,
    finding: 'warning overridden-key-column Post.author',
    options: { key: 'yes', author: 'eager: true' },
    code: `${POST}\n  ${change} return (await posts.findOneByOrFail({ id })).authorId;`,
    outcome: { result: 1 },
    fixed: { result: [2, null][position] },
  })),
  {
    name: 'a key column is set while its relation is not loaded',
    options: { key: 'yes' },
    code: `${POST} post.authorId = 2; await posts.save(post); return (await posts.findOneByOrFail({ id })).authorId;`,
    outcome: { result: 2 },
  },
  {
    name: 'a key column is set while its loaded relation is null',
    options: { key: 'yes', author: 'eager: true' },
    code: `await db.query('update post set "authorId" = null'); ${POST}
      if (!post.author) post.authorId = 2;
      await posts.save(post); return (await posts.findOneByOrFail({ id })).authorId;`,
    outcome: { result: 2 },
  },
  {
    name: 'a helper builds the relations through a second variable',
    declarations: `function toTree(path: string) {
      const tree: any = {};
      let node = tree;
      for (const step of path.split('.')) node = node[step] = {};
      return tree;
    }`,
    code: `return (await posts.findOneOrFail({ where: { id }, relations: toTree('author') })).author.name;`,
    outcome: { result: 'a1' },
  },
  ...Object.entries({
    'Reflect.set': "const options = { where: { id }, relations: {} }; Reflect.set(options.relations, 'author', true);",
    'a setter': `const options: any = { where: { id } };
      const setRelations = (given: any) => { given.relations = { author: true }; };
      setRelations(options);`,
    'a part of them': `const options = { where: { id }, relations: {} as any };
      const { relations } = options; relations.author = true;`,
    'a variable that they hold': `const relations: any = {}; const options = { where: { id }, relations };
      relations.author = true;`,
  }).map(([name, code]) => ({
    name: `options are changed through ${name}`,
    code: `${code} return (await posts.findOneOrFail(options)).author.name;`,
    outcome: { result: 'a1' },
  })),
  ...['const same = builder; same.leftJoinAndSelect', "builder[id ? 'leftJoinAndSelect' : 'innerJoinAndSelect']"].map(
    (join) => ({
      name: `a builder is joined by ${join}`,
      code: `const builder = posts.createQueryBuilder('post'); ${join}('post.author', 'author');
      return (await builder.getOneOrFail()).author.name;`,
      outcome: { result: 'a1' },
    }),
  ),
  ...[
    'if (post.tags) post.tags = post.tags.filter(({ name }) => name);',
    'post.tags = post.tags?.filter(({ name }) => name);',
    'const dto: any = {}; if (post.tags) dto.tags = post.tags.map(({ name }) => name);',
  ].map((code, position) => ({
    name: `a helper leaves a missing collection missing, form ${position + 1}`,
    declarations: `function tidy(post: Post) { ${code} }`,
    code: `${POST} tidy(post); await posts.save(post);`,
    outcome: { links: 6 },
  })),
  {
    name: 'each row is found again with a relation',
    finding: 'info n-plus-one Post.author',
    code: `${ALL} const names = [];
      for (const post of all) names.push((await posts.find({ where: { id: post.id }, relations: { author: true } }))[0].author.name);
      return names;`,
    outcome: { result: NAMES, selects: 4 },
  },
  {
    name: 'a to-one that was not loaded is read through',
    finding: 'error unloaded-association Post.author',
    code: `${POST} return post.author.name;`,
    outcome: { error: 'TypeError' },
    fixed: { result: 'a1' },
  },
  {
    name: 'a nested relation is read in a mapper',
    finding: 'error unloaded-association Post.tags',
    code: `const count = (post: Post) => post.tags.length;
      const comments = await db.manager.find(Comment, { relations: { post: true } });
      return comments.map(({ post }) => count(post));`,
    outcome: { error: 'TypeError' },
    fixed: { result: [2, 2, 2, 2, 2, 2] },
  },
  {
    name: 'optional chaining hides it',
    finding: 'warning unloaded-association Post.author',
    code: `${POST} return post.author?.name ?? 'nobody';`,
    outcome: { result: 'nobody' },
    fixed: { result: 'a1' },
  },
  {
    name: 'a query builder leaves out an eager relation',
    finding: 'error unloaded-association Post.author',
    options: { author: 'eager: true' },
    code: `const [all] = await posts.createQueryBuilder('post').getManyAndCount(); return all[0].author.name;`,
    outcome: { error: 'TypeError' },
    fixed: { result: 'a1' },
  },
  {
    name: 'a join is mapped to the relation',
    code: `const post = await posts.createQueryBuilder('post').leftJoinAndMapOne('post.author', Author, 'a', 'a.id = post.authorId').getOneOrFail();
      return post.author.name;`,
    outcome: { result: 'a1' },
  },
  {
    name: 'relations is an array',
    versions: ['1.1.4'],
    finding: 'error failing-query Post',
    code: `const [post] = await posts.find({ relations: ['author', 'comments', 'comments.post'] });
      return [post.author.name, post.comments[0].post.name];`,
    outcome: { error: 'TypeORMError' },
    fixed: { result: ['a1', 'p1'] },
  },
  {
    name: 'select is an array',
    versions: ['1.1.4'],
    finding: 'error failing-query Post',
    code: `return (await posts.find({ select: ['name'] })).map(({ name }) => name);`,
    outcome: { error: 'TypeORMError' },
    fixed: { result: ['p1', 'p2', 'p3'] },
  },
  {
    name: 'relations is an array before version 1',
    versions: ['0.3.31'],
    code: `return (await posts.find({ relations: ['author'] }))[0].author.name;`,
    outcome: { result: 'a1' },
  },
  {
    name: 'the options have a join',
    versions: ['1.1.4'],
    finding: 'error failing-query Post',
    code: `return posts.find({ join: { alias: 'post', leftJoinAndSelect: { author: 'post.author' } } });`,
    outcome: { error: 'TypeORMError' },
  },
  {
    name: 'findOne has no where',
    finding: 'error failing-query Post',
    code: `return posts.findOne({ order: { id: 'DESC' } });`,
    outcome: { error: 'You must provide selection conditions' },
  },
  {
    name: 'find loads an eager relation',
    options: { author: 'eager: true' },
    code: `${POST} return post.author.name;`,
    outcome: { result: 'a1' },
  },
  {
    name: 'a lazy collection is awaited for each row',
    finding: 'info n-plus-one Post.comments',
    options: { comments: 'lazy: true' },
    code: 'let total = 0; for (const post of await posts.find()) total += (await post.comments).length; return total;',
    outcome: { result: 6, selects: 4 },
    fixed: { result: 6, selects: 1 },
  },
  {
    name: 'a query runs for each row',
    finding: 'info n-plus-one Post.comments',
    code: `let total = 0;
      for (const post of await posts.find()) {
        const comments = await db.getRepository(Comment).find({ where: { post: { id: post.id } } });
        total += comments.length;
      }
      return total;`,
    outcome: { result: 6, selects: 4 },
    fixed: { result: 6, selects: 1 },
  },
  {
    name: 'limit pages a joined collection',
    finding: 'warning paged-collection-join Post.comments',
    code: `const page = await posts.createQueryBuilder('post').leftJoinAndSelect('post.comments', 'comment').orderBy('post.id').limit(3).getMany();
      return page.map((post) => post.comments.length);`,
    outcome: { result: [2, 1] },
    fixed: { result: [2, 2, 2] },
  },
  {
    name: 'both sides are set and serialised',
    finding: 'error serialization-cycle Post.comments',
    options: { comments: "cascade: ['insert']" },
    code: `const post = posts.create({ name: 'new' });
      const comment = new Comment();
      comment.name = 'new';
      comment.post = post;
      post.comments = [comment];
      return JSON.stringify(await posts.save(post));`,
    outcome: { error: 'Converting circular structure' },
    fixed: { linkedComments: 7 },
  },
  {
    name: 'a child that names its parent is saved, pushed and serialised',
    finding: 'error serialization-cycle Post.comments',
    code: `${LOADED}
      const comment = new Comment();
      comment.name = 'new';
      comment.post = post;
      await db.manager.save(comment);
      post.comments.push(comment);
      return JSON.parse(JSON.stringify(post)).comments.length;`,
    outcome: { error: 'Converting circular structure' },
    fixed: { result: 3, linkedComments: 7 },
  },
  {
    name: 'the result of a query for each row is assigned to the relation',
    finding: 'info n-plus-one Post.comments',
    code: `const all = await posts.find();
      for (const post of all) {
        post.comments = await db.getRepository(Comment).find({ where: { post: { id: post.id } } });
      }
      return all.map((post) => post.comments.length);`,
    outcome: { result: [2, 2, 2], selects: 4 },
    fixed: { result: [2, 2, 2], selects: 1 },
  },
  {
    name: 'a query for each row has a relation of its own',
    finding: 'info n-plus-one Post.comments',
    code: `const all = await posts.find();
      const lists = await Promise.all(all.map((post) => db.manager.find(Comment, { where: { post: { id: post.id } }, relations: { post: true } })));
      return lists.map(([first]) => first.post.name);`,
    outcome: { result: ['p1', 'p2', 'p3'], selects: 4 },
    fixed: { result: ['p1', 'p2', 'p3'], selects: 1 },
  },
  {
    name: 'a builder runs for each row',
    finding: 'info n-plus-one Post.comments',
    code: `for (const post of await posts.find())
      await db.getRepository(Comment).createQueryBuilder('c').where('c.post.id = :id', { id: post.id }).getMany();`,
    outcome: { selects: 4 },
  },
  ...['find({ take: 1 })', 'findBy({ id })', "createQueryBuilder('p').where('p.id = :id', { id }).getMany()"].map(
    (find) => ({
      name: `a loop has one row: ${find}`,
      options: { comments: 'lazy: true' },
      code: `for (const post of await posts.${find}) await post.comments;`,
      outcome: { selects: 2 },
    }),
  ),
  {
    name: 'a join is not selected',
    finding: 'error unloaded-association Post.author',
    code: `const post = await posts.createQueryBuilder('post').leftJoin('post.author', 'a').where("a.name = 'a2'").getOneOrFail();
      return post.author.name;`,
    outcome: { error: 'TypeError' },
    fixed: { result: 'a2' },
  },
  {
    name: 'a condition narrows the join of a collection',
    finding: 'error unloaded-association Post.tags',
    code: `const post = await posts.createQueryBuilder('post').leftJoin('post.tags', 't').where('t.id = 1').getOneOrFail();
      return post.tags.length;`,
    outcome: { error: 'TypeError' },
    fixed: { result: 2 },
  },
];

const DTOS = `class CommentDto { name!: string; }
class PostDto { name!: string; comments!: CommentDto[]; }
const store = (posts: Repository<Post>, dto: PostDto) => posts.save(posts.create(dto));`;

const SAVES: CodeVerdict[] = [
  {
    name: 'a DTO with new children is saved without a cascade',
    finding: 'warning unsaved-child Post.comments',
    declarations: DTOS,
    code: `await store(posts, JSON.parse('{ "name": "new", "comments": [{ "name": "new" }] }'));`,
    outcome: { comments: 6 },
    fixed: { comments: 7, linkedComments: 7 },
  },
  {
    name: 'new children are made from an array of unknown type',
    finding: 'warning unsaved-child Post.comments',
    code: `const post = posts.create({ name: 'new' });
      post.comments = JSON.parse('["new"]').map((name) => db.manager.create(Comment, { name }));
      await posts.save(post);`,
    outcome: { comments: 6 },
    fixed: { comments: 7, linkedComments: 7 },
  },
  {
    name: 'one link is saved beside a spread of the entity',
    finding: 'warning overwritten-collection Post.tags',
    code: `${POST} ${TAG} await posts.save({ ...post, tags: [tag] });`,
    outcome: { links: 5 },
  },
  {
    name: 'new children are saved without a cascade',
    finding: 'warning unsaved-child Post.comments',
    code: `await posts.save(posts.create({ name: 'new', comments: [{ name: 'new' }] }));`,
    outcome: { comments: 6 },
    fixed: { comments: 7, linkedComments: 7 },
  },
  {
    name: 'a new child is pushed to a loaded collection',
    finding: 'warning unsaved-child Post.comments',
    code: `const post = await posts.findOneOrFail({ where: { id }, relations: { comments: true } });
      post.comments.push(db.manager.create(Comment, { name: 'new' }));
      await db.manager.save(post);`,
    outcome: { comments: 6 },
    fixed: { comments: 7, linkedComments: 7 },
  },
  {
    name: 'a new element of a many-to-many is not saved',
    finding: 'warning unsaved-child Post.tags',
    code: `await posts.save({ name: 'new', tags: [{ name: 'new' }] });`,
    outcome: { links: 6 },
    fixed: { links: 7 },
  },
  {
    name: 'a new target of a to-one is not saved',
    finding: 'warning unsaved-child Post.author',
    code: `await posts.save({ name: 'new', author: { name: 'new' } });`,
    outcome: { error: 'UpdateValuesMissingError' },
    fixed: { unsigned: 0 },
  },
  {
    name: 'a child names its parent, and only that is saved',
    finding: 'warning unsaved-child Post.comments',
    options: { comments: "cascade: ['insert']" },
    code: `${POST} const comment = new Comment(); comment.name = 'new'; comment.post = post; await posts.save(post);`,
    outcome: { comments: 6 },
  },
  {
    name: 'a child is saved first, and only the inverse side is set',
    code: `const comment = await db.manager.save(Comment, { name: 'new' }); await posts.save({ name: 'new', comments: [comment] });`,
    outcome: { linkedComments: 7 },
  },
  {
    name: 'one link is assigned to a collection that was not loaded',
    finding: 'warning overwritten-collection Post.tags',
    code: `${POST} ${TAG} post.tags = [tag]; await posts.save(post);`,
    outcome: { links: 5 },
    fixed: { links: 7 },
  },
  ...[
    'post.tags = [...(post.tags ?? []), tag];',
    'post.tags ??= []; post.tags.push(tag);',
    'if (!post.tags) post.tags = []; post.tags.push(tag);',
  ].map((change) => ({
    name: `a missing collection is taken for empty: ${change}`,
    finding: 'warning overwritten-collection Post.tags',
    code: `${POST} ${TAG} ${change} await posts.save(post);`,
    outcome: { links: 5 },
    fixed: { links: 7 },
  })),
  {
    name: 'one link is saved with an id alone',
    finding: 'warning overwritten-collection Post.tags',
    code: `${TAG} await posts.save({ id, tags: [tag] });`,
    outcome: { links: 5 },
  },
  {
    name: 'one link is saved with a new object that has an id',
    finding: 'warning overwritten-collection Post.tags',
    code: `${TAG} const post = new Post(); post.id = id; post.tags = [tag]; await posts.save(post);`,
    outcome: { links: 5 },
  },
  {
    name: 'required children give way to an empty array',
    finding: 'error required-child-without-orphan-removal Post.comments',
    versions: ['0.3.31'],
    options: { post: 'nullable: false' },
    code: `${LOADED} post.comments = []; await posts.save(post);`,
    outcome: { error: 'NOT NULL constraint failed' },
    fixed: { linkedComments: 4 },
  },
  {
    name: 'all links are set from a list',
    code: `${POST} post.tags = await db.getRepository(Tag).find(); await posts.save(post);`,
    outcome: { links: 7 },
  },
  {
    name: 'update is given a many-to-many',
    finding: 'error collection-in-update Post.tags',
    code: `await posts.update(id, { name: 'new', tags: [1, 2, 3].map((each) => ({ id: each })) });`,
    outcome: { error: 'tags' },
    fixed: { links: 7 },
  },
  {
    name: 'update is given an entity with a loaded one-to-many',
    finding: 'warning collection-in-update Post.comments',
    code: `const post = await posts.findOneOrFail({ where: { id }, relations: { comments: true } }); await posts.update(post.id, post);`,
    outcome: { error: 'comments' },
    fixed: { linkedComments: 6 },
  },
  {
    name: 'insert is given a many-to-many',
    finding: 'warning collection-in-update Post.tags',
    code: `${TAG} await posts.insert({ name: 'new', tags: [tag] });`,
    outcome: { links: 6 },
    fixed: { links: 7 },
  },
  {
    name: 'a required child is filtered out',
    finding: 'error required-child-without-orphan-removal Post.comments',
    versions: ['0.3.31'],
    options: { post: 'nullable: false' },
    code: `const post = await posts.findOneOrFail({ where: { id }, relations: { comments: true } });
      post.comments = post.comments.filter((comment) => comment.id !== 1);
      await posts.save(post);`,
    outcome: { error: 'NOT NULL constraint failed' },
    fixed: { linkedComments: 5 },
  },
];

const DELETES: CodeVerdict[] = [
  ...['remove(comment)', 'delete(comment.id)'].map((deletion) => ({
    name: `the parent is saved after ${deletion}`,
    finding: 'warning deleted-child-still-held Post.comments',
    options: { comments: "cascade: ['insert']" },
    code: `${LOADED}
      const [comment] = post.comments;
      await db.getRepository(Comment).${deletion};
      await posts.save(post);`,
    outcome: { comments: 6 },
    fixed: { comments: 5 },
  })),
  {
    name: 'a post is removed with its shared author loaded',
    finding: 'warning cascade-remove-to-shared Post.author',
    versions: ['1.1.4'],
    options: { author: 'cascade: true', post: "onDelete: 'CASCADE'" },
    code: `const post = await posts.findOneOrFail({ where: { id }, relations: { author: true } });
      if (post.author) await posts.remove(post);
      return db.manager.count(Author);`,
    outcome: { result: 2 },
    fixed: { result: 3 },
  },
  {
    name: 'a child is filtered out under orphanedRowAction on the wrong side',
    finding: 'warning ignored-option Post.comments',
    options: { comments: "orphanedRowAction: 'delete'" },
    code: `const post = await posts.findOneOrFail({ where: { id }, relations: { comments: true } });
      post.comments = post.comments.filter((comment) => comment.id !== 1);
      await posts.save(post);`,
    outcome: { comments: 6, linkedComments: 5 },
    fixed: { linkedComments: 5 },
  },
  ...[
    'await posts.delete(id);',
    'await db.createQueryBuilder().delete().from(Post).where({ id }).execute();',
    `${POST} await posts.remove(post);`,
  ].map((code) => ({
    name: `the cascade is skipped: ${code}`,
    finding: 'warning skipped-cascade Post.comments',
    options: { comments: 'cascade: true' },
    code,
    outcome: KEY_VIOLATION,
    fixed: { comments: 4 },
  })),
  {
    name: 'the children are deleted first',
    options: { comments: 'cascade: true' },
    code: 'await db.manager.delete(Comment, { post: { id } }); await posts.delete(id);',
    outcome: { comments: 4 },
  },
  ...['await posts.softDelete(id);', `${POST} await posts.softRemove(post);`].flatMap((code) =>
    [SOFT, { soft: 'yes', post: "onDelete: 'CASCADE'" }].map((options) => ({
      name: `children stay visible under ${Object.values(options)[1]}: ${code}`,
      finding: 'warning skipped-cascade Post.comments',
      options,
      code,
      outcome: { comments: 6 },
      fixed: { comments: 4 },
    })),
  ),
  {
    name: 'the fix for softDelete removes nothing when the id is missing',
    finding: 'warning skipped-cascade Post.comments',
    options: SOFT,
    code: 'const postId = JSON.parse("{}").id; await posts.softDelete(postId);',
    outcome: { error: 'Empty criteria' },
    fixed: { comments: 6 },
  },
];

export const CODE_VERDICTS = [...READS, ...SAVES, ...DELETES];
