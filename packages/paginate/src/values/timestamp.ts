import { instantOf } from "./time-zone.ts";

// Timestamps stay text from end to end, because a Date drops microseconds. The one form is UTC with six
// digits of fraction, or up to nine where the store has them.

const DATE = /^(\d{4})-(\d\d)-(\d\d)$/;
// A space stands for the `+` of an offset that was not percent-encoded.
const TIMESTAMP =
  /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d):(\d\d)(?::(\d\d)(?:[.,](\d{1,9}))?)?(?: ?(Z|UTC)|(?: ?([+-])| )(\d\d)(?::?(\d\d)(?::(\d\d))?)?)?)?$/i;
const FIRST = Date.parse("0001-01-01T00:00:00Z");
const LAST = Date.parse("9999-12-31T23:59:59.999Z");

/** Midnight UTC of a real calendar day written as `2024-02-29`. */
export function readDay(text: string): number | undefined {
  const match = DATE.exec(text);
  const midnight = match ? Date.parse(text) : Number.NaN;
  return midnight >= FIRST && new Date(midnight).getUTCDate() === Number(match?.[3]) ? midnight : undefined;
}

/** An ISO 8601 time in the one form. A time with no offset is read in `timeZone`. */
export function readTimestamp(text: string, timeZone: string): string | undefined {
  const match = TIMESTAMP.exec(text);
  if (!match) return readAtCalendarsEnd(text);
  const [, date = "", hour = 0, minute = 0, second = 0, fraction = "", utc, sign, ...zone] = match;
  const midnight = readDay(date);
  const [time, offset] = [clock(hour, minute, second), clock(zone[0] ?? 0, zone[1] ?? 0, zone[2] ?? 0)];
  if (midnight === undefined || time === undefined || offset === undefined) return undefined;
  const wall = midnight + time;
  const instant = utc || zone[0] ? wall + (sign === "-" ? offset : -offset) : instantOf(wall, timeZone);
  const digits = fraction.length > 6 ? fraction.replace(/0+$/, "") : fraction;
  const ending = `${digits.padEnd(6, "0")}Z`;
  // A cursor's time is nearly always in UTC already, and formatting a Date is the dear part.
  if (instant === wall && second !== 0) return `${date}T${hour}:${minute}:${second}.${ending}`;
  return timestampAt(instant)?.replace("000000Z", ending);
}

/** In a session's own zone, Postgres spells the first and last instants, both common sentinels, in other years. */
function readAtCalendarsEnd(text: string): string | undefined {
  const [, late, early] = /^10000-01-01( .+)$|^0001-12-31( .+) BC$/.exec(text) ?? [];
  const [standIn, read, meant] = late ? ["2000-01-01", "1999", "9999"] : ["2000-12-31", "2001", "0001"];
  const time = late ?? early;
  const instant = time && readTimestamp(standIn + time, "UTC");
  return instant?.startsWith(read) ? meant + instant.slice(4) : undefined;
}

/** An instant in the one form; `undefined` outside the years 1 to 9999. */
export function timestampAt(instant: number): string | undefined {
  return instant >= FIRST && instant <= LAST
    ? `${new Date(instant).toISOString().slice(0, -1)}000Z`
    : undefined;
}

function clock(hour: string | 0, minute: string | 0, second: string | 0): number | undefined {
  const [h, m, s] = [Number(hour), Number(minute), Number(second)];
  return h < 24 && m < 60 && s < 60 ? ((h * 60 + m) * 60 + s) * 1000 : undefined;
}
