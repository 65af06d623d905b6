-- Up Migration

-- A grant keeps its own copy of what was granted, so that is what gets revoked, whatever the catalog says by then.
CREATE TABLE grants (
  id uuid PRIMARY KEY,
  request_id uuid NOT NULL UNIQUE REFERENCES access_requests,
  user_id text NOT NULL,
  entitlement_id text,
  scope text NOT NULL,
  account text,
  status text NOT NULL CHECK (status IN ('scheduled', 'granting', 'active', 'revoking', 'ended')),
  enforced boolean GENERATED ALWAYS AS (connector IS NOT NULL) STORED,
  created_at timestamptz(3) NOT NULL,
  starts_at timestamptz(3) NOT NULL,
  expires_at timestamptz(3) NOT NULL CHECK (expires_at > starts_at),
  activated_at timestamptz(3),
  revoked_at timestamptz(3),
  revoked_by text,
  revoke_reason text,
  ended_at timestamptz(3),
  end_reason text CHECK (end_reason IN ('expired', 'revoked', 'relinquished', 'cut_off')),
  preexisting boolean NOT NULL DEFAULT false,
  last_error text,
  break_glass boolean NOT NULL,
  needs_review boolean GENERATED ALWAYS AS (break_glass AND reviewed_at IS NULL) STORED,
  reviewed_by text,
  reviewed_at timestamptz(3),
  review_reason text,
  -- Not yet history.
  is_current boolean GENERATED ALWAYS AS (
    status <> 'ended' OR last_error IS NOT NULL OR (break_glass AND reviewed_at IS NULL)
  ) STORED,
  approver_roles text[] NOT NULL,

  -- The rest is the worker's: this table is its queue.
  connector jsonb,
  target text,
  -- Equal for grants of the same access to the same account. A worker holds a lock on it while it acts.
  access_key text NOT NULL,
  due_at timestamptz(3),
  attempts integer NOT NULL DEFAULT 0,
  overdue_recorded boolean NOT NULL DEFAULT false,

  CONSTRAINT ended_at_if_ended CHECK ((status = 'ended') = (ended_at IS NOT NULL)),
  CONSTRAINT reason_if_ending CHECK ((status IN ('revoking', 'ended')) = (end_reason IS NOT NULL)),
  CONSTRAINT account_if_enforced CHECK (num_nulls(connector, target, account) IN (0, 3)),
  CONSTRAINT queued_until_ended CHECK (status = 'ended' OR due_at IS NOT NULL)
);

CREATE INDEX grants_due ON grants (due_at) WHERE due_at IS NOT NULL;
CREATE INDEX grants_queued_by_access ON grants (access_key) WHERE due_at IS NOT NULL;
CREATE INDEX grants_live_by_account ON grants (lower(account)) WHERE status <> 'ended';

CREATE INDEX grants_current ON grants (expires_at, id) WHERE is_current;
CREATE INDEX grants_by_time ON grants (created_at, id);
CREATE INDEX grants_by_user_and_time ON grants (user_id, created_at, id);
CREATE INDEX grants_by_expiry ON grants (expires_at, id);
CREATE INDEX grants_by_user ON grants (user_id, id);
CREATE INDEX grants_by_scope ON grants (scope, id);
CREATE INDEX grants_by_user_and_expiry ON grants (user_id, is_current, expires_at, id);
CREATE INDEX grants_by_user_and_scope ON grants (user_id, is_current, scope, id);
CREATE INDEX grants_search ON grants USING gin (user_id gin_trgm_ops, scope gin_trgm_ops);

-- What Daypass has done in a target, for one `access_key`. It is written before each change is sent, so that a
-- worker that dies in between leaves nothing unaccounted for.
CREATE TABLE accesses (
  key text PRIMARY KEY,
  -- Rises each time a worker takes the lock. A worker that has lost the lock can then write nothing.
  turn integer NOT NULL DEFAULT 1,
  -- Daypass has, or may have, given this access, and the target has not confirmed its removal.
  owned boolean NOT NULL DEFAULT false,
  ever_owned boolean NOT NULL DEFAULT false,
  account_id text,
  -- A change is on its way to the target.
  calling_since timestamptz(3),
  -- A grant was sent and not confirmed, so it may still take effect.
  unconfirmed_grant_at timestamptz(3),
  -- Drift has been recorded, and its repair has not.
  repairing boolean NOT NULL DEFAULT false
);
