/** Starts one server for each project in the workspace that has jscheck installed. */
import { commands, type ExtensionContext, Uri, workspace } from "vscode";
import { LanguageClient } from "vscode-languageclient/node";
import { findServer, type Server } from "./find-server.ts";

let clients: LanguageClient[] = [];
let latest = Promise.resolve();

export function activate({ subscriptions }: ExtensionContext): Promise<void> {
  subscriptions.push(
    commands.registerCommand("jscheck.restart", restart),
    workspace.onDidChangeWorkspaceFolders(restart),
    workspace.onDidChangeConfiguration(
      (change) => change.affectsConfiguration("jscheck") && restart(),
    ),
  );
  return restart();
}

export async function deactivate(): Promise<void> {
  const running = clients;
  clients = [];
  await Promise.allSettled(running.map((client) => client.dispose()));
}

function restart(): Promise<void> {
  return (latest = latest.then(async () => {
    await deactivate();
    if (workspace.isTrusted) clients = findServers().map(createClient);
    // A client that cannot start says so itself.
    await Promise.allSettled(clients.map((client) => client.start()));
  }));
}

function findServers(): Server[] {
  const folders = workspace.workspaceFolders?.filter(({ uri }) => uri.scheme === "file") ?? [];
  const servers = folders.flatMap(({ uri }) => findServer(uri.fsPath) ?? []);
  return [...new Map(servers.map((server) => [server.home, server])).values()];
}

/** It gets every file, since the config decides which languages count. */
function createClient({ home, args }: Server): LanguageClient {
  const command = workspace.getConfiguration("jscheck").get("node", "node");
  const pattern = { baseUri: Uri.file(home).toString(), pattern: "**/*" };
  return new LanguageClient(
    "jscheck",
    { command, args, options: { cwd: home } },
    { documentSelector: [{ scheme: "file", pattern }] },
  );
}
