// Runs code that a rule flags on the real ORM, then again with each fix applied.
import { expect } from 'vitest';
import type { Files, Fixture } from '../../support/fixture';

/** What a run of the code shows. `selects` counts statements, and the other keys count rows afterwards. */
export type Outcome = { error?: string; result?: unknown; selects?: number } & Record<string, unknown>;

export interface CodeVerdict {
  name: string;
  /** "warning unsaved-child Post.comments". Without one, the code must work and get no finding. */
  finding?: string;
  /** Options for the model's relations, by property. */
  options?: Record<string, string>;
  /** What stands before the function. */
  declarations?: string;
  /** The body of the function that is run. */
  code: string;
  outcome: Outcome;
  /** What holds after each fix. Absent when none is offered. */
  fixed?: Outcome;
  versions?: readonly (string | number)[];
}

function describeFindings(fixture: Fixture) {
  return fixture.findings().map(({ severity, rule, at }) => `${severity} ${rule} ${at}`);
}

function expectOutcome(actual: Outcome, { error, ...rest }: Outcome, context: string) {
  expect(actual.error ?? 'no error', context).toContain(error ?? 'no error');
  expect(actual, context).toMatchObject(rest);
}

export async function expectVerdict(verdict: CodeVerdict, fixture: Fixture, run: (files: Files) => Promise<Outcome>) {
  expectOutcome(await run(fixture.files), verdict.outcome, 'as written');
  expect(describeFindings(fixture)).toEqual(verdict.finding ? [verdict.finding] : []);
  const fixes = fixture.findings().flatMap((finding) => finding.fixes());
  expect(fixes.length > 0, 'whether it has a fix').toBe(verdict.fixed !== undefined);
  for (const fix of fixes) {
    const fixed = await fixture.after(fix);
    expect(describeFindings(fixed), fix.title).toEqual([]);
    expectOutcome(await run(fixed.files), verdict.fixed!, fix.title);
  }
}
