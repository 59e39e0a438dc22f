import type { FilePath } from '../model/location';

/** First in, first out, and a file waits only once. */
export class FileQueue {
  private readonly files = new Set<FilePath>();
  // A new iterator would step over every deleted entry again, which is quadratic.
  private cursor?: Iterator<FilePath, undefined>;
  private first?: FilePath;

  get size(): number {
    return this.files.size;
  }

  has(file: FilePath): boolean {
    return this.files.has(file);
  }

  add(file: FilePath): void {
    this.files.add(file);
  }

  delete(file: FilePath): void {
    this.files.delete(file);
  }

  peek(): FilePath | undefined {
    if (this.first !== undefined && this.files.has(this.first)) return this.first;
    this.first = (this.cursor ??= this.files.values()).next().value;
    if (this.first === undefined) this.cursor = undefined;
    return this.first;
  }

  /** Tells whether there was a file to hand over. */
  handleNext(handle: (file: FilePath) => void): boolean {
    const file = this.peek();
    if (file === undefined) return false;
    this.first = undefined;
    this.files.delete(file);
    handle(file);
    return true;
  }
}
