import type { Fields } from "./app-error.ts";

/** The part of a zod or Standard Schema issue that is read here, so that neither is a dependency. */
export interface Issue {
  readonly message: string;
  readonly path?: ReadonlyArray<PropertyKey | { readonly key: PropertyKey }> | undefined;
  readonly code?: string | undefined;
  readonly keys?: readonly string[] | undefined;
}

const MAX_FIELDS = 50;
const MAX_NAME_LENGTH = 200;

/**
 * The first issue of each member as a sentence, under its dotted path; an issue of the whole value goes
 * under `root`. At most 50 are kept, so that a huge input cannot make a huge reply.
 */
export function fieldsFromIssues(issues: readonly Issue[], root = "body"): Fields {
  const fields = new Map<string, string>();
  const add = (path: string[], message: string): void => {
    const name = path.length > 0 ? path.join(".").slice(0, MAX_NAME_LENGTH) : root;
    if (fields.size < MAX_FIELDS && !fields.has(name)) fields.set(name, asSentence(message));
  };
  for (const issue of issues) {
    const path = (issue.path ?? []).map((step) => String(typeof step === "object" ? step.key : step));
    if (issue.code === "unrecognized_keys" && issue.keys) {
      for (const key of issue.keys) add([...path, key], "This member is not known. Remove it.");
    } else {
      add(path, issue.message);
    }
  }
  return Object.fromEntries(fields);
}

function asSentence(message: string): string {
  return /[.!?]$/.test(message) ? message : `${message}.`;
}
