#!/usr/bin/env node
// The installed `daypass` command. It starts on Node 20, and runs the product on the Node 24 that came with it.
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { foreground } from "./foreground.js";

function suitableNode() {
  try {
    return createRequire(import.meta.url).resolve("node/bin/node");
  } catch {
    if (Number.parseInt(process.versions.node, 10) >= 24) return process.execPath;
    console.error(
      "Daypass needs Node 24, which npm's install scripts normally bring with it.\n" +
        "Install Daypass again with those scripts allowed, or run it on Node 24.",
    );
    process.exit(1);
  }
}

const main = fileURLToPath(new URL("../dist/apps/cli/dist/main.js", import.meta.url));

await foreground(suitableNode(), [main, ...process.argv.slice(2)], {
  // The command stops when the channel closes, which is how it learns that we were killed.
  stdio: [0, 1, 2, "ipc"],
  // npx signals only the shell between us, which dies without a word.
  endWithParent: process.env.npm_lifecycle_event === "npx",
});
