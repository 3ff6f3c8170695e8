import ignore from "ignore";
import {
  type ExportAllDeclaration,
  type ExportNamedDeclaration,
  type ImportDeclaration,
  type Range,
  type TSImportEqualsDeclaration,
  Type,
} from "../../../syntax/nodes.ts";
import { describeBan, HINT_FOR_BANNED, WHY_BANNED } from "../../analysis/bans.ts";
import { importedModuleOf } from "../../analysis/modules.ts";
import { moduleNameOf } from "../../analysis/nodes.ts";
import { findPunctuation, matches, span } from "../../analysis/text.ts";
import type { OptionsOf } from "../../catalog.ts";
import type { Context } from "../../context.ts";
import type { ImportBan } from "../../opt-in.ts";
import { defineRule } from "../../rule.ts";

type Options = OptionsOf<"no-restricted-imports">;
type Mention =
  ImportDeclaration | ExportNamedDeclaration | ExportAllDeclaration | TSImportEqualsDeclaration;

interface Ban extends ImportBan {
  covers(module: string): boolean;
}

/** One thing that a statement takes from a module. `name` is undefined for `*`. */
interface Taken {
  place: Range;
  name: string | undefined;
  isType: boolean;
}

export const noRestrictedImports = defineRule({
  name: "no-restricted-imports",
  why: WHY_BANNED,
  hint: HINT_FOR_BANNED,
  types: [
    Type.ImportDeclaration,
    Type.ExportNamedDeclaration,
    Type.ExportAllDeclaration,
    Type.TSImportEqualsDeclaration,
  ],

  node(node, context) {
    const module = importedModuleOf(node)?.trim();
    if (!module) return;
    for (const ban of context.once(readBans, context.options)) {
      if (ban.covers(module)) enforce(ban, node, JSON.stringify(module), context);
    }
  },
});

/** By the options as JSON, since each file brings a copy of them. Compiling the patterns is slow. */
const compiled = new Map<string, Ban[]>();

function readBans(options: Options): Ban[] {
  const key = JSON.stringify(options);
  if (!compiled.has(key)) compiled.set(key, compileBans(options));
  return compiled.get(key)!;
}

function compileBans({ entries }: Options): Ban[] {
  return entries.flatMap((entry) => {
    if (typeof entry === "string" || entry.name !== undefined) return [byName(entry)];
    const { paths = [], patterns = [] } = entry;
    // Plain patterns are one list, in which a later `!` takes something out.
    const group = patterns.filter((pattern) => typeof pattern === "string");
    const others = patterns.filter((pattern) => typeof pattern !== "string");
    return [...paths.map(byName), ...[{ group }, ...others].map(byPattern)];
  });
}

function byName(entry: string | ImportBan): Ban {
  const ban = typeof entry === "string" ? { name: entry } : entry;
  return { ...ban, covers: (module) => module === ban.name };
}

function byPattern(ban: ImportBan): Ban {
  const { regex, group = [], caseSensitive = false } = ban;
  if (regex !== undefined) {
    return { ...ban, covers: (module) => matches(regex, module, caseSensitive ? "u" : "iu") };
  }
  const list = ignore({ allowRelativePaths: true, ignoreCase: !caseSensitive }).add(group);
  return { ...ban, covers: (module) => list.ignores(module) };
}

function enforce(ban: Ban, node: Mention, module: string, context: Context): void {
  const taken = takenBy(node, context.text);
  const values = ban.allowTypeImports ? taken.filter(({ isType }) => !isType) : taken;
  if (ban.allowTypeImports && (node.typeOnly || (taken.length > 0 && values.length === 0))) return;

  const { importNames, importNamePattern, allowImportNames, allowImportNamePattern } = ban;
  const hasAllowList = Boolean(allowImportNames || allowImportNamePattern);
  if (!importNames && !importNamePattern && !hasAllowList) {
    return context.report(node, describeBan(`Importing ${module}`, ban.message));
  }
  for (const { place, name } of values) {
    const isIn = (names: string[] = [], pattern = "") =>
      names.includes(name!) || matches(pattern, name!);
    const isBanned =
      name === undefined ||
      isIn(importNames, importNamePattern) ||
      (hasAllowList && !isIn(allowImportNames, allowImportNamePattern));
    const what = name === undefined ? "everything" : JSON.stringify(name);
    if (isBanned)
      context.report(place, describeBan(`Importing ${what} from ${module}`, ban.message));
  }
}

function takenBy(node: Mention, text: string): Taken[] {
  if (node.type === Type.TSImportEqualsDeclaration) return [];
  if (node.type === Type.ExportAllDeclaration) {
    return [
      { place: span(findPunctuation(text, node.start, "*"), 1), name: undefined, isType: false },
    ];
  }
  return node.specifiers.map((place) => {
    if (place.type === Type.ImportNamespaceSpecifier)
      return { place, name: undefined, isType: false };
    if (place.type === Type.ImportDefaultSpecifier)
      return { place, name: "default", isType: false };
    const name = moduleNameOf(place.type === Type.ImportSpecifier ? place.imported : place.local);
    return { place, name, isType: place.typeOnly };
  });
}
