import { expect, test } from 'vitest';
import { listCodeActions } from '../../../server/src/features/actions/code-actions';
import { describeNewProblems, findNewProblems } from '../../../server/src/features/actions/new-problems';
import { finish } from '../../../server/src/incremental/cache';
import { EVERY_RULE, type Fixture, openFiles } from '../../support/fixture';

const entity = (name: string, members: string) =>
  `import jakarta.persistence.*;\nimport java.util.*;\n@Entity class ${name} {\n  @Id Long id;\n  ${members}\n}\n`;

const openCart = (mapping = '(mappedBy = "cart")') =>
  openFiles({
    'Cart.java': entity('Cart', `@OneToMany${mapping} List<Item> items = new ArrayList<>();`),
    'Item.java': entity('Item', '@ManyToOne(fetch = FetchType.LAZY) Cart cart;'),
  });

function tryReplacing(fixture: Fixture, name: string, old: string, text: string, fileBudget = 10) {
  const start = fixture.files[name].indexOf(old);
  const edits = [{ file: fixture.path(name), start, end: start + old.length, text }];
  return finish(findNewProblems(fixture.workspace, { title: '', edits }, { mappings: fileBudget, code: fileBudget }));
}

test('an edit that causes an error in another file breaks the project, and leaves no trace', async () => {
  const fixture = await openCart();
  expect(tryReplacing(fixture, 'Item.java', 'cart;', 'basket;').breaksProject).toBe(true);
  expect(fixture.problems()).toEqual([]);
});

test('an edit that no longer parses breaks the project', async () => {
  expect(tryReplacing(await openCart(), 'Item.java', 'cart;', 'cart; void f( {').breaksProject).toBe(true);
});

test('an error that was there before does not count against an edit', async () => {
  const problems = tryReplacing(await openCart('(mappedBy = "basket")'), 'Cart.java', '@Id', '\n@Id');
  expect(problems).toMatchObject({ breaksProject: false, warnings: [], uncheckedFileCount: 0 });
});

test('a new warning is named for the title', async () => {
  const problems = tryReplacing(await openCart(), 'Cart.java', '(mappedBy = "cart")', '');
  expect(problems.breaksProject).toBe(false);
  expect(describeNewProblems(problems)).toEqual(['new warning: missing-mapped-by']);
});

test('files past the budget are counted for the title', async () => {
  const problems = tryReplacing(await openCart(), 'Item.java', '@Id', '\n@Id', 0);
  expect(describeNewProblems(problems)).toEqual(['effect on 1 file not checked']);
});

test('a title says how the statements change', async () => {
  const fixture = await openFiles(
    {
      'Cart.java': entity('Cart', ''),
      'Item.java': entity('Item', '@ManyToOne Cart cart;'),
    },
    EVERY_RULE,
  );
  const { actions } = listCodeActions(fixture.workspace, fixture.end('Item.cart').end.marker);
  expect(actions[0].title).toBe('Add fetch = FetchType.LAZY (loading a list takes 1 statement, not 1 + N)');
});

test('past the budget, the code that uses the edited association is checked, and other code is not', async () => {
  const service = (name: string, body: string) => `import jakarta.persistence.*;
class ${name} { void run(EntityManagerFactory factory) {
  EntityManager em = factory.createEntityManager(); Cart cart = em.find(Cart.class, 1L); em.close(); ${body} } }`;
  const fixture = await openFiles({
    'Cart.java': entity(
      'Cart',
      '@OneToMany(mappedBy = "cart", fetch = FetchType.EAGER) List<Item> items = new ArrayList<>();',
    ),
    'Item.java': entity('Item', '@ManyToOne(fetch = FetchType.LAZY) Cart cart;'),
    'Audit.java': service('Audit', ''),
    'Billing.java': service('Billing', ''),
    'Shipping.java': service('Shipping', 'cart.items.size();'),
  });
  const start = fixture.files['Cart.java'].indexOf('EAGER');
  const edits = [{ file: fixture.path('Cart.java'), start, end: start + 5, text: 'LAZY' }];
  const problems = finish(findNewProblems(fixture.workspace, { title: '', edits }, { mappings: 10, code: 1 }));
  expect(problems).toMatchObject({ breaksProject: true, uncheckedFileCount: 0 });
});

test('in steps, it finds the same, and the fix is taken back in each pause', async () => {
  const fixture = await openCart();
  const start = fixture.files['Item.java'].indexOf('cart;');
  const fix = { title: '', edits: [{ file: fixture.path('Item.java'), start, end: start + 4, text: 'basket' }] };
  const steps = findNewProblems(fixture.workspace, fix, { mappings: 10, code: 10 }, 0);
  const seen = [];
  let step = steps.next();
  for (; !step.done; step = steps.next()) seen.push(fixture.workspace.sources.text(fixture.path('Item.java')));
  expect(new Set(seen)).toEqual(new Set([fixture.files['Item.java']]));
  expect(step.value).toEqual(tryReplacing(fixture, 'Item.java', 'cart;', 'basket;'));
  expect(step.value.breaksProject).toBe(true);
});

test('an error that the mended one had pointed to does not count against a fix', async () => {
  const fixture = await openFiles({
    'Cart.java': entity('Cart', '@OneToMany(mappedBy = "cart") Set<Item> items; @ElementCollection Set<String> notes;'),
    'Item.java': entity('Item', '@ManyToOne(fetch = FetchType.LAZY) Cart cart;'),
    'Shop.java': `import jakarta.persistence.*;
      class Shop { int count(EntityManagerFactory factory) {
        EntityManager em = factory.createEntityManager();
        Cart cart = em.find(Cart.class, 1L);
        em.close();
        return cart.items.size() + cart.notes.size();
      } }`,
  });
  expect(fixture.findings().map(({ property }) => property)).toEqual(['items']);
  expect(tryReplacing(fixture, 'Shop.java', 'em.close();', 'cart.items.size(); em.close();').breaksProject).toBe(false);
});
