import { mkdir, readdir, rm, stat, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { errorCode } from "./error-code.ts";
import { startOf } from "./process-identity.ts";

export interface FolderLock {
  release(): Promise<void>;
  /** Whether the last holder died without releasing it. */
  afterCrash: boolean;
}

/**
 * Makes `folder` if need be and claims it for this process, or throws an error that says who has it.
 * The claim of a process that has died counts for nothing.
 */
export async function lockFolder(folder: string): Promise<FolderLock> {
  await mkdir(folder, { recursive: true, mode: 0o700 }).catch((cause: unknown) => {
    throw unusable(folder, cause);
  });
  // With the folder's inode in it, a claim does not hold for a copy of the folder.
  const { ino } = await stat(folder, { bigint: true });
  const claimOf = (pid: number): string => `.lock-${pid}-${startOf(pid)?.replaceAll(/\W/g, "")}-${ino}`;
  const mine = claimOf(process.pid);
  const release = (): Promise<void> => rm(join(folder, mine), { force: true });
  await writeFile(join(folder, mine), "", { flag: "wx" }).catch((cause: unknown) => {
    throw errorCode(cause) === "EEXIST" ? inUse(folder, process.pid) : unusable(folder, cause);
  });

  let afterCrash = false;
  // Each claimant writes its own file and only then looks for rivals, so two can never both succeed.
  for (const name of await readdir(folder)) {
    const pid = Number(/^\.lock-(\d+)-/.exec(name)?.[1]);
    if (!pid || name === mine) continue;
    if (name === claimOf(pid)) {
      await release();
      throw inUse(folder, pid);
    }
    await rm(join(folder, name), { force: true });
    afterCrash = true;
  }
  return { release, afterCrash };
}

function unusable(folder: string, cause: unknown): Error {
  const reasons: Record<string, string> = { EACCES: "this user may not write there", EEXIST: "it is a file" };
  const reason = reasons[String(errorCode(cause))] ?? String(cause);
  return new Error(`${folder} cannot be used as a data folder: ${reason}.`, { cause });
}

function inUse(folder: string, pid: number): Error {
  return new Error(`${folder} is in use by process ${pid}. Stop that one, or choose another data folder.`);
}
