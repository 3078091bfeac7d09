ALTER TABLE vehicle ADD COLUMN pump_l_min double precision;
ALTER TABLE vehicle ADD COLUMN load_l double precision;
ALTER TABLE vehicle ADD COLUMN load_date date;

ALTER TABLE depot ADD COLUMN kind text DEFAULT 'both' NOT NULL;
ALTER TABLE depot ADD COLUMN load_min double precision;
ALTER TABLE depot ADD COLUMN admits text DEFAULT '[]' NOT NULL;

ALTER TABLE customer ADD COLUMN remote boolean DEFAULT false NOT NULL;

ALTER TABLE customer_order ADD COLUMN min_pct double precision DEFAULT 100 NOT NULL;
ALTER TABLE customer_order ADD COLUMN from_time integer;
ALTER TABLE customer_order ADD COLUMN until_time integer;

ALTER TABLE closure ADD COLUMN driver text DEFAULT '' NOT NULL;
ALTER TABLE closure DROP CONSTRAINT closure_pkey;
ALTER TABLE closure ADD PRIMARY KEY (region_id, on_date, vehicle, depot, driver);

-- A null limit is that of the law, and a null law or wage that of the settings.
CREATE TABLE driver (
  region_id bigint NOT NULL REFERENCES region (id) ON DELETE CASCADE,
  ordinal integer NOT NULL,
  id text NOT NULL,
  name text NOT NULL,
  vehicles text NOT NULL,
  days integer NOT NULL,
  opens integer NOT NULL,
  closes integer NOT NULL,
  limits text,
  drive_h double precision,
  duty_h double precision,
  rest_h double precision,
  wk_drive_h double precision,
  wk_duty_h double precision,
  br_drive_h double precision,
  br_work_h double precision,
  break_min double precision,
  wage double precision,
  overtime_h double precision,
  ot_wage double precision,
  night_cost double precision,
  PRIMARY KEY (region_id, id)
);

-- In these two tables, on_date is 1900-01-01 for every week, and opens is -1 for a whole day.
CREATE TABLE opening_hours (
  region_id bigint NOT NULL REFERENCES region (id) ON DELETE CASCADE,
  ordinal integer NOT NULL,
  customer text NOT NULL,
  depot text NOT NULL,
  driver text NOT NULL,
  on_date date NOT NULL,
  until date,
  days integer NOT NULL,
  opens integer NOT NULL,
  closes integer NOT NULL,
  closed boolean NOT NULL,
  PRIMARY KEY (region_id, customer, depot, driver, on_date, days, opens)
);

CREATE TABLE stated_usage (
  region_id bigint NOT NULL REFERENCES region (id) ON DELETE CASCADE,
  ordinal integer NOT NULL,
  customer text NOT NULL,
  on_date date NOT NULL,
  until date,
  days integer NOT NULL,
  opens integer NOT NULL,
  closes integer NOT NULL,
  litres double precision NOT NULL,
  PRIMARY KEY (region_id, customer, on_date, days, opens)
);

-- Empty where the truck is its own driver.
ALTER TABLE plan_stop ADD COLUMN driver text DEFAULT '' NOT NULL;
ALTER TABLE plan_route ADD COLUMN driver text DEFAULT '' NOT NULL;

-- The day of the stop itself, which is after its shift's date if that passes midnight.
ALTER TABLE plan_stop ADD COLUMN stop_date date;
UPDATE plan_stop SET stop_date = date;

-- Where the trip loads. Empty for one that uses what is on board.
ALTER TABLE plan_route ADD COLUMN load_at text DEFAULT '' NOT NULL;
UPDATE plan_route SET load_at = depot;

CREATE OR REPLACE VIEW customers AS
SELECT t.fid, r.name AS region, t.id, t.name, t.service, t.tank_l, t.fill_pct, t.safety_pct,
  t.level_l, t.level_date, t.usage_l_yr, t.profile, t.geom, t.address, t.phone, t.notes,
  t.entry_lon, t.entry_lat, t.account, t.site, t.hold, t.hold_note, t.every_days, t.slack_days,
  t.last_fill, t.stop_min, t.min_drop_l, t.k_factor, t.monitor, t.monitor_on, t.remote
FROM customer t JOIN region r ON r.id = t.region_id;

CREATE OR REPLACE VIEW stops AS
SELECT t.fid, t.plan_id, t.geom, t.date, t.depot, t.vehicle, t.trip, t.stop, t.start, t.customer,
  t.name, t.litres, t.level_l, t.partial, t.reason, t.order_id, t.cluster, t.seed, t.lon, t.lat,
  r.name AS region, t.address, t.phone, t.notes, p.number AS version,
  CASE WHEN p.approved_by IS NULL THEN 'no' ELSE 'yes' END AS approved, t.fill_order,
  t.driver, t.stop_date
FROM plan_stop t JOIN region r ON r.current_plan = t.plan_id JOIN plan p ON p.id = t.plan_id;

CREATE TRIGGER note_edit AFTER INSERT OR UPDATE OR DELETE ON driver FOR EACH ROW
WHEN (current_setting('ullage.own_write', true) IS DISTINCT FROM 'yes') EXECUTE FUNCTION note_edit();
CREATE TRIGGER note_edit AFTER INSERT OR UPDATE OR DELETE ON opening_hours FOR EACH ROW
WHEN (current_setting('ullage.own_write', true) IS DISTINCT FROM 'yes') EXECUTE FUNCTION note_edit();
CREATE TRIGGER note_edit AFTER INSERT OR UPDATE OR DELETE ON stated_usage FOR EACH ROW
WHEN (current_setting('ullage.own_write', true) IS DISTINCT FROM 'yes') EXECUTE FUNCTION note_edit();

CREATE OR REPLACE VIEW routes AS
SELECT t.fid, t.plan_id, s.geom, t.date, t.depot, t.vehicle, t.trip, t.load_start, t.stops,
  t.litres, t.capacity_l, t.km, r.name AS region, p.number AS version,
  CASE WHEN p.approved_by IS NULL THEN 'no' ELSE 'yes' END AS approved, t.driver, t.load_at
FROM plan_route t JOIN region r ON r.current_plan = t.plan_id JOIN plan p ON p.id = t.plan_id
  JOIN route_shape s ON s.id = t.shape_id;
