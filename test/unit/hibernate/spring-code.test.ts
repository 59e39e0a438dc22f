import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { openFiles } from '../../support/fixture';
import type { Files, Fixture } from '../../support/fixture';

// The many ways in which Spring code makes the mistakes that test/oracle/hibernate/code confirms. In spring-code.txt,
// a comment that names a rule marks a finding, and no other line may have one. A `service` case lists a bean's members.

const MARK = /\/\/ ([a-z]+(?:-[a-z]+)+)(, no fix)?$/;
const IMPORTS = [
  'jakarta.persistence.*',
  'java.util.*',
  'lombok.*',
  'org.springframework.data.domain.*',
  'org.springframework.data.jpa.repository.*',
  'org.springframework.data.jpa.repository.EntityGraph',
  'org.springframework.data.jpa.repository.Query',
  'org.springframework.scheduling.annotation.*',
  'org.springframework.transaction.annotation.Transactional',
];
const HEADING = `package app;\n${IMPORTS.map((name) => `import ${name};\n`).join('')}`;
const SERVICE = `//- Shop.java
@Service @RequiredArgsConstructor public class Shop {
  private final CustomerRepository customers; private final OrderRepository orders; private final ItemRepository items;
  private final RoleRepository roles; private final CouponRepository coupons; private final EntityManager em;
`;

function split(text: string, separator: RegExp): [string, string][] {
  const parts = text.split(separator).slice(1);
  return parts.map((part) => [part.slice(0, part.indexOf('\n')), part.slice(part.indexOf('\n') + 1)]);
}

function readFiles(title: string, body: string): Files {
  const [members = ''] = body.split(/^\/\/- /m);
  const whole = title.startsWith('service') ? `${SERVICE}${members}}\n${body.slice(members.length)}` : body;
  return Object.fromEntries(
    split(whole, /^\/\/- /m).map(([name, text]) =>
      name.endsWith('.java') ? [name.includes('/') ? name : `src/main/java/app/${name}`, HEADING + text] : [name, text],
    ),
  );
}

function listFindings(fixture: Fixture) {
  return fixture.findings().map((finding) => {
    const { file, start } = finding.location;
    const text = fixture.workspace.sources.text(file)!;
    return { ...finding, line: text.slice(text.lastIndexOf('\n', start) + 1, text.indexOf('\n', start)) };
  });
}

const [shared, ...cases] = split(readFileSync(join(import.meta.dirname, 'spring-code.txt'), 'utf8'), /^# /m);

test.each(cases)('%s', async (title, body) => {
  const fixture = await openFiles({ ...readFiles(...shared!), ...readFiles(title, body) });
  const marked = body.split('\n').filter((line) => MARK.test(line));
  const findings = listFindings(fixture);
  expect(findings.map(({ line, rule }) => `${rule}: ${line}`).sort()).toEqual(
    marked.map((line) => `${MARK.exec(line)![1]}: ${line}`).sort(),
  );
  for (const { line, rule, fixes } of findings) {
    const [fix] = fixes();
    expect(fix === undefined, line).toBe(line.endsWith(', no fix'));
    if (!fix) continue;
    const fixed = await fixture.after(fix);
    expect(fixed.workspace.filesWithSyntaxErrors(), line).toEqual([]);
    const count = (all: typeof findings) => all.filter((each) => each.rule === rule).length;
    expect(count(listFindings(fixed)), line).toBeLessThan(count(findings));
  }
});
