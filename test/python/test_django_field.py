"""cypher_ops.django.  This module is the application too."""

import datetime as dt
import unittest

import django
from django import forms
from django.conf import settings
from django.contrib.postgres.indexes import GinIndex
from django.core import serializers
from django.core.exceptions import ValidationError
from django.db import connection, connections, migrations, models, transaction
from django.db.migrations.state import ProjectState
from django.db.migrations.writer import MigrationWriter
from django.db.models import Count, F, Max, Q, Value

from cypher_ops import Duration
from cypher_ops.django import CypherExtension, CypherField
from cypher_ops.psycopg import register_cypher
from python.samples import HOSTILE_KEY, LITERALS, PEOPLE_COUNT, database_with_kinds, person, stored

POSTGRES = {"ENGINE": "django.db.backends.postgresql"}
settings.configure(
    DATABASES={
        "default": dict(POSTGRES),
        "server_side": {**POSTGRES, "OPTIONS": {"server_side_binding": True}},
        "registered": dict(POSTGRES),
    },
    INSTALLED_APPS=["python"],
    DEFAULT_AUTO_FIELD="django.db.models.AutoField",
)
django.setup()


class Kind(models.Model):
    v = CypherField(null=True, blank=True)

    class Meta:
        db_table = "kinds"


class Back(models.Model):
    v = CypherField(null=True, blank=True)

    class Meta:
        db_table = "back"


class Person(models.Model):
    props = CypherField(default=dict)

    class Meta:
        indexes = (
            GinIndex(fields=["props"], opclasses=["cypher_property_ops"], name="by_props"),
            models.Index(F("props__born"), name="by_born"),
        )


BackForm = forms.modelform_factory(Back, fields=["v"])

INDEXED = (
    (Q(props__name="n42"), [42]),
    (Q(props__age=42), [42]),
    (Q(props__age="43"), [43]),
    (Q(props__age=43), []),
    (Q(props__flag=True), [7]),
    (Q(props__flag__in=[1, True]), [7, 8]),
    (Q(props__age__in=[40, "43", 44, [40], None]), [40, 43]),
    (Q(props__age__range=(40, 45)), [40, 41, 42, 45]),
    (Q(props__age__gt=40, props__age__lt=45), [41, 42]),
    (Q(props__born__lte=dt.date(1980, 1, 2)), [0, 1]),
    (Q(props__home__city="c21"), [42, 43]),
    (Q(props__name__startswith="n299"), [299, *range(2990, 3000)]),
    (Q(props__name="n1") | Q(props__age=5), [1, 5]),
    (Q(props__tags__contains=["t5", "all"]), [5]),
    (Q(props__contains={"name": "n5"}), [5]),
    (Q(props__has_key="flag"), [7, 8]),
    (Q(props__flag__isnull=False), [7, 8]),
    (Q(**{f"props__{HOSTILE_KEY}": 9}), [9]),
)
UNINDEXED = (
    (Q(props__tags__0="t5"), [5]),
    (Q(props__tags=["t5", "all"]), [5]),
    (Q(props__name__startswith="%"), []),
    (Q(props__name__endswith="2999"), [2999]),
    (Q(props__name__contains="2999"), [2999]),
    (Q(props__name__matches="n1[01]"), [10, 11]),
    (Q(props__name__iexact="N5"), [5]),
    (Q(props__name__istartswith="N2999"), [2999]),
    (Q(props__name__icontains="N2999"), [2999]),
    (Q(props__name__regex="^n1[01]$"), [10, 11]),
    (Q(props__has_keys=["flag", "age"]), [7, 8]),
    (Q(props__has_any_keys=["flag", HOSTILE_KEY]), [7, 8, 9]),
    (Q(props__age=None, id__lt=10), [4, 9]),
    (Q(props__age=F("id"), id__lt=5), [0, 1, 2]),
    (~Q(props__flag=True), [8]),
    (Q(props__born__year=1981, id__lt=368), [366, 367]),
)


class DjangoTest(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.database = database_with_kinds()
        for alias in connections:
            connections[alias].settings_dict["NAME"] = cls.database.name
        cls.addClassCleanup(connections.close_all)
        connections["registered"].ensure_connection()
        register_cypher(connections["registered"].connection)
        with connection.schema_editor() as editor:
            editor.create_model(Back)
            editor.create_model(Person)
        Person.objects.bulk_create(Person(id=i, props=person(i)) for i in range(PEOPLE_COUNT))
        cls.database.query("VACUUM ANALYZE python_person")

    def setUp(self):
        Back.objects.all().delete()

    def assert_all_kinds_are_back(self):
        self.assertEqual(stored(self.database, "back"), LITERALS)

    def test_every_kind_round_trips(self):
        for alias in connections:
            with self.subTest(alias):
                rows = Back.objects.using(alias)
                rows.all().delete()
                rows.bulk_create(Back(id=one.id, v=one.v) for one in Kind.objects.using(alias))
                self.assert_all_kinds_are_back()
                with transaction.atomic(alias):
                    for row in rows.all():
                        row.full_clean()
                        row.save()
                self.assert_all_kinds_are_back()
                rows.bulk_update(rows.all(), ["v"])
                self.assert_all_kinds_are_back()

    def test_every_kind_finds_itself(self):
        for one in Kind.objects.all():
            if "NaN" not in LITERALS[one.id] and "null" not in LITERALS[one.id]:
                self.assertTrue(Kind.objects.filter(id=one.id, v=one.v).exists(), LITERALS[one.id])

    def test_filters(self):
        for alias in connections:
            for condition, expected in INDEXED + UNINDEXED:
                with self.subTest(str(condition), alias=alias):
                    found = (
                        Person.objects.using(alias).filter(condition).values_list("id", flat=True)
                    )
                    self.assertEqual(sorted(found), expected)

    def test_filters_use_the_indexes(self):
        for alias in "default", "server_side":
            for condition, _ in INDEXED:
                with self.subTest(str(condition), alias=alias):
                    plan = Person.objects.using(alias).filter(condition).explain()
                    self.assertRegex(plan, "Index Scan (on|using) by_")

    def test_ordering_and_grouping(self):
        latest = Person.objects.order_by("-props__born")[:2]
        self.assertIn("Index Scan Backward using by_born", latest.explain())
        self.assertEqual([one.id for one in latest], [2999, 2998])
        first = Person.objects.filter(id__lt=5)
        ages = first.order_by("props__age").values_list("props__age", flat=True)
        self.assertEqual(list(ages), ["3", 0, 1, 2.0, None])
        cities = (
            first.values_list("props__home__city")
            .annotate(Count("id"))
            .order_by("props__home__city")
        )
        self.assertEqual(list(cities), [("c0", 2), ("c1", 2), ("c2", 1)])
        self.assertEqual(first.aggregate(last=Max("props__born")), {"last": dt.date(1980, 1, 5)})

    def test_updates(self):
        row = Back.objects.create(v={"a": "1"})
        for value, expected in (
            (F("v__a"), '"1"'),
            ("42", '"42"'),
            (Value("43"), '"43"'),
            (Value([], CypherField()), "[]"),
            (Duration(days=1), 'duration("P1D")'),
            (None, ""),
        ):
            Back.objects.filter(id=row.id).update(v=value)
            self.assertEqual(stored(self.database, "back"), [expected])

    def test_fixtures(self):
        originals = [Back(id=one.id, v=one.v) for one in Kind.objects.all()]
        for form in "json", "xml":
            with self.subTest(form), transaction.atomic():
                Back.objects.all().delete()
                for restored in serializers.deserialize(
                    form, serializers.serialize(form, originals)
                ):
                    restored.save()
            self.assert_all_kinds_are_back()

    def test_a_form_shows_and_takes_cypher_text(self):
        for one in Kind.objects.all():
            row = Back(id=one.id, v=one.v)
            form = BackForm({"v": BackForm(instance=row)["v"].value()}, instance=row)
            self.assertFalse(form.has_changed(), LITERALS[one.id])
            form.save()
        self.assert_all_kinds_are_back()
        form = BackForm({"v": "{a: "})
        self.assertIn("position", form.errors["v"][0])
        self.assertEqual(form["v"].value(), "{a: ")
        self.assertRaises(ValidationError, Back(v={1, 2}).full_clean)

    def test_migrations(self):
        def apply(state, *operations):
            migration = migrations.Migration("test", "python")
            migration.operations = list(operations)
            # What makemigrations would write is what runs.
            written = {}
            exec(MigrationWriter(migration).as_string(), written)
            with connection.schema_editor() as editor:
                return written["Migration"]("test", "python").apply(state, editor)

        fields = [("id", models.AutoField(primary_key=True)), ("v", models.JSONField())]
        state = apply(ProjectState(), CypherExtension(), migrations.CreateModel("Doc", fields))
        state.apps.get_model("python", "Doc").objects.create(v={"a": [1, 1.5, "x"]})
        apply(
            state,
            migrations.AlterField("Doc", "v", CypherField()),
            migrations.AddField("Doc", "code", CypherField(default="50%")),
            migrations.AddField("Doc", "tags", CypherField(db_default=Value([], CypherField()))),
            migrations.AddIndex("Doc", models.Index(F("v__a"), name="by_a")),
        )
        self.assertEqual(self.database.query("TABLE python_doc"), '1|{a: [1, 1.5, "x"]}|"50%"|[]')
        self.assertEqual(CypherField().deconstruct()[1], "cypher_ops.django.CypherField")
