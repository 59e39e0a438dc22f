// V8 adds each property after a spread in a slow way, and on Node 20 gives each such object a hidden class of its own.
// `Object.assign` builds the same object two to three times as fast.
import { createRequire } from 'node:module';

/**
 * Rewrites `{a, ...b, c}` as `Object.assign({a}, b, {c})`. The two differ only where `c` changes `b`, or `b` has a key
 * named `__proto__`. A literal with an accessor or a method is left as it is.
 */
export function withSharedShapes(code) {
  const { ts } = createRequire(import.meta.url)('ts-morph');
  const source = ts.createSourceFile('bundle.js', code, ts.ScriptTarget.Latest);
  const isPlain = (entry) => !ts.isAccessor(entry) && !ts.isMethodDeclaration(entry);
  const replacements = [];

  const rewrite = ({ properties: entries, end }) => {
    const { isSpreadAssignment: isSpread } = ts;
    replacements.push({ start: entries.pos - 1, end: entries.pos, text: ' Object.assign({' });
    entries.forEach((entry, position) => {
      const previous = entries[position - 1];
      const closing = previous && isSpread(previous) ? '' : '}';
      const start = previous?.end ?? entry.pos;
      if (isSpread(entry)) replacements.push({ start, end: entry.expression.pos, text: `${closing},` });
      else if (!closing) replacements.push({ start, end: entry.pos, text: ',{' });
    });
    replacements.push({ start: entries.at(-1).end, end, text: isSpread(entries.at(-1)) ? ')' : '})' });
  };
  const visit = (node) => {
    const entries = ts.isObjectLiteralExpression(node) ? node.properties : [];
    if (entries.slice(0, -1).some(ts.isSpreadAssignment) && entries.every(isPlain)) rewrite(node);
    ts.forEachChild(node, visit);
  };
  visit(source);

  replacements.sort((first, second) => first.start - second.start || first.end - second.end);
  const parts = replacements.map(({ start, text }, index) => code.slice(replacements[index - 1]?.end, start) + text);
  return parts.join('') + code.slice(replacements.at(-1)?.end);
}
