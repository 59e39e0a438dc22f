import { isDeepStrictEqual } from 'node:util';
import { isInside } from '../model/location';
import type { FilePath } from '../model/location';
import { findLanguage } from '../orms/orm';
import type { Orm, FilePatterns } from '../orms/orm';
import { createNamePattern } from '../languages/editing/names';
import type { Language } from '../languages/language';
import { getBaseName, getDirectory, listAncestors } from '../languages/directories';
import { JAVASCRIPT_FILE } from '../languages/typescript/javascript';
import { CONFIGURATION_FILE } from './configuration/format';
import { FileIndex } from './file-index';
import type { FileStore } from './files/file-store';
import { findSearchArea } from './files/search-area';
import type { SearchArea } from './files/search-area';
import { Walk, followAliases } from './files/walk';
import { Inputs } from '../incremental/cache';

/** Rules run on the `checked` files, which follow from the other patterns. */
type FilePattern = Exclude<keyof FilePatterns, 'manifest'> | 'checked';

const TEXT_PATTERNS = ['presence', 'mapping', 'configuration', 'usage', 'queries'] as const;
const PATTERNS: readonly FilePattern[] = [...TEXT_PATTERNS, 'unreadFile', 'checked'];
const ASSOCIATION = /(one|many)-?to-?(one|many|any)|<any\b|['"][1m]:[1mn]['"]|ReferenceKind\./i;
/** A script that names no ORM can only matter if it loads other code of the project, or configures a database. */
const SERVER_SCRIPT = /\b(?:require\(|from )['"](?:\.|#|[@~]\/)|\bentities\b/;
/** Under `src/main`, a folder named `test` is a Java package like any other. */
const TEST_CODE = /(?<!\/src\/main\/.*)\/(tests?|__tests__|e2e|src\/\w+(-tests?|Test))\/|[.-](spec|test)\.\w+$/;
const UNREADABLE = 'unreadable';

/** `listed` files can only be imported, `indexed` ones count for the analysis, and `reported` ones get diagnostics as well. */
export type FileScope = 'unlisted' | 'listed' | 'indexed' | 'reported';

/** Which files there are, and which of them match an ORM's file patterns. Nothing is parsed here. */
export class FileCatalog {
  unreadableFolders: ReadonlyMap<FilePath, string> = new Map();
  private searchAreas: readonly SearchArea[] = [];
  private aliases: ReadonlyMap<FilePath, FilePath> = new Map();
  private readonly scopeByFile = new Map<FilePath, FileScope>();
  private readonly byName = new FileIndex();
  private readonly byDeclaredName = new FileIndex();
  private readonly byPattern = new FileIndex();
  private readonly trackedAliases = new Inputs(() => this.aliases, isDeepStrictEqual);
  private readonly states = new Inputs(
    (file) => ({ scope: this.scopeByFile.get(file) ?? 'unlisted', matches: this.byPattern.listKeys(file) }),
    isDeepStrictEqual,
  );
  private readonly presence = new Inputs(
    (id) =>
      this.byPattern.has(`presence ${id}`) || this.searchAreas.some(({ orms }) => orms.some((orm) => orm.id === id)),
  );
  /** By the words that have been asked for. */
  private readonly mentions = new Inputs((word) =>
    this.files()
      .filter((file) => this.hasWord(file, word))
      .sort(),
  );
  /** Those that the workspace uses, or has used. Of any other, only the `presence` pattern is tested. */
  private readonly noticedOrms = new Set<Orm>();
  private readonly keys: ReadonlyMap<Orm, Partial<Record<FilePattern, string>>>;

  constructor(
    private readonly orms: readonly Orm[],
    private readonly store: FileStore,
    private readonly requestScan: (file: FilePath) => void,
    /** Whether the text has a decorator that `relation-lens.json` declares. */
    private readonly hasDeclaredDecorator: (file: FilePath, text: string) => boolean,
    private readonly isBuildOutput: (file: FilePath, text: string) => boolean,
  ) {
    this.keys = new Map(
      orms.map((orm) => [orm, Object.fromEntries(PATTERNS.map((pattern) => [pattern, `${pattern} ${orm.id}`]))]),
    );
  }

  files(): FilePath[] {
    return [...this.scopeByFile.keys()];
  }

  isListed(file: FilePath): boolean {
    return this.scopeByFile.has(file);
  }

  getScope(file: FilePath): FileScope {
    return this.states.get(file).scope;
  }

  /** Only the part of the path below a root counts. */
  isTestCode(file: FilePath): boolean {
    return this.searchAreas.some(({ root }) => isInside(root, file) && TEST_CODE.test(file.slice(root.length)));
  }

  filesNamed(baseName: string): readonly FilePath[] {
    return this.byName.filesUnder(baseName);
  }

  filesDeclaring(qualifiedName: string): readonly FilePath[] {
    return this.byDeclaredName.filesUnder(qualifiedName);
  }

  listFilesMentioning(word: string): readonly FilePath[] {
    return this.mentions.get(word);
  }

  filesWith(pattern: FilePattern, orm: Orm): readonly FilePath[] {
    return this.byPattern.filesUnder(this.getKey(pattern, orm));
  }

  /** Whether the file matches the pattern, and the workspace uses that ORM. */
  matches(file: FilePath, pattern: FilePattern, orm: Orm): boolean {
    return this.uses(orm) && this.states.get(file).matches.includes(this.getKey(pattern, orm));
  }

  uses(orm: Orm): boolean {
    return this.presence.get(orm.id);
  }

  /** The languages of the files that may declare or use the ORM's entities. */
  listNeededLanguages(orm: Orm): Language[] {
    if (!this.uses(orm)) return [];
    const matched = orm.languages.filter(({ id }) => this.byPattern.has(`parsed ${orm.id} ${id}`));
    const mapsOthers = matched.some(({ mappingOnly }) => mappingOnly);
    return mapsOthers ? orm.languages.filter(({ id }) => this.byName.has(`/${id}`)) : matched;
  }

  /** Whether there can be anything to say about the file. */
  isOfInterest(file: FilePath): boolean {
    return this.byPattern.listKeys(file).length > 0 || getBaseName(file) === CONFIGURATION_FILE;
  }

  canonicalPath(path: FilePath): FilePath {
    return followAliases(path, this.trackedAliases.get(''));
  }

  /** Finds the files anew. It yields often, so that the caller can pause. */
  *list(roots: readonly FilePath[]): Generator<void> {
    const areas = roots.map((root) => findSearchArea(root, this.orms, this.store));
    const walk = new Walk(this.store, (name) => this.isWanted(name));
    for (const level of ['root', 'project', 'monorepo'] as const) {
      for (const area of areas) yield* walk.through(area[level]);
    }
    this.searchAreas = areas;
    this.aliases = walk.aliases;
    this.unreadableFolders = walk.unreadableFolders;
    this.trackedAliases.refresh('');
    const fileScopes = new Map([...walk.files].map((file) => [file, this.findScopeAt(file)]));
    for (const file of this.store.bufferedFiles()) if (this.isStandalone(file)) fileScopes.set(file, 'reported');
    for (const file of this.files()) if (!fileScopes.has(file)) this.setScope(file, 'unlisted');
    for (const [file, scope] of fileScopes) this.setScope(file, scope);
    this.refreshPresence();
  }

  /** Whether the path is in, or on the way to, a folder that is searched for files. */
  isInSearchArea(path: FilePath): boolean {
    return this.searchAreas.some(({ monorepo }) => isInside(monorepo, path) || isInside(path, monorepo));
  }

  /** An open file that belongs to none of the folders is analysed on its own. */
  isStandalone(file: FilePath): boolean {
    const isOutside = !this.searchAreas.some(({ project }) => isInside(project, file));
    return isOutside && this.isWanted(getBaseName(file)) && !file.includes('/node_modules/');
  }

  setScope(file: FilePath, scope: FileScope): void {
    if ((this.scopeByFile.get(file) ?? 'unlisted') === scope) return;
    if (scope === 'unlisted') this.scopeByFile.delete(file);
    else this.scopeByFile.set(file, scope);
    // No base name has a slash, so that key stands for all files of a language.
    this.byName.set(file, scope === 'unlisted' ? [] : [getBaseName(file), `/${this.findLanguage(file)?.id}`]);
    this.requestScan(file);
  }

  /** Tests the file's text against the ORMs' patterns. */
  scan(file: FilePath): void {
    const scope = this.scopeByFile.get(file);
    const matches = scope === 'indexed' || scope === 'reported' ? this.matchPatterns(file) : [];
    const keyCount = this.byPattern.keyCount;
    const hadMatches = this.byPattern.listKeys(file).length > 0;
    this.byPattern.set(file, matches);
    this.byDeclaredName.set(file, scope ? this.listDeclaredNames(file) : []);
    this.states.refresh(file);
    for (const word of this.mentions.keys())
      if (this.mentions.get(word).includes(file) !== this.hasWord(file, word)) this.mentions.invalidate(word);
    if (hadMatches || this.byPattern.keyCount !== keyCount) this.refreshPresence();
    if (matches.length === 0) this.store.release(file);
  }

  private refreshPresence(): void {
    for (const orm of this.orms) {
      this.presence.refresh(orm.id);
      if (this.noticedOrms.has(orm) || !this.uses(orm)) continue;
      this.noticedOrms.add(orm);
      for (const file of this.files()) this.requestScan(file);
    }
  }

  private hasWord(file: FilePath, word: string): boolean {
    const text = this.byPattern.listKeys(file).length > 0 ? this.store.content(file).text : undefined;
    return text !== undefined && text.includes(word) && createNamePattern(word).test(text);
  }

  private listDeclaredNames(file: FilePath): readonly string[] {
    return this.findLanguage(file)?.listDeclaredNames?.(this.store.content(file).text ?? '') ?? [];
  }

  private findLanguage(file: FilePath): Language | undefined {
    return this.orms.map((orm) => findLanguage(orm, file)).find(Boolean);
  }

  private matchPatterns(file: FilePath): string[] {
    // Scripts are often a web page's: those outside any package are not read, and a large one is no problem.
    const isScript = JAVASCRIPT_FILE.test(file);
    if (isScript && !this.isInPackage(file)) return [];
    const { text, problem } = this.store.content(file);
    if (text === undefined) return problem && !isScript && !isDataFile(file) ? [UNREADABLE] : [];
    if (
      isScript &&
      !(SERVER_SCRIPT.test(text) || this.orms.some(({ filePatterns }) => filePatterns.presence.test(text)))
    )
      return [];
    if (isScript && this.isBuildOutput(file, text)) return [];
    const keys: string[] = [];
    for (const orm of this.orms) {
      const { languages, filePatterns } = orm;
      const language = findLanguage(orm, file);
      if (language && language.mappingOnly?.test(text) !== false) {
        if (!this.noticedOrms.has(orm) && !filePatterns.presence.test(text)) continue;
        for (const pattern of TEXT_PATTERNS) {
          const isMatch =
            filePatterns[pattern]?.test(text) || (pattern === 'mapping' && this.hasDeclaredDecorator(file, text));
          if (isMatch) keys.push(this.getKey(pattern, orm));
        }
        const matches = (pattern: FilePattern): boolean => keys.includes(this.getKey(pattern, orm));
        if (matches('mapping') || matches('queries') || (matches('usage') && !language.isUntraced))
          keys.push(this.getKey('checked', orm), `parsed ${orm.id} ${language.id}`);
      } else if (filePatterns.unreadFile?.test(file)) {
        if (ASSOCIATION.test(text)) keys.push(this.getKey('unreadFile', orm));
      } else if (languages[0].manifests.includes(getBaseName(file)) && filePatterns.presence.test(text))
        keys.push(this.getKey('presence', orm));
    }
    return keys;
  }

  private isInPackage(file: FilePath): boolean {
    return listAncestors(getDirectory(file)).some((folder) => this.store.listing(folder).entries.has('package.json'));
  }

  /** Always the same string, because building and hashing one for each question would cost more than the answer. */
  private getKey(pattern: FilePattern, orm: Orm): string {
    return this.keys.get(orm)?.[pattern] ?? '';
  }

  private findScopeAt(file: FilePath): FileScope {
    if (this.searchAreas.some(({ root }) => isInside(root, file))) return 'reported';
    return this.searchAreas.some(({ project }) => isInside(project, file)) ? 'indexed' : 'listed';
  }

  private isWanted(name: string): boolean {
    const isOfLanguage = ({ languages, filePatterns }: Orm): boolean =>
      languages.some(({ sourceFile, manifests }) => sourceFile.test(name) || manifests.includes(name)) ||
      filePatterns.unreadFile?.test(name) === true;
    return name === CONFIGURATION_FILE || this.orms.some(isOfLanguage);
  }
}

/** XML that is too large to read is data, unless its name says otherwise. */
function isDataFile(file: FilePath): boolean {
  return /(?<![./-](hbm|orm)|\/pom)\.xml$/.test(file);
}
