import { buildCommand } from "./command.js";
import { buildLibrary } from "./library.js";
import { writeNotices } from "./notices.js";
import { buildPlayground } from "./playground.js";
import { buildSchema } from "./schema.js";
import { buildUglify } from "./uglify.js";

export async function buildBundles() {
  const [results] = await Promise.all([
    Promise.all([buildLibrary(), buildCommand(), buildUglify(), buildPlayground()]),
    buildSchema(),
  ]);
  writeNotices(results.flat());
}
