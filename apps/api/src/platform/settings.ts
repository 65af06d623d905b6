import { fileURLToPath } from "node:url";
import { readPublicKeys } from "@daypass/audit-chain";
import * as z from "zod";
import { isPrivateChannel, type OidcSettings, oidcVariables } from "./oidc-settings.ts";
import { type ReceiverSettings, receiverSettings } from "./receiver-settings.ts";

const inRepository = (path: string): string => fileURLToPath(new URL(`../../../../${path}`, import.meta.url));

export const DEMO_CATALOG = inRepository("demo/catalog.yaml");

const wholeNumber = (min: number, max: number): z.ZodType<number, string> => {
  const message = `Use a whole number from ${min} to ${max}.`;
  return z
    .string()
    .regex(/^\d+$/, message)
    .transform(Number)
    .pipe(z.number().min(min, message).max(max, message));
};

// No message quotes a value: it may hold a password.
const variables = z.object({
  AUTH_MODE: z
    .string("Set it to dev or oidc.")
    .toLowerCase()
    .pipe(z.enum(["dev", "oidc"], "Use dev or oidc.")),
  DATABASE_URL: z
    .string("Set it, as in postgres://user:password@host:5432/daypass.")
    .refine((url) => /^postgres(ql)?:\/\//.test(url), "Start it with postgres://."),
  DATABASE_POOL_SIZE: wholeNumber(2, 1000).default(10),
  CERBOS_ADDRESS: z
    .string("Set it, as in 127.0.0.1:3593.")
    .regex(/^(unix:.+|[^\s/]+:\d{1,5})$/, "Use host:port, as in 127.0.0.1:3593, or unix:/path."),
  CERBOS_TLS: z.stringbool("Use 1 or 0.").default(false),
  HOST: z.string().default("127.0.0.1"),
  API_PORT: wholeNumber(0, 65_535).default(8080),
  WORKER_PORT: wholeNumber(0, 65_535).optional(),
  DRIFT_CHECK_SECONDS: wholeNumber(1, 86_400).default(60),
  PUBLIC_URL: z
    .url({ protocol: /^https?$/, error: "Use an address such as https://daypass.example.com." })
    // Spelled one way, since a provider compares the redirect URI letter by letter.
    .transform((url) => new URL(url).href.replace(/\/+$/, ""))
    .default("http://localhost:3000"),
  CATALOG_FILE: z.string().default(DEMO_CATALOG),
  AUDIT_SIGNING_KEY: z
    .string()
    .regex(/^[0-9a-f]{64}$/i, "Use 64 hex digits, as `openssl rand -hex 32` prints.")
    // For dev mode alone, where anybody can be anybody: everyone knows this key.
    .default("0".repeat(64)),
  AUDIT_RETIRED_KEYS: z
    .string()
    .transform((pem, context) => {
      try {
        return readPublicKeys(pem);
      } catch (error) {
        context.addIssue(error instanceof Error ? error.message : "Use public keys as PEM.");
        return z.NEVER;
      }
    })
    .default([]),
  RATE_LIMIT_PER_MINUTE: wholeNumber(0, 10_000_000).default(1200),
  DEMO_DATA: z.stringbool("Use 1 or 0.").optional(),
  MIGRATIONS_DIR: z.string().default(inRepository("db/migrations")),
  LOG_LEVEL: z
    .string()
    .toLowerCase()
    .pipe(z.enum(["debug", "info", "warn", "error"], "Use debug, info, warn or error."))
    .default("info"),
});

/** These have a default in dev mode alone. Their values are read above. */
const deployment = z.object({
  PUBLIC_URL: z
    .string("Set it to the address that people open, as in https://daypass.example.com.")
    .refine(isPrivateChannel, "Use an https address. Plain http is for localhost only."),
  AUDIT_SIGNING_KEY: z
    .string("Set it to 64 hex digits, as `openssl rand -hex 32` prints.")
    .refine((key) => /[^0]/.test(key), "This is dev mode's key, which everybody knows."),
});

const neededByServer = deployment.extend({
  CATALOG_FILE: z.string("Set it to your catalog. The demo one is for dev mode only."),
});

type Environment = Record<string, string | undefined>;

export interface TelemetrySettings {
  serviceName: string | undefined;
  exportTraces: boolean;
  exportMetrics: boolean;
}

export type Settings = z.infer<typeof variables> & {
  telemetry: TelemetrySettings;
  /** Only the server has these, and only outside dev mode. */
  oidc: OidcSettings | undefined;
  receivers: ReceiverSettings[];
  /** The value of a variable that the catalog names. */
  secret(variable: string): string | undefined;
};

/** Every setting of the server. It throws one error that names every fault. */
export function readSettings(environment: Environment = process.env): Settings {
  return settingsFrom(environment, neededByServer, oidcVariables);
}

/** The worker signs nobody in and reads no catalog, so it need not be given the provider's secret. */
export function readWorkerSettings(environment: Environment = process.env): Settings {
  return settingsFrom(environment, deployment);
}

function settingsFrom(
  environment: Environment,
  needed: z.ZodType,
  provider?: typeof oidcVariables,
): Settings {
  const given = withoutBlanks(environment);
  const deployed = given.AUTH_MODE?.toLowerCase() === "oidc";
  // Side by side. An intersection would merge them, and throws where two read one variable differently.
  const parts = z.tuple([
    variables,
    receiverSettings,
    deployed ? needed : z.unknown(),
    deployed && provider ? provider : z.unknown().transform(() => undefined),
  ]);
  const [own, receivers, , oidc] = parse(parts, [given, given, given, given]);
  return { ...own, ...receivers, oidc, telemetry: telemetryOf(given), secret: (variable) => given[variable] };
}

/** What migrating needs, so that a migration job is given no other secret. */
export function readMigrationSettings(
  environment: Environment = process.env,
): Pick<Settings, "DATABASE_URL" | "MIGRATIONS_DIR" | "DEMO_DATA" | "LOG_LEVEL"> & { demo: boolean } {
  const given = withoutBlanks(environment);
  const needed = variables.pick({
    DATABASE_URL: true,
    MIGRATIONS_DIR: true,
    DEMO_DATA: true,
    LOG_LEVEL: true,
  });
  const settings = parse(needed, given);
  return { ...settings, demo: given.AUTH_MODE?.toLowerCase() === "dev" && settings.DEMO_DATA !== false };
}

function parse<Parsed>(schema: z.ZodType<Parsed>, given: unknown): Parsed {
  const result = schema.safeParse(given);
  if (result.success) return result.data;
  const faults = result.error.issues.map(
    ({ path, message }) => `  ${path.filter((step) => typeof step === "string").join(".")}: ${message}`,
  );
  throw new Error(["Fix these settings:", ...faults].join("\n"));
}

/** Compose and Kubernetes pass an unset variable as an empty one. */
function withoutBlanks(environment: Environment): Environment {
  const trimmed = Object.entries(environment).map(([name, value]) => [name, value?.trim() || undefined]);
  return Object.fromEntries(trimmed);
}

/** The SDK's own default is to export to localhost. Here a signal is exported only when asked for. */
function telemetryOf(given: Environment): TelemetrySettings {
  const exported = (signal: "TRACES" | "METRICS"): boolean => {
    const exporter = given[`OTEL_${signal}_EXPORTER`];
    if (exporter === "none" || given.OTEL_SDK_DISABLED?.toLowerCase() === "true") return false;
    return Boolean(
      exporter ?? given[`OTEL_EXPORTER_OTLP_${signal}_ENDPOINT`] ?? given.OTEL_EXPORTER_OTLP_ENDPOINT,
    );
  };
  return {
    serviceName: given.OTEL_SERVICE_NAME,
    exportTraces: exported("TRACES"),
    exportMetrics: exported("METRICS"),
  };
}
