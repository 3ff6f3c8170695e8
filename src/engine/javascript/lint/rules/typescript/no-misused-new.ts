import {
  type ClassDeclaration,
  type Identifier,
  type TSTypeAnnotation,
  Type,
} from "../../../syntax/nodes.ts";
import { keyName } from "../../analysis/nodes.ts";
import { defineRule } from "../../rule.ts";

export const noMisusedNew = defineRule({
  name: "@typescript-eslint/no-misused-new",
  why: 'A class is built by "constructor", and an interface describes its instances, not how they are made.',
  hint: 'Write "constructor" in a class, and "new" in a separate type for the class itself.',
  types: [Type.TSConstructSignatureDeclaration, Type.TSMethodSignature, Type.MethodDefinition],

  node(node, context) {
    const owner = node.parent!.parent!;
    if (node.type === Type.TSMethodSignature) {
      if (keyName(node) === "constructor")
        context.report(node, 'This is only a method named "constructor".');
    } else if (node.type === Type.TSConstructSignatureDeclaration) {
      if (owner.type !== Type.TSInterfaceDeclaration || !namesType(node.returnType, owner.id))
        return;
      context.report(node, "This says that an instance can construct another.");
    } else if (
      node.value.type === Type.TSEmptyBodyFunctionExpression &&
      !node.abstract &&
      keyName(node) === "new"
    ) {
      if (!namesType(node.value.returnType, (owner as ClassDeclaration).id)) return;
      context.report(node, 'This is only a method named "new".');
    }
  },
});

function namesType(annotation: TSTypeAnnotation | null, id: Identifier | null): boolean {
  const type = annotation?.typeAnnotation;
  return (
    type?.type === Type.TSTypeReference &&
    type.typeName.type === Type.Identifier &&
    type.typeName.name === id?.name
  );
}
