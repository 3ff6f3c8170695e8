import type { Binding, Reference } from "../scope/model.ts";
import type { NodeOf, Type } from "../syntax/nodes.ts";
import type { OptionsOf, RuleName } from "./catalog.ts";
import type { Context } from "./context.ts";
import type { RegexUse } from "./analysis/regexes.ts";

/** A rule takes the hooks it needs. They run once the whole file's scopes are known. */
export interface Rule<Name extends RuleName = RuleName, Types extends Type = Type> {
  readonly name: Name;
  /** Why a finding matters. */
  readonly why: string;
  /** What to do about it. */
  readonly hint: string;
  /** Only such rules run again after a fix. */
  readonly hasFixes?: boolean;
  /** The types of node that `node` is called for. */
  readonly types?: readonly Types[];
  node?(node: NodeOf<Types>, context: Context<OptionsOf<Name>>): void;
  /** Each name that the file declares. */
  binding?(binding: Binding, context: Context<OptionsOf<Name>>): void;
  /** Each write that is not an initializer, to a global too. */
  reassignment?(reference: Reference, context: Context<OptionsOf<Name>>): void;
  /** Each regular expression whose pattern is known. */
  regex?(use: RegexUse, context: Context<OptionsOf<Name>>): void;
  file?(context: Context<OptionsOf<Name>>): void;
}

/** The same rule under the name that a plugin gives it. */
export function renameRule(rule: Rule, name: RuleName): Rule {
  return defineRule({ ...rule, name });
}

export function defineRule<Name extends RuleName, Types extends Type = never>(
  rule: Rule<Name, Types>,
): Rule {
  // With one shape for all rules, the loop that runs them reads their hooks quickly.
  const { name, why, hint, hasFixes, types, node, binding, reassignment, regex, file } = rule;
  return {
    name,
    why,
    hint,
    hasFixes,
    types,
    node,
    binding,
    reassignment,
    regex,
    file,
  } as unknown as Rule;
}
