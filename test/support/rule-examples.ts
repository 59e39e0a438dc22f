import { readFileSync, readdirSync } from 'node:fs';
import type { Files } from './fixture';

const PAGES = 'docs/rules';
const EXAMPLE = /^```(ts|java|kotlin|xml) (wrong|right)\n([^]*?)^```$/gm;
const KOTLIN_BUILD = `plugins { kotlin("jvm") version "2.2.0" }
dependencies { implementation("org.hibernate.orm:hibernate-core:6.6.53.Final") }`;

/** The code blocks of the rule pages. Each is one whole file. */
export function ruleExamples(): { rule: string; isWrong: boolean; files: Files }[] {
  return readdirSync(PAGES).flatMap((page) =>
    [...readFileSync(`${PAGES}/${page}`, 'utf8').matchAll(EXAMPLE)].map(([, extension, verdict, code]) => ({
      rule: page.replace(/\.md$/, ''),
      isWrong: verdict === 'wrong',
      files:
        extension === 'kotlin'
          ? { 'Example.kt': code!, 'build.gradle.kts': KOTLIN_BUILD }
          : { [`Example.${extension === 'xml' ? 'hbm.xml' : extension}`]: code! },
    })),
  );
}
