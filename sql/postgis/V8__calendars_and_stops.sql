-- A fill every so many days.
ALTER TABLE customer ADD COLUMN every_days integer DEFAULT 0 NOT NULL;
ALTER TABLE customer ADD COLUMN slack_days integer DEFAULT 0 NOT NULL;
ALTER TABLE customer ADD COLUMN last_fill date;

-- Null leaves each to the region's setting.
ALTER TABLE customer ADD COLUMN stop_min double precision;
ALTER TABLE customer ADD COLUMN min_drop_l double precision;
