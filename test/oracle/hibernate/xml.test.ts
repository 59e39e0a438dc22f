import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { fixtureOracle } from './support/fixtures';
import type { Setup } from './support/live-hibernate';
import { labelOf } from './support/recorded-hibernate';
import { splitClasses, withoutAnnotations } from './support/render-xml';

const FOLDER = join(import.meta.dirname, 'fixtures/xml');
const DOCTYPE = `<!DOCTYPE hibernate-mapping PUBLIC "-//Hibernate/Hibernate Mapping DTD 3.0//EN" "http://www.hibernate.org/dtd/hibernate-mapping-3.0.dtd">\n`;

const SCHEMAS: Setup[] = ['7.4', '6.6', '5.6'].map((version) => ({ version, database: 'postgres' }));
const OPERATIONS: Setup[] = ['7.4', '6.6'].map((version) => ({ version, operations: true }));

/** A fixture is Java classes, and then each mapping file after a line with "//- " and its name. */
function readXmlFixture(file: string) {
  const [java, ...parts] = readFileSync(join(FOLDER, file), 'utf8').split(/^\/\/- (.*?)\r?\n/m);
  const mappings = parts.flatMap((name, index) =>
    index % 2 === 0 ? [[name, (name.endsWith('.hbm.xml') ? DOCTYPE : '') + parts[index + 1]]] : [],
  );
  const since = /^\/\/ Since: (\S+)/m.exec(java)?.[1] ?? '';
  const until = /^\/\/ Until: (\S+)/m.exec(java)?.[1];
  const runsOperations = java.includes('// Annotations: for the harness only');
  return {
    name: `xml/${basename(file, '.txt')}`,
    sources: { ...splitClasses(runsOperations ? withoutAnnotations(java) : java), ...Object.fromEntries(mappings) },
    options: { annotatedCopies: runsOperations ? { 'Model.java': java } : undefined },
    setups: (runsOperations ? OPERATIONS : SCHEMAS).filter(
      ({ version }) => version >= since && version <= (until ?? version),
    ),
  };
}

const oracle = fixtureOracle();
const cases = readdirSync(FOLDER)
  .map(readXmlFixture)
  .flatMap((fixture) =>
    fixture.setups.map((setup) => ({ title: `${fixture.name} on ${labelOf(setup)}`, fixture, setup })),
  );

test.each(cases)('$title', async ({ fixture, setup }) => {
  const opened = await oracle.open(fixture, setup);
  expect(await oracle.differences(opened)).toEqual([]);
  expect(opened.project.problems().filter((problem) => problem.startsWith('error'))).toEqual([]);
  if (setup.operations) expect(Object.values(opened.run.operations).flatMap(Object.keys)).toContain('save-new');
});

describe('findings on hbm.xml', () => {
  const java = `import java.util.*;
class Cart { Long id; Set<Item> items = new HashSet<>(); Coupon coupon; }
class Coupon { Long id; Cart cart; }
class Item { Long id; Cart cart; }
public class Scenario {
  public static void addItem(jakarta.persistence.EntityManager manager) {
    Cart cart = new Cart();
    cart.items.add(new Item());
    manager.persist(cart);
  }
}
`;
  const id = '<id name="id"><generator class="identity"/></id>';
  const sound = `${DOCTYPE}<hibernate-mapping default-access="field">
  <class name="Cart">${id}
    <one-to-one name="coupon" property-ref="cart"/>
    <set name="items" cascade="all"><key column="cart_id"/><one-to-many class="Item"/></set>
  </class>
  <class name="Coupon">${id}<many-to-one name="cart" unique="true"/></class>
  <class name="Item">${id}</class>
</hibernate-mapping>`;
  const open = (title: string, mapping: string) =>
    oracle.open(
      { name: `xml/findings#${title}`, sources: { ...splitClasses(java), 'Model.hbm.xml': mapping } },
      { version: '7.4' },
    );

  test.each([
    ['a property that the class lacks', 'name="items"', 'name="item"', 'unknown-reference', /item/],
    ['a property-ref to nothing', 'property-ref="cart"', 'property-ref="card"', 'unknown-reference', /card/],
    ['save-update', 'cascade="all"', 'cascade="save-update"', 'unknown-reference', /save-update/],
    [
      'a target without a mapping',
      '<one-to-many class="Item"',
      '<one-to-many class="Scenario"',
      'target-not-entity',
      /Scenario/,
    ],
    ['a column that is mapped twice', 'unique="true"/>', 'column="id"/>', 'duplicate-column', /duplicated/],
  ])('Hibernate refuses %s', async (title, written, mistake, rule, message) => {
    const { run, project } = await open(title, sound.replace(written, mistake));
    expect(run.startFailure.message).toMatch(message);
    expect(project.findings()).toMatchObject([{ rule, severity: 'error', preventsStart: true }]);
    const [finding] = project.findings();
    expect(finding.message).not.toMatch(/@|mappedBy/);
    expect(finding.location.file).toMatch(/hbm\.xml$/);
  });

  test('an annotated entity inherits no id from hbm.xml', async () => {
    const sources = {
      ...splitClasses(java),
      'Gift.java': 'import jakarta.persistence.*; @Entity class Gift extends Item {}',
      'Model.hbm.xml': sound,
    };
    const { run, project } = await oracle.open(
      { name: 'xml/findings#annotated subclass', sources },
      { version: '7.4' },
    );
    expect(run.startFailure.message).toMatch(/Gift.* no identifier/);
    expect(project.problems()).toEqual(['error missing-primary-key Gift']);
  });

  test('an inverse collection that nothing owns saves no link, and does after the fix', async () => {
    const broken = await open('no owner', sound.replace('cascade="all"', '$& inverse="true"'));
    expect(broken.run.scenarios.addItem.rows.item).toEqual([{ id: 1 }]);
    const [finding] = broken.project.findings();
    expect(finding.rule).toBe('no-owner');
    const fixed = await open('sound', broken.project.filesAfter(finding.fixes()[0])['src/main/java/Model.hbm.xml']);
    expect(fixed.run.scenarios.addItem.rows.item).toEqual([{ id: 1, cart_id: 1 }]);
    expect(fixed.project.findings()).toEqual([]);
  });
});
