import * as vscode from 'vscode';
import { LSPErrorCodes, ResponseError } from 'vscode-languageclient/node';
import type { RenameMiddleware } from 'vscode-languageclient';
import { REQUESTS } from '../../server/src/lsp/protocol';
import type { LocatedEdit, RenameTarget } from '../../server/src/lsp/protocol';
import type { LanguageServer } from './language-server';
import { offerMigrationAfter } from './migration';
import { toLocation, toDocumentPosition, toRange } from './places';

interface Rename {
  readonly name: string;
  /** The name under the cursor. */
  readonly range: vscode.Range;
  readonly declaration: vscode.Location;
  readonly members?: RenameTarget['members'];
  /** A use in ordinary code, which only the language's own tools can tell from a namesake. */
  readonly isUse: boolean;
}

function touches(edit: vscode.WorkspaceEdit, { uri, range }: vscode.Location): boolean {
  return edit.get(uri).some((other) => other.range.intersection(range));
}

/** A Java extension may send one edit from the first use to the last, which could not be combined with another. */
function narrowToWords(edit: vscode.TextEdit, document: vscode.TextDocument): vscode.TextEdit[] {
  const split = (text: string): string[] => text.split(/([\p{ID_Continue}$]+)/u);
  const [before, after] = [split(document.getText(edit.range)), split(edit.newText)];
  if (before.length !== after.length) return [edit];
  let end = document.offsetAt(edit.range.start);
  return before.flatMap((word, index) => {
    end += word.length;
    const range = new vscode.Range(document.positionAt(end - word.length), document.positionAt(end));
    return word === after[index] ? [] : new vscode.TextEdit(range, after[index] ?? word);
  });
}

function showRefusal(error: unknown): undefined {
  if (!(error instanceof ResponseError) || error.code !== LSPErrorCodes.RequestFailed) throw error;
  void vscode.window.showErrorMessage(error.message);
  return undefined;
}

async function findDefinition(uri: vscode.Uri, position: vscode.Position): Promise<vscode.Location | undefined> {
  type Definitions = (vscode.Location | vscode.LocationLink)[];
  const [first] = await vscode.commands.executeCommand<Definitions>('vscode.executeDefinitionProvider', uri, position);
  if (!first || 'uri' in first) return first;
  return new vscode.Location(first.targetUri, first.targetSelectionRange ?? first.targetRange);
}

async function renameAt(
  server: LanguageServer,
  document: vscode.TextDocument,
  position: vscode.Position,
): Promise<Rename | undefined> {
  const targetAt = (uri: vscode.Uri, at: vscode.Position): Promise<RenameTarget | null> =>
    server.request(REQUESTS.renameTarget, toDocumentPosition(uri, at));
  const direct = await targetAt(document.uri, position);
  if (direct) {
    return {
      name: direct.name,
      range: toRange(direct.range),
      declaration: toLocation(direct.declaration),
      members: direct.members,
      isUse: false,
    };
  }

  const range = document.getWordRangeAtPosition(position);
  const definition = range && (await findDefinition(document.uri, position));
  const used = definition?.uri.scheme === 'file' && (await targetAt(definition.uri, definition.range.start));
  if (!range || !used || used.name !== document.getText(range)) return undefined;
  return { name: used.name, range, declaration: toLocation(used.declaration), isUse: true };
}

/**
 * VS Code applies the edit of one rename provider only. So ours asks the language's own provider,
 * which knows every use in the code, and adds the names in mappings to its edit.
 */
export function renameMiddleware(server: LanguageServer): RenameMiddleware {
  let isAskingOthers = false;

  /** Undefined when no other extension renames here. Ours is asked too, and must stay silent. */
  async function renameByOthers(from: vscode.Location, newName: string): Promise<vscode.WorkspaceEdit | undefined> {
    await vscode.workspace.openTextDocument(from.uri);
    isAskingOthers = true;
    try {
      return await vscode.commands.executeCommand(
        'vscode.executeDocumentRenameProvider',
        from.uri,
        from.range.start,
        newName,
      );
    } catch {
      return undefined;
    } finally {
      isAskingOthers = false;
    }
  }

  /** The language's own provider takes a getter, a setter and a field for three names. */
  async function renameMembers(
    members: NonNullable<Rename['members']>,
    newName: string,
  ): Promise<vscode.WorkspaceEdit | undefined> {
    const merged = new vscode.WorkspaceEdit();
    for (const { location, prefix } of members) {
      const name = prefix ? prefix + newName.charAt(0).toUpperCase() + newName.slice(1) : newName;
      const edit = await renameByOthers(toLocation(location), name);
      if (!edit || !touches(edit, toLocation(location))) return undefined;
      for (const [uri, changes] of edit.entries()) {
        const document = await vscode.workspace.openTextDocument(uri);
        for (const { range, newText } of changes.flatMap((change) => narrowToWords(change, document))) {
          if (touches(merged, new vscode.Location(uri, range))) return undefined;
          merged.replace(uri, range, newText);
        }
      }
    }
    return merged;
  }

  return {
    async prepareRename(document, position) {
      const rename = isAskingOthers ? undefined : await renameAt(server, document, position);
      return rename && { range: rename.range, placeholder: rename.name };
    },

    async provideRenameEdits(document, position, newName, token, renameByServer) {
      const rename = isAskingOthers ? undefined : await renameAt(server, document, position);
      if (!rename) return undefined;
      const { declaration, members, isUse } = rename;
      const from = isUse ? new vscode.Location(document.uri, position) : declaration;
      const edit = await (members ? renameMembers(members, newName) : renameByOthers(from, newName));
      // From `const { post } = comment`, only the variable is renamed.
      if (isUse && !(edit && touches(edit, declaration))) return edit;
      if (!edit || !touches(edit, declaration))
        return offerMigrationAfter(await renameByServer(document, position, newName, token));

      const params = { ...toDocumentPosition(declaration.uri, declaration.range.start), newName };
      const mentions = await server.request<LocatedEdit[]>(REQUESTS.mentionEdits, params, token).catch(showRefusal);
      // After an error VS Code would take the next provider's edit. An empty one ends the rename.
      if (!mentions) return new vscode.WorkspaceEdit();
      for (const mention of mentions) {
        const location = toLocation(mention);
        if (!touches(edit, location)) edit.replace(location.uri, location.range, mention.newText);
      }
      return offerMigrationAfter(edit);
    },
  };
}
