import { basename, join } from 'pathe';
import { temporaryFolder } from '../../support/temporary-folder';
import { startJvm } from '../hibernate/support/jvm';
import { startMariaDb, startPostgres } from '../support/database-servers';
import type { RealOrm } from './judge';

type Database = 'h2' | 'postgres' | 'mariadb';

const RESOURCES = 'src/main/resources';
const MASTER = 'databaseChangeLog:\n  - includeAll:\n      path: changelog/\n';

const EMPTYING = {
  h2: ['drop all objects'],
  postgres: ['drop schema public cascade', 'create schema public'],
  mariadb: ['drop database test', 'create database test', 'use test'],
};

const started = new Map<string, Promise<any>>();

function startOnce<T>(key: string, start: () => Promise<T>): Promise<T> {
  if (!started.has(key)) started.set(key, start());
  return started.get(key);
}

async function getUrl(database: Database) {
  // H2 would answer a repeated question about its catalog from a cache.
  if (database === 'h2') return 'jdbc:h2:mem:test;DB_CLOSE_DELAY=-1;OPTIMIZE_REUSE_RESULTS=FALSE';
  const {
    host,
    port,
    user,
    database: name,
  } = await startOnce(database, database === 'postgres' ? startPostgres : startMariaDb);
  const address = `${host}:${port}/${name}?user=${user}`;
  return database === 'postgres' ? `jdbc:postgresql://${address}` : `jdbc:mariadb://${address}&sslMode=disable`;
}

/** The manifest from which we read the version and the database. */
function createPom(version: '6.6' | '7.4', database: Database) {
  const driver = {
    h2: 'com.h2database:h2',
    postgres: 'org.postgresql:postgresql',
    mariadb: 'org.mariadb.jdbc:mariadb-java-client',
  }[database];
  const dependencies = [`org.hibernate.orm:hibernate-core:${version}.17.Final`, `${driver}:1`].map((each) => {
    const [group, artifact, release] = each.split(':');
    return `<dependency><groupId>${group}</groupId><artifactId>${artifact}</artifactId><version>${release}</version></dependency>`;
  });
  return { 'pom.xml': `<project><dependencies>${dependencies.join('')}</dependencies></project>` };
}

/** A model is the file Entities.java. */
export function createHibernate(version: '6.6' | '7.4', database: Database): RealOrm {
  return {
    name: `Hibernate ${version} on ${database}`,
    dialect: database === 'mariadb' ? 'mysql' : database,
    choices: {},
    manifest: createPom(version, database),
    tools: {
      flyway: { [`${RESOURCES}/db/migration/V1__start.sql`]: '-- The old schema.' },
      liquibase: { [`${RESOURCES}/db/changelog/db.changelog-master.yaml`]: MASTER },
    },
    async stop() {
      for (const each of started.values()) await (await each).stop();
      started.clear();
    },
    async start(files, isNew) {
      const jvm = await startOnce(version, () => startJvm([version], [], join(import.meta.dirname, 'harness')));
      const url = await getUrl(database);
      const ask = async (action: string, details = {}) => {
        const { result, error } = await jvm.ask({ action, url, ...details });
        if (error) throw new Error(error);
        return result;
      };
      const query = (sql: string) => ask('sql', { sql });
      const boot = (mode: string) =>
        ask('start', {
          source: files['Entities.java'],
          settings: { 'hibernate.hbm2ddl.auto': mode, 'hibernate.hbm2ddl.halt_on_error': 'true' },
        });
      for (const sql of isNew ? EMPTYING[database] : []) await query(sql);
      if (isNew) await boot('create-only');
      return {
        query,
        seed: (rows, links) => ask('seed', { rows, links }),
        readLinks: (entity, property) => ask('read', { entity, property }),
        // The validator runs when Hibernate starts, which the judge asks for before it reads any link.
        listPendingChanges: () =>
          boot('validate').then(
            () => [],
            (error) => [error.message],
          ),
        async runFile({ file, text }, direction) {
          if (file.includes('/migration/'))
            return direction === 'up' && ask('flyway', { folder: temporaryFolder({ [basename(file)]: text }) });
          const folder = temporaryFolder({ 'db.changelog-master.yaml': MASTER, [`changelog/${basename(file)}`]: text });
          return ask(direction === 'up' ? 'liquibase-update' : 'liquibase-rollback', { folder });
        },
        // H2 lists a constraint under the old name of a renamed column until the database is loaded again.
        async refreshCatalog() {
          const dump = join(temporaryFolder(), 'dump.sql');
          const reload = [`script to '${dump}'`, 'drop all objects', `runscript from '${dump}'`];
          for (const sql of database === 'h2' ? reload : []) await query(sql);
        },
        close: async () => {},
      };
    },
  };
}
