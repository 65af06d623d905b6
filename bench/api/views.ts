import { interleave, median } from "../measure.ts";
import type { Report } from "../report.ts";
import { type Server, signedIn, textOf } from "./programs.ts";

const ROLES = { requester: "person1:requester", approver: "person0:approver" };
const NUMBERED = "page=1&count=capped";
const STATUSES = ["pending", "approved", "denied", "cancelled", "lapsed"];
/** A word in many rows, one in a few, one in none, and one too short for a trigram. */
const SEARCHES = ["checkout", "1999123", "zebra", "zz"];

const bothWays = (...fields: string[]): string[] =>
  fields.flatMap((field) => [`sort=${field}`, `sort=-${field}`]);
const searches = (...words: string[]): string[] => words.map((word) => `q=${word}`);
const crossed = (some: string[], others: string[]): string[] =>
  some.flatMap((one) => others.map((other) => [one, other].filter(Boolean).join("&")));

/** What the pages can ask for: each view and filter, under each sort and each search. */
const PAGES = [
  {
    list: "access-requests",
    always: NUMBERED,
    roles: ["requester", "approver"],
    queries: crossed(
      ["", "can=decide", "requester_id=person1", ...STATUSES.map((status) => `status=${status}`)],
      [
        "",
        "sort=created_at",
        ...bothWays("purpose", "scope", "requester_id", "status"),
        ...searches(...SEARCHES),
      ],
    ),
  },
  {
    list: "grants",
    always: NUMBERED,
    roles: ["requester", "approver"],
    queries: [
      ...crossed(["current=true&sort=-attention,expires_at"], ["", "status=active", "status=revoking"]),
      ...crossed(["current=true", "current=false"], bothWays("scope", "user_id", "expires_at")),
      ...crossed(
        ["current=true&sort=-attention,expires_at", "current=false&sort=-expires_at"],
        searches("system", "person123", "zebra", "zz"),
      ),
    ],
  },
  {
    list: "audit-events",
    always: "",
    roles: ["approver"],
    queries: crossed(
      [
        "",
        "actor_id=person1",
        "actor_id=bob",
        "action=access_request.lapsed",
        "action=grant.overdue",
        "actor_id=bob&action=access_request.lapsed",
      ],
      ["", "sort=time"],
    ),
  },
] as const;

/** Times every list view on both databases, and names those that take over twice as long on the larger. */
export async function measureViews(report: Report, small: Server, large: Server): Promise<void> {
  report.step("Timing every list view");
  const results: { view: string; small: number; large: number; ratio: number }[] = [];
  for (const { list, always, roles, queries } of PAGES) {
    for (const role of roles) {
      for (const query of queries) {
        const get =
          ({ url }: Server) =>
          () =>
            textOf(`${url}/v1/${list}?${always}&${query}`, { headers: signedIn(ROLES[role]) });
        const first = await interleave({ small: get(small), large: get(large) }, { rounds: 1 });
        const rounds = Number(first.large?.[0]) > 200 ? 3 : 15;
        const times = await interleave({ small: get(small), large: get(large) }, { rounds });
        const [a, b] = [median(times.small ?? []), median(times.large ?? [])];
        results.push({ view: `${role}: \`${list}?${query}\``, small: a, large: b, ratio: b / a });
      }
    }
  }
  const slower = results.filter(({ ratio }) => ratio > 2);
  const middle = (key: "small" | "large" | "ratio"): number => median(results.map((result) => result[key]));
  report.table(
    ["View", "Small, ms", "Large, ms", "Ratio"],
    [
      [`The median of all ${results.length}`, middle("small"), middle("large"), middle("ratio")],
      ...slower.map(({ view, small, large, ratio }) => [view, small, large, ratio]),
    ],
  );
  report.target("views that take over twice as long on ten times the rows", slower.length, { atMost: 0 });
}
