import type { Query } from '../../../../server/src/model/query';
import { readCatalog } from '../../support/catalog';
import { startMariaDb, startPostgres } from '../../support/database-servers';
import { startJvm } from './jvm';

export type Version = '5.6' | '6.6' | '7.2' | '7.4';
/** `mysql` is Hibernate's MySQL dialect, run on the MariaDB server. */
export type Database = 'h2' | 'postgres' | 'mariadb' | 'mysql';

export interface Setup {
  version: Version;
  /** H2 by default. */
  database?: Database;
  naming?: 'plain' | 'spring-boot';
  /** Whether Bean Validation is on, as when an application has it on its class path. */
  validation?: boolean;
  /** Further settings of Hibernate's. */
  settings?: Record<string, string>;
  /** Whether to run the preview's operations on every association end. Not on 5.6. */
  operations?: boolean;
  /** Queries to run, by any name; see Queries.java. `entity` is a simple class name. Not on 5.6. */
  queries?: Record<string, Query>;
  /** For the operations on classes that XML maps: the same classes with annotations, which only the harness reads. */
  annotatedCopies?: Record<string, string>;
}

export interface Failure {
  /** The simple class name. */
  exception: string;
  message: string;
}

export interface Run {
  compileErrors?: string[];
  startFailure?: Failure;
  ddl?: string[];
  /** Statements of `ddl` that the database refused. Hibernate only logs those. */
  ddlFailures?: string[];
  /** By "Entity.property", then by operation; see Operations.java. */
  operations?: Record<
    string,
    Record<string, { statements: string[]; failure?: Failure; linked?: number; children?: number }>
  >;
  /** By the names in the setup. */
  queries?: Record<string, { hql?: string; statements: string[]; failure?: Failure }>;
  /** By method name; see Scenarios.java. Tables and columns are in lower case, and NULLs are left out. */
  scenarios?: Record<string, { statements: string[]; result?: any; failure?: Failure; rows: Record<string, any[]> }>;
}

export const DIALECT_OF = { h2: 'h2', postgres: 'postgres', mariadb: 'mysql', mysql: 'mysql' } as const;

/** Sources that name one of these packages run in a JVM that has Envers, Hypersistence Utils and MapStruct. */
const EXTENSIONS = /\b(org\.hibernate\.envers|io\.hypersistence|org\.mapstruct)\./;

function settingsOf({ version, database, naming, validation, settings }: Setup) {
  const isBoot4 = version >= '7';
  const springNaming = {
    'hibernate.implicit_naming_strategy': `org.springframework.boot.${isBoot4 ? '' : 'orm.jpa.'}hibernate.SpringImplicitNamingStrategy`,
    'hibernate.physical_naming_strategy': `org.hibernate.boot.model.naming.${isBoot4 ? 'PhysicalNamingStrategySnakeCaseImpl' : 'CamelCaseToUnderscoresNamingStrategy'}`,
  };
  const mysqlDialect = {
    'hibernate.dialect': `org.hibernate.dialect.${version === '5.6' ? 'MySQL8Dialect' : 'MySQLDialect'}`,
  };
  return {
    [`${version === '5.6' ? 'javax' : 'jakarta'}.persistence.validation.mode`]: validation ? 'auto' : 'none',
    ...(naming === 'spring-boot' && springNaming),
    ...(database === 'mysql' && mysqlDialect),
    ...settings,
  };
}

/** Moves sources to the version's namespace. Those that mix both are left to fail. */
export function inNamespaceOf(version: Version, sources: Record<string, string>) {
  const [wanted, other] = version === '5.6' ? ['javax', 'jakarta'] : ['jakarta', 'javax'];
  const packagesOf = (namespace) => new RegExp(`\\b${namespace}(?=\\.(persistence|validation)\\b)`, 'g');
  if (Object.values(sources).some((text) => packagesOf(wanted).test(text))) return sources;
  return Object.fromEntries(
    Object.entries(sources).map(([path, text]) => [path, text.replace(packagesOf(other), wanted)]),
  );
}

/** Real Hibernate and real databases, each started when it is first needed. Calls must not overlap. */
export class LiveHibernate {
  private readonly started = new Map();

  constructor(private readonly extraClassPath: string[] = []) {}

  /** `sources` are Java classes and XML mappings by path. */
  async run(sources: Record<string, string>, setup: Setup): Promise<Run> {
    const files = Object.entries(sources);
    const request = {
      sources: inNamespaceOf(setup.version, Object.fromEntries(files.filter(([path]) => !path.endsWith('.xml')))),
      xmlMappings: files.filter(([path]) => path.endsWith('.xml')).map(([, text]) => text),
      annotatedCopies: setup.annotatedCopies,
      settings: settingsOf(setup),
      operations: setup.operations,
      queries: setup.queries,
    };
    const usesExtensions = Object.values(sources).some((text) => EXTENSIONS.test(text));
    return this.ask(setup, request, usesExtensions);
  }

  /** Runs DDL on an empty database, and reads what that made. */
  async catalogOf(ddl: string[], setup: Setup) {
    const { ddlFailures } = await this.ask(setup, { ddl });
    const query = async (sql) => (await this.ask(setup, { query: sql })).rows;
    return { catalog: await readCatalog(DIALECT_OF[setup.database ?? 'h2'], query), failures: ddlFailures };
  }

  async stop() {
    for (const service of await Promise.allSettled(this.started.values())) await service.value?.stop();
    this.started.clear();
  }

  private async ask({ version, database = 'h2' }: Setup, request: object, usesExtensions = false) {
    const profiles = usesExtensions ? [version, 'extensions'] : [version];
    const jvm = this.once(profiles.join(), () => startJvm(profiles, this.extraClassPath));
    const [{ ask }, url] = await Promise.all([jvm, this.urlOf(database)]);
    return ask({ url, ...request });
  }

  private async urlOf(database: Database) {
    if (database === 'h2') return 'jdbc:h2:mem:test';
    const [driver, start] = database === 'postgres' ? ['postgresql', startPostgres] : ['mariadb', startMariaDb];
    const server = await this.once(driver, start);
    // The tests' own MariaDB has no TLS, which its driver asks for by default.
    const tls = driver === 'mariadb' ? '&sslMode=disable' : '';
    return `jdbc:${driver}://${server.host}:${server.port}/${server.database}?user=${server.user}${tls}`;
  }

  private once(name: string, start: () => Promise<unknown>) {
    if (!this.started.has(name)) this.started.set(name, start());
    return this.started.get(name);
  }
}
