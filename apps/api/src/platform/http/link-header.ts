import { type Links, linkHeader } from "@daypass/paginate";
import type { FastifyReply } from "fastify";

/** Repeats a page's links in the reply's `Link` header, and gives the page back. */
export function withLinkHeader<Page extends { links: Links }>(reply: FastifyReply, page: Page): Page {
  const header = linkHeader(page.links);
  // Proxies refuse a reply whose headers pass 4 KiB, and the body has the same links.
  if (header.length <= 3072) reply.header("link", header);
  return page;
}
