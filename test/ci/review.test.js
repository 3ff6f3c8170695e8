import { describe, expect, it } from "vitest";
import { suggestFixes } from "../../src/ci/github/review.ts";
import { sameLines } from "../../src/ci/line-map.ts";
import { diffOf, formatFinding, reportOf } from "../report/support/reports.js";
import { startGithub, TOKEN } from "./support/github-api.js";

const head = "a".repeat(40);

/** A pull request that takes a.js from `base` to `text`, which jscheck would make `fixed`. */
async function setUp({ base = "", text = "a( )\n", fixed = "a();\n", files = [], ...settings }) {
  const patch = diffOf(base, text).replace(/^[^@]*/, "");
  files.push({ filename: "a.js", patch });
  const github = await startGithub({ head, files, ...settings });
  const report = reportOf({ "a.js": { findings: [formatFinding()], diff: diffOf(text, fixed) } });
  const request = { apiUrl: github.url, token: TOKEN, repository: "owner/name", number: 7, head };
  const suggest = async () => (await suggestFixes(report, sameLines, request))[0]?.message;
  return { github, suggest };
}

function numbered(count, lineOf) {
  return Array.from({ length: count }, (_, number) => lineOf(number)).join("");
}

describe("suggestFixes", () => {
  it("posts one review, with a comment for each line or range", async () => {
    const { github, suggest } = await setUp({
      text: "a( )\nkeep;\nb(\n)\n",
      fixed: "a();\nkeep;\nb();\n",
    });
    expect(await suggest()).toBe("Suggestions posted: 2 of 2.");
    expect(github.reviews).toHaveLength(1);
    expect(github.comments).toMatchObject([
      { path: "a.js", line: 1, body: expect.stringMatching(/^```suggestion\na\(\);\n```\n/) },
      { start_line: 3, line: 4, body: expect.stringMatching(/^```suggestion\nb\(\);\n```\n/) },
    ]);
  });

  it("leaves out lines that the pull request's diff does not show", async () => {
    const middle = numbered(10, (number) => `keep${number};\n`);
    const { github, suggest } = await setUp({
      base: `old( )\n${middle}`,
      text: `old( )\n${middle}added( )\n`,
      fixed: `old();\n${middle}added();\n`,
    });
    expect(await suggest()).toBe("Suggestions posted: 1 of 2.");
    expect(github.comments).toMatchObject([{ line: 12 }]);
  });

  it("leaves out a range that runs from one hunk into the next", async () => {
    const middle = numbered(10, (number) => `keep${number}\n`);
    const { github, suggest } = await setUp({
      base: middle,
      text: `first\n${middle}last\n`,
      fixed: `first\n${middle}last\n`.replaceAll("\n", ";\n"),
    });
    expect(await suggest()).toBe("Suggestions posted: 0 of 1.");
    expect(github.requests.map(({ method }) => method)).toEqual(["GET"]);
  });

  it("leaves out lines that a later push has changed", async () => {
    const files = [];
    const { suggest } = await setUp({ files });
    files[0].patch = "@@ -0,0 +1 @@\n+somethingElse();";
    expect(await suggest()).toBe("Suggestions posted: 0 of 1.");
  });

  it("asks nothing of GitHub when only line endings differ", async () => {
    const { github, suggest } = await setUp({ text: "a();\r\nb();", fixed: "a();\nb();\n" });
    await suggest();
    expect(github.requests).toEqual([]);
  });

  it("fences code that holds a fence", async () => {
    const { github, suggest } = await setUp({ text: "a( '```' )\n", fixed: 'a("```");\n' });
    await suggest();
    expect(github.comments[0].body).toMatch(/^````suggestion\na\("```"\);\n````\n/);
  });

  it("reads every page, and repeats nothing on a rerun", async () => {
    const { github, suggest } = await setUp({
      files: Array.from({ length: 150 }, (_, number) => ({ filename: `${number}.png` })),
      comments: Array(250).fill({ path: "a.js", line: 1, body: "Why?" }),
    });
    expect(await suggest()).toBe("Suggestions posted: 1 of 1.");
    expect(await suggest()).toBe("Suggestions posted: 0 of 1.");
    expect(github.reviews).toHaveLength(1);
  });

  it("posts thirty at a time", async () => {
    const { suggest } = await setUp({
      text: numbered(35, (number) => `a( )\nkeep${number};\n`),
      fixed: numbered(35, (number) => `a();\nkeep${number};\n`),
    });
    expect(await suggest()).toBe("Suggestions posted: 30 of 35.");
    expect(await suggest()).toBe("Suggestions posted: 5 of 35.");
  });

  it.each([
    ["retry-after", 429, () => ({ "retry-after": "1" })],
    [
      "x-ratelimit-reset",
      403,
      (now) => ({ "x-ratelimit-remaining": 0, "x-ratelimit-reset": now + 1 }),
    ],
  ])("waits as long as %s says", async (_, status, headersAt) => {
    const headers = headersAt(Math.floor(Date.now() / 1000));
    const { github, suggest } = await setUp({ refusals: [{ method: "POST", status, headers }] });
    expect(await suggest()).toBe("Suggestions posted: 1 of 1.");
    const [refused, accepted] = github.requests.slice(-2);
    expect(accepted.time - refused.time).toBeGreaterThan(900);
  });

  it.each([
    ["a read-only token", [{ status: 403 }], "pull-requests: write"],
    [
      "a limit that lasts an hour",
      [{ status: 403, headers: { "retry-after": 3600 } }],
      "rate limit",
    ],
    [
      "a limit that stays",
      Array(3).fill({ status: 429, headers: { "retry-after": 0 } }),
      "rate limit",
    ],
    ["a refused review", [{ status: 422, message: "Too quick" }], "422 (Too quick)"],
  ])("gives up on %s, and says why", async (_, answers, reason) => {
    const refusals = answers.map((answer) => ({ method: "POST", ...answer }));
    const { github, suggest } = await setUp({ refusals });
    expect(await suggest()).toContain(reason);
    expect(github.requests.filter(({ method }) => method === "POST")).toHaveLength(answers.length);
  });
});
