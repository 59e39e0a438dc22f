// Calls in code that is not read as a body: a field's initialiser, a Kotlin property, a method with a syntax error.
import { containsOffset } from '../../../../../model/location';
import type { Span } from '../../../../../model/location';
import type { QuerySite } from '../../../../../model/query-site';
import type { Expression } from '../../../../../languages/bodies/body';
import type { JavaClass } from '../../../../../languages/java/declarations';
import { blankCommentsAndLiterals } from '../../../../../languages/java/edits/layout';
import type { ReadingContext } from '../paths';
import { isInherited } from '../spring/inherited-methods';
import { MethodScope } from './method-scope';
import { findReceiver, readRepositoryCall, readUnsureCall } from './repository-calls';

/** The receiver if it is a plain name, the method, and the parentheses if they are empty. */
const CALL = /(?:(?<![\w$.])(?:this\.)?([\w$]+)[!?\s]*)?(?:\.\s*([\w$]+)(?=\s*(\(\s*\)|[({]))|::([\w$]+))/g;

/** Their arguments are not known. `parsed` has the bodies and the nested classes, which are read elsewhere. */
export function readUnparsedCalls(own: JavaClass, parsed: readonly Span[], context: ReadingContext): QuerySite[] {
  const { sources } = context.mappings;
  const { declaration, file } = own;
  const isParsed = (offset: number): boolean => parsed.some((span) => containsOffset(span, offset));
  const hasUnparsedCode = declaration.members.some((member) =>
    member.kind === 'field'
      ? member.initializer?.kind === 'call' || member.initializer?.kind === 'unreadable'
      : !isParsed(member.end),
  );
  if (!hasUnparsedCode) return [];
  const code = blankCommentsAndLiterals(sources.text(file.file)?.slice(declaration.start, declaration.end) ?? '');
  return [...code.matchAll(CALL)].flatMap((match) => {
    const [, receiver, called, parentheses = '', referenced] = match;
    const name = called ?? referenced ?? '';
    const end = declaration.start + match.index + match[0].length;
    if (isParsed(end)) return [];
    const start = declaration.start + match.index;
    const holder = declaration.members.find((member) => member.kind !== 'field' && containsOffset(member, start));
    const method = holder && holder.kind !== 'field' ? holder : { start, parameters: [] };
    const scope = new MethodScope(own, method, { kind: 'block', start, end, statements: [] }, sources);
    const object: Expression | undefined = receiver ? { kind: 'name', name: receiver, start, end: start } : undefined;
    const isEmpty = parentheses.endsWith(')');
    const use = {
      start,
      end,
      name,
      object,
      nameSpan: { start: end - name.length, end },
      arguments: isEmpty ? [] : undefined,
    };
    const repository = object && findReceiver(object, scope, context.mappings);
    if (repository?.library !== 'spring') {
      if (!object || !(scope.findType(object) ?? scope.isClassName(object))) readUnsureCall(use, scope, context);
      return [];
    }
    const dependsOnArguments = isInherited(name) && !isEmpty && !name.includes('ById');
    return (!dependsOnArguments && readRepositoryCall(use, repository, scope, context)) || [];
  });
}
