/*
 * derive.c
 *		The statistics of an expression, from those of its input.
 *
 * The common values and the histogram's bounds are a small weighted sample of the input.  The
 * expression is computed for each, and the results are summarized again.
 */
#include "postgres.h"

#include "catalog/pg_type.h"
#include "executor/executor.h"
#include "miscadmin.h"
#include "nodes/nodeFuncs.h"
#include "utils/datum.h"
#include "utils/lsyscache.h"
#include "utils/sortsupport.h"
#include "utils/typcache.h"

#include "pg/catalog.h"
#include "pg/datum.h"
#include "pg/estimates/derive.h"
#include "pg/estimates/profile.h"
#include "value/builder.h"

/* Without a histogram, the null and the common values must fill this share of the rows. */
#define NEARLY_ALL 0.99

/* One distinct result. */
typedef struct Outcome
{
	Datum value;
	double share;
	int commons; /* the common values that gave it */
	int bounds;	 /* the distinct bounds that did */
} Outcome;

typedef struct Derivation
{
	Node *formula;
	const CyLineage *lineage;
	int source_depth;
	ExprState *program;
	ExprContext *context;
	Outcome *outcomes;
	int count;
	CyProfile result;
} Derivation;

static Node *
replace_column(Node *node, void *context)
{
	CaseTestExpr *input;

	if (node == NULL || !IsA(node, Var))
		return expression_tree_mutator(node, replace_column, context);
	input = makeNode(CaseTestExpr);
	input->typeId = exprType(node);
	input->typeMod = -1;
	input->collation = exprCollation(node);
	return (Node *) input;
}

Node *
cy_make_formula(Node *expression)
{
	return replace_column(expression, NULL);
}

/* A value of the column that has the sample under the source's keys. */
static Datum
make_input(const Derivation *derivation, Datum sample)
{
	CyItems keys = cy_items(derivation->lineage->keys);

	for (int depth = derivation->source_depth; depth > 0; depth--)
	{
		CyMapBuilder map;

		cy_map_start(&map);
		cy_map_put(&map, cy_element(&keys, depth - 1), cy_from_datum(sample));
		sample = cy_to_datum(cy_map_finish(&map));
	}
	return sample;
}

/* False for null, and for an error: the query may never read this value. */
static bool
try_compute(Derivation *derivation, Datum sample, Datum *result)
{
	MemoryContext context = CurrentMemoryContext;
	volatile bool has_result = false;

	PG_TRY();
	{
		bool is_null;

		if (derivation->program == NULL)
			derivation->program = ExecInitExpr((Expr *) derivation->formula, NULL);
		derivation->context->caseValue_datum = make_input(derivation, sample);
		derivation->context->caseValue_isNull = false;
		*result = ExecEvalExpr(derivation->program, derivation->context, &is_null);
		if (!is_null)
		{
			TypeCacheEntry *type = lookup_type_cache(derivation->result.type, 0);

			*result = datumCopy(*result, type->typbyval, type->typlen);
			has_result = true;
		}
	}
	PG_CATCH();
	{
		cy_catch_bad_value(context);
	}
	PG_END_TRY();
	return has_result;
}

static void
add_sample(Derivation *derivation, Outcome sample)
{
	CHECK_FOR_INTERRUPTS();
	if (try_compute(derivation, sample.value, &sample.value))
		derivation->outcomes[derivation->count++] = sample;
	else
		derivation->result.null_share += sample.share;
}

static void
compute_outcomes(Derivation *derivation, const CyProfile *source)
{
	TypeCacheEntry *type = lookup_type_cache(derivation->lineage->column->vartype, 0);
	double bound_share = cy_histogram_share(source) / Max(source->bound_count, 1);

	derivation->context = CreateStandaloneExprContext();
	derivation->outcomes = palloc((source->common_count + source->bound_count) * sizeof(Outcome));
	for (int i = 0; i < source->common_count; i++)
		add_sample(derivation, (Outcome){source->common[i], source->common_shares[i], 1, 0});
	for (int i = 0; i < source->bound_count; i++)
	{
		bool is_repeat = i > 0 && datum_image_eq(source->bounds[i - 1], source->bounds[i],
												 type->typbyval, type->typlen);

		add_sample(derivation, (Outcome){source->bounds[i], bound_share, 0, !is_repeat});
	}
	FreeExprContext(derivation->context, true);
}

static int
compare_values(const void *a, const void *b, void *order)
{
	return ApplySortComparator(((const Outcome *) a)->value, false, ((const Outcome *) b)->value,
							   false, order);
}

static void
merge_outcomes(Derivation *derivation)
{
	SortSupportData order = {.ssup_cxt = CurrentMemoryContext,
							 .ssup_collation = derivation->result.collation};
	Outcome *outcomes = derivation->outcomes;
	int count = 0;

	PrepareSortSupportFromOrderingOp(
		lookup_type_cache(derivation->result.type, TYPECACHE_LT_OPR)->lt_opr, &order);
	qsort_arg(outcomes, derivation->count, sizeof(Outcome), compare_values, &order);
	for (int i = 0; i < derivation->count; i++)
	{
		if (count == 0 || compare_values(&outcomes[count - 1], &outcomes[i], &order) != 0)
			outcomes[count++] = outcomes[i];
		else
		{
			outcomes[count - 1].share += outcomes[i].share;
			outcomes[count - 1].commons += outcomes[i].commons;
			outcomes[count - 1].bounds += outcomes[i].bounds;
		}
	}
	derivation->count = count;
}

/* How many integers or dates lie between the least and the greatest outcome, if all are such. */
static double
count_possible_values(const Derivation *derivation)
{
	CyValue least;
	CyValue greatest;

	if (derivation->count == 0 || !cy_holds_values(derivation->result.type))
		return INFINITY;
	least = cy_from_datum(derivation->outcomes[0].value);
	greatest = cy_from_datum(derivation->outcomes[derivation->count - 1].value);
	if (least.kind == CY_INTEGER && greatest.kind == CY_INTEGER)
		return (double) greatest.integer - (double) least.integer + 1;
	if (least.kind == CY_DATE && greatest.kind == CY_DATE)
		return (double) (int64) (cy_load64(greatest.body) - cy_load64(least.body)) + 1;
	return INFINITY;
}

/*
 * While no bound meets another sample, the expression is taken to keep values apart.  Otherwise
 * Chao's estimator tells how many outcomes the bounds have missed.
 */
static double
estimate_distinct(const Derivation *derivation, const CyProfile *source, double table_rows)
{
	double of_source = source->distinct < 0 ? -source->distinct * table_rows : source->distinct;
	double distinct = count_possible_values(derivation);
	double seen_once = 0;
	double seen_twice = 0;
	bool has_collision = source->bound_count == 0;

	for (int i = 0; i < derivation->count; i++)
	{
		const Outcome *outcome = &derivation->outcomes[i];

		has_collision |= outcome->bounds > 0 && outcome->bounds + outcome->commons > 1;
		seen_once += outcome->commons == 0 && outcome->bounds == 1;
		seen_twice += outcome->commons == 0 && outcome->bounds == 2;
	}
	if (has_collision || derivation->count == 0)
		distinct =
			Min(distinct, derivation->count + seen_once * (seen_once - 1) / (2 * (seen_twice + 1)));
	return distinct < of_source ? Max(rint(distinct), 1) : source->distinct;
}

/*
 * Where there are about as many outcomes as bounds, the bounds miss many.  If a common value gave
 * one of those, its share is only a part of the outcome's, which is better estimated as any other.
 */
static void
drop_understated_outcomes(Derivation *derivation, const CyProfile *source)
{
	double distinct = derivation->result.distinct;
	int count = 0;

	if (distinct <= source->bound_count / 2.0 || source->bound_count == 0)
		return;
	for (int i = 0; i < derivation->count; i++)
	{
		const Outcome *outcome = &derivation->outcomes[i];

		if (outcome->bounds > 0 || outcome->share >= cy_histogram_share(source) / distinct)
			derivation->outcomes[count++] = *outcome;
	}
	derivation->count = count;
}

static int
commonest_first(const void *a, const void *b)
{
	return CY_COMPARE(((const Outcome *) b)->share, ((const Outcome *) a)->share);
}

static void
list_outcomes(Derivation *derivation)
{
	CyProfile *result = &derivation->result;
	Outcome *outcomes = derivation->outcomes;

	result->bounds = palloc((derivation->count + 1) * sizeof(Datum));
	result->common = palloc(derivation->count * sizeof(Datum));
	result->common_shares = palloc(derivation->count * sizeof(float4));

	/* Rows lie nearer than the nearest sample, and a search asks just for those. */
	if (derivation->lineage->is_distance)
		result->bounds[result->bound_count++] =
			result->type == FLOAT8OID ? Float8GetDatum(0) : cy_to_datum(cy_float(0));

	for (int i = 0; i < derivation->count; i++)
	{
		if (outcomes[i].commons > 0 || outcomes[i].bounds > 1)
			outcomes[result->common_count++] = outcomes[i];
		else
			result->bounds[result->bound_count++] = outcomes[i].value;
	}
	qsort(outcomes, result->common_count, sizeof(Outcome), commonest_first);
	for (int i = 0; i < result->common_count; i++)
	{
		result->common[i] = outcomes[i].value;
		result->common_shares[i] = (float4) outcomes[i].share;
	}
}

static bool
can_be_sorted(const CyProfile *profile)
{
	TypeCacheEntry *type = lookup_type_cache(profile->type, TYPECACHE_LT_OPR);

	return OidIsValid(type->lt_opr) &&
		   OidIsValid(type->typcollation) == OidIsValid(profile->collation);
}

HeapTuple
cy_derive_statistics(Node *formula, const CyLineage *lineage, HeapTuple source_statistics,
					 int source_depth, double table_rows)
{
	CyProfile source = cy_unpack_statistics(source_statistics);
	Derivation derivation = {.formula = copyObject(formula),
							 .lineage = lineage,
							 .source_depth = source_depth,
							 .result = {.type = exprType(formula),
										.collation = exprCollation(formula),
										.null_share = source.null_share,
										.width = source.width,
										.contents = cy_null()}};

	if (source.bound_count == 0 && cy_histogram_share(&source) > 1 - NEARLY_ALL)
		return NULL;
	if (!can_be_sorted(&derivation.result))
		return NULL;
	fix_opfuncids(derivation.formula);
	compute_outcomes(&derivation, &source);
	merge_outcomes(&derivation);
	derivation.result.null_share = Min(derivation.result.null_share, 1);
	derivation.result.distinct = estimate_distinct(&derivation, &source, table_rows);
	drop_understated_outcomes(&derivation, &source);
	list_outcomes(&derivation);
	return cy_pack_statistics(&derivation.result);
}
