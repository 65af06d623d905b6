/** Next calls this once, before the first request. */
export async function register(): Promise<void> {
  // biome-ignore lint/style/noProcessEnv: replaced at build time, which keeps Node's modules out of the edge build.
  if (process.env.NEXT_RUNTIME === "nodejs") (await import("./platform/start-up.ts")).startUp();
}
