import { CloudEvent } from "cloudevents";
import { sql } from "kysely";
import { expect, onTestFinished, test } from "vitest";
import { ALICE, BOB, startApi } from "../../test/api.ts";

const api = await startApi();
const linesOf = (id) => api.logs.filter(({ msg, event }) => msg === "audit" && event.subject === id);

test("a decision is one CloudEvent, the same in the list and on the output", async () => {
  const { can: _before, ...before } = await api.file();
  const approval = await api.post(BOB, `/v1/access-requests/${before.id}/approve`, { reason: "Go." });
  const { can: _after, ...after } = approval.body;
  const { body } = await api.get(
    BOB,
    `/v1/audit-events?subject=${before.id}&actor_id=bob&action=access_request.approved`,
  );
  const [event] = body.items;
  expect(body.items).toEqual([
    {
      specversion: "1.0",
      id: expect.stringMatching(/^.{14}7/),
      source: "urn:daypass",
      type: "daypass.audit.access_request.approved.v1",
      subject: before.id,
      time: after.decided_at,
      datacontenttype: "application/json",
      traceparent: expect.stringMatching(`^00-${event.data.trace_id}-[0-9a-f]{16}-0[0-3]$`),
      data: {
        action: "access_request.approved",
        actor: { id: "bob", type: "user", roles: ["approver"] },
        resource: { kind: "access_request", id: before.id },
        outcome: "success",
        before,
        after,
        reason: "Go.",
        trace_id: expect.stringMatching(/^(?!0+$)[0-9a-f]{32}$/),
      },
    },
  ]);
  expect(new CloudEvent(event).validate()).toBe(true);
  expect(linesOf(before.id)[1]).toMatchObject({ event, trace_id: event.data.trace_id });
});

test("a change whose commit fails leaves no event, no line and no change", async () => {
  const request = await api.file();
  await sql`CREATE CONSTRAINT TRIGGER fail AFTER INSERT ON audit_events DEFERRABLE INITIALLY DEFERRED
    FOR EACH ROW EXECUTE FUNCTION refuse_change()`.execute(api.db);
  onTestFinished(() => sql`DROP TRIGGER fail ON audit_events`.execute(api.db));

  const { body } = await api.post(BOB, `/v1/access-requests/${request.id}/approve`);
  expect(body).toMatchObject({ status: 500, code: "internal", detail: "Something went wrong on our side." });
  expect(api.logs.find(({ err, trace_id }) => err && trace_id === body.trace_id).err.message).toMatch(
    /append-only/,
  );
  expect((await api.get(ALICE, `/v1/access-requests/${request.id}`)).body).toEqual(request);
  expect(await api.eventsOf(request.id)).toHaveLength(1);
  expect(linesOf(request.id)).toHaveLength(1);
});

test.each([
  "UPDATE audit_events SET data = '{}'",
  "UPDATE audit_events SET subject = 'nothing'",
  "DELETE FROM audit_events",
  "TRUNCATE audit_events CASCADE",
  "SET LOCAL session_replication_role = replica; DELETE FROM audit_events",
])("the table refuses: %s", async (statement) => {
  await api.file();
  await expect(sql.raw(statement).execute(api.db)).rejects.toThrow(/append-only/);
});
