import { figure, refuse } from "./fault.ts";
import { isRecord } from "./json.ts";

/** A URL or its query string, its parameters, or the same members as an object. */
export type QueryInput = string | URL | URLSearchParams | Readonly<Record<string, unknown>>;

/** A request as every format sees it, whichever server or caller it came from. */
export interface ListRequest {
  /** Safe to put in a link. Empty when the input had none. */
  readonly path: string;
  /** The query string as it arrived, without its `?`. */
  readonly search: string;
  /** Decoded and in order. A body's members follow: an array repeated, an object as JSON, null as empty. */
  readonly parameters: [string, string][];
  /** The JSON body or plain object, if there was one. */
  readonly body: Readonly<Record<string, unknown>> | undefined;
}

export function toListRequest(input: QueryInput, maxBytes: number): ListRequest {
  if (typeof input === "string") return fromUrl(input, maxBytes);
  if (input instanceof URL) return fromUrl(input.href, maxBytes);
  if (input instanceof URLSearchParams) return fromUrl(`?${input}`, maxBytes);
  return withBody(fromUrl("", maxBytes), input, maxBytes);
}

export function withBody(request: ListRequest, body: unknown, maxBytes: number): ListRequest {
  if (!isRecord(body)) refuse("query", "Give a URL, its parameters, or an object of them.");
  const parameters = [...request.parameters];
  let bytes = request.search.length;
  for (const [name, member] of Object.entries(body)) {
    if (member === undefined) continue;
    const flat = Array.isArray(member) && member.length > 0 && !member.some(isNested);
    for (const value of flat ? member : [member]) {
      const text = asParameter(name, value);
      bytes += Buffer.byteLength(text) + 1;
      if (bytes + name.length > maxBytes) refuseSize(maxBytes);
      parameters.push([name, text]);
    }
    bytes += name.length;
  }
  return { ...request, parameters, body };
}

export function refuseSize(maxBytes: number): never {
  return refuse("query", `A query may take at most ${figure(maxBytes)} bytes.`);
}

function fromUrl(url: string, maxBytes: number): ListRequest {
  const text = url.trim();
  const isUrl = /^(?:[^=&?]*\?|\/|https?:\/\/)/i.test(text);
  const hash = isUrl ? text.indexOf("#") : -1;
  const target = hash < 0 ? text : text.slice(0, hash);
  const mark = isUrl ? target.indexOf("?") : -1;
  const path = isUrl ? target.slice(0, mark < 0 ? undefined : mark) : "";
  const search = isUrl && mark < 0 ? "" : target.slice(mark + 1);
  if (path.length > maxBytes || Buffer.byteLength(search) > maxBytes) refuseSize(maxBytes);
  return { path: safePath(path), search, parameters: [...new URLSearchParams(search)], body: undefined };
}

// A link that began with two slashes or a scheme would lead to another host.
function safePath(path: string): string {
  if (/^(?:\/[\w.~-]+)*\/?$/.test(path)) return path;
  return path
    .replace(/^[a-z][a-z\d+.-]*:\/\/[^/]*\/?/i, "/")
    .replace(/^\/+/, "/")
    .toWellFormed()
    .replace(/^[^/]*:/, (start) => start.replaceAll(":", "%3A"))
    .replace(/[^\w.~!$&'()*+,;=:@%/-]+/g, encodeURIComponent);
}

function isNested(value: unknown): boolean {
  return typeof value === "object" && value !== null && !(value instanceof Date);
}

function asParameter(name: string, value: unknown): string {
  if (value === null || value === undefined || (Array.isArray(value) && value.length === 0)) return "";
  if (value instanceof Date) return value.toJSON() ?? "Invalid Date";
  if (typeof value === "function" || typeof value === "symbol") refuse(name, "Give text, a number or JSON.");
  if (!isNested(value)) return String(value);
  try {
    return JSON.stringify(value, (_, member) => (typeof member === "bigint" ? String(member) : member)) ?? "";
  } catch {
    return refuse(name, "This nests too deep, or holds itself.");
  }
}
