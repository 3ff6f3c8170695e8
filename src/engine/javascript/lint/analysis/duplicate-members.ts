import type { MethodDefinition, Property, PropertyDefinition } from "../../syntax/nodes.ts";

type Member = Property | MethodDefinition | PropertyDefinition;

/** Remembers the names of one object or class. A getter and a setter may share a name. */
export class MemberNames {
  /** Bit 1 for the getter, bit 2 for the setter. A plain member takes both. */
  private readonly taken = new Map<string, number>();

  /** Returns whether `member` replaces an earlier one. */
  add(name: string, member: Member): boolean {
    const { kind } = member as Property;
    const halves = kind === "get" ? 1 : kind === "set" ? 2 : 3;
    const taken = this.taken.get(name) ?? 0;
    this.taken.set(name, taken | halves);
    return (taken & halves) !== 0;
  }
}
