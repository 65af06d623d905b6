-- Up Migration

-- The outbox. A row is written in its event's transaction and deleted once the receiver has taken it.
-- It only points at things: it holds no one's text, no address and no secret.
CREATE TABLE deliveries (
  id uuid PRIMARY KEY,
  receiver text NOT NULL,
  -- The kind of notice, or for the audit stream the event's action.
  topic text NOT NULL,
  event_id uuid NOT NULL,
  subject text NOT NULL,
  -- The person an email is for; null until the worker has asked Cerbos who is concerned.
  recipient_id text,
  -- When it should first have gone out. For a reminder that is in the future.
  send_at timestamptz(3) NOT NULL,
  due_at timestamptz(3) NOT NULL,
  attempts integer NOT NULL DEFAULT 0,
  last_error text
) WITH (autovacuum_vacuum_scale_factor = 0, autovacuum_vacuum_threshold = 1000);

CREATE INDEX deliveries_due ON deliveries (receiver, due_at, id);
CREATE INDEX deliveries_by_age ON deliveries (send_at, id);

-- What every worker must know of a receiver: that it is down, or has asked for a pause.
CREATE TABLE receivers (
  name text PRIMARY KEY,
  paused_until timestamptz(3) NOT NULL,
  failures integer NOT NULL,
  last_error text
);

-- A delivery as an admin sees it. `stuck` is worked out on reading, so that it also shows when no worker runs.
CREATE VIEW delivery_states AS
SELECT d.id, d.receiver, d.topic, d.event_id, d.subject, d.recipient_id, d.send_at, d.attempts,
  greatest(d.due_at, r.paused_until) AS next_attempt_at,
  coalesce(d.last_error, CASE WHEN d.send_at <= statement_timestamp() THEN r.last_error END) AS last_error,
  d.send_at <= statement_timestamp() AND (
    d.attempts > 0 OR r.last_error IS NOT NULL OR d.send_at < statement_timestamp() - interval '1 minute'
  ) AS stuck
FROM deliveries d LEFT JOIN receivers r ON r.name = d.receiver;
