// Applies each fix that chooses an owner, and runs the project's write on the real ORM.
import { expect } from 'vitest';
import type { Files, Fixture } from '../../support/fixture';

/** `writes` says whether the function `attach` stores its link. */
export async function expectOwnerChoices(
  fixture: Fixture,
  needsOwner: boolean,
  writes: (files: Files) => Promise<boolean>,
) {
  const fixes = fixture.findings().flatMap((finding) => finding.fixes());
  const outcomes = [];
  for (const fix of fixes)
    outcomes.push({ isNamed: fix.title.includes('attach'), works: await writes((await fixture.after(fix)).files) });
  expect(outcomes).toEqual([
    { isNamed: false, works: true },
    { isNamed: needsOwner, works: !needsOwner },
  ]);
}
