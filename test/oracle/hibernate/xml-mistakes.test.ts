// Each case makes one mistake in a sound mapping. What we say of it must be what Hibernate then does.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { openProject } from './support/comparison';
import type { Version } from './support/live-hibernate';
import { recordedHibernate } from './support/recorded-hibernate';
import { splitClasses } from './support/render-xml';

const JAVA = `import java.util.*;
class Cart { Long id; String name; Set<Item> items = new HashSet<>(); Coupon coupon; }
class Coupon { Long id; Cart cart; String code; Item item; }
class Item { Long id; Cart cart; }
public class Scenario {
  public static Object use(jakarta.persistence.EntityManager manager) {
    manager.persist(new Cart());
    Cart cart = new Cart();
    Item item = new Item();
    Coupon coupon = new Coupon();
    item.cart = coupon.cart = cart;
    cart.items.add(item);
    cart.coupon = coupon;
    coupon.code = "x";
    manager.persist(cart);
    manager.persist(coupon);
    manager.flush();
    manager.clear();
    manager.find(Item.class, item.id);
    manager.clear();
    Cart found = manager.find(Cart.class, cart.id);
    return found.items.size() == 1 && found.coupon != null;
  }
}
`;
const ID = '<id name="id"><generator class="identity"/></id>';
const TO_ONE = '<many-to-one name="cart" column="cart_id"/>';
const SET = /<set (.*)<\/set>/;
const HBM = `<!DOCTYPE hibernate-mapping PUBLIC "-//Hibernate/Hibernate Mapping DTD 3.0//EN" "http://www.hibernate.org/dtd/hibernate-mapping-3.0.dtd">
<hibernate-mapping default-access="field">
  <class name="Cart">${ID}<property name="name"/>
    <one-to-one name="coupon" property-ref="cart"/>
    <set name="items" cascade="all" inverse="true"><key column="cart_id"/><one-to-many class="Item"/></set>
  </class>
  <class name="Coupon">${ID}<property name="code"/><many-to-one name="cart" unique="true"/><many-to-one name="item"/></class>
  <class name="Item">${ID}${TO_ONE}</class>
</hibernate-mapping>`;
const ORM_ID = '<id name="id"><generated-value strategy="IDENTITY"/></id>';
const ORM = `<entity-mappings xmlns="http://xmlns.jcp.org/xml/ns/persistence/orm" version="2.2"><access>FIELD</access>
  <entity class="Cart"><attributes>${ORM_ID}
    <one-to-many name="items" mapped-by="cart"><cascade><cascade-all/></cascade></one-to-many>
    <one-to-one name="coupon" mapped-by="cart"/>
  </attributes></entity>
  <entity class="Coupon"><attributes>${ORM_ID}<many-to-one name="item"/><one-to-one name="cart"/></attributes></entity>
  <entity class="Item"><attributes>${ORM_ID}<many-to-one name="cart" fetch="LAZY"/></attributes></entity>
</entity-mappings>`;

const AS_LIST = ['Set<Item> items = new HashSet', 'List<Item> items = new ArrayList'];
const addToItem = (attributes: string) => [TO_ONE, TO_ONE.replace('/>', ` ${attributes}/>`)];
const takeIdFrom = (property: string) => [
  `"Coupon">${ID}`,
  `"Coupon"><id name="id"><generator class="foreign"><param name="property">${property}</param></generator></id>`,
  '<many-to-one name="cart" unique="true"/>',
  '<one-to-one name="cart" constrained="true"/>',
  ' property-ref="cart"',
  '',
];

/** By rule and title: pairs of a text and what replaces it. With 6.6 in the title, that version runs too. */
const IN_HBM = {
  none: {
    'the sound mapping': [],
    'a set in a Collection': ['Set<Item> items', 'Collection<Item> items'],
    'a foreign generator': takeIdFrom('cart'),
    'lazy="proxy"': addToItem('lazy="proxy"'),
    'cascade="remove"': ['"all"', '"persist, remove"'],
  },
  'missing-primary-key': { 'no id': [`"Item">${ID}`, '"Item">'] },
  'association-type': {
    'a set in a List': AS_LIST,
    'a set in a HashSet': ['Set<Item> items', 'HashSet<Item> items'],
    'a bag in a Set': [SET, '<bag $1</bag>'],
    'a set of one': [
      '<many-to-one name="item"/>',
      '<set name="item"><key column="k"/><one-to-many class="Item"/></set>',
    ],
    'a many-to-one in a Set, 6.6': [SET, '<many-to-one name="items" class="Item"/>'],
    'a many-to-one in a String': ['<property name="code"/>', '<many-to-one name="code" class="Item"/>'],
    'another class, 6.6': ['<many-to-one name="cart" unique', '<many-to-one class="Item" name="cart" unique'],
  },
  'missing-association': {
    'an entity in a property': [TO_ONE, '<property name="cart" column="cart_id"/>'],
    'entities in a property': [SET, '<property name="items"/>'],
  },
  'mismatched-other-side': { 'a property-ref that leads elsewhere': ['property-ref="cart"', 'property-ref="item"'] },
  'derived-id-mismatch': {
    'an id from a misspelt name': takeIdFrom('card'),
    'an id of another type': [...takeIdFrom('cart'), 'class Coupon { Long', 'class Coupon { Integer'],
    'two generated ids': [
      '<many-to-one name="cart" unique="true"/>',
      '<one-to-one name="cart"/>',
      ' property-ref="cart"',
      '',
    ],
  },
  'ineffective-lazy': {
    'a proxy of a final class': [...addToItem('lazy="proxy"'), 'class Cart', 'final class Cart'],
    'a proxy of a class that is not lazy': [...addToItem('lazy="proxy"'), 'name="Cart"', '$& lazy="false"'],
    'a proxy that may be missing': addToItem('lazy="proxy" not-found="ignore"'),
  },
  'unknown-reference': { 'an unknown cascade': ['"all"', '"al"'] },
  'invalid-xml-mapping': {
    'an unknown element, 6.6': ['<key column', '<kee/><key column'],
    'an unknown attribute, 6.6': addToItem('lazzy="false"'),
    'an unknown value, 6.6': addToItem('lazy="flase"'),
    'no key': ['<key column="cart_id"/>', ''],
    'no content': ['<one-to-many class="Item"/>', ''],
    'no index': [SET, '<list $1</list>', ...AS_LIST],
    'two kinds of column': [TO_ONE, TO_ONE.replace('/>', '><column name="cart_id"/></many-to-one>')],
    'a property twice': ['<property name="name"/>', '$&<property name="name" column="other"/>'],
  },
};
const IN_ORM = {
  none: { 'the sound mapping': [] },
  'unknown-reference': {
    'a name that the class lacks, 6.6': ['<many-to-one name="item"/>', '$&<many-to-one name="gift"/>'],
  },
  'invalid-xml-mapping': {
    'an attribute of another element, 6.6': ['<many-to-one name="item"', '$& mapped-by="cart"'],
    'a constant in small letters': ['"LAZY"', '"lazy"'],
    'an unknown element': ['<cascade-all/>', '<cascade-al/>'],
  },
};

const hibernate = recordedHibernate(join(import.meta.dirname, 'recordings/xml'));

async function open(title: string, file: string, edits: (string | RegExp)[], version: Version) {
  const edit = (text: string) =>
    edits.reduce<string>((edited, from, at) => (at % 2 ? edited : edited.replace(from, `${edits[at + 1]}`)), text);
  const sources = { ...splitClasses(edit(JAVA)), [file]: edit(file.endsWith('hbm.xml') ? HBM : ORM) };
  const run = await hibernate.run(`mistakes#${file}: ${title}`, sources, {
    version,
    ddl: title.startsWith('mappedBy'),
  });
  return { run, findings: (await openProject(sources, { version })).findings() };
}

const cases = Object.entries({ 'Model.hbm.xml': IN_HBM, 'META-INF/orm.xml': IN_ORM }).flatMap(([file, rules]) =>
  Object.entries(rules).flatMap(([rule, mistakes]) =>
    Object.entries(mistakes).flatMap(([title, edits]) =>
      ['5.6', ...(title.includes('6.6') ? ['6.6'] : []), '7.4'].map((version) => ({
        file,
        rule,
        title,
        edits,
        version,
      })),
    ),
  ),
);

test.each(cases)('$file: $title on $version', async ({ file, rule, title, edits, version }) => {
  const { run, findings } = await open(title, file, edits, version);
  const { result, failure, statements = [] } = run.scenarios?.use ?? {};
  const loadsCartAtOnce = statements.filter((sql) => /^select .* from Cart /i.test(sql)).length > 1;
  if (rule === 'none') return expect([findings, result, loadsCartAtOnce]).toEqual([[], true, false]);

  expect([...new Set(findings.map((finding) => finding.rule))]).toEqual([rule]);
  const [{ severity, preventsStart = false, message, location }] = findings;
  expect(preventsStart).toBe(run.startFailure !== undefined);
  expect(severity).toBe(run.startFailure || failure ? 'error' : 'warning');
  expect(location.file).toMatch(/\.xml$/);
  expect(message).not.toMatch(/@|mappedBy/);
  if (severity === 'error') return;
  // A warning says that the mapping is ignored, loads too early, or loads the wrong row.
  expect([result, loadsCartAtOnce]).toEqual([/ignores|at once/.test(message), message.includes('at once')]);
});

test.each(['6.6', '7.4'] as const)('mappedBy in orm.xml is no mapped-by on %s', async (version) => {
  const edits = ['name="items" mapped-by', 'name="items" mappedBy'];
  const { run, findings } = await open('mappedBy', 'META-INF/orm.xml', edits, version);
  expect(run.ddl).toContainEqual(expect.stringMatching(/^create table Cart_Item/));
  expect(findings.map(({ rule }) => rule).sort()).toEqual(['invalid-xml-mapping', 'missing-mapped-by']);
  expect(findings.find(({ rule }) => rule === 'invalid-xml-mapping').fixes()[0].title).toBe('Change to mapped-by');
});
