-- The bytes of GiST keys.  Users' indexes depend on these: every release must pass this test with
-- its expected output unchanged.
CREATE EXTENSION pageinspect;
CREATE TABLE pinned_points (v cypher);
INSERT INTO pinned_points VALUES
  ('point({longitude: 1, latitude: 2})'), ('point({longitude: 1, latitude: 2, height: -2})'),
  ('point({x: 1, y: 2})'), ('point({x: 1, y: 2, z: -2})'), ('"other"');
CREATE INDEX pinned_keys ON pinned_points USING gist (v);

-- A key follows its index tuple's header and its own length byte.
CREATE FUNCTION pg_temp.root_keys() RETURNS TABLE (key bytea) LANGUAGE sql AS $$
    SELECT substr(key_data, 10, get_byte(key_data, 8) / 2 - 1)
    FROM gist_page_items_bytea(get_raw_page('pinned_keys', 0)) ORDER BY 1
$$;
SELECT * FROM pg_temp.root_keys();

-- The root splits, and keeps the systems apart.
TRUNCATE pinned_points;
INSERT INTO pinned_points
SELECT unnest(ARRAY['point({longitude: -2, latitude: 4})', 'point({longitude: 1, latitude: 2})',
                    'point({x: 4, y: 1})', 'point({x: 1, y: 2})']::cypher[]) FROM generate_series(1, 75);
SELECT * FROM pg_temp.root_keys();

DROP TABLE pinned_points;
DROP EXTENSION pageinspect;
