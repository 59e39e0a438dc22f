import { CodeActionTriggerKind, ErrorCodes, LSPErrorCodes, ResponseError } from 'vscode-languageserver';
import type * as lsp from 'vscode-languageserver';
import { collectOffers, tryOffers } from '../features/actions/code-actions';
import type { CodeAction, Offer } from '../features/actions/code-actions';
import { compareBeforeAndAfter } from '../features/actions/fix-effect';
import { addSuggestedConfiguration } from '../features/actions/suggested-configuration';
import { computeWithPauses } from '../incremental/cache';
import { replace } from '../model/edit';
import type { Fix } from '../model/edit';
import type { FilePath, Location } from '../model/location';
import { formatCount } from '../model/wording';
import { getBaseName } from '../languages/directories';
import { CONFIGURATION_FILE } from '../workspace/configuration/format';
import { runInSlices } from '../workspace/time-slice';
import { toDiagnostic } from './diagnostics';
import { createMigrationOffer } from './migration-handlers';
import { COMMANDS, REQUESTS } from './protocol';
import type { FixEffect, FixReference } from './protocol';
import { throwIfCancelled } from './session';
import type { Session } from './session';

// There is no `source.fixAll`: a fix can drop a table, so none may ever run on save.
const KINDS: Readonly<Record<Offer['kind'], string>> = {
  fix: 'quickfix',
  helpers: 'quickfix',
  suppression: 'quickfix',
  refactoring: 'refactor.rewrite',
};

/** Carries an action's edit for a client that takes only commands. */
const APPLY_EDIT_COMMAND = 'relationLens.applyEdit';

/** In milliseconds. Each step applies the fix anew, which can double the time, so a user who waits for the menu gets longer ones. */
const TRIAL_STEP_TIME = { automatic: 40, invoked: 400 };

export function getActionCapabilities(session: Session): lsp.ServerCapabilities {
  return takesActionLiterals(session)
    ? { codeActionProvider: { codeActionKinds: [...new Set(Object.values(KINDS))] } }
    : { codeActionProvider: true, executeCommandProvider: { commands: [APPLY_EDIT_COMMAND] } };
}

function takesActionLiterals({ capabilities }: Session): boolean {
  return capabilities.textDocument?.codeAction?.codeActionLiteralSupport !== undefined;
}

export function registerActions(session: Session): void {
  const { connection } = session;
  connection.onCodeAction(
    session.wrapHandler(async (params: lsp.CodeActionParams, token) => {
      // An editor asks at each move of the cursor, and a hover must not queue behind that.
      const file = session.documents.findFile(params.textDocument.uri);
      if (file) await session.workspace.traceCode(file);
      const actions = await codeActions(session, params, token);
      return takesActionLiterals(session) ? actions : actions.map(toCommand);
    }),
  );
  connection.onExecuteCommand(async ({ command, arguments: [edit] = [] }) => {
    if (command !== APPLY_EDIT_COMMAND || !edit)
      throw new ResponseError(ErrorCodes.InvalidParams, `The only command is ${APPLY_EDIT_COMMAND}, with an edit.`);
    await connection.workspace.applyEdit({ edit });
  });
  connection.onRequest(
    REQUESTS.fixEffect,
    session.wrapHandler((params: FixReference) => fixEffect(session, params)),
  );
}

function toCommand({ title, edit, command }: lsp.CodeAction): lsp.Command {
  return command ?? { title, command: APPLY_EDIT_COMMAND, arguments: [edit] };
}

/** An editor can be set to apply every action of any kind on save. It then asks by itself, about the whole file. */
function isOnSave({ workspace }: Session, { file, start, end }: Location, context?: lsp.CodeActionContext): boolean {
  const isWholeFile = start === 0 && end === workspace.sources.text(file)?.length;
  return isWholeFile && context?.triggerKind === CodeActionTriggerKind.Automatic;
}

/** Returns a function that throws once one of the files has another text than now. */
function guardTexts({ workspace: { sources } }: Session, files: readonly FilePath[]): () => void {
  const texts = new Map(files.map((file) => [file, sources.text(file)]));
  return () => {
    if ([...texts].some(([file, text]) => sources.text(file) !== text))
      throw new ResponseError(LSPErrorCodes.ContentModified, 'The text changed while its actions were tried.');
  };
}

async function codeActions(
  session: Session,
  { textDocument: { uri }, range, context }: lsp.CodeActionParams,
  token: lsp.CancellationToken,
): Promise<lsp.CodeAction[]> {
  const { workspace, documents, capabilities } = session;
  const createsFiles =
    session.takesVersionedEdits && capabilities.workspace?.workspaceEdit?.resourceOperations?.includes('create');
  const isWanted = ({ kind, fix }: Offer): boolean =>
    (context?.only?.some((only) => `${KINDS[kind]}.`.startsWith(`${only}.`)) ?? true) &&
    (createsFiles || !fix.newFiles?.length);
  const span = documents.findSpan(uri, range);
  if (!span || isOnSave(session, span, context)) return [];
  const runWhileWanted = <T>(steps: Generator<void, T>, files: readonly FilePath[]): Promise<T> => {
    const throwIfEdited = guardTexts(session, [span.file, ...files]);
    return runInSlices(steps, () => {
      throwIfCancelled(token);
      throwIfEdited();
    });
  };
  // A fix that chooses an owner follows all code that writes either side.
  const collecting = computeWithPauses(() => collectOffers(workspace, span).filter(isWanted));
  const offers = await runWhileWanted(collecting, []);
  const edited = offers.flatMap(({ fix }) => fix.edits).map(({ file }) => file);
  const stepTime = TRIAL_STEP_TIME[context?.triggerKind === CodeActionTriggerKind.Automatic ? 'automatic' : 'invoked'];
  const { actions, untriedCount } = await runWhileWanted(tryOffers(workspace, offers, stepTime), edited);
  const comparisons = actions
    .filter(({ effect }) => effect && session.hasClientCommands)
    .map(({ kind, fix }) => {
      const title = `Compare SQL before and after: ${fix.title}`;
      const reference: FixReference = { uri, range, key: fix.title };
      return { title, kind: KINDS[kind], command: { title, command: COMMANDS.showFixEffect, arguments: [reference] } };
    });
  const editing = (isSuppression: boolean): lsp.CodeAction[] =>
    actions
      .filter(({ kind }) => (kind === 'suppression') === isSuppression)
      .map((action) => editingAction(action, span, session));
  // This edit is not checked for new errors, because any that it reveals were there before.
  const configuration = [addSuggestedConfiguration(workspace, span) ?? []]
    .flat()
    .map((fix): CodeAction => ({ kind: 'fix', fix, title: fix.title }))
    .filter(isWanted)
    .map((action) => editingAction(action, span, session));
  return [
    ...configuration,
    ...editing(false),
    ...reportUntried(untriedCount, session),
    ...comparisons,
    ...editing(true),
  ];
}

function reportUntried(count: number, { capabilities, connection }: Session): lsp.CodeAction[] {
  if (count === 0) return [];
  const title = `${formatCount(count, 'more action')} not listed: select less code`;
  const reason = 'Each action is tried before it is offered, and one request tries only so many.';
  if (capabilities.textDocument?.codeAction?.disabledSupport) return [{ title, kind: KINDS.fix, disabled: { reason } }];
  connection.console.info(`${title}. ${reason}`);
  return [];
}

/**
 * VS Code keeps an undo stack for each file. Where a fix changes only other files, Undo would take back the
 * user's typing and leave the fix. An edit that changes nothing puts the fix on this file's stack as well.
 */
function joinUndoStack(fix: Fix, { file }: Location, { workspace, hasClientCommands }: Session): Fix {
  if (!hasClientCommands || fix.edits.some((edit) => edit.file === file)) return fix;
  const letter = /\w/.exec(workspace.sources.text(file) ?? '');
  if (!letter) return fix;
  return { ...fix, edits: [...fix.edits, replace(file, { start: letter.index, end: letter.index + 1 }, letter[0])] };
}

function editingAction(
  { title, kind, fix, finding, isSole, effect }: CodeAction,
  span: Location,
  session: Session,
): lsp.CodeAction {
  return {
    title,
    kind: KINDS[kind],
    // Editors list actions with a diagnostic first, and turning a rule off should come last.
    diagnostics: finding && kind !== 'suppression' ? [toDiagnostic(finding, session.documents)] : undefined,
    // "Auto Fix" applies a preferred action without showing its title.
    isPreferred: isSole && title === fix.title,
    edit: session.documents.toWorkspaceEdit(joinUndoStack(fix, span, session), session.takesVersionedEdits),
    command: session.hasClientCommands
      ? (createSaveCommand(fix, session) ?? (effect ? createMigrationOffer(fix, session) : undefined))
      : undefined,
  };
}

/** The command line and CI read `relation-lens.json` from the disk. */
function createSaveCommand({ edits, newFiles = [] }: Fix, { documents }: Session): lsp.Command | undefined {
  const edited = [...edits, ...newFiles].find(({ file }) => getBaseName(file) === CONFIGURATION_FILE);
  return edited && { title: 'Save', command: COMMANDS.saveConfiguration, arguments: [documents.toUri(edited.file)] };
}

function fixEffect({ workspace, documents }: Session, { uri, range, key }: FixReference): FixEffect | null {
  const span = documents.findSpan(uri, range);
  const offer = span && collectOffers(workspace, span).find(({ fix }) => fix.title === key);
  return offer ? { title: key, ...compareBeforeAndAfter(workspace, offer.fix, offer.subject) } : null;
}
