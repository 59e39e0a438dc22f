// In a process of its own, where no other test has loaded a parser.
import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { CLI } from '../../support/build-server';
import { temporaryFolder } from '../../support/temporary-folder';

test('a named query is read in a workspace that has only XML', () => {
  const cwd = temporaryFolder({
    'Note.hbm.xml': `<hibernate-mapping>
      <class entity-name="Note" table="notes"><id name="id" type="long"/></class>
      <query name="all">from Note n</query>
    </hibernate-mapping>`,
  });
  const { stdout } = spawnSync(process.execPath, [CLI, 'queries'], { cwd, encoding: 'utf8' });
  expect(stdout).toContain('select n.id from notes n');
});
