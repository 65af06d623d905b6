import { checkOptions, OBJECT, type Rule, wholeFrom } from "../list/check-options.ts";
import { useOneOf } from "../query/fault.ts";
import type { Names } from "./given.ts";

/** What every format takes. */
export interface FormatOptions<Role extends string = string> {
  /** Other names for its parameters, by role: `{ size: "limit" }`, or `{ size: ["limit", "size"] }` for both. */
  readonly names?: Partial<Names<Role>> | undefined;
  /** The size of a request that names none. */
  readonly defaultSize?: number | undefined;
  /** Larger sizes are cut to this. The list's own maximum holds too. */
  readonly maxSize?: number | undefined;
}

const SHARED = { names: OBJECT, defaultSize: wholeFrom(1), maxSize: wholeFrom(1) };

/** Checks the options of a format that has some of its own. */
export function checkFormatOptions(format: string, options: unknown, own: Record<string, Rule>): void {
  checkOptions(format, options, { ...own, ...SHARED });
}

/** The names in effect. */
export function namesOf<Role extends string>(
  defaults: Names<Role>,
  options: FormatOptions<Role>,
): Names<Role> {
  checkOptions("This format", options, SHARED);
  const { names = {} } = options;
  for (const [role, given] of Object.entries(names)) {
    if (!Object.hasOwn(defaults, role)) {
      throw new TypeError(
        `names: "${role}" is not a role in this format. ${useOneOf(Object.keys(defaults))}`,
      );
    }
    const aliases: unknown[] = [given].flat();
    if (aliases.length === 0 || aliases.some((name) => typeof name !== "string" || name === "")) {
      throw new TypeError(`names: "${role}" takes a name or a list of names.`);
    }
  }
  const merged = { ...defaults, ...names };
  const all = Object.values<string | readonly string[]>(merged).flatMap((it) => [...new Set([it].flat())]);
  const twice = all.find((name, i) => all.indexOf(name) !== i);
  if (twice !== undefined)
    throw new TypeError(`names: "${twice}" would play two roles. Rename the other too.`);
  return merged;
}
