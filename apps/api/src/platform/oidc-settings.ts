import * as z from "zod";
import { ROLE } from "./caller.ts";

const LOOPBACK = new Set(["localhost", "127.0.0.1", "[::1]"]);

/** Whether secrets may travel to this address: over https, or without leaving the machine. */
export function isPrivateChannel(address: string): boolean {
  const url = URL.parse(address);
  return url?.protocol === "https:" || (url?.protocol === "http:" && LOOPBACK.has(url.hostname));
}

const words = (text: string): string[] => text.split(/[\s,]+/).filter(Boolean);

const roles = z
  .array(z.string("Name a role in quotes.").trim().toLowerCase())
  .refine(
    (names) => names.every((name) => ROLE.test(name)),
    "A role is up to 64 letters, digits, dots, dashes and underscores.",
  );

const MAP = 'Use a JSON object, as in {"engineering": "requester", "sre": ["requester", "approver"]}.';

const roleMap = z
  .string(`Say which groups have which roles. ${MAP}`)
  .transform((text, context): unknown => {
    try {
      return JSON.parse(text);
    } catch {
      context.addIssue({ code: "custom", message: MAP });
      return z.NEVER;
    }
  })
  .pipe(
    z.record(
      z.string(),
      z.preprocess((value) => (typeof value === "string" ? words(value) : [value].flat()), roles),
      MAP,
    ),
  );

/** What single sign-on adds to the settings. Only the server reads these, and only in that mode. */
export const oidcVariables = z
  .object({
    OIDC_ISSUER: z
      .string("Set it to the provider's issuer, as in https://example.okta.com.")
      .refine(isPrivateChannel, "Use an https address. Plain http is for localhost only.")
      .refine((url) => !url.includes("/.well-known/"), "Leave off /.well-known/openid-configuration."),
    OIDC_CLIENT_ID: z.string("Set it to the id that the provider gave Daypass."),
    OIDC_CLIENT_SECRET: z.string("Set it to the secret that the provider gave Daypass."),
    OIDC_CLIENT_AUTH: z
      .string()
      .toLowerCase()
      .pipe(z.enum(["post", "basic"], "Use post or basic."))
      .default("post"),
    OIDC_SCOPES: z
      .string()
      .default("openid email profile")
      .transform((text) => [...new Set(["openid", ...words(text)])].join(" ")),
    OIDC_SUBJECT_CLAIM: z.string().default("sub"),
    OIDC_HANDLE_CLAIM: z.string().default("email"),
    OIDC_TRUST_EMAIL: z.stringbool("Use 1 or 0.").default(false),
    OIDC_ROLES_CLAIM: z.string().default("groups"),
    OIDC_ROLE_MAP: roleMap,
    OIDC_DEFAULT_ROLES: z.string().default("").transform(words).pipe(roles),
    OIDC_REQUIRE_CLAIM: z
      .string()
      .regex(/^[^=]+=.+$/, "Use claim=value, as in hd=example.com.")
      .transform((text) => {
        const equals = text.indexOf("=");
        return { name: text.slice(0, equals).trim(), value: text.slice(equals + 1).trim() };
      })
      .optional(),
    OIDC_API_AUDIENCE: z.string().optional(),
    OIDC_SESSION_HOURS: z
      .string()
      .regex(/^\d+$/, "Use a whole number from 1 to 720.")
      .transform(Number)
      .refine((hours) => hours >= 1 && hours <= 720, "Use a whole number from 1 to 720.")
      .default(12),
  })
  .refine((given) => given.OIDC_API_AUDIENCE !== given.OIDC_CLIENT_ID, {
    path: ["OIDC_API_AUDIENCE"],
    message: "Use another value than OIDC_CLIENT_ID, or every ID token would be a key to the API.",
  })
  .refine(
    ({ OIDC_ISSUER, OIDC_DEFAULT_ROLES, OIDC_REQUIRE_CLAIM }) =>
      OIDC_ISSUER !== "https://accounts.google.com" || OIDC_DEFAULT_ROLES.length === 0 || OIDC_REQUIRE_CLAIM,
    {
      path: ["OIDC_REQUIRE_CLAIM"],
      message: "Set it, as in hd=example.com, or any Google account could get OIDC_DEFAULT_ROLES.",
    },
  );

export type OidcSettings = z.infer<typeof oidcVariables>;
