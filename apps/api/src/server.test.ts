import { sql } from "kysely";
import { expect, test } from "vitest";
import { ALICE, ASK, BOB, callsTo, freshEnvironment, startApi } from "../test/api.ts";
import { receiveOtlp } from "../test/otlp.ts";
import { runEntryPoint, runServer } from "../test/process.ts";
import { inTransaction } from "./platform/database.ts";

const TRACE_ID = "4bf92f3577b34da6a3ce929d0e0e4736";
const traced = { traceparent: `00-${TRACE_ID}-00f067aa0ba902b7-01` };

test("bad settings stop start-up, and every fault is named without its value", async () => {
  const server = await runEntryPoint("server", {
    DATABASE_URL: "mysql://me:hunter2@db",
    API_PORT: "80a",
    CERBOS_ADDRESS: " ",
  });
  expect((await server.ended)?.message).toMatch(/status 1/);
  const named = server.lines.slice(1).map((line) => line.trim().split(":")[0]);
  expect(named.sort()).toEqual(["API_PORT", "AUTH_MODE", "CERBOS_ADDRESS", "DATABASE_URL"]);
  expect(server.lines.join()).not.toContain("hunter2");
});

test("the caller's trace runs through Cerbos and Postgres to an OTLP receiver", async () => {
  const otlp = await receiveOtlp();
  const server = await runServer(await freshEnvironment(otlp.environment));
  await callsTo(server.url).post(ALICE, "/v1/access-requests", ASK, traced);
  await server.stop();

  const spans = otlp.spans.filter(({ traceId }) => traceId === TRACE_ID);
  const root = spans.find(({ name }) => name === "POST /v1/access-requests");
  expect(root.parentSpanId).toBe("00f067aa0ba902b7");
  const children = spans.filter(({ parentSpanId }) => parentSpanId === root.spanId).map(({ name }) => name);
  expect(children).toEqual(
    expect.arrayContaining(["cerbos CheckResources", "postgres INSERT", "postgres COMMIT"]),
  );
  expect(JSON.stringify(otlp.spans)).not.toContain(ASK.justification);
});

test.each([{}, { OTEL_SDK_DISABLED: "true" }])(
  "with no exporter the trace id is still in events, logs and problems (%j)",
  async (settings) => {
    const server = await runServer(await freshEnvironment(settings));
    const api = callsTo(server.url);
    await api.post(ALICE, "/v1/access-requests", ASK, traced);
    expect((await api.get(BOB, "/v1/audit-events")).body.items[0].data.trace_id).toBe(TRACE_ID);
    const problem = (await api.post(ALICE, "/v1/access-requests", "{")).body;
    await server.stop();
    const linesOf = (id) => server.logs().filter(({ trace_id }) => trace_id === id);
    expect(linesOf(TRACE_ID).map(({ msg }) => msg)).toEqual(["audit", "request"]);
    expect(linesOf(problem.trace_id)).toMatchObject([{ msg: "request", status: 400 }]);
  },
);

test("SIGTERM lets a call in hand finish, takes no new one, and exits with 0", async () => {
  const api = await startApi();
  const { id } = await api.file();
  const server = await runServer(api.environment);
  const waiting = async () =>
    (
      await sql`select from pg_locks where not granted and pid in (select pid from pg_stat_activity where datname = current_database())`.execute(
        api.db,
      )
    ).rows.length;
  const refused = () =>
    fetch(`${server.url}/healthz`).then(
      () => false,
      () => true,
    );

  const { approval } = await inTransaction(api.db, async (tx) => {
    await tx.selectFrom("access_requests").select("id").forUpdate().execute();
    const approval = callsTo(server.url).post(BOB, `/v1/access-requests/${id}/approve`);
    await expect.poll(waiting, { timeout: 20_000 }).toBe(1);
    process.kill(server.pid, "SIGTERM");
    await expect.poll(refused, { timeout: 20_000 }).toBe(true);
    return { approval };
  });
  expect((await approval).body.status).toBe("approved");
  expect(await server.ended).toBeUndefined();
});
