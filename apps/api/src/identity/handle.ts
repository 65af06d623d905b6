const HANDLE = /^[a-z0-9_][a-z0-9._+'@-]{0,253}$/;

/** A person's id from a name or an email address, in any letter case; undefined if it cannot be one. */
export function handleOf(name: string): string | undefined {
  // Only ASCII is lowered: `toLowerCase` would turn the Kelvin sign into "k", and two people into one.
  const handle = name.trim().replace(/[A-Z]/g, (letter) => letter.toLowerCase());
  return HANDLE.test(handle) ? handle : undefined;
}
