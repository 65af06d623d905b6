import { createProgram } from "./program.ts";
import { plainLines } from "./terminal-text.ts";

// The launcher opens a channel that closes when it is killed. A command must not outlive it.
process.once("disconnect", () => process.kill(process.pid, "SIGTERM"));
process.channel?.unref();

try {
  await createProgram().parseAsync();
} catch (error) {
  console.error(plainLines(error instanceof Error ? error.message : String(error)));
  process.exitCode = 1;
}
