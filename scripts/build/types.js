import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import typescript from "typescript";
import { manifest } from "./settings.js";

/** Declarations for the package's entry points and what they refer to, and for nothing else. */
export function buildTypes() {
  const declared = JSON.stringify(manifest.exports).matchAll(
    /"\.\/dist\/types\/([^"]+)\.d\.([cm]?ts)"/g,
  );
  const files = new Set(
    [...declared].map(([, name, extension]) => resolve(`src/${name}.${extension}`)),
  );
  const { config } = typescript.readConfigFile("tsconfig.json", typescript.sys.readFile);
  const { options } = typescript.parseJsonConfigFileContent(config, typescript.sys, resolve("."));
  const program = typescript.createProgram([...files], {
    ...options,
    noEmit: false,
    noCheck: true,
    declaration: true,
    emitDeclarationOnly: true,
    outDir: resolve("dist/types"),
  });

  rmSync("dist/types", { recursive: true, force: true });
  // The set grows as it is walked.
  for (const file of files) {
    const { emitSkipped, diagnostics } = program.emit(program.getSourceFile(file), (path, text) => {
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, text.replace(/("\.[^"]*)\.ts"/g, '$1.js"'));
      for (const { fileName } of typescript.preProcessFile(text).importedFiles) {
        if (fileName.startsWith(".")) files.add(resolve(dirname(file), fileName));
      }
    });
    if (emitSkipped) {
      const reasons = typescript.formatDiagnostics(
        diagnostics,
        typescript.createCompilerHost(options),
      );
      throw new Error(`TypeScript cannot write declarations for ${file}.\n${reasons}`);
    }
  }
  // TypeScript then lets both kinds of module import these, as Node does.
  for (const folder of ["uglify", "bundlers/webpack"]) {
    writeFileSync(`dist/types/${folder}/package.json`, '{ "type": "commonjs" }\n');
  }
}
