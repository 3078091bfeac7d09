-- Null for an order to fill the tank.
ALTER TABLE customer_order ALTER COLUMN litres DROP NOT NULL;

-- The day on which an overdue order was marked as done.
ALTER TABLE customer_order ADD COLUMN done_on date;

-- Degree days (Fahrenheit) a US gallon.
ALTER TABLE customer ADD COLUMN k_factor double precision CHECK (k_factor > 0);

-- 'yes' where a stop's litres are the estimate for an order to fill the tank.
ALTER TABLE plan_stop ADD COLUMN fill_order text DEFAULT 'no' NOT NULL;
