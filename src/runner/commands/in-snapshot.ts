/** Runs a command in the snapshot. Whatever changes there is the command's doing. */
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { encodePath, isUtf8Path } from "../../git/paths.ts";
import { listSome } from "../../support/words.ts";
import { isSameContent, readFound } from "../write/files.ts";
import { acceptFix, describeChange, type Job, reportChange, runBatches } from "./job.ts";
import { type Snapshot, withRealPathsIn } from "./snapshot/snapshot.ts";
import { toCheckoutForm, toStoredForm } from "./subject.ts";

/** Returns whether every call has passed. */
export async function runInSnapshot(
  job: Job,
  snapshot: Snapshot,
  environment: NodeJS.ProcessEnv,
): Promise<boolean> {
  const { task, command, role, session, outcome } = job;
  const handouts = job.subjects.map((subject) => {
    const path = task.rule.passFiles ? toArgument(subject.path) : subject.path;
    const given = toCheckoutForm(subject, readFound(session.root, subject.path));
    snapshot.write(path, given);
    return { subject, path, given, argument: snapshot.locate(join(session.root, path)) };
  });
  const folder = snapshot.locate(task.folder);
  mkdirSync(folder, { recursive: true });

  let hasPassed = true;
  const place = { folder, environment };
  for await (const { batch, report, hasFixed } of runBatches(job, handouts, place)) {
    report.output = snapshot.withRealPaths(report.output, task.folder);
    report.isolated = true;
    hasPassed &&= report.exitCode === 0;
    for (const { subject, path, given } of batch) {
      const found = snapshot.read(path);
      const changed = found instanceof Buffer ? withRealPathsIn(snapshot, found) : undefined;
      const result = changed && toStoredForm(subject, given, changed);
      const isChanged = !isSameContent(found, given) && !result?.equals(subject.content);
      snapshot.write(path, isChanged && hasFixed && changed ? changed : given);
      if (!isChanged || session.stop.aborted) continue;

      if (hasFixed && result) acceptFix(report, subject, result);
      else if (task.rule.readOnly || (role === "fixer" && !hasFixed)) {
        const reason = task.rule.readOnly ? 'is marked "readOnly"' : "failed";
        const message = `"${command}" ${reason}, so its change to this file was not kept.`;
        outcome.notices.push({ path: subject.path, message });
      } else reportChange(job, subject, result, { message: describeChange(command, result) });
    }
  }

  const missed = snapshot.leftOut.filter(task.matches);
  if (!hasPassed && !session.stop.aborted && missed.length > 0) {
    const message = `"${command}" saw the commit, which does not have ${listSome(missed)}.`;
    outcome.notices.push({ message });
  }
  return hasPassed;
}

/** A name that is not UTF-8 cannot be an argument, so the command gets the file as `caf%E9.css`. */
function toArgument(path: string): string {
  if (isUtf8Path(path)) return path;
  return encodePath(path)
    .toString("latin1")
    .replace(/[\x80-\xff%]/g, (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase()}`);
}
