import { expect, test } from "vitest";
import { createProgram } from "../apps/cli/src/program.ts";

function usageOf(command, path) {
  const names = command.registeredArguments.map((it) => (it.required ? `<${it.name()}>` : `[${it.name()}]`));
  return [
    [[path, ...names].join(" "), ...command.options.map(({ flags }) => flags)].join("\n  "),
    ...command.commands.flatMap((child) => usageOf(child, `${path} ${child.name()}`)),
  ];
}

test("the command's arguments and flags are those of the snapshot", async () => {
  await expect(`${usageOf(createProgram(), "daypass").join("\n")}\n`).toMatchFileSnapshot("kept/flags.txt");
});
