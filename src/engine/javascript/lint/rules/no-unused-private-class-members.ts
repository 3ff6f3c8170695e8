import {
  type MethodDefinition,
  type Node,
  type PrivateIdentifier,
  type PropertyDefinition,
  Type,
} from "../../syntax/nodes.ts";
import { isAmbient } from "../analysis/modules.ts";
import { isAssignmentTarget } from "../analysis/nodes.ts";
import { defineRule } from "../rule.ts";

type Member = MethodDefinition | PropertyDefinition;

export const noUnusedPrivateClassMembers = defineRule({
  name: "no-unused-private-class-members",
  why: "Only this class can use it, and the class never reads it.",
  hint: "Use it, or delete it.",
  types: [Type.PrivateIdentifier],

  file(context) {
    const unusedByClass = new Map<Node, Map<string, Member | undefined>>();
    const uses: PrivateIdentifier[] = [];
    for (const name of context.nodesOf(Type.PrivateIdentifier)) {
      const member = name.parent!;
      if (member.type !== Type.MethodDefinition && member.type !== Type.PropertyDefinition)
        uses.push(name);
      else {
        const members = unusedByClass.get(member.parent!) ?? new Map<string, Member>();
        // A decorator is handed access to the member.
        unusedByClass.set(
          member.parent!,
          members.set(name.name, member.decorators?.length ? undefined : member),
        );
      }
    }

    for (const use of uses) {
      let owner = use.parent;
      while (owner !== null && !unusedByClass.get(owner)?.has(use.name)) owner = owner.parent;
      const members = owner && unusedByClass.get(owner);
      const member = members?.get(use.name);
      if (member && (isAccessor(member) || !isOnlyWritten(use.parent!)))
        members!.set(use.name, undefined);
    }

    for (const members of unusedByClass.values()) {
      for (const [name, member] of members) {
        if (member === undefined || isAmbient(member, context)) continue;
        context.report(member.key, `"#${name}" is never read.`);
      }
    }
  },
});

function isAccessor(member: Member): boolean {
  return member.type === Type.MethodDefinition && member.kind !== "method";
}

function isOnlyWritten(access: Node): boolean {
  const parent = access.parent!;
  const isUpdate =
    parent.type === Type.UpdateExpression ||
    (parent.type === Type.AssignmentExpression &&
      parent.left === access &&
      parent.operator !== "=");
  return isUpdate ? parent.parent!.type === Type.ExpressionStatement : isAssignmentTarget(access);
}
