/** Sizes of ES module bundles, as a bundler hands them to its minifier. */
import { bundleFiles } from "../support/apps.js";
import { minifyOnce, printSizes, TOOLS } from "../support/minifiers.js";

export async function run() {
  const bundles = await bundleFiles();
  const folders = {};
  for (const tool of TOOLS) folders[tool] = await minifyOnce(tool, bundles);
  for (const measure of ["gzip", "brotli"]) printSizes(measure, bundles, (tool) => folders[tool]);
}
