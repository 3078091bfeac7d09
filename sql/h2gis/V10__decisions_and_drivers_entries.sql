-- Whose shifts a driver's login sees: those of one driver or of one truck, in one region.
ALTER TABLE account ADD COLUMN region varchar DEFAULT '' NOT NULL;
ALTER TABLE account ADD COLUMN driver varchar DEFAULT '' NOT NULL;
ALTER TABLE account ADD COLUMN vehicle varchar DEFAULT '' NOT NULL;

-- A version that was made and approved in one step, for something that went wrong that day.
CREATE TABLE decision (
  plan_id bigint PRIMARY KEY REFERENCES plan (id) ON DELETE CASCADE,
  on_date date NOT NULL,
  -- JSON: the rows that it wrote, as they were before and after.
  facts varchar NOT NULL
);

-- What drivers' phones have sent. A ticket is here only so that it is not taken twice.
CREATE TABLE driver_entry (
  seq bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
  region_id bigint NOT NULL REFERENCES region (id) ON DELETE CASCADE,
  author varchar NOT NULL,
  id varchar NOT NULL,
  kind varchar NOT NULL,
  on_date date NOT NULL,
  vehicle varchar NOT NULL,
  driver varchar NOT NULL,
  customer varchar NOT NULL,
  -- The route that a driver has confirmed.
  route varchar NOT NULL,
  -- Where a driver says that a tank is, until a planner has answered.
  lon double precision,
  lat double precision,
  UNIQUE (region_id, author, id)
);

CREATE INDEX driver_entry_by_day ON driver_entry (region_id, kind, on_date);
CREATE INDEX driver_entry_in_order ON driver_entry (region_id, seq);
