import type { KeyObject } from "node:crypto";
import { GENESIS, isCheckpoint, type Link, nextLink } from "./chain.ts";
import { readableCells } from "./csv.ts";
import { type Line, readExport } from "./read-export.ts";
import { CLOSING_TYPE, type ExportRecord, isSignedClosing, spellSequence } from "./records.ts";

/** An export that is not as it was written. The message names the first event that is wrong. */
export class ExportFault extends Error {}

export interface VerifyOptions {
  keys: readonly KeyObject[];
  /** The head of an earlier export. It must still be in the chain, which shows that no history was replaced. */
  anchor?: Link | undefined;
}

interface Progress {
  link: Link;
  /** The id of the event at `link`. */
  id?: unknown;
  /** The last event under a true checkpoint. */
  signedUpTo: number;
}

/** Checks an export, in constant memory, and gives its head and its time. It throws an {@link ExportFault}. */
export async function verifyExport(
  text: AsyncIterable<string>,
  options: VerifyOptions,
): Promise<{ head: Link; time: string }> {
  const lines = readExport(text);
  let at: Progress = { link: GENESIS, signedUpTo: 0 };
  for await (const line of lines) {
    const { record } = line;
    if (!record) throw await unreadable(line, at, lines);
    if (record.type === CLOSING_TYPE) {
      const time = await checkClosing(line, record, at, lines, options);
      return { head: at.link, time };
    }
    at = await checkEvent(line, record, at, lines, options);
  }
  if (at.link === GENESIS) throw new ExportFault("The file is empty: it was cut off before event 1.");
  throw new ExportFault(
    `The file is cut off after ${lastEvent(at)}: event ${nextOf(at)}, or the closing record, is missing.`,
  );
}

async function checkEvent(
  line: Line,
  record: Record<string, unknown>,
  at: Progress,
  rest: AsyncIterable<Line>,
  { keys, anchor }: VerifyOptions,
): Promise<Progress> {
  const { sequence, chainhash, checkpoint, ...event } = record;
  const link = hashed(at.link, event);
  const inPlace = sequence === spellSequence(nextOf(at));
  const intact = link !== undefined && link.hash === chainhash;
  if (!inPlace && !intact) throw await outOfPlace(line, at, rest);
  if (!inPlace || !intact || !cellsAgree(line)) {
    throw new ExportFault(`Event ${nextOf(at)} (${String(event.id)}) on line ${line.number} was changed.`);
  }
  if (link.sequence === anchor?.sequence && link.hash !== anchor.hash) {
    throw new ExportFault(
      `The log up to event ${link.sequence} is not the one that the anchor was taken from.`,
    );
  }
  if (checkpoint === undefined) return { link, id: event.id, signedUpTo: at.signedUpTo };
  if (isCheckpoint(link, checkpoint, keys)) return { link, id: event.id, signedUpTo: link.sequence };
  const cause = `The checkpoint on line ${line.number} (event ${String(event.id)}) is not signed by this key.`;
  throw new ExportFault(
    `${cause} Either the key is the wrong one, or ${span(at.signedUpTo + 1, link.sequence)} was rewritten.`,
  );
}

async function checkClosing(
  line: Line,
  record: Record<string, unknown>,
  at: Progress,
  rest: AsyncIterable<Line>,
  { keys, anchor }: VerifyOptions,
): Promise<string> {
  if (!isSignedClosing(record, keys) || !cellsAgree(line)) {
    throw new ExportFault(
      `The closing record on line ${line.number} was changed, or the key is the wrong one.`,
    );
  }
  const { events, hash, unchained } = record.data;
  if (events > at.link.sequence) throw await outOfPlace(line, at, rest);
  if (events < at.link.sequence)
    throw new ExportFault(`Event ${events + 1} was added: the export ended before it.`);
  if (hash !== at.link.hash || at.signedUpTo < events) {
    throw new ExportFault(
      `No signature covers the last events: ${span(Math.min(at.signedUpTo + 1, events), events)} was rewritten.`,
    );
  }
  for await (const extra of rest)
    throw new ExportFault(`Line ${extra.number} was added after the end of the export.`);
  if (anchor && anchor.sequence > events) {
    throw new ExportFault(
      `Event ${events + 1} was cut off: the anchor shows that the log had ${anchor.sequence} events.`,
    );
  }
  if (unchained > 0) {
    throw new ExportFault(
      `Event ${events + 1} is missing: the server could not chain ${unchained} more. Its log says why.`,
    );
  }
  return record.time;
}

/** The line is not the event that is due. Reading on tells whether that one was moved or removed. */
async function outOfPlace(line: Line, at: Progress, rest: AsyncIterable<Line>): Promise<ExportFault> {
  const due = nextOf(at);
  const { id, sequence, type } = line.record ?? {};
  if (type !== CLOSING_TYPE && !(Number(sequence) > due)) {
    return new ExportFault(
      `Line ${line.number} (event ${String(id)}) was added or repeated where event ${due} belongs.`,
    );
  }
  const found = type === CLOSING_TYPE ? "the closing record" : `event ${Number(sequence)} (${String(id)})`;
  for await (const { number, record } of rest) {
    if (record?.sequence !== spellSequence(due)) continue;
    return new ExportFault(
      `Event ${due} (${String(record.id)}) was reordered: it is on line ${number}, and ${found} has its place on line ${line.number}.`,
    );
  }
  return new ExportFault(
    `Event ${due} was removed: on line ${line.number}, ${found} follows ${lastEvent(at)}.`,
  );
}

async function unreadable(line: Line, at: Progress, rest: AsyncIterator<Line>): Promise<ExportFault> {
  if (at.link === GENESIS) {
    return new ExportFault(
      `Line ${line.number} is not event 1: it was changed or cut off, or this is not an audit export.`,
    );
  }
  const what = (await rest.next()).done ? "is cut off" : "was changed";
  return new ExportFault(
    `Event ${nextOf(at)} on line ${line.number} ${what}: nothing can be read after ${lastEvent(at)}.`,
  );
}

/** Undefined for what has no canonical form, such as half of a surrogate pair, and so is no true event. */
function hashed(previous: Link, event: object): Link | undefined {
  try {
    return nextLink(previous, event);
  } catch {
    return undefined;
  }
}

function cellsAgree({ record, cells }: Line): boolean {
  try {
    // A record that has another shape makes this throw.
    return (
      !cells || JSON.stringify(cells) === JSON.stringify(readableCells(record as unknown as ExportRecord))
    );
  } catch {
    return false;
  }
}

function nextOf({ link }: Progress): number {
  return link.sequence + 1;
}

function lastEvent({ link, id }: Progress): string {
  return link === GENESIS ? "the start" : `event ${link.sequence} (${String(id)})`;
}

function span(first: number, last: number): string {
  return first === last ? `event ${first}` : `one of events ${first} to ${last}`;
}
