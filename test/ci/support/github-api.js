/** A loopback stand-in for the pull request API, which enforces the rules that GitHub documents. */
import { once } from "node:events";
import { createServer } from "node:http";
import { json } from "node:stream/consumers";
import { onTestFinished } from "vitest";

export const TOKEN = "test-token";

/** GitHub Enterprise Server has a prefix like this one. */
const PREFIX = "/api/v3";
const PULL_REQUEST = `${PREFIX}/repos/owner/name/pulls/7/`;

/**
 * `files` are `{ filename, patch }`. Each of `refusals`, `{ method, status, headers, message }`,
 * answers one request of its method in place of the API.
 */
export async function startGithub({ head, files, comments = [], refusals = [] }) {
  const github = { comments, reviews: [], requests: [] };

  async function answer(request, url) {
    const refusal = refusals.findIndex(({ method }) => method === request.method);
    if (refusal >= 0) {
      const [{ status, headers, message }] = refusals.splice(refusal, 1);
      return [status, { message }, headers];
    }
    if (!request.headers.authorization?.endsWith(` ${TOKEN}`))
      return [401, { message: "No token" }];

    const route = `${request.method} ${url.pathname.replace(PULL_REQUEST, "")}`;
    if (route === "GET files") return page(files, url);
    if (route === "GET comments") return page(comments, url);
    if (route !== "POST reviews") return [404, { message: "Not Found" }];

    const review = await json(request);
    const errors = review.comments.flatMap((comment) => checkComment(comment, files) ?? []);
    if (review.commit_id !== head) errors.push("The commit is not part of the pull request");
    if (review.event !== "COMMENT" || !review.body) errors.push("An event and a body are needed");
    if (errors.length > 0) return [422, { message: "Unprocessable Entity", errors }];

    github.reviews.push(review);
    comments.push(...review.comments);
    return [200, { id: github.reviews.length }];
  }

  const server = createServer(async (request, response) => {
    const url = new URL(request.url, github.url);
    const [status, body, headers] = await answer(request, url);
    github.requests.push({ method: request.method, status, time: Date.now() });
    response.writeHead(status, { "content-type": "application/json", ...headers });
    response.end(JSON.stringify(body));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close().closeAllConnections());
  github.url = `http://127.0.0.1:${server.address().port}${PREFIX}`;
  return github;
}

function page(items, url) {
  const size = Math.min(100, Number(url.searchParams.get("per_page") ?? 30));
  const number = Number(url.searchParams.get("page") ?? 1);
  url.searchParams.set("page", number + 1);
  const headers = number * size < items.length ? { link: `<${url}>; rel="next"` } : {};
  return [200, items.slice((number - 1) * size, number * size), headers];
}

function checkComment({ path, body, line, side, start_line: start, start_side: startSide }, files) {
  if (body.length > 65_536) return "The body is too long";
  if (side !== "RIGHT" || (start && startSide !== "RIGHT")) return "The side is wrong";
  if (start >= line) return "The start line must come before the end line";

  const patch = files.find(({ filename }) => filename === path)?.patch ?? "";
  const hunks = [...patch.matchAll(/^@@ -\S+ \+(\d+)(?:,(\d+))?/gm)];
  const isInOneHunk = hunks.some(
    ([, first, length = 1]) => (start ?? line) >= first && line < Number(first) + Number(length),
  );
  return isInOneHunk ? undefined : "The lines must be part of one hunk of the diff";
}
