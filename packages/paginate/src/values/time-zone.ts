const DAY = 86_400_000;
const formatters = new Map<string, Intl.DateTimeFormat>();
const histories = new Map<string, OffsetSpan[]>();

/** How many milliseconds the zone's clocks are ahead of UTC at an instant. */
export function offsetAt(instant: number, timeZone: string): number {
  if (timeZone === "UTC") return 0;
  let formatter = formatters.get(timeZone);
  if (!formatter) {
    formatter = new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "longOffset", year: "numeric" });
    formatters.set(timeZone, formatter);
  }
  const [, sign, hours = 0, minutes = 0, seconds = 0] =
    /GMT([+−-])(\d+):(\d+)(?::(\d+))?/.exec(formatter.format(instant)) ?? [];
  return (sign === "+" ? 1000 : -1000) * (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds));
}

/** The instant at which the zone's clocks show `wall`: the first of two, or just after a skipped hour. */
export function instantOf(wall: number, timeZone: string): number {
  const before = wall - offsetAt(wall - DAY, timeZone);
  if (before + offsetAt(before, timeZone) === wall) return before;
  const after = wall - offsetAt(wall + DAY, timeZone);
  return after + offsetAt(after, timeZone) === wall ? after : before;
}

export interface OffsetSpan {
  readonly offset: number;
  /** The instant at which the next span begins; the last has none. */
  readonly until: number | undefined;
}

/** The zone's offsets from 1900 to 2100, for stores that do not know IANA zones. */
export function offsetHistory(timeZone: string): OffsetSpan[] {
  const known = histories.get(timeZone);
  if (known) return known;
  const spans: OffsetSpan[] = [];
  let at = Date.UTC(1900, 0);
  let offset = offsetAt(at, timeZone);
  while (at < Date.UTC(2100, 0)) {
    let next = at + 6 * DAY;
    if (offsetAt(next, timeZone) !== offset) {
      while (next - at > 1000) {
        const middle = at + Math.floor((next - at) / 2000) * 1000;
        if (offsetAt(middle, timeZone) === offset) at = middle;
        else next = middle;
      }
      spans.push({ offset, until: next });
      offset = offsetAt(next, timeZone);
    }
    at = next;
  }
  spans.push({ offset, until: undefined });
  histories.set(timeZone, spans);
  return spans;
}
