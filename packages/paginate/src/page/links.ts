import type { Model } from "../list/model.ts";
import type { Query } from "../query/query.ts";
import type { Links, Meta } from "./page.ts";

export function linksOf(model: Model, { url, cursor }: Query, meta: Meta): Links {
  const path = url?.path ?? "";
  let kept = "";
  for (const [name, value] of url?.parameters ?? []) {
    if (name !== "cursor" && name !== "page") kept += `${encode(name)}=${encode(value)}&`;
  }
  const to = (name: string, value: string | number): string => `${path}?${kept}${name}=${value}`;
  if (meta.mode === "cursor") {
    // An empty link would mean "this same page" to a browser, cursor and all.
    const first = kept === "" ? path || "?" : `${path}?${kept.slice(0, -1)}`;
    return {
      self: cursor === undefined ? first : to("cursor", cursor),
      first,
      prev: meta.prev_cursor && to("cursor", meta.prev_cursor),
      next: meta.next_cursor && to("cursor", meta.next_cursor),
      last: null,
    };
  }
  const last = Math.max(meta.total_pages ?? 0, 1);
  const reachesLast = meta.total_kind === "exact" && (last - 1) * meta.page_size <= model.limits.offset;
  return {
    self: to("page", meta.page),
    first: to("page", 1),
    prev: meta.has_prev ? to("page", Math.max(meta.page - 1, 1)) : null,
    next: meta.has_next ? to("page", meta.page + 1) : null,
    last: reachesLast ? to("page", last) : null,
  };
}

/** The value of an RFC 8288 `Link` header for a page's links. */
export function linkHeader(links: Links): string {
  return Object.entries(links)
    .filter(([, target]) => target !== null)
    .map(([relation, target]) => `<${target}>; rel="${relation}"`)
    .join(", ");
}

function encode(text: string): string {
  return /^[\w.-]*$/.test(text) ? text : encodeURIComponent(text.toWellFormed());
}
