// VS Code forgets the arguments of an action's command when it renews the list of actions, which the action's own
// edit can cause before the command runs. So each command that follows an edit gets an id that stands for its arguments.
import * as vscode from 'vscode';
import type { CodeActionMiddleware } from 'vscode-languageclient';

/** Far more than are offered between a click and the end of its edit. */
const MAX_KEPT_COMMANDS = 200;

const registrations: vscode.Disposable[] = [];
let count = 0;

function bindArguments({ title, command, arguments: values = [] }: vscode.Command): vscode.Command {
  const id = `${command}.${++count}`;
  registrations.push(vscode.commands.registerCommand(id, () => vscode.commands.executeCommand(command, ...values)));
  if (registrations.length > MAX_KEPT_COMMANDS) registrations.shift()?.dispose();
  return { title, command: id };
}

export const followUpMiddleware: CodeActionMiddleware = {
  async provideCodeActions(document, range, context, token, next) {
    const actions = await next(document, range, context, token);
    for (const action of actions ?? []) {
      if (action instanceof vscode.CodeAction && action.edit && action.command)
        action.command = bindArguments(action.command);
    }
    return actions;
  },
};
