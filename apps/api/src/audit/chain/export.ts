import { closingRecord, eventRecord, type Format } from "@daypass/audit-chain";
import { type Database, databaseTime } from "../../platform/database.ts";
import { extendChain, UntrustedChain } from "./extend.ts";
import type { AuditKeys } from "./keys.ts";
import { countUnchained, findChained, findHead, lastUnchained } from "./repository.ts";

const BATCH = 500;

/**
 * The whole log as of now, as text that is read from the database as it is consumed.
 * No connection is held in between, so a slow reader costs nothing.
 */
export async function exportLog(
  db: Database,
  keys: AuditKeys,
  format: Format,
): Promise<{ events: number; text: AsyncIterable<string> }> {
  const time = await databaseTime(db);
  const unchained = await chainWhatWaits(db, keys);
  const head = await findHead(db);

  async function* text(): AsyncGenerator<string> {
    if (format.head) yield format.head;
    for (let first = 1; first <= head.sequence; first += BATCH) {
      const chained = await findChained(db, first, Math.min(first + BATCH - 1, head.sequence));
      yield chained.map(({ event, link }) => format.line(eventRecord(event, link, link.checkpoint))).join("");
    }
    yield format.line(closingRecord(head, unchained, time, keys.signing));
  }
  return { events: head.sequence, text: text() };
}

/** So that an export is complete even with no worker running. It gives the number that could not be chained. */
async function chainWhatWaits(db: Database, keys: AuditKeys): Promise<number> {
  const upTo = await lastUnchained(db);
  try {
    if (upTo !== undefined) while (await extendChain(db, keys, upTo));
    return 0;
  } catch (error) {
    // A log that was tampered with is the one that most needs exporting.
    if (error instanceof UntrustedChain) return countUnchained(db, upTo);
    throw error;
  }
}
