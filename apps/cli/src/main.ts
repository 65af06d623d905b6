import { readFileSync } from "node:fs";
import { Command } from "commander";
import { catalogCommand } from "./commands/catalog.ts";
import { migrateCommand } from "./commands/migrate.ts";
import { upCommand } from "./commands/up.ts";
import { plainLines } from "./terminal-text.ts";

const { version } = JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8"));

const program = new Command("daypass")
  .description("Just-in-time access for engineering teams")
  .version(version)
  .addCommand(upCommand())
  .addCommand(migrateCommand())
  .addCommand(catalogCommand());

// The launcher opens a channel that closes when it is killed. A command must not outlive it.
process.once("disconnect", () => process.kill(process.pid, "SIGTERM"));
process.channel?.unref();

try {
  await program.parseAsync();
} catch (error) {
  console.error(plainLines(error instanceof Error ? error.message : String(error)));
  process.exitCode = 1;
}
