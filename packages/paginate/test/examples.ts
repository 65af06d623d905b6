import { readFileSync } from "node:fs";
import { join } from "node:path";

export const PACKAGE = join(import.meta.dirname, "..");
export const TSC = join(PACKAGE, "node_modules/typescript/bin/tsc");

/** The code blocks of one language in a page of the package's docs. */
export function blocksOf(page, language) {
  const text = readFileSync(join(PACKAGE, page), "utf8");
  return [...text.matchAll(/^```(\w+)\n(.*?)^```$/gms)].filter((it) => it[1] === language).map((it) => it[2]);
}

/** A strict project of these files, as a user's would be. */
export function tsconfigOf(files, options) {
  const strict = {
    strict: true,
    noUncheckedIndexedAccess: true,
    module: "nodenext",
    target: "es2023",
    types: ["node"],
  };
  return JSON.stringify({ files, compilerOptions: { ...strict, ...options } });
}
