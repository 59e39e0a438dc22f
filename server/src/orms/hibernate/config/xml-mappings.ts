// Finds the XML mappings that a module's Hibernate loads.
import type { FilePath } from '../../../model/location';
import { joinPath, followPath, getBaseName, getDirectory } from '../../../languages/directories';
import { java, withoutComments } from '../../../languages/java/language';
import type { Sources } from '../../../languages/sources';
import { XML_FILE } from '../../../languages/xml/elements';
import type { ReadContext } from '../../orm';
import { getModuleRoot, listClassPathModules, listRelatedBuilds } from './modules';

/** The end tag counts too, so that a file with a broken start tag is reported. */
export const MAPPING_ROOT = /<\/?(?:\w+:)?(?:hibernate-mapping|entity-mappings)[\s>]/;

const MAX_DEPTH = 24;
const NAMED_AS_MAPPING = /(^|[./-])(hbm|orm)\.xml$/;
/** Names with a dot are taken for files, which spares a look-up for each source file. */
const NO_SOURCE_FOLDER = /\.|^node_modules$/;
const BUILD_OUTPUT = /^(target|build|out|bin|dist)$/;
const TEST_FOLDER = /(^|\/)src\/(test|it|\w+Test|\w+-tests?|testFixtures)(\/|$)/;
const APPLICATION_FILE = /^application[\w-]*\.(properties|ya?ml)$/;

/** How hibernate.cfg.xml, persistence.xml, Spring and code name mapping files or annotated classes. */
const LISTING =
  /<mapping\s|<mapping-file>|<persistence-unit[\s>]|(Session|EntityManager)FactoryBean|mapping[-_]?(resources|(jar|directory)?locations)|\.add(Resource|File|Class|Directory|Jar)\b/i;
/** These load files that no name in the workspace shows. A JPA provider looks for hbm.xml files by itself. */
const OPEN_LISTING =
  /<persistence-unit[\s>]|mapping(Directory|Jar)Locations|<mapping\s+jar|\.add(Class|Directory|Jar)\b|\.add(Resource|File)\s*\(\s*[^"\s]/i;
const XML_COMMENT = /<!--[^]*?-->/g;
const XML_PATH = /[\w$./*-]+\.xml\b/g;

export interface MappingFile {
  readonly file: FilePath;
  /** False when nothing is seen to load it. It still counts then, unless the project lists its other mappings. */
  readonly isListed: boolean;
}

interface ModuleFiles {
  readonly mappings: readonly FilePath[];
  readonly listings: readonly FilePath[];
}

interface Listing {
  readonly patterns: readonly RegExp[];
  readonly isOpen: boolean;
}

export function isTestFile(file: FilePath): boolean {
  return TEST_FOLDER.test(file);
}

/** Those of the module, of the modules that use it and of those that it uses. Tests map classes for themselves. */
export function listMappingFiles(module: FilePath, isForTests: boolean, context: ReadContext): MappingFile[] {
  const found = findInRelatedModules(module, isForTests, context.sources).mappings;
  // Without a build file, nothing says where the module of a mapping ends.
  const loose = context
    .configurationFiles()
    .filter(
      (file) => XML_FILE.test(file) && !isTestFile(file) && (!hasBuild(module, context) || isLoose(file, context)),
    );
  return [...new Set([...found, ...loose])].flatMap((file) => {
    const status = getListingStatus(file, context);
    return status === 'left-out' ? [] : { file, isListed: status === 'listed' };
  });
}

function hasBuild(module: FilePath, { sources }: ReadContext): boolean {
  return java.manifests.some((name) => sources.isFile(joinPath(module, name)));
}

function isLoose(file: FilePath, context: ReadContext): boolean {
  return !hasBuild(getModuleRoot(getDirectory(file), context.sources), context);
}

/** A file is left out when the project names other mapping files one by one, and not this one. */
export function getListingStatus(file: FilePath, context: ReadContext): 'listed' | 'assumed' | 'left-out' {
  const { sources } = context;
  const module = getModuleRoot(getDirectory(file), sources);
  const { patterns, isOpen, namesMappings } = sources.cache.get('xml listing', `${isTestFile(file)} ${module}`, () => {
    const { mappings, listings } = findInRelatedModules(module, isTestFile(file), sources);
    const code = context.configurationFiles().filter((each) => !XML_FILE.test(each) && !isTestFile(each));
    const all = [...listings, ...code].map((each) =>
      sources.cache.get('xml listing in file', each, () => readListing(each, sources)),
    );
    const listed = all.flatMap((each) => each.patterns);
    return {
      patterns: listed,
      isOpen: all.some((each) => each.isOpen),
      namesMappings: mappings.some((mapping) => listed.some((pattern) => pattern.test(mapping))),
    };
  });
  if (file.endsWith('/META-INF/orm.xml') || patterns.some((pattern) => pattern.test(file))) return 'listed';
  return namesMappings && !isOpen ? 'left-out' : 'assumed';
}

function readListing(file: FilePath, sources: Sources): Listing {
  const written = sources.text(file) ?? '';
  if (!LISTING.test(written)) return { patterns: [], isOpen: false };
  const isCode = !XML_FILE.test(file) && !APPLICATION_FILE.test(getBaseName(file));
  const text = isCode ? withoutComments(written) : written.replace(XML_COMMENT, '').replace(/^\s*#.*/gm, '');
  // Only the name counts, since a build may copy the file to any folder.
  const names = (text.match(XML_PATH) ?? []).map(getBaseName);
  const patterns = names.map((name) => new RegExp(`/${name.replace(/[.$]/g, '\\$&').replace(/\*+/g, '[^/]*')}$`));
  return { patterns, isOpen: OPEN_LISTING.test(text) };
}

/** Spring's XML files that set a factory up. */
export function listSpringFiles(module: FilePath, sources: Sources): FilePath[] {
  return findInModule(module, false, sources).listings.filter(
    (file) => XML_FILE.test(file) && /<(\w+:)?beans[\s>]/.test(sources.text(file) ?? ''),
  );
}

function findInModule(module: FilePath, withTests: boolean, sources: Sources): ModuleFiles {
  return sources.cache.get('xml mapping files', `${withTests} ${module}`, () =>
    searchModule(module, withTests, sources),
  );
}

function findInRelatedModules(module: FilePath, isForTests: boolean, sources: Sources): ModuleFiles {
  const users = listRelatedBuilds(module, sources).map(({ directory }) => directory);
  const found = [...new Set([...users, ...listClassPathModules(module, sources)])].map((each) =>
    findInModule(each, isForTests && each === module, sources),
  );
  return { mappings: found.flatMap((each) => each.mappings), listings: found.flatMap((each) => each.listings) };
}

/** A mapping file may have any name and lie in any folder, so its root element decides. */
function searchModule(module: FilePath, withTests: boolean, sources: Sources): ModuleFiles {
  const files = { mappings: [] as FilePath[], listings: [] as FilePath[] };
  const search = (path: string, depth: number): void => {
    const folder = followPath(module, path);
    const names = sources.namesIn(folder);
    const isOtherModule = depth > 0 && names.some((name) => java.manifests.includes(name));
    if (isOtherModule || BUILD_OUTPUT.test(path) || (!withTests && isTestFile(path)) || depth > MAX_DEPTH) return;
    for (const name of names) {
      const file = joinPath(folder, name);
      if (APPLICATION_FILE.test(name)) files.listings.push(file);
      else if (XML_FILE.test(name)) {
        const kind = sources.cache.get('kind of xml', file, () => classify(file, sources));
        if (kind) files[kind].push(file);
      } else if (!NO_SOURCE_FOLDER.test(name)) search(path ? `${path}/${name}` : name, depth + 1);
    }
  };
  search('', 0);
  return files;
}

function classify(file: FilePath, sources: Sources): keyof ModuleFiles | undefined {
  if (NAMED_AS_MAPPING.test(file)) return 'mappings';
  if (java.manifests.includes(getBaseName(file))) return undefined;
  const text = sources.text(file) ?? '';
  if (MAPPING_ROOT.test(text)) return 'mappings';
  return LISTING.test(text) ? 'listings' : undefined;
}
