import { resolveClassHierarchy } from '../../../languages/java/class-hierarchy';
import type { JavaClass, JavaType, Member } from '../../../languages/java/declarations';
import { blankCommentsAndLiterals } from '../../../languages/java/edits/layout';
import { loadClass } from '../../../languages/java/names';
import type { Sources } from '../../../languages/sources';

const TYPE_CONSTANT = /\b(?:Sql)?Types\.([A-Z_\d]+)\b/g;
const RETURNED_NAME = /\)[^={]*(?:\{\s*return|=)\s+(\w+)(?:\.clone\(\))?\s*;?\s*\}?$/;

/**
 * The name of a library's type. For a `UserType` of the project's own, the constant that it plainly returns as its
 * SQL type, such as "Types.NUMERIC".
 */
export function nameCustomType({ source, qualifiedName, simpleName }: JavaType, sources: Sources): string | undefined {
  if (!source) return qualifiedName ?? simpleName;
  const own = loadClass(source, sources);
  const classes = own ? resolveClassHierarchy(own, sources).classes : [];
  const method = findCode(
    classes,
    ({ kind, name }) => kind === 'method' && /^(sqlTypes|getSqlType)$/.test(name),
    sources,
  );
  const returned = RETURNED_NAME.exec(method)?.[1];
  const code = returned
    ? findCode(classes, ({ kind, name }) => kind === 'field' && name === returned, sources)
    : method;
  const [constant, ...others] = code.matchAll(TYPE_CONSTANT);
  return constant && others.length === 0 && !/\bif\b|\?/.test(code) ? `Types.${constant[1]}` : undefined;
}

/** The text of the nearest such member, or nothing. */
function findCode(classes: readonly JavaClass[], isWanted: (member: Member) => boolean, sources: Sources): string {
  for (const { file, declaration } of classes) {
    const member = declaration.members.find(isWanted);
    if (member) return blankCommentsAndLiterals(sources.text(file.file)?.slice(member.start, member.end) ?? '');
  }
  return '';
}
