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
ALTER TABLE customer ADD COLUMN k_factor double precision;

-- 'yes' where a stop's litres are the estimate for an order to fill the tank.
ALTER TABLE plan_stop ADD COLUMN fill_order varchar DEFAULT 'no' NOT NULL;

-- The serial number of a tank's monitor, and the day on which it was fitted.
ALTER TABLE customer ADD COLUMN monitor varchar DEFAULT '' NOT NULL;
ALTER TABLE customer ADD COLUMN monitor_on date;

-- The monitor that sent a reading, so that the reading stays with its tank when the monitor moves.
ALTER TABLE reading ADD COLUMN monitor varchar DEFAULT '' NOT NULL;
