import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { openFiles } from '../../../support/fixture';
import type { Fixture } from '../../../support/fixture';
import type { Run, Version } from '../support/live-hibernate';
import { readSources, recordedHibernate } from '../support/recorded-hibernate';

// Each scenario is a method. A comment that names a rule marks the line where it goes wrong.
const MARK = /\/\/ (owning-side-not-set|unsaved-child|lazy-read-after-close)(, no fix)?$/;
const RULES = ['owning-side-not-set', 'unsaved-child', 'lazy-read-after-close'];

const hibernate = recordedHibernate(join(import.meta.dirname, 'recordings/code-rules'));
const blog = readSources(join(import.meta.dirname, 'fixtures/blog'));
const scenarios = readSources(join(import.meta.dirname, 'fixtures/scenarios'));

const VERSIONS: Record<string, Version[]> = {
  OwningSideScenario: ['6.6', '7.4'],
  UnsavedChildScenario: ['5.6', '6.6', '7.4'],
  LazyReadScenario: ['6.6', '7.4'],
  SpringDataScenario: ['6.6', '7.4'],
};

function marksIn(text: string) {
  let method = '';
  return text.split('\n').flatMap((code, line) => {
    method = /public static \w+ (\w+)\(/.exec(code)?.[1] ?? method;
    const [, rule, noFix] = MARK.exec(code) ?? [];
    return rule ? [{ rule, line, method, hasFix: !noFix }] : [];
  });
}

function findingsOn(fixture: Fixture) {
  return fixture
    .findings()
    .filter(({ rule }) => RULES.includes(rule))
    .map((finding) => {
      const { file, start } = finding.location;
      return { ...finding, line: fixture.textAt({ file, start: 0, end: start }).split('\n').length - 1 };
    })
    .sort((first, second) => first.line - second.line);
}

/** What went wrong in a scenario, each of which means to store at least one link and no loose child. */
function faultOf({ failure, rows }: NonNullable<Run['scenarios']>[string]) {
  if (failure) return failure.exception;
  const children = ['comment', 'draft', 'vote', 'photo', 'cover', 'note', 'summary', 'post_tag'].flatMap(
    (table) => rows[table] ?? [],
  );
  if (children.some((row) => !row.post_id && !row.posts_id)) return 'NULL key';
  return children.length > 0 || rows.post?.some((row) => row.author_id || row.editor_id) ? undefined : 'no link';
}

function faultsOf(run: Run) {
  expect(run.compileErrors ?? run.startFailure).toBeUndefined();
  const faults = Object.entries(run.scenarios!).map(([method, outcome]) => [method, faultOf(outcome)]);
  return Object.fromEntries(faults.filter(([, fault]) => fault));
}

/** The outcome that a message foretells. */
function foretoldBy(message: string) {
  const outcomes = [
    ['stays NULL', /^NULL key$/],
    ['a blank', /^NULL key$/],
    ['gets no row', /^no link$/],
    ['fails on its required key', /^PropertyValueException$/],
    ['silently left out', /^no link$/],
    ['the flush fails', /^Transient(Object|PropertyValue)Exception$/],
    ['throws LazyInitializationException', /^LazyInitializationException$/],
  ] as const;
  return outcomes.find(([words]) => message.includes(words))![1];
}

describe.each(Object.entries(VERSIONS))('%s', (name, versions) => {
  const text = scenarios[`${name}.java`]!;
  const files = { ...blog, [`${name}.java`]: text };
  const marks = marksIn(text);

  test.each(versions)('exactly the flagged methods go wrong on Hibernate %s, and as foretold', async (version) => {
    const findings = findingsOn(await openFiles(files, { versions: { hibernate: version } }));
    expect(findings.map(({ rule, line }) => ({ rule, line }))).toEqual(marks.map(({ rule, line }) => ({ rule, line })));
    expect(faultsOf(await hibernate.run(name, files, { version }))).toEqual(
      Object.fromEntries(
        marks.map(({ method }, at) => [method, expect.stringMatching(foretoldBy(findings[at]!.message))]),
      ),
    );
  });

  test.each([
    ['first', 0],
    ['last', -1],
  ])('the %s fix of each finding repairs its method', async (which, choice) => {
    let fixture = await openFiles(files);
    for (let round = 0; round < marks.length; round++) {
      const fix = findingsOn(fixture).flatMap((finding) => finding.fixes().at(choice) ?? [])[0];
      if (fix) fixture = await fixture.after(fix);
    }
    const unfixed = marks.filter(({ hasFix }) => !hasFix).map(({ method }) => method);
    expect(findingsOn(fixture).map(({ text }) => text)).toHaveLength(unfixed.length);
    const run = await hibernate.run(`${name}-${which}-fixes`, fixture.files, { version: versions.at(-1)! });
    expect(Object.keys(faultsOf(run))).toEqual(unfixed.sort());
  });
});
