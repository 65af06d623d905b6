import { hash, randomBytes } from "node:crypto";

// The prefixes tell the kinds of bearer apart, and let a secret scanner know a leaked one.
export const TOKEN_PREFIX = "dpt_";
export const SESSION_PREFIX = "dps_";

export function newSecret(prefix = ""): string {
  return prefix + randomBytes(32).toString("hex");
}

/** What is stored of a secret. 256 random bits cannot be guessed, so it needs no salt and no slow hash. */
export function hashOf(secret: string): string {
  return hash("sha256", secret);
}
