import { skipTrailingComment, getIndentAt, startsLine } from '../../editing/lines';
import { refuse } from '../../editing/refusal';
import type { PlacedStatement } from '../../bodies/body';
import type { FieldDeclaration, Member } from '../declarations';
import type { ClassEditor } from './class-editor';

const OBJECT_METHODS = new Set(['equals', 'hashCode', 'toString']);

/** After the last instance field that stands before the methods. */
export function addField(editor: ClassEditor, code: string): void {
  const { members } = editor.scope.declaration;
  const firstMethod = members.findIndex((member) => member.kind !== 'field' && !member.modifiers.includes('static'));
  const isInstanceField = (member: Member): boolean => member.kind === 'field' && !member.modifiers.includes('static');
  const leading = firstMethod < 0 ? members : members.slice(0, firstMethod);
  addMember(editor, code, leading.findLast(isInstanceField) ?? members.findLast(isInstanceField));
}

/** After `anchor`, or else at the end, but before `equals`, `hashCode` and `toString`. */
export function addMethod(editor: ClassEditor, code: string, anchor?: Member): void {
  addMember(editor, code, anchor ?? editor.scope.declaration.members.findLast(({ name }) => !OBJECT_METHODS.has(name)));
}

function addMember(editor: ClassEditor, code: string, previous: Member | undefined): void {
  const { text, scope, layout } = editor;
  const { declaration } = scope;
  // Members of an enum follow its constants, and a record has no instance fields in its body.
  if ((declaration.kind !== 'class' && declaration.kind !== 'interface') || editor.isKotlin) refuse();
  const classMargin = getIndentAt(text, declaration.start);
  const margin =
    previous && startsLine(text, previous.start) ? getIndentAt(text, previous.start) : classMargin + layout.indent;
  const offset = skipTrailingComment(text, previous?.end ?? declaration.body.start + 1);
  editor.insert(offset, `\n\n${code}`, margin);
  const closing = declaration.body.end - 1;
  if (declaration.kind === 'interface' && !previous && !startsLine(text, closing))
    editor.replace({ start: text.slice(0, closing).trimEnd().length, end: closing }, '\n');
}

/** A field that shares its declaration, as in `int a, b;`, shares its annotations and type too. */
export function standsAlone(editor: ClassEditor, member: Member): boolean {
  return editor.isKotlin || editor.scope.declaration.members.filter(({ start }) => start === member.start).length === 1;
}

export function setInitializer(editor: ClassEditor, field: FieldDeclaration, code: string): void {
  if (editor.isKotlin) refuse();
  if (field.initializer) editor.replace(field.initializer, code);
  else editor.insert(field.nameSpan.end, ` = ${code}`);
}

export function addStatement(
  editor: ClassEditor,
  code: string,
  where: 'before' | 'after',
  statement: PlacedStatement,
): void {
  const { text } = editor;
  if (!statement.isInBlock) {
    editor.insert(statement.start, where === 'before' ? `{ ${code} ` : '{ ');
    editor.insert(statement.end, where === 'after' ? ` ${code} }` : ' }');
    return;
  }
  const separator = startsLine(text, statement.start) ? '\n' : ' ';
  if (where === 'before') editor.insert(statement.start, code + separator);
  else if (separator === ' ') editor.insert(statement.end, ` ${code}`);
  else editor.insert(skipTrailingComment(text, statement.end), `\n${code}`, getIndentAt(text, statement.start));
}
