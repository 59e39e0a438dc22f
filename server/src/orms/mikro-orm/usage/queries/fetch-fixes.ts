import type { Fix } from '../../../../model/edit';
import { refuse } from '../../../../languages/editing/refusal';
import type { Placed } from '../../../../languages/typescript/code/code-type';
import type { CallExpression, Expression, MemberExpression } from '../../../../languages/typescript/declarations';
import type { FileEditor } from '../../../../languages/typescript/edits/file-editor';
import { writeFix } from '../../../../languages/typescript/edits/fix-draft';
import type { BuilderCall } from '../../../common/queries/builder-calls';
import { findSelectableJoin } from '../../../common/queries/plain-joins';
import { addItem, findOwnEntry, getOwnLiteral, setOption } from '../../../common/queries/option-edits';
import type { FileCode } from '../../../../languages/typescript/code/file-code';
import { getOuterSpan } from '../../../../languages/typescript/edits/file-editor';

/** Adds the path to `populate` in the options at `position`, or with `isList` to the list that stands there. */
export function createPopulateFix(
  { syntax: call, code }: Placed<CallExpression>,
  position: number,
  path: readonly string[],
  isList = false,
): Fix | undefined {
  return writeFix(code.sources, (draft) => {
    const editor = draft.edit(code.file);
    const dotted = path.join('.');
    const given = call.arguments[position];
    const options = given && getOwnLiteral(given, code);
    // `fields` decides what is loaded, and a new `populate` would switch that off.
    if (options?.kind === 'object' && findOwnEntry(options, 'fields')) refuse();
    if (isList) extendList(editor, options, dotted);
    else {
      const extend = (existing: Expression): void => extendList(editor, existing, dotted);
      setOption(editor, { call, code, position }, 'populate', `[${editor.quote(dotted)}]`, extend);
    }
    return `Add '${dotted}' to populate`;
  });
}

function extendList(editor: FileEditor, list: Expression | undefined, path: string): void {
  if (list?.kind !== 'array') refuse();
  if (list.items.some((item) => item.kind === 'literal' && item.value === path)) refuse();
  addItem(editor, list, editor.quote(path));
}

export interface AddedJoin {
  /** The alias that it starts from. */
  readonly from?: string;
  readonly property: string;
  readonly alias: string;
  readonly isCollection: boolean;
}

/** Selects the joins that the builder has, and adds the others just before the method that runs it. */
export function createJoinFix(
  runs: MemberExpression,
  calls: readonly BuilderCall[],
  code: FileCode,
  joins: readonly AddedJoin[],
): Fix | undefined {
  return writeFix(code.sources, (draft) => {
    const editor = draft.edit(code.file);
    const { end } = getOuterSpan(runs.object);
    // What stands before the method's name, so that a chain of one call a line stays so.
    const dot = editor.getText({ start: end, end: runs.nameSpan.start });
    if (joins.length === 0 || !/^\s*\??\.$/.test(dot)) refuse();
    const existingAliases = new Map<string | undefined, string>();
    let [added, title] = ['', ''];
    for (const { from: planned, property, alias, isCollection } of joins) {
      const from = existingAliases.get(planned) ?? planned;
      const field = from === undefined ? property : `${from}.${property}`;
      const plain = findSelectableJoin(calls, { field, isCollection }, code);
      // With a second join of a collection, MikroORM can leave it empty.
      if (!plain && isCollection && calls.some((each) => joinsField(each, field))) refuse();
      if (plain) {
        editor.overwrite(plain.nameSpan, `${plain.method}AndSelect`);
        existingAliases.set(alias, plain.alias);
      } else added += `${dot}leftJoinAndSelect(${editor.quote(field)}, ${editor.quote(alias)})`;
      title = plain ? `Select the join of '${field}'` : `Add leftJoinAndSelect for '${field}'`;
    }
    if (added) editor.overwrite({ start: end, end }, added);
    return title;
  });
}

function joinsField({ method, call }: BuilderCall, field: string): boolean {
  const [path] = call.arguments;
  return /join/i.test(method) && path?.kind === 'literal' && path.value === field;
}
