-- Points: maps, components, distance and bounding boxes.
\getenv abs_srcdir PG_ABS_SRCDIR
\i :abs_srcdir/include/expect.sql

-- The keys choose the system, unless crs or srid does.
SELECT pg_temp.expect_eval($$
point({x: 1, y: 2.5}) ==> point({srid: 7203, x: 1.0, y: 2.5})
point({x: 1, y: 2, z: 3}) ==> point({srid: 9157, x: 1.0, y: 2.0, z: 3.0})
point({longitude: 12.5, latitude: 55.6}) ==> point({srid: 4326, x: 12.5, y: 55.6})
point({longitude: 1, latitude: 2, height: 3}) ==> point({srid: 4979, x: 1.0, y: 2.0, z: 3.0})
point({longitude: 1, latitude: 2, z: 3}) ==> point({srid: 4979, x: 1.0, y: 2.0, z: 3.0})
point({x: 1, y: 2, crs: 'WGS-84'}) ==> point({srid: 4326, x: 1.0, y: 2.0})
point({x: 1, y: 2, z: 3, srid: 4979}) ==> point({srid: 4979, x: 1.0, y: 2.0, z: 3.0})
point({x: 1, y: 2, name: 'other keys are ignored'}) ==> point({srid: 7203, x: 1.0, y: 2.0})
point({x: -0.0, y: 1e300}) ==> point({srid: 7203, x: -0.0, y: 1.0E300})
point({x: 1, y: null}) ==> null
point(null) ==> null
$$);

-- Longitude wraps.
SELECT pg_temp.expect_eval($$
point({longitude: 180, latitude: 90}) ==> point({srid: 4326, x: 180.0, y: 90.0})
point({longitude: -180, latitude: 90}) ==> point({srid: 4326, x: -180.0, y: 90.0})
point({longitude: 190, latitude: 90}) ==> point({srid: 4326, x: -170.0, y: 90.0})
point({longitude: -190, latitude: 90}) ==> point({srid: 4326, x: 170.0, y: 90.0})
point({longitude: 540, latitude: 90}) ==> point({srid: 4326, x: 180.0, y: 90.0})
point({longitude: -360, latitude: 90}) ==> point({srid: 4326, x: 0.0, y: 90.0})
point({longitude: 1000000.1, latitude: 90}) ==> point({srid: 4326, x: -79.90000000002328, y: 90.0})
$$);

-- Maps that make no point.
SELECT pg_temp.expect_eval($$
point({x: 1}) ==> ERROR 22023: a point needs x and y, or longitude and latitude
point({longitude: 1, y: 2}) ==> ERROR 22023: a point needs x and y, or longitude and latitude
point({x: '1', y: 2}) ==> ERROR 42804: x must be a number, not a string
point({x: 1, X: 1, y: 2}) ==> ERROR 22023: key "x" of a point is given twice
point({x: 1.0 / 0.0, y: 2}) ==> ERROR 22023: the coordinates of a point must be finite
point({x: 1, y: 0.0 / 0.0}) ==> ERROR 22023: the coordinates of a point must be finite
point({longitude: 1, latitude: 90.1}) ==> ERROR 22023: latitude must be between -90 and 90
point({x: 1, y: 2, srid: 7302}) ==> ERROR 22023: coordinate reference system "7302" not recognized
point({x: 1, y: 2, crs: 'polar'}) ==> ERROR 22023: coordinate reference system "polar" not recognized
point({x: 1, y: 2, crs: 'cartesian', srid: 7203}) ==> ERROR 22023: a point takes crs or srid, but not both
point({x: 1, y: 2, srid: 9157}) ==> ERROR 22023: a cartesian-3d point has 3 coordinates, not 2
point({x: 1, y: 2, z: 3, crs: 'cartesian'}) ==> ERROR 22023: a cartesian point has 2 coordinates, not 3
point({longitude: 1, latitude: 2, srid: 7203}) ==> ERROR 22023: a cartesian point has no longitude and latitude
$$);

-- A node gives its properties.
SELECT cypher.point('node(1, ["City"], {name: "Malmö", longitude: 13.0, latitude: 55.6})');

-- Components.
SELECT name, 'point({longitude: 1, latitude: 2, height: 3})'::cypher_point -> name
FROM unnest('{x, y, z, longitude, latitude, height, crs, SRID}'::text[]) name;

-- Components that a point lacks, and its string.
SELECT pg_temp.expect_eval($$
point({x: 1, y: 2}).z ==> ERROR 22023: a cartesian point has no component "z"
point({x: 1, y: 2, z: 3}).height ==> ERROR 22023: a cartesian-3d point has no component "height"
point({longitude: 1, latitude: 2}).height ==> ERROR 22023: a wgs-84 point has no component "height"
point({x: 1, y: 2}).name ==> ERROR 22023: a cartesian point has no component "name"
toString(point({x: 1, y: 2})) ==> "point({x: 1.0, y: 2.0, crs: 'cartesian'})"
'at ' + point({longitude: 1, latitude: 2, height: 1e10}) ==> "at point({x: 1.0, y: 2.0, z: 1.0E10, crs: 'wgs-84-3d'})"
$$);

-- Distance, rounded where it depends on the C library's sine.
SELECT pg_temp.expect_eval($$
point.distance(point({x: 0, y: 0}), point({x: 3, y: 4})) ==> 5.0
point.distance(point({x: 1, y: 2, z: 3}), point({x: 4, y: 6, z: 15})) ==> 13.0
round(point.distance(point({longitude: 12.78, latitude: 56.7}), point({longitude: -179, latitude: 60})), 3) ==> 7005182.471
round(point.distance(point({longitude: 0, latitude: 0}), point({longitude: 180, latitude: 0})), 3) ==> 2.0037517768E7
round(point.distance(point({longitude: 12.78, latitude: 56.7, height: 100}), point({longitude: 12.79, latitude: 56.71, height: 900})), 3) ==> 1500.962
point.distance(point({x: 0, y: 0}), point({longitude: 0, latitude: 0})) ==> null
point.distance(point({x: 0, y: 0}), null) ==> null
point.distance(point({x: 0, y: 0}), [0, 0]) ==> null
$$);

-- A box includes its edges; a geographic one may cross the date line.
SELECT pg_temp.expect_eval($$
point.withinBBox(point({x: 2, y: 0}), point({x: 0, y: 0}), point({x: 2, y: 2})) ==> true
point.withinBBox(point({x: 1, y: 3}), point({x: 0, y: 0}), point({x: 2, y: 2})) ==> false
point.withinBBox(point({x: 3, y: 1}), point({x: 2, y: 0}), point({x: 0, y: 2})) ==> false
point.withinBBox(point({longitude: -179.5, latitude: 1}), point({longitude: 179, latitude: 0}), point({longitude: -179, latitude: 2})) ==> true
point.withinBBox(point({longitude: 0, latitude: 1}), point({longitude: 179, latitude: 0}), point({longitude: -179, latitude: 2})) ==> false
point.withinBBox(point({longitude: 1, latitude: 1}), point({x: 0, y: 0}), point({x: 2, y: 2})) ==> null
point.withinBBox(point({x: 1, y: 1, z: 3}), point({x: 0, y: 0, z: 0}), point({x: 2, y: 2, z: 2})) ==> false
point.withinBBox(1, point({x: 0, y: 0}), point({x: 2, y: 2})) ==> null
$$);
