-- A fill every so many days.
ALTER TABLE customer ADD COLUMN every_days integer DEFAULT 0 NOT NULL;
ALTER TABLE customer ADD COLUMN slack_days integer DEFAULT 0 NOT NULL;
ALTER TABLE customer ADD COLUMN last_fill date;

-- Null leaves each to the region's setting.
ALTER TABLE customer ADD COLUMN stop_min double precision;
ALTER TABLE customer ADD COLUMN min_drop_l double precision;

-- A customer that is known only by its address has no geometry until it is placed.
ALTER TABLE customer ALTER COLUMN geom DROP NOT NULL;

-- Null for an order to fill the tank.
ALTER TABLE customer_order ALTER COLUMN litres DROP NOT NULL;

-- The day on which an overdue order was marked as done.
ALTER TABLE customer_order ADD COLUMN done_on date;

-- Degree days (Fahrenheit) a US gallon.
ALTER TABLE customer ADD COLUMN k_factor double precision CHECK (k_factor > 0);

-- 'yes' where a stop's litres are the estimate for an order to fill the tank.
ALTER TABLE plan_stop ADD COLUMN fill_order text DEFAULT 'no' NOT NULL;

-- The serial number of a tank's monitor, and the day on which it was fitted.
ALTER TABLE customer ADD COLUMN monitor text DEFAULT '' NOT NULL;
ALTER TABLE customer ADD COLUMN monitor_on date;

-- The monitor that sent a reading, so that the reading stays with its tank when the monitor moves.
ALTER TABLE reading ADD COLUMN monitor text DEFAULT '' NOT NULL;

CREATE OR REPLACE VIEW customers AS
SELECT t.fid, r.name AS region, t.id, t.name, t.service, t.tank_l, t.fill_pct, t.safety_pct,
  t.level_l, t.level_date, t.usage_l_yr, t.profile, t.geom, t.address, t.phone, t.notes,
  t.entry_lon, t.entry_lat, t.account, t.site, t.hold, t.hold_note, t.every_days, t.slack_days,
  t.last_fill, t.stop_min, t.min_drop_l, t.k_factor, t.monitor, t.monitor_on
FROM customer t JOIN region r ON r.id = t.region_id;

CREATE OR REPLACE VIEW stops AS
SELECT t.fid, t.plan_id, t.geom, t.date, t.depot, t.vehicle, t.trip, t.stop, t.start, t.customer,
  t.name, t.litres, t.level_l, t.partial, t.reason, t.order_id, t.cluster, t.seed, t.lon, t.lat,
  r.name AS region, t.address, t.phone, t.notes, p.number AS version,
  CASE WHEN p.approved_by IS NULL THEN 'no' ELSE 'yes' END AS approved, t.fill_order
FROM plan_stop t JOIN region r ON r.current_plan = t.plan_id JOIN plan p ON p.id = t.plan_id;
