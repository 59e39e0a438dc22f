import * as vscode from 'vscode';
import { LanguageClient, RevealOutputChannelOn, State, TransportKind } from 'vscode-languageclient/node';
import { COMMANDS, NOTIFICATIONS } from '../../server/src/lsp/protocol';
import type { InitializationOptions } from '../../server/src/lsp/protocol';
import { followUpMiddleware } from './follow-up-commands';
import { hoverWidthMiddleware } from './hover-width';
import type { LanguageServer } from './language-server';
import { CONFIG_FILE, OTHER_SOURCE_EXTENSIONS, SETTINGS_SECTION, SOURCE_LANGUAGES } from './names';
import { renameMiddleware } from './rename';

function getInitializationOptions(): InitializationOptions {
  return { clientCommands: true, settings: vscode.workspace.getConfiguration().get(SETTINGS_SECTION) };
}

export function createLanguageClient(context: vscode.ExtensionContext, server: LanguageServer): LanguageClient {
  // A folder that is moved or deleted is one event with the folder's name, so no file pattern would do.
  const watcher = vscode.workspace.createFileSystemWatcher('**/*');
  context.subscriptions.push(watcher);
  const client: LanguageClient = new LanguageClient(
    SETTINGS_SECTION,
    'Relation Lens',
    { module: context.asAbsolutePath('dist/server.mjs'), transport: TransportKind.stdio },
    {
      documentSelector: [
        ...SOURCE_LANGUAGES.map((language) => ({ scheme: 'file', language })),
        { scheme: 'file', pattern: `**/*.{${OTHER_SOURCE_EXTENSIONS.join()}}` },
        { scheme: 'file', pattern: `**/${CONFIG_FILE}` },
      ],
      initializationOptions: getInitializationOptions,
      synchronize: { configurationSection: SETTINGS_SECTION, fileEvents: watcher },
      markdown: { isTrusted: { enabledCommands: [COMMANDS.showSql, COMMANDS.showDiagram] } },
      revealOutputChannelOn: RevealOutputChannelOn.Never,
      middleware: {
        ...followUpMiddleware,
        ...renameMiddleware(server),
        ...hoverWidthMiddleware((method, room) => client.sendNotification(method, room)),
      },
    },
  );
  // The server that starts after a crash cannot know what the last one had published.
  client.onDidChangeState(({ newState }) => newState === State.Stopped && client.diagnostics?.clear());
  context.subscriptions.push(
    vscode.window.onDidChangeWindowState(({ focused, active }) => {
      if (focused && active && client.isRunning()) void client.sendNotification(NOTIFICATIONS.rescan);
    }),
  );
  return client;
}
