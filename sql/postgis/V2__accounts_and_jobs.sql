CREATE TABLE account (
  name text PRIMARY KEY,
  role text NOT NULL,
  -- bcrypt.
  password_hash text NOT NULL
);

-- A browser's session, or a token. Only the SHA-256 of the secret is kept.
CREATE TABLE account_key (
  digest text PRIMARY KEY,
  account text NOT NULL REFERENCES account (name) ON DELETE CASCADE,
  -- Null for a token.
  expires_at timestamp with time zone
);

CREATE TABLE job (
  id text PRIMARY KEY,
  -- For one of the runs that a job was split into: that job, and the run's place among them.
  parent text REFERENCES job (id) ON DELETE CASCADE,
  ordinal integer DEFAULT 0 NOT NULL,
  runs integer DEFAULT 0 NOT NULL,
  kind text NOT NULL,
  -- Only one job at a time may be open on a subject.
  subject text,
  author text NOT NULL,
  -- JSON: the values of each input, how the results were asked for, and why it failed.
  arguments text NOT NULL,
  delivery text NOT NULL,
  problems text DEFAULT '[]' NOT NULL,
  bad_input boolean DEFAULT false NOT NULL,
  state text DEFAULT 'ACCEPTED' NOT NULL,
  step text DEFAULT 'Waiting' NOT NULL,
  share_done double precision DEFAULT 0 NOT NULL,
  -- Rises whenever a worker takes the job. Only the latest attempt may write to it.
  attempt integer DEFAULT 0 NOT NULL,
  held boolean DEFAULT false NOT NULL,
  -- How often it was taken from a worker that had gone silent.
  losses integer DEFAULT 0 NOT NULL,
  created_at timestamp with time zone NOT NULL,
  started_at timestamp with time zone,
  finished_at timestamp with time zone
);
CREATE INDEX job_parent ON job (parent);
CREATE INDEX job_subject ON job (subject);
CREATE INDEX job_finished ON job (finished_at);

CREATE TABLE job_file (
  job text NOT NULL REFERENCES job (id) ON DELETE CASCADE,
  is_result boolean NOT NULL,
  name text NOT NULL,
  bytes bytea NOT NULL,
  PRIMARY KEY (job, is_result, name)
);

-- Its one row is locked by whoever adds a job, so that the queue's limit holds for every server.
CREATE TABLE job_queue (id integer PRIMARY KEY);
INSERT INTO job_queue VALUES (1);

-- The table that db-scheduler asks for.
CREATE TABLE scheduled_tasks (
  task_name text NOT NULL,
  task_instance text NOT NULL,
  task_data bytea,
  execution_time timestamp with time zone NOT NULL,
  picked boolean NOT NULL,
  picked_by text,
  last_success timestamp with time zone,
  last_failure timestamp with time zone,
  consecutive_failures integer,
  last_heartbeat timestamp with time zone,
  version bigint NOT NULL,
  priority smallint,
  PRIMARY KEY (task_name, task_instance)
);
