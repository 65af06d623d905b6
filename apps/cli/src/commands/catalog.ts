import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { Command } from "commander";
import { productPath } from "../stack/layout.ts";
import { plainLines } from "../terminal-text.ts";

const CHECK_HELP = `
It needs no server. Each fault is printed as FILE:LINE: cause, and the exit status is 0 only if there is none.

Example:
  daypass catalog check catalog.yaml`;

export function catalogCommand(): Command {
  const check = new Command("check")
    .description("Check a catalog file as the server would")
    .argument("<file>", "the YAML file")
    .addHelpText("after", CHECK_HELP)
    .action(checkCatalog);
  return new Command("catalog").description("What can be requested").addCommand(check);
}

async function checkCatalog(file: string): Promise<void> {
  const checker = productPath("apps/api/dist/check-catalog.js");
  const { stdout } = await promisify(execFile)(process.execPath, [checker, file]).catch(
    ({ stderr, message }: Error & { stderr?: string }) => {
      throw new Error(stderr?.trimEnd() || message);
    },
  );
  console.log(plainLines(stdout.trimEnd()));
}
