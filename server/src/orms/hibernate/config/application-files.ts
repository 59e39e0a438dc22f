import type { FilePath } from '../../../model/location';
import { createNote } from '../../../model/note';
import type { Note } from '../../../model/note';
import { joinPath, followPath } from '../../../languages/directories';
import type { Sources } from '../../../languages/sources';
import { substitute } from './build';
import { findValue, parseDocuments, splitList } from './documents';
import type { Setting } from './documents';
import type { Framework } from './frameworks';
import { readBuild, listClassPathModules } from './modules';
import { translateSetting } from './settings';
import { listProfileExpressions, loadSpringEnvironment } from './spring-files';

const RESOURCES = ['src/main/resources', 'src/resources'];
const FOLDERS = ['config', '.', 'src/main/resources/config', ...RESOURCES];
const APPLICATION_FILE = /^application(?:-([\w-]+))?\.(?:properties|ya?ml)$/;
const PRODUCTION_PROFILES = ['production', 'prod'];
/** `!prod` holds on a developer's machine. */
const UNDEPLOYED_PROFILE = /(?<![a-z])(?:test|local)|!\s*prod/;

export interface ApplicationSettings {
  /** The first of a key wins. */
  readonly inForce: readonly Setting[];
  readonly ofOtherProfiles: readonly Setting[];
  /** Of the profiles that are neither for tests nor for a developer's machine. Several may have one key. */
  readonly ofDeployedProfiles: readonly Setting[];
  readonly notes: readonly Note[];
}

interface ProfiledSetting extends Setting {
  /** Empty for one that holds in all. */
  readonly profiles: readonly string[];
}

/** The files in which a framework's application is configured, read by that framework's rules. */
export function readApplicationFiles(
  module: FilePath,
  framework: Framework['name'] | undefined,
  sources: Sources,
): ApplicationSettings {
  if (framework === 'dropwizard')
    return {
      inForce: resolvePlaceholders(readDropwizardFiles(module, sources)),
      ofOtherProfiles: [],
      ofDeployedProfiles: [],
      notes: [],
    };

  const all = FOLDERS.flatMap((name) => readProfiledSettings(followPath(module, name), sources));
  const isQuarkus = framework ? framework === 'quarkus' : all.some(({ key }) => key.startsWith('quarkus.'));
  const { settings, unreadImports } = isQuarkus
    ? { settings: selectQuarkusSettings(all), unreadImports: [] }
    : loadSpringSettings(module, sources);
  const others = all.filter(({ profiles }) => profiles.some((profile) => !/\btest\b/.test(profile)));
  const ofOtherProfiles = resolvePlaceholders([...others, ...settings]).slice(0, others.length);
  // Quarkus's `dev` is that of its development mode.
  const isDeployed = (profile: string): boolean =>
    !UNDEPLOYED_PROFILE.test(profile) && !(isQuarkus && profile === 'dev');
  return {
    inForce: resolvePlaceholders(settings),
    ofOtherProfiles,
    ofDeployedProfiles: ofOtherProfiles.filter((_, index) => others[index]?.profiles.some(isDeployed)),
    notes: unreadImports.map((name) =>
      createNote('option-not-read', `Settings that are imported from ${name} are not read.`, name),
    ),
  };
}

/** Micronaut's files follow the same rules, as far as it has them. */
function loadSpringSettings(module: FilePath, sources: Sources): ReturnType<typeof loadSpringEnvironment> {
  const { variables } = readBuild(module, sources);
  const locations = {
    workingDirectory: module,
    classPath: listClassPathModules(module, sources).flatMap((each) => RESOURCES.map((name) => joinPath(each, name))),
    sources,
    filter: (text: string) =>
      text.replace(/@([\w.-]+)@/g, (written, name: string) => variables.get(name)?.value ?? written),
  };
  const byDefault = loadSpringEnvironment(locations);
  const active = findValue(byDefault.settings, 'spring.profiles.active');
  const resolved = active && substitute(active, (name) => findValue(byDefault.settings, name));
  if (resolved && !resolved.startsWith('@')) return byDefault;
  // An application without a database of its own is started with a profile, and production's matters most.
  const production = loadSpringEnvironment(locations, PRODUCTION_PROFILES);
  const needsProfile = active !== undefined || (!hasUrl(byDefault.settings) && hasUrl(production.settings));
  return needsProfile ? production : byDefault;
}

function hasUrl(settings: readonly Setting[]): boolean {
  return settings.flatMap(translateSetting).some(({ key }) => key === 'url');
}

/** A packaged Quarkus application runs as `prod`. */
function selectQuarkusSettings(all: readonly ProfiledSetting[]): Setting[] {
  const common = all.filter(({ profiles }) => profiles.length === 0);
  const listOwn = (profile: string): Setting[] => all.filter(({ profiles }) => profiles.includes(profile));
  const named = splitList(substitute(findValue(common, 'quarkus.profile') ?? '', () => undefined));
  const active = named.length > 0 ? named.toReversed() : ['prod'];
  const parent = findValue([...active.flatMap(listOwn), ...common], 'quarkus.config.profile.parent');
  return [...[...active, ...splitList(parent)].flatMap(listOwn), ...common];
}

function readProfiledSettings(folder: FilePath, sources: Sources): ProfiledSetting[] {
  // Quarkus prefers YAML to properties.
  const names = sources.namesIn(folder).filter((name) => APPLICATION_FILE.test(name));
  return [...names.filter((name) => name.endsWith('ml')), ...names.filter((name) => !name.endsWith('ml'))].flatMap(
    (name) =>
      parseDocuments(sources.text(joinPath(folder, name)) ?? '', name).flatMap((document) => {
        const ofDocument = [...listProfileExpressions(document), ...splitList(APPLICATION_FILE.exec(name)?.[1])];
        return document.map((setting) => {
          const [, prefix, key = setting.key] = /^%([\w,-]+)\.(.+)/.exec(setting.key) ?? [];
          return { ...setting, key, profiles: prefix ? splitList(prefix) : ofDocument };
        });
      }),
  );
}

/** Dropwizard's file is named on the command line, so any YAML file with a data source in it may be the one. */
function readDropwizardFiles(module: FilePath, sources: Sources): Setting[] {
  const files = [...FOLDERS, 'conf'].flatMap((path) => {
    const folder = followPath(module, path);
    const names = sources.namesIn(folder).filter((name) => /\.ya?ml$/.test(name) && !/test/i.test(name));
    return names.map((name) => ({ name, text: sources.text(joinPath(folder, name)) ?? '' }));
  });
  const candidates = files.filter(({ text }) => text.includes('driverClass'));
  const file = candidates.find(({ name }) => /prod/i.test(name)) ?? candidates[0];
  const settings = file ? parseDocuments(file.text.replace(/(\$\{\w+):-/g, '$1:'), file.name).flat() : [];
  const prefix = settings.find(({ key }) => key.endsWith('.driverClass'))?.key.replace(/driverClass$/, '');
  return settings.flatMap((setting) =>
    prefix && setting.key.startsWith(prefix)
      ? { ...setting, key: `dropwizard.${setting.key.slice(prefix.length)}` }
      : [],
  );
}

function resolvePlaceholders(settings: readonly Setting[]): Setting[] {
  return settings.map((setting) => {
    // What Maven did not fill in is as unknown as any other placeholder.
    const written = setting.value.replace(/^@([\w.-]+)@$/, '${$1}');
    return { ...setting, value: substitute(written, (name) => findValue(settings, name)) ?? written };
  });
}
