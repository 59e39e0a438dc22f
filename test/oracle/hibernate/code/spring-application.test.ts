import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { openFiles } from '../../../support/fixture';
import type { Files, Fixture } from '../../../support/fixture';
import type { Run, Version } from '../support/live-hibernate';
import { readSources, recordedHibernate } from '../support/recorded-hibernate';

// Each public method of the beans runs behind Spring's transactions and repositories.
// A comment that names a rule marks the line that does the harm, and says in which method if that is another.
const MARK = /\/\/ ([a-z]+(?:-[a-z]+)+)(?: in (\w+(?: and \w+)?))?(, no fix)?$/;
const METHOD = /^ {4}public \w+ (\w+)\(/;
const BEANS = ['Library', 'ShelfController', 'SignController'];
const PAGED_BY_SUBQUERY = [
  'pageWithCollection',
  'pageWithInnerFetch',
  'pageWithLimit',
  'pageWithCriteria',
  'pageWithSpecification',
];
const ID_OF = {
  deleteHeldByEagerParent: 'Sign',
  deleteHeldByOneToOne: 'Member',
  deleteHeldByEagerOneToOne: 'Pass',
  deleteByClearingOneToOne: 'Member',
  deleteBySpecification: 'Member',
  deleteByCriteria: 'Member',
  setOnBothOwners: 'Member',
  setOnOneOwner: 'Member',
  printed: 'Member',
  deleteSoftly: 'Branch',
  showShelf: 'Shelf',
  showSign: 'Sign',
  showWriter: 'Writer',
};

const hibernate = recordedHibernate(join(import.meta.dirname, 'recordings/spring-application'));
const library = readSources(join(import.meta.dirname, 'fixtures/library'));
const driver = readSources(join(import.meta.dirname, 'fixtures/library-driver'));
const project = {
  'pom.xml': `<project><parent><groupId>org.springframework.boot</groupId>
    <artifactId>spring-boot-starter-parent</artifactId><version>3.5.6</version></parent></project>`,
  'src/main/resources/application.properties': 'spring.jpa.open-in-view=false',
};

const allMarks = Object.entries(library).flatMap(([file, text]) => {
  let method = '';
  return text.split('\n').flatMap((code, line) => {
    method = METHOD.exec(code)?.[1] ?? method;
    const [, rule, caller, noFix] = MARK.exec(code) ?? [];
    return rule ? [{ place: `${file}:${line + 1} ${rule}`, method: caller ?? method, hasFix: !noFix }] : [];
  });
});

function findingsOn(fixture: Fixture) {
  return fixture.findings().map((finding) => {
    const { file, start } = finding.location;
    const line = fixture.textAt({ file, start: 0, end: start }).split('\n').length;
    return { ...finding, place: `${file.split('/').at(-1)}:${line} ${finding.rule}` };
  });
}

/** What went wrong in each method, and what it returned. One that is named after a delete or a link means to make one. */
async function runMethods(name: string, files: Files, version: Version) {
  const calls = BEANS.flatMap((bean) =>
    [...library[`${bean}.java`]!.matchAll(new RegExp(METHOD, 'gm'))].map(
      ([
        ,
        method,
      ]) => `public static String ${method}(jakarta.persistence.EntityManagerFactory factory, Runnable forget) throws Throwable {
        return new Driver(factory).call(${bean}.class, "${method}", "${ID_OF[method] ?? 'Book'}", forget); }`,
    ),
  );
  const classes = Object.fromEntries(Object.entries(files).filter(([path]) => path.endsWith('.java')));
  const sources = { ...classes, ...driver, 'Scenario.java': `class Scenario { ${calls.join('\n')} }` };
  const run = await hibernate.run(name, sources, { version }, { repeatsSelects: false });
  expect(run.compileErrors ?? run.startFailure).toBeUndefined();
  const faults = Object.entries(run.scenarios!).map(([method, outcome]) => [method, faultOf(method, outcome)]);
  return { faults: Object.fromEntries(faults.filter(([, fault]) => fault)), scenarios: run.scenarios! };
}

function faultOf(method: string, { failure, statements, rows }: NonNullable<Run['scenarios']>[string]) {
  const count = (pattern: RegExp) => statements.filter((sql) => pattern.test(sql)).length;
  if (failure) return `${failure.exception}: ${failure.message}`;
  if (method.startsWith('delete')) return count(/^delete/) === 0 ? 'row stays' : count(/^insert/) > 0 && 'rewritten';
  if (method.startsWith('link')) return !(rows.volume?.every((row) => row.series_id) ?? false) && 'NULL key';
  if (method.startsWith('pageWith') && count(/fetch first|limit/) === 0) return 'paged in memory';
  // There are four of each row.
  return count(/^select .* from/) > 4 && 'N+1';
}

/** The outcome that a message foretells. */
function foretoldBy(message: string) {
  const outcomes = [
    ['(N+1)', /^N\+1$/],
    ['in memory', /^paged in memory$/],
    ['MultipleBagFetchException', /MultipleBagFetchException|fetch multiple bags/],
    ['LazyInitializationException', /^LazyInitializationException|^JsonMappingException: .*no session/i],
    ['detached entity passed to persist', /detached entity passed to persist/i],
    ["Hibernate's own collection", /no longer referenced/],
    ['is required', /not-null property|NULL not allowed/],
    ['inserts the others again', /^rewritten$/],
    ['fails on a foreign key', /Referential integrity/],
    ['inserted twice', /primary key violation/],
    ['StackOverflowError', /^StackOverflowError/],
    ['back and forth', /nesting depth/],
    ['the database refuses', /^SQLGrammarException/],
    ['stays NULL', /^NULL key$/],
    ['reference to an unsaved object', /^Transient/],
    [' stays', /^row stays$/],
  ] as const;
  return outcomes.find(([words]) => message.includes(words))![1];
}

describe.for(['6.6', '7.4'] as const)('on Hibernate %s', (version) => {
  const marks = allMarks.filter(({ method }) => version === '6.6' || !PAGED_BY_SUBQUERY.includes(method));
  const open = () => openFiles({ ...library, ...project }, { versions: { hibernate: version } });
  let original: ReturnType<typeof runMethods> | undefined;
  const runOriginal = () => (original ??= runMethods('as-it-is', library, version));

  test('exactly the flagged methods go wrong, and as foretold', async () => {
    const findings = findingsOn(await open());
    expect(findings.map(({ place }) => place).sort()).toEqual(marks.map(({ place }) => place).sort());
    const foretold = marks.flatMap(({ place, method }) => {
      const outcome = foretoldBy(findings.find((finding) => finding.place === place)!.message);
      return method.split(' and ').map((each) => [each, expect.stringMatching(outcome)]);
    });
    expect((await runOriginal()).faults).toEqual(Object.fromEntries(foretold));
  });

  test('the first fix of each finding repairs its method, and keeps its result', async () => {
    const fixture = await open();
    for (let round = 0; round < marks.length; round++) {
      // The cure for paging loads in batches, which would hide whether a fetch cures an N+1.
      const findings = findingsOn(fixture).toSorted(
        (first, second) => Number(second.rule === 'n-plus-one') - Number(first.rule === 'n-plus-one'),
      );
      const fix = findings.reduce((found, finding) => found ?? finding.fixes()[0], undefined);
      if (fix) await fixture.apply(fix);
    }
    const unfixed = marks.filter(({ hasFix }) => !hasFix).map(({ method }) => method);
    expect(findingsOn(fixture).map(({ message }) => message)).toHaveLength(unfixed.length);
    const { faults, scenarios } = await runMethods('fixed', fixture.files, version);
    expect(Object.keys(faults)).toEqual(unfixed);
    const worked = Object.entries((await runOriginal()).scenarios).filter(([, { failure }]) => !failure);
    for (const [method, { result }] of worked.filter(([name]) => !name.startsWith('show')))
      expect(scenarios[method]!.result, method).toBe(result);
  });
});
