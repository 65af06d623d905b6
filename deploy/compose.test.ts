import { mkdtempSync, rmSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { afterAll, beforeAll, expect, test } from "vitest";
import { composeUp } from "./test/compose.ts";
import { buildImage } from "./test/image.ts";
import { walkThrough } from "./test/walk-through.ts";

const scratch = mkdtempSync(join(tmpdir(), "daypass-compose-"));
const stops = [];
let stack = {};
let traces = "";

beforeAll(async () => {
  const image = await buildImage(scratch);
  // Nothing may lean on the build stage, which a real image does not have.
  rmSync(join(scratch, "stage-0"), { recursive: true });
  const shell = { OTEL_EXPORTER_OTLP_TRACES_ENDPOINT: "http://jaeger:4318/v1/traces" };
  stack = await composeUp({ image, scratch, shell, stops });

  const traceViewer = createServer(async (request, response) => {
    traces += (await buffer(request)).toString("latin1");
    response.end();
  }).listen(stack.portOf(4318), "127.0.0.1");
  stops.unshift(() => traceViewer.close());
});

afterAll(async () => {
  for (const stop of stops.reverse()) await stop();
  rmSync(scratch, { recursive: true, force: true });
});

test("the image's files, run with Compose's commands and settings, serve the whole flow", async () => {
  const [WEB_PORT, API_PORT, PG_PORT] = [3000, 8080, 5432].map(stack.portOf);
  const id = await walkThrough({ WEB_PORT, API_PORT, PG_PORT });
  const auditLines = () =>
    stack.containers.api.log.filter((line) => line.includes("audit") && line.includes(id));
  await expect.poll(() => auditLines().join(), { timeout: 30_000 }).toContain("access_request.approved");
});

test.each(["daypass-web", "daypass-api", "cerbos.svc.v1"])(
  "the trace viewer gets spans of %s",
  async (name) => {
    await expect.poll(() => traces.includes(name), { timeout: 60_000 }).toBe(true);
  },
);

test("the health checks fail when Cerbos is gone", async () => {
  const { api, cerbos } = stack.containers;
  await cerbos.stop();
  expect([cerbos.isHealthy(), api.isHealthy()]).toEqual([false, false]);
});
