import globals from "globals";

/**
 * An esbuild plugin. The `globals` package lists thousands of names, and most runs look at a few
 * lists or at none. So each list stays JSON text until it is first read.
 */
export const lazyGlobals = {
  name: "lazy-globals",
  setup(bundler) {
    const getters = Object.entries(globals).map(([name, list]) => {
      const [key, json] = [name, JSON.stringify(list)].map((text) => JSON.stringify(text));
      return `get ${key}() { return (read[${key}] ??= JSON.parse(${json})); }`;
    });
    const contents = `const read = {};\nexport default { ${getters.join(",\n")} };`;
    bundler.onLoad({ filter: /node_modules[\\/]globals[\\/]index\.js$/ }, () => ({ contents }));
  },
};
