import { readdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { lockFolder } from "@daypass/local-stack";
import type { Session } from "./session.ts";

/** Claims the data folder for this run. Tells whether the last one to have it was killed. */
export async function claimDataFolder(session: Session, folder: string): Promise<{ afterCrash: boolean }> {
  const { release, afterCrash } = await lockFolder(folder);
  session.defer(release);
  // A new folder will hold secrets, and may lie within someone's repository.
  if ((await readdir(folder)).length === 1) await writeFile(join(folder, ".gitignore"), "*\n");
  return { afterCrash };
}
