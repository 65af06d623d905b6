/** A length of time, or one sentence on why the text is not one. */
export type ParsedDuration = { ok: true; minutes: number } | { ok: false; message: string };

const UNITS: ReadonlyArray<readonly [spellings: RegExp, seconds: number]> = [
  [/^(w|wks?|weeks?)$/, 604_800],
  [/^(d|days?)$/, 86_400],
  [/^(h|hrs?|hours?)$/, 3600],
  [/^(m|mins?|minutes?)$/, 60],
  [/^(s|secs?|seconds?)$/, 1],
];
const PART = /(\d+(?:\.\d+)?|\.\d+) ?([a-z]*)\.?(?:,? and |,? |,(?!\d))?/gy;
const ISO_8601 = /^p((?:[\d.]+[wd])*)(?:t((?:[\d.]+[hms])+))?$/;
const EXAMPLES = "such as 90m, 1h30m or 2 days";
const MAX_LENGTH = 100;
const MAX_SECONDS = 3650 * 86_400;

/**
 * Reads `90m`, `1h30m`, `1.5 hours`, `2 days` or `PT90M`, in any letter case. The result is a whole number
 * of minutes, unless `seconds` is allowed.
 */
export function parseDuration(typed: string, { seconds: allowSeconds = false } = {}): ParsedDuration {
  const refuse = (message: string): ParsedDuration => ({ ok: false, message });
  const spelled = typed.normalize("NFKC").trim().toLowerCase().replace(/\s+/g, " ");
  if (spelled === "" || spelled.length > MAX_LENGTH) return refuse(`Use a duration ${EXAMPLES}.`);
  if (/\d,\d/.test(spelled)) return refuse("Write the number without a comma, as in 1.5h or 1440m.");
  if (/^p.*y|^p[^t]*m|\d ?(mos?|months?|y|yrs?|years?)\b/.test(spelled)) {
    return refuse("Months and years vary in length. Use days, as in 30d.");
  }

  const text = spelled.replace(ISO_8601, "$1$2");
  const parts = [...text.matchAll(PART)];
  if (parts.length === 0 || parts.map(([whole]) => whole).join("") !== text) {
    return refuse(`Use a duration ${EXAMPLES}.`);
  }
  let total = 0;
  for (const [, amount, unit = ""] of parts) {
    if (unit === "") return refuse(`${amount} has no unit. Write ${amount}m, ${amount}h or ${amount}d.`);
    const size = UNITS.find(([spellings]) => spellings.test(unit))?.[1];
    if (!size) return refuse(`"${unit}" is not a unit of time. Use minutes, hours, days or weeks.`);
    total += Number(amount) * size;
  }

  const seconds = Math.round(total);
  if (seconds === 0) return refuse("Use a duration longer than zero.");
  if (seconds > MAX_SECONDS) return refuse("Use at most 3650 days.");
  if (seconds % 60 !== 0 && !allowSeconds) return refuse("Use a whole number of minutes.");
  return { ok: true, minutes: seconds / 60 };
}

/** `1 hour 30 minutes`, or `1h 30m` when short. {@link parseDuration} reads both back. */
export function formatDuration(minutes: number, style: "long" | "short" = "long"): string {
  const whole = Math.max(0, Math.round(minutes));
  const spell = (amount: number, unit: string): string =>
    style === "short" ? `${amount}${unit.charAt(0)}` : `${amount} ${unit}${amount === 1 ? "" : "s"}`;
  const parts = Object.entries({
    day: Math.floor(whole / 1440),
    hour: Math.floor(whole / 60) % 24,
    minute: whole % 60,
  }).filter(([, amount]) => amount > 0);
  return parts.map(([unit, amount]) => spell(amount, unit)).join(" ") || spell(0, "minute");
}
