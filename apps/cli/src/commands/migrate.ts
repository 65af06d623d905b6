import { Command } from "commander";

const HELP = `
It migrates the database at DATABASE_URL or, without that, the included one in DAYPASS_DATA_DIR.
Running it again, or on several machines at once, is safe.

Example:
  DATABASE_URL=postgres://daypass@db.example.com/daypass daypass migrate`;

export function migrateCommand(): Command {
  return new Command("migrate")
    .description("Bring the database's schema up to date")
    .addHelpText("after", HELP)
    .action(async () => {
      const { runMigrations } = await import("../stack/run-migrations.ts");
      await runMigrations();
    });
}
