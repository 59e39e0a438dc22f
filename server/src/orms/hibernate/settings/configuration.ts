import { parseLines } from 'dot-properties';
import { basename } from 'pathe';
import { isInside } from '../../../model/location';
import type { FilePath } from '../../../model/location';
import { childOf } from '../../../syntax/directories';
import type { Sources } from '../../../syntax/sources';
import type { ReadContext } from '../../orm';
import { readApplicationFiles } from './application-files';
import type { Setting } from './application-files';
import { firstWins } from './build';
import type { Sourced } from './build';
import { settingsInJava } from './java-configuration';
import { elementsAt, readXml, textAt, textOf } from './xml';

const RESOURCE_FOLDERS = ['src/main/resources', 'src/main/java', 'src/resources', 'resources', 'src'];

/** The frameworks' names for settings, compared as Spring Boot does: without case, dashes or underscores. */
const ALIASES: readonly (readonly [RegExp, string])[] = [
  [/^(spring\.jpa\.databaseplatform|quarkus\.hibernateorm\.dialect)$/, 'hibernate.dialect'],
  [/^(spring\.jpa\.database|quarkus\.datasource\.dbkind|datasources\.default\.dbtype)$/, 'database'],
  [/^(spring\.datasource|quarkus\.datasource|datasources\.default)\.([\w.]+\.)?(jdbc)?url$/, 'url'],
  [/^((jakarta|javax)\.persistence\.jdbc|hibernate\.connection)\.url$/, 'url'],
  [
    /^(spring\.datasource\.driverclassname|\w+\.persistence\.jdbc\.driver|hibernate\.connection\.driverclass)$/,
    'driver',
  ],
  [
    /^(spring\.jpa\.hibernate\.naming\.physical|quarkus\.hibernateorm\.physicalnaming)strategy$/,
    'hibernate.physical_naming_strategy',
  ],
  [
    /^(spring\.jpa\.hibernate\.naming\.implicit|quarkus\.hibernateorm\.implicitnaming)strategy$/,
    'hibernate.implicit_naming_strategy',
  ],
  [/^spring\.jpa\.hibernate\.usenewidgeneratormappings$/, 'hibernate.id.new_generator_mappings'],
  [/^quarkus\.hibernateorm\.database\.defaultschema$/, 'hibernate.default_schema'],
  [/^quarkus\.hibernateorm\.database\.globallyquotedidentifiers$/, 'hibernate.globally_quoted_identifiers'],
  [/^quarkus\.hibernateorm\.fetch\.batchsize$/, 'hibernate.default_batch_fetch_size'],
  [
    /^(spring\.jpa\.hibernate\.ddlauto|quarkus\.hibernateorm\.(database\.generation|schemamanagement\.strategy))$/,
    'hibernate.hbm2ddl.auto',
  ],
  [/^quarkus\.hibernateorm\.fetch\.maxdepth$/, 'hibernate.max_fetch_depth'],
  [/^quarkus\.hibernateorm\.jdbc\.statementbatchsize$/, 'hibernate.jdbc.batch_size'],
  [/^(spring\.jpa\.mappingresources|quarkus\.hibernateorm\.mappingfiles)$/, 'mapping-files'],
];

/** Hibernate's settings under their own names, and ours: `database`, `url`, `driver`, `provider` and the like. */
export type Settings = ReadonlyMap<string, Sourced>;

export interface Configuration {
  readonly inForce: Settings;
  readonly ofOtherProfiles: Settings;
}

/** Of several modules, the first that has a setting decides it. */
export function configurationOf(modules: readonly FilePath[], context: ReadContext): Configuration {
  const { sources } = context;
  const applications = modules.map((module) =>
    sources.memo(`application files ${module}`, () => readApplicationFiles(module, sources)),
  );
  const inForce = modules.flatMap((module, index) => [
    ...context
      .configurationFiles()
      .flatMap((file) => (isInside(childOf(module, 'src/main'), file) ? settingsInJava(file, sources) : [])),
    ...(applications[index]?.inForce ?? []),
    ...[...RESOURCE_FOLDERS.map((folder) => childOf(module, folder)), module].flatMap((folder) =>
      settingsIn(folder, sources),
    ),
  ]);
  return {
    inForce: byOwnName(inForce),
    ofOtherProfiles: byOwnName(applications.flatMap(({ ofOtherProfiles }) => ofOtherProfiles)),
  };
}

function byOwnName(settings: readonly Setting[]): Settings {
  return firstWins(settings.map((setting) => [ownNameOf(setting.key), setting]));
}

function ownNameOf(written: string): string {
  const key = written.replace(/^(spring\.jpa\.properties|jpa\.default\.properties)\./, '');
  const relaxed = key.toLowerCase().replace(/[-_]/g, '');
  return ALIASES.find(([pattern]) => pattern.test(relaxed))?.[1] ?? key;
}

function settingsIn(folder: FilePath, sources: Sources): Setting[] {
  const persistence = childOf(folder, 'META-INF/persistence.xml');
  const units = elementsAt(readXml(persistence, sources), 'persistence/persistence-unit');
  const native = childOf(folder, 'hibernate.cfg.xml');
  const factories = elementsAt(readXml(native, sources), 'hibernate-configuration/session-factory');
  const properties = childOf(folder, 'hibernate.properties');
  const pairs = parseLines(sources.text(properties) ?? '').filter((line) => Array.isArray(line));
  return [
    ...settingsFrom(persistence, units.flatMap(pairsOfUnit)),
    ...settingsFrom(native, factories.flatMap(pairsOfFactory)),
    ...settingsFrom(properties, pairs),
  ];
}

type Pair = readonly (string | undefined)[];

function pairsOfUnit(unit: unknown): Pair[] {
  const properties = elementsAt(unit, 'properties/property');
  return [
    ['provider', textAt(unit, 'provider')],
    ['mapping-files', elementsAt(unit, 'mapping-file').map(textOf).join(',')],
    ...properties.map((property) => [textAt(property, '@name'), textAt(property, '@value')]),
  ];
}

function pairsOfFactory(factory: unknown): Pair[] {
  return elementsAt(factory, 'property').map((property) => [
    textAt(property, '@name')?.replace(/^(?!hibernate\.|jakarta\.|javax\.)/, 'hibernate.'),
    textOf(property),
  ]);
}

function settingsFrom(file: FilePath, pairs: readonly Pair[]): Setting[] {
  return pairs.flatMap(([key, value]) => (key && value ? { key, value, source: basename(file) } : []));
}
