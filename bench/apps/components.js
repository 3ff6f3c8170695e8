import { compile } from "svelte/compiler";
import { compileScript, parse } from "vue/compiler-sfc";

/** The plugin that compiles .svelte and .vue files. */
export const components = {
  name: "components",
  transform(code, filename) {
    if (filename.endsWith(".svelte")) return compile(code, { filename }).js.code;
    if (!filename.endsWith(".vue")) return undefined;
    const options = { id: "app", inlineTemplate: true, isProd: true };
    return compileScript(parse(code).descriptor, options).content;
  },
};
