import type { FilePath } from '../../../model/location';
import { createNote } from '../../../model/note';
import type { Overrides } from '../../../model/overrides';
import { known, UNKNOWN } from '../../../model/unknown';
import { getDirectory } from '../../../languages/directories';
import type { ReadContext } from '../../orm';
import type { HibernateProject } from './project';
import { listUsedArtifacts } from './build';
import type { Build } from './build';
import { readConfiguration } from './configuration';
import type { Settings } from './settings';
import { detectDialect } from './dialect';
import { findFramework } from './frameworks';
import { listRelatedBuilds, getModuleRoot } from './modules';
import { detectNaming, PLAIN_NAMING } from './naming';
import { findOtherProvider } from './provider';
import { listSettingNotes, MODELLED_SETTINGS } from './settings';
import { findHibernateVersion, isVersion, NEWEST_RELEASE, getRelease, createVersionAssumption } from './version';
import { listMappingFiles } from './xml-mappings';

type Namespace = 'jakarta' | 'javax';

const ENHANCER = /:hibernate-(enhance-)?maven-plugin$|^org\.hibernate\.orm$/;

/** `namespace` is that of the file's annotations, which decides the version when the build does not. */
export function detectProjectSettings(file: FilePath, namespace: Namespace, context: ReadContext): HibernateProject {
  const { sources } = context;
  const directory = getDirectory(file);
  return sources.cache.get('hibernate project by directory', `${namespace} ${directory}`, () => {
    const root = getModuleRoot(directory, sources);
    const overrides = context.overridesFor(file);
    const chosen = JSON.stringify([overrides.dialect, overrides.naming, overrides.versions.hibernate]);
    return sources.cache.get('hibernate project', `${namespace} ${root} ${chosen}`, () =>
      detect(root, namespace, overrides, context),
    );
  });
}

function detect(root: FilePath, namespace: Namespace, overrides: Overrides, context: ReadContext): HibernateProject {
  const builds = listRelatedBuilds(root, context.sources);
  const framework = findFramework(builds);
  const configuration = readConfiguration(builds, framework, context);
  const settings = configuration.inForce;
  const override = overrides.versions.hibernate;
  const chosen = override && isVersion(override.value) ? override : undefined;
  const provider = chosen ? undefined : findOtherProvider(settings, builds);
  const written = chosen ?? builds.map(findHibernateVersion).find((found) => found !== undefined);
  // Hibernate 5.6 was the last to read javax.persistence.
  const version = createVersionAssumption(
    written?.value ?? (namespace === 'javax' ? '5.6' : NEWEST_RELEASE),
    written?.source,
  );
  const dialect = detectDialect(configuration, builds, overrides.dialect);
  const naming = provider ? PLAIN_NAMING : detectNaming(configuration, overrides.naming);
  const providerNotes = provider
    ? [
        createNote(
          'other-provider',
          `The provider is ${provider.value}, so only what the JPA specification says is certain. Its SQL may differ.`,
        ),
      ]
    : [];
  const effective = new Map(
    [...settings]
      .filter(([key]) => /^((org\.)?hibernate|(jakarta|javax)\.persistence)\./.test(key))
      .map(([key, { value, source }]) => [key, { value: value.includes('${') ? UNKNOWN : value, source }]),
  );
  return {
    ...dialect,
    ...naming,
    root,
    provider: provider?.value ?? 'Hibernate',
    framework: framework?.name,
    version: provider ? { ...version, label: provider.value, source: provider.source } : version,
    release: getRelease(version.value),
    isEnhanced: framework?.name === 'quarkus' || listUsedArtifacts(builds).some(({ name }) => ENHANCER.test(name)),
    generatesSchema: generatesSchema(settings, builds),
    namespace: provider || chosen ? undefined : builds[0] && findSupportedNamespace(builds[0]),
    settings: effective,
    deployedSettings: configuration.ofDeployedProfiles.filter(({ key }) => MODELLED_SETTINGS.includes(key)),
    properties: Object.fromEntries([...effective].flatMap(([key, { value }]) => (known(value) ? [[key, value]] : []))),
    xmlMappings: new Set(listMappingFiles(root, false, context).map(({ file }) => file)),
    notes: [
      ...providerNotes,
      ...dialect.notes,
      ...naming.notes,
      ...configuration.notes,
      ...(provider ? [] : listSettingNotes(settings)),
    ],
  };
}

function generatesSchema(settings: Settings, builds: readonly Build[]): boolean {
  const action = [
    'jakarta.persistence.schema-generation.database.action',
    'javax.persistence.schema-generation.database.action',
    'hibernate.hbm2ddl.auto',
  ]
    .map((name) => settings.get(name)?.value)
    .find((value) => value !== undefined && !value.includes('${'));
  if (action !== undefined) return /create|update/.test(action);
  return !listUsedArtifacts(builds).some(({ name }) => /flyway|liquibase|dropwizard-migrations/.test(name));
}

function findSupportedNamespace(build: Build): Namespace | undefined {
  const version = findHibernateVersion(build);
  // These rewrite one namespace into the other, or bring a Hibernate 5 that reads the newer one.
  if (!version || build.artifacts.some(({ name }) => /transformer|-jakarta$|jakartaee-migration/.test(name)))
    return undefined;
  return getRelease(version.value)[0] < 6 ? 'javax' : 'jakarta';
}
