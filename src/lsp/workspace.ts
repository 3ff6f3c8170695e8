import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { WorkspaceFolder } from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import type { BufferPlace } from "../runner/buffers.ts";
import { isWithin } from "../runner/select/choose.ts";

/** For a document that has no name yet. Any other language's id is its extension. */
const EXTENSION_OF_ID: Partial<Record<string, string>> = {
  javascript: "js",
  javascriptreact: "jsx",
  typescript: "ts",
  typescriptreact: "tsx",
};

/** The editor's folders, and where among them a document is. */
export class Workspace {
  private folders: string[] = [];

  change(added: Pick<WorkspaceFolder, "uri">[], removed: WorkspaceFolder[] = []): void {
    const gone = removed.map(({ uri }) => pathOf(uri));
    const all = [...this.folders, ...added.flatMap(({ uri }) => pathOf(uri) ?? [])];
    this.folders = all.filter((folder) => !gone.includes(folder));
  }

  /** Undefined for a document that is no file and never will be, such as one side of a diff. */
  placeOf({ uri, languageId }: TextDocument): BufferPlace | undefined {
    const extension = EXTENSION_OF_ID[languageId] ?? languageId.replace(/\W/g, "");
    const file = uri.startsWith("untitled:")
      ? join(this.folders[0] ?? process.cwd(), `untitled.${extension}`)
      : pathOf(uri);
    if (file === undefined) return undefined;
    const [nearest] = this.folders
      .filter((folder) => isWithin(folder, file))
      .sort((a, b) => b.length - a.length);
    return { file, workspace: nearest };
  }
}

function pathOf(uri: string): string | undefined {
  try {
    return fileURLToPath(uri);
  } catch {
    return undefined;
  }
}
