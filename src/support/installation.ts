import { join } from "node:path";

/**
 * The absolute path of a file of this package, such as "dist/launcher.cjs". This module always lies
 * two folders down: in src/support, dist/cli or dist/library.
 */
export function packagePath(relative: string): string {
  return join(import.meta.dirname, "../..", relative);
}
