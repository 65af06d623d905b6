import { useOneOf } from "../query/fault.ts";
import { isRecord } from "../query/json.ts";

/** What an option must be, as the end of a sentence, and the test of it. */
export type Rule = readonly [what: string, holds: (value: unknown) => boolean];

export const FLAG: Rule = ["true or false", (it) => typeof it === "boolean"];
export const TEXT: Rule = ["text", (it) => typeof it === "string"];
export const FUNCTION: Rule = ["a function", (it) => typeof it === "function"];
export const OBJECT: Rule = ["an object", isRecord];
export const POSITIVE: Rule = ["a number above 0", (it) => Number.isFinite(it) && Number(it) > 0];

export function wholeFrom(least: number): Rule {
  return [`a whole number from ${least}`, (it) => Number.isInteger(it) && Number(it) >= least];
}

export function having(what: string, ...members: string[]): Rule {
  return [what, (it) => members.every((member) => member in Object(it))];
}

/** Throws for an option that is misspelt or of the wrong kind, which would otherwise quietly do nothing. */
export function checkOptions(
  owner: string,
  options: unknown,
  rules: Readonly<Record<string, Rule>>,
  required: readonly string[] = [],
): void {
  const choices = useOneOf(Object.keys(rules));
  if (!isRecord(options)) throw new TypeError(`${owner} takes an object of options. ${choices}`);
  const stray = Object.keys(options).find((name) => !Object.hasOwn(rules, name));
  if (stray !== undefined) throw new TypeError(`${owner}: "${stray}" is not an option. ${choices}`);
  for (const [name, [what, holds]] of Object.entries(rules)) {
    const isLeftOut = options[name] === undefined && !required.includes(name);
    if (!isLeftOut && !holds(options[name])) throw new TypeError(`${owner}: ${name} must be ${what}.`);
  }
}
