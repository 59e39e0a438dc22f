import { CompletionItemKind, LSPErrorCodes, ResponseError } from 'vscode-languageserver';
import type * as lsp from 'vscode-languageserver';
import type { Choice } from '../features/navigation/choices';
import { completeAt } from '../features/navigation/completion';
import type { Cursor } from '../features/navigation/cursor';
import { findDefinition, findOtherSide } from '../features/navigation/definition';
import { listInlayHints } from '../features/navigation/inlay-hints';
import { findReferences } from '../features/navigation/references';
import { createMentionEdits, validateNewName, findRenameSubject } from '../features/navigation/rename';
import { planRename } from '../features/navigation/rename-plan';
import { locate } from '../model/location';
import { REQUESTS } from './protocol';
import type { LocatedEdit, MentionEditsParams, DocumentPosition, RenameTarget } from './protocol';
import type { Session } from './session';

export const navigationCapabilities: lsp.ServerCapabilities = {
  completionProvider: { triggerCharacters: ['"', "'", '.'] },
  definitionProvider: true,
  referencesProvider: true,
  renameProvider: { prepareProvider: true },
  inlayHintProvider: true,
};

const COMPLETION_KINDS: Readonly<Record<Choice['kind'], CompletionItemKind>> = {
  association: CompletionItemKind.Reference,
  column: CompletionItemKind.Field,
  entity: CompletionItemKind.Class,
};

export function registerNavigation(session: Session): void {
  const { connection } = session;
  const atCursor = <Params extends DocumentPosition | lsp.TextDocumentPositionParams, Result>(
    handle: (session: Session, cursor: Cursor, params: Params) => Result | undefined,
    needs?: 'findings',
  ): ((params: Params, token: lsp.CancellationToken) => Promise<Result | null>) =>
    session.wrapHandler((params: Params) => {
      const cursor = session.documents.findCursor(
        'uri' in params ? params.uri : params.textDocument.uri,
        params.position,
      );
      return (cursor && handle(session, cursor, params)) ?? null;
    }, needs);

  connection.onCompletion(atCursor(completion));
  connection.onDefinition(atCursor(definition));
  connection.onReferences(atCursor(references));
  connection.onRequest(REQUESTS.otherSide, atCursor(otherSide));
  connection.onPrepareRename(atCursor(prepareRename));
  connection.onRequest(REQUESTS.renameTarget, atCursor(renameTarget));
  // A rename from a part of the index would be half done.
  connection.onRenameRequest(atCursor(rename, 'findings'));
  connection.onRequest(REQUESTS.mentionEdits, atCursor(editsOfMentions, 'findings'));
  connection.languages.inlayHint.on(session.wrapHandler((params: lsp.InlayHintParams) => inlayHints(session, params)));
  // A hint depends on other files and on the settings, which the client cannot know.
  session.onDidUpdate(() => {
    if (session.capabilities.workspace?.inlayHint?.refreshSupport)
      connection.languages.inlayHint.refresh().catch(() => {});
  });
}

function completion({ workspace, documents }: Session, cursor: Cursor): lsp.CompletionItem[] | undefined {
  const found = completeAt(workspace, cursor);
  if (!found) return undefined;
  // TypeScript's members include the dot in their range, and VS Code ranks a longer match first.
  const dot = workspace.sources.text(cursor.file)?.[found.replaces.start - 1] === '.' ? '.' : '';
  const replaced = { start: found.replaces.start - dot.length, end: found.replaces.end };
  return found.choices.map(({ name, kind, detail }, rank) => ({
    label: name,
    kind: COMPLETION_KINDS[kind],
    detail,
    // A space sorts before whatever the language's own server suggests.
    sortText: ` ${String(rank).padStart(4, '0')}`,
    filterText: dot + name,
    preselect: rank === 0,
    textEdit: {
      range: documents.toRange(locate(cursor.file, replaced)),
      newText: dot + found.before + name + found.after,
    },
  }));
}

function definition(
  { workspace, documents, capabilities }: Session,
  cursor: Cursor,
): lsp.LocationLink[] | lsp.Location | undefined {
  const found = findDefinition(workspace, cursor);
  if (!found) return undefined;
  const { uri, range } = documents.toLocation(found.name);
  if (!capabilities.textDocument?.definition?.linkSupport) return { uri, range };
  return [
    {
      originSelectionRange: documents.toRange(found.origin),
      targetUri: uri,
      targetRange: range,
      targetSelectionRange: range,
    },
  ];
}

function references(
  { workspace, documents }: Session,
  cursor: Cursor,
  { context }: lsp.ReferenceParams,
): lsp.Location[] {
  return findReferences(workspace, cursor, context?.includeDeclaration ?? true).map((place) =>
    documents.toLocation(place),
  );
}

function otherSide({ workspace, documents }: Session, cursor: Cursor): lsp.Location | undefined {
  const location = findOtherSide(workspace, cursor);
  return location && documents.toLocation(location);
}

function renameTarget({ workspace, documents }: Session, cursor: Cursor): RenameTarget | undefined {
  const subject = findRenameSubject(workspace, cursor);
  if (!subject) return undefined;
  const { name, origin, property } = subject;
  const target = { name, range: documents.toRange(origin), declaration: documents.toLocation(property.location) };
  const members = subject.members.map(({ location, prefix }) => ({ location: documents.toLocation(location), prefix }));
  return members.some(({ prefix }) => prefix) ? { ...target, members } : target;
}

function prepareRename(session: Session, cursor: Cursor): lsp.PrepareRenameResult | undefined {
  const target = renameTarget(session, cursor);
  return target && { range: target.range, placeholder: target.name };
}

function rename(session: Session, cursor: Cursor, { newName }: lsp.RenameParams): lsp.WorkspaceEdit | undefined {
  const subject = findRenameSubject(session.workspace, cursor);
  const result = subject && planRename(session.workspace, subject, newName);
  if (result && 'refusal' in result) throw new ResponseError(LSPErrorCodes.RequestFailed, result.refusal);
  return result && session.documents.toWorkspaceEdit(result, session.takesVersionedEdits);
}

function editsOfMentions(
  { workspace, documents }: Session,
  cursor: Cursor,
  { newName }: MentionEditsParams,
): LocatedEdit[] {
  const subject = findRenameSubject(workspace, cursor);
  const objection = subject && validateNewName(workspace, subject, newName);
  if (objection) throw new ResponseError(LSPErrorCodes.RequestFailed, objection);
  const edits = subject ? createMentionEdits(workspace, subject, newName) : [];
  return edits.map((edit) => ({ ...documents.toLocation(edit), newText: edit.text }));
}

function inlayHints(
  { workspace, documents, settings }: Session,
  { textDocument, range }: lsp.InlayHintParams,
): lsp.InlayHint[] {
  const span = documents.findSpan(textDocument.uri, range);
  if (!span || settings.inlayHints?.enabled === false) return [];
  return listInlayHints(workspace, span).map(({ location, text, owner }) => ({
    position: documents.toRange(location).start,
    label: owner ? [{ value: text }, { value: owner.label, location: documents.toLocation(owner.location) }] : text,
    paddingLeft: true,
  }));
}
