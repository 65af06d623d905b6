const UNITS: [Intl.RelativeTimeFormatUnit, number][] = [
  ["day", 86_400_000],
  ["hour", 3_600_000],
  ["minute", 60_000],
];

/** Such as `2030-01-31 18:00 GMT+1`, in this machine's zone. */
export function localTime(time: string): string {
  const date = new Date(time);
  const zone = new Intl.DateTimeFormat("en", { timeZoneName: "short" }).formatToParts(date).at(-1)?.value;
  const wallClock = new Date(date.getTime() - date.getTimezoneOffset() * 60_000).toISOString();
  return `${wallClock.slice(0, 10)} ${wallClock.slice(11, 16)} ${zone}`;
}

/** Such as `3 hours ago` or `in 45 minutes`. */
export function relativeTime(time: string): string {
  const ms = Date.parse(time) - Date.now();
  const [unit, size] = UNITS.find(([, each]) => Math.abs(ms) >= 1.5 * each) ?? ["second", 1000];
  return new Intl.RelativeTimeFormat("en").format(Math.round(ms / size), unit);
}
