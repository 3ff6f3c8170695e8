/** Projects with a real Prettier of their own. */
import { createRepository } from "./project.js";
import { installJscheck, installTools } from "./tools.js";

export function createWithPrettier(version, files, plugins = []) {
  const project = createRepository({ ".gitignore": "node_modules\n", ...files });
  return installTools(installJscheck(project), `prettier-${version}`, ["prettier", ...plugins]);
}

export function runPrettier(project, ...args) {
  return project.exec("node_modules/.bin/prettier", args);
}

/** Laid out differently by 2.8, by 3.6 and by 3.10. */
export const TYPESCRIPT = `export type Long = { aaaaaaaaaaaaaaaaaaaaaaaaaaaaaa: 1 } extends Bbbbbbbbbbbbbbbbbbbbbbbbbbb ? Cccccccccc : Dddd extends E ? F : G
export interface Marker<Tttttttttttttttttttttttttttttttttttttttttt, Uuuuuuuuuuuuuuuuuuuuuuuuuuuuuuuuuuuuu> extends Base {}
export type Union = "aaaaaaaaaaaaaaaaaaaaaaaaaaaaaa" | "bbbbbbbbbbbbbbbbbbbbbbbbbbbbbb" | "c"
export function f(aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa: number, bbbbbbbbbbbbbbbbbbbbbbbbbbbb: number) { return [aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa, bbbbbbbbbbbbbbbbbbbbbbbbbbbb] }
`;

export const UNFORMATTED = {
  "src/a.ts": TYPESCRIPT,
  "src/a.vue":
    '<template><p   class="p-2 flex">{{a+1}}</p></template>\n<script>export default {name:"a"}</script>\n',
  "src/a.scss": "a{b{color:RED;margin:0 0}}\n",
  "a.md": "Title\n===\n\n* one\n\n```js\nlet a  =  1\n```\n",
};

export const SVELTE = '<script>let a=1</script>\n<p   class="p-2 flex">{a+1}</p>\n';
