/** What the user has entered, as it outlives a reload and travels in a link. */
import { MAX_BYTES } from "./files.ts";
import type { Choices } from "./settings.ts";

export interface Draft {
  code: string;
  fileName: string;
  choices: Choices;
}

const STORAGE_KEY = "jscheck playground";
const LINK_PREFIX = "#code=";
/** Firefox takes no longer address, and Chromium twice as much. */
const MAX_LINK_LENGTH = 1_000_000;

/** For this tab only. False if the browser has no room for it, or stores nothing. */
export function keepDraft(draft: Draft): boolean {
  try {
    // An older draft must not come back in the place of one that is too large.
    sessionStorage.removeItem(STORAGE_KEY);
    sessionStorage.setItem(STORAGE_KEY, JSON.stringify(draft));
    return true;
  } catch {
    return false;
  }
}

export function findKeptDraft(): Draft | undefined {
  try {
    return parseDraft(sessionStorage.getItem(STORAGE_KEY) ?? "");
  } catch {
    return undefined;
  }
}

/** Deflated JSON in base64url. A browser sends a fragment to no server. */
export async function toFragment(draft: Draft): Promise<string> {
  const json = new Blob([JSON.stringify(draft)]).stream();
  const packed = new Response(json.pipeThrough(new CompressionStream("deflate")));
  const bytes = new Uint8Array(await packed.arrayBuffer());
  if (bytes.length * (4 / 3) > MAX_LINK_LENGTH) {
    throw new Error("This input is too large for a link. Pass on the file instead.");
  }
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return LINK_PREFIX + base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

export function holdsDraft(fragment: string): boolean {
  return fragment.startsWith(LINK_PREFIX);
}

export async function fromFragment(fragment: string): Promise<Draft> {
  try {
    const base64 = fragment.slice(LINK_PREFIX.length).replaceAll("-", "+").replaceAll("_", "/");
    const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
    const json = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"));
    return parseDraft(await new Response(json.pipeThrough(limitTo(MAX_BYTES))).text());
  } catch {
    throw new Error("This link is damaged or was cut short. Ask for it again.");
  }
}

function limitTo(room: number): TransformStream<Uint8Array, Uint8Array> {
  return new TransformStream({
    transform(chunk, controller) {
      room -= chunk.length;
      if (room < 0) throw new RangeError("The text is too long.");
      controller.enqueue(chunk);
    },
  });
}

function parseDraft(json: string): Draft {
  const { code, fileName, choices } = JSON.parse(json) as Record<keyof Draft, unknown>;
  if (typeof code !== "string" || typeof fileName !== "string") throw new TypeError("No draft.");
  return { code, fileName, choices: { ...(choices as Choices) } };
}
