/** `node bundle.js FOLDER NAME…`: bundles each app as Vite would for production, short of minifying. */
import { compile } from "svelte/compiler";
import { build } from "vite";
import { compileScript, parse } from "vue/compiler-sfc";

const components = {
  name: "components",
  transform(code, filename) {
    if (filename.endsWith(".svelte")) return compile(code, { filename }).js.code;
    if (!filename.endsWith(".vue")) return undefined;
    const options = { id: "app", inlineTemplate: true, isProd: true };
    return compileScript(parse(code).descriptor, options).content;
  },
};

const [outDir, ...names] = process.argv.slice(2);
for (const name of names) {
  await build({
    configFile: false,
    logLevel: "error",
    plugins: [components],
    define: {
      __VUE_OPTIONS_API__: true,
      __VUE_PROD_DEVTOOLS__: false,
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: false,
    },
    build: {
      outDir,
      emptyOutDir: false,
      minify: false,
      rolldownOptions: {
        input: `${name}.js`,
        preserveEntrySignatures: "strict",
        output: { entryFileNames: "[name].mjs", codeSplitting: false },
      },
    },
  });
}
