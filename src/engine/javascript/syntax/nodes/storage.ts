/**
 * Every node is one class with seven numbered slots, so the runtime sees a single object shape and
 * each field read stays monomorphic. The ESTree names (`test`, `body`…) are accessors onto the
 * slots, which the optimizer inlines.
 *
 * So every node answers to every name: test `node.type`, never `"body" in node`, and copy with
 * `copyNode`, never with a spread.
 */
import type { Comment } from "./base.ts";
import { FIELDS, type Fields } from "./fields.ts";
import type { Node, NodeOf } from "./groups.ts";
import type { Type } from "./type.ts";

export const SLOT_COUNT = 7;

export class StoredNode {
  type: Type;
  flags = 0;
  start: number;
  end: number;
  parent: Node | null = null;
  comments: Comment[] | null = null;
  /** The `scope` or `binding`. */
  link: unknown = null;
  slot0: unknown = null;
  slot1: unknown = null;
  slot2: unknown = null;
  slot3: unknown = null;
  slot4: unknown = null;
  slot5: unknown = null;
  slot6: unknown = null;

  constructor(type: Type, start: number, end: number) {
    this.type = type;
    this.start = start;
    this.end = end;
  }
}

/** A node whose fields are all null or false. The caller fills in those that may not stay so. */
export function createNode<T extends Type>(type: T, start: number, end: number): NodeOf<T> {
  return new StoredNode(type, start, end) as unknown as NodeOf<T>;
}

/** Changes a node's type in place. The caller sets the fields that the old type did not have. */
export function retype<T extends Type>(node: Node, type: T): NodeOf<T> {
  stored(node).type = type;
  return node as NodeOf<T>;
}

/** A shallow copy: children and lists are shared with the original. */
export function copyNode<N extends Node>(node: N): N {
  const copy = createNode(node.type, node.start, node.end);
  overwriteNode(copy, node);
  return copy as N;
}

/** Turns `target` into a shallow copy of `source`, so that whatever holds it sees the new node. */
export function overwriteNode(target: Node, source: Node): void {
  const to = stored(target);
  const from = stored(source);
  to.type = from.type;
  to.flags = from.flags;
  to.start = from.start;
  to.end = from.end;
  to.comments = from.comments;
  to.link = from.link;
  to.slot0 = from.slot0;
  to.slot1 = from.slot1;
  to.slot2 = from.slot2;
  to.slot3 = from.slot3;
  to.slot4 = from.slot4;
  to.slot5 = from.slot5;
  to.slot6 = from.slot6;
}

function stored(node: Node): StoredNode {
  return node as unknown as StoredNode;
}

export function readSlot(node: Node, slot: number): unknown {
  const from = stored(node);
  // prettier-ignore
  switch (slot) {
    case 0: return from.slot0;
    case 1: return from.slot1;
    case 2: return from.slot2;
    case 3: return from.slot3;
    case 4: return from.slot4;
    case 5: return from.slot5;
    default: return from.slot6;
  }
}

export function writeSlot(node: Node, slot: number, value: unknown): void {
  const to = stored(node);
  // prettier-ignore
  switch (slot) {
    case 0: to.slot0 = value; break;
    case 1: to.slot1 = value; break;
    case 2: to.slot2 = value; break;
    case 3: to.slot3 = value; break;
    case 4: to.slot4 = value; break;
    case 5: to.slot5 = value; break;
    default: to.slot6 = value;
  }
}

type Accessor = PropertyDescriptor & ThisType<StoredNode>;

// Written out, because a shared `this[name]` would be a slow keyed access.
// prettier-ignore
const SLOT_ACCESSORS: Accessor[] = [
  { get() { return this.slot0; }, set(value) { this.slot0 = value; } },
  { get() { return this.slot1; }, set(value) { this.slot1 = value; } },
  { get() { return this.slot2; }, set(value) { this.slot2 = value; } },
  { get() { return this.slot3; }, set(value) { this.slot3 = value; } },
  { get() { return this.slot4; }, set(value) { this.slot4 = value; } },
  { get() { return this.slot5; }, set(value) { this.slot5 = value; } },
  { get() { return this.slot6; }, set(value) { this.slot6 = value; } },
];

// prettier-ignore
const LINK_ACCESSOR: Accessor = { get() { return this.link; }, set(value) { this.link = value; } };

function flagAccessor(bit: number): Accessor {
  return {
    get() {
      return (this.flags & bit) !== 0;
    },
    set(value) {
      this.flags = value ? this.flags | bit : this.flags & ~bit;
    },
  };
}

/** Gives each field name the lowest slot that no name it shares a node type with has taken. */
function assignSlots(types: Fields[]): Map<string, number> {
  const namesByType = types.map(({ children = [], data = [] }) => [...children, ...data]);
  const neighbours = new Map<string, string[]>();
  for (const names of namesByType.sort((first, second) => second.length - first.length)) {
    for (const name of names) {
      const known = neighbours.get(name);
      if (known) known.push(...names);
      else neighbours.set(name, [...names]);
    }
  }
  const slots = new Map<string, number>();
  for (const [name, others] of neighbours) {
    let taken = 0;
    for (const other of others) taken |= 1 << (slots.get(other) ?? SLOT_COUNT + 1);
    let slot = 0;
    while (taken & (1 << slot)) slot++;
    slots.set(name, slot);
  }
  return slots;
}

const allFields: Fields[] = Object.values(FIELDS);
const flagNames = new Set(["parenthesized", "pure", ...allFields.flatMap((f) => f.flags ?? [])]);

/** The bits of `flags` that say how a node was written, not what it means. */
export const SPELLING_FLAGS = 0b11;

export const SLOT_OF: ReadonlyMap<string, number> = assignSlots(allFields);

const accessors: PropertyDescriptorMap = { scope: LINK_ACCESSOR, binding: LINK_ACCESSOR };
for (const [name, slot] of SLOT_OF) accessors[name] = SLOT_ACCESSORS[slot];
[...flagNames].forEach((name, index) => (accessors[name] = flagAccessor(1 << index)));
Object.defineProperties(StoredNode.prototype, accessors);

function packSlots(names: readonly string[] = []): number {
  return names.reduceRight((packed, name) => (packed << 3) | (SLOT_OF.get(name)! + 1), 0);
}

/**
 * By type, the slots that hold children, in source order: three bits each, lowest first, each one
 * more than its slot. Loop with `for (let rest = CHILD_SLOTS[type]; rest; rest >>= 3)`.
 */
export const CHILD_SLOTS = Int32Array.from(allFields, ({ children }) => packSlots(children));

/** The same for the slots that hold data. */
export const DATA_SLOTS = Int32Array.from(allFields, ({ data }) => packSlots(data));
