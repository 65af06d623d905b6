-- Up Migration

-- One row is one CloudEvent. `action`, `actor_id` and `outcome` repeat members of `data`, for the indexes.
CREATE TABLE audit_events (
  id uuid PRIMARY KEY,
  source text NOT NULL,
  type text NOT NULL,
  subject text NOT NULL,
  time timestamptz(3) NOT NULL,
  traceparent text NOT NULL,
  -- json, not jsonb: the members stay in the order in which they were written.
  data json NOT NULL,
  action text NOT NULL GENERATED ALWAYS AS (data ->> 'action') STORED,
  actor_id text NOT NULL GENERATED ALWAYS AS (data -> 'actor' ->> 'id') STORED,
  outcome text NOT NULL GENERATED ALWAYS AS (data ->> 'outcome') STORED
);

CREATE INDEX audit_events_by_time ON audit_events (time, id);
CREATE INDEX audit_events_by_subject ON audit_events (subject, time, id);
CREATE INDEX audit_events_by_action ON audit_events (action, time, id);
CREATE INDEX audit_events_by_actor ON audit_events (actor_id, time, id);
CREATE INDEX audit_events_by_actor_and_action ON audit_events (actor_id, action, time, id);
CREATE INDEX audit_events_refused ON audit_events (time, id) WHERE outcome = 'denied';

CREATE FUNCTION refuse_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  RAISE EXCEPTION '% is append-only: % is refused', TG_TABLE_NAME, TG_OP USING ERRCODE = 'insufficient_privilege';
END
$$;

CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON audit_events
  FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();
-- Also in a session that sets session_replication_role, which silences ordinary triggers.
ALTER TABLE audit_events ENABLE ALWAYS TRIGGER append_only;
