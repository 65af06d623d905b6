import type { Grant } from "@daypass/contract";
import { requestPath } from "@/requests/request-row.ts";
import { RowLink } from "@/table/row-title.tsx";
import type { Column } from "@/table/rows.tsx";
import { Person } from "@/ui/person.tsx";
import { Time } from "@/ui/time.tsx";
import { GrantButtons } from "./grant-buttons.tsx";
import { END_REASONS, GrantBadges } from "./status.tsx";

export function grantColumns(viewerId: string | undefined): Column<Grant>[] {
  return [
    {
      header: "Access",
      sort: "scope",
      narrow: "title",
      cell: (grant) => (
        <>
          <div className="flex flex-wrap items-baseline gap-x-2">
            <RowLink href={requestPath(grant.request_id)}>{grant.scope}</RowLink>
            {!grant.enforced && <span className="text-muted text-xs">recorded, not enforced</span>}
            {grant.preexisting && <span className="text-muted text-xs">had it before</span>}
          </div>
          {grant.last_error && grant.status !== "ended" && (
            <p className="wrap-anywhere line-clamp-2 text-bad text-xs">{grant.last_error}</p>
          )}
        </>
      ),
    },
    {
      header: "Person",
      sort: "user_id",
      width: "@3xl:w-[13%]",
      cell: (grant) => <Person id={grant.user_id} />,
    },
    { header: "Status", width: "@3xl:w-[20%]", cell: (grant) => <GrantBadges grant={grant} /> },
    {
      header: "Until",
      sort: "expires_at",
      width: "@3xl:w-48",
      cell: (grant) => (
        <div className="text-muted">
          {grant.end_reason ? END_REASONS[grant.end_reason] : "Ends"}{" "}
          <Time value={grant.revoked_at ?? grant.expires_at} />
          {grant.status === "scheduled" && (
            <p className="text-xs">
              Starts <Time value={grant.starts_at} />
            </p>
          )}
        </div>
      ),
    },
    {
      header: "Actions",
      headerCell: null,
      width: "@3xl:w-46",
      narrow: "end",
      cell: (grant) =>
        Object.values(grant.can).some(Boolean) && (
          <div className="-my-1 flex justify-end gap-1.5">
            <GrantButtons grant={grant} own={grant.user_id === viewerId} inRow />
          </div>
        ),
    },
  ];
}
