/*
 * targets.c
 *		The fuzz targets.  Whatever value one of them makes must print and read back.
 */
#include "postgres.h"

#include "catalog/namespace.h"
#include "lib/stringinfo.h"
#include "mb/pg_wchar.h"
#include "utils/builtins.h"
#include "utils/lsyscache.h"

#include "pg/datum.h"
#include "regex/matcher.h"
#include "regex/regex.h"
#include "targets.h"
#include "value/builder.h"

#define VARIABLES                                                                                  \
	"{i: 7, x: 2.5, s: 'Aé😀', l: [1, null, 'a', [2.0]], m: {a: 1, b: {c: []}}, z: null, "      \
	" n: node(1, ['Person'], {age: 25}), r: relationship(7, 'KNOWS', 1, 1, {}), "                  \
	" q: path([node(1, [], {})]), p: point({x: 1, y: 2}), d: duration('P1M2DT3.5S'), "             \
	" v: vector([1, -2.5], 2, FLOAT32), u: uuid('550e8400-e29b-41d4-a716-446655440000'), "         \
	" t: datetime('2023-10-29T02:30+02:00[Europe/Stockholm]')}"

extern Datum cypher_from_typed_json(PG_FUNCTION_ARGS);

typedef struct TypeFunctions
{
	const char *name;
	Oid input;
	Oid output;
	Oid receive;
	Oid send;
} TypeFunctions;

static TypeFunctions any_type = {"cypher"};
static TypeFunctions temporal_type = {"cypher_temporal"};
static TypeFunctions duration_type = {"cypher_duration"};
static TypeFunctions point_type = {"cypher_point"};
static Oid eval_function;
static Datum variables;

/* What check_round_trip is checking. */
static const TypeFunctions *checked_type;
static Datum checked_value;

static void
look_up(TypeFunctions *type)
{
	Oid oid = TypenameGetTypid(type->name);
	Oid parameter;
	bool is_varlena;

	getTypeInputInfo(oid, &type->input, &parameter);
	getTypeOutputInfo(oid, &type->output, &is_varlena);
	getTypeBinaryInputInfo(oid, &type->receive, &parameter);
	getTypeBinaryOutputInfo(oid, &type->send, &is_varlena);
}

/* A copy with nothing after its terminator, so that reading further is caught. */
static char *
terminated(const char *data, int length)
{
	char *copy = palloc(length + 1);

	memcpy(copy, data, length);
	copy[length] = '\0';
	return copy;
}

/* The server lets no other text through to a function. */
static char *
valid_text(const char *data, int length)
{
	pg_verifymbstr(data, length, false);
	return terminated(data, length);
}

static Datum
from_text(const TypeFunctions *type, char *text)
{
	return OidInputFunctionCall(type->input, text, InvalidOid, -1);
}

static Datum
from_binary(const TypeFunctions *type, const char *data, int length)
{
	StringInfoData message = {
		.data = terminated(data, length), .len = length, .maxlen = length + 1};

	return OidReceiveFunctionCall(type->receive, &message, InvalidOid, -1);
}

static void
require_same_bytes(Datum copy, const char *form)
{
	struct varlena *a = cy_detoast(checked_value);
	struct varlena *b = cy_detoast(copy);

	if (VARSIZE_ANY_EXHDR(a) != VARSIZE_ANY_EXHDR(b) ||
		memcmp(VARDATA_ANY(a), VARDATA_ANY(b), VARSIZE_ANY_EXHDR(a)) != 0)
		elog(ERROR, "the %s form of %s reads back as other bytes", form,
			 OidOutputFunctionCall(checked_type->output, checked_value));
}

static void
round_trip(const char *unused, int unused_length)
{
	char *text = OidOutputFunctionCall(checked_type->output, checked_value);
	bytea *binary = OidSendFunctionCall(checked_type->send, checked_value);

	require_same_bytes(from_text(checked_type, valid_text(text, strlen(text))), "text");
	require_same_bytes(from_binary(checked_type, VARDATA(binary), VARSIZE(binary) - VARHDRSZ),
					   "binary");
}

static void
check_round_trip(const TypeFunctions *type, Datum value)
{
	const char *error;

	checked_type = type;
	checked_value = value;
	error = fuzz_try(round_trip, NULL, 0);
	if (error)
		elog(ERROR, "an accepted %s does not read back: %s", type->name, error);
}

static void
fuzz_literal(const char *data, int length)
{
	check_round_trip(&any_type, from_text(&any_type, valid_text(data, length)));
}

static void
fuzz_receive(const char *data, int length)
{
	check_round_trip(&any_type, from_binary(&any_type, data, length));
}

static void
check_evaluation(const char *expression, Datum bindings, const char *dialect)
{
	LOCAL_FCINFO(call, 3);
	FmgrInfo function;
	Datum result;

	fmgr_info(eval_function, &function);
	InitFunctionCallInfoData(*call, &function, 3, InvalidOid, NULL, NULL);
	call->args[0] = (NullableDatum){.value = CStringGetTextDatum(expression)};
	call->args[1] = (NullableDatum){.value = bindings};
	call->args[2] = (NullableDatum){.value = CStringGetTextDatum(dialect)};
	result = FunctionCallInvoke(call);
	if (!call->isnull)
		check_round_trip(&any_type, result);
}

static void
fuzz_expression(const char *data, int length)
{
	static const char *const dialects[] = {"default", "strict", "neo4j"};

	check_evaluation(valid_text(data, length), variables, dialects[length % lengthof(dialects)]);
}

/* The inside of s"...". */
static void
fuzz_interpolation(const char *data, int length)
{
	check_evaluation(psprintf("s\"%s\"", valid_text(data, length)), variables, "default");
}

static void
fuzz_typed_json(const char *data, int length)
{
	LOCAL_FCINFO(call, 1);
	Datum result;

	InitFunctionCallInfoData(*call, NULL, 1, InvalidOid, NULL, NULL);
	call->args[0] = (NullableDatum){.value = CStringGetTextDatum(valid_text(data, length))};
	result = cypher_from_typed_json(call);
	if (!call->isnull)
		check_round_trip(&any_type, result);
}

static const TypeFunctions *narrow_type;
static const char *constructor_call;

static void
read_narrow_type(const char *data, int length)
{
	check_round_trip(narrow_type, from_text(narrow_type, valid_text(data, length)));
}

static void
call_constructor(const char *data, int length)
{
	char *text = valid_text(data, length);

	if (strpbrk(text, "'\\") == NULL)
		check_evaluation(psprintf("%s('%s')", constructor_call, text), variables, "default");
}

/* The narrow types' lenient input, and each of Cypher's strict constructors. */
static void
fuzz_iso8601(const char *data, int length)
{
	static const TypeFunctions *const types[] = {&temporal_type, &duration_type, &point_type};
	static const char *const constructors[] = {"date",	   "localtime",		"time",
											   "datetime", "localdatetime", "duration"};

	for (int i = 0; i < lengthof(types); i++)
	{
		narrow_type = types[i];
		fuzz_try(read_narrow_type, data, length);
	}
	for (int i = 0; i < lengthof(constructors); i++)
	{
		constructor_call = constructors[i];
		fuzz_try(call_constructor, data, length);
	}
}

static CyValue
exact_string(const char *data, int length)
{
	pg_verifymbstr(data, length, false);
	return cy_string(memcpy(palloc(length), data, length), length);
}

/* A pattern, then a zero byte and the subject; without them the pattern is its own subject. */
static void
split_input(const char *data, int length, CyValue *pattern, CyValue *subject)
{
	const char *separator = memchr(data, '\0', length);
	const char *rest = separator ? separator + 1 : data;

	*pattern = exact_string(data, separator ? separator - data : length);
	*subject = exact_string(rest, data + length - rest);
}

/* The machine code, the steps and a search must agree. */
static void
fuzz_regex(const char *data, int length)
{
	CyValue pattern;
	CyValue subject;
	CyMatcher *search;
	bool matches;
	bool is_found = false;

	split_input(data, length, &pattern, &subject);
	matches = cy_regex_matches(subject, pattern);
	if (matches != cy_regex_matches_by_steps(cy_regex_program(pattern, CY_REGEX_WHOLE), subject))
		elog(ERROR, "the machine code and the steps disagree");

	search = cy_matcher_start(cy_regex_program(pattern, CY_REGEX_SEARCH), subject);
	while (cy_matcher_next(search))
		is_found = true;
	cy_matcher_finish(search);
	if (matches && !is_found)
		elog(ERROR, "a search misses a match of the whole subject");
}

static const char *pattern_call;

static void
call_with_pattern(const char *data, int length)
{
	CyMapBuilder bindings;
	CyValue pattern;
	CyValue subject;

	split_input(data, length, &pattern, &subject);
	cy_map_start(&bindings);
	cy_map_put(&bindings, cy_cstring("p"), pattern);
	cy_map_put(&bindings, cy_cstring("s"), subject);
	check_evaluation(pattern_call, cy_to_datum(cy_map_finish(&bindings)), "default");
}

static void
try_calls(const char *const *calls, int count, const char *data, int length)
{
	for (int i = 0; i < count; i++)
	{
		pattern_call = calls[i];
		fuzz_try(call_with_pattern, data, length);
	}
}

/* Each language of patterns writes a value, reads that back, and reads the subject. */
static void
fuzz_pattern(const char *data, int length)
{
	static const char *const calls[] = {
		"datetime(format(datetime('2023-10-29T02:30:04.05[Europe/Oslo]'), p), p)",
		"time(format(localdatetime('-999999999-01-01T00:00'), p), p)",
		"apoc.date.convertFormat(s, p, p)",
		"datetime(s, p)",
		"duration(format(duration('P-14M9DT-3.5S'), p), p)",
		"duration(s, p)",
		"apoc.date.parse(apoc.date.format(1698539404050, 'ms', p, s), 'ms', p, s)",
		"apoc.temporal.toZonedTemporal(s, p, 'Europe/Oslo')",
		"apoc.date.field(0, 'h', s)",
		"[x IN [-0.995, 1e308, -9223372036854775808] | apoc.number.format(x, p, 'ar')]",
		"[apoc.number.parseInt(s, p), apoc.number.parseFloat(s, p, 'sv')]",
	};

	try_calls(calls, lengthof(calls), data, length);
}

/* A path, and then a text to read and to search. */
static void
fuzz_json_path(const char *data, int length)
{
	static const char *const calls[] = {
		"apoc.json.path('{i: [{id: 1, p: 2.5, l: [1]}, {p: \"é\"}], o: {n: null}, t: [[], 3]}', p)",
		"apoc.convert.toJson(apoc.json.path(s, p, []))",
		"apoc.convert.toJson(apoc.json.path(s))",
	};

	try_calls(calls, lengthof(calls), data, length);
}

/* What APOC's functions on strings take apart: a format, escapes, base64 and joined keys. */
static void
fuzz_apoc_text(const char *data, int length)
{
	static const char *const calls[] = {
		"apoc.text.format(p, [-999.95, -9223372036854775808, s, null, [1.0], 1e-300], s)",
		"apoc.text.urldecode(p)",
		"apoc.text.base64UrlDecode(p)",
		"apoc.map.unflatten(apoc.map.fromValues([p, 1, s, 2, p + s, 3]), left(s, 2))",
		"[apoc.text.indexesOf(p, s), apoc.text.distance(p, s), apoc.text.phonetic(p)]",
		"[apoc.text.jaroWinklerDistance(p, s), apoc.text.snakeCase(p), apoc.text.camelCase(p)]",
	};

	try_calls(calls, lengthof(calls), data, length);
}

FuzzTarget
fuzz_find_target(const char *name)
{
	static const struct
	{
		const char *name;
		FuzzTarget target;
	} targets[] = {
		{"literal", fuzz_literal},		 {"expression", fuzz_expression},
		{"iso8601", fuzz_iso8601},		 {"regex", fuzz_regex},
		{"receive", fuzz_receive},		 {"interpolation", fuzz_interpolation},
		{"typed_json", fuzz_typed_json}, {"pattern", fuzz_pattern},
		{"json_path", fuzz_json_path},	 {"apoc_text", fuzz_apoc_text},
	};

	look_up(&any_type);
	look_up(&temporal_type);
	look_up(&duration_type);
	look_up(&point_type);
	eval_function =
		DatumGetObjectId(DirectFunctionCall1(regprocin, CStringGetDatum("cypher.eval")));
	variables = from_text(&any_type, VARIABLES);

	for (int i = 0; i < lengthof(targets); i++)
	{
		if (strcmp(targets[i].name, name) == 0)
			return targets[i].target;
	}
	elog(ERROR, "no fuzz target \"%s\"", name);
}
