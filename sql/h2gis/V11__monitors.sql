-- The serial number of a tank's monitor, and the day on which it was fitted.
ALTER TABLE customer ADD COLUMN monitor varchar DEFAULT '' NOT NULL;
ALTER TABLE customer ADD COLUMN monitor_on date;

-- The monitor that sent a reading, so that the reading stays with its tank when the monitor moves.
ALTER TABLE reading ADD COLUMN monitor varchar DEFAULT '' NOT NULL;
