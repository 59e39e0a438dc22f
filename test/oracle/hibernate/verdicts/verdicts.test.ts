import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { RULES } from '../../../../server/src/rules/registry';
import { openFiles } from '../../../support/fixture';
import { recordedHibernate } from '../support/recorded-hibernate';
import { readCases, VERSIONS } from './case-files';
import type { Case } from './case-files';
import { analyse, disagreements, outcomeOf } from './judge';

const hibernate = recordedHibernate(join(import.meta.dirname, 'recordings'));
const cases = readCases();

/** Only what the verdict rests on is recorded, because the SQL has tests of its own. */
async function outcomeIn(
  name: string,
  sources: Record<string, string>,
  version,
  { naming }: Pick<Case, 'naming'> = {},
) {
  return outcomeOf(await hibernate.run(name, sources, { version, naming, verdictOnly: true }));
}

describe.each(cases)('$rule: $title', (each) => {
  const { rule, title, wrong, right, uses } = each;
  const name = `${rule}#${title}`;

  test('is judged as Hibernate treats it', async () => {
    let failing;
    let isAccepted = false;
    for (const version of each.versions) {
      const outcome = await outcomeIn(name, { 'Model.java': wrong, 'Scenario.java': uses.wrong }, version, each);
      const findings = (await analyse(wrong, version, each)).findings();
      expect(disagreements(outcome, rule, findings), version).toEqual([]);
      if (rule === 'harmless') expect(outcome, version).toBe('works');
      else if (outcome !== 'works') failing = version;
      isAccepted ||= version !== '5.6' && (outcome === 'works' || outcome === 'misbehaves');
    }
    if (isAccepted) {
      const assumed = await openFiles({ 'Model.java': wrong }, { naming: each.naming, dialect: 'h2' });
      expect(
        assumed.problems().filter((problem) => problem.startsWith('error')),
        'with no known version',
      ).toEqual([]);
    }
    if (rule === 'harmless') return;
    expect(failing, 'Some version must show the mistake').toBeDefined();

    const version = failing;
    const twin = { 'Model.java': right!, 'Scenario.java': uses.right };
    expect(await outcomeIn(`${name}, repaired`, twin, version, each)).toBe('works');
    expect((await analyse(right!, version, each)).problems()).toEqual([]);

    const fixture = await analyse(wrong, version, each);
    const finding = fixture.findings().find((found) => found.rule === rule)!;
    const [fix] = finding.fixes();
    if (!fix) return;
    const fixed = await fixture.after(fix);
    expect(
      fixed.findings().map(({ message }) => message),
      fix.title,
    ).not.toContain(finding.message);
    // A fix may change the types that the scenario uses, so it only has to start, unless a second mistake remains.
    const { compileErrors, startFailure } = await hibernate.run(`${name}, fixed`, fixed.files, {
      version,
      naming: each.naming,
    });
    const isStillRefused = fixed.findings().some(({ preventsStart }) => preventsStart);
    expect([compileErrors, !!startFailure], fix.title).toEqual([undefined, isStillRefused]);
  });
});

test('every rule has cases, except those that have tests of their own', () => {
  const unproven = RULES.filter(({ id, checks }) => checks.hibernate && !cases.some(({ rule }) => rule === id));
  expect(unproven.map(({ id }) => id).sort()).toEqual([
    'deleted-child-still-held',
    'detached-target',
    'invalid-xml-mapping',
    'lazy-read-after-close',
    'missing-no-arg-constructor',
    'multiple-bag-fetch',
    'n-plus-one',
    'one-sided-helper',
    'owning-side-not-set',
    'paged-collection-join',
    'recursive-data-class',
    'recursive-object-method',
    'serialization-cycle',
    'skipped-cascade',
    'unknown-query-path',
    'unread-association',
    'unsaved-child',
    'wildcard-collection',
    'wrong-namespace',
  ]);
});

describe.each(VERSIONS)('wrong-namespace on %s', (version) => {
  const [read, other] = version === '5.6' ? ['javax', 'jakarta'] : ['jakarta', 'javax'];
  const pom = `<project><dependencies><dependency><groupId>org.hibernate</groupId><artifactId>hibernate-core</artifactId>
    <version>${version}.0.Final</version></dependency></dependencies></project>`;
  const modelWith = (entity: string, association: string) => `import ${read}.persistence.Id;
    @${read}.persistence.Entity class Post { @Id Long id; }
    @${entity}.persistence.Entity class Comment { @Id Long id; @${association}.persistence.ManyToOne Post post; }`;
  const scenario = `class Scenario {
    public static boolean use(${read}.persistence.EntityManager em) { return em.find(Comment.class, 1L) == null; } }`;
  // The harness has one of the two libraries, so the other's annotations are declared here.
  const otherLibrary = Object.fromEntries(
    ['Entity', 'ManyToOne'].map((name) => [
      `${other}/persistence/${name}.java`,
      `package ${other}.persistence; @java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy.RUNTIME) public @interface ${name} {}`,
    ]),
  );

  test.each([
    ['the entity', modelWith(other, other), 'throws', ['error wrong-namespace Comment']],
    ['the association', modelWith(read, other), 'refused', ['error wrong-namespace Comment.post']],
    ['nothing', modelWith(read, read), 'works', []],
  ])('with %s from the other namespace', async (title, model, outcome, problems) => {
    const sources = { ...otherLibrary, 'Model.java': model, 'Scenario.java': scenario };
    expect(await outcomeIn(`wrong-namespace#${title}`, sources, version)).toBe(outcome);
    expect((await openFiles({ 'pom.xml': pom, 'Model.java': model })).problems()).toEqual(problems);
  });
});
