import { describe, expect, test } from 'vitest';
import { listAvailableActions } from '../../../server/src/features/actions/code-actions';
import { buildDiagram } from '../../../server/src/features/diagram/diagram';
import { findDefinition, findOtherSide } from '../../../server/src/features/navigation/definition';
import { listInlayHints } from '../../../server/src/features/navigation/inlay-hints';
import { findReferences } from '../../../server/src/features/navigation/references';
import { findRenameSubject } from '../../../server/src/features/navigation/rename';
import { planRename } from '../../../server/src/features/navigation/rename-plan';
import { createHover } from '../../../server/src/features/preview/hover';
import { CLASSES, HBM, JAVA, ORM, hbm, openShop, orm } from './xml-projects';

const [CART, ITEM] = [`${JAVA}/Cart.java`, `${JAVA}/Item.java`];

/** The cursor stands where `mark` has a bar. */
function cursorIn(project, name, mark) {
  const offset = project.files[name].indexOf(mark.replace('|', ''));
  expect(offset).toBeGreaterThanOrEqual(0);
  return { file: project.path(name), offset: offset + mark.indexOf('|') };
}

function actionsAt(project, name, mark) {
  const { file, offset } = cursorIn(project, name, mark);
  return listAvailableActions(project.workspace, { file, start: offset, end: offset });
}

const describePlace = (project, location) => `${location.file.replace(/.*\//, '')} ${project.textAt(location)}`;

describe('diagnostics and fixes', () => {
  test('a collection that is not inverse gets inverse="true", and its helper starts to set the owner', async () => {
    const withHelper = CLASSES[CART].replace(
      /\}\n$/,
      '\n    public void addItem(Item item) {\n        items.add(item);\n    }\n}\n',
    );
    const project = await openShop({ [HBM]: hbm(''), [CART]: withHelper });
    const [finding, ...others] = project.findings();
    expect(others).toEqual([]);
    expect(finding).toMatchObject({ rule: 'key-written-twice', text: '<set name="items" cascade="all">' });
    expect(finding.message).toMatch(/again in an UPDATE.* Add inverse="true"\.$/);
    const [fix] = finding.fixes();
    expect(fix.title).toBe('Add inverse="true", and set the owning side in addItem');
    expect(project.filesAfter(fix)[HBM]).toBe(hbm());
    expect(project.filesAfter(fix)[CART]).toContain('item.setCart(this);');
    expect((await project.after(fix)).findings()).toEqual([]);
  });

  test('orm.xml gets mapped-by', async () => {
    const project = await openShop({ [ORM]: orm('') });
    const [finding] = project.findings();
    expect(finding.message).toMatch(/^Without mapped-by, .* Add mapped-by="cart"\.$/);
    expect(project.filesAfter(finding.fixes()[0])[ORM]).toBe(orm());
  });

  test('an inverse collection whose key nothing else writes', async () => {
    const project = await openShop({ [HBM]: hbm().replace(/.*<many-to-one.*\n/, '') });
    const [finding] = project.findings();
    expect(finding).toMatchObject({ rule: 'no-owner', severity: 'warning' });
    expect(project.filesAfter(finding.fixes()[0])[HBM]).toBe(hbm('').replace(/.*<many-to-one.*\n/, ''));
  });

  test('code that changes the inverse side alone is reported in the terms of the format', async () => {
    const cart = CLASSES[CART].replace(/\}\n$/, '    public Set<Item> getItems() { return items; }\n}\n');
    const service = `package shop;
      class Carts {
        void create(org.hibernate.Session session) {
          Cart cart = new Cart();
          cart.getItems().add(new Item());
          session.persist(cart);
        }
      }`;
    const project = await openShop({ [HBM]: hbm(), [CART]: cart, [`${JAVA}/Carts.java`]: service });
    expect(project.problems()).toEqual(['warning owning-side-not-set Cart.items']);
    expect(project.findings()[0].message).not.toMatch(/@|mappedBy/);
  });

  test('a property that was renamed in its class alone', async () => {
    const project = await openShop({ [HBM]: hbm(), [CART]: CLASSES[CART].replace('items', 'itemz') });
    const [finding] = project.findings();
    expect(finding).toMatchObject({ rule: 'unknown-reference', severity: 'error', text: 'items' });
    expect((await project.after(finding.fixes()[0])).findings()).toEqual([]);
  });

  test.each([
    [HBM, hbm(), '<set na|me'],
    [HBM, hbm('').replace(/.*<many-to-one.*\n/, ''), '<set na|me'],
    [ORM, orm(), '<one-to-many na|me'],
    [ORM, orm('').replace(/.*<many-to-one.*\n/, '<transient name="cart"/>'), '<one-to-many na|me'],
  ])('%s gets helpers in the class, and no annotation', async (name, text, mark) => {
    const project = await openShop({ [name]: text });
    const actions = [...actionsAt(project, name, mark), ...actionsAt(project, CART, 'ite|ms')];
    expect(actions.map(({ title }) => title)).toContain('Generate addItem and removeItem');
    expect(actions.flatMap(({ fix }) => fix.edits).filter((edit) => edit.text.includes('@'))).toEqual([]);
  });

  test('an annotated class adds no other side to a class that XML maps', async () => {
    const sale =
      'package shop;\nimport jakarta.persistence.*;\n@Entity public class Sale {\n  @Id Long id;\n  @ManyToOne(fetch = FetchType.LAZY) Item item;\n}';
    const project = await openShop({ [HBM]: hbm(), [`${JAVA}/Sale.java`]: sale });
    expect(actionsAt(project, `${JAVA}/Sale.java`, 'Item it|em')).toEqual([]);
  });

  test.each(['this line', 'this file'])('a comment turns a rule off for %s', async (scope) => {
    const project = await openShop({ [HBM]: hbm('') });
    const { fix } = actionsAt(project, HBM, '<set na|me').find(({ title }) => title.endsWith(scope));
    expect(project.filesAfter(fix)[HBM]).toMatch(
      /<!-- relation-lens-disable-\S+ key-written-twice -->\n *<(set|hibernate-mapping) /,
    );
    expect((await project.after(fix)).findings()).toEqual([]);
  });
});

describe('hover and navigation', () => {
  const hoverAt = (project, name, mark) =>
    createHover(project.workspace, cursorIn(project, name, mark), { commands: {} })?.markdown;

  test('the element and the field have the same hover, with the extra UPDATE', async () => {
    const project = await openShop({ [HBM]: hbm('') });
    expect(hoverAt(project, HBM, '<key col|umn')).toMatch(/Cart\.items[^]*update items\s+set cart_id/i);
    expect(hoverAt(project, CART, 'Set<Item> it|ems')).toBe(hoverAt(project, HBM, '<set na|me'));
    expect(hoverAt(project, HBM, '<class name="Ca|rt"')).toContain('carts');
  });

  test('the field of a property that is read through its getter has a hover too', async () => {
    const project = await openShop({ [HBM]: hbm().replace('name="cart"', 'name="cart" access="property"') });
    expect(hoverAt(project, ITEM, 'Cart ca|rt;')).toContain('Item.cart');
    expect(hoverAt(project, ITEM, 'get|Cart()')).toContain('Item.cart');
  });

  test('names lead to the code, and each side to the other', async () => {
    const project = await openShop({ [HBM]: hbm() });
    const { workspace } = project;
    const follow = (mark) => describePlace(project, findDefinition(workspace, cursorIn(project, HBM, mark)).name);
    expect(['"it|ems"', 'class="It|em"', 'name="Ca|rt"'].map(follow)).toEqual([
      'Cart.java items',
      'Item.java Item',
      'Cart.java Cart',
    ]);
    expect(project.textAt(findOtherSide(workspace, cursorIn(project, HBM, '<se|t')))).toMatch(/^<many-to-one/);
    expect(describePlace(project, findOtherSide(workspace, cursorIn(project, CART, 'it|ems')))).toBe('Item.java cart');
    const references = findReferences(workspace, cursorIn(project, CART, 'it|ems'), false);
    expect(references.map((place) => describePlace(project, place))).toEqual(['Item.java cart', 'Shop.hbm.xml items']);
  });

  test('hints stand in both files', async () => {
    const project = await openShop({ [HBM]: hbm() });
    const hintsIn = (name) =>
      listInlayHints(project.workspace, { file: project.path(name), start: 0, end: 9999 }).map(({ text }) => text);
    expect(hintsIn(HBM)).toEqual(['inverse of ', 'owns items.cart_id']);
    expect(hintsIn(ITEM)).toEqual(['owns items.cart_id']);
  });

  test.each([
    [HBM, hbm(), HBM, 'name="it|ems"'],
    [HBM, hbm(), CART, 'it|ems'],
    [ORM, orm(), ORM, 'name="it|ems"'],
  ])('a rename changes the class and %s', async (name, text, from, mark) => {
    const project = await openShop({ [name]: text });
    const subject = findRenameSubject(project.workspace, cursorIn(project, from, mark));
    const files = project.filesAfter(planRename(project.workspace, subject, 'lines'));
    expect(files[name]).toBe(text.replace('name="items"', 'name="lines"'));
    expect(files[CART]).toBe(CLASSES[CART].replace('items', 'lines'));
  });

  describe('a property that is mapped on its getter', () => {
    const mapping = hbm().replace('name="cart"', 'name="cart" access="property"');
    const item = CLASSES[ITEM].replace(/}\n$/, '    boolean isLoose() { return getCart() == null; }\n}\n');
    const rename = async (from, mark, newName, files = {}) => {
      const project = await openShop({ [HBM]: mapping, [ITEM]: item, ...files });
      const plan = planRename(
        project.workspace,
        findRenameSubject(project.workspace, cursorIn(project, from, mark)),
        newName,
      );
      return 'refusal' in plan ? plan.refusal : project.filesAfter(plan);
    };

    test.each([
      [HBM, 'name="ca|rt"'],
      [ITEM, 'Cart g|etCart'],
    ])('is renamed with its accessors and its field from %s', async (from, mark) => {
      const files = await rename(from, mark, 'basket');
      expect(files[HBM]).toBe(mapping.replace('name="cart"', 'name="basket"'));
      expect(files[ITEM]).toBe(item.replace(/(?<=[gs]et)Cart/g, 'Basket').replace(/(?<!= )cart(?=;| =)/g, 'basket'));
    });

    test.each([
      [
        'basket',
        { [`${JAVA}/Use.java`]: 'class Use { Object of(Item item) { return item.getCart(); } }' },
        'Use.java:1',
      ],
      ['size', { [ITEM]: item.replace('boolean isLoose', 'boolean getSize') }, 'a method named getSize'],
      ['xCart', {}, 'two small letters'],
    ])('is not renamed to %s where that may break code', async (newName, files, reason) => {
      expect(await rename(HBM, 'name="ca|rt"', newName, files)).toContain(reason);
    });
  });

  test('a rename follows mapped-by', async () => {
    const project = await openShop({
      [ORM]: orm(),
      [ITEM]: 'package shop;\npublic class Item { Long id; Cart cart; }',
    });
    const subject = findRenameSubject(project.workspace, cursorIn(project, ORM, 'mapped-by="ca|rt"'));
    expect(project.filesAfter(planRename(project.workspace, subject, 'basket'))[ORM]).toBe(
      orm().replaceAll('"cart"', '"basket"'),
    );
  });
});

test('the diagram leads from an <any> to each class that it names', async () => {
  const note = `<class entity-name="Note"><id name="id" type="long"/>
    <any name="subject" id-type="long">
      <meta-value value="C" class="Cart"/><meta-value value="I" class="Item"/><column name="kind"/><column name="subject_id"/>
    </any></class>`;
  const project = await openShop({ [HBM]: hbm().replace('</hibernate-mapping>', `${note}$&`) });
  const { lines, mermaid } = buildDiagram(project.workspace, { detail: 'all' });
  expect(lines.filter(({ kind }) => kind === 'polymorphic')).toMatchObject([
    { from: { columns: ['subject_id'] }, to: { box: expect.stringMatching(/#Cart$/) } },
    { from: { columns: ['subject_id'] }, to: { box: expect.stringMatching(/#Item$/) } },
  ]);
  expect(mermaid.match(/\}o\.\.o\| \w+ : "Note.subject \(any\)"/g)).toHaveLength(2);
});
