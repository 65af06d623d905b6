import { isIPv6 } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { assertPortFree } from "@daypass/local-stack";
import type { StackSettings } from "./settings.ts";

/** The URL at which this machine reaches a server that listens on `host`. */
export function localUrl(host: string, port: number): string {
  if (host === "0.0.0.0" || host === "::") return `http://127.0.0.1:${port}`;
  return `http://${isIPv6(host) ? `[${host}]` : host}:${port}`;
}

export function publicUrl({ PUBLIC_URL, HOST, WEB_PORT }: StackSettings): string {
  return PUBLIC_URL ?? localUrl(HOST, WEB_PORT).replace("//127.0.0.1:", "//localhost:");
}

export function isLoopback(host: string): boolean {
  return host === "localhost" || host === "::1" || host.startsWith("127.");
}

/** Throws one error that names every port that cannot be had, before anything is started. */
export async function checkPorts(settings: StackSettings, afterCrash: boolean): Promise<void> {
  const wanted = [
    { user: "the web (WEB_PORT)", port: settings.WEB_PORT, host: settings.HOST },
    { user: "the API (API_PORT)", port: settings.API_PORT, host: settings.HOST },
  ];
  // After a crash the earlier PostgreSQL may hold its port still; starting the new one ends it.
  if (!settings.DATABASE_URL && !afterCrash) {
    wanted.push({ user: "PostgreSQL (PG_PORT)", port: settings.PG_PORT, host: "127.0.0.1" });
  }
  // The other programs of a killed stack are on their way out.
  const deadline = Date.now() + (afterCrash ? 16_000 : 0);
  for (;;) {
    const faults: string[] = [];
    for (const { user, port, host } of wanted) {
      const first = wanted.find((other) => other.port === port)?.user;
      if (first !== user) throw new Error(`Port ${port} is set for both ${first} and ${user}.`);
      await assertPortFree(port, user, host).catch((error: Error) => faults.push(error.message));
    }
    if (faults.length === 0) return;
    if (Date.now() >= deadline) throw new Error(faults.join("\n"));
    await sleep(100);
  }
}
