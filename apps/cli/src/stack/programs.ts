import { answersOk, supervise } from "@daypass/local-stack";
import { productPath } from "./layout.ts";
import { printLine } from "./log-lines.ts";
import type { Session } from "./session.ts";
import type { Environment, StackSettings } from "./settings.ts";

/** One of our own servers, run by this Node. */
export interface Program {
  name: string;
  args: string[];
  env: Environment;
  /** It is ready when this answers. */
  readyUrl: string;
}

/** The arguments that run an entry point of apps/api. */
export function apiArgs(entry: "migrate" | "server" | "worker", watch: boolean): string[] {
  if (!watch) return [productPath(`apps/api/dist/${entry}.js`)];
  const reload = entry === "migrate" ? [] : ["--watch", "--watch-preserve-output"];
  return [...reload, productPath(`apps/api/src/${entry}.ts`)];
}

export function webArgs({ HOST, WEB_PORT }: StackSettings, watch: boolean): string[] {
  if (!watch) return [productPath("apps/web/.next/standalone/apps/web/serve.js")];
  const next = productPath("apps/web/node_modules/next/dist/bin/next");
  return [next, "dev", productPath("apps/web"), "--hostname", HOST, "--port", String(WEB_PORT)];
}

/** Starts the programs side by side, and resolves when all are ready. */
export async function startPrograms(session: Session, programs: Program[], watch: boolean): Promise<void> {
  const start = ({ name, args, env, readyUrl }: Program): Promise<unknown> =>
    session.keep(name, async () => {
      // Plain text before it is ready is a banner, or else the cause of a failure, which the error repeats.
      let greeting = !watch;
      const onLine = (line: string): void => {
        if (!greeting || line.startsWith("{")) printLine(name, line);
      };
      const server = await supervise({ name, command: process.execPath, args, env, onLine });
      await server.until(() => session.signal.aborted || answersOk(readyUrl));
      greeting = false;
      return server;
    });
  // Settled, not raced: each has to be known to the session before a failure ends it.
  const outcomes = await Promise.allSettled(programs.map(start));
  const faults = outcomes.flatMap((outcome) => (outcome.status === "rejected" ? [outcome.reason] : []));
  if (faults.length > 0) throw new AggregateError(faults, faults.map((fault) => fault.message).join("\n"));
}

/** Rebuilds packages/* when they are edited; the API and the web then reload by themselves. */
export async function watchPackages(session: Session): Promise<void> {
  const onLine = (line: string): void => {
    if (/\berror\b/i.test(line)) printLine("build", line);
  };
  await session.keep("turbo", () =>
    supervise({
      name: "turbo",
      command: productPath("node_modules/.bin/turbo"),
      args: ["watch", "build", "--filter=./packages/*"],
      cwd: productPath("."),
      onLine,
    }),
  );
}
