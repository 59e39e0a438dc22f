import { addCascade } from '../../../../server/src/orms/hibernate/edits/cascades';
import { addJoinColumn } from '../../../../server/src/orms/hibernate/edits/joins';
import { addOnDelete, addOrderColumn, makeLazy } from '../../../../server/src/orms/hibernate/edits/options';
import { change, entities, offeredBy, own } from '../../../support/java';
import type { FixCase } from './proof';

const comments = (annotations: string) => `${annotations} List<Comment> comments = new ArrayList<>();`;
const tags = (annotations: string) => `${annotations} Set<Tag> tags = new HashSet<>();`;
const posts = (annotations: string) => `${annotations} Set<Post> posts = new HashSet<>();`;

const SAVE_COMMENT = `Post post = new Post(); Comment comment = new Comment(); comment.post = post;
  post.comments.add(comment); em.persist(post); em.persist(comment); em.flush();`;
const SAVE_TAG =
  'Post post = new Post(); Tag tag = new Tag(); post.tags.add(tag); em.persist(tag); em.persist(post); em.flush();';
const RELOAD = 'em.clear(); forget.run();';

const linkToOwner = change('make-inverse', 'Post.comments', { owner: 'Comment.post' });

/** Each collection must come back with each of its elements once. */
const TWO_BAGS = {
  files: entities({
    Post: `${comments('@OneToMany(mappedBy = "post")')} ${tags('@ManyToMany')}
      @OneToMany(mappedBy = "post") List<Vote> votes = new ArrayList<>();
      static Post load(EntityManager em) {
        return em.createQuery("from Post p left join fetch p.comments left join fetch p.tags left join fetch p.votes", Post.class).getSingleResult();
      }`,
    Comment: '@ManyToOne(fetch = FetchType.LAZY) Post post;',
    Vote: '@ManyToOne(fetch = FetchType.LAZY) Post post;',
    Tag: '',
  }),
  code: `Post post = new Post(); em.persist(post);
    for (int i = 0; i < 2; i++) { Comment comment = new Comment(); comment.post = post; em.persist(comment);
      Vote vote = new Vote(); vote.post = post; em.persist(vote); Tag tag = new Tag(); em.persist(tag); post.tags.add(tag); }
    em.flush(); ${RELOAD} post = Post.load(em); return post.comments.size() + " " + post.tags.size() + " " + post.votes.size();`,
  result: '2 2 2',
  versions: ['6.6', '7.4'],
} satisfies Partial<FixCase>;

export const MAPPING_FIXES: Record<string, FixCase> = {
  'one of two fetched bags is left alone in its query': {
    ...TWO_BAGS,
    fix: offeredBy('multiple-bag-fetch'),
    title: 'Load Post.tags and Post.votes in batches instead, on first use in the session',
  },
  'two fetched bags become sets': {
    ...TWO_BAGS,
    fix: offeredBy('multiple-bag-fetch', 1),
    title: 'Make Post.comments and Post.votes Sets; other classes that need a List must follow',
  },
  'mappedBy is added': {
    files: entities({ Post: comments('@OneToMany'), Comment: '@ManyToOne Post post;' }),
    fix: linkToOwner,
    title: 'Add mappedBy = "post"',
    code: SAVE_COMMENT,
    rows: { comment: [{ post_id: 1 }], post_comment: [] },
    versions: ['5.6', '6.6', '7.4'],
  },
  'a list becomes a set, with its accessors': {
    files: entities({
      Post: `@ManyToMany private List<Tag> tags = new ArrayList<>();
        public Post() {}
        public Post(List<Tag> tags) { this.tags = new ArrayList<>(tags); }
        public List<Tag> getTags() { return Collections.unmodifiableList(tags); }
        public void setTags(List<Tag> tags) { this.tags = tags; }
        public List<Tag> copyTags() { return List.copyOf(tags); }
        public void tag(Tag tag) { if (tags == null) tags = new LinkedList<>(); tags.add(tag); }`,
      Tag: '',
    }),
    fix: offeredBy('bag-with-join-table'),
    title: 'Make Post.tags a Set; other classes that need a List must follow',
    code: `Tag old = new Tag(), added = new Tag(); em.persist(old); em.persist(added);
      Post post = new Post(List.of(old)); em.persist(post); em.flush(); forget.run(); post.tag(added); em.flush();`,
    statements: ['insert'],
  },
  'a list becomes a set of elements that hash their owners': {
    files: entities({
      Post: 'class @lombok.Data\n@ManyToMany List<Tag> tags = new ArrayList<>();',
      Tag: `class @lombok.EqualsAndHashCode\n${posts('@ManyToMany(mappedBy = "tags")')}`,
    }),
    fix: offeredBy('bag-with-join-table'),
    title:
      "Make Post.tags a Set, and exclude tags from Lombok's equals and hashCode; other classes that need a List must follow",
    code: `${SAVE_TAG} ${RELOAD} return em.find(Post.class, post.id).getTags().size();`,
    result: 1,
  },
  'the join column moves with its name': {
    files: entities({
      Post: `private static final String KEY = "article";
        ${comments('@OneToMany @JoinColumn(name = KEY, nullable = false, foreignKey = @ForeignKey(ConstraintMode.NO_CONSTRAINT))')}`,
      Comment: '@ManyToOne Post post;',
    }),
    fix: linkToOwner,
    title: 'Add mappedBy = "post" and move @JoinColumn to Comment.post',
    code: SAVE_COMMENT,
    rows: { comment: [{ article: 1 }] },
  },
  'a join column without a name keeps its default': {
    files: entities({ Post: comments('@OneToMany @JoinColumn'), Comment: '@ManyToOne Post post;' }),
    fix: linkToOwner,
    title: 'Add mappedBy = "post" and move @JoinColumn to Comment.post',
    code: SAVE_COMMENT,
    rows: { comment: [{ comments_id: 1 }] },
  },
  'a read-only child starts to write the key': {
    files: entities({
      Post: comments('@OneToMany @JoinColumn(name = "article")'),
      Comment: '@ManyToOne @JoinColumn(name = "ARTICLE", insertable = false, updatable = false) Post post;',
    }),
    fix: linkToOwner,
    title: 'Add mappedBy = "post" and move @JoinColumn to Comment.post',
    code: SAVE_COMMENT,
    rows: { comment: [{ article: 1 }] },
    keeps: 'comment',
  },
  'mappedBy is corrected': {
    files: entities({ Post: comments('@OneToMany(mappedBy = "post_id")'), Comment: '@ManyToOne Post post;' }),
    fix: change('name-other-side', 'Post.comments', { other: 'Comment.post' }),
    title: 'Change mappedBy to "post"',
    code: SAVE_COMMENT,
    rows: { comment: [{ post_id: 1 }] },
  },
  'a many-to-many keeps its columns when it gets an inverse side': {
    files: entities({ Post: tags('@ManyToMany'), Tag: posts('@ManyToMany') }),
    fix: change('make-inverse', 'Tag.posts', { owner: 'Post.tags' }),
    title: 'Add mappedBy = "tags", so that only Post.tags saves the link',
    code: SAVE_TAG,
    rows: { post_tag: [{ post_id: 1, tags_id: 1 }], tag_post: [] },
    keeps: 'post_tag',
  },
  'a join table moves to the owner': {
    files: entities({
      Post: tags('@ManyToMany'),
      Tag: posts('@ManyToMany @JoinTable(name = "tagging", joinColumns = @JoinColumn(name = "label"))'),
    }),
    fix: change('make-inverse', 'Tag.posts', { owner: 'Post.tags' }),
    title: 'Add mappedBy = "tags" and move @JoinTable to Post.tags, so that only Post.tags saves the link',
    code: `em.persist(new Tag()); ${SAVE_TAG}`,
    rows: { tagging: [{ label: 2, posts_id: 1 }] },
    keeps: 'tagging',
  },
  'one of two inverse sides becomes the owner': {
    files: entities({ Post: tags('@ManyToMany(mappedBy = "posts")'), Tag: posts('@ManyToMany(mappedBy = "tags")') }),
    fix: change('make-owner', 'Post.tags'),
    title: 'Remove mappedBy, so that Post.tags is the owning side',
    code: SAVE_TAG,
    rows: { post_tag: [{ posts_id: 1, tags_id: 1 }] },
  },
  'a misplaced join column moves': {
    files: entities({
      Post: comments('@OneToMany(mappedBy = "post") @JoinColumn(name = "article")'),
      Comment: '@ManyToOne Post post;',
    }),
    fix: change('move-option', 'Post.comments', { option: 'joinColumn', to: 'Comment.post' }),
    title: 'Move @JoinColumn to Comment.post',
    code: SAVE_COMMENT,
    rows: { comment: [{ article: 1 }] },
  },
  'a misplaced join table is removed': {
    files: entities({
      Post: comments('@OneToMany(mappedBy = "post") @JoinTable(name = "x")'),
      Comment: '@ManyToOne Post post;',
    }),
    fix: change('remove-option', 'Post.comments', { option: 'joinTable' }),
    title: 'Remove @JoinTable',
    code: SAVE_COMMENT,
    rows: { comment: [{ post_id: 1 }] },
  },
  'the target becomes an entity': {
    files: {
      ...entities({ Comment: '@ManyToOne Post post;' }),
      'Post.java': 'import jakarta.persistence.*;\n\nclass Post { @Id @GeneratedValue Long id; }\n',
    },
    fix: change('declare-target', 'Comment.post'),
    title: 'Add @Entity to Post',
    code: SAVE_COMMENT.replace('post.comments.add(comment);', ''),
    rows: { comment: [{ post_id: 1 }] },
  },
  'the kind changes': {
    files: entities({
      Post: comments('@OneToMany(mappedBy = "post")'),
      Comment: '@OneToOne(orphanRemoval = true) Post post;',
    }),
    fix: change('change-kind', 'Comment.post', { to: 'many-to-one' }),
    title: 'Change @OneToOne to @ManyToOne',
    code: SAVE_COMMENT,
    rows: { comment: [{ post_id: 1 }] },
  },
  'a many-to-one gets its collection': {
    files: entities({ Post: '', Comment: '@ManyToOne Post post;' }),
    fix: change('create-other-side', 'Comment.post', { property: 'comments' }),
    title: 'Create Post.comments as @OneToMany',
    code: `${SAVE_COMMENT.replace('post.comments', 'post.getComments()')} ${RELOAD} return em.find(Post.class, post.id).getComments().size();`,
    result: 1,
    keeps: 'comment',
  },
  'a one-way collection hands its key to the new side': {
    files: entities({
      Post: comments('@OneToMany @JoinColumn(name = "article")'),
      Comment: 'private Long id; @Id @GeneratedValue Long getId() { return id; } void setId(Long id) { this.id = id; }',
    }),
    fix: change('create-other-side', 'Post.comments', { property: 'post' }),
    title: 'Create Comment.post as @ManyToOne',
    code: SAVE_COMMENT.replace('comment.post = post', 'comment.setPost(post)'),
    rows: { comment: [{ article: 1 }] },
    keeps: 'comment',
    versions: ['6.6', '7.4'],
  },
  'the new side leaves the key to the property that writes it': {
    files: entities({ Post: comments('@OneToMany @JoinColumn(name = "article")'), Comment: 'Long article;' }),
    fix: change('create-other-side', 'Post.comments', { property: 'post' }),
    title: 'Create Comment.post as @ManyToOne',
    code: `Post post = new Post(); em.persist(post); Comment comment = new Comment(); comment.article = post.id;
      em.persist(comment); em.flush(); ${RELOAD} return em.find(Comment.class, comment.id).getPost() != null;`,
    result: true,
  },
  'a new side stays out of the methods of Lombok': {
    files: entities({
      Post: `import lombok.*;\nclass @Data\n${tags('@ManyToMany')}`,
      Tag: 'import lombok.*;\nclass @Data @Builder @NoArgsConstructor @AllArgsConstructor',
    }),
    fix: change('create-other-side', 'Post.tags', { property: 'posts' }),
    title: "Create Tag.posts as @ManyToMany, which also joins Lombok's constructor",
    code: `${SAVE_TAG.replace('new Tag()', 'Tag.builder().build()')} tag.getPosts().add(post); post.hashCode(); return post.toString();`,
    result: 'Post(id=1, tags=[Tag(id=1)])',
    keeps: 'post_tag',
  },
  'a join column replaces the join table': {
    files: entities({ Post: comments('@OneToMany'), Comment: '' }),
    fix: own(addJoinColumn, 'Post.comments'),
    title: 'Add @JoinColumn(name = "Post_id")',
    code: SAVE_COMMENT.replace('comment.post = post;', ''),
    rows: { comment: [{ post_id: 1 }], post_comment: [] },
  },
  'a to-one becomes lazy': {
    files: entities({ Post: comments('@OneToMany(mappedBy = "post")'), Comment: '@ManyToOne Post post;' }),
    fix: own(makeLazy, 'Comment.post'),
    title: 'Add fetch = FetchType.LAZY',
    code: `${SAVE_COMMENT} ${RELOAD} return org.hibernate.Hibernate.isInitialized(em.find(Comment.class, comment.id).post);`,
    result: false,
  },
  'the database deletes the children': {
    files: entities({
      Post: comments('@OneToMany(mappedBy = "post", cascade = CascadeType.ALL)'),
      Comment: '@ManyToOne Post post;',
    }),
    fix: change('set-delete-rule', 'Comment.post', { rule: 'cascade' }),
    title: 'Add @OnDelete(action = CASCADE) to Post.comments',
    code: `${SAVE_COMMENT} em.clear(); em.remove(em.find(Post.class, post.id)); forget.run();`,
    statements: ['delete'],
    rows: { post: [], comment: [] },
    versions: ['5.6', '6.6', '7.4'],
  },
  'the database deletes the children of a one-way collection': {
    files: entities({
      Post: comments('@OneToMany(cascade = CascadeType.ALL) @JoinColumn(name = "post_id")'),
      Comment: '',
    }),
    fix: own(addOnDelete, 'Post.comments'),
    title: 'Add @OnDelete(action = CASCADE) to Post.comments',
    code: `${SAVE_COMMENT.replace('comment.post = post;', '')} em.createQuery("delete from Post").executeUpdate();`,
    rows: { post: [], comment: [] },
    versions: ['6.6', '7.4'],
  },
  'a cascade stops short of shared rows': {
    files: entities({ Post: tags('@ManyToMany(cascade = CascadeType.ALL)'), Tag: '' }),
    fix: change('narrow-cascade', 'Post.tags'),
    title: 'Cascade all but REMOVE',
    code: `${SAVE_TAG.replace('em.persist(tag);', '')} em.remove(post);`,
    rows: { post: [], tag: [{}] },
  },
  "Hibernate's own cascade is narrowed": {
    files: entities({
      Post: `import org.hibernate.annotations.Cascade;\nimport org.hibernate.annotations.CascadeType;
        ${tags('@ManyToMany @Cascade({CascadeType.REMOVE, CascadeType.PERSIST})')}`,
      Tag: '',
    }),
    fix: change('narrow-cascade', 'Post.tags'),
    title: 'Stop cascading REMOVE',
    code: `${SAVE_TAG.replace('em.persist(tag);', '')} em.remove(post);`,
    rows: { post: [], tag: [{}] },
  },
  "Hibernate's own save cascades": {
    files: entities({ Post: tags('@ManyToMany(cascade = CascadeType.MERGE)'), Tag: '' }),
    fix: own((end, mappings) => addCascade(end, 'save-update', mappings), 'Post.tags'),
    title: 'Cascade SAVE_UPDATE along Post.tags',
    code: 'Post post = new Post(); post.tags.add(new Tag()); em.unwrap(org.hibernate.Session.class).save(post);',
    rows: { tag: [{}] },
    versions: ['6.6'],
  },
  'orphans are removed': {
    files: entities({
      Post: comments('@OneToMany(mappedBy = "post", cascade = CascadeType.ALL)'),
      Comment: '@ManyToOne Post post;',
    }),
    fix: change('remove-orphans', 'Post.comments'),
    title: 'Add orphanRemoval = true',
    code: `${SAVE_COMMENT} post.comments.clear();`,
    rows: { comment: [] },
  },
  'a key becomes nullable': {
    files: entities({
      Post: '',
      Comment: '@ManyToOne(optional = false) @JoinColumn(name = "article", nullable = false) Post post;',
    }),
    fix: change('make-nullable', 'Comment.post'),
    title: 'Let Comment.post be null',
    code: 'em.persist(new Comment());',
    rows: { comment: [{}] },
  },
  'a collection is initialised': {
    files: entities({ Post: '@ManyToMany Set<Tag> tags;', Tag: '' }),
    fix: change('correct-initializer', 'Post.tags'),
    title: 'Initialise Post.tags with an empty collection',
    code: SAVE_TAG,
    rows: { post_tag: [{ post_id: 1, tags_id: 1 }] },
  },
  "Lombok's builder keeps the initialiser": {
    files: entities({
      Post: `import lombok.*;\nclass @Builder @NoArgsConstructor @AllArgsConstructor\n${tags('@ManyToMany')}`,
      Tag: '',
    }),
    fix: change('correct-initializer', 'Post.tags'),
    title: 'Add @Builder.Default',
    code: SAVE_TAG.replace('new Post()', 'Post.builder().build()'),
    rows: { post_tag: [{ post_id: 1, tags_id: 1 }] },
  },
  'a collection is declared by its interface': {
    files: entities({
      Post: `@ManyToMany HashSet<Tag> tags = new HashSet<>();
        HashSet<Tag> getTags() { return tags; } void setTags(java.util.HashSet<Tag> tags) { this.tags = tags; }`,
      Tag: '',
    }),
    fix: offeredBy('association-type'),
    title: 'Declare tags as Set',
    code: `${SAVE_TAG} post.setTags(post.getTags());`,
    rows: { post_tag: [{ post_id: 1, tags_id: 1 }] },
  },
  'a bag gets an order': {
    files: entities({ Post: '@ManyToMany List<Tag> tags = new ArrayList<>();', Tag: '' }),
    fix: own(addOrderColumn, 'Post.tags'),
    title: 'Add @OrderColumn',
    code: SAVE_TAG,
    rows: { post_tag: [{ post_id: 1, tags_id: 1, tags_order: 0 }] },
  },
};
