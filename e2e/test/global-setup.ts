import { randomBytes } from "node:crypto";
import { findBrowser } from "./browser.ts";
import { startOtlpReceiver } from "./otlp-receiver.ts";
import { startStack } from "./stack.ts";
import { startWebhook } from "./webhook.ts";

/** Starts one stack for the whole run, unless E2E_WEB_URL, E2E_API_URL and E2E_PG_PORT name one. */
export default async function globalSetup() {
  process.env.E2E_BROWSER = await findBrowser();
  if (process.env.E2E_WEB_URL) return;

  const receiver = await startOtlpReceiver();
  const webhook = await startWebhook();
  const stack = await startStack({
    AUDIT_WEBHOOK_SIEM_URL: webhook.url,
    AUDIT_WEBHOOK_SIEM_SECRET: randomBytes(32).toString("base64"),
    OTEL_EXPORTER_OTLP_TRACES_ENDPOINT: `${receiver.url}/v1/traces`,
    OTEL_EXPORTER_OTLP_TRACES_PROTOCOL: "http/json",
    OTEL_BSP_SCHEDULE_DELAY: "500",
  });
  Object.assign(process.env, {
    E2E_WEB_URL: stack.webUrl,
    E2E_API_URL: stack.apiUrl,
    E2E_PG_PORT: stack.pgPort,
    E2E_DATABASE_URL: stack.databaseUrl,
    E2E_TRACES_URL: receiver.url,
  });
  return async () => {
    await stack.stop();
    receiver.stop();
    webhook.stop();
  };
}
