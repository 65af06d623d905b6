import { createServer } from "node:net";
import { expect, onTestFinished, test } from "vitest";
import { freePort, startCerbos, startPostgres } from "./index.ts";

test("ports asked for at once are all different", async () => {
  expect(new Set(await Promise.all(Array.from({ length: 300 }, freePort))).size).toBe(300);
});

test("a busy port is named, with the server that wanted it", async () => {
  const port = await freePort();
  const squatter = createServer();
  await new Promise((resolve) => squatter.listen(port, "127.0.0.1", resolve));
  onTestFinished(() => squatter.close());
  await expect(startPostgres({ port })).rejects.toThrow(`Port ${port}, for PostgreSQL, is in use.`);
  await expect(startCerbos({ policyDir: ".", port })).rejects.toThrow(`Port ${port}, for Cerbos, is in use.`);
});
