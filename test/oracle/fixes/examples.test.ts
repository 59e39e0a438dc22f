// Every fix on the wrong examples of the rule pages and on the reported mistakes, so that a new rule is judged too.
import { readFileSync, readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { listAvailableActions } from '../../../server/src/features/actions/code-actions';
import { EVERY_RULE, openFiles, readFiles } from '../../support/fixture';
import type { Files, Fixture } from '../../support/fixture';
import { ruleExamples } from '../../support/rule-examples';
import { judges as mikroOrmJudges } from './mikro-orm-judges';
import { judges as typeormJudges } from './typeorm-judges';

/** What to do about these is a decision that the source does not show. */
const WITHOUT_CLEAR_FIX = [
  'broken-pivot',
  'broken-table-inheritance',
  'cascade-over-key-cycle',
  'collection-on-virtual-entity',
  // Only the author knows which condition a findOne lacks.
  'failing-query',
  'incompatible-polymorphic-targets',
  'inherited-inverse-side',
  'join-table-clash',
  'read-only-relation-id',
  'reversed-delete-rule',
  'unread-association',
];

/** The version and the kind of decorators follow from the imports. */
function judgeOf(files: Files) {
  const text = Object.values(files).join('\n');
  if (!text.includes('@mikro-orm')) return typeormJudges.at(-1);
  const style = text.includes('/decorators/es') ? 'ES decorators' : 'decorators';
  const version = text.includes('/decorators/') || !text.includes('@Entity') ? 7 : 6;
  return mikroOrmJudges.find((judge) => judge.version === version && judge.style.name === style);
}

/** Each finding must go, and no fix may bring a new error or warning. */
async function expectFixes(broken: Fixture, findings: ReturnType<Fixture['findings']>) {
  const judge = judgeOf(broken.files);
  const results: Fixture[] = [];
  for (const { location, rule, at, message } of findings) {
    const actions = listAvailableActions(
      broken.workspace,
      location,
      ({ kind, finding }) => kind === 'fix' && finding.message === message,
    );
    for (const { title, fix } of actions) {
      const fixed = await broken.after(fix);
      const context = `${title}\n${Object.values(fixed.files).join('\n')}`;
      expect(
        fixed
          .findings()
          .filter((each) => each.rule === rule && each.at === at)
          .map((each) => each.message),
        context,
      ).toEqual([]);
      expect(
        fixed.problems().filter((problem) => !broken.problems().includes(problem)),
        context,
      ).toEqual([]);
      results.push(fixed);
    }
  }
  const distinct = new Map(results.map((each) => [JSON.stringify(each.files), each]));
  for (const fixed of distinct.values()) {
    const context = Object.values(fixed.files).join('\n');
    // Another mistake in the same example may still stop the compiler or the ORM.
    if (fixed.problems().some((problem) => problem.startsWith('error'))) continue;
    expect(await judge.typeCheck(fixed.files), context).toEqual([]);
    await expect(
      judge.run(fixed.files, async () => {}),
      context,
    ).resolves.toBeUndefined();
  }
  return results;
}

describe('the wrong example of', () => {
  const examples = ruleExamples().filter(({ isWrong, files }) => isWrong && files['Example.ts']);
  test.for(examples.map(({ rule, files }) => [rule, files] as const))('%s', async ([id, files]) => {
    const broken = await openFiles(files, EVERY_RULE);
    const results = await expectFixes(
      broken,
      broken.findings().filter(({ rule }) => rule === id),
    );
    expect(results.length > 0).toBe(!WITHOUT_CLEAR_FIX.includes(id));
  });
});

describe('the reported mistake', () => {
  const folders = ['typeorm', 'mikro-orm'].flatMap((orm) =>
    readdirSync(`test/cases/${orm}`).map((name) => `test/cases/${orm}/${name}`),
  );
  test.for(folders)('%s', async (folder) => {
    const { at } = JSON.parse(readFileSync(`${folder}/case.json`, 'utf8'));
    const broken = await openFiles(readFiles(`${folder}/broken`), EVERY_RULE);
    const results = await expectFixes(
      broken,
      broken.findings().filter((finding) => at.includes(finding.at)),
    );
    expect(results.map((fixed) => fixed.problems())).toContainEqual([]);
  });
});
