-- Up Migration

CREATE EXTENSION IF NOT EXISTS pg_trgm;

-- A request keeps its own copy of the catalog's terms, so an edit of the catalog changes none that is filed.
CREATE TABLE access_requests (
  id uuid PRIMARY KEY,
  status text NOT NULL CHECK (status IN ('pending', 'approved', 'denied', 'cancelled', 'lapsed')),
  purpose text NOT NULL,
  scope text NOT NULL,
  justification text NOT NULL,
  requester_id text NOT NULL,
  entitlement_id text,
  duration_minutes integer NOT NULL CHECK (duration_minutes > 0),
  max_duration_minutes integer NOT NULL CHECK (max_duration_minutes >= duration_minutes),
  starts_at timestamptz(3),
  break_glass boolean NOT NULL,
  extends_grant_id uuid,
  approvals_required integer NOT NULL CHECK (approvals_required >= 0),
  approver_roles text[] NOT NULL,
  approved_by text[] NOT NULL,
  created_at timestamptz(3) NOT NULL,
  lapses_at timestamptz(3) NOT NULL,
  decided_by text,
  decided_at timestamptz(3),
  decision_reason text,
  expires_at timestamptz(3),
  CONSTRAINT decided_unless_pending CHECK ((status = 'pending') = (decided_at IS NULL)),
  CONSTRAINT expires_if_approved CHECK ((status = 'approved') = (expires_at IS NOT NULL))
);

CREATE INDEX access_requests_by_time ON access_requests (created_at, id);
CREATE INDEX access_requests_by_status_and_time ON access_requests (status, created_at, id);
CREATE INDEX access_requests_by_requester_and_time ON access_requests (requester_id, created_at, id);
CREATE INDEX access_requests_by_entitlement_and_time ON access_requests (entitlement_id, created_at, id);
CREATE INDEX access_requests_to_lapse ON access_requests (lapses_at) WHERE status = 'pending';

-- One for each column that the table sorts by. NULLs come last both ways, which takes an index each way.
CREATE INDEX access_requests_by_status ON access_requests (status, id);
CREATE INDEX access_requests_by_purpose ON access_requests (purpose, id);
CREATE INDEX access_requests_by_scope ON access_requests (scope, id);
CREATE INDEX access_requests_by_requester ON access_requests (requester_id, id);
CREATE INDEX access_requests_by_expiry ON access_requests (expires_at, id);
CREATE INDEX access_requests_by_expiry_desc ON access_requests (expires_at DESC NULLS LAST, id DESC);

-- The same for a requester, who sees only their own.
CREATE INDEX access_requests_by_requester_and_status ON access_requests (requester_id, status, id);
CREATE INDEX access_requests_by_requester_and_purpose ON access_requests (requester_id, purpose, id);
CREATE INDEX access_requests_by_requester_and_scope ON access_requests (requester_id, scope, id);
-- One entry's requests share a scope, so the plain index would first pass those of every other entry.
CREATE INDEX access_requests_by_entitlement_and_scope ON access_requests (entitlement_id, scope, id);

CREATE INDEX access_requests_search ON access_requests USING gin (
  purpose gin_trgm_ops, scope gin_trgm_ops, justification gin_trgm_ops, requester_id gin_trgm_ops
);

CREATE TABLE approvals (
  id uuid PRIMARY KEY,
  request_id uuid NOT NULL REFERENCES access_requests,
  approver_id text NOT NULL,
  reason text,
  expires_at timestamptz(3),
  created_at timestamptz(3) NOT NULL,
  UNIQUE (request_id, approver_id)
);

CREATE TABLE idempotency_keys (
  requester_id text NOT NULL,
  key text NOT NULL,
  body_hash text NOT NULL,
  -- Deferred: the key is claimed first, so that a repeat waits on it and writes nothing.
  request_id uuid NOT NULL REFERENCES access_requests DEFERRABLE INITIALLY DEFERRED,
  PRIMARY KEY (requester_id, key)
);
