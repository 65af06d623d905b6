import { randomInt } from "node:crypto";
import { appendFileSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { CHECKS } from "./checks/checks.ts";
import { planOf, ROUND_MS } from "./plan.ts";
import { carryOut } from "./run.ts";
import { tallyOf } from "./tally.ts";

const USAGE = `Usage: npm run faults -- [--seed N] [--rounds N]

  --seed    Fixes the writes and the faults. Default: a new one each time.
  --rounds  Each takes ${ROUND_MS / 1000} s and breaks every part once. From 2 to 180; default 15.`;
const SHOWN_BREACHES = 10;

const { seed, rounds } = readFlags();
const logFolder = mkdtempSync(join(tmpdir(), "daypass-faults-log-"));
const logFile = join(logFolder, "output.log");
console.log(
  `Seed ${seed}, ${rounds} rounds of ${ROUND_MS / 1000} s. Every program's output goes to ${logFile}`,
);

const run = await carryOut(await planOf(seed, rounds), (program, line) => {
  const time = new Date().toISOString().slice(11, 23);
  appendFileSync(logFile, `${time} ${program}: ${line}\n`);
  if (program === "fault") console.log(`${time} ${line}`);
});
let failed = false;
try {
  console.log();
  for (const [what, count] of Object.entries(await tallyOf(run)))
    console.log(`${String(count).padStart(7)}  ${what}`);
  console.log();
  for (const [claim, check] of Object.entries(CHECKS)) {
    const breaches = await check(run);
    failed ||= breaches.length > 0;
    console.log(breaches.length === 0 ? `ok      ${claim}` : `FAILED  ${claim} (${breaches.length})`);
    for (const breach of breaches.slice(0, SHOWN_BREACHES)) console.log(`          ${breach}`);
  }
} finally {
  await run.stop();
}
if (failed)
  console.log(`\nThe output is kept. To repeat the run: npm run faults -- --seed ${seed} --rounds ${rounds}`);
else rmSync(logFolder, { recursive: true });
process.exitCode = failed ? 1 : 0;

function readFlags(): { seed: number; rounds: number } {
  try {
    const { values } = parseArgs({
      options: {
        seed: { type: "string" },
        rounds: { type: "string" },
        help: { type: "boolean", short: "h" },
      },
    });
    if (values.help) {
      console.log(USAGE);
      process.exit(0);
    }
    return {
      seed: wholeNumber("--seed", values.seed ?? String(randomInt(1_000_000)), 0, 2 ** 31 - 1),
      rounds: wholeNumber("--rounds", values.rounds ?? "15", 2, 180),
    };
  } catch (error) {
    console.error(`${error instanceof Error ? error.message : error}\n\n${USAGE}`);
    process.exit(2);
  }
}

function wholeNumber(flag: string, text: string, min: number, max: number): number {
  if (/^\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
  throw new Error(`${flag}: "${text}" is not a whole number from ${min} to ${max}.`);
}
