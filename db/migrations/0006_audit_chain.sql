-- Up Migration

-- Events wait here to be chained. A row appears when its event commits, however late, so none is missed,
-- and writers only ever insert, so none waits for another.
CREATE TABLE audit_unchained (
  position bigint PRIMARY KEY GENERATED ALWAYS AS IDENTITY,
  event_id uuid NOT NULL
) WITH (autovacuum_vacuum_scale_factor = 0, autovacuum_vacuum_threshold = 1000);

CREATE FUNCTION queue_for_chaining() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO audit_unchained (event_id) SELECT id FROM added ORDER BY time, id;
  RETURN NULL;
END
$$;

CREATE TRIGGER queue_for_chaining AFTER INSERT ON audit_events REFERENCING NEW TABLE AS added
  FOR EACH STATEMENT EXECUTE FUNCTION queue_for_chaining();
ALTER TABLE audit_events ENABLE ALWAYS TRIGGER queue_for_chaining;

INSERT INTO audit_unchained (event_id) SELECT id FROM audit_events ORDER BY time, id;

-- No foreign key: a link whose event is gone is the evidence that it was removed.
CREATE TABLE audit_chain (
  sequence bigint PRIMARY KEY,
  event_id uuid NOT NULL,
  hash text NOT NULL,
  -- The Ed25519 signature on the last link of each batch.
  checkpoint text
);

CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON audit_chain
  FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();
ALTER TABLE audit_chain ENABLE ALWAYS TRIGGER append_only;
