import { isAppError, validationError } from "@daypass/errors";

const MAX_ECHO = 80;
const MAX_CHOICES = 30;
const MAX_FAULTS = 20;

/** Throws the `validation` error for one parameter. */
export function refuse(parameter: string, sentence: string): never {
  throw validationError(Object.fromEntries([[shorten(parameter), sentence]]));
}

/** A client's value as a message shows it: quoted, and never long. */
export function quoted(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(shorten(value));
  if (Array.isArray(value)) return "A list";
  if (value instanceof Date) return "That date";
  return (typeof value === "object" && value !== null) || typeof value === "function"
    ? "An object"
    : String(value);
}

/** `Use a, b or c.`, or `otherwise` when there is nothing to offer. */
export function useOneOf(names: Iterable<string>, otherwise = "This list offers none."): string {
  const all = [...names];
  const shown = all.length > MAX_CHOICES ? [...all.slice(0, MAX_CHOICES), "another"] : all;
  const last = shown.pop();
  if (last === undefined) return otherwise;
  return shown.length > 0 ? `Use ${shown.join(", ")} or ${last}.` : `Use ${last}.`;
}

export function figure(value: number): string {
  return value.toLocaleString("en-US");
}

/** Gathers the faults of several parameters, so that one reply names them all. */
export class Faults {
  #fields: Map<string, string> | undefined;

  /** The result of `step`, or `fallback` once its fault is noted. */
  attempt<T>(step: () => T, fallback: T): T {
    try {
      return step();
    } catch (error) {
      if (!isAppError(error, "validation") || !error.fields) throw error;
      this.#fields ??= new Map();
      const repeated = Object.keys(error.fields).every((name) => this.#fields?.has(name));
      for (const [name, sentence] of Object.entries(error.fields)) {
        if (!this.#fields.has(name)) this.#fields.set(name, sentence);
      }
      // Stopping here keeps a request of a thousand faults as cheap to refuse as one of a few.
      if (repeated || this.#fields.size >= MAX_FAULTS) this.throwIfAny();
      return fallback;
    }
  }

  throwIfAny(): void {
    if (this.#fields) throw validationError(Object.fromEntries(this.#fields));
  }
}

function shorten(text: string): string {
  return (text.length > MAX_ECHO ? `${text.slice(0, MAX_ECHO)}…` : text).toWellFormed();
}
