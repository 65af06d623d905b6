import type { Refuse } from "./form.tsx";

/** The instant that a `datetime-local` input means in the viewer's zone. */
export function readLocalTime(name: string, typed: string, refuse: Refuse): string | undefined {
  const date = new Date(typed);
  if (Number.isNaN(date.getTime())) return refuse(name, "Give a date and a time.");
  // Date moves a time that daylight saving skips on by an hour, without a word.
  const wallClock = new Date(date.getTime() - date.getTimezoneOffset() * 60_000).toISOString();
  if (!wallClock.startsWith(typed)) return refuse(name, "The clocks skip this time. Pick another.");
  return date.toISOString();
}
