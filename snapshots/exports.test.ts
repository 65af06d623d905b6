import { globSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { parseSync } from "oxc-parser";
import { expect, test } from "vitest";

function namesIn(file) {
  const { staticExports } = parseSync(file, readFileSync(file, "utf8")).module;
  return staticExports
    .flatMap(({ entries }) => entries)
    .flatMap(({ exportName, moduleRequest, isType }) =>
      exportName.name
        ? `${isType ? "type " : ""}${exportName.name}`
        : namesIn(join(dirname(file), moduleRequest.value)),
    );
}

test("the packages' exports are those of the snapshot", async () => {
  const entryPoints = globSync("../packages/*/package.json")
    .sort()
    .flatMap((manifest) => {
      const { name, exports } = JSON.parse(readFileSync(manifest, "utf8"));
      return Object.entries(exports)
        .filter(([, built]) => built.endsWith(".js"))
        .map(([path, built]) => {
          const source = join(dirname(manifest), built.replace(/dist(.*)\.js$/, "src$1.ts"));
          return `${[name + path.slice(1), ...namesIn(source).sort()].join("\n  ")}\n`;
        });
    });
  await expect(entryPoints.join("\n")).toMatchFileSnapshot("kept/exports.txt");
});
