import type { Span } from '../../../model/location';
import { createNamePattern } from '../../../languages/editing/names';
import type { FileCode } from '../../../languages/typescript/code/file-code';
import type { BuilderCall } from './builder-calls';

/** A join that selects nothing. */
export interface PlainJoin {
  readonly method: string;
  readonly nameSpan: Span;
  readonly alias: string;
}

/**
 * The builder's join of `field`, when selecting it would load the whole association. A condition on the rows of a
 * collection would cut it short, so that needs a second join.
 */
export function findSelectableJoin(
  calls: readonly BuilderCall[],
  { field, isCollection }: { readonly field: string; readonly isCollection: boolean },
  code: FileCode,
): PlainJoin | undefined {
  const text = code.sources.text(code.file) ?? '';
  for (const [position, { method, call, frame, isConditional }] of calls.entries()) {
    const [path, alias, condition] = call.arguments.map((each) => (each.kind === 'literal' ? each.value : each));
    const isPlain = /^(join|(left|inner)Join)$/.test(method) && path === field && !condition && !isConditional;
    if (!isPlain || typeof alias !== 'string' || frame.code !== code || call.callee.kind !== 'member') continue;
    const mention = createNamePattern(alias);
    const property = createNamePattern(field.slice(field.indexOf('.') + 1));
    const filtersRows = (other: BuilderCall): boolean =>
      other.call !== call &&
      !/^(leftJoin|(add)?[oO]rderBy|take|skip)/.test(other.method) &&
      other.call.arguments.some((given) => {
        const written = text.slice(given.start, given.end);
        const isWrittenOut = other.frame.code === code && /^["'`{]/.test(written) && !/\$\{|\.\.\./.test(written);
        return !isWrittenOut || mention.test(written) || property.test(written);
      });
    const isUndone = calls.slice(position).some((other) => other.method === 'select');
    if (!isUndone && !(isCollection && calls.some(filtersRows)))
      return { method, nameSpan: call.callee.nameSpan, alias };
  }
  return undefined;
}
