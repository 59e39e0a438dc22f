import type { FilePath, Span } from '../model/location';

export interface ParsedFile {
  /**
   * The little that other files need to resolve a name into this one, as plain data without
   * offsets. An edit that leaves it equal does not disturb those files.
   */
  readonly outline: unknown;
  /** Whether the text has syntax errors, as it does while someone types. */
  readonly hasSyntaxErrors: boolean;
}

/** Returns plain data and keeps no syntax tree. It throws an Error that names the cause when it gives up. */
export type Parser<Parsed extends ParsedFile> = (file: FilePath, text: string) => Parsed;

export interface Language<Parsed extends ParsedFile = ParsedFile> {
  /** The language of a Markdown code block. */
  readonly id: string;
  /** Tested on a path. */
  readonly sourceFile: RegExp;
  /** Names of the files that mark the root of a project. */
  readonly manifests: readonly string[];
  /** For a language whose files may have any name: the qualified names that a text may declare, found without parsing it. */
  listDeclaredNames?(text: string): readonly string[];
  /**
   * For a format that mostly holds other data. Only a text that matches is in this language, and it
   * maps classes of the ORM's other languages, whatever their own text shows.
   */
  readonly mappingOnly?: RegExp;
  /** Where a text goes wrong that its parser gives up on. */
  locateProblem?(file: FilePath, text: string): Span | undefined;
  /** Set where no rule follows function bodies, so that a file which only uses entities need not be parsed. */
  readonly isUntraced?: true;
  /** Uses a dynamic import, so that a workspace pays only for the languages that it has. */
  loadParser(): Promise<Parser<Parsed>>;
}
