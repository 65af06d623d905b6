import { spawn } from "node:child_process";
import { createInterface } from "node:readline";
import { setTimeout as sleep } from "node:timers/promises";

export interface SuperviseOptions {
  /** What messages call the program. */
  name: string;
  command: string;
  args: string[];
  cwd?: string;
  env?: NodeJS.ProcessEnv;
  user?: { uid: number; gid: number } | undefined;
  /** An open file that the program inherits as descriptor 3. */
  descriptor?: number | undefined;
  /** The signal that asks it to stop; TERM by default. */
  stopSignal?: "TERM" | "INT";
  /** Folders to delete if this process dies before it could do so itself. */
  scratch?: string[];
  onLine?: ((line: string) => void) | undefined;
}

export interface Supervised {
  pid: number;
  /** Resolves when the program has ended, for whatever reason, with an error unless it succeeded. */
  ended: Promise<Error | undefined>;
  /** Waits until `ready` holds. Fails, with the program's last output, if it ends first or takes 2 minutes. */
  until(ready: () => boolean | Promise<boolean>): Promise<void>;
  /** Asks it to stop, kills it after 15 s, and resolves when it has ended. */
  stop(): Promise<void>;
}

const START_SECONDS = 120;
const STOP_SECONDS = 15;
const KEPT_LINES = 20;

// No handler runs on `kill -9`, but the kernel closes our end of this shell's standard input.
// CONT is for a program that has been paused, which would not act on the first signal.
const WATCHDOG = `
pid=$1 signal=$2 tenths=${STOP_SECONDS * 10}; shift 2
read -r _
kill -s "$signal" "$pid"; kill -s CONT "$pid"
while [ $((tenths -= 1)) -gt 0 ] && kill -0 "$pid"; do
  grep -qs '^State:.Z' "/proc/$pid/status" && break
  sleep 0.1
done
kill -s KILL -- "-$pid"
rm -rf -- "$@"`;

/** Starts a program that cannot outlive this process, however this process ends. */
export async function supervise(options: SuperviseOptions): Promise<Supervised> {
  const { name, stopSignal = "TERM", scratch = [] } = options;
  // Detached, so that Ctrl-C reaches only us, and we stop programs in order.
  const child = spawn(options.command, options.args, {
    cwd: options.cwd,
    env: options.env,
    ...options.user,
    detached: true,
    stdio: ["ignore", "pipe", "pipe", options.descriptor ?? "ignore"],
  });
  const { pid } = child;
  if (pid === undefined) {
    const cause = await new Promise<Error>((resolve) => child.once("error", resolve));
    throw new Error(`${name} could not be started: ${cause.message}`, { cause });
  }
  const watchdog = spawn("/bin/sh", ["-c", WATCHDOG, "watchdog", String(pid), stopSignal, ...scratch], {
    cwd: "/",
    detached: true,
    stdio: ["pipe", "ignore", "ignore"],
  });
  const watchdogEnded = new Promise((resolve) => watchdog.once("exit", resolve));

  const lastLines: string[] = [];
  for (const input of [child.stdout, child.stderr]) {
    if (!input) continue;
    createInterface({ input }).on("line", (line) => {
      if (lastLines.push(line) > KEPT_LINES) lastLines.shift();
      options.onLine?.(line);
    });
  }
  const failure = (what: string): Error => new Error([`${name} ${what}.`, ...lastLines].join("\n  "));

  let running = true;
  const killGroup = (): void => {
    try {
      process.kill(-pid, "SIGKILL");
    } catch {
      // Nothing of the group is left.
    }
  };
  child.once("exit", () => {
    killGroup();
    watchdog.kill("SIGKILL");
  });
  const ended = new Promise<Error | undefined>((resolve) => {
    child.once("close", async (status, signal) => {
      await watchdogEnded;
      running = false;
      resolve(
        status === 0
          ? undefined
          : failure(signal ? `was ended by ${signal}` : `exited with status ${status}`),
      );
    });
  });

  async function stop(): Promise<void> {
    child.kill(`SIG${stopSignal}`);
    child.kill("SIGCONT");
    const timer = setTimeout(killGroup, STOP_SECONDS * 1000);
    await ended;
    clearTimeout(timer);
  }

  async function until(ready: () => boolean | Promise<boolean>): Promise<void> {
    const deadline = Date.now() + START_SECONDS * 1000;
    while (running) {
      if (await ready()) return;
      if (Date.now() > deadline) {
        const error = failure(`was not ready after ${START_SECONDS} s`);
        await stop();
        throw error;
      }
      await sleep(25);
    }
    throw (await ended) ?? failure("exited before it was ready");
  }

  return { pid, ended, until, stop };
}

/** Whether a GET of `url` succeeds now; a condition for {@link Supervised.until}. */
export async function answersOk(url: string): Promise<boolean> {
  try {
    const response = await fetch(url, { signal: AbortSignal.timeout(10_000), redirect: "manual" });
    await response.body?.cancel();
    return response.ok;
  } catch {
    return false;
  }
}
