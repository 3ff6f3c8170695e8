/** An editor, as far as the server can tell. */
import { spawn } from "node:child_process";
import { pathToFileURL } from "node:url";
import { onTestFinished } from "vitest";
import { createProtocolConnection } from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import { BIN } from "../support/project.js";

export async function startEditor(
  project,
  { folders = ["."], args = [BIN, "lsp", "--stdio"] } = {},
) {
  const child = spawn(process.execPath, args, {
    cwd: project.root,
    env: project.env,
    stdio: ["pipe", "pipe", "ignore"],
  });
  const editor = new Editor(project, child);
  onTestFinished(() => void child.kill());
  await editor.connection.sendRequest("initialize", {
    processId: null,
    capabilities: { workspace: { workspaceFolders: true } },
    workspaceFolders: folders.map((name) => ({ name, uri: editor.uriOf(name) })),
  });
  await editor.connection.sendNotification("initialized", {});
  return editor;
}

class Editor {
  messages = [];
  #documents = new Map();
  #published = new Map();

  constructor(project, child) {
    this.project = project;
    this.child = child;
    this.connection = createProtocolConnection(child.stdout, child.stdin);
    this.connection.onNotification("textDocument/publishDiagnostics", (news) =>
      this.#published.set(news.uri, news),
    );
    this.connection.onNotification("window/showMessage", ({ message }) =>
      this.messages.push(message),
    );
    this.connection.listen();
  }

  uriOf(path) {
    return path.startsWith("untitled:") ? path : pathToFileURL(this.project.path(path)).href;
  }

  open(path, text, languageId = "") {
    const uri = this.uriOf(path);
    this.#documents.set(path, TextDocument.create(uri, languageId, 1, text));
    this.connection.sendNotification("textDocument/didOpen", {
      textDocument: { uri, languageId, version: 1, text },
    });
  }

  change(path, contentChanges) {
    const document = this.#documents.get(path);
    const { uri, version } = TextDocument.update(document, contentChanges, document.version + 1);
    this.connection.sendNotification("textDocument/didChange", {
      textDocument: { uri, version },
      contentChanges,
    });
  }

  notify(name, path) {
    this.connection.sendNotification(`textDocument/${name}`, {
      textDocument: { uri: this.uriOf(path) },
    });
  }

  request(name, path, parameters = {}) {
    const options = { tabSize: 8, insertSpaces: true };
    return this.connection.sendRequest(`textDocument/${name}`, {
      textDocument: { uri: this.uriOf(path) },
      options,
      ...parameters,
    });
  }

  /** The latest, if they are for the text as it is now. */
  diagnostics(path) {
    const news = this.#published.get(this.uriOf(path));
    const isCurrent =
      news &&
      (news.version ?? this.#documents.get(path).version) === this.#documents.get(path).version;
    return isCurrent ? news.diagnostics : undefined;
  }

  apply(path, edits) {
    return TextDocument.applyEdits(this.#documents.get(path), edits ?? []);
  }

  async formatted(path) {
    return this.apply(path, await this.request("formatting", path));
  }

  /** The text that each action on a line would leave, by its title. */
  async actions(path, line, only) {
    const range = { start: { line, character: 0 }, end: { line, character: 999 } };
    const actions = await this.request("codeAction", path, {
      range,
      context: { diagnostics: [], only },
    });
    return Object.fromEntries(
      actions.map(({ title, edit }) => [title, this.apply(path, edit.changes[this.uriOf(path)])]),
    );
  }
}
