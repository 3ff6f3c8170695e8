/** Source maps as `data:` URLs, with what browsers and Node both have. */

export function toDataUrl(json: string): string {
  const bytes = new TextEncoder().encode(json);
  let binary = "";
  for (let start = 0; start < bytes.length; start += 8192) {
    binary += Reflect.apply(String.fromCharCode, null, bytes.subarray(start, start + 8192));
  }
  return `data:application/json;charset=utf-8;base64,${btoa(binary)}`;
}

export function fromDataUrl(url: string): string {
  const comma = url.indexOf(",");
  const data = url.slice(comma + 1);
  if (!url.slice(0, comma).endsWith(";base64")) return decodeURIComponent(data);
  const binary = atob(data);
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < binary.length; index++) bytes[index] = binary.charCodeAt(index);
  return new TextDecoder().decode(bytes);
}

/** What the last `sourceMappingURL` comment of `code` points to. */
export function findSourceMapUrl(code: string): string | undefined {
  const comments = code.matchAll(/\/[/*][#@] ?sourceMappingURL=(\S+?)(?:\s*\*\/)?[ \t]*$/gm);
  return [...comments].at(-1)?.[1];
}
