import { resolve } from "node:path";
import { answersOk, freePort, type Supervised, supervise } from "@daypass/local-stack";

export const inRepository = (path: string): string => resolve(import.meta.dirname, "../../..", path);

/** An API or a worker. It keeps its address, and only `start` ever starts it again. */
export interface Program {
  name: string;
  url: string;
  /** Why it ended, for each time that it did so without `kill` or `stop`. */
  deaths: string[];
  start(): Promise<void>;
  signal(name: NodeJS.Signals): void;
  kill(): Promise<void>;
  stop(): Promise<void>;
}

type Settings = Record<string, string>;
export type Log = (program: string, line: string) => void;

export function runEntryPoint(entry: string, name: string, env: Settings, log: Log): Promise<Supervised> {
  const args = [inRepository(`apps/api/dist/${entry}.js`)];
  return supervise({ name, command: process.execPath, args, env, onLine: (line) => log(name, line) });
}

export async function programOf(
  entry: "server" | "worker",
  name: string,
  settings: Settings,
  log: Log,
): Promise<Program> {
  const port = await freePort();
  const url = `http://127.0.0.1:${port}`;
  const env = { ...settings, [entry === "server" ? "API_PORT" : "WORKER_PORT"]: String(port) };
  const deaths: string[] = [];
  let running: Supervised | undefined;

  function release(): Supervised | undefined {
    const released = running;
    running = undefined;
    return released;
  }

  return {
    name,
    url,
    deaths,
    async start() {
      const started = await runEntryPoint(entry, name, env, log);
      running = started;
      started.ended.then((error) => {
        if (running === started && release()) deaths.push(error?.message ?? `${name} exited.`);
      });
      // Not /readyz: it must also start while Postgres or Cerbos is away.
      await started.until(() => answersOk(`${url}/healthz`));
    },
    signal(signal) {
      if (running) process.kill(running.pid, signal);
    },
    async kill() {
      const killed = release();
      if (killed) process.kill(killed.pid, "SIGKILL");
      await killed?.ended;
    },
    stop: async () => release()?.stop(),
  };
}
