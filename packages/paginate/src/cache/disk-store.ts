import { createHash, randomUUID } from "node:crypto";
import { mkdir, readdir, readFile, rename, rm, stat, utimes, writeFile } from "node:fs/promises";
import { join, resolve } from "node:path";
import { checkOptions, POSITIVE } from "../list/check-options.ts";
import type { CacheStore } from "./store.ts";

export interface DiskStoreOptions {
  /** Default 1 GiB. The folder may pass it for a moment, until it is next swept. */
  readonly maxBytes?: number | undefined;
}

const SWEEP_MS = 60_000;
const BLOCK_BYTES = 4096;
const OWN_FILE = /^[\da-f]{64}\.page(\.[\da-f-]{36})?$/;

/** A store of one file a page, which outlives the process and which processes may share. */
export function diskStore(directory: string, options: DiskStoreOptions = {}): CacheStore {
  if (typeof directory !== "string" || directory === "")
    throw new TypeError("diskStore takes a folder's path.");
  checkOptions("diskStore", options, { maxBytes: POSITIVE });
  const { maxBytes = 2 ** 30 } = options;
  const folder = resolve(directory);
  const pathOf = (key: string): string =>
    join(folder, `${createHash("sha256").update(key).digest("hex")}.page`);
  let [sweptAt, writtenSince, sweeping] = [0, 0, Promise.resolve()];

  function sweepIfDue(bytes: number): void {
    writtenSince += bytes;
    if (Date.now() < sweptAt + SWEEP_MS && writtenSince < maxBytes / 10) return;
    [sweptAt, writtenSince] = [Date.now(), 0];
    // No request waits for a sweep, and what one fails to do is left to the next.
    sweeping = sweeping.then(() => sweep(folder, maxBytes)).catch(() => {});
  }

  return {
    get: (key) => readFile(pathOf(key), "utf8").catch(unlessMissing),
    async set(key, value, ttlMs) {
      const draft = `${pathOf(key)}.${randomUUID()}`;
      const expires = new Date(Date.now() + ttlMs);
      await mkdir(folder, { recursive: true, mode: 0o700 });
      try {
        await writeFile(draft, value, { mode: 0o600 });
        // The time of modification holds the expiry, so that a sweep need not open any file.
        await utimes(draft, expires, expires);
        await rename(draft, pathOf(key));
      } finally {
        await rm(draft, { force: true });
      }
      sweepIfDue(onDisk(Buffer.byteLength(value)));
    },
  };
}

/** Deletes what has expired, and then what expires first until the rest fits. Other files are left alone. */
async function sweep(folder: string, maxBytes: number): Promise<void> {
  const files: { path: string; bytes: number; expires: number }[] = [];
  for (const name of await readdir(folder)) {
    const [own, isDraft] = OWN_FILE.exec(name) ?? [];
    const path = join(folder, name);
    const found = own && (await stat(path).catch(unlessMissing));
    if (!found) continue;
    // A draft is still being written, unless its process has died.
    if (!isDraft) files.push({ path, bytes: onDisk(found.size), expires: found.mtimeMs });
    else if (found.ctimeMs + SWEEP_MS < Date.now()) await rm(path, { force: true });
  }
  let room = maxBytes;
  for (const { path, bytes, expires } of files.sort((a, b) => b.expires - a.expires)) {
    if (expires < Date.now() || bytes > room) await rm(path, { force: true });
    else room -= bytes;
  }
}

function onDisk(bytes: number): number {
  return Math.ceil(bytes / BLOCK_BYTES) * BLOCK_BYTES;
}

function unlessMissing(error: NodeJS.ErrnoException): undefined {
  if (error.code !== "ENOENT") throw error;
}
