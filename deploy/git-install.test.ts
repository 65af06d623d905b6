import { pathToFileURL } from "node:url";
import { test } from "vitest";
import { installAndRun, scratchFolder } from "./test/install.ts";
import { copyBuildContext, run } from "./test/repository.ts";

test("installing from git gives a `daypass` that runs the whole product", async () => {
  const cwd = scratchFolder();
  copyBuildContext(cwd);
  const author = ["-c", "user.name=Test", "-c", "user.email=test@example.com", "-c", "commit.gpgsign=false"];
  for (const args of [["init"], ["add", "."], [...author, "commit", "-m", "Snapshot"]])
    await run("git", args, { cwd });
  await installAndRun(`git+${pathToFileURL(cwd)}`);
});
