"""CREATE EXTENSION and DROP EXTENSION by a database's owner, in any schema."""

import unittest

from cluster import MAIN, CommandError, unique_name

SCHEMAS = ("public", '"My Schema; 1"', "cypher")

# Each catalog's number of rows, for the catalogs that an extension could add to.
CATALOG_SIZES = """
    SELECT format('SELECT %L, count(*) FROM %s', relname, oid::regclass) FROM pg_class
    WHERE relnamespace = 'pg_catalog'::regnamespace AND relkind = 'r' AND NOT relisshared
      AND relname <> 'pg_statistic'
    ORDER BY relname \\gexec
"""

MEMBERS = """
    SELECT classid, objid, pg_describe_object(classid, objid, 0) AS name FROM pg_depend
    WHERE deptype = 'e' AND refobjid = (SELECT oid FROM pg_extension WHERE extname = 'cypher_ops')
"""

# Nothing here depends on the search path; {0} is the extension's schema.
WORKLOAD = """
    CREATE TEMP TABLE t (v {0}.cypher, props {0}.cypher, start {0}.cypher_temporal);
    INSERT INTO t SELECT i, cypher.map('age', i), cypher.date('2011-01-31')
    FROM pg_catalog.generate_series(1, 2000) i;
    CREATE INDEX by_value ON t (v);
    CREATE INDEX by_age ON t ((props OPERATOR({0}.->) 'age'));
    CREATE INDEX by_props ON t USING gin (props);
    ANALYZE t;
"""
QUERIES = {
    "SELECT v FROM t WHERE v OPERATOR({0}.=) 7": ("7", "by_value"),
    "SELECT v FROM t WHERE v OPERATOR({0}.>) 1999.5": ("2000", "by_value"),
    "SELECT v FROM t WHERE v OPERATOR(cypher_neo4j.<) 2": ("1", "by_value"),
    "SELECT v FROM t WHERE v OPERATOR({0}.<@) '[3, null]'": ("3", "by_value"),
    "SELECT v FROM t WHERE props OPERATOR({0}.@>) '{{age: 9}}'": ("9", "by_props"),
    "SELECT v FROM t WHERE cypher.test('4 < n.age <= 5', cypher.map('n', props))": ("5", "by_age"),
    "SELECT pg_catalog.count(*) FROM t a JOIN t b ON a.v OPERATOR({0}.=) b.v": ("2000", "Hash"),
    "SELECT {0}.max(v), cypher.sum(v) FROM t": ("2000|2001000", "Aggregate"),
    "SELECT DISTINCT start OPERATOR({0}.+) cypher.duration('P1M') FROM t": ("2011-02-28", "Scan"),
    "SELECT pg_catalog.to_jsonb({0}.to_cypher(ARRAY[1, 2]))": ("[1, 2]", "Result"),
}

# A namesake, first on the search path, of each of the extension's types and operators, and of the
# functions behind them.  None of them works.
DECOYS = """
    CREATE SCHEMA decoy;
    SELECT format('CREATE TYPE decoy.%I AS ()', typname) FROM pg_type
    WHERE typname ~ '^cypher' \\gexec
    SELECT DISTINCT format(
        'CREATE FUNCTION decoy.%I(%s) RETURNS %s LANGUAGE plpgsql AS %L',
        proname, oidvectortypes(proargtypes), prorettype::regtype, $$BEGIN RAISE 'decoy'; END$$)
    FROM pg_operator JOIN pg_proc p ON p.oid = oprcode
    WHERE oprnamespace = 'home'::regnamespace AND pronamespace <> 'pg_catalog'::regnamespace \\gexec
    SELECT format('CREATE OPERATOR decoy.%s (LEFTARG = %s, RIGHTARG = %s, FUNCTION = decoy.%I)',
        oprname, oprleft::regtype, oprright::regtype, proname)
    FROM pg_operator JOIN pg_proc p ON p.oid = oprcode
    WHERE oprnamespace = 'home'::regnamespace AND pronamespace <> 'pg_catalog'::regnamespace
      AND oprkind = 'b' \\gexec
"""


def create_role():
    role = unique_name("role")
    MAIN.database().query(f"CREATE ROLE {role} LOGIN")
    return role


class InstallTest(unittest.TestCase):
    def setUp(self):
        self.owner = create_role()

    def owned_database(self, schema):
        database = MAIN.create_database(f"OWNER {self.owner}", extension=False)
        database = database.using(PGUSER=self.owner)
        database.query(f"CREATE SCHEMA IF NOT EXISTS {schema}")
        database.query(f"GRANT USAGE ON SCHEMA {schema} TO PUBLIC")
        return database

    def installed_in(self, schema):
        database = self.owned_database(schema)
        database.query(f"CREATE EXTENSION cypher_ops SCHEMA {schema}")
        return database

    def assert_works(self, database, schema):
        steps = "".join(f"{query}; EXPLAIN {query};\n\\echo ---\n" for query in QUERIES)
        outputs = database.query((WORKLOAD + steps).format(schema)).split("---")[:-1]
        for (query, (answer, node)), output in zip(QUERIES.items(), outputs, strict=True):
            rows, plan = output.strip().split("\n", 1)
            self.assertEqual(rows, answer, query)
            self.assertIn(node, plan, query)

    def test_owner_installs_anywhere_for_any_role(self):
        for schema in SCHEMAS:
            with self.subTest(schema):
                database = self.installed_in(schema)
                user = database.using(PGUSER=create_role(), PGOPTIONS="-c search_path=")
                self.assert_works(user, schema)

    def test_other_roles_cannot_install(self):
        database = self.owned_database("public").using(PGUSER=create_role())
        with self.assertRaisesRegex(CommandError, "42501"):
            database.query("CREATE EXTENSION cypher_ops")

    def test_drop_leaves_nothing(self):
        for schema in SCHEMAS:
            with self.subTest(schema):
                database = self.owned_database(schema)
                superuser = database.using(PGUSER="postgres")
                before = superuser.query(CATALOG_SIZES)
                database.query(f"CREATE EXTENSION cypher_ops SCHEMA {schema}")
                self.assertNotEqual(superuser.query(CATALOG_SIZES), before)
                database.query("DROP EXTENSION cypher_ops")
                self.assertEqual(superuser.query(CATALOG_SIZES), before)

    def test_a_session_outlives_reinstalling(self):
        database = self.installed_in("public")
        use = (WORKLOAD + ";".join(QUERIES) + "; DROP TABLE t;").format("public")
        again = "DROP EXTENSION cypher_ops; CREATE EXTENSION cypher_ops;"
        answers = [answer for answer, _ in QUERIES.values()]
        self.assertEqual(database.query(use + again + use).split("\n"), answers * 2)

    def test_namesakes_on_the_search_path_are_not_used(self):
        database = self.installed_in("home")
        database.query(DECOYS)
        database = database.using(PGOPTIONS="-c search_path=decoy,pg_catalog")
        with self.assertRaisesRegex(CommandError, "P0001: decoy"):
            database.query("SELECT '1'::home.cypher = '1'::home.cypher")
        self.assert_works(database, "home")

    def test_no_function_body_is_parsed_when_called(self):
        late_bound = f"""
            SELECT name FROM ({MEMBERS}) member
            JOIN pg_proc p ON classid = p.tableoid AND objid = p.oid
            JOIN pg_language l ON l.oid = prolang
            WHERE lanname NOT IN ('c', 'internal') AND prosqlbody IS NULL
        """
        self.assertEqual(self.installed_in("public").query(late_bound), "")

    def test_every_object_has_a_comment(self):
        database = self.installed_in("public")
        self.assertIn("type cypher\n", database.query(MEMBERS) + "\n")
        uncommented = f"""
            SELECT name FROM ({MEMBERS}) member
            WHERE obj_description(objid, classid::regclass::name) IS NULL
              AND name NOT LIKE 'type %[]'
        """
        self.assertEqual(database.query(uncommented), "")
