import { expect, test } from 'vitest';
import { compareFiles } from '../../support/migrations';
import { CLASSES, HBM, ORM, hbm, openShop, orm } from '../hibernate/xml-projects';

const WITH_PROPERTY = hbm().replace('<many-to-one', '<property name="label" type="string"/><many-to-one');

test.for([
  ['the root element', HBM, WITH_PROPERTY, '<hibernate-mapping ', '<hibernate-maping ', 'not well-formed'],
  ['an element', HBM, WITH_PROPERTY, '<property', '<proprety', 'has no element <proprety>'],
  ['a class in hbm.xml', HBM, hbm(), '<class name="Item"', '<class name="Iten"', 'Iten.cart is not checked'],
  ['a class in orm.xml', ORM, orm(), 'class="Item"', 'class="Iten"', 'shop.Iten is not read'],
])('a typo in %s is reported, and drops nothing', async ([, file, text, right, wrong, message]) => {
  const damaged = { [file]: text.replace(right, wrong) };
  const { script, notes } = await compareFiles({ ...CLASSES, [file]: text }, { ...CLASSES, ...damaged });
  expect(script).not.toMatch(/drop (table|column)/);
  expect(notes).toContainEqual(expect.stringMatching(/kept/i));
  const findings = (await openShop(damaged)).findings();
  expect(findings.map((finding) => finding.message)).toContainEqual(expect.stringContaining(message));
});

test('a property that is taken out is dropped', async () => {
  const { tables } = await compareFiles({ ...CLASSES, [HBM]: WITH_PROPERTY }, { ...CLASSES, [HBM]: hbm() });
  expect(tables).toEqual(['items.label: column dropped with its values [loses-data]']);
});
