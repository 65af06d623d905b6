import { execFile } from "node:child_process";
import { join } from "node:path";
import { promisify } from "node:util";
import { answersOk, freePort, supervise } from "@daypass/local-stack";

export const inRepository = (path: string): string => join(import.meta.dirname, "../..", path);

export interface Server {
  url: string;
  pid: number;
  stop(): Promise<void>;
}

const SETTINGS = { AUTH_MODE: "dev", DEMO_DATA: "0", RATE_LIMIT_PER_MINUTE: "0" };

export async function migrate(url: string): Promise<void> {
  const env = { ...SETTINGS, DATABASE_URL: url };
  await promisify(execFile)(process.execPath, [inRepository("apps/api/dist/migrate.js")], { env });
}

/** Starts a built program on a free loopback port, which it reads from the variable `portName`. */
export async function serve(
  script: string,
  portName: string,
  settings: Record<string, string>,
): Promise<Server> {
  const port = await freePort();
  const env = { ...SETTINGS, ...settings, [portName]: String(port) };
  const server = await supervise({
    name: script,
    command: process.execPath,
    args: [inRepository(script)],
    env,
  });
  const url = `http://127.0.0.1:${port}`;
  await server.until(() => answersOk(`${url}/healthz`));
  return { url, pid: server.pid, stop: server.stop };
}

/** The resident memory of a process in MiB, or 0 once it has ended. */
export async function memoryOf(pid: number): Promise<number> {
  const { stdout } = await promisify(execFile)("ps", ["-o", "rss=", "-p", String(pid)]).catch(() => ({
    stdout: "0",
  }));
  return Number(stdout) / 1024;
}

/** The reply's text. Anything but success ends the benchmark: a quick refusal must not count as speed. */
export async function textOf(url: string, init: RequestInit): Promise<string> {
  const response = await fetch(url, init);
  const text = await response.text();
  if (!response.ok) throw new Error(`${url} answered ${response.status}: ${text.slice(0, 300)}`);
  return text;
}

export function signedIn(bearer: string): Record<string, string> {
  return { authorization: `Bearer ${bearer}`, "content-type": "application/json" };
}
