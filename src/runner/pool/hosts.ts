/** The pool's processes for a project's Prettier: see prettier/host. */
import { type ChildProcess, fork } from "node:child_process";
import { availableParallelism } from "node:os";
import { packagePath } from "../../support/installation.ts";
import type { Installation } from "../prettier/installation.ts";
import type { Answer, Question, Reply } from "../prettier/messages.ts";
import { stampOf, UNKNOWABLE } from "../prettier/reads.ts";

/** Prettier formats about this many bytes in the time that another host takes to warm up. */
const BYTES_PER_HOST = 200_000;
const MOST_HOSTS_BY_DEFAULT = 6;
const SECONDS_PER_FILE = 20;
const BYTES_PER_EXTRA_SECOND = 10_000;

interface Job {
  installation: Installation;
  question: Question;
  end(answer: Answer): void;
}

interface Host {
  path: string;
  child: ChildProcess;
  stamps: Map<string, string>;
  /** Ends the job that it is on. */
  finish: ((answer: Answer) => void) | undefined;
}

export class Hosts {
  started = 0;
  /** All that any host has read. */
  readonly stamps = new Map<string, string>();
  readonly variables: NodeJS.ProcessEnv;
  private readonly most: number;
  private hosts: Host[] = [];
  private queue: Job[] = [];

  constructor(most: number | undefined, variables: NodeJS.ProcessEnv) {
    this.most = most ?? Math.min(availableParallelism(), MOST_HOSTS_BY_DEFAULT);
    this.variables = variables;
  }

  /** Never rejects. A host that dies or hangs is a fault of that one question. */
  ask(installation: Installation, question: Question): Promise<Answer> {
    return new Promise((end) => {
      this.queue.push({ installation, question, end });
      this.dispatch();
    });
  }

  /** For a process that lives long: Prettier and its plugins keep what they have once read. */
  dropOutdated(): void {
    const isOutdated = ({ stamps }: Host) =>
      [...stamps].some(([key, stamp]) => stampOf(key, this.variables) !== stamp);
    for (const host of this.hosts) if (!host.finish && isOutdated(host)) this.stop(host);
    if (this.hosts.length === 0) this.stamps.clear();
  }

  close(): void {
    for (const host of this.hosts) this.stop(host);
  }

  private dispatch(): void {
    const waiting = this.queue.reduce((sum, { question }) => sum + (question.text?.length ?? 0), 0);
    this.queue = this.queue.filter((job) => {
      const suitable = this.hosts.filter(({ path }) => path === job.installation.path);
      const deservesAnother =
        suitable.length === 0 ||
        (this.hosts.length < this.most && waiting > BYTES_PER_HOST * suitable.length);
      const host =
        suitable.find(({ finish }) => !finish) ?? (deservesAnother && this.start(job.installation));
      if (host) this.assign(host, job);
      return !host;
    });
  }

  private start({ path, nodeFlags }: Installation): Host {
    const child = fork(packagePath("dist/prettier-host.cjs"), [path], {
      env: this.variables,
      // Room for a whole tree, which is then never copied.
      execArgv: ["--min-semi-space-size=16", ...nodeFlags],
      stdio: ["ignore", "ignore", "ignore", "ipc"],
      serialization: "advanced",
    });
    const host: Host = { path, child, stamps: new Map(), finish: undefined };
    // While it has a job, the job's timer keeps us alive.
    child.unref();
    child.channel?.unref();
    child.on("message", ({ answer, stamps }: Reply) => {
      for (const [key, stamp] of stamps) {
        if ((this.stamps.get(key) ?? stamp) !== stamp) this.stamps.set(UNKNOWABLE, "");
        for (const map of [host.stamps, this.stamps]) map.set(key, stamp);
      }
      host.finish?.(answer);
    });
    child.on("error", (error) => this.stop(host, `Its process failed: ${error.message}.`));
    child.on("exit", (code, signal) =>
      this.stop(host, `Its process ended with ${signal ?? `exit code ${code}`}.`),
    );
    this.hosts.push(host);
    this.started++;
    return host;
  }

  private assign(host: Host, { question, end }: Job): void {
    const seconds =
      Number(this.variables.JSCHECK_PRETTIER_TIMEOUT) ||
      Math.round(SECONDS_PER_FILE + (question.text?.length ?? 0) / BYTES_PER_EXTRA_SECOND);
    const timer = setTimeout(
      () =>
        this.stop(
          host,
          `It was stopped after ${seconds} s. JSCHECK_PRETTIER_TIMEOUT sets that limit.`,
        ),
      Math.min(seconds * 1000, 2 ** 31 - 1),
    );
    host.finish = (answer) => {
      clearTimeout(timer);
      host.finish = undefined;
      end(answer);
      this.dispatch();
    };
    if (host.child.connected) host.child.send(question);
  }

  private stop(host: Host, message = "It was stopped."): void {
    this.hosts = this.hosts.filter((other) => other !== host);
    host.child.kill("SIGKILL");
    host.finish?.({ kind: "fault", message });
  }
}
