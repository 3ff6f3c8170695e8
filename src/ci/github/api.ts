import { setTimeout as sleep } from "node:timers/promises";
import { Octokit } from "@octokit/core";
import { paginateRest } from "@octokit/plugin-paginate-rest";

const Client = Octokit.plugin(paginateRest);
export type Client = InstanceType<typeof Client>;

const MAX_TRIES = 3;
const REQUEST_TIMEOUT_SECONDS = 60;
/** The hourly limit can take an hour to lift. Suggestions are not worth holding a job that long. */
const MAX_WAIT_SECONDS = 120;
const SECONDARY_LIMIT_SECONDS = 60;

/** What Octokit throws. Without an answer from the server, there is no `response`. */
export interface ApiError extends Error {
  status: number;
  response?: { headers: Record<string, string | number | undefined> };
}

export function isApiError(error: unknown): error is ApiError {
  return error instanceof Error && "status" in error;
}

/** A client that waits and tries again when GitHub says that it is asking too often. */
export function createClient(apiUrl: string, token: string): Client {
  const client = new Client({
    baseUrl: apiUrl.replace(/\/+$/, ""),
    auth: token,
    userAgent: "jscheck",
  });
  client.hook.wrap("request", async (request, options) => {
    for (let tries = 1; ; tries++) {
      try {
        options.request.signal = AbortSignal.timeout(REQUEST_TIMEOUT_SECONDS * 1000);
        return await request(options);
      } catch (error) {
        const seconds = isApiError(error) ? secondsUntilLimitLifts(error, tries) : undefined;
        if (seconds === undefined || seconds > MAX_WAIT_SECONDS || tries === MAX_TRIES) throw error;
        await sleep(seconds * 1000);
      }
    }
  });
  return client;
}

/** Undefined when the error is not about a rate limit: a 403 can also mean "not allowed". */
export function secondsUntilLimitLifts(error: ApiError, tries = 1): number | undefined {
  if (error.status !== 403 && error.status !== 429) return undefined;

  const header = (name: string) => Number(error.response?.headers[name]);
  if (header("retry-after") >= 0) return header("retry-after");
  if (header("x-ratelimit-remaining") === 0 && header("x-ratelimit-reset") > 0) {
    return Math.max(1, header("x-ratelimit-reset") - Date.now() / 1000);
  }
  const isLimit = error.status === 429 || /secondary rate limit/i.test(error.message);
  return isLimit ? SECONDARY_LIMIT_SECONDS * tries : undefined;
}
