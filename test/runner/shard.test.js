import { describe, expect, it } from "vitest";
import { isInShard, parseShard } from "../../src/runner/shard.ts";

const paths = Array.from({ length: 2000 }, (_, number) => `src/part${number % 7}/f${number}.js`);

function split(count) {
  return Array.from({ length: count }, (_, position) =>
    paths.filter((path) => isInShard(path, { index: position + 1, count })),
  );
}

describe("isInShard", () => {
  it.each([1, 2, 3, 8])("puts each path in exactly one of %i shards", (count) => {
    expect(split(count).flat().sort()).toEqual(paths.toSorted());
  });

  it.each([2, 3, 8])("keeps each of %i shards near its share", (count) => {
    for (const shard of split(count)) {
      expect(Math.abs(shard.length / (paths.length / count) - 1)).toBeLessThan(0.15);
    }
  });

  it("gives both spellings of an accented name the same shard", () => {
    const shardOf = (name) =>
      paths.findIndex((_, position) => isInShard(name, { index: position + 1, count: 1000 }));
    expect(shardOf("caf\u00e9.js")).toBe(shardOf("cafe\u0301.js"));
  });
});

describe("parseShard", () => {
  it("reads I/N", () => {
    expect(parseShard("2/4")).toEqual({ index: 2, count: 4 });
  });

  it.each(["", "2", "0/4", "5/4", "1/0", "-1/4", "1.5/4", "a/b", "1/2/3"])("refuses %j", (text) => {
    expect(() => parseShard(text)).toThrow("is not a shard");
  });
});
