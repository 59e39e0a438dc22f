import { setImmediate, setTimeout } from 'node:timers/promises';
import { LSPErrorCodes, ResponseError } from 'vscode-languageserver';
import type { CancellationToken, ClientCapabilities, Connection } from 'vscode-languageserver';
import { DIALECT_NAMES } from '../model/project';
import { asJsonObject, asJsonString } from '../languages/json';
import { Workspace } from '../workspace/workspace';
import { DiagnosticPublisher } from './diagnostics';
import { Documents } from './documents';
import { withProgress } from './progress';
import { NOTIFICATIONS } from './protocol';
import type { EditorSettings } from './protocol';

/** How long a request waits for a complete index before it is answered from the part that is there, in milliseconds. */
const MAX_WAIT_FOR_INDEX = 500;

/** How often the diagnostics that are ready go out while code is still being checked, in milliseconds. */
const PUBLISH_INTERVAL = 100;

export function throwIfCancelled(token: CancellationToken): void {
  if (token.isCancellationRequested)
    throw new ResponseError(LSPErrorCodes.RequestCancelled, 'The request was cancelled.');
}

/** What the handlers of one connection share. */
export class Session {
  readonly workspace = new Workspace([]);
  readonly documents = new Documents(this.workspace.sources);
  readonly diagnostics = new DiagnosticPublisher(
    this.workspace,
    this.documents,
    (params) => void this.connection.sendDiagnostics(params),
  );
  capabilities: ClientCapabilities = {};
  hasClientCommands = false;
  private currentSettings: EditorSettings = {};
  private readonly updateListeners: (() => void)[] = [];
  private isUpdating = false;
  private hasChanged = false;
  private behindSince = 0;

  constructor(readonly connection: Connection) {}

  get settings(): EditorSettings {
    return this.currentSettings;
  }

  /** Whether the client takes edits that carry a document's version. */
  get takesVersionedEdits(): boolean {
    return this.capabilities.workspace?.workspaceEdit?.documentChanges === true;
  }

  /** The settings come from any client, so each value's type is checked. */
  configure(settings: unknown): void {
    const written = asJsonObject(settings);
    const chosen = (value: unknown): string | undefined => (value === 'auto' ? undefined : asJsonString(value));
    const versions = Object.entries(asJsonObject(written.versions)).map(
      ([orm, version]) => [orm, chosen(version)] as const,
    );
    const dialect = DIALECT_NAMES.find((known) => known === written.dialect);
    this.currentSettings = written;
    this.workspace.setPreferences({
      settings: {
        orm: chosen(written.orm),
        dialect,
        naming: chosen(written.naming),
        versions: Object.fromEntries(versions),
      },
    });
  }

  /** The listener is called once the diagnostics have followed a change. */
  onDidUpdate(listener: () => void): void {
    this.updateListeners.push(listener);
  }

  /** Call it after telling the workspace of a change. */
  noteChange(): void {
    this.hasChanged = true;
    void this.update();
  }

  /**
   * Wraps a request's handler, which then runs on a current index unless the request was cancelled.
   * With `findings`, it waits for the check of every mapping as well, however long that takes.
   */
  wrapHandler<Params, Result>(
    handle: (params: Params, token: CancellationToken) => Result | Promise<Result>,
    needs: 'entities' | 'findings' = 'entities',
  ): (params: Params, token: CancellationToken) => Promise<Result> {
    return async (params, token) => {
      const cancelled = new Promise<void>((resolve) => token.onCancellationRequested(() => resolve()));
      await Promise.race([needs === 'findings' ? this.workspace.checkMappings() : this.indexUntilTimeout(), cancelled]);
      throwIfCancelled(token);
      return handle(params, token);
    };
  }

  private async indexUntilTimeout(): Promise<void> {
    await this.workspace.prepare();
    const left = this.isUpdating ? this.behindSince + MAX_WAIT_FOR_INDEX - performance.now() : MAX_WAIT_FOR_INDEX;
    if (left > 0) await Promise.race([this.workspace.index(), setTimeout(left, undefined, { ref: false })]);
  }

  private async update(): Promise<void> {
    if (this.isUpdating) return;
    this.isUpdating = true;
    this.behindSince = performance.now();
    const publishing = setInterval(
      () => this.workspace.areMappingsChecked && this.diagnostics.publish(),
      PUBLISH_INTERVAL,
    );
    try {
      // Changes that have already arrived join this round.
      await setImmediate();
      do await withProgress(this, () => this.workspace.check());
      while (!this.workspace.isCurrent);
      this.diagnostics.publish();
      if (this.hasChanged) void this.connection.sendNotification(NOTIFICATIONS.indexChanged);
      if (this.hasChanged) for (const listener of this.updateListeners) listener();
      this.hasChanged = false;
    } catch (error) {
      this.connection.console.error(
        `Updating the diagnostics failed: ${error instanceof Error ? error.stack : String(error)}`,
      );
    } finally {
      clearInterval(publishing);
      this.isUpdating = false;
    }
  }
}
