-- APOC's functions on JSON, and its paths.  The answers are APOC 5.26's, but for errors and departures.
\getenv abs_srcdir PG_ABS_SRCDIR
\i :abs_srcdir/include/expect.sql

-- Writing
SELECT pg_temp.expect_eval($$
apoc.convert.toJson([1, 1e10, 0.0 / 0.0, 'é"\u001F\n/', null, {a: {}}, localtime('12:00'), duration('P1D')]) ==> "[1,1.0E10,\"NaN\",\"é\\\"\\u001F\\n/\",null,{\"a\":{}},\"12:00\",\"P1D\"]"
[apoc.convert.toJson(point({x: 1, y: 2})), apoc.convert.toJson(point({latitude: 1, longitude: 2, height: 3})), apoc.convert.toJson(null)] ==> ["{\"crs\":\"cartesian\",\"x\":1.0,\"y\":2.0,\"z\":null}", "{\"crs\":\"wgs-84-3d\",\"latitude\":1.0,\"longitude\":2.0,\"height\":3.0}", "null"]
[apoc.convert.toSortedJsonMap({b: {a: 1, Z: 2}, C: null}), apoc.convert.toSortedJsonMap({b: 1, C: 2}, false)] ==> ["{\"b\":{\"a\":1,\"Z\":2},\"C\":null}", "{\"C\":2,\"b\":1}"]
$$);

-- Reading
SELECT pg_temp.expect_eval($$
[apoc.convert.fromJsonMap('{"a": [1, 1.0, -1e3, "\\u00e9\\/"], "a b": null}'), apoc.convert.fromJsonList(' [true] and more'), apoc.convert.fromJsonMap('null'), apoc.convert.fromJsonList('')] ==> [{a: [1, 1.0, -1000.0, "é/"], `a b`: null}, [true], null, null]
[apoc.convert.fromJsonMap('/* c */ {a: \'b\', n: -Infinity}'), apoc.json.path('-1.5'), apoc.json.path('{"a": NaN}', 'a')] ==> [{a: "b", n: -Infinity}, -1.5, NaN]
apoc.convert.fromJsonMap('[1]') ==> ERROR 42804: the JSON for apoc.convert.fromJsonMap() must be a map, not a list
apoc.convert.fromJsonList('[1,') ==> ERROR 22P02
apoc.convert.fromJsonList('[1,]') ==> ERROR 22P02
apoc.convert.fromJsonList('[date("2020-01-01")]') ==> ERROR 22P02
apoc.convert.fromJsonList('[TRUE]') ==> ERROR 22P02
apoc.convert.fromJsonList('[0x1]') ==> ERROR 22P02
apoc.convert.fromJsonList('[.5]') ==> ERROR 22P02
apoc.convert.fromJsonList('[01]') ==> ERROR 22P02
apoc.convert.fromJsonList('["a\nb"]') ==> ERROR 22P02
apoc.convert.fromJsonMap(' ') ==> ERROR 22P02
apoc.convert.fromJsonList(apoc.text.repeat('[', 100000)) ==> ERROR 54001
$$);

-- Paths
SELECT pg_temp.expect($cases$
$.o.n ==> "Al"
o['n'] ==> "Al"
$.o.none ==> null
$.i.id ==> null
$.o[0] ==> null
$.t[-1] ==> "c"
$.t[9] ==> null
$.t[2, 0, 9] ==> ["c", "a"]
$.t[1:] ==> ["b", "c"]
$.t[:-1] ==> ["a", "b"]
$.t[-9:-1] ==> ["a", "b"]
$.t[:0] ==> []
$.o.* ==> ["Al", null]
$.m[*][*] ==> [1, 2, 3]
$.m[*][1] ==> [2]
$.i[*].p ==> [2.5, 10, null, null]
$.i[*]['id', 's'] ==> [{id: 1, s: "x"}, {id: 2, s: "10"}, {id: 3, s: null}, {id: 4, s: null}]
$..l[0] ==> [1]
$.o..n ==> ["Al"]
$.m..* ==> [[1, 2], [3], 5, 1, 2, 3]
$.t.length() ==> 3
$.i[*].size() ==> [4, 4, 2, 1]
$.i[?(@.p > 5)].id ==> [2]
$.i[?(@.p)].id ==> [1, 2, 3]
$.i[?(!@.p)].id ==> [4]
$.i[?(@.p == null)].id ==> [3, 4]
$.i[?(@.p != 10)].id ==> [1, 3, 4]
$.i[?(@.s == 10)].id ==> [2]
$.i[?(@.p == '10')].id ==> [2]
$.i[?(@.l == 1)].id ==> []
$.i[?(@.l[-1] >= 2 || (@.id > 1 && @['id'] < 3))].id ==> [1, 2]
$.i[?(@.id in [1, 3])].id ==> [1, 3]
$.i[?(@.s nin ['x'])].id ==> [2, 3, 4]
$.i[?(@.b >= true)].id ==> []
$.t[?(@ < "c")] ==> ["a", "b"]
$.o[?(@.n == 'Al')].n ==> ["Al"]
$.t[*][?(@ != 1)] ==> []
$..[?(@.id == 2)].p ==> [10]
$['a"b'] ==> null
$. ==> ERROR 22023: invalid or unsupported JSON path for apoc.json.path(). Expected a name, at "".
$.t[1 ==> ERROR 22023
$.t[1:-1] ==> ERROR 22023
$.t[99999999999] ==> ERROR 22023
$..*.id ==> ERROR 22023
$.m[0].sum() ==> ERROR 22023
$.i[?(@.s =~ /x/)] ==> ERROR 22023
$.i[?(@.p == @.id)] ==> ERROR 22023
$cases$, $$SELECT cypher.apoc_json_path(
    '{"i": [{"id": 1, "p": 2.5, "s": "x", "l": [1, 2]}, {"id": 2, "p": 10, "s": "10", "b": true},
            {"id": 3, "p": null}, {"id": 4}],
      "m": [[1, 2], [3], 5], "o": {"n": "Al", "z": null}, "t": ["a", "b", "c"]}', %L)::text$$);

-- Options and limits
SELECT pg_temp.expect_eval($$
[apoc.json.path('[{"a": 1}, {}]', '$[*].a', []), apoc.json.path('{"a": 1}', 'a', ['ALWAYS_RETURN_LIST']), apoc.json.path('{}', 'a', ['SUPPRESS_EXCEPTIONS']), apoc.convert.fromJsonList('{"a": [[1.0, 1e30]]}', 'a[0]')] ==> [[1], [1], null, [1.0, 1.0E30]]
apoc.json.path('{}', 'a', []) ==> ERROR 22023
apoc.json.path('{}', 'a', ['AS_PATH_LIST']) ==> ERROR 22023
apoc.json.path('["' + apoc.text.repeat('aaaaaaaaaa', 1700000) + '"]', '$[0]') ==> ERROR 54000
apoc.json.path('[NaN]', '$[0]') ==> ERROR 22023
apoc.json.path('[]', '$' + apoc.text.repeat('[0]', 2000)) ==> ERROR 54000
apoc.json.path('[["' + apoc.text.repeat('a', 1000) + '"]]', '$' + apoc.text.repeat('[0' + apoc.text.repeat(',0', 900) + ']', 2)) ==> ERROR 54000
$$);
