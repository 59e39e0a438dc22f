// Code on the model of code-rules.test.ts: three posts with an author each, and six comments.
import type { CodeVerdict } from '../../support/code-verdicts';

const POST = 'const post = await em.findOneOrFail(Post, id);';
const LOADS_TOGETHER = `const posts = await em.findAll(Post);
  return Promise.all(posts.map(async (post) => (await post.author!.loadOrFail()).name));`;
const LOADS_IN_TURN = `let total = 0;
  for (const post of await em.findAll(Post)) total += (await post.comments.loadItems()).length;
  return total;`;
const ADDS_TO_MANAGED = `${POST} post.comments.add(new Comment()); await em.flush();`;
const REMOVE_ONLY = { comments: 'cascade: [Cascade.REMOVE]' };
const DATALOADER = { options: { config: 'dataloader: true' } };
const NAMES = ['a1', 'a2', 'a3'];
const NOT_INITIALIZED = { error: 'not initialized' };

const READS: CodeVerdict[] = [
  {
    name: 'a collection is read in a copy of its entity',
    finding: 'error unloaded-association Post.comments',
    code: `${POST} const copy = { ...post }; return copy.comments.getItems().length;`,
    outcome: NOT_INITIALIZED,
    fixed: { result: 2 },
  },
  ...['post.comments.init()', "em.populate(post, ['comments'])"].map((load) => ({
    name: `nothing waits for ${load}`,
    finding: 'error unloaded-association Post.comments',
    // The last query lets the load end before the database is closed.
    code: `${POST} try { ${load}; return post.comments.getItems().length; } finally { await em.findAll(Comment); }`,
    outcome: NOT_INITIALIZED,
    fixed: { result: 2 },
  })),
  ...['em.refresh(comment.post)', "em.populate(comment.post, ['readers'])"].map((load) => ({
    name: `a reference is loaded in place by ${load}`,
    code: `const comment = await em.findOneOrFail(Comment, id); await ${load}; return comment.post.name;`,
    outcome: { result: 'p1' },
  })),
  {
    name: 'a populated target is found again by its id for each row',
    code: `const names = [];
      for (const post of await em.findAll(Post, { populate: ['author'] }))
        names.push((await em.findOneOrFail(Author, post.author!.id)).name);
      return names;`,
    outcome: { result: NAMES, isFew: true },
  },
  ...['toArray', 'toJSON'].map((method) => ({
    name: `${method} is called on a collection that was not populated`,
    finding: 'warning unloaded-association Post.comments',
    code: `${POST} return post.comments.${method}().length;`,
    outcome: { result: 0 },
    fixed: { result: 2 },
  })),
  ...[
    "await Promise.all(posts.map((post) => em.populate([post], ['author'])));",
    'for (const post of posts) await wrap(post.author!).init();',
  ].map((loop) => ({
    name: `a loop does nothing but load: ${loop}`,
    finding: 'info n-plus-one Post.author',
    code: `const posts = await em.findAll(Post); ${loop} return posts.map((post) => post.author!.getEntity().name);`,
    outcome: { result: NAMES, selects: 4 },
    fixed: { result: NAMES, isFew: true },
  })),
  ...[
    'post.comments.getItems().length',
    'post.comments.count()',
    'post.comments.$.length',
    '[...post.comments].length',
  ].map((read) => ({
    name: `a collection that was not populated is read: ${read}`,
    finding: 'error unloaded-association Post.comments',
    code: `${POST} return ${read};`,
    outcome: NOT_INITIALIZED,
    fixed: { result: 2 },
  })),
  {
    name: 'getEntity is called on a reference',
    finding: 'warning unloaded-association Post.author',
    code: `${POST} return post.author!.getEntity().name;`,
    outcome: NOT_INITIALIZED,
    fixed: { result: 'a1' },
  },
  ...['unwrap()', '$'].map((step) => ({
    name: `a property of a reference is read through ${step}`,
    finding: 'warning unloaded-association Post.author',
    code: `${POST} return post.author!.${step}.name ?? 'nobody';`,
    outcome: { result: 'nobody' },
    fixed: { result: 'a1' },
  })),
  {
    name: 'a property of a plain to-one is read',
    finding: 'warning unloaded-association Comment.post',
    code: `const comment = await em.findOneOrFail(Comment, id); return [comment.post.id, comment.post.name ?? 'none'];`,
    outcome: { result: [1, 'none'] },
    fixed: { result: [1, 'p1'] },
  },
  {
    name: 'a Ref without ref is loaded',
    finding: 'warning reference-wrapper-mismatch Post.author',
    options: { author: 'index: true' },
    code: `${POST} return (await post.author!.loadOrFail()).name;`,
    outcome: { error: 'TypeError' },
    fixed: { result: 'a1' },
  },
  {
    name: 'only the id of a Ref without ref is read',
    options: { author: 'index: true' },
    code: `${POST} return post.author!.id;`,
    outcome: { result: 1 },
  },
  {
    name: 'a join is not selected',
    finding: 'warning unloaded-association Comment.post',
    code: `const comment = await em.createQueryBuilder(Comment, 'c').join('c.post', 'p').where({ 'p.name': 'p2' }).getSingleResult();
      return comment!.post.name ?? 'none';`,
    outcome: { result: 'none' },
    fixed: { result: 'p2' },
  },
  {
    name: 'a new entity is read back',
    code: `const created = em.create(Post, {}); await em.flush();
      return (await em.findOneOrFail(Post, created.id)).comments.count();`,
    outcome: { result: 0 },
  },
  {
    name: 'the identity map has the target',
    code: `${POST} const comment = await em.findOneOrFail(Comment, id); return comment.post.name;`,
    outcome: { result: 'p1' },
  },
  {
    name: 'the collection is loaded on the way',
    code: `${POST} await em.populate(post, ['comments']); return post.comments.map((comment) => comment.post.name);`,
    outcome: { result: ['p1', 'p1'] },
  },
  {
    name: 'populate adds the eager relations that a query builder left out',
    options: { comments: 'eager: true' },
    code: `const posts = await em.createQueryBuilder(Post, 'p').getResultList();
      await em.populate(posts, ['author']);
      return posts.map((post) => post.comments.count());`,
    outcome: { result: [2, 2, 2] },
  },
  {
    name: 'a reference is loaded for each row',
    finding: 'info n-plus-one Post.author',
    code: LOADS_TOGETHER,
    outcome: { result: NAMES, selects: 4 },
    fixed: { result: NAMES, selects: 1 },
  },
  {
    name: 'all rows have the same target',
    code: 'for (const comment of await em.find(Comment, { post: id })) if (!wrap(comment.post).isInitialized()) await wrap(comment.post).init();',
    outcome: { selects: 2 },
  },
  {
    name: 'a dataloader gathers loads that start together',
    ...DATALOADER,
    code: LOADS_TOGETHER,
    outcome: { result: NAMES, selects: 2 },
  },
  ...[{}, DATALOADER].map((setup) => ({
    name: `a collection is loaded for one row after the other${setup === DATALOADER ? ', with a dataloader' : ''}`,
    finding: 'info n-plus-one Post.comments',
    ...setup,
    code: LOADS_IN_TURN,
    outcome: { result: 6, selects: 4 },
    fixed: { result: 6, isFew: true },
  })),
  ...[
    'await post.comments.init(); total += post.comments.length;',
    "await em.populate(post, ['comments']); total += post.comments.length;",
    'total += await post.comments.loadCount();',
    'const comments = await em.find(Comment, { post }); total += comments.length;',
  ].map((round) => ({
    name: `each row costs a query: ${round}`,
    finding: 'info n-plus-one Post.comments',
    code: `let total = 0; for (const post of await em.findAll(Post)) { ${round} } return total;`,
    outcome: { result: 6, selects: 4 },
    fixed: { result: 6, isFew: true },
  })),
  {
    name: 'a wrapped entity is initialised for each row',
    finding: 'info n-plus-one Comment.post',
    code: 'for (const comment of await em.findAll(Comment)) if (!wrap(comment.post).isInitialized()) await wrap(comment.post).init();',
    outcome: { selects: 4 },
    fixed: { selects: 1 },
  },
];

const AUTHORS = 'const authors = await em.find(Author, [2, 3]);';

const WRITES: CodeVerdict[] = [
  {
    name: 'Cascade.ALL reaches a populated many-to-many',
    finding: 'warning cascade-remove-to-shared Post.readers',
    options: { readersCascade: 'cascade: [Cascade.ALL]', post: "deleteRule: 'cascade'" },
    code: `await em.remove(await em.findOneOrFail(Post, id, { populate: ['readers'] })).flush(); return em.count(Author);`,
    outcome: { result: 2 },
    fixed: { result: 3 },
  },
  {
    name: 'Cascade.ALL leaves a many-to-many that is not populated',
    options: { readersCascade: 'cascade: [Cascade.ALL]', post: "deleteRule: 'cascade'" },
    code: `${POST} await em.remove(post).flush(); return em.count(Author);`,
    outcome: { result: 3 },
  },
  {
    name: 'a new child only names a loaded parent',
    finding: 'warning unsaved-child Comment.post',
    code: `${POST} const comment = new Comment(); comment.post = post; await em.flush(); return comment;`,
    outcome: { comments: 6 },
    fixed: { comments: 7 },
  },
  {
    name: 'a new child names a parent whose collection is populated',
    code: `const post = await em.findOneOrFail(Post, id, { populate: ['comments'] });
      const comment = new Comment(); comment.post = post; await em.flush();`,
    outcome: { comments: 7 },
  },
  ...['nativeUpdate(Post, id, { comments: [3] })', "insert(Post, { name: 'p', comments: [{ name: 'c' }] })"].map(
    (call) => ({
      name: `a one-to-many is given to ${call}`,
      finding: 'error collection-in-update Post.comments',
      code: `await em.${call};`,
      outcome: { error: 'comments_id' },
    }),
  ),
  {
    name: 'a many-to-many is given to nativeUpdate',
    code: `await em.nativeUpdate(Post, id, { name: 'p', readers: [2, 3] });`,
    outcome: { readers: 2 },
  },
  ...[
    { assigned: 'new Collection<Author>(post, authors)', readers: 1 },
    { assigned: 'authors as any', readers: 3 },
  ].map(({ assigned, readers }) => ({
    name: `a collection is replaced with ${assigned}`,
    finding: 'warning overwritten-collection Post.readers',
    code: `${POST} ${AUTHORS} post.readers = ${assigned}; await em.flush();`,
    outcome: { readers },
    fixed: { readers: 2 },
  })),
  {
    name: 'a new entity gets a Collection with items',
    finding: 'warning overwritten-collection Post.readers',
    code: `${AUTHORS} const post = new Post(); post.readers = new Collection<Author>(post, authors); await em.persist(post).flush();`,
    outcome: { readers: 1 },
    fixed: { readers: 3 },
  },
  {
    name: 'a collection that removes orphans is replaced with an empty one',
    finding: 'warning overwritten-collection Post.comments',
    options: { comments: 'orphanRemoval: true' },
    code: `${POST} post.comments = new Collection<Comment>(post); await em.flush();`,
    outcome: { comments: 6 },
    fixed: { comments: 4 },
  },
  {
    name: 'a collection without an initialiser is added to',
    finding: 'error collection-initializer Post.readers',
    options: { readers: '!: Collection<Author>' },
    code: `${AUTHORS} const post = new Post(); post.readers.add(authors); await em.persist(post).flush();`,
    outcome: { error: 'TypeError' },
    fixed: { readers: 3 },
  },
  {
    name: 'required children are filtered out with set',
    finding: 'error required-child-without-orphan-removal Post.comments',
    code: `const post = await em.findOneOrFail(Post, id, { populate: ['comments'] });
      post.comments.set(post.comments.filter((comment) => comment.id !== 1));
      await em.flush();`,
    outcome: { error: 'ValidationError' },
    fixed: { linkedComments: 5 },
  },
  {
    name: 'a cascade without persist leaves a new child out',
    finding: 'warning unsaved-child Post.comments',
    options: REMOVE_ONLY,
    code: 'const post = new Post(); post.comments.add(new Comment()); await em.persist(post).flush();',
    outcome: { comments: 6 },
    fixed: { comments: 7 },
  },
  {
    name: 'create does not persist nested entities',
    finding: 'warning unsaved-child Post.comments',
    options: REMOVE_ONLY,
    code: 'em.create(Post, { comments: [{}] }); await em.flush();',
    outcome: { comments: 6 },
    fixed: { comments: 7 },
  },
  {
    name: 'a child that create made is saved',
    options: REMOVE_ONLY,
    code: 'const post = new Post(); post.comments.add(em.create(Comment, {})); await em.persist(post).flush();',
    outcome: { comments: 7 },
  },
  {
    name: 'a managed parent leaves a new child out',
    finding: 'warning unsaved-child Post.comments',
    versions: [6],
    options: REMOVE_ONLY,
    code: ADDS_TO_MANAGED,
    outcome: { comments: 6 },
    fixed: { comments: 7 },
  },
  {
    name: 'a managed parent saves it',
    versions: [7],
    options: REMOVE_ONLY,
    code: ADDS_TO_MANAGED,
    outcome: { comments: 7 },
  },
  {
    name: 'a required child is taken out',
    finding: 'error required-child-without-orphan-removal Post.comments',
    code: `const post = await em.findOneOrFail(Post, id, { populate: ['comments'] });
      post.comments.remove(post.comments[0]);
      await em.flush();`,
    outcome: { error: 'ValidationError' },
    fixed: { linkedComments: 5 },
  },
  ...[
    'await em.nativeDelete(Post, id);',
    `${POST} await em.remove(post).flush();`,
    'await em.remove(em.getReference(Post, id)).flush();',
  ].flatMap((code) =>
    ['cascade: [Cascade.ALL]', 'orphanRemoval: true'].map((comments) => ({
      name: `${comments} is skipped: ${code}`,
      finding: 'warning skipped-cascade Post.comments',
      options: { comments },
      code,
      outcome: { error: 'FOREIGN KEY constraint failed' },
      fixed: { comments: 4 },
    })),
  ),
  {
    name: 'children with a nullable key stay behind',
    finding: 'warning skipped-cascade Post.comments',
    options: { comments: 'cascade: [Cascade.ALL]', post: 'nullable: true' },
    code: 'await em.nativeDelete(Post, id);',
    outcome: { comments: 6, linkedComments: 4 },
    fixed: { comments: 4 },
  },
];

export const CODE_VERDICTS = [...READS, ...WRITES];
