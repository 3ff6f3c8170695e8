import { type TSInterfaceDeclaration, Type } from "../../../syntax/nodes.ts";
import { defineRule } from "../../rule.ts";

export const noUnsafeDeclarationMerging = defineRule({
  name: "@typescript-eslint/no-unsafe-declaration-merging",
  why: "The compiler believes that the class has the interface's members, and does not check it.",
  hint: 'Rename the interface, and let the class say "implements".',

  binding({ name, declarations }, context) {
    if (declarations.length < 2) return;
    const classes = declarations.filter(({ owner }) => owner.type === Type.ClassDeclaration);
    const interfaces = declarations.filter(
      ({ owner }) => owner.type === Type.TSInterfaceDeclaration,
    );
    if (classes.length === 0 || interfaces.length === 0) return;
    // typescript-eslint reports a generic pair once, at the class.
    const plain = interfaces.filter(
      ({ owner }) => !(owner as TSInterfaceDeclaration).typeParameters,
    );
    for (const { node } of [...classes, ...plain]) {
      context.report(node, `"${name}" is both a class and an interface.`);
    }
  },
});
