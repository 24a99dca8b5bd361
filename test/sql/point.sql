-- Points: maps, components, distance and bounding boxes.
\getenv abs_srcdir PG_ABS_SRCDIR
\i :abs_srcdir/include/answers.sql

-- The keys choose the system, unless crs or srid does.
SELECT * FROM pg_temp.eval($$
point({x: 1, y: 2.5})
point({x: 1, y: 2, z: 3})
point({longitude: 12.5, latitude: 55.6})
point({longitude: 1, latitude: 2, height: 3})
point({longitude: 1, latitude: 2, z: 3})
point({x: 1, y: 2, crs: 'WGS-84'})
point({x: 1, y: 2, z: 3, srid: 4979})
point({x: 1, y: 2, name: 'other keys are ignored'})
point({x: -0.0, y: 1e300})
point({x: 1, y: null})
point(null)
$$);

-- Longitude wraps.
SELECT * FROM pg_temp.eval($$
point({longitude: 180, latitude: 90})
point({longitude: -180, latitude: 90})
point({longitude: 190, latitude: 90})
point({longitude: -190, latitude: 90})
point({longitude: 540, latitude: 90})
point({longitude: -360, latitude: 90})
point({longitude: 1000000.1, latitude: 90})
$$);

-- Maps that make no point.
SELECT * FROM pg_temp.eval($$
point({x: 1})
point({longitude: 1, y: 2})
point({x: '1', y: 2})
point({x: 1, X: 1, y: 2})
point({x: 1.0 / 0.0, y: 2})
point({x: 1, y: 0.0 / 0.0})
point({longitude: 1, latitude: 90.1})
point({x: 1, y: 2, srid: 7302})
point({x: 1, y: 2, crs: 'polar'})
point({x: 1, y: 2, crs: 'cartesian', srid: 7203})
point({x: 1, y: 2, srid: 9157})
point({x: 1, y: 2, z: 3, crs: 'cartesian'})
point({longitude: 1, latitude: 2, srid: 7203})
$$);

-- A node gives its properties.
SELECT cypher.point('node(1, ["City"], {name: "Malmö", longitude: 13.0, latitude: 55.6})');

-- Components.
SELECT name, 'point({longitude: 1, latitude: 2, height: 3})'::cypher_point -> name
FROM unnest('{x, y, z, longitude, latitude, height, crs, SRID}'::text[]) name;

-- Components that a point lacks, and its string.
SELECT * FROM pg_temp.eval($$
point({x: 1, y: 2}).z
point({x: 1, y: 2, z: 3}).height
point({longitude: 1, latitude: 2}).height
point({x: 1, y: 2}).name
toString(point({x: 1, y: 2}))
'at ' + point({longitude: 1, latitude: 2, height: 1e10})
$$);

-- Distance, rounded where it depends on the C library's sine.
SELECT * FROM pg_temp.eval($$
point.distance(point({x: 0, y: 0}), point({x: 3, y: 4}))
point.distance(point({x: 1, y: 2, z: 3}), point({x: 4, y: 6, z: 15}))
round(point.distance(point({longitude: 12.78, latitude: 56.7}), point({longitude: -179, latitude: 60})), 3)
round(point.distance(point({longitude: 0, latitude: 0}), point({longitude: 180, latitude: 0})), 3)
round(point.distance(point({longitude: 12.78, latitude: 56.7, height: 100}), point({longitude: 12.79, latitude: 56.71, height: 900})), 3)
point.distance(point({x: 0, y: 0}), point({longitude: 0, latitude: 0}))
point.distance(point({x: 0, y: 0}), null)
point.distance(point({x: 0, y: 0}), [0, 0])
$$);

-- A box includes its edges; a geographic one may cross the date line.
SELECT * FROM pg_temp.eval($$
point.withinBBox(point({x: 2, y: 0}), point({x: 0, y: 0}), point({x: 2, y: 2}))
point.withinBBox(point({x: 1, y: 3}), point({x: 0, y: 0}), point({x: 2, y: 2}))
point.withinBBox(point({x: 3, y: 1}), point({x: 2, y: 0}), point({x: 0, y: 2}))
point.withinBBox(point({longitude: -179.5, latitude: 1}), point({longitude: 179, latitude: 0}), point({longitude: -179, latitude: 2}))
point.withinBBox(point({longitude: 0, latitude: 1}), point({longitude: 179, latitude: 0}), point({longitude: -179, latitude: 2}))
point.withinBBox(point({longitude: 1, latitude: 1}), point({x: 0, y: 0}), point({x: 2, y: 2}))
point.withinBBox(point({x: 1, y: 1, z: 3}), point({x: 0, y: 0, z: 0}), point({x: 2, y: 2, z: 2}))
point.withinBBox(1, point({x: 0, y: 0}), point({x: 2, y: 2}))
$$);
