/** The standard tags whose content Prettier checks. Under any other tag, anything goes. */
import { CORE_TAG, isBlockScalar, isFlowScalar, type Node, Type } from "../tree.ts";
import { scalarValue } from "../values.ts";
import type { Scanner } from "./scanner.ts";

const TIMESTAMP =
  /^\d{4}-\d\d?-\d\d?(?:(?:[Tt]|[ \t]+)\d\d?:\d\d?:\d\d?(?:\.\d+)?(?:[ \t]*(?:Z|[+-][012]?\d(?::\d\d)?))?)?$/;
const BASE_64 = /^[a-z\d+/]*={0,2}$/i;

export function checkTaggedContent(scanner: Scanner, node: Node): void {
  const { fullTag, start } = node.properties!;
  if (!fullTag.startsWith(CORE_TAG)) return;
  if (scanner.isVersion11 && fullTag.endsWith(":timestamp")) return;
  const fault = findFault(fullTag.slice(CORE_TAG.length), node, scanner.text);
  if (fault) scanner.fail(fault, start);
}

function findFault(name: string, node: Node, text: string): string | undefined {
  switch (name) {
    case "timestamp":
      return isScalar(node) && !TIMESTAMP.test(scalarValue(node, text))
        ? "A !!timestamp must be a date like 2001-12-14."
        : undefined;
    case "binary":
      return isScalar(node) && !isBase64(scalarValue(node, text))
        ? "A !!binary must be Base64."
        : undefined;
    case "set":
      return isMapping(node) && node.entries.some(({ value }) => value && !isNull(value, text))
        ? "The keys of a !!set cannot have values."
        : undefined;
    case "omap":
    case "pairs":
      return isMapping(node) ? undefined : findFaultInPairs(name, node, text);
  }
}

function findFaultInPairs(name: string, node: Node, text: string): string | undefined {
  const keys = new Set<string>();
  for (const entry of node.entries) {
    const pairs =
      !entry.isPair && entry.value && isMapping(entry.value) ? entry.value.entries : [entry];
    if (pairs.length > 1) return `Each item of a !!${name} must have only one key.`;
    const key = pairs[0]?.isPair ? pairs[0].key : entry.value;
    if (name === "pairs" || !key || !isScalar(key)) continue;
    const value = scalarValue(key, text);
    if (keys.has(value)) return "A !!omap cannot have the same key twice.";
    keys.add(value);
  }
}

function isScalar(node: Node): boolean {
  return node.type === Type.Empty || isFlowScalar(node) || isBlockScalar(node);
}

function isMapping({ type }: Node): boolean {
  return type === Type.Mapping || type === Type.FlowMapping;
}

function isNull(node: Node, text: string): boolean {
  const isBare = node.type === Type.Empty || node.type === Type.Plain;
  return isBare && !node.properties?.tag && /^(?:~|null|Null|NULL|)$/.test(scalarValue(node, text));
}

function isBase64(value: string): boolean {
  const packed = value.replace(/\s/g, "");
  const remainder = packed.length % 4;
  return BASE_64.test(packed) && (packed.endsWith("=") ? remainder === 0 : remainder !== 1);
}
