"use client";

import { usePathname, useSearchParams } from "next/navigation";
import { type ReactNode, useEffect, useState } from "react";

const EVERY_MS = 30_000;

/** The number beside "Requests". It is asked for again on each page, and twice a minute while in view. */
export function WaitingCount({ initial }: { initial: string | null }): ReactNode {
  const address = `${usePathname()}?${useSearchParams()}`;
  const [count, setCount] = useState(initial);

  // A new address or a redrawn layout is the cue to ask.
  useEffect(() => {
    const stop = new AbortController();
    const ask = (): void => {
      if (document.hidden) return;
      fetch("/waiting-count", { signal: stop.signal })
        .then((response) => response.json())
        // The last count stands until the web answers again.
        .then(setCount, () => {});
    };
    ask();
    const timer = setInterval(ask, EVERY_MS);
    document.addEventListener("visibilitychange", ask, { signal: stop.signal });
    return () => {
      clearInterval(timer);
      stop.abort();
    };
  }, [address, initial]);

  if (count === null || count === "0") return null;
  return (
    <span className="relative ml-auto rounded-full bg-accent-solid px-1.5 text-on-solid text-xs tabular-nums leading-[1.125rem]">
      {count}
      <span className="sr-only"> waiting for you</span>
    </span>
  );
}
