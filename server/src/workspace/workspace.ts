import { setImmediate } from 'node:timers/promises';
import { computeEditedTexts } from '../model/edit';
import type { Fix, TextEdit } from '../model/edit';
import { getEntityFile } from '../model/entity';
import type { AssociationEnd, Entity, EntityId } from '../model/entity';
import { uniqueBy } from '../model/lists';
import { isInside } from '../model/location';
import type { FilePath } from '../model/location';
import type { UnreadMapping } from '../model/unread';
import { findLanguage, getParsedFile } from '../orms/orm';
import type { Orm } from '../orms/orm';
import { ORMS } from '../orms/registry';
import { RULES } from '../rules/registry';
import type { Rule, RuleContext } from '../rules/rule';
import { getBaseName, joinPath, getDirectory } from '../languages/directories';
import { isBuildOutput } from '../languages/typescript/javascript';
import type { Sources } from '../languages/sources';
import { FileCatalog } from './catalog';
import { Checker } from './checker';
import type { FilesByPass, Pass } from './checker';
import type { FixableFinding } from './rule-runner';
import { Configurations } from './configuration/configurations';
import type { Preferences } from './configuration/configurations';
import { DeclaredDecorators } from './configuration/declared-decorators';
import { CONFIGURATION_FILE, createConfigurationFormat } from './configuration/format';
import { reportUnreadableFile } from './file-problems';
import type { FileSystem } from './files/disk';
import { FileStore } from './files/file-store';
import { readHeadStamp } from './files/git';
import { MONOREPO_MARKERS } from './files/search-area';
import { Indexer } from './indexer';
import { OrmIndex } from './orm-index';
import { ParsedSources } from './parsed-sources';
import { listRules } from './rule-list';
import { runInSlices } from './time-slice';
import { isInRollbackScope, withRollback } from '../incremental/cache';

const PATHS_PER_SLICE = 500;

/** An entity with what its ORM needs to answer questions about it. */
export interface ResolvedEntity {
  readonly entity: Entity;
  readonly context: RuleContext;
}

/**
 * The folders being analysed. A change only notes what is due; `index` and `check` do the work, in
 * slices. Whatever is asked in between is computed on the spot, from the files that are known so far.
 */
export class Workspace {
  private currentRoots: readonly FilePath[] = [];
  private currentPreferences: Preferences = {};
  private readonly store: FileStore;
  private readonly catalog: FileCatalog;
  private readonly parsedSources: ParsedSources;
  private readonly configurations: Configurations;
  private readonly indexes: readonly OrmIndex[];
  private readonly checker: Checker;
  private readonly indexer: Indexer;
  private readonly declaredDecorators: DeclaredDecorators;

  constructor(
    roots: readonly FilePath[],
    private readonly orms: readonly Orm[] = ORMS,
    rules: readonly Rule[] = RULES,
    fileSystem?: FileSystem,
  ) {
    const store = (this.store = new FileStore((file) => this.noteContentChange(file), fileSystem));
    const catalog = (this.catalog = new FileCatalog(
      orms,
      store,
      (file) => this.indexer.toScan.add(file),
      (file, text) => this.declaredDecorators.areUsedIn(file, text),
      (file, text) => isBuildOutput(file, text, this.parsedSources),
    ));
    const sources = (this.parsedSources = new ParsedSources(store, catalog, orms));
    const format = (): ReturnType<typeof createConfigurationFormat> =>
      sources.cache.get('configuration format', '', () => createConfigurationFormat(orms, listRules(rules)));
    const configurations = (this.configurations = new Configurations(format, store, sources));
    this.declaredDecorators = new DeclaredDecorators(configurations, sources);
    const indexes = (this.indexes = orms.map(
      (orm) => new OrmIndex(orm, sources, catalog, configurations, () => this.indexes),
    ));
    this.checker = new Checker({ rules, indexes, store, sources, catalog, configurations });
    this.indexer = new Indexer({ catalog, sources, indexes, checker: this.checker });
    this.roots = roots;
  }

  get sources(): Sources {
    return this.parsedSources;
  }

  get roots(): readonly FilePath[] {
    return this.currentRoots;
  }

  set roots(roots: readonly FilePath[]) {
    this.currentRoots = roots;
    this.listAgain();
  }

  /** How many steps are due, to show progress. */
  get backlog(): number {
    return this.indexer.backlog;
  }

  /** Whether every entity has been read. Their findings may still be due. */
  get isIndexed(): boolean {
    return this.indexer.isIndexed;
  }

  /** Whether only the checks of code are left. */
  get areMappingsChecked(): boolean {
    return this.isIndexed && this.checker.countDue('mappings') === 0;
  }

  get isCurrent(): boolean {
    return !this.indexer.listing && this.backlog === 0;
  }

  get preferences(): Preferences {
    return this.currentPreferences;
  }

  setPreferences(preferences: Preferences): void {
    this.currentPreferences = preferences;
    this.configurations.setPreferences(preferences);
  }

  /** Without a text, the file on disk counts again. */
  setBuffer(file: FilePath, text: string | undefined): void {
    const isOpeningOrClosing = (text === undefined) !== (this.store.buffer(file) === undefined);
    const hasMoved = this.store.setBuffer(file, text).length > 0;
    if (hasMoved || (isOpeningOrClosing && this.catalog.isStandalone(file))) this.listAgain();
  }

  /** Files or folders that were created, changed or deleted on disk. */
  filesChanged(paths: readonly FilePath[]): void {
    const changed = new Set(paths.flatMap((path) => [path, this.catalog.canonicalPath(path)]));
    this.listAgainIfAffected(this.store.refresh([...changed]));
  }

  /** Finds the changes on disk that no one has reported, in slices. Tells whether there is new work to do. */
  async rescan(): Promise<boolean> {
    const changed: FilePath[] = [];
    for (const [index, path] of this.store.listKnownPaths().entries()) {
      if (index % PATHS_PER_SLICE === PATHS_PER_SLICE - 1) await setImmediate();
      if (this.store.mayHaveChanged(path)) changed.push(path);
    }
    this.listAgainIfAffected(this.store.refreshExactly(changed));
    return changed.length > 0 && !this.isCurrent;
  }

  /** A text that changes whenever HEAD moves in the git repository of a root. */
  readGitState(): string {
    return this.roots.map(readHeadStamp).join();
  }

  /** Resolves once the files are found and the parsers loaded, so that any one file can be asked about. */
  prepare(): Promise<void> {
    return this.indexer.workUntil('prepared');
  }

  /** Resolves once every entity is known. */
  index(): Promise<void> {
    return this.indexer.workUntil('indexed');
  }

  /** Resolves once the findings on mappings are current. */
  checkMappings(): Promise<void> {
    return this.indexer.workUntil('mappings checked');
  }

  /** Resolves once all findings are current. */
  check(): Promise<void> {
    return this.indexer.workUntil('checked');
  }

  /** Does in slices the slow part of what `findingsIn` would do on the spot. */
  traceCode(file: FilePath): Promise<void> {
    return runInSlices(this.checker.trace(file));
  }

  /** The source files that are indexed, in path order. */
  sourceFiles(): FilePath[] {
    const isSource = (file: FilePath): boolean =>
      this.orms.some((orm) => {
        const language = findLanguage(orm, file);
        return language && (!language.mappingOnly || this.catalog.matches(file, 'mapping', orm));
      });
    return this.catalog
      .files()
      .filter((file) => isSource(file) && this.catalog.getScope(file) !== 'listed')
      .sort();
  }

  /** Those of every role that are declared under the roots, in path order. */
  entities(): ResolvedEntity[] {
    return this.indexes.flatMap((context) =>
      this.catalog
        .filesWith('mapping', context.orm)
        .filter((file) => this.catalog.getScope(file) === 'reported')
        .flatMap((file) => context.indexedIn(file).map((entity) => ({ entity, context }))),
    );
  }

  /** What is mapped under the roots and could not be read, in path order for each ORM. */
  unreadMappings(): UnreadMapping[] {
    return this.indexes.flatMap((index) =>
      [...this.catalog.filesWith('mapping', index.orm), ...this.catalog.filesWith('unreadFile', index.orm)]
        .filter((file) => this.checker.isReported(file))
        .flatMap((file) => index.unreadIn(file)),
    );
  }

  /** The ORMs that the workspace uses and whose language the file has. */
  ormsFor(file: FilePath): Orm[] {
    return this.indexesFor(file).map(({ orm }) => orm);
  }

  /** For each of `ormsFor`, its entities and queries. */
  contextsFor(file: FilePath): RuleContext[] {
    return this.indexesFor(file);
  }

  /** The indexed files that may hold a query, in path order. */
  queryFiles(): FilePath[] {
    return [...new Set(this.indexes.flatMap((index) => index.listQueryFiles()))].sort();
  }

  isTestCode({ id }: Entity): boolean {
    return this.catalog.isTestCode(getEntityFile(id));
  }

  /** Whether the file is under the roots, and not ignored. */
  isReported(file: FilePath): boolean {
    return this.checker.isReported(file);
  }

  entitiesIn(file: FilePath): ResolvedEntity[] {
    return this.indexesFor(file).flatMap((context) =>
      context.reading(file).entities.map((entity) => ({ entity, context })),
    );
  }

  /** The entities of other files that inherit or embed an association that is written in this one. */
  findSubclasses(file: FilePath): ResolvedEntity[] {
    return this.indexesFor(file).flatMap((context) =>
      context.findSubclasses(file).map((entity) => ({ entity, context })),
    );
  }

  entity(id: EntityId): ResolvedEntity | undefined {
    return this.entitiesIn(getEntityFile(id)).find(({ entity }) => entity.id === id);
  }

  /** Those under the roots that may declare entities. */
  filesWithSyntaxErrors(): FilePath[] {
    const broken = this.orms.flatMap((orm) =>
      this.catalog
        .filesWith('mapping', orm)
        .filter(
          (file) =>
            this.checker.isReported(file) &&
            this.catalog.uses(orm) &&
            getParsedFile(file, orm, this.sources)?.hasSyntaxErrors,
        ),
    );
    return [...new Set(broken)];
  }

  /** The `relation-lens.json` that applies to a file. */
  configurationFileFor(file: FilePath): FilePath | undefined {
    return this.configurations.fileFor(file);
  }

  findingsIn(file: FilePath): FixableFinding[] {
    return this.checker.findingsIn(file);
  }

  /** Without the findings on code whose check is still due. */
  readyFindingsIn(file: FilePath): FixableFinding[] {
    return this.checker.findingsIn(file, true);
  }

  /** What the rules know about the end, and do not report. */
  listAdvice(end: AssociationEnd): FixableFinding[] {
    return this.checker.listAdvice(end);
  }

  /** What checking this file finds, here or in another file, such as that of a base class. */
  findingsFrom(file: FilePath, pass: Pass): readonly FixableFinding[] {
    return this.checker.getCheckResult(file, pass);
  }

  listFindings(entity: Entity): FixableFinding[] {
    // A class that only XML maps is checked with that file.
    return [...new Set([getEntityFile(entity.id), entity.marker.file])]
      .flatMap((file) => this.checker.getCheckResult(file, 'mappings'))
      .filter(({ origin }) => origin === entity.id);
  }

  /** All that `check` found, in path order. */
  findings(): FixableFinding[] {
    return [...this.unreadableFolders(), ...this.checker.places().flatMap((file) => this.findingsIn(file))];
  }

  /** What could not be read, in path order. It needs `index` only. */
  fileProblems(): FixableFinding[] {
    const files = this.catalog.files().filter((file) => this.catalog.isOfInterest(file));
    const problems = [...this.unreadableFolders(), ...files.sort().flatMap((file) => this.checker.problemsIn(file))];
    return uniqueBy(problems, ({ location, message }) => `${location.file} ${location.start} ${message}`);
  }

  /** The files whose findings may differ since the last call. */
  takeChangedFiles(): FilePath[] {
    return this.checker.takeChanged();
  }

  /**
   * Answers a question as if the edits were made. Entities from before must not be used inside.
   * `ask` gets the checked files whose findings the edits may change.
   */
  withEdits<T>(change: Fix | readonly TextEdit[], ask: (affected: FilesByPass) => T): T {
    const { edits, newFiles = [] } = 'edits' in change ? change : { edits: change };
    const texts = computeEditedTexts({ edits, newFiles }, (file) => this.sources.text(file) ?? '');
    const before = new Map([...texts.keys()].map((file) => [file, this.store.buffer(file)]));
    const existing = new Set([...texts.keys()].filter((file) => this.store.isFile(file)));
    const applyBuffers = (buffers: ReadonlyMap<FilePath, string | undefined>): void => {
      for (const [file, text] of buffers) this.store.swapBuffer(file, text, !existing.has(file));
      for (const { file } of newFiles) this.catalog.setScope(file, this.store.isFile(file) ? 'reported' : 'unlisted');
      for (const file of buffers.keys()) this.indexer.scan(file);
      for (const file of buffers.keys()) this.indexer.index(file);
    };
    try {
      return withRollback(() => {
        this.checker.takeAffected();
        applyBuffers(texts);
        return ask(this.checker.takeAffected());
      });
    } finally {
      // The rollback covers cached results only. The buffers and the file indexes are restored here.
      applyBuffers(before);
    }
  }

  private unreadableFolders(): FixableFinding[] {
    return [...this.catalog.unreadableFolders]
      .filter(([path]) => this.roots.some((root) => isInside(root, path)))
      .map(([folder, problem]) => reportUnreadableFile(folder, problem));
  }

  private indexesFor(file: FilePath): OrmIndex[] {
    return this.indexes.filter(({ orm }) => findLanguage(orm, file) && this.catalog.uses(orm));
  }

  private noteConfigurationChange(file: FilePath): void {
    if (!this.declaredDecorators.refresh(file)) return;
    for (const each of this.catalog.files()) if (isInside(getDirectory(file), each)) this.indexer.toScan.add(each);
  }

  private affectsListing(file: FilePath): boolean {
    const name = getBaseName(file);
    return (
      name === '.gitignore' ||
      Object.hasOwn(MONOREPO_MARKERS, name) ||
      this.orms.some(({ languages: [language] }) => language.manifests.includes(name))
    );
  }

  private listAgainIfAffected(moved: readonly FilePath[]): void {
    const changesScope = (path: FilePath): boolean =>
      getBaseName(path) === '.git' || getBaseName(path) === CONFIGURATION_FILE || this.affectsListing(path);
    if (moved.some((path) => this.catalog.isInSearchArea(path) || changesScope(path))) this.listAgain();
  }

  private listAgain(): void {
    this.indexer.listing = this.list();
  }

  private *list(): Generator<void> {
    yield* this.catalog.list(this.roots);
    // A configuration above the roots applies too, so its mistakes must be reported.
    for (const root of this.roots) {
      const file = this.configurations.fileFor(joinPath(root, CONFIGURATION_FILE));
      if (file && !this.catalog.isListed(file)) this.catalog.setScope(file, 'indexed');
    }
  }

  private noteContentChange(file: FilePath): void {
    this.parsedSources.refreshOutline(file);
    if (this.affectsListing(file) && !isInRollbackScope()) this.listAgain();
    if (getBaseName(file) === CONFIGURATION_FILE && !isInRollbackScope()) this.noteConfigurationChange(file);
    if (this.catalog.isListed(file)) this.indexer.toScan.add(file);
  }
}
