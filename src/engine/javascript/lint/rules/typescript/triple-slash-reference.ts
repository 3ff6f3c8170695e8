import { importedModuleOf } from "../../analysis/modules.ts";
import { defineRule } from "../../rule.ts";

const REFERENCE = /^\/\/\/\s*<reference\s+(lib|path|types)\s*=\s*["']([^"']*)["']/;

export const tripleSlashReference = defineRule({
  name: "@typescript-eslint/triple-slash-reference",
  why: "Only the compiler follows it, and it does not say which names the file needs.",
  hint: 'Use "import", or list it in tsconfig.json.',

  file(context) {
    const { comments, program } = context.source;
    for (const comment of comments) {
      // The compiler reads them only above the code.
      if (comment.start > program.body[0]?.start) return;
      const [, kind, target] = REFERENCE.exec(context.textOf(comment)) ?? [];
      const policy = kind && context.options[kind as "lib" | "path" | "types"];
      if (
        policy === "never" ||
        (policy === "prefer-import" &&
          program.body.some((node) => importedModuleOf(node) === target))
      ) {
        context.report(comment, `${JSON.stringify(target)} is brought in by a comment.`);
      }
    }
  },
});
