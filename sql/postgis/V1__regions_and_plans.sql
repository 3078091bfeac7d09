CREATE EXTENSION IF NOT EXISTS postgis SCHEMA public;

-- An OpenStreetMap extract, in pieces, named by its content.
CREATE TABLE road_extract (
  name text NOT NULL,
  piece integer NOT NULL,
  bytes bytea NOT NULL,
  PRIMARY KEY (name, piece)
);

CREATE TABLE region (
  id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
  name text NOT NULL UNIQUE,
  -- Rises with every import that changes something.
  revision integer NOT NULL,
  road_extract text,
  -- The approved plan; until one is, the newest.
  current_plan bigint,
  -- The version that changes go to.
  working_plan bigint
);

-- In a region's tables, `ordinal` is a row's place in its file, on which a plan depends. Lists of
-- words are JSON arrays, `days` is a mask with Monday as 1, and times are seconds after midnight.

CREATE TABLE customer (
  fid bigint GENERATED ALWAYS AS IDENTITY,
  region_id bigint NOT NULL REFERENCES region (id) ON DELETE CASCADE,
  ordinal integer NOT NULL,
  id text NOT NULL,
  name text NOT NULL,
  geom geometry(Point, 4326) NOT NULL,
  tank_l double precision NOT NULL,
  fill_pct double precision NOT NULL,
  safety_pct double precision NOT NULL,
  service text NOT NULL,
  level_l double precision,
  level_date date,
  usage_l_yr double precision,
  profile text,
  days integer NOT NULL,
  opens integer NOT NULL,
  closes integer NOT NULL,
  truck_types text NOT NULL,
  equipment text NOT NULL,
  PRIMARY KEY (region_id, id)
);
CREATE INDEX customer_geom ON customer USING gist (geom);

CREATE TABLE depot (
  fid bigint GENERATED ALWAYS AS IDENTITY,
  region_id bigint NOT NULL REFERENCES region (id) ON DELETE CASCADE,
  ordinal integer NOT NULL,
  id text NOT NULL,
  name text NOT NULL,
  geom geometry(Point, 4326) NOT NULL,
  opens integer NOT NULL,
  closes integer NOT NULL,
  -- Zero for no limit.
  gates integer NOT NULL,
  PRIMARY KEY (region_id, id)
);
CREATE INDEX depot_geom ON depot USING gist (geom);

CREATE TABLE vehicle (
  region_id bigint NOT NULL REFERENCES region (id) ON DELETE CASCADE,
  ordinal integer NOT NULL,
  id text NOT NULL,
  depot text NOT NULL,
  capacity_l double precision NOT NULL,
  type text NOT NULL,
  equipment text NOT NULL,
  days integer NOT NULL,
  opens integer NOT NULL,
  closes integer NOT NULL,
  break_min double precision NOT NULL,
  PRIMARY KEY (region_id, id)
);

CREATE TABLE usage_profile (
  region_id bigint NOT NULL REFERENCES region (id) ON DELETE CASCADE,
  ordinal integer NOT NULL,
  id text NOT NULL,
  jan double precision NOT NULL,
  feb double precision NOT NULL,
  mar double precision NOT NULL,
  apr double precision NOT NULL,
  may double precision NOT NULL,
  jun double precision NOT NULL,
  jul double precision NOT NULL,
  aug double precision NOT NULL,
  sep double precision NOT NULL,
  oct double precision NOT NULL,
  nov double precision NOT NULL,
  dec double precision NOT NULL,
  PRIMARY KEY (region_id, id)
);

CREATE TABLE customer_order (
  region_id bigint NOT NULL REFERENCES region (id) ON DELETE CASCADE,
  ordinal integer NOT NULL,
  id text NOT NULL,
  customer text NOT NULL,
  placed date NOT NULL,
  earliest date,
  latest date NOT NULL,
  litres double precision NOT NULL,
  PRIMARY KEY (region_id, id)
);

CREATE TABLE closure (
  region_id bigint NOT NULL REFERENCES region (id) ON DELETE CASCADE,
  ordinal integer NOT NULL,
  on_date date NOT NULL,
  -- Empty where it names none.
  vehicle text NOT NULL,
  depot text NOT NULL,
  PRIMARY KEY (region_id, on_date, vehicle, depot)
);

CREATE TABLE distance (
  region_id bigint NOT NULL REFERENCES region (id) ON DELETE CASCADE,
  ordinal integer NOT NULL,
  from_id text NOT NULL,
  to_id text NOT NULL,
  km double precision NOT NULL,
  minutes double precision NOT NULL,
  PRIMARY KEY (region_id, from_id, to_id)
);

CREATE TABLE setting (
  region_id bigint NOT NULL REFERENCES region (id) ON DELETE CASCADE,
  ordinal integer NOT NULL,
  id text NOT NULL,
  content text NOT NULL,
  PRIMARY KEY (region_id, id)
);

-- History has no ids and no `ordinal`. `nth` tells apart a customer's rows of one day, from 0.

CREATE TABLE delivery (
  region_id bigint NOT NULL REFERENCES region (id) ON DELETE CASCADE,
  customer text NOT NULL,
  on_date date NOT NULL,
  nth integer NOT NULL,
  litres double precision NOT NULL,
  filled boolean NOT NULL,
  PRIMARY KEY (region_id, customer, on_date, nth)
);

CREATE TABLE reading (
  region_id bigint NOT NULL REFERENCES region (id) ON DELETE CASCADE,
  customer text NOT NULL,
  on_date date NOT NULL,
  nth integer NOT NULL,
  level double precision NOT NULL,
  in_percent boolean NOT NULL,
  PRIMARY KEY (region_id, customer, on_date, nth)
);

CREATE TABLE weather (
  region_id bigint NOT NULL REFERENCES region (id) ON DELETE CASCADE,
  on_date date NOT NULL,
  mean_c double precision NOT NULL,
  PRIMARY KEY (region_id, on_date)
);

-- A plan refers to no row of its region, so it stays whole whatever becomes of them.
CREATE TABLE plan (
  id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
  region_id bigint NOT NULL REFERENCES region (id) ON DELETE CASCADE,
  region_revision integer NOT NULL,
  created_at timestamp with time zone DEFAULT CURRENT_TIMESTAMP NOT NULL,
  method text NOT NULL,
  start_date date NOT NULL,
  days integer NOT NULL,
  -- The same days planned by `latest`.
  yardstick bigint REFERENCES plan (id),
  -- The version that was on the desk before this one.
  parent bigint REFERENCES plan (id),
  author text NOT NULL,
  -- How it came about; empty for a yardstick.
  summary text NOT NULL,
  approved_by text,
  approved_at timestamp with time zone,
  -- The plan's plan.json.
  document text NOT NULL
);

CREATE TABLE plan_stop (
  fid bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
  plan_id bigint NOT NULL REFERENCES plan (id) ON DELETE CASCADE,
  geom geometry(Point, 4326) NOT NULL,
  date date NOT NULL,
  depot text NOT NULL,
  vehicle text NOT NULL,
  trip integer NOT NULL,
  stop integer NOT NULL,
  start text NOT NULL,
  customer text NOT NULL,
  name text NOT NULL,
  litres double precision NOT NULL,
  level_l double precision,
  partial text NOT NULL,
  reason text NOT NULL,
  order_id text,
  cluster text NOT NULL,
  seed text NOT NULL,
  lon double precision NOT NULL,
  lat double precision NOT NULL
);
CREATE INDEX plan_stop_geom ON plan_stop USING gist (geom);
CREATE INDEX plan_stop_plan ON plan_stop (plan_id);

CREATE TABLE plan_route (
  fid bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
  plan_id bigint NOT NULL REFERENCES plan (id) ON DELETE CASCADE,
  geom geometry(LineString, 4326) NOT NULL,
  date date NOT NULL,
  depot text NOT NULL,
  vehicle text NOT NULL,
  trip integer NOT NULL,
  load_start text NOT NULL,
  stops integer NOT NULL,
  litres double precision NOT NULL,
  capacity_l double precision NOT NULL,
  km double precision NOT NULL
);
CREATE INDEX plan_route_geom ON plan_route USING gist (geom);
CREATE INDEX plan_route_plan ON plan_route (plan_id);

CREATE TABLE plan_cluster (
  fid bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
  plan_id bigint NOT NULL REFERENCES plan (id) ON DELETE CASCADE,
  geom geometry(Polygon, 4326) NOT NULL,
  id text NOT NULL,
  date date NOT NULL,
  depot text NOT NULL,
  seed text NOT NULL,
  stops integer NOT NULL,
  litres double precision NOT NULL
);
CREATE INDEX plan_cluster_geom ON plan_cluster USING gist (geom);
CREATE INDEX plan_cluster_plan ON plan_cluster (plan_id);

-- Layers for a GIS. Each has a unique `fid`, and the last three show each region's current plan.

CREATE VIEW customers AS
SELECT t.fid, r.name AS region, t.id, t.name, t.service, t.tank_l, t.fill_pct, t.safety_pct,
  t.level_l, t.level_date, t.usage_l_yr, t.profile, t.geom
FROM customer t JOIN region r ON r.id = t.region_id;

CREATE VIEW depots AS
SELECT t.fid, r.name AS region, t.id, t.name, NULLIF(t.gates, 0) AS gates, t.geom
FROM depot t JOIN region r ON r.id = t.region_id;

CREATE VIEW stops AS
SELECT t.*, r.name AS region FROM plan_stop t JOIN region r ON r.current_plan = t.plan_id;

CREATE VIEW routes AS
SELECT t.*, r.name AS region FROM plan_route t JOIN region r ON r.current_plan = t.plan_id;

CREATE VIEW clusters AS
SELECT t.*, r.name AS region FROM plan_cluster t JOIN region r ON r.current_plan = t.plan_id;
