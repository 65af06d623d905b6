import { fileURLToPath } from "node:url";
import { supervise } from "@daypass/local-stack";
import { onTestFinished } from "vitest";

/** Runs an entry point (`server`, `worker`, `migrate`) as a process of its own, until the test ends. */
export async function runEntryPoint(name, environment) {
  const lines = [];
  const child = await supervise({
    name,
    command: process.execPath,
    args: [fileURLToPath(new URL(`../src/${name}.ts`, import.meta.url))],
    env: environment,
    onLine: (line) => lines.push(line),
  });
  onTestFinished(() => child.stop());
  const logs = () => lines.filter((line) => line.startsWith("{")).map((line) => JSON.parse(line));
  return { ...child, lines, logs };
}

/** The server as a process of its own, once it listens. */
export async function runServer(environment) {
  const server = await runEntryPoint("server", environment);
  const listening = () => server.logs().find(({ msg }) => msg === "listening");
  await server.until(() => listening() !== undefined);
  return { ...server, url: listening().address };
}
