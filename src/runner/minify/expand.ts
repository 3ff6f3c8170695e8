/** From a config's entries to its outputs, each with the files that it is made from. */
import { statSync } from "node:fs";
import { join, posix } from "node:path";
import { isMinifiedName, SKIPPED_FOLDERS } from "../../config/ignore.ts";
import type { LoadedConfig } from "../../config/jscheck.ts";
import { ConfigError } from "../../config/read.ts";
import type { ConfigTree } from "../../config/tree.ts";
import type { ContentSource } from "../../git/contents.ts";
import { isFileMode, readEntries } from "../../git/entries.ts";
import { type GitFile, listAll } from "../../git/list.ts";
import { relativeTo } from "../context.ts";
import { byPath } from "../results.ts";
import { walkFolder, withoutRepeats } from "../select/list.ts";
import { findFileExclusion } from "../select/select.ts";
import { type InputPattern, kindsOf, PlacedEntry, SUFFIXES } from "./patterns.ts";

export interface Output {
  path: string;
  /** In the order in which they are joined. In a staged run, one without a blob is on disk only. */
  inputs: InputFile[];
  source: PlacedEntry;
}

export interface InputFile extends GitFile {
  /** The config asks for it, and it is not there. For a glob, `path` is the glob. */
  isMissing?: boolean;
}

export interface Place extends ContentSource {
  configs: ConfigTree;
}

/** The files that git has: those to read, and in a staged run also those that are not staged. */
interface Listing {
  files: GitFile[];
  unstaged: () => Promise<GitFile[]>;
}

export function placeEntries(root: string, config: LoadedConfig): PlacedEntry[] {
  return config.minify.map((entry) => new PlacedEntry(entry, root, config.folder));
}

/** The output, its map if that is a file, and its compressed copies. */
export function filesOf({ path, source }: Output): string[] {
  return kindsOf(source.entry).map((kind) => path + SUFFIXES[kind]);
}

/** Throws a ConfigError if the entries would overwrite an input or each other. */
export async function expandConfig(place: Place, config: LoadedConfig): Promise<Output[]> {
  const entries = placeEntries(place.root, config);
  const listing = await list(
    place,
    entries.flatMap(({ patterns }) => patterns),
  );
  const found = await Promise.all(entries.map((entry) => findInputs(place, entry, listing)));

  // A glob also matches what an earlier run wrote.
  const written = new Set(
    entries.flatMap((entry, index) => groupByOutput(entry, found[index]).flatMap(filesOf)),
  );
  const outputs = entries.flatMap((entry, index) => {
    const isNamed = (path: string) => entry.patterns.some((pattern) => pattern.path === path);
    const inputs = found[index].filter(({ path }) => !written.has(path) || isNamed(path));
    if (inputs.length === 0 && found[index].length > 0) return groupByOutput(entry, found[index]);
    return groupByOutput(entry, inputs);
  });
  const fault = findFault(outputs, place);
  if (fault !== undefined) throw new ConfigError(config.file, `In minify, ${fault}.`);
  return outputs;
}

async function list({ repository, staged }: Place, patterns: InputPattern[]): Promise<Listing> {
  const paths = patterns.map(({ path }) => path).filter((path) => !path.startsWith(".."));
  let onDisk: Promise<GitFile[]> | undefined;
  const listDisk = async () => (repository ? (onDisk ??= listAll(repository, paths)) : []);
  if (!staged) return { files: await listDisk(), unstaged: async () => [] };
  const entries = [...(await readEntries(repository!, paths)).values()];
  const files = entries.filter(({ mode }) => isFileMode(mode));
  return { files: files.map(({ path, blob }) => ({ path, blob })), unstaged: listDisk };
}

async function findInputs(
  place: Place,
  entry: PlacedEntry,
  listing: Listing,
): Promise<InputFile[]> {
  const lists: InputFile[][] = [];
  for (const pattern of entry.patterns.filter(({ isNegated }) => !isNegated)) {
    const { path, glob } = pattern;
    const isWanted = (file: GitFile) =>
      pattern.matches(file.path) &&
      entry.takesAsInput(file.path) &&
      (glob === undefined ||
        isSourceFile(relativeTo(join(place.root, path), join(place.root, file.path))));

    let files = listing.files.filter(isWanted);
    // What git ignores, such as a build's folder or a package, can only come from the disk.
    if (files.length === 0 && !(await listing.unstaged()).some(isWanted)) {
      files = (await lookOnDisk(place.root, pattern)).filter(isWanted);
    }
    if (glob !== undefined && entry.isPerFile) files = await preferUnignored(place, files);
    const isMissing =
      files.length === 0 && (glob === undefined || !entry.entry.output.includes("{"));
    lists.push(
      isMissing
        ? [{ path: posix.join(path, glob ?? ""), blob: undefined, isMissing }]
        : files.sort(byPath),
    );
  }
  return withoutRepeats(lists.flat());
}

function isSourceFile(path: string): boolean {
  return !isMinifiedName(path) && !path.split("/").some((name) => SKIPPED_FOLDERS.includes(name));
}

async function lookOnDisk(root: string, { path, glob }: InputPattern): Promise<GitFile[]> {
  if (glob !== undefined) {
    // A glob that starts above the root may lead back into it.
    const files = await walkFolder(root, path, glob);
    return files.map((file) => ({ ...file, path: relativeTo(root, join(root, file.path)) }));
  }
  const isFile = statSync(join(root, path), { throwIfNoEntry: false })?.isFile();
  return isFile ? [{ path, blob: undefined }] : [];
}

/** A glob that matches nothing but ignored files was written for them. */
async function preferUnignored({ root, configs }: Place, files: GitFile[]): Promise<GitFile[]> {
  const kept: GitFile[] = [];
  for (const file of files) {
    const { dir, base } = posix.parse(file.path);
    const folder = await configs.folderAt(join(root, dir));
    if (!folder.exclusion && !findFileExclusion(folder, base)) kept.push(file);
  }
  return kept.length > 0 ? kept : files;
}

function groupByOutput(source: PlacedEntry, inputs: InputFile[]): Output[] {
  const outputs = new Map<string, Output>();
  for (const input of inputs) {
    const path = source.outputOf(input.path);
    if (!outputs.has(path)) outputs.set(path, { path, inputs: [], source });
    outputs.get(path)!.inputs.push(input);
  }
  return [...outputs.values()];
}

function findFault(outputs: Output[], { repository }: Place): string | undefined {
  // On most Windows and macOS disks, names that differ in case are one file.
  const read = new Set(
    outputs.flatMap(({ inputs }) => inputs.map(({ path }) => path.toLowerCase())),
  );
  const written = new Set<string>();
  for (const output of outputs) {
    const [first, second] = output.inputs;
    if (output.source.isPerFile && second) {
      return `${first.path} and ${second.path} would both become ${output.path}. Put {dir} in the output`;
    }
    for (const path of filesOf(output)) {
      if (read.has(path.toLowerCase())) return `${path} is both an input and an output`;
      if (written.has(path)) return `two entries have the output ${path}`;
      if ((repository && path.startsWith("../")) || /(^|\/)\.git(\/|$)/i.test(path)) {
        return `the output ${path} is outside the work tree`;
      }
      written.add(path);
    }
  }
  return undefined;
}
