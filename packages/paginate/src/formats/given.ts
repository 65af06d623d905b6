import { quoted, refuse } from "../query/fault.ts";
import { wholeNumber } from "../query/native.ts";
import type { SortTerm } from "../query/query.ts";
import type { ListRequest } from "../query/request.ts";

/** For each role, the names that its parameter answers to. The first that has a value counts. */
export type Names<Role extends string> = { readonly [R in Role]: string | readonly string[] };

/** A request's parameters, looked up by the role that they play. An empty value counts as none. */
export class Given<Role extends string = string> {
  readonly request: ListRequest;
  readonly #names: ReadonlyMap<string, readonly string[]>;

  constructor(request: ListRequest, names: Names<Role>) {
    this.request = request;
    const roles = Object.entries<string | readonly string[]>(names);
    this.#names = new Map(roles.map(([role, aliases]) => [role, [aliases].flat()]));
  }

  /** What this client calls the parameter. */
  name(role: Role): string {
    const aliases = this.aliases(role);
    return aliases.find((name) => this.#valuesOf(name).length > 0) ?? aliases[0] ?? role;
  }

  aliases(role: Role): readonly string[] {
    return this.#names.get(role) ?? [];
  }

  all(role: Role): string[] {
    return this.#names.has(role) ? this.#valuesOf(this.name(role)) : [];
  }

  one(role: Role): string | undefined {
    return this.exact(role)?.trim();
  }

  /** Like `one`, but spaces around the value stay. */
  exact(role: Role): string | undefined {
    const [value, other] = new Set(this.all(role));
    if (other !== undefined) refuse(this.name(role), "This is given more than once. Give it once.");
    return value;
  }

  /** A whole number that is at least `least`. */
  number(role: Role, least = -Infinity): number | undefined {
    const text = this.one(role);
    const value = text === undefined ? undefined : wholeNumber(this.name(role), text);
    if (value === undefined || value >= least) return value;
    return refuse(this.name(role), `${quoted(text)} is too small. Use a whole number from ${least}.`);
  }

  /** One of two words, in any case. */
  either<const Word extends string>(role: Role, first: Word, second: Word): Word | undefined {
    const text = this.one(role);
    if (text === undefined) return undefined;
    return (
      [first, second].find((word) => word === text.toLowerCase()) ??
      refuse(this.name(role), `${quoted(text)} is neither ${first} nor ${second}. Use one of them.`)
    );
  }

  direction(role: Role): SortTerm["direction"] | undefined {
    return this.either(role, "asc", "desc");
  }

  /** The parameters that play no role, in order. */
  others(): [string, string][] {
    const known = new Set([...this.#names.values()].flat());
    return this.request.parameters.filter(([name]) => !known.has(name));
  }

  /** The request's parameters, with these roles given new values. Those come first. */
  changed(changes: { readonly [R in Role]?: string | number }): [string, string][] {
    // Object.keys forgets that the keys are roles.
    const roles = Object.keys(changes) as Role[];
    const replaced = new Set(roles.flatMap((role) => this.aliases(role)));
    return [
      ...roles.map((role): [string, string] => [this.name(role), String(changes[role])]),
      ...this.request.parameters.filter(([name]) => !replaced.has(name)),
    ];
  }

  /** A link to the same path with these roles changed. Like Go's, its parameters are sorted by name. */
  link(changes: { readonly [R in Role]?: string | number }): string {
    const parameters = new URLSearchParams(this.changed(changes));
    parameters.sort();
    return `${this.request.path}?${parameters}`;
  }

  #valuesOf(name: string): string[] {
    const found = this.request.parameters.filter(([it, value]) => it === name && value.trim() !== "");
    return found.map(([, value]) => value);
  }
}
