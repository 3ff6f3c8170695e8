/** An app of many chunks: all the apps beside this file, and three.js's add-ons, each loaded on demand. */
import fs from "node:fs";
import { components } from "./components.js";

const { MINIFIER, PLUGIN, CACHE, EDIT = "" } = process.env;

const APPS = ["svelte", "vue", "lit", "react", "zod", "chart", "codemirror"];
const ADD_ONS = ["controls", "geometries", "objects", "postprocessing"].flatMap((folder) =>
  fs
    .readdirSync(`node_modules/three/examples/jsm/${folder}`)
    .map((name) => `three/addons/${folder}/${name}`)
    .filter(
      (path) =>
        !/from 'three\/(tsl|webgpu)'/.test(
          fs.readFileSync(new URL(import.meta.resolve(path)), "utf8"),
        ),
    ),
);

const routes = [...APPS.map((name) => `/${name}.js`), ...ADD_ONS];
const entry = {
  name: "entry",
  resolveId: (id) => (id === "routes" ? id : null),
  load: (id) =>
    id === "routes"
      ? `window.routes = [${routes.map((path) => `() => import("${path}")`)}];`
      : null,
  transform: (code, id) => (id.endsWith("/lit.js") ? `${code}\nconsole.log("${EDIT}");` : null),
};

const ours = MINIFIER === "jscheck" && (await import(PLUGIN)).jscheckMinify({ cacheDir: CACHE });

export default {
  logLevel: "error",
  plugins: [entry, components, ours],
  build: {
    minify: ours || MINIFIER === "none" ? false : MINIFIER,
    reportCompressedSize: false,
    rolldownOptions: { input: "routes" },
  },
};
