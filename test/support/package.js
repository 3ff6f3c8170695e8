/** The packed package, and a registry on the loopback that has its one dependency and nothing else. */
import { execFile, execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import * as fs from "node:fs";
import { createServer } from "node:http";
import { delimiter, dirname, join } from "node:path";
import { promisify } from "node:util";
import { PACKAGE_ROOT } from "./project.js";

export function link(target, path) {
  fs.mkdirSync(dirname(path), { recursive: true });
  fs.symlinkSync(target, path);
}

/** Packs a copy as a release does, from the build that the other tests are running. */
export function pack(folder) {
  const isSource = (name) => !["node_modules", "bench", "test", ".git"].includes(name);
  for (const name of fs.readdirSync(PACKAGE_ROOT).filter(isSource)) {
    const filter = (path) => !path.endsWith(".code-cache");
    fs.cpSync(join(PACKAGE_ROOT, name), join(folder, name), { recursive: true, filter });
  }
  link(join(PACKAGE_ROOT, "node_modules"), join(folder, "node_modules"));
  const env = { PATH: process.env.PATH, HOME: folder };
  const options = { cwd: folder, env, encoding: "utf8", stdio: "pipe" };
  fs.mkdirSync(join(folder, "dist/.code-cache"));
  fs.writeFileSync(join(folder, "dist/.code-cache/must-not-ship"), "");
  const buildTypes = 'import("./scripts/build/types.js").then(({ buildTypes }) => buildTypes())';
  execFileSync(process.execPath, ["--eval", buildTypes], options);
  const manifest = JSON.parse(fs.readFileSync(join(folder, "package.json"), "utf8"));
  fs.writeFileSync(join(folder, "package.json"), JSON.stringify({ ...manifest, scripts: {} }));
  return join(folder, execFileSync("npm", ["pack", "--offline"], options).trim());
}

export async function startRegistry() {
  const types = join(PACKAGE_ROOT, "node_modules/@types");
  const { name, version } = JSON.parse(fs.readFileSync(join(types, "estree/package.json"), "utf8"));
  const tarball = execFileSync("tar", ["cz", "estree"], { cwd: types });
  const tarballPath = `/${name}/-/estree-${version}.tgz`;
  const integrity = `sha512-${createHash("sha512").update(tarball).digest("base64")}`;

  const server = createServer((request, response) => {
    const path = decodeURIComponent(request.url);
    if (path === tarballPath) return response.end(tarball);
    if (path !== `/${name}`) return response.writeHead(404).end("{}");
    const dist = { tarball: url + tarballPath, integrity };
    const versions = { [version]: { name, version, dist } };
    const time = { [version]: "2020-01-01T00:00:00Z" };
    response.setHeader("content-type", "application/json");
    response.end(JSON.stringify({ name, "dist-tags": { latest: version }, versions, time }));
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const url = `http://127.0.0.1:${server.address().port}`;

  return {
    close: () => server.close(),
    /** Gives the project's commands this registry, and our pnpm and Yarn. */
    serve(project) {
      const tools = project.path("../tools");
      link(join(PACKAGE_ROOT, "node_modules/pnpm/bin/pnpm.cjs"), join(tools, "pnpm"));
      link(join(PACKAGE_ROOT, "node_modules/@yarnpkg/cli-dist/bin/yarn.js"), join(tools, "yarn"));
      Object.assign(project.env, {
        PATH: tools + delimiter + project.env.PATH,
        npm_config_registry: url,
        npm_config_audit: "false",
        npm_config_update_notifier: "false",
        YARN_NPM_REGISTRY_SERVER: url,
        YARN_UNSAFE_HTTP_WHITELIST: "127.0.0.1",
        YARN_ENABLE_TELEMETRY: "0",
      });
      return project;
    },
  };
}

/** For a command that calls the registry, which cannot answer while this process is blocked. */
export function runWithRegistry(project, program, ...args) {
  return promisify(execFile)(program, args, { cwd: project.root, env: project.env });
}
