import type { AssociationEnd } from '../model/entity';
import type { FilePath } from '../model/location';
import type { Rule } from '../rules/rule';
import { unreadAssociation } from '../rules/unread-association';
import { getBaseName, getDirectory } from '../languages/directories';
import { findLanguage } from '../orms/orm';
import type { FileCatalog } from './catalog';
import type { Configurations } from './configuration/configurations';
import { CONFIGURATION_FILE } from './configuration/format';
import { FileIndex } from './file-index';
import { reportUnreadableFile } from './file-problems';
import { FileQueue } from './file-queue';
import type { FileStore } from './files/file-store';
import { findManifestProblems } from './manifest-problems';
import { mergeFindings } from './merge-findings';
import type { OrmIndex } from './orm-index';
import type { ParsedSources } from './parsed-sources';
import { RuleRunner } from './rule-runner';
import type { FixableFinding, RuleSettings } from './rule-runner';
import { Cache, computeWithPauses, isInRollbackScope } from '../incremental/cache';

export interface CheckerParts {
  readonly rules: readonly Rule[];
  readonly indexes: readonly OrmIndex[];
  readonly store: FileStore;
  readonly sources: ParsedSources;
  readonly catalog: FileCatalog;
  readonly configurations: Configurations;
}

/** Code is checked after mappings, because following it costs more, and nothing about a mapping should wait for that. */
export const PASSES = ['mappings', 'code'] as const;
export type Pass = (typeof PASSES)[number];

export type FilesByPass = Readonly<Record<Pass, readonly FilePath[]>>;

interface PassState {
  /** The files whose check has to run again. */
  readonly due: FileQueue;
  /** The same inside `Workspace.withEdits`. */
  readonly affected: FilePath[];
  readonly cache: Cache;
  /** By the place of a finding, the files whose check gave it. */
  readonly origins: FileIndex;
}

/** Keeps each file's findings current. Checking one file can report in another, such as that of a base class. */
export class Checker {
  private readonly changed = new Set<FilePath>();
  private readonly passes: Readonly<Record<Pass, PassState>> = { mappings: this.createPass(), code: this.createPass() };

  private readonly runners: ReadonlyMap<OrmIndex, RuleRunner>;
  /** For files in a language that no other rule can read. */
  private readonly unreadFileRunners: ReadonlyMap<OrmIndex, RuleRunner>;

  private tracing?: { readonly file: FilePath; readonly steps: Generator<void> };

  constructor(private readonly parts: CheckerParts) {
    const settings: RuleSettings = {
      isNamed: (rule, file) => parts.configurations.findSetting(rule, file) !== undefined,
      isReported: (file) => this.isReported(file),
      isTestCode: (file) => parts.catalog.isTestCode(file),
    };
    this.runners = new Map(parts.indexes.map((index) => [index, new RuleRunner(parts.rules, index, settings)]));
    const rules = parts.rules.filter((rule) => rule === unreadAssociation);
    this.unreadFileRunners = new Map(parts.indexes.map((index) => [index, new RuleRunner(rules, index, settings)]));
  }

  countDue(pass: Pass): number {
    return this.passes[pass].due.size;
  }

  schedule(file: FilePath): void {
    for (const pass of PASSES) this.passes[pass].due.add(file);
  }

  /** Takes one short step, and tells whether a file was due. The code of open files comes before that of others. */
  runNext(pass: Pass): boolean {
    const { due, origins } = this.passes[pass];
    const open = pass === 'code' ? this.parts.store.bufferedFiles().find((each) => due.has(each)) : undefined;
    const file = open ?? due.peek();
    if (file === undefined) return false;
    if (pass === 'code' && this.traceNextFunction(file)) return true;
    due.delete(file);
    const places = new Set(this.getCheckResult(file, pass).map(({ location }) => location.file));
    for (const place of [...origins.listKeys(file), ...places]) this.changed.add(place);
    origins.set(file, [...places]);
    return true;
  }

  /** Follows one function in each step: those of the file, then those of other files that its rules ask about. */
  *trace(file: FilePath): Generator<void> {
    for (const index of this.listIndexesForCode(file)) yield* index.orm.traceFile(file, index).computeAhead();
    yield* computeWithPauses(() => this.getCheckResult(file, 'code'));
  }

  /** The files whose findings may differ since the last call. */
  takeChanged(): FilePath[] {
    const files = [...this.changed];
    this.changed.clear();
    return files;
  }

  /** The files whose findings the edits inside `Workspace.withEdits` may have changed since the last call. */
  takeAffected(): FilesByPass {
    const { mappings, code } = this.passes;
    return { mappings: mappings.affected.splice(0), code: code.affected.splice(0) };
  }

  /** The files that have findings, in path order. */
  places(): FilePath[] {
    return [...new Set(PASSES.flatMap((pass) => this.passes[pass].origins.keys()))].sort();
  }

  getCheckResult(file: FilePath, pass: Pass): readonly FixableFinding[] {
    return this.passes[pass].cache.get('findings', file, () =>
      pass === 'code' ? this.checkCode(file) : this.check(file, (index) => this.runRules(file, index)),
    );
  }

  /**
   * In the order of the text. An inherited association is reported once, not once for each subclass.
   * With `skipsDueCode`, code that waits for its check is left out, and not checked on the spot.
   */
  findingsIn(file: FilePath, skipsDueCode = false): FixableFinding[] {
    const findings = PASSES.flatMap((pass) => {
      const { due, origins } = this.passes[pass];
      return [...new Set([file, ...origins.filesUnder(file)])]
        .filter((origin) => !(skipsDueCode && pass === 'code' && due.has(origin)))
        .flatMap((origin) => this.getCheckResult(origin, pass));
    });
    const byPlace = new Map<string, [FixableFinding, ...FixableFinding[]]>();
    for (const finding of findings) {
      if (finding.location.file !== file) continue;
      const key = `${finding.rule} ${finding.location.start} ${finding.origin ? '' : (finding.property ?? finding.message)}`;
      const same = byPlace.get(key);
      if (same) same.push(finding);
      else byPlace.set(key, [finding]);
    }
    return [...byPlace.values()]
      .map(mergeFindings)
      .sort((first, second) => first.location.start - second.location.start || (first.rule < second.rule ? -1 : 1));
  }

  /** Why the file cannot be read, or what is wrong with a configuration. No rule is run. */
  problemsIn(file: FilePath): readonly FixableFinding[] {
    return this.check(file, () => []);
  }

  /** For the hover: what the rules know about the end, and do not report. */
  listAdvice(end: AssociationEnd): FixableFinding[] {
    const index = this.parts.indexes.find((each) => each.entity(end.entity));
    return (index && this.runners.get(index)?.listAdvice(end)) ?? [];
  }

  isReported(file: FilePath): boolean {
    return this.parts.catalog.getScope(file) === 'reported' && !this.parts.configurations.ignores(file);
  }

  private createPass(): PassState {
    const due = new FileQueue();
    const affected: FilePath[] = [];
    const cache = new Cache((file) => (isInRollbackScope() ? affected.push(file) : due.add(file)));
    return { due, affected, cache, origins: new FileIndex() };
  }

  private listIndexesFor(file: FilePath): OrmIndex[] {
    return this.parts.indexes.filter((index) => this.parts.catalog.uses(index.orm) && index.isChosenFor(file));
  }

  /** Applies the severity that the configuration of `place` gives the rule. */
  private configure(finding: FixableFinding, place = finding.location.file): FixableFinding | [] {
    const severity = this.parts.configurations.severityFor(finding.rule, place) ?? finding.severity;
    return severity === 'off' || !this.isReported(place) ? [] : { ...finding, severity };
  }

  private check(file: FilePath, runRules: (index: OrmIndex) => FixableFinding[]): readonly FixableFinding[] {
    const { catalog, configurations } = this.parts;
    if (getBaseName(file) === CONFIGURATION_FILE) {
      return catalog.getScope(file) === 'unlisted' ? [] : configurations.listErrorsIn(file);
    }
    if (!this.isReported(file)) return [];
    const used = this.listIndexesFor(file);
    const problem = this.findProblem(file, used);
    const findings = problem ? [this.reportProblem(file, problem, used)] : used.flatMap(runRules);
    return [
      ...findings.flatMap((finding) => this.configure(finding)),
      // A manifest above the opened folder counts too, so these follow the settings of the entity's file.
      ...this.checkManifests(file, used).flatMap((finding) => this.configure(finding, file)),
    ];
  }

  /** Tracing a whole file can take seconds, for which no request should wait. Tells whether there was more to trace. */
  private traceNextFunction(file: FilePath): boolean {
    if (this.tracing?.file !== file) this.tracing = { file, steps: this.trace(file) };
    if (this.tracing.steps.next().done) this.tracing = undefined;
    return this.tracing !== undefined;
  }

  private listIndexesForCode(file: FilePath): OrmIndex[] {
    const used = this.isReported(file) ? this.listIndexesFor(file).filter((index) => this.isParsed(file, index)) : [];
    return used.length > 0 && this.findProblem(file, used) ? [] : used;
  }

  private checkCode(file: FilePath): readonly FixableFinding[] {
    return this.listIndexesForCode(file)
      .flatMap((index) => this.runners.get(index)?.runCode(file) ?? [])
      .flatMap((finding) => this.configure(finding));
  }

  private isParsed(file: FilePath, { orm }: OrmIndex): boolean {
    return this.parts.catalog.matches(file, 'checked', orm);
  }

  private checkManifests(file: FilePath, used: readonly OrmIndex[]): readonly FixableFinding[] {
    const { catalog, sources, store } = this.parts;
    const language = used.find(({ orm }) => catalog.matches(file, 'mapping', orm))?.orm.languages[0];
    return language ? findManifestProblems(getDirectory(file), language, store, sources) : [];
  }

  private reportProblem(file: FilePath, problem: string, used: readonly OrmIndex[]): FixableFinding {
    const finding = reportUnreadableFile(file, problem);
    const language = used.map(({ orm }) => findLanguage(orm, file)).find(Boolean);
    const span = language?.locateProblem?.(file, this.parts.sources.text(file) ?? '');
    return span ? { ...finding, location: { file, ...span } } : finding;
  }

  private findProblem(file: FilePath, used: readonly OrmIndex[]): string | undefined {
    const { catalog, sources, store } = this.parts;
    const problems = used
      .filter(({ orm }) => catalog.matches(file, 'mapping', orm))
      .map((index) => {
        const language = findLanguage(index.orm, file);
        return (language && sources.findProblem(file, language)) ?? index.reading(file).problem;
      });
    return store.content(file).problem ?? problems.find(Boolean);
  }

  private runRules(file: FilePath, index: OrmIndex): FixableFinding[] {
    const { catalog } = this.parts;
    if (catalog.matches(file, 'unreadFile', index.orm)) return this.unreadFileRunners.get(index)?.run(file) ?? [];
    return this.isParsed(file, index) ? (this.runners.get(index)?.run(file) ?? []) : [];
  }
}
