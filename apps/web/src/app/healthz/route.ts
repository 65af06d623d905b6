export const dynamic = "force-dynamic";

/** Says only that the web is up. It stays healthy while the API is away, and its pages say so. */
export function GET(): Response {
  return Response.json({ status: "ok" });
}
