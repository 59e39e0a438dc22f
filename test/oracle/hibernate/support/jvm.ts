import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { globSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { createInterface } from 'node:readline';
import { buildOnce, runCommand } from '../../support/install';

const DEFAULT_PROJECT = join(import.meta.dirname, '../harness');

// Each JVM runs many small jobs, for which the optimising compiler and the verifier never pay off.
const JVM_OPTIONS = [
  '-XX:TieredStopAtLevel=1',
  '-XX:+UnlockDiagnosticVMOptions',
  '-XX:-BytecodeVerificationRemote',
  '-XX:+UseSerialGC',
  '-XX:ReservedCodeCacheSize=200m',
  '-XX:SoftRefLRUPolicyMSPerMB=1',
  '-Xms256m',
  '-Xmx1g',
  '-Duser.timezone=UTC',
  '-Duser.language=en',
  '-Dorg.jboss.logging.provider=jdk',
  '-Dmariadb.logging.disable=true',
];

/**
 * Builds a Maven project for some profiles and starts its main class, which answers each line of JSON with one.
 * The project must build into `target/PROFILE-PROFILE` and write `classpath.txt` there. Requests are answered in order.
 */
export async function startJvm(
  profiles: string[],
  extraClassPath: string[] = [],
  project = DEFAULT_PROJECT,
  mainClass = 'harness.Harness',
) {
  const target = join(project, 'target', profiles.join('-'));
  const inputs = ['pom.xml', ...globSync('src/**/*.java', { cwd: project }).sort()].map((file) => join(project, file));
  // Another project may compile the classes of the default one with its own.
  const shared = project === DEFAULT_PROJECT ? [] : globSync(join(DEFAULT_PROJECT, 'src/**/*.java')).sort();
  await buildOnce(join(target, '.built'), [...inputs, ...shared], () =>
    runCommand('mvn', ['--batch-mode', '--quiet', `-P${profiles.join()}`, 'compile'], { cwd: project }),
  );
  const libraries = readFileSync(join(target, 'classpath.txt'), 'utf8').trim();
  const classPath = [join(target, 'classes'), libraries, ...extraClassPath].join(delimiter);
  const jvm = spawn('java', [...JVM_OPTIONS, '-cp', classPath, mainClass]);
  let errors = '';
  jvm.stderr.on('data', (chunk) => (errors = (errors + chunk).slice(-4000)));
  const ended = once(jvm, 'close');
  const answers = createInterface(jvm.stdout)[Symbol.asyncIterator]();

  return {
    async ask(request: object) {
      jvm.stdin.write(`${JSON.stringify(request)}\n`);
      const { value, done } = await answers.next();
      if (done) throw new Error(`The Hibernate harness ended:\n${errors}`);
      const answer = JSON.parse(value);
      if (answer.fault) throw new Error(`The Hibernate harness failed:\n${answer.fault}`);
      return answer;
    },
    async stop() {
      jvm.stdin.end();
      await ended;
    },
  };
}
