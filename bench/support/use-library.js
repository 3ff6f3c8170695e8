/** `node use-library.js NAME FILE`: puts a library to work, and prints its CPU seconds and a digest. */
import { createHash } from "node:crypto";
import fs from "node:fs";
import { pathToFileURL } from "node:url";
import { compileFunction } from "node:vm";

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

const WORK = {
  moment: (moment) =>
    times(30_000, (day) =>
      moment.utc("2020-01-31 12:00", "YYYY-MM-DD HH:mm").add(day, "days").format("llll [W]W"),
    ),
  lodash(_) {
    const rows = times(2000, (id) => ({ id, group: (id * 7) % 13, tags: [id % 3, { id }] }));
    return times(60, () => {
      const sorted = _.orderBy(_.cloneDeep(rows), ["group", "id"], ["asc", "desc"]);
      return [_.isEqual(rows, _.sortBy(sorted, "id")), _.countBy(sorted, "tags[0]")];
    });
  },
  d3(d3) {
    const nodes = times(500, () => ({}));
    d3.forceSimulation(nodes).force("charge", d3.forceManyBody()).stop().tick(100);
    const outline = d3.geoPath(d3.geoOrthographic());
    return [nodes[7].x, times(10, () => outline(d3.geoGraticule10()).length)];
  },
  terser(terser) {
    const source = times(
      500,
      (at) =>
        `function f${at}(a, b) { var c = a + ${at}; if (c) { return b(c); } else { return; } }`,
    );
    return times(4, () => terser.minify_sync(source.join("\n")).code);
  },
  three: (three) =>
    times(12, (turns) => {
      const knot = new three.TorusKnotBufferGeometry(5, 1, 400, 40, 2, turns + 1);
      knot.computeVertexNormals();
      const ray = new three.Raycaster(new three.Vector3(0, 0, 0), new three.Vector3(1, 0, 0));
      return ray.intersectObject(new three.Mesh(knot)).map(({ distance }) => distance);
    }),
  zod({ z }) {
    const user = z.object({ mail: z.email(), age: z.int().min(18), tags: z.array(z.string()) });
    return times(
      100_000,
      (at) => user.safeParse({ mail: "a@b.co", age: at % 99, tags: ["c"] }).success,
    );
  },
};

/** The one `require` among these libraries is for source maps, which are not used. */
function loadCommonJs(file) {
  const module = { exports: {} };
  const parameters = ["module", "exports", "require"];
  compileFunction(fs.readFileSync(file, "utf8"), parameters)(module, module.exports, () => ({}));
  return module.exports;
}

const [name, file] = process.argv.slice(2);
const library = file.endsWith(".mjs") ? await import(pathToFileURL(file)) : loadCommonJs(file);
const before = process.cpuUsage();
const result = WORK[name](library);
const { user, system } = process.cpuUsage(before);
const digest = createHash("sha1").update(JSON.stringify(result)).digest("hex");
console.log(JSON.stringify({ seconds: (user + system) / 1e6, digest }));
