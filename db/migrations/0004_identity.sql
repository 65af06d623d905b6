-- Up Migration

-- A person is an issuer and a subject. Their handle is fixed at their first sign-in, since requests, grants
-- and accounts in targets hang on it. `roles` and `email` are those of their latest sign-in.
CREATE TABLE people (
  id text PRIMARY KEY,
  issuer text NOT NULL,
  subject text NOT NULL,
  -- Only an address that the provider vouches for.
  email text,
  roles text[] NOT NULL,
  created_at timestamptz(3) NOT NULL DEFAULT now(),
  signed_in_at timestamptz(3) NOT NULL DEFAULT now(),
  cut_off_at timestamptz(3),
  cut_off_by text,
  cut_off_reason text,
  restored_at timestamptz(3),
  UNIQUE (issuer, subject),
  CONSTRAINT cut_off_by_someone CHECK ((cut_off_at IS NULL) = (cut_off_by IS NULL))
);

CREATE INDEX people_by_role ON people USING gin (roles);

CREATE TABLE sessions (
  secret_hash text PRIMARY KEY,
  person_id text NOT NULL REFERENCES people,
  roles text[] NOT NULL,
  -- Some providers end their own session only when shown this. The API never takes it as a bearer.
  id_token text NOT NULL,
  expires_at timestamptz(3) NOT NULL
);

CREATE INDEX sessions_by_person ON sessions (person_id);
CREATE INDEX sessions_by_expiry ON sessions (expires_at);

-- A revoked token is deleted; the audit log keeps its story.
CREATE TABLE api_tokens (
  id uuid PRIMARY KEY,
  secret_hash text NOT NULL UNIQUE,
  owner_id text NOT NULL REFERENCES people,
  name text NOT NULL,
  roles text[] NOT NULL,
  created_at timestamptz(3) NOT NULL,
  expires_at timestamptz(3) NOT NULL,
  last_used_at timestamptz(3)
);

CREATE INDEX api_tokens_by_owner ON api_tokens (owner_id, created_at, id);
