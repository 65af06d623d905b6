import { useOneOf } from "../query/fault.ts";
import { isRecord } from "../query/json.ts";
import type { Source } from "./source.ts";

/** Throws for a misspelt option or a promise of options, either of which would leave a list without its scope. */
export function checkOptionNames(call: string, options: unknown, names: readonly string[]): void {
  if (!isRecord(options)) throw new TypeError(`${call} takes an object of options. ${useOneOf(names)}`);
  for (const name in options) {
    if (!names.includes(name)) throw new TypeError(`${call}: "${name}" is not an option. ${useOneOf(names)}`);
  }
  if (options.scopes !== undefined && !isRecord(options.scopes)) {
    throw new TypeError(`${call}: scopes must be an object, with a scope for each relation.`);
  }
}

export function checkSource(source: Source | undefined): void {
  if (typeof source?.rows === "function") return;
  throw new TypeError("This is not a source. Pass one such as sqlSource(db) or arraySource(rows).");
}
