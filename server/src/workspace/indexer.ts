import type { FilePath } from '../model/location';
import type { Language } from '../languages/language';
import type { FileCatalog } from './catalog';
import type { Checker } from './checker';
import { FileQueue } from './file-queue';
import type { OrmIndex } from './orm-index';
import type { ParsedSources } from './parsed-sources';
import { TimeSlice } from './time-slice';
import { Cache, isInRollbackScope } from '../incremental/cache';

export interface IndexerParts {
  readonly catalog: FileCatalog;
  readonly sources: ParsedSources;
  readonly indexes: readonly OrmIndex[];
  readonly checker: Checker;
}

/** How far the work goes: finding the files and loading the parsers, reading every entity, then running the rules. */
export type Stage = 'prepared' | 'indexed' | 'mappings checked' | 'checked';

/** Does what is due, in slices: it lists the files, matches them against the file patterns, reads their entities and checks them. */
export class Indexer {
  readonly toScan = new FileQueue();
  /** A search for files that has yet to finish. */
  listing?: Generator<void>;
  /** Those whose parsers are needed, as of the last scan. */
  private languages?: readonly Language[];
  private readonly toIndex = new FileQueue();
  private readonly cache = new Cache((file) => {
    if (!isInRollbackScope()) this.toIndex.add(file);
  });

  constructor(private readonly parts: IndexerParts) {}

  get backlog(): number {
    const { checker } = this.parts;
    return this.toScan.size + this.toIndex.size + checker.countDue('mappings') + checker.countDue('code');
  }

  get isIndexed(): boolean {
    return !this.listing && this.toScan.size + this.toIndex.size === 0;
  }

  async workUntil(stage: Stage): Promise<void> {
    const { catalog, sources, indexes } = this.parts;
    const slice = new TimeSlice();
    for (;;) {
      if (!this.listNext() && !this.toScan.handleNext((file) => this.scan(file))) {
        this.languages ??= indexes.flatMap(({ orm }) => catalog.listNeededLanguages(orm));
        const waiting = this.languages.find((each) => !sources.hasParser(each)) ?? sources.findAwaitedLanguage();
        if (waiting) await sources.loadParser(waiting);
        else if (!this.advance(stage)) return;
      }
      if (slice.isOver) await slice.renew();
    }
  }

  scan(file: FilePath): void {
    const { catalog, checker } = this.parts;
    this.toScan.delete(file);
    catalog.scan(file);
    this.languages = undefined;
    if (!catalog.isOfInterest(file)) return;
    this.toIndex.add(file);
    checker.schedule(file);
  }

  index(file: FilePath): void {
    const { indexes } = this.parts;
    this.toIndex.delete(file);
    const entities = this.cache.get('indexed entities', file, () => indexes.map((index) => index.indexedIn(file)));
    indexes.forEach((index, position) => index.register(file, entities[position] ?? []));
  }

  private listNext(): boolean {
    if (!this.listing) return false;
    if (this.listing.next().done) this.listing = undefined;
    return true;
  }

  /** Tells whether there was a step left to take. */
  private advance(stage: Stage): boolean {
    const { checker } = this.parts;
    if (stage === 'prepared') return false;
    if (this.toIndex.handleNext((file) => this.index(file))) return true;
    if (stage === 'indexed') return false;
    return checker.runNext('mappings') || (stage === 'checked' && checker.runNext('code'));
  }
}
