import { describe, expect, test } from 'vitest';
import { CLASSES, HBM, JAVA, ORM, RESOURCES, hbm, openShop, orm } from './xml-projects';

const namesOf = (project) =>
  project.workspace
    .entities()
    .map(({ entity }) => entity.name)
    .sort();
const messagesOf = (project) => project.findings().map(({ message }) => message);

describe('which mapping files count', () => {
  const OTHER = `${RESOURCES}/shop/Other.hbm.xml`;
  const other = '<hibernate-mapping><class entity-name="Other"><id name="id" type="long"/></class></hibernate-mapping>';
  const bean = (property, value) =>
    `<beans><bean class="LocalSessionFactoryBean"><property name="${property}"><value>${value}</value></property></bean></beans>`;
  const cfg = (inside) =>
    `<hibernate-configuration><session-factory>${inside}</session-factory></hibernate-configuration>`;

  test.each([
    [
      'hibernate.cfg.xml',
      cfg('<mapping resource="shop/Shop.hbm.xml"/><!-- <mapping resource="shop/Other.hbm.xml"/> -->'),
    ],
    ['context.xml', bean('mappingResources', 'shop/Shop.hbm.xml')],
    ['application.properties', 'spring.jpa.mapping-resources=shop/Shop.hbm.xml'],
  ])('%s leaves out one that it does not list, and that is reported', async (name, text) => {
    const project = await openShop({ [HBM]: hbm(), [OTHER]: other, [`${RESOURCES}/${name}`]: text });
    expect(namesOf(project)).toEqual(['Cart', 'Item']);
    expect(messagesOf(project)).toEqual([
      expect.stringContaining('Other.hbm.xml is not read, because the project lists'),
    ]);
  });

  test.each([
    ['context.xml', bean('mappingLocations', 'classpath*:shop/**/*.hbm.xml')],
    ['context.xml', bean('mappingDirectoryLocations', 'classpath:shop')],
    [
      'META-INF/persistence.xml',
      '<persistence><persistence-unit><mapping-file>shop/Shop.hbm.xml</mapping-file></persistence-unit></persistence>',
    ],
    ['unrelated.xml', '<data/>'],
  ])('all count beside %s: %s', async (name, text) => {
    const project = await openShop({ [HBM]: hbm(), [OTHER]: other, [`${RESOURCES}/${name}`]: text });
    expect(namesOf(project)).toEqual(['Cart', 'Item', 'Other']);
  });

  test('an hbm.xml wins over annotations only when it is listed', async () => {
    const annotated =
      'package shop; import jakarta.persistence.*; @Entity @Table(name = "annotated") class Item { @Id Long id; @ManyToOne Cart cart; }';
    const files = { [HBM]: hbm(), [`${JAVA}/Item.java`]: annotated };
    expect((await openShop(files)).schema()).toContain('create table annotated');
    const listed = await openShop({
      ...files,
      [`${RESOURCES}/hibernate.cfg.xml`]: cfg('<mapping resource="shop/Shop.hbm.xml"/>'),
    });
    expect(listed.schema()).toContain('create table items');
    expect(namesOf(listed)).toEqual(['Cart', 'Item']);
  });

  test('a mapping among the tests leaves the classes of the application alone', async () => {
    expect(namesOf(await openShop({ 'src/test/resources/orm.xml': orm() }))).toEqual([]);
  });

  test("Spring's XML gives the settings of the factory", async () => {
    const context = `<beans><bean class="LocalSessionFactoryBean"><property name="hibernateProperties"><props>
      <prop key="hibernate.dialect">org.hibernate.dialect.MySQLDialect</prop></props></property></bean></beans>`;
    const { entity } = (await openShop({ [HBM]: hbm(), [`${RESOURCES}/context.xml`]: context })).entity('Cart');
    expect(entity.project.dialect).toMatchObject({ value: 'mysql', source: 'context.xml' });
  });
});

describe('what cannot be read', () => {
  const SALE = {
    [`${JAVA}/Sale.java`]:
      'package shop; import jakarta.persistence.*; @Entity class Sale { @Id Long id; @ManyToOne Item item; }',
  };

  test.each([
    ['</set>', '', 'an end tag is missing for the <set> on line 6', '<set name="items"'],
    ['table="carts"', 'table="carts', 'on line 4', 'table="carts>'],
    ['table="carts"', 'table="carts" table="c"', 'the attribute table is repeated on line 4', 'table="c">'],
  ])('malformed XML costs its own file only: %s', async (written, broken, cause, place) => {
    const project = await openShop({ ...SALE, [HBM]: hbm().replace(written, broken) });
    expect(messagesOf(project)).toEqual([
      expect.stringMatching(`skipped Shop.hbm.xml because it is not well-formed XML: .*${cause}`),
    ]);
    expect(project.findings()[0].text.slice(0, place.length)).toBe(place);
    expect(namesOf(project)).toContain('Sale');
  });

  test('no prefix of a mapping makes a reader or a rule fail, or gives an error', async () => {
    const project = await openShop({ ...SALE, [HBM]: hbm() });
    for (let end = hbm().indexOf('package='); end < hbm().length; end += 11) {
      project.workspace.setBuffer(project.path(HBM), hbm().slice(0, end));
      expect((await project.checked()).problems()).toEqual(['warning unreadable-file ']);
    }
  });

  test('an entity of the DTD is never expanded', async () => {
    const text = hbm()
      .replace('.dtd">', '.dtd" [ <!ENTITY common SYSTEM "common.xml"> <!ENTITY name "expanded"> ]>')
      .replace('<many-to-one', '&common;<many-to-one')
      .replace('table="carts"', 'table="&name;"');
    const project = await openShop({ [HBM]: text, [`${RESOURCES}/shop/common.xml`]: '<property name="included"/>' });
    expect(project.schema()).not.toMatch(/expanded|included/);
    expect(project.schema()).toContain("The table's name cannot be read");
    expect(messagesOf(project)).toEqual([expect.stringContaining('&common; is not read')]);
  });

  test('a user type has a column of unknown type', async () => {
    const text = hbm().replace(
      '<many-to-one',
      '<property name="price" access="noop" type="lib.MoneyType"/><many-to-one',
    );
    const { entity, context } = (await openShop({ [HBM]: text })).entity('Item');
    expect(context.orm.deriveTables(entity, context)[0].columns).toContainEqual(
      expect.objectContaining({ name: 'price', type: undefined }),
    );
  });

  test('hbm.xml needs no classes, as where they are generated', async () => {
    const project = await openShop({
      [HBM]: hbm()
        .replace('package="shop"', 'package="generated"')
        .replace('name="cart"', 'name="cart" class="Cart"')
        .replaceAll('<id name="id"', '$& type="long"'),
    });
    expect(project.schema()).toMatch(/cart_id bigint[^]*references carts/);
    expect(project.findings()).toEqual([]);
  });

  test('orm.xml says when its class is not found', async () => {
    const project = await openShop({ [ORM]: orm().replace('</entity-mappings>', '<entity class="Lost"/>$&') });
    expect(messagesOf(project)).toEqual([expect.stringContaining('The mapping of shop.Lost is not read')]);
  });

  test('a cycle of subclasses ends', async () => {
    const text =
      '<hibernate-mapping><subclass name="A" extends="B"/><subclass name="B" extends="A"/></hibernate-mapping>';
    expect((await openShop({ [HBM]: text })).problems()).toEqual([]);
  });
});

test('an edit of the XML or of a class gives what a fresh start gives', async () => {
  const project = await openShop({ [HBM]: hbm() });
  const files = { [HBM]: hbm() };
  const cart = `${JAVA}/Cart.java`;
  for (const [name, text] of [
    [HBM, hbm('')],
    [HBM, hbm().replace('name="cart" column="cart_id"', 'name="cart" column="other"')],
    [cart, CLASSES[cart].replace('Long id', 'String id').replace('items', 'lines')],
    [HBM, '<data/>'],
    [ORM, orm('')],
    [HBM, hbm()],
  ]) {
    files[name] = text;
    project.workspace.setBuffer(project.path(name), text);
    const [edited, fresh] = [await project.checked(), await openShop(files)];
    expect([edited.schema(), messagesOf(edited)]).toEqual([fresh.schema(), messagesOf(fresh)]);
  }
});
