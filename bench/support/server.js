/** A small editor for the language server. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { createProtocolConnection } from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import { environment, JSCHECK } from "./tools.js";

export async function startServer(cwd) {
  const [node, program] = JSCHECK;
  const child = spawn(node, [program, "lsp", "--stdio"], {
    cwd,
    env: environment,
    stdio: ["pipe", "pipe", "inherit"],
  });
  const connection = createProtocolConnection(child.stdout, child.stdin);
  connection.listen();
  const rootUri = pathToFileURL(cwd).href;
  await connection.sendRequest("initialize", { processId: null, rootUri, capabilities: {} });

  const versions = new Map();
  const documentOf = (name) => ({ uri: pathToFileURL(path.join(cwd, name)).href });
  function type(name, text) {
    const version = (versions.get(name) ?? 0) + 1;
    versions.set(name, version);
    const textDocument = { ...documentOf(name), version };
    if (version === 1) {
      const opened = { ...textDocument, languageId: "", text };
      connection.sendNotification("textDocument/didOpen", { textDocument: opened });
    } else {
      const contentChanges = [{ text }];
      connection.sendNotification("textDocument/didChange", { textDocument, contentChanges });
    }
  }

  async function format(name, text) {
    type(name, text);
    const edits = await connection.sendRequest("textDocument/formatting", {
      textDocument: documentOf(name),
      options: { tabSize: 2, insertSpaces: true },
    });
    return TextDocument.applyEdits(TextDocument.create("", "", 0, text), edits);
  }

  return {
    pid: child.pid,
    format,
    /** Takes a check of the text, as diagnostics do, but with no pause before it. */
    listActions(name) {
      const start = { line: 0, character: 0 };
      return connection.sendRequest("textDocument/codeAction", {
        textDocument: documentOf(name),
        range: { start, end: start },
        context: { diagnostics: [], only: ["quickfix"] },
      });
    },
    /** With format on save. */
    async save(name, text) {
      const formatted = await format(name, text);
      type(name, formatted);
      fs.writeFileSync(path.join(cwd, name), formatted);
      connection.sendNotification("textDocument/didSave", { textDocument: documentOf(name) });
    },
    async stop() {
      await connection.sendRequest("shutdown");
      connection.sendNotification("exit");
      await once(child, "exit");
    },
  };
}
