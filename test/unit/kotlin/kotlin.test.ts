// That the tables and statements are Hibernate's is shown in test/oracle/hibernate/kotlin.
import { describe, expect, test } from 'vitest';
import { listAvailableActions } from '../../../server/src/features/actions/code-actions';
import { completeAt } from '../../../server/src/features/navigation/completion';
import { findDefinition } from '../../../server/src/features/navigation/definition';
import { findRenameSubject } from '../../../server/src/features/navigation/rename';
import { planRename } from '../../../server/src/features/navigation/rename-plan';
import { listQueries } from '../../../server/src/features/queries/query-subject';
import { summarizeQuery } from '../../../server/src/features/queries/query-summary';
import { kotlin } from '../../../server/src/languages/kotlin/language';
import { EVERY_RULE, openFiles } from '../../support/fixture';
import type { Fixture } from '../../support/fixture';

const JPA = 'package blog\n\nimport jakarta.persistence.*\n\n';
const POST = `${JPA}@Entity
@Table(name = "posts")
class Post(@Id var id: Long = 0, var title: String = "a \${1 + 2} b") {
    @OneToMany(mappedBy = "post")
    val comments: MutableList<Comment> = mutableListOf()

    fun count(): Int {
        return 1
    }
}
`;
const COMMENT = `${JPA}@Entity class Comment(@Id var id: Long = 0, @ManyToOne(fetch = FetchType.LAZY) var post: Post? = null)\n`;
const BLOG = { 'Articles.kt': POST, 'Remarks.kt': COMMENT };

function cursorIn(fixture: Fixture, name: string, marked: string) {
  return {
    file: fixture.path(name),
    offset: fixture.files[name].indexOf(marked.replace('|', '')) + marked.indexOf('|'),
  };
}

const titlesAt = (fixture: Fixture, location) =>
  listAvailableActions(fixture.workspace, location).flatMap(({ kind, fix }) =>
    kind === 'suppression' ? [] : fix.title,
  );

describe('reading', () => {
  test('a Java entity finds a Kotlin enum, although no Kotlin file has a mapping', async () => {
    const fixture = await openFiles({
      'Kinds.kt': 'package blog\nenum class State { DRAFT, LIVE }',
      'Post.java':
        'package blog; import jakarta.persistence.*; @Entity class Post { @Id Long id; @Enumerated(EnumType.STRING) State state; }',
    });
    expect(fixture.schema()).toContain("'DRAFT'");
  });

  test('no parser is loaded for Kotlin that has nothing to do with the entities', async () => {
    const { workspace } = await openFiles({
      'Main.kt': 'class Main { fun start() { packages.add(Camera()); window.setTitle(name) } }',
      'Post.java': 'import jakarta.persistence.*; @Entity class Post { @Id Long id; }',
    });
    expect((workspace.sources as any).hasParser(kotlin)).toBe(false);
  });

  test('a class that moves to another file is still found', async () => {
    const fixture = await openFiles(BLOG);
    fixture.workspace.setBuffer(fixture.path('Articles.kt'), '');
    fixture.workspace.setBuffer(fixture.path('Remarks.kt'), COMMENT + POST.slice(JPA.length));
    await fixture.checked();
    expect(fixture.end('Comment.post').end.target).toMatchObject({
      kind: 'class',
      id: `${fixture.path('Remarks.kt')}#Post`,
    });
  });

  test.each([
    'val final: Int = 0\n  var external = false',
    'val all: List<String>\n    field = mutableListOf<String>()',
    'context(log: Log)\n  fun print() { log.info("}") }',
    'fun <T> pick(pair: Pair<\n T,\n T,\n >) = pair.first',
    'fun `a "b" {`() = this@Post',
    "fun kind(x: Any) = when (x) { is String if x.isEmpty() -> '\"' else -> '}' }",
    'init { check(id >= 0) }',
  ])('valid code that the grammar alone would refuse is read: %s', async (member) => {
    const fixture = await openFiles({ ...BLOG, 'Articles.kt': POST.replace('    @OneToMany', `  ${member}\n$&`) });
    expect(fixture.end('Post.comments').entity.isUncertain).toBe(false);
  });

  test('a type that only a call shows is named as unknown', async () => {
    const fixture = await openFiles({
      'Tag.kt': `${JPA}@Entity class Tag(@Id var id: Long) { var code = createCode() }`,
    });
    expect(fixture.schema()).toMatch(/-- .*\bcode\b/);
  });

  test('settings in Kotlin code count', async () => {
    const configuration = `fun settings() = mapOf(
      "hibernate.physical_naming_strategy" to CamelCaseToUnderscoresNamingStrategy::class.java.name,
    )
    fun more(properties: MutableMap<String, Any>) { properties["hibernate.default_schema"] = "press" }`;
    const fixture = await openFiles({
      'pom.xml': '<project/>',
      'src/main/kotlin/Configuration.kt': configuration,
      'Post.kt': `${JPA}@Entity class BlogPost(@Id var id: Long)`,
    });
    expect(fixture.schema()).toContain('press.blog_post');
  });
});

describe('half-typed code', () => {
  test('costs only its own file, wherever it is cut or has a gap', async () => {
    const fixture = await openFiles(BLOG);
    const afterName = POST.indexOf('class Post') + 'class Post'.length;
    for (let offset = afterName; offset < POST.length; offset++) {
      for (const text of [POST.slice(0, offset), POST.slice(0, offset) + POST.slice(POST.indexOf('\n', offset))]) {
        fixture.workspace.setBuffer(fixture.path('Articles.kt'), text);
        await fixture.checked();
        expect(fixture.end('Comment.post').end.target.kind, text).toBe('class');
      }
    }
  });

  test('is named, and gives no other finding', async () => {
    const fixture = await openFiles({
      ...BLOG,
      'Articles.kt': POST.replace('return 1\n    }', '').replace('val comments:', 'val comments: ('),
    });
    expect(fixture.findings().map(({ message }) => message)).toEqual([
      expect.stringMatching(/^Post has a syntax error/),
    ]);
  });

  test.for([
    ['a brace too many', 'return 1\n    }', '$&}'],
    ['a brace too few', 'return 1\n    }', 'return 1'],
    ['an open parameter list', 'b") {', 'b" {'],
    ['half a property', 'val comments:', 'val (\nval comments:'],
  ])('costs its own class only: %s', async ([, part, replacement]) => {
    const others = `${COMMENT.replace(JPA, '')}\nconst val LAST = "last"\n@Entity\n@Table(name = LAST)\nclass Last(@Id var id: Long = 0)`;
    const text = POST.replace(JPA, `${JPA}@Entity class First(@Id var id: Long = 0)\n`).replace(part, replacement);
    const fixture = await openFiles({ 'Model.kt': text + others });
    expect(fixture.findings().map(({ message }) => message)).toEqual([
      expect.stringMatching(/^Post has a syntax error/),
    ]);
    expect(fixture.end('Comment.post').end.target.kind).toBe('class');
    expect(fixture.schema()).toMatch(/create table last /i);
  });

  test.for([
    ['a comment', '@Entity', '/* /* */ @Entity', 1],
    ['an annotation', '"post")', '', 1],
    ['nothing', /$/, '/* /* */ */', 0],
  ])('is noticed where %s is left open', async ([, part, replacement, count]) => {
    const { workspace } = await openFiles({ ...BLOG, 'Articles.kt': POST.replace(part, replacement) });
    expect(workspace.filesWithSyntaxErrors()).toHaveLength(count);
  });

  test('in a function body hides nothing', async () => {
    const fixture = await openFiles({ ...BLOG, 'Articles.kt': POST.replace('return 1', 'return comments.filter(') });
    expect(fixture.entity('Post').entity.isUncertain).toBe(false);
  });
});

describe('the build decides whether a lazy target is final', () => {
  const gradle = (version: string, rest: string) => ({
    'build.gradle.kts': `plugins {\n kotlin("jvm") version "${version}"\n ${rest}`,
  });
  const maven = (version: string, configuration: string) => ({
    'pom.xml': `<project><properties><kotlin.version>${version}</kotlin.version></properties><build><plugins><plugin>
      <groupId>org.jetbrains.kotlin</groupId><artifactId>kotlin-maven-plugin</artifactId>
      <configuration><compilerPlugins><plugin>jpa</plugin></compilerPlugins>${configuration}</configuration>
    </plugin></plugins></build></project>`,
  });
  const OPTION = '<pluginOptions><option>all-open:annotation=jakarta.persistence.Entity</option></pluginOptions>';

  test.each([
    [true, gradle('2.3.10', 'kotlin("plugin.jpa")\n kotlin("plugin.spring") }')],
    [false, gradle('2.3.20', 'kotlin("plugin.jpa") }')],
    [false, gradle('1.9.25', '}\nallOpen {\n annotation("jakarta.persistence.Entity")\n}')],
    [true, gradle('1.9.25', '}\nallOpen { annotation("javax.persistence.Entity") }')],
    [true, gradle('1.9.25', '}\n// allOpen { annotation("jakarta.persistence.Entity") }')],
    [false, gradle('1.9.25', '}\nallOpen { annotations(jpaAnnotations) }')],
    [true, maven('2.1.0', '')],
    [false, maven('2.1.0', OPTION)],
    [false, maven('2.4.0', '')],
    [false, {}],
  ])('%s for %j', async (isFinal, build) => {
    expect((await openFiles({ ...BLOG, ...build })).problems()).toEqual(
      isFinal ? ['warning ineffective-lazy Comment.post'] : [],
    );
  });
});

describe('findings and fixes', () => {
  test('usual Kotlin gives no finding that is meant for Java', async () => {
    const model = `${JPA}@Embeddable data class LineKey(val postId: Long = 0, val number: Int = 0) : java.io.Serializable
      @Entity class Line(@EmbeddedId val key: LineKey, @MapsId("postId") @ManyToOne(fetch = FetchType.LAZY) val post: Post) {
        @ManyToMany val quoted: Set<Comment> = emptySet()
      }`;
    const fixture = await openFiles({ ...BLOG, 'Line.kt': model }, { ...EVERY_RULE, versions: { hibernate: '6.6' } });
    expect(fixture.findings().filter(({ entity }) => entity === 'Line')).toEqual([]);
  });

  test('an annotation on the getter, while the id is on the field, is sent to the field', async () => {
    const fixture = await openFiles({ ...BLOG, 'Remarks.kt': COMMENT.replace('@ManyToOne', '@get:ManyToOne') });
    const [fix] = fixture
      .findings()
      .find(({ rule }) => rule === 'ignored-annotation')
      .fixes();
    expect(fixture.filesAfter(fix)['Remarks.kt']).toBe(COMMENT.replace('@ManyToOne', '@field:ManyToOne'));
  });

  test('a missing annotation is added', async () => {
    const fixture = await openFiles({ ...BLOG, 'Articles.kt': POST.replace(/ *@OneToMany.*\n/, '') });
    const [fix] = fixture
      .findings()
      .find(({ rule }) => rule === 'missing-association')
      .fixes();
    expect(fixture.filesAfter(fix)['Articles.kt']).toBe(POST);
  });

  test('new code is indented like the class, not like its companion', async () => {
    const post = `${JPA}@Entity\nclass Post(\n  @Id var id: Long = 0,\n) {\n  companion object {\n    fun create() = Post()\n  }\n}\n`;
    const fixture = await openFiles({ ...BLOG, 'Articles.kt': post });
    const { end, context } = fixture.end('Comment.post');
    const fix = context.orm.createFix({ kind: 'create-other-side', end, property: 'comments' }, context);
    expect(fixture.filesAfter(fix)['Articles.kt']).toContain(
      ') {\n  @OneToMany(mappedBy = "post")\n  var comments: MutableList<Comment> = mutableListOf()\n\n  companion',
    );
  });

  test('helpers for a backing property leave out its underscore', async () => {
    const fixture = await openFiles({ ...BLOG, 'Articles.kt': POST.replace('val comments', 'private val _comments') });
    expect(titlesAt(fixture, fixture.end('Post._comments').end.location)).toContain(
      'Generate addComment and removeComment',
    );
  });

  test('a comment silences a finding', async () => {
    const post = POST.replace('(mappedBy = "post")', '');
    const silenced = post.replace('    @OneToMany', '    // relation-lens-disable-next-line missing-mapped-by\n$&');
    expect((await openFiles({ ...BLOG, 'Articles.kt': post })).problems()).toHaveLength(1);
    expect((await openFiles({ ...BLOG, 'Articles.kt': silenced })).problems()).toEqual([]);
  });

  test('fixes that only Java has are not offered, nor helpers for a read-only collection', async () => {
    const model = `${JPA}@Entity class Tag(@Id var id: Long = 0)\n@Entity class Note(@Id var id: Long = 0, @ManyToMany val tags: List<Tag> = listOf())`;
    const fixture = await openFiles({ 'Model.kt': model }, EVERY_RULE);
    expect(titlesAt(fixture, fixture.end('Note.tags').end.location).join()).not.toMatch(/Generate|Set|link entity/i);
    expect(titlesAt(fixture, fixture.end('Note.tags').end.location)).toContainEqual(
      expect.stringMatching(/^Make it two-way/),
    );
  });
});

describe('a repository', () => {
  const JAVA = `package blog; import java.util.*; import org.springframework.data.jpa.repository.*; import org.springframework.data.domain.*;
    interface Comments extends JpaRepository<Comment, Long> {
      List<Comment> findByPostTitleAndIdIn(String title, Collection<Long> ids);
      @Query("select c from Comment c join fetch c.post where c.id = :id") Comment load(long id);
      @EntityGraph(attributePaths = {"post"}) Page<Comment> findByIdGreaterThan(long id, Pageable page);
      boolean existsByPostId(long id);
    }`;
  const KOTLIN = `package blog
    import org.springframework.data.jpa.repository.*
    import org.springframework.data.domain.*
    private const val FROM = "from Comment c"
    interface Comments : JpaRepository<Comment, Long> {
      fun findByPostTitleAndIdIn(title: String, ids: Collection<Long>): List<Comment>
      @Query("""select c $FROM
        join fetch c.post where c.id = :id""") fun load(@Param("id") id: Long): Comment?
      @EntityGraph(attributePaths = ["post"]) fun findByIdGreaterThan(id: Long, page: Pageable): Page<Comment>
      fun existsByPostId(id: Long): Boolean
      fun findByWhim() = load(1)
    }`;

  test('runs the statements of its twin in Java', async () => {
    const statementsOf = async (files) =>
      listQueries((await openFiles({ ...BLOG, ...files })).workspace).map((query) => summarizeQuery(query).statements);
    const inJava = await statementsOf({ 'Comments.java': JAVA });
    expect(inJava).toHaveLength(4);
    expect(await statementsOf({ 'Repositories.kt': KOTLIN })).toEqual(inJava);
  });

  test('has a misspelt path reported in a raw string', async () => {
    const fixture = await openFiles({ ...BLOG, 'Repositories.kt': KOTLIN.replace('c.post', 'c.pots') });
    expect(fixture.findings().map(({ rule, text }) => [rule, text])).toEqual([['unknown-query-path', 'pots']]);
  });
});

describe('a query in a function', () => {
  const inKotlin = (body: string) => ({
    'Store.kt': `${JPA}private const val FROM = "from Comment c"\nclass Store(private val em: EntityManager) {\n  fun load(id: Long, flag: Boolean)${body}\n}`,
  });
  const inJava = (body: string) => ({
    'Store.java': `package blog; import jakarta.persistence.*; class Store { EntityManager em; void load(long id, boolean flag) { ${body}; } }`,
  });
  const statementsOf = async (files) =>
    listQueries((await openFiles({ ...BLOG, ...files })).workspace).map((query) => summarizeQuery(query).statements);
  const BY_ID = 'em.createQuery("from Comment c where c.id = :id")';

  test.for([
    [
      ' = em.createQuery("$FROM where c.id = :id", Comment::class.java).setParameter("id", id).resultList',
      `${BY_ID}.getResultList()`,
    ],
    [
      ' = em.createQuery("""\n${FROM}\n where c.id = :id\n""".trimIndent())?.singleResult!! as Comment',
      `${BY_ID}.getSingleResult()`,
    ],
    [
      ` {\n val query = ${BY_ID}\n query.maxResults = 5\n query.resultList.forEach { println(it) } }`,
      `${BY_ID}.setMaxResults(5).getResultList()`,
    ],
    [
      ` = ${BY_ID}.apply { firstResult = 2; setMaxResults(5) }.resultList`,
      `${BY_ID}.setFirstResult(2).setMaxResults(5).getResultList()`,
    ],
    [
      ' {\n var hql = FROM\n hql += " where c.id = :id"\n if (flag) hql += " and 1 = 0"\n for (x in 1..2) { em.createQuery(hql).resultList } }',
      `${BY_ID}.getResultList()`,
    ],
    [' = em.find(Post::class.java, id) ?: throw Exception()', 'em.find(Post.class, id)'],
  ])('runs the statements of its twin in Java: %s', async ([body, twin]) => {
    const expected = await statementsOf(inJava(twin));
    expect(expected).toMatchObject([[{ sql: expect.stringMatching(/^select/) }]]);
    expect(await statementsOf(inKotlin(body))).toEqual(expected);
  });

  test.for([
    ' = em.createQuery("$FROM join fetch c.pots").resultList',
    ': Specification<Comment> = Specification { root, _, cb -> cb.isNull(root.get<Post>("pots")) }',
    ' {\n val root = em.criteriaBuilder.createQuery(Comment::class.java).from(Comment::class.java)\n root.get<Post>("pots") }',
  ])('has a misspelt path reported: %s', async (body) => {
    const fixture = await openFiles({ ...BLOG, ...inKotlin(body) });
    expect(fixture.findings().map(({ rule, text }) => [rule, text])).toEqual([['unknown-query-path', 'pots']]);
  });
});

describe('navigation', () => {
  test('mappedBy leads to its property, and is completed', async () => {
    const fixture = await openFiles(BLOG);
    const cursor = cursorIn(fixture, 'Articles.kt', '"po|st")');
    expect(JSON.stringify(findDefinition(fixture.workspace, cursor))).toContain('Remarks.kt');
    const typing = await openFiles({ ...BLOG, 'Articles.kt': POST.replace('"post")', '"') });
    expect(completeAt(typing.workspace, cursorIn(typing, 'Articles.kt', 'mappedBy = "|'))?.choices).toMatchObject([
      { name: 'post' },
    ]);
  });

  test('a rename follows mappedBy, and stops at code that may use the property', async () => {
    const rename = (fixture: Fixture) =>
      planRename(
        fixture.workspace,
        findRenameSubject(fixture.workspace, cursorIn(fixture, 'Remarks.kt', 'var p|ost')),
        'article',
      );
    const fixture = await openFiles(BLOG);
    expect(fixture.filesAfter(rename(fixture) as any)['Articles.kt']).toContain('mappedBy = "article"');
    expect(rename(await openFiles({ ...BLOG, 'Use.kt': 'fun Comment.text() = "$post"' }))).toHaveProperty('refusal');
  });
});

test('adding mappedBy names a function that it cannot keep writing', async () => {
  const fixture = await openFiles({
    'Course.kt': `import jakarta.persistence.*
@Entity class Course(@Id var id: Long? = null) {
    @OneToMany val lessons = mutableSetOf<Lesson>()
    fun enroll(lesson: Lesson) = lessons.add(lesson)
}
@Entity class Lesson(@Id var id: Long? = null, @ManyToOne var course: Course? = null)`,
  });
  const finding = fixture.findings().find(({ rule }) => rule === 'missing-mapped-by')!;
  expect(finding.fixes!()[0]!.title).toBe('Add mappedBy = "course", after which enroll will write nothing');
});
