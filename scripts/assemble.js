// Puts the built product and the JavaScript that it needs into one folder with the repository's layout.
// The image and the npm package both hold that folder, so they run the very versions in the lockfile.
import { rmSync } from "node:fs";
import { join } from "node:path";
import { copyTree, copyWithDependencies } from "./copy-packages.js";
import { root } from "./toolchain.js";

const APPS = ["apps/cli", "apps/api"];
const WEB = "apps/web/.next/standalone";
const DATA = ["cerbos/policies", "db/migrations", "demo", "LICENSE"];

export function assemble(target) {
  rmSync(target, { recursive: true, force: true });
  for (const path of DATA) copyTree(join(root, path), join(target, path));

  const apps = APPS.map((path) => ({ from: join(root, path), to: join(target, path) }));
  copyWithDependencies(apps, { source: root, target });

  // Next has already left out the files that the web does not need, but links to the packages of the rest.
  const web = { source: join(root, WEB), target: join(target, WEB) };
  copyWithDependencies(copyTree(web.source, web.target), web);
}
