// The least that an authorized list can do the plain way: one plan, one hand-written query, one check.
import { PlanKind } from "@cerbos/core";
import { GRPC } from "@cerbos/grpc";
import { fastify } from "fastify";
import pg from "pg";

const cerbos = new GRPC(String(process.env.CERBOS_ADDRESS), { tls: false });
const pool = new pg.Pool({ connectionString: process.env.DATABASE_URL });
const kind = "access_request";
const NEWEST = "ORDER BY created_at DESC, id DESC LIMIT 20";

await fastify()
  .get("/healthz", async () => "ok")
  .get("/v1/access-requests", async ({ headers }) => {
    const [id = "", roles = ""] = String(headers.authorization).slice("Bearer ".length).split(":");
    const principal = { id, roles: roles.split(",") };
    const plan = await cerbos.planResources({ principal, resource: { kind }, actions: ["read"] });
    const { rows } = await (plan.kind === PlanKind.ALWAYS_ALLOWED
      ? pool.query(`SELECT * FROM access_requests ${NEWEST}`)
      : pool.query(`SELECT * FROM access_requests WHERE requester_id = $1 ${NEWEST}`, [id]));
    const resources = rows.map(({ id, requester_id, approver_roles }) => ({
      resource: { kind, id, attr: { requester_id, approver_roles } },
      actions: ["decide", "cancel"],
    }));
    const { results } = await cerbos.checkResources({ principal, resources });
    const can = results.map((result) => ({
      decide: result.isAllowed("decide"),
      cancel: result.isAllowed("cancel"),
    }));
    return { items: rows.map((row, index) => ({ ...row, can: can[index] })) };
  })
  .listen({ host: "127.0.0.1", port: Number(process.env.API_PORT) });
