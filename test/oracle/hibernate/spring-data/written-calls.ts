// Queries on Library.java, in the forms that the generated ones leave out.
import type { Call } from './calls';

const NAMES = 'all.stream().map(each -> each.displayName).toList()';

function declare(entity: string, method: string, given = '', paths: string[] = []): Call {
  const name = [...method.matchAll(/(\w+)\(/g)].at(-1)[1];
  return { entity, method, code: `repository.${name}(${given})`, paths };
}

function query(entity: string, hql: string, paths: string[] = []): Call {
  return { entity, code: `em.createQuery("${hql}").getResultList()`, paths };
}

function criteria(steps: string, paths: string[]): Call {
  const start = 'var cb = em.getCriteriaBuilder(); var q = cb.createQuery(Book.class); var root = q.from(Book.class);';
  const body = `${start} ${steps} return em.createQuery(q).getResultList();`;
  return { entity: 'Book', code: `((java.util.function.Supplier<Object>) () -> { ${body} }).get()`, paths };
}

const GRAPH = 'Map.of("jakarta.persistence.fetchgraph", em.getEntityGraph("Book.full"))';

export const WRITTEN_CALLS: Call[] = [
  query('Book', 'from Book'),
  query('Book', 'select b.id from Book b where b.id > -1 and not exists elements(b.labels)'),
  query('Book', 'select x.name from (select b.writer.displayName as name from Book b) x where x.name is not null'),
  query('Book', 'select row_number() over (partition by b.writer.country order by b.id) from Book b'),
  query('Book', 'select b.id from Book b join b.writer w'),
  query('Book', "from Book where writer.displayName like 'v%' order by displayName desc limit 3"),
  query('Book', 'select b.id, w.id from Book b, Writer w where b.writer = w'),
  query('Book', 'select b.id from Book b left join Review r on r.book = b and r.reader.id > 0'),
  query('Book', 'select l from Book b, in(b.labels) l', ['labels']),
  query('Book', 'select b.id from Book b join b.labels l where l.id > 0', ['labels']),
  query('Book', 'select b.writer from Book b', ['writer']),
  query('Book', 'select distinct b.publisher.country from Book b', ['publisher']),
  query('Book', 'select new map(b.id as id, upper(b.writer.displayName) as name) from Book b'),
  query(
    'Book',
    'select b.genre, count(distinct r) from Book b left join b.reviews r group by b.genre having count(r) >= 0',
  ),
  query('Book', 'select b.id from Book b where b.genre = NOVEL or b.genre is null'),
  query('Book', "select case when b.publisher is null then 'none' else b.publisher.address.city end from Book b"),
  query(
    'Book',
    'select b.id from Book b where b.id in (select r.book.id from Review r where r.reader.displayName is not null)',
  ),
  query('Book', 'select b.id from Book b where exists (from Review r where r.displayName = b.writer.displayName)'),
  query('Book', "select k from Book b join b.keywords k where 'a' member of b.keywords"),
  query('Book', 'select b from Book b left join fetch b.keywords'),
  query('Book', 'select b.id from Book b union all select r.id from Review r'),
  query('Book', 'select b, p from Book b join b.publisher p', ['publisher']),
  query('Publisher', 'select p.address from Publisher p order by p.address.city'),
  query('Writer', 'select w.id from Writer w where w.portrait is null'),
  query('Writer', 'select w from Writer w join fetch w.books b join fetch b.reviews', ['books.reviews']),
  query('Book', 'select b from Book b where b.wrter.id = 1'),
  query('Book', 'select b from Book b join fetch b.label'),
  query('Book', 'select b from Book b where b.publisher.address.town = 1'),
  query('Book', 'from Book where titel = 1'),
  query('Book', 'select b from Boook b'),
  {
    entity: 'Book',
    code: 'em.createNamedQuery("Book.findLabelled").setMaxResults(3).getResultList()',
    paths: ['labels'],
  },
  {
    entity: 'Book',
    code: 'em.createNativeQuery("select * from Book", Book.class).getResultList()',
    paths: ['publisher'],
  },
  {
    entity: 'Book',
    code: `em.find(Book.class, first.id, ${GRAPH})`,
    paths: ['labels', 'publisher', 'writer.country'],
    isSingle: true,
  },
  {
    entity: 'Label',
    code: 'em.find(Label.class, first.id, jakarta.persistence.LockModeType.PESSIMISTIC_WRITE)',
    isSingle: true,
  },
  { entity: 'Book', code: 'repository.findAll(Sort.by("writerDisplayName"))', paths: ['publisher'] },
  { entity: 'Book', code: 'repository.findAll(Sort.by("writer.nme"))' },
  { entity: 'Book', code: 'em.getCriteriaBuilder().createQuery().from(Book.class).get("writer").get("nme")' },
  criteria('', ['publisher']),
  criteria('root.fetch("writer"); root.fetch("reviews", jakarta.persistence.criteria.JoinType.LEFT);', ['reviews']),
  criteria('root.join("writer"); q.where(cb.equal(root.get("id"), first.id));', ['writer']),
  declare('Book', 'List<Book> findLabelled();', '', ['labels', 'publisher']),
  declare('Book', '@EntityGraph("Book.full") List<Book> findByIdNotNull();', '', [
    'labels',
    'publisher',
    'writer.country',
  ]),
  declare('Book', '@EntityGraph(attributePaths = "wrter") List<Book> findByIdNotNull();'),
  declare('Book', 'List<Book> findByWrter(Writer writer);', 'null'),
  declare('Book', 'List<Book> findByWriterNme(String name);', 'null'),
  declare('Book', 'List<Book> findByPublisherAddressCityStartingWith(String city);', '"v"', ['publisher']),
  declare('Book', 'List<Book> findByKeywordsIn(Collection<String> keywords);', 'List.of("a")'),
  declare('Book', 'List<Book> findByLabelsIn(Collection<Label> labels);', 'first.labels', ['labels', 'publisher']),
  declare('Book', 'long countDistinctByLabelsDisplayName(String name);', '"a"'),
  declare(
    'Book',
    'record Row(Long id, String displayName) {} List<Row> findByIdBetween(Long low, Long high);',
    '0L, 999999L',
  ),
  declare('Book', 'record Row(Long id) {} <T> List<T> findByIdNotNull(Class<T> type);', 'Repository0.Row.class'),
  declare(
    'Book',
    '@Query("select b from #{#entityName} b where b.displayName like %?1%") List<Book> search(String part);',
    '"v"',
    ['publisher'],
  ),
  declare('Book', '@Query("select b from Book b join b.wrter w") List<Book> search();'),
  declare(
    'Book',
    '@Query("from Book b where b.displayName in ?1") Page<Book> search(List<String> names, Pageable page);',
    `${NAMES}, PageRequest.of(0, 3)`,
    ['publisher'],
  ),
  declare('Book', '@Query("select b.writer from Book b") Page<Writer> search(Pageable page);', 'PageRequest.of(0, 3)'),
  declare(
    'Book',
    '@Query("select b.id, b.writer.displayName from Book b") Page<Object[]> search(Pageable page);',
    'PageRequest.of(0, 3)',
  ),
  declare(
    'Book',
    '@Query("select distinct b.displayName from Book b join b.labels") Page<String> search(Pageable page);',
    'PageRequest.of(0, 3)',
    ['labels'],
  ),
  declare(
    'Book',
    '@Query(value = "select b from Book b join fetch b.writer", countQuery = "select count(b) from Book b") Page<Book> search(Pageable page);',
    'PageRequest.of(0, 3)',
    ['publisher'],
  ),
  declare(
    'Book',
    '@Query(value = "select * from Book", nativeQuery = true) Page<Book> search(Pageable page);',
    'PageRequest.of(0, 3)',
    ['publisher'],
  ),
  declare(
    'Book',
    '@Query("select b from Book b join fetch b.reviews r where r.displayName is not null") List<Book> search(Limit limit);',
    'Limit.of(3)',
    ['reviews', 'publisher'],
  ),
].map((call, index) => ({ ...call, code: call.code.replace('Repository0', `Repository${index}`) }));
