// Runs the benchmarks named on the command line, or all. A benchmark is a folder with a `bench.ts`.
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { type Benchmark, machine, Report } from "./report.ts";

const all = readdirSync(import.meta.dirname).filter((name) =>
  existsSync(join(import.meta.dirname, name, "bench.ts")),
);
const asked = process.argv.slice(2).filter((name) => name !== "--");
const unknown = asked.find((name) => !all.includes(name));
if (unknown !== undefined) {
  console.error(`"${unknown}" is not a benchmark. Use ${all.join(", ")}.`);
  process.exit(2);
}

console.log(machine());
const report = new Report();
for (const name of asked.length > 0 ? asked : all) {
  console.log(`\n## ${name}`);
  const { default: benchmark }: { default: Benchmark } = await import(`./${name}/bench.ts`);
  await benchmark(report);
}
console.log(`\n${report.missed} of ${report.targets} targets missed.`);
process.exitCode = report.missed > 0 ? 1 : 0;
