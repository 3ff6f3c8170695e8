import type { Notice } from "../../report/report.ts";
import { isWithin } from "../select/choose.ts";
import type { Workplace } from "./fix.ts";
import { SNAPSHOT_VARIABLE, startedByCommand, takeLock } from "./lock.ts";
import { recoverJournals } from "./recover-journals.ts";
import { holdSignals } from "./signals.ts";
import { createStateFolder } from "./state.ts";

/** The right to change the work tree and the index. */
export interface Session extends Workplace {
  stateFolder: string;
  /** Aborted when the user asks the run to stop. */
  stop: AbortSignal;
  notices: Notice[];
}

/** Runs `work` while no other jscheck changes files, and after tidying up for any that was killed. */
export async function inSession<Result>(
  { root, repository }: Workplace,
  work: (session: Session) => Promise<Result>,
): Promise<Result> {
  // It would run the same commands in a snapshot of the snapshot, without end.
  const snapshot = process.env[SNAPSHOT_VARIABLE];
  if (snapshot && isWithin(snapshot, root)) throw startedByCommand();

  const stateFolder = createStateFolder({ root, repository });
  const release = await takeLock(stateFolder);
  return holdSignals(async (stop) => {
    try {
      const notices = await recoverJournals({ root, repository }, stateFolder);
      return await work({ root, repository, stateFolder, stop, notices });
    } finally {
      release();
    }
  });
}
