import { spawn } from "node:child_process";
import { constants } from "node:os";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"];

/**
 * Runs a command and passes our signals on to it. If it fails or is interrupted, this process ends with
 * its status. With `endWithParent`, it is also stopped when our parent dies, since npm cannot pass on `kill -9`.
 */
export async function foreground(command, args, { endWithParent, ...options }) {
  const child = spawn(command, args, { stdio: "inherit", ...options });
  let interrupted = false;
  const forward = (signal) => {
    interrupted = true;
    child.kill(signal);
  };
  for (const signal of SIGNALS) process.on(signal, forward);
  const parent = process.ppid;
  const orphanCheck = setInterval(() => {
    if (endWithParent && process.ppid !== parent && !interrupted) forward("SIGTERM");
  }, 200);

  const status = await new Promise((resolve) => {
    child.once("exit", (code, signal) => resolve(code ?? 128 + constants.signals[signal]));
    child.once("error", (error) => {
      console.error(`${command} could not be run: ${error.message}`);
      resolve(127);
    });
  });
  clearInterval(orphanCheck);
  for (const signal of SIGNALS) process.off(signal, forward);
  if (status !== 0 || interrupted) process.exit(status);
}
