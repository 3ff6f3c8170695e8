import type { Notice, Report } from "../../report/report.ts";
import type { LineMap } from "../line-map.ts";
import { createClient, isApiError, secondsUntilLimitLifts, type Client } from "./api.ts";
import { codeBlock } from "./markdown.ts";
import { fitsPatch, listSuggestions, type Suggestion } from "./suggestions.ts";

/** GitHub takes larger reviews for spam, and so would their readers. A rerun posts the next ones. */
const MAX_COMMENTS = 30;
const MAX_FIX_COMMAND_LENGTH = 10_000;

export interface PullRequest {
  apiUrl: string;
  token: string;
  /** "owner/name" */
  repository: string;
  number: number;
  head: string;
}

/** Posts the report's fixes as one review, and says how that went. It never fails the check. */
export async function suggestFixes(
  report: Report,
  lineMap: LineMap,
  request: PullRequest,
): Promise<Notice[]> {
  const suggestions = listSuggestions(report, lineMap);
  if (suggestions.length === 0) return [];

  try {
    const client = createClient(request.apiUrl, request.token);
    const fresh = await selectPostable(client, request, suggestions);
    const posted = fresh.slice(0, MAX_COMMENTS);
    if (posted.length > 0) {
      await client.request("POST /repos/{owner}/{repo}/pulls/{pull_number}/reviews", {
        ...address(request),
        commit_id: request.head,
        event: "COMMENT",
        body: reviewBody(report),
        comments: posted.map(toComment),
      });
    }
    return [{ message: `Suggestions posted: ${posted.length} of ${suggestions.length}.` }];
  } catch (error) {
    return [{ message: `No suggestions were posted: ${explain(error)} See the annotations.` }];
  }
}

function address({ repository, number }: PullRequest) {
  const [owner, repo] = repository.split("/");
  return { owner, repo, pull_number: number };
}

/** One comment on a line that the API does not allow would lose the whole review. */
async function selectPostable(
  client: Client,
  request: PullRequest,
  suggestions: Suggestion[],
): Promise<Suggestion[]> {
  const query = { ...address(request), per_page: 100 };
  const files = await client.paginate("GET /repos/{owner}/{repo}/pulls/{pull_number}/files", query);
  const patches = new Map(files.map(({ filename, patch }) => [filename, patch]));
  const allowed = suggestions.filter((each) => fitsPatch(each, patches.get(each.path) ?? ""));
  if (allowed.length === 0) return [];

  const comments = await client.paginate(
    "GET /repos/{owner}/{repo}/pulls/{pull_number}/comments",
    query,
  );
  // GitHub moves a comment along with its line, and drops `line` once that line has been edited.
  return allowed.filter(
    (suggestion) =>
      !comments.some(
        ({ path, line, body }) =>
          path === suggestion.path &&
          line === lastLineOf(suggestion) &&
          body.includes(suggestion.marker),
      ),
  );
}

function lastLineOf({ firstLine, lines }: Suggestion): number {
  return firstLine + lines.length - 1;
}

function toComment(suggestion: Suggestion) {
  const { path, body, firstLine } = suggestion;
  const line = lastLineOf(suggestion);
  const range = firstLine < line && { start_line: firstLine, start_side: "RIGHT" };
  return { path, body, line, side: "RIGHT", ...range };
}

function reviewBody({ fixCommand }: Report): string {
  const opening = "jscheck would format these lines differently.";
  if (!fixCommand || fixCommand.length > MAX_FIX_COMMAND_LENGTH) return opening;
  return `${opening} To fix everything at once, run:\n\n${codeBlock("sh", fixCommand)}`;
}

function explain(error: unknown): string {
  if (!isApiError(error) || !error.response) {
    return `the call to GitHub's API failed (${(error as Error).message}).`;
  }
  if (secondsUntilLimitLifts(error) !== undefined) return "GitHub's rate limit was reached.";
  if (error.status === 403 || error.status === 404) {
    return (
      `the token may not review this pull request (${error.status}). ` +
      'It needs "pull-requests: write", which pull requests from forks do not get.'
    );
  }
  return `GitHub answered ${error.status} (${error.message}).`;
}
