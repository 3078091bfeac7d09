ALTER TABLE vehicle ADD COLUMN pump_l_min double precision;
ALTER TABLE vehicle ADD COLUMN load_l double precision;
ALTER TABLE vehicle ADD COLUMN load_date date;

ALTER TABLE depot ADD COLUMN kind varchar DEFAULT 'both' NOT NULL;
ALTER TABLE depot ADD COLUMN load_min double precision;
ALTER TABLE depot ADD COLUMN admits varchar DEFAULT '[]' NOT NULL;

ALTER TABLE customer ADD COLUMN remote boolean DEFAULT false NOT NULL;

ALTER TABLE customer_order ADD COLUMN min_pct double precision DEFAULT 100 NOT NULL;
ALTER TABLE customer_order ADD COLUMN from_time integer;
ALTER TABLE customer_order ADD COLUMN until_time integer;

ALTER TABLE closure ADD COLUMN driver varchar DEFAULT '' NOT NULL;
ALTER TABLE closure DROP PRIMARY KEY;
ALTER TABLE closure ADD PRIMARY KEY (region_id, on_date, vehicle, depot, driver);

-- A null limit is that of the law, and a null law or wage that of the settings.
CREATE TABLE driver (
  region_id bigint NOT NULL REFERENCES region (id) ON DELETE CASCADE,
  ordinal integer NOT NULL,
  id varchar NOT NULL,
  name varchar NOT NULL,
  vehicles varchar NOT NULL,
  days integer NOT NULL,
  opens integer NOT NULL,
  closes integer NOT NULL,
  limits varchar,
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
  customer varchar NOT NULL,
  depot varchar NOT NULL,
  driver varchar NOT NULL,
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
  customer varchar NOT NULL,
  on_date date NOT NULL,
  until date,
  days integer NOT NULL,
  opens integer NOT NULL,
  closes integer NOT NULL,
  litres double precision NOT NULL,
  PRIMARY KEY (region_id, customer, on_date, days, opens)
);

-- Empty where the truck is its own driver.
ALTER TABLE plan_stop ADD COLUMN driver varchar DEFAULT '' NOT NULL;
ALTER TABLE plan_route ADD COLUMN driver varchar DEFAULT '' NOT NULL;

-- The day of the stop itself, which is after its shift's date if that passes midnight.
ALTER TABLE plan_stop ADD COLUMN stop_date date;
UPDATE plan_stop SET stop_date = date;

-- Where the trip loads. Empty for one that uses what is on board.
ALTER TABLE plan_route ADD COLUMN load_at varchar DEFAULT '' NOT NULL;
UPDATE plan_route SET load_at = depot;
