-- A customer that is known only by its address has no geometry until it is placed.
ALTER TABLE customer ALTER COLUMN geom DROP NOT NULL;
