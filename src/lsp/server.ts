/** Turns an editor's messages into the runner's calls. */
import { setImmediate as nextTurn } from "node:timers/promises";
import {
  type CancellationToken,
  CodeActionKind,
  type Connection,
  type InitializeParams,
  type InitializeResult,
  LSPErrorCodes,
  MessageType,
  type Range,
  ResponseError,
  ShowMessageNotification,
  TextDocuments,
  TextDocumentSyncKind,
} from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import manifest from "../../package.json" with { type: "json" };
import type { Failure } from "../report/report.ts";
import { type BufferPlace, Buffers } from "../runner/buffers.ts";
import type { RunOptions } from "../runner/options.ts";
import { describeCause } from "../support/system-error.ts";
import { findCodeActions, FIX_ALL } from "./code-actions.ts";
import { ConfigWatcher } from "./config-watcher.ts";
import { type Problem, toProblems } from "./diagnostics.ts";
import { findEdits } from "./edits.ts";
import { Workspace } from "./workspace.ts";

/** Keys that follow each other faster than this share one check. */
const PAUSE_MILLISECONDS = 60;

/** A document as it was when some work began. */
interface Version {
  document: TextDocument;
  place: BufferPlace;
}

export class Server {
  private readonly connection: Connection;
  private readonly documents = new TextDocuments(TextDocument);
  private readonly workspace = new Workspace();
  private readonly buffers: Buffers;
  private readonly configs = new ConfigWatcher(() => this.checkAllSoon());
  /** The documents whose diagnostics are out of date. */
  private readonly pending = new Set<string>();
  private readonly timer = setTimeout(() => void this.checkPending(), PAUSE_MILLISECONDS);
  /** An editor that saves and quits at once still leaves its results. */
  private saves = Promise.resolve();
  private isChecking = false;
  private mustFollowConfigs = false;
  /** The messages since the last change to a config, each of which is shown once. */
  private readonly shown = new Set<string>();

  constructor(connection: Connection, options: RunOptions) {
    this.connection = connection;
    this.buffers = new Buffers(options, (failure) => this.show(failure));
  }

  listen(): void {
    const { connection, documents } = this;
    connection.onInitialize((parameters) => this.initialize(parameters));
    connection.onDidChangeWatchedFiles(() => this.checkAllSoon());
    connection.onDidChangeConfiguration(() => this.checkAllSoon());
    connection.onShutdown(() => this.saves.then(() => this.buffers.close()));

    documents.onDidOpen(() => (this.mustFollowConfigs = true));
    documents.onDidChangeContent(({ document }) => this.checkSoon(document.uri));
    documents.onDidSave(({ document }) => {
      const place = this.workspace.placeOf(document);
      if (place) this.saves = this.saves.then(() => this.buffers.remember(place));
    });
    documents.onDidClose(({ document: { uri } }) => {
      this.mustFollowConfigs = true;
      void connection.sendDiagnostics({ uri, diagnostics: [] });
    });

    connection.onDocumentFormatting(({ textDocument }, token) =>
      this.answer(textDocument.uri, token, (version) => this.format(version)),
    );
    connection.onDocumentRangeFormatting(({ textDocument, range }, token) =>
      this.answer(textDocument.uri, token, (version) => this.format(version, range)),
    );
    connection.onCodeAction((request, token) =>
      this.answer(request.textDocument.uri, token, async (version) => {
        const { document, place } = version;
        return findCodeActions(request, {
          document,
          problems: await this.findProblems(version),
          problemsOf: (text) =>
            this.findProblems({ place, document: TextDocument.create("", "", 0, text) }),
          fixAll: () => this.buffers.fix(place, document.getText()),
        });
      }),
    );
    documents.listen(connection);
    connection.listen();
  }

  private initialize({
    workspaceFolders,
    rootUri,
    capabilities,
  }: InitializeParams): InitializeResult {
    const { connection, workspace } = this;
    workspace.change(workspaceFolders ?? (rootUri ? [{ uri: rootUri }] : []));
    connection.onInitialized(() => {
      if (!capabilities.workspace?.workspaceFolders) return;
      connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) => {
        workspace.change(added, removed);
        this.checkAllSoon();
      });
    });
    return {
      serverInfo: { name: "jscheck", version: manifest.version },
      capabilities: {
        textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
        documentFormattingProvider: true,
        documentRangeFormattingProvider: true,
        codeActionProvider: {
          codeActionKinds: [CodeActionKind.QuickFix, CodeActionKind.SourceFixAll, FIX_ALL],
        },
        workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
      },
    };
  }

  private versionOf(uri: string): Version | undefined {
    const live = this.documents.get(uri);
    const place = live && this.workspace.placeOf(live);
    return (
      place && {
        place,
        document: TextDocument.create(uri, live.languageId, live.version, live.getText()),
      }
    );
  }

  private isCurrent({ document }: Version): boolean {
    const live = this.documents.get(document.uri);
    return live?.version === document.version && live.getText() === document.getText();
  }

  /** An edit for a text that has changed since would damage it, so such a request fails instead. */
  private async answer<Result>(
    uri: string,
    token: CancellationToken,
    work: (version: Version) => Promise<Result>,
  ): Promise<Result | null> {
    const version = this.versionOf(uri);
    if (!version) return null;
    const refuseIfStale = async () => {
      await nextTurn();
      if (token.isCancellationRequested)
        throw new ResponseError(LSPErrorCodes.RequestCancelled, "The request was cancelled.");
      if (!this.isCurrent(version))
        throw new ResponseError(LSPErrorCodes.ContentModified, "The document has changed.");
    };
    await refuseIfStale();
    const result = await work(version);
    await refuseIfStale();
    return result;
  }

  private async format({ document, place }: Version, range?: Range) {
    const text = document.getText();
    if (!range) return findEdits(document, await this.buffers.format(place, text));
    // A selection of whole lines ends at the start of the next.
    const last =
      range.end.character === 0 ? Math.max(range.end.line - 1, range.start.line) : range.end.line;
    return findEdits(
      document,
      await this.buffers.formatLines(place, text, range.start.line + 1, last + 1),
    );
  }

  private async findProblems({ document, place }: Version): Promise<Problem[]> {
    return toProblems(await this.buffers.check(place, document.getText()), document);
  }

  private checkSoon(uri: string): void {
    this.pending.add(uri);
    this.timer.refresh();
  }

  private checkAllSoon(): void {
    this.shown.clear();
    this.mustFollowConfigs = true;
    for (const uri of this.documents.keys()) this.checkSoon(uri);
  }

  private async checkPending(): Promise<void> {
    if (this.isChecking) return;
    this.isChecking = true;
    for (const uri of this.pending) {
      this.pending.delete(uri);
      this.followConfigs();
      const version = this.versionOf(uri);
      if (!version) continue;
      const diagnostics = (await this.findProblems(version)).map(({ diagnostic }) => diagnostic);
      await nextTurn();
      if (this.isCurrent(version))
        void this.connection.sendDiagnostics({
          uri,
          version: version.document.version,
          diagnostics,
        });
    }
    this.isChecking = false;
  }

  private followConfigs(): void {
    if (!this.mustFollowConfigs) return;
    this.mustFollowConfigs = false;
    try {
      this.configs.follow(
        this.documents.all().flatMap((document) => this.workspace.placeOf(document)?.file ?? []),
      );
    } catch (error) {
      this.connection.console.warn(
        `A change to a config will show with the next edit: ${describeCause(error)}.`,
      );
    }
  }

  private show({ path, message, hint, stack }: Failure): void {
    const text = `jscheck: ${path === undefined ? "" : `${path}: `}${message}${hint ? ` ${hint}` : ""}`;
    if (this.shown.has(text)) return;
    this.shown.add(text);
    if (stack) this.connection.console.error(stack);
    void this.connection.sendNotification(ShowMessageNotification.type, {
      type: MessageType.Error,
      message: text,
    });
  }
}
