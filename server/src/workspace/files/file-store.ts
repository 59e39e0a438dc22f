import { isDeepStrictEqual } from 'node:util';
import { isInside } from '../../model/location';
import type { FilePath } from '../../model/location';
import { ancestorsOf, baseNameOf, childOf, directoryOf } from '../../syntax/directories';
import { Inputs } from '../tracking';
import { MEGABYTE, PLAIN_DIRECTORY, PLAIN_FILE, readContent, readListing, sizeProblem } from './disk';
import type { Content, Entry, Listing } from './disk';

const MAX_SOURCE_BYTES = 2 * MEGABYTE;
const MAX_LOCK_FILE_BYTES = 64 * MEGABYTE;

/** The disk with the open buffers laid over it. Every read is tracked. */
export class FileStore {
  private readonly buffers = new Map<FilePath, string>();
  private readonly listings = new Map<FilePath, Listing>();
  private readonly contents = new Inputs(
    (file) => this.sampleContent(file),
    (before, after) => before.text === after.text && before.problem === after.problem,
  );
  private readonly existence = new Inputs((path) => this.entryAt(path)?.isDirectory === false);
  private readonly names = new Inputs(
    (directory) => [...this.listing(directory).entries.keys()].sort(),
    isDeepStrictEqual,
  );

  constructor(private readonly onContentChange: (file: FilePath) => void) {}

  content(file: FilePath): Content {
    return this.contents.get(file);
  }

  isFile(path: FilePath): boolean {
    return this.existence.get(path);
  }

  namesIn(directory: FilePath): readonly string[] {
    return this.names.get(directory);
  }

  /** Not tracked: it is for walking. */
  listing(directory: FilePath): Listing {
    let listing = this.listings.get(directory);
    if (!listing) this.listings.set(directory, (listing = this.sampleListing(directory)));
    return listing;
  }

  /** Frees the text of a file that only had to be looked at. */
  release(file: FilePath): void {
    this.contents.release(file);
  }

  buffer(file: FilePath): string | undefined {
    return this.buffers.get(file);
  }

  bufferedFiles(): FilePath[] {
    return [...this.buffers.keys()];
  }

  /** Without a text, the disk counts again. Tells whether a file came or went. */
  setBuffer(file: FilePath, text: string | undefined): boolean {
    this.keepBuffer(file, text);
    const exists = (): boolean => this.entryAt(file) !== undefined;
    const isKnown = text !== undefined && this.listings.has(directoryOf(file)) && exists();
    const hasMoved = !isKnown && this.refreshListings(ancestorsOf(directoryOf(file)));
    this.refreshContent(file);
    return hasMoved;
  }

  /** Like `setBuffer`, for a file that exists before and after, so that no folder has to be listed again. */
  swapBuffer(file: FilePath, text: string | undefined): void {
    this.keepBuffer(file, text);
    this.refreshContent(file);
  }

  /** Reads these files and folders again. Tells whether any file or folder came or went. */
  refresh(paths: readonly FilePath[]): boolean {
    const changed = new Set(paths);
    const isChanged = (path: FilePath): boolean => ancestorsOf(path).some((above) => changed.has(above));
    const hasFolders = paths.some((path) => this.listings.has(path));
    const above = paths.flatMap((path) => ancestorsOf(path));
    const below = hasFolders ? [...this.listings.keys()].filter(isChanged) : [];
    const hasMoved = this.refreshListings([...above, ...below]);
    for (const file of hasFolders ? this.contents.keys().filter(isChanged) : paths) this.refreshContent(file);
    return hasMoved;
  }

  private keepBuffer(file: FilePath, text: string | undefined): void {
    if (text === undefined) this.buffers.delete(file);
    else this.buffers.set(file, text);
  }

  private refreshContent(file: FilePath): void {
    if (this.contents.refresh(file)) this.onContentChange(file);
  }

  private refreshListings(directories: readonly FilePath[]): boolean {
    let hasMoved = false;
    for (const directory of new Set(directories)) {
      const before = this.listings.get(directory);
      if (!before) continue;
      this.listings.delete(directory);
      const after = this.listing(directory);
      for (const name of new Set([...before.entries.keys(), ...after.entries.keys()])) {
        if (isDeepStrictEqual(before.entries.get(name), after.entries.get(name))) continue;
        this.existence.refresh(childOf(directory, name));
        hasMoved = true;
      }
      this.names.refresh(directory);
    }
    return hasMoved;
  }

  /** Going by the listing makes letter case count on every platform, so a file has one path. */
  private entryAt(path: FilePath): Entry | undefined {
    return this.listing(directoryOf(path)).entries.get(baseNameOf(path));
  }

  private sampleContent(file: FilePath): Content {
    const maxBytes = /lock(\.json|\.yaml)?$/.test(file) ? MAX_LOCK_FILE_BYTES : MAX_SOURCE_BYTES;
    const text = this.buffers.get(file);
    if (text !== undefined) return text.length > maxBytes ? { problem: sizeProblem(maxBytes) } : { text };
    // Listing the folder also lets a later change to the folder find this file.
    return this.entryAt(file) ? readContent(file, maxBytes) : {};
  }

  private sampleListing(directory: FilePath): Listing {
    const listing = readListing(directory);
    const buffered = this.bufferedFiles().filter((file) => isInside(directory, file));
    if (buffered.length === 0) return listing;
    const entries = new Map(listing.entries);
    for (const file of buffered) {
      const [name = '', below] = file.slice(directory.length).replace(/^\//, '').split('/');
      if (!entries.has(name)) entries.set(name, below === undefined ? PLAIN_FILE : PLAIN_DIRECTORY);
    }
    return { ...listing, entries };
  }
}
