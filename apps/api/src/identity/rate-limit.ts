import { AppError } from "@daypass/errors";
import { LRUCache } from "lru-cache";

const WINDOW_MS = 60_000;
/** Past this many people in one minute, the least recent starts afresh. */
const MAX_PEOPLE = 100_000;

/**
 * Counts each person's calls for a minute from their first, and throws for those beyond `perMinute`.
 * The count is this process's own: a shared one would cost a write for every call.
 */
export function createRateLimit(
  perMinute: number,
  now = (): number => performance.now(),
): (id: string) => void {
  if (perMinute === 0) return () => {};
  const windows = new LRUCache<string, { endsAt: number; calls: number }>({ max: MAX_PEOPLE });
  return (id) => {
    const time = now();
    const window = windows.get(id);
    if (!window || window.endsAt <= time) {
      windows.set(id, { endsAt: time + WINDOW_MS, calls: 1 });
    } else if (++window.calls > perMinute) {
      const retryAfterSeconds = Math.ceil((window.endsAt - time) / 1000);
      const message = `You have made over ${perMinute} calls in a minute. Try again in ${retryAfterSeconds} s.`;
      throw new AppError("rate_limited", message, { retryAfterSeconds });
    }
  };
}
