import { claimDataFolder } from "./data-folder.ts";
import { migrate, startDatabase } from "./database.ts";
import { inSession } from "./session.ts";
import { readStackSettings } from "./settings.ts";

export async function runMigrations(): Promise<void> {
  const { DATABASE_URL, DAYPASS_DATA_DIR, inherited } = readStackSettings();
  let done = false;
  await inSession(async (session) => {
    if (!DATABASE_URL) await claimDataFolder(session, DAYPASS_DATA_DIR);
    const url = DATABASE_URL ?? (await startDatabase(session, DAYPASS_DATA_DIR));
    // Whatever the mode, this command never puts sample history into someone's database.
    await migrate(session, { ...inherited, DATABASE_URL: url, DEMO_DATA: "0" });
    done = true;
  });
  if (!done) throw new Error("Stopped before the migrations were done. Run the command again.");
  console.log(`The database ${DATABASE_URL ? "at DATABASE_URL" : `in ${DAYPASS_DATA_DIR}`} is up to date.`);
}
