import { parseLines } from 'dot-properties';
import { basename } from 'pathe';
import { isInside } from '../../../model/location';
import type { FilePath } from '../../../model/location';
import { uniqueNotes } from '../../../model/note';
import type { Note } from '../../../model/note';
import { joinPath, followPath } from '../../../languages/directories';
import type { Sources } from '../../../languages/sources';
import { getText, listDescendants } from '../../../languages/xml/elements';
import { getXmlDocument } from '../../../languages/xml/parser';
import type { ReadContext } from '../../orm';
import { readApplicationFiles } from './application-files';
import { toMapKeepingFirst, listUsedArtifacts, substitute } from './build';
import type { Build } from './build';
import { findValue, parseDocuments } from './documents';
import type { Setting } from './documents';
import { listFrameworkDefaults } from './frameworks';
import type { DetectedFramework } from './frameworks';
import { readJavaConfiguration } from './java-configuration';
import type { JavaConfiguration } from './java-configuration';
import { translateSetting } from './settings';
import type { Settings } from './settings';
import { compareVersions, findFrameworkVersion } from './version';
import { listElements, readXml, findTextAt, findText } from './xml';
import { listSpringFiles } from './xml-mappings';

const RESOURCE_FOLDERS = ['src/main/resources', 'src/main/java', 'src/resources', 'resources', 'src'];
const BARE_KEY = /^(hibernate|jakarta|javax)\./;

/** From this release on, the `EntityManagerFactoryBuilder` bean passes on all that Spring Boot's own factory gets. */
const COMPLETE_BUILDER = '3.4.4';

export interface Configuration {
  readonly inForce: Settings;
  /** Written where Hibernate does not get them. They still tell which database is meant. */
  readonly unapplied: Settings;
  readonly ofOtherProfiles: Settings;
  /** What Hibernate gets under some profile that is neither for tests nor for a developer's machine. */
  readonly ofDeployedProfiles: readonly Setting[];
  /** The file that shows who builds the `EntityManagerFactory`. */
  readonly factorySource?: string;
  /** On configuration that is not in the workspace. */
  readonly notes: readonly Note[];
}

/** Of several modules, the first that has a setting decides it. */
export function readConfiguration(
  builds: readonly Build[],
  framework: DetectedFramework | undefined,
  context: ReadContext,
): Configuration {
  const { sources } = context;
  const modules = builds.map((build) => ({
    directory: build.directory,
    classes: context
      .configurationFiles()
      .filter((file) => isInside(joinPath(build.directory, 'src/main'), file) && !file.endsWith('.xml'))
      .map((file) => sources.cache.get('java configuration', file, () => readJavaConfiguration(file, sources))),
    application: sources.cache.get('application files', `${framework?.name} ${build.directory}`, () =>
      readApplicationFiles(build.directory, framework?.name, sources),
    ),
    native: readNativeSettings(build, sources),
  }));
  const ownFactory = findOwnFactory(
    modules.flatMap(({ classes }) => classes),
    framework,
    builds,
  );
  const manager = ownFactory || isSetUpByHand(builds, framework) ? undefined : framework;
  const isApplied = ({ key }: Setting): boolean => {
    if (!ownFactory) return !(manager && BARE_KEY.test(key));
    if (key.startsWith('spring.jpa.properties.')) return ownFactory.readsJpaProperties;
    return !key.startsWith('spring.jpa.hibernate.');
  };
  // Spring Boot's own factory reads neither persistence.xml nor hibernate.cfg.xml.
  const isRead = ({ key, source }: Setting): boolean =>
    manager?.name !== 'spring-boot' || !source.endsWith('.xml') || source === 'orm.xml' || key === 'provider';

  const ofApplications = modules.flatMap(({ application }) => application.inForce);
  const written = modules.flatMap(({ directory, classes, application, native }) => {
    const ofPropertySources = readPropertySources(classes, directory, sources);
    return [
      ...resolveInJava(classes, [...ofApplications, ...ofPropertySources]),
      ...application.inForce.filter(isApplied),
      ...ofPropertySources.filter((each) => each.key.startsWith('spring.') && isApplied(each)),
      ...native.filter((setting) => isRead(setting) && setting.source !== 'hibernate.properties'),
    ];
  });
  const native = modules.flatMap((module) => module.native);
  const hasUnit = native.some(({ source }) => source === 'persistence.xml');
  const defaults = manager && !(manager.name === 'quarkus' && hasUnit) ? listFrameworkDefaults(manager, builds) : [];
  return {
    // Hibernate itself reads hibernate.properties, and lets all that it is given replace it.
    inForce: indexByOwnName([...written, ...defaults, ...native.filter(isRead)]),
    unapplied: indexByOwnName([...ofApplications, ...native]),
    ofOtherProfiles: indexByOwnName(modules.flatMap(({ application }) => application.ofOtherProfiles)),
    ofDeployedProfiles: modules.flatMap(({ application }) =>
      application.ofDeployedProfiles.filter(isApplied).flatMap(translateSetting),
    ),
    factorySource: (ownFactory ?? manager)?.source,
    notes: uniqueNotes(modules.flatMap(({ application }) => application.notes)),
  };
}

/** A factory that gets none of Spring Boot's defaults, such as its naming. */
function findOwnFactory(
  classes: readonly JavaConfiguration[],
  framework: DetectedFramework | undefined,
  builds: readonly Build[],
): JavaConfiguration | undefined {
  const version = framework?.name === 'spring-boot' ? findFrameworkVersion(framework, builds) : undefined;
  const isBuilderComplete = version === undefined || compareVersions(version, COMPLETE_BUILDER) >= 0;
  if (classes.some(({ readsHibernateProperties }) => readsHibernateProperties)) return undefined;
  return classes.find(({ factory }) => factory === 'own' || (factory === 'builder' && !isBuilderComplete));
}

/** A build that names Hibernate itself, and not its framework's support for it, does not leave it to the framework. */
function isSetUpByHand(builds: readonly Build[], framework: DetectedFramework | undefined): boolean {
  const names = listUsedArtifacts(builds).map(({ name }) => name);
  return (
    names.some((name) => /:hibernate-(core|entitymanager)$/.test(name)) &&
    !names.some((name) => framework?.integration.test(name))
  );
}

/** A value that the code computes most likely comes from the application's setting of the same meaning. */
function resolveInJava(classes: readonly JavaConfiguration[], environment: readonly Setting[]): Setting[] {
  return classes
    .flatMap(({ settings }) => settings)
    .map((setting) => {
      const value = substitute(setting.value, (name) => findValue(environment, name));
      if (value !== undefined) return { ...setting, value };
      return environment.flatMap(translateSetting).find(({ key }) => key === setting.key) ?? setting;
    });
}

function readPropertySources(classes: readonly JavaConfiguration[], module: FilePath, sources: Sources): Setting[] {
  return classes
    .flatMap(({ propertyFiles }) => propertyFiles)
    .map((path) => followPath(module, `src/main/resources/${path}`))
    .flatMap((file) => parseDocuments(sources.text(file) ?? '', basename(file)).flat());
}

function indexByOwnName(settings: readonly Setting[]): Settings {
  // Spring Boot prefers its own keys for naming, and Hibernate's for the rest, whichever file has them.
  const rank = ({ key }: Setting): number => {
    if (key.startsWith('spring.jpa.hibernate.naming.')) return -1;
    return /^spring\.jpa\.(hibernate\.ddl|database.?platform)/i.test(key) ? 1 : Number(/generate.?ddl$/i.test(key)) * 2;
  };
  const inCode = settings.filter(({ source }) => /\.(java|kt)$/.test(source));
  const ranked = [...inCode, ...settings.toSorted((first, second) => rank(first) - rank(second))];
  const translated = ranked.filter(({ value }) => value.trim() !== '').flatMap(translateSetting);
  return toMapKeepingFirst(translated.map((setting) => [setting.key, setting]));
}

/** Those of Hibernate's and JPA's own files, with what Maven's resource filtering fills in. */
function readNativeSettings({ directory, variables }: Build, sources: Sources): Setting[] {
  const folders = [...RESOURCE_FOLDERS.map((folder) => joinPath(directory, folder)), directory];
  return [
    ...listSpringFiles(directory, sources).flatMap((file) => createSettings(file, listBeanSettings(file, sources))),
    ...folders.flatMap((folder) => readFolderSettings(folder, sources)),
  ].map((setting) => ({
    ...setting,
    value: substitute(setting.value, (name) => variables.get(name)?.value) ?? setting.value,
  }));
}

function readFolderSettings(folder: FilePath, sources: Sources): Setting[] {
  const persistence = findPersistenceFile(folder, sources);
  const units = listElements(readXml(persistence, sources), 'persistence/persistence-unit').flatMap(listUnitSettings);
  const pointer = units.find(([key]) => key === 'hibernate.cfg_xml_file' || key === 'hibernate.ejb.cfgfile');
  const named = pointer?.[1] && followPath(folder, pointer[1].replace(/^classpath:/, ''));
  const native = named && sources.isFile(named) ? named : joinPath(folder, 'hibernate.cfg.xml');
  const factories = listElements(readXml(native, sources), 'hibernate-configuration/session-factory');
  const properties = joinPath(folder, 'hibernate.properties');
  const orm = joinPath(folder, 'META-INF/orm.xml');
  const defaults = listElements(
    readXml(orm, sources),
    'entity-mappings/persistence-unit-metadata/persistence-unit-defaults',
  );
  return [
    ...createSettings(orm, defaults.flatMap(listUnitDefaults)),
    ...createSettings(
      persistence,
      units.filter((pair) => pair !== pointer || native !== named),
    ),
    ...createSettings(native, factories.flatMap(listFactorySettings)),
    ...createSettings(properties, readPairs(properties, sources)),
    ...readOwnProperties(folder, sources),
  ];
}

/** Spring can be told to take it from another folder, so a lone one among the resources counts too. */
function findPersistenceFile(folder: FilePath, sources: Sources): FilePath {
  const usual = joinPath(folder, 'META-INF/persistence.xml');
  if (!folder.endsWith('resources') || sources.isFile(usual)) return usual;
  const [lone, ...others] = sources
    .namesIn(folder)
    .map((name) => followPath(folder, `${name}/persistence.xml`))
    .filter((file) => sources.isFile(file));
  return lone && others.length === 0 ? lone : usual;
}

function readPairs(file: FilePath, sources: Sources): Pair[] {
  return parseLines(sources.text(file) ?? '').filter((line) => Array.isArray(line));
}

/** A lone file such as hibernate.default.properties, which the application's own code must be passing on. */
function readOwnProperties(folder: FilePath, sources: Sources): Setting[] {
  const [name, ...others] = sources.namesIn(folder).filter((each) => /^hibernate[.-].+\.properties$/.test(each));
  const file = name && others.length === 0 && !/test|sample|example/.test(name) ? joinPath(folder, name) : undefined;
  return file ? createSettings(file, readPairs(file, sources)) : [];
}

type Pair = readonly (string | undefined)[];

/** The `hibernateProperties` or `jpaProperties` of a factory bean. */
function listBeanSettings(file: FilePath, sources: Sources): Pair[] {
  const { root } = getXmlDocument(file, sources);
  return (root ? listDescendants(root) : [])
    .filter((element) => /^(prop|entry)$/.test(element.name) && BARE_KEY.test(getText(element, 'key') ?? ''))
    .map((element) => [getText(element, 'key'), getText(element, 'value') ?? element.text]);
}

function listUnitSettings(unit: unknown): Pair[] {
  const properties = listElements(unit, 'properties/property');
  return [
    ['provider', findTextAt(unit, 'provider')],
    ['jakarta.persistence.validation.mode', findTextAt(unit, 'validation-mode')],
    ...properties.map((property) => [findTextAt(property, '@name'), findTextAt(property, '@value')]),
  ];
}

function listUnitDefaults(defaults: unknown): Pair[] {
  return [
    ['hibernate.default_schema', findTextAt(defaults, 'schema')],
    ['hibernate.default_catalog', findTextAt(defaults, 'catalog')],
    ['hibernate.globally_quoted_identifiers', listElements(defaults, 'delimited-identifiers').length > 0 ? 'true' : ''],
  ];
}

function listFactorySettings(factory: unknown): Pair[] {
  return listElements(factory, 'property').map((property) => [
    findTextAt(property, '@name')?.replace(/^(?!hibernate\.|jakarta\.|javax\.)/, 'hibernate.'),
    findText(property),
  ]);
}

function createSettings(file: FilePath, pairs: readonly Pair[]): Setting[] {
  return pairs.flatMap(([key, value]) => (key && value ? { key, value, source: basename(file) } : []));
}
