-- Binary input refuses all bytes but those that some value is stored as.
\getenv srcdir PG_ABS_SRCDIR
\i :srcdir/include/expect.sql
\i :srcdir/include/receive.sql
\set receive 'SELECT pg_temp.receive(decode(replace(split_part(%L, '' -- '', 1), '' '', ''''), ''hex''))::text'

SELECT * FROM pg_temp.expect($$
  01 78 05 -- an integer ==> 5
  02 78 05 -- a later version ==> ERROR 22P03
  01 -- no value ==> ERROR 22P03
  01 00 -- kind 0 ==> ERROR 22P03
  01 90 -- kind 18 ==> ERROR 22P03
  01 ff 78 05 -- the key of a hash index scan ==> ERROR 22P03
  01 88 -- null, which only a container holds ==> ERROR 22P03
  01 79 05 00 -- an integer wider than it needs ==> ERROR 22P03
  01 7b 05 -- an integer cut short ==> ERROR 22P03
  01 78 05 00 -- a byte too many ==> ERROR 22P03
  01 72 -- a third boolean ==> ERROR 22P03
  01 80 010000000000f87f -- another NaN ==> ERROR 22P03
  01 68 c3a9 00 -- a string ==> "é\u0000"
  01 68 c3 -- half a character ==> ERROR 22P03
  01 68 eda080 -- a surrogate ==> ERROR 22P03
  01 68 c080 -- an overlong character ==> ERROR 22P03
  01 69 61 -- a string of another format ==> ERROR 22P03
  01 20 02 02 03 7801 88 -- a list ==> [1, null]
  01 20 02 02 04 7801 88 -- an end past the data ==> ERROR 22P03
  01 20 02 09 03 7801 88 -- ends that descend ==> ERROR 22P03
  01 20 02 00 01 88 -- an empty element ==> ERROR 22P03
  01 20 ff 01 88 -- a count past the body ==> ERROR 22P03
  01 22 ffffffff -- a count that overflows ==> ERROR 22P03
  01 21 0100 0100 88 -- offsets wider than they need ==> ERROR 22P03
  01 24 0200 01 02 2000 -- a nested list ==> [[]]
  01 20 01 02 2000 -- no depth ==> ERROR 22P03
  01 24 0300 01 02 2000 -- the wrong depth ==> ERROR 22P03
  01 24 0100 00 -- a needless depth ==> ERROR 22P03
  01 08 02 01020304 61 62 70 71 -- a map ==> {a: false, b: true}
  01 08 02 01020304 62 61 70 71 -- keys out of order ==> ERROR 22P03
  01 08 02 01020304 61 61 70 71 -- a key twice ==> ERROR 22P03
  01 08 01 0102 ff 70 -- a key that is no UTF-8 ==> ERROR 22P03
  01 10 0100000000000000 0800 20 01 02 6841 -- a node ==> node(1, ["A"], {})
  01 10 0100000000000000 0800 -- no labels ==> ERROR 22P03
  01 10 0100000000000000 2000 2000 -- a list for properties ==> ERROR 22P03
  01 10 010000003d000000 08 02 63746803 196349 -- a key that ends past the properties ==> ERROR 22P03
  01 10 0100000000000000 08 01 0102 61 88 2000 -- a null property ==> ERROR 22P03
  01 10 0100000000000000 0800 20 01 02 7801 -- a number for a label ==> ERROR 22P03
  01 10 0100000000000000 0800 20 02 0204 6842 6841 -- labels out of order ==> ERROR 22P03
  01 18 0700000000000000 0100000000000000 0200000000000000 0800 54 -- a relationship ==> relationship(7, "T", 1, 2, {})
  01 18 0700000000000000 0800 54 -- without its ends ==> ERROR 22P03
  01 28 00 -- an empty path ==> ERROR 22P03
$$, :'receive');

-- A path whose relationship has been pointed at another node.
SELECT pg_temp.receive(bytes) IS NOT NULL AS joined,
       pg_temp.outcome(format('SELECT pg_temp.receive(%L)', set_byte(bytes, position('\x4d'::bytea IN bytes) - 1, 3))) AS broken
FROM cypher_internal.cypher_send('path([node(77, [], {}), relationship(1, "T", 77, 2, {}), node(2, [], {})])') bytes;
