/** `node bundle.js FOLDER NAME…`: bundles each app as Vite would for production, short of minifying. */
import { build } from "vite";
import { components } from "./components.js";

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
