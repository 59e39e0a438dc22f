import * as vscode from 'vscode';
import type { Location, Range } from 'vscode-languageclient';
import type { Place } from '../../server/src/lsp/protocol';

export function placeOf(uri: vscode.Uri, { line, character }: vscode.Position): Place {
  return { uri: uri.toString(), position: { line, character } };
}

function placeOfCursor(): Place | undefined {
  const editor = vscode.window.activeTextEditor;
  return editor && placeOf(editor.document.uri, editor.selection.active);
}

/** A link passes a place. A menu passes the file's `Uri`, and the palette nothing: both mean the cursor. */
export function placeOfArgument(argument?: Place | vscode.Uri): Place | undefined {
  return argument && 'position' in argument ? argument : placeOfCursor();
}

export function rangeOf({ start, end }: Range): vscode.Range {
  return new vscode.Range(start.line, start.character, end.line, end.character);
}

export function locationOf({ uri, range }: Location): vscode.Location {
  return new vscode.Location(vscode.Uri.parse(uri), rangeOf(range));
}
