CREATE ALIAS IF NOT EXISTS H2GIS_SPATIAL FOR 'org.h2gis.functions.factory.H2GISFunctions.load';
CALL H2GIS_SPATIAL();

-- An OpenStreetMap extract, in pieces, named by its content.
CREATE TABLE road_extract (
  name varchar NOT NULL,
  piece integer NOT NULL,
  bytes varbinary NOT NULL,
  PRIMARY KEY (name, piece)
);

CREATE TABLE region (
  id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
  name varchar NOT NULL UNIQUE,
  -- Rises with every import that changes something.
  revision integer NOT NULL,
  road_extract varchar,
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
  id varchar NOT NULL,
  name varchar NOT NULL,
  geom geometry(Point, 4326) NOT NULL,
  tank_l double precision NOT NULL,
  fill_pct double precision NOT NULL,
  safety_pct double precision NOT NULL,
  service varchar NOT NULL,
  level_l double precision,
  level_date date,
  usage_l_yr double precision,
  profile varchar,
  days integer NOT NULL,
  opens integer NOT NULL,
  closes integer NOT NULL,
  truck_types varchar NOT NULL,
  equipment varchar NOT NULL,
  PRIMARY KEY (region_id, id)
);
CREATE SPATIAL INDEX customer_geom ON customer (geom);

CREATE TABLE depot (
  fid bigint GENERATED ALWAYS AS IDENTITY,
  region_id bigint NOT NULL REFERENCES region (id) ON DELETE CASCADE,
  ordinal integer NOT NULL,
  id varchar NOT NULL,
  name varchar NOT NULL,
  geom geometry(Point, 4326) NOT NULL,
  opens integer NOT NULL,
  closes integer NOT NULL,
  -- Zero for no limit.
  gates integer NOT NULL,
  PRIMARY KEY (region_id, id)
);
CREATE SPATIAL INDEX depot_geom ON depot (geom);

CREATE TABLE vehicle (
  region_id bigint NOT NULL REFERENCES region (id) ON DELETE CASCADE,
  ordinal integer NOT NULL,
  id varchar NOT NULL,
  depot varchar NOT NULL,
  capacity_l double precision NOT NULL,
  type varchar NOT NULL,
  equipment varchar NOT NULL,
  days integer NOT NULL,
  opens integer NOT NULL,
  closes integer NOT NULL,
  break_min double precision NOT NULL,
  PRIMARY KEY (region_id, id)
);

CREATE TABLE usage_profile (
  region_id bigint NOT NULL REFERENCES region (id) ON DELETE CASCADE,
  ordinal integer NOT NULL,
  id varchar NOT NULL,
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
  id varchar NOT NULL,
  customer varchar NOT NULL,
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
  vehicle varchar NOT NULL,
  depot varchar NOT NULL,
  PRIMARY KEY (region_id, on_date, vehicle, depot)
);

CREATE TABLE distance (
  region_id bigint NOT NULL REFERENCES region (id) ON DELETE CASCADE,
  ordinal integer NOT NULL,
  from_id varchar NOT NULL,
  to_id varchar NOT NULL,
  km double precision NOT NULL,
  minutes double precision NOT NULL,
  PRIMARY KEY (region_id, from_id, to_id)
);

CREATE TABLE setting (
  region_id bigint NOT NULL REFERENCES region (id) ON DELETE CASCADE,
  ordinal integer NOT NULL,
  id varchar NOT NULL,
  content varchar NOT NULL,
  PRIMARY KEY (region_id, id)
);

-- History has no ids and no `ordinal`. `nth` tells apart a customer's rows of one day, from 0.

CREATE TABLE delivery (
  region_id bigint NOT NULL REFERENCES region (id) ON DELETE CASCADE,
  customer varchar NOT NULL,
  on_date date NOT NULL,
  nth integer NOT NULL,
  litres double precision NOT NULL,
  filled boolean NOT NULL,
  PRIMARY KEY (region_id, customer, on_date, nth)
);

CREATE TABLE reading (
  region_id bigint NOT NULL REFERENCES region (id) ON DELETE CASCADE,
  customer varchar NOT NULL,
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
  method varchar NOT NULL,
  start_date date NOT NULL,
  days integer NOT NULL,
  -- The same days planned by `latest`.
  yardstick bigint REFERENCES plan (id),
  -- The version that was on the desk before this one.
  parent bigint REFERENCES plan (id),
  author varchar NOT NULL,
  -- How it came about; empty for a yardstick.
  summary varchar NOT NULL,
  approved_by varchar,
  approved_at timestamp with time zone,
  -- The plan's plan.json.
  document varchar NOT NULL
);

CREATE TABLE plan_stop (
  fid bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
  plan_id bigint NOT NULL REFERENCES plan (id) ON DELETE CASCADE,
  geom geometry(Point, 4326) NOT NULL,
  date date NOT NULL,
  depot varchar NOT NULL,
  vehicle varchar NOT NULL,
  trip integer NOT NULL,
  stop integer NOT NULL,
  start varchar NOT NULL,
  customer varchar NOT NULL,
  name varchar NOT NULL,
  litres double precision NOT NULL,
  level_l double precision,
  partial varchar NOT NULL,
  reason varchar NOT NULL,
  order_id varchar,
  cluster varchar NOT NULL,
  seed varchar NOT NULL,
  lon double precision NOT NULL,
  lat double precision NOT NULL
);
CREATE SPATIAL INDEX plan_stop_geom ON plan_stop (geom);

CREATE TABLE plan_route (
  fid bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
  plan_id bigint NOT NULL REFERENCES plan (id) ON DELETE CASCADE,
  geom geometry(LineString, 4326) NOT NULL,
  date date NOT NULL,
  depot varchar NOT NULL,
  vehicle varchar NOT NULL,
  trip integer NOT NULL,
  load_start varchar NOT NULL,
  stops integer NOT NULL,
  litres double precision NOT NULL,
  capacity_l double precision NOT NULL,
  km double precision NOT NULL
);
CREATE SPATIAL INDEX plan_route_geom ON plan_route (geom);

CREATE TABLE plan_cluster (
  fid bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
  plan_id bigint NOT NULL REFERENCES plan (id) ON DELETE CASCADE,
  geom geometry(Polygon, 4326) NOT NULL,
  id varchar NOT NULL,
  date date NOT NULL,
  depot varchar NOT NULL,
  seed varchar NOT NULL,
  stops integer NOT NULL,
  litres double precision NOT NULL
);
CREATE SPATIAL INDEX plan_cluster_geom ON plan_cluster (geom);
