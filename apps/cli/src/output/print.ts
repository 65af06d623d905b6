import { jsonLine } from "@daypass/audit-chain";
import type { Page } from "@daypass/contract";
import { plainLine } from "../terminal-text.ts";
import { tableLines } from "./table.ts";

// Everything that a client command writes to standard output goes through here, so none of it can steer a terminal.

/** Prints the API's reply for a script, or else `lines` for a person. */
export function print({ json }: { json?: boolean }, reply: unknown, ...lines: string[]): void {
  console.log(json ? jsonLine(reply) : lines.map(plainLine).join("\n"));
}

export interface TableLayout<Item> {
  columns: Record<string, (item: Item) => string>;
  /** The columns that may be cut to fit the terminal. */
  shrink: string[];
  /** What to say when there are no rows. */
  empty: string;
}

export function printPage<Item>(
  options: { json?: boolean },
  page: Page<Item>,
  layout: TableLayout<Item>,
): void {
  if (options.json || page.items.length === 0) {
    print(options, page, layout.empty);
    return;
  }
  const names = Object.keys(layout.columns);
  const rows = page.items.map((item) => Object.values(layout.columns).map((cell) => cell(item)));
  const shrinkable = layout.shrink.map((name) => names.indexOf(name));
  print(options, page, ...tableLines([names, ...rows], process.stdout.columns || undefined, shrinkable));
  if (page.meta.next_cursor)
    console.error(plainLine(`There are more. To go on, add: --cursor ${page.meta.next_cursor}`));
}
