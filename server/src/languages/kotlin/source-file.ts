import type { Parser as TreeSitter } from 'web-tree-sitter';
import type { Span } from '../../model/location';
import type { ImportDeclaration } from '../java/declarations';
import { getSimpleName } from '../java/imports';
import { avoidGrammarGaps, createSkeleton } from './skeleton';
import type { AnnotationPlace, Skeleton } from './skeleton';
import { countBelow, findChild, findPartAfter, listChildren, parseSyntax } from './syntax';
import type { Syntax } from './syntax';
import { blank } from './tokens';

/** The grammar may take those of `root.get<Long>("id")` for two comparisons. */
const CALL_TYPE_ARGUMENTS = /<(?<=\b[a-z]\w*<)[\w.,?* <>]+>(?=\()/g;

/** One Kotlin file while it is read: its text, its syntax, and the names that it imports or declares. */
export class SourceFile {
  readonly skeleton: Skeleton;
  readonly root: Syntax;
  readonly imports: ImportDeclaration[] = [];
  /** What each `import … as` renames. */
  private readonly aliases = new Map<string, string>();
  private readonly annotationStarts: readonly number[];

  constructor(
    readonly text: string,
    private readonly parser: TreeSitter,
  ) {
    this.skeleton = createSkeleton(text);
    this.annotationStarts = this.skeleton.annotations.map(({ start }) => start);
    this.root = parseSyntax(parser, this.skeleton.declarations, 0, this.skeleton.classEnds);
    const headers = [this.root, ...listChildren(this.root, 'ERROR')].flatMap((node) => listChildren(node, 'import'));
    for (const node of headers) this.addImport(node);
  }

  getText({ start, end }: Span): string {
    return this.text.slice(start, end);
  }

  /** A simple or dotted name, without spaces and backticks. */
  getName({ start, end }: Span): string {
    return this.skeleton.code.slice(start, end).replace(/`([^`]*)`|\s+/g, '$1');
  }

  /** The name as Java would write it: an import's alias is replaced, and a companion is its class. */
  getJavaName(name: string): string {
    const expanded =
      this.aliases.size === 0 ? name : name.replace(/^[^.]+/, (first) => this.aliases.get(first) ?? first);
    return expanded.replace(/\.Companion\b/, '');
  }

  /** The import that gives this simple name its meaning. */
  findImport(simpleName: string): string | undefined {
    return this.imports.find(({ name, isWildcard }) => !isWildcard && getSimpleName(name) === simpleName)?.name;
  }

  /** The annotations from the end of the code before `start`, up to `end`. */
  listAnnotations(start: number, end = start): readonly AnnotationPlace[] {
    const { declarations, annotations } = this.skeleton;
    let from = start;
    while (from > 0 && /\s/.test(declarations.charAt(from - 1))) from--;
    return annotations.slice(countBelow(this.annotationStarts, from), countBelow(this.annotationStarts, end));
  }

  /** An annotation's parentheses, parsed as those of a call. */
  parseArguments({ start, end }: Span): Syntax {
    const code = avoidGrammarGaps(this.skeleton.code.slice(start, end).replace(/[\n@]/g, ' '));
    return parseSyntax(this.parser, `f${code}`, start - 1);
  }

  /** A function's body, from its `{` or `=`. */
  parseBody({ start, end }: Span): Syntax {
    const head = 'fun f()';
    const code = avoidGrammarGaps(this.skeleton.code.slice(start, end).replace(CALL_TYPE_ARGUMENTS, blank));
    return parseSyntax(this.parser, head + code, start - head.length);
  }

  private addImport(node: Syntax): void {
    const written = findChild(node, 'qualified_identifier');
    if (!written) return;
    const name = this.getName(written).replace(/\.Companion\b/, '');
    const alias = findPartAfter(node, 'as');
    const isWildcard = findChild(node, '*') !== undefined;
    if (alias) this.aliases.set(this.getName(alias), name);
    else this.imports.push({ start: node.start, end: node.end, name, isStatic: false, isWildcard });
  }
}
