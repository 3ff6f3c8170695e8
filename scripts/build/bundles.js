import { buildCommand } from "./command.js";
import { refuseLateAssignments } from "./late-assignments.js";
import { buildLibrary } from "./library.js";
import { writeNotices } from "./notices.js";
import { buildPlayground } from "./playground.js";
import { buildSchema } from "./schema.js";
import { buildUglify } from "./uglify.js";

export async function buildBundles() {
  const [results] = await Promise.all([
    Promise.all([buildLibrary(), buildCheckedCommand(), buildUglify(), buildPlayground()]),
    buildSchema(),
  ]);
  writeNotices(results.flat());
}

/** The Action builds sources that have passed this, and is spared the parse. */
async function buildCheckedCommand() {
  const result = await buildCommand();
  for (const { text } of result.outputFiles) refuseLateAssignments(text);
  return result;
}
