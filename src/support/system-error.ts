import { getSystemErrorMap } from "node:util";

/** An error from the operating system, as opposed to a bug. */
export function isSystemError(error: unknown): error is NodeJS.ErrnoException {
  return error instanceof Error && "syscall" in error && "code" in error;
}

/** Whether the error says that there is nothing at the path. */
export function isMissing(error: unknown): boolean {
  return isSystemError(error) && (error.code === "ENOENT" || error.code === "ENOTDIR");
}

/** "permission denied", without Node's code, call and path around it. */
export function describeCause(error: unknown): string {
  if (!isSystemError(error)) return error instanceof Error ? error.message : String(error);
  if (error.code === "EISDIR") return "it is a folder";
  return getSystemErrorMap().get(error.errno ?? 0)?.[1] ?? error.message;
}
