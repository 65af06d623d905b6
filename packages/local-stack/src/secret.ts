import { randomBytes } from "node:crypto";
import { existsSync } from "node:fs";
import { readFile, rename, writeFile } from "node:fs/promises";

/** The secret kept in `file`. The first call makes it: 32 random bytes in hex, unless `generate` is given. */
export async function keptSecret(
  file: string,
  generate: () => string = () => randomBytes(32).toString("hex"),
): Promise<string> {
  if (!existsSync(file)) {
    // Renamed into place, so that a crash cannot leave half a secret.
    await writeFile(`${file}.new`, `${generate().trim()}\n`, { mode: 0o600, flush: true });
    await rename(`${file}.new`, file);
  }
  const secret = (await readFile(file, "utf8")).trim();
  if (!secret) throw new Error(`${file} is empty. Restore it, or delete it to have a new secret made.`);
  return secret;
}
