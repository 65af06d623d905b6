import { setTimeout as sleep } from "node:timers/promises";
import type { Supervised } from "@daypass/local-stack";
import { plainLines } from "../terminal-text.ts";

type Server = Pick<Supervised, "ended" | "stop">;

/** One run of a command that starts servers. Whatever it starts is stopped when it ends. */
export interface Session {
  /** Aborted when the person asks to stop, or a server cannot be brought back. */
  signal: AbortSignal;
  /** Runs `cleanUp` at the end; the last one given runs first. */
  defer(cleanUp: () => Promise<void>): void;
  /** Starts a server, and starts it again whenever it ends by itself. */
  keep<Started extends Server>(name: string, start: () => Promise<Started>): Promise<Started>;
}

const RESTART_DELAY_MS = 1000;

/** Runs `work`, then stops what it started. Ctrl-C is a normal way for it to end. */
export async function inSession(work: (session: Session) => Promise<void>): Promise<void> {
  const controller = new AbortController();
  const { signal } = controller;
  const cleanUps: (() => Promise<void>)[] = [];
  let failure: unknown;
  function end(error?: unknown): void {
    if (!signal.aborted) failure = error;
    controller.abort();
  }

  // These stay: one Ctrl-C arrives several times, from the terminal and from each wrapper.
  for (const name of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(name, () => end());
  // The reader of our output has gone, as in `daypass up | head`.
  for (const stream of [process.stdout, process.stderr]) stream.on("error", () => end());

  async function keep<Started extends Server>(name: string, start: () => Promise<Started>): Promise<Started> {
    signal.throwIfAborted();
    let server = await start();
    let restarting = Promise.resolve();
    async function restart(error: Error | undefined): Promise<void> {
      if (signal.aborted) return;
      console.error(plainLines(`${error?.message.split("\n")[0] ?? `${name} stopped.`} Starting it again.`));
      await server.stop();
      await sleep(RESTART_DELAY_MS, undefined, { signal });
      server = await start();
      watch();
    }
    function watch(): void {
      void server.ended.then((error) => {
        restarting = restart(error).catch(end);
      });
    }
    watch();
    cleanUps.push(() => restarting.then(() => server.stop()));
    return server;
  }

  await work({ signal, keep, defer: (cleanUp) => cleanUps.push(cleanUp) }).then(() => end(), end);
  for (const cleanUp of cleanUps.reverse()) await cleanUp();
  if (failure) throw failure;
}
