import { getLineStart } from '../editing/lines';
import type { ClassDeclaration, JavaFile } from '../java/declarations';
import { getOutline } from '../java/read-declarations';
import type { Parser } from '../language';
import { loadGrammar } from '../tree-sitter';
import { readFile } from './read-declarations';
import type { Skeleton } from './skeleton';
import { SourceFile } from './source-file';
import { blank } from './tokens';

export async function createParser(): Promise<Parser<JavaFile>> {
  const parser = await loadGrammar('@tree-sitter-grammars/tree-sitter-kotlin');
  return (file, written) => {
    const text = written.replaceAll(/\r(?!\n)/g, '\n');
    const source = new SourceFile(text, parser);
    const whole = readFile(file, source);
    const starts = whole.classes.some(({ isBroken }) => isBroken) ? listClassStarts(source.skeleton) : [];
    if (starts.length < 2) return whole;
    // An error spreads to the classes around it, so each is read again with the others blanked.
    const [headerEnd] = starts;
    const parts = starts.flatMap((start, index) => {
      const alone =
        text.slice(0, headerEnd) + blank(text.slice(headerEnd, start)) + text.slice(start, starts[index + 1]);
      return readFile(file, new SourceFile(alone, parser)).classes;
    });
    const classes = mergeRepeats(parts);
    return { ...whole, classes, outline: { ...whole.outline, classes: classes.map(getOutline) } };
  };
}

/** Where each class at the margin starts, with the annotations and comments above it. */
function listClassStarts({ topClasses, declarations, code }: Skeleton): number[] {
  return topClasses.flatMap(({ start }) => {
    const lineStart = getLineStart(code, start);
    if (/\s/.test(code.charAt(lineStart))) return [];
    const codeEnd = declarations.slice(0, lineStart).trimEnd().length;
    return Math.min(lineStart, code.indexOf('\n', codeEnd) + 1);
  });
}

/** Every part has what stands above the first class, and its own share of the file's constants. */
function mergeRepeats(classes: readonly ClassDeclaration[]): ClassDeclaration[] {
  const byPlace = new Map<number, ClassDeclaration>();
  for (const each of classes) {
    const earlier = byPlace.get(each.nameSpan.start);
    const added = each.members.filter(({ start }) => !earlier?.members.some((member) => member.start === start));
    byPlace.set(each.nameSpan.start, earlier ? { ...earlier, members: [...earlier.members, ...added] } : each);
  }
  return [...byPlace.values()];
}
