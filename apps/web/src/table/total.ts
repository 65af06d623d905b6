import type { Page } from "@daypass/contract";

type Meta = Page<unknown>["meta"];

/** A list's total as exactly as it is known: "142", "10,000+" or "about 2,000,000". */
export function formatTotal({
  total_count,
  total_kind,
}: Pick<Meta, "total_count" | "total_kind">): string | null {
  if (total_count === null || total_count === undefined) return null;
  const count = total_count.toLocaleString("en");
  if (total_kind === "at_least") return `${count}+`;
  return total_kind === "estimate" ? `about ${count}` : count;
}
