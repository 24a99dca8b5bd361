/*
 * normalize.c
 *		Unicode's normal forms, by ICU's data.
 */
#include "postgres.h"

#include <unicode/unorm2.h>
#include <unicode/utf16.h>

#include "functions/arguments.h"
#include "functions/core/icu.h"
#include "value/text_builder.h"
#include "value/utf8.h"

/* The longest decomposition, that of U+FDFA, has 18 units. */
#define DECOMPOSITION_CAPACITY 32

typedef enum NormalForm
{
	NFC,
	NFD,
	NFKC,
	NFKD
} NormalForm;

static const char *const form_names[] = {"NFC", "NFD", "NFKC", "NFKD", NULL};

/* A character that waits for its place among the combining marks. */
typedef struct Pending
{
	uint32 arrival;
	uint32 code : 24;
	uint32 combining_class : 8;
} Pending;

/*
 * ICU's own normaliser sorts marks by insertion, in quadratic time, and can't be interrupted.  So
 * this one follows Unicode's annex 15 and only looks characters up in ICU.
 */
typedef struct Normalizer
{
	const UNormalizer2 *data;
	bool composes;
	Pending *pending; /* the last starter, if there was one, and the marks after it */
	uint32 count;
	uint32 capacity;
	StringInfoData text;
} Normalizer;

#define ST_SORT sort_pending
#define ST_ELEMENT_TYPE Pending
#define ST_COMPARE(a, b)                                                                           \
	((a)->combining_class != (b)->combining_class ? (a)->combining_class - (b)->combining_class    \
												  : CY_COMPARE((a)->arrival, (b)->arrival))
#define ST_CHECK_FOR_INTERRUPTS
#define ST_SCOPE static
#define ST_DEFINE
#include "lib/sort_template.h"

/* Puts the pending marks in canonical order, and joins to the starter those that it can take. */
static void
settle_marks(Normalizer *normalizer)
{
	Pending *pending = normalizer->pending;
	uint32 kept = 1;

	if (normalizer->count < 2)
		return;
	sort_pending(pending, normalizer->count);
	if (!normalizer->composes || pending[0].combining_class != 0)
		return;

	for (uint32 i = 1; i < normalizer->count; i++)
	{
		bool is_blocked = pending[kept - 1].combining_class == pending[i].combining_class;
		UChar32 composite =
			is_blocked ? -1
					   : unorm2_composePair(normalizer->data, pending[0].code, pending[i].code);

		if (composite >= 0)
			pending[0].code = composite;
		else
			pending[kept++] = pending[i];
	}
	normalizer->count = kept;
}

static void
write_pending(Normalizer *normalizer)
{
	for (uint32 i = 0; i < normalizer->count; i++)
		cy_utf8_append(&normalizer->text, normalizer->pending[i].code);
	cy_check_size(normalizer->text.len);
	normalizer->count = 0;
}

/* Takes the next character of the decomposed string. */
static void
add_character(Normalizer *normalizer, UChar32 code)
{
	uint8 combining_class = unorm2_getCombiningClass(normalizer->data, code);

	if (combining_class == 0)
	{
		UChar32 composite = -1;

		settle_marks(normalizer);
		if (normalizer->composes && normalizer->count == 1)
			composite = unorm2_composePair(normalizer->data, normalizer->pending[0].code, code);
		if (composite >= 0)
		{
			normalizer->pending[0].code = composite;
			return;
		}
		write_pending(normalizer);
	}
	if (normalizer->count == normalizer->capacity)
	{
		cy_check_size((uint64) normalizer->count * 2);
		normalizer->capacity *= 2;
		normalizer->pending =
			repalloc_huge(normalizer->pending, normalizer->capacity * sizeof(Pending));
	}
	normalizer->pending[normalizer->count] = (Pending){normalizer->count, code, combining_class};
	normalizer->count++;
}

static void
add_decomposition(Normalizer *normalizer, UChar32 code)
{
	UErrorCode status = U_ZERO_ERROR;
	UChar units[DECOMPOSITION_CAPACITY];
	int32 length = unorm2_getDecomposition(normalizer->data, code, units, lengthof(units), &status);

	cy_check_icu(status);
	if (length < 0)
		add_character(normalizer, code);
	for (int32 i = 0; i < length;)
	{
		U16_NEXT_UNSAFE(units, i, code);
		add_character(normalizer, code);
	}
}

static CyValue
normalize(CyValue string, NormalForm form)
{
	UErrorCode status = U_ZERO_ERROR;
	Normalizer normalizer = {.composes = form == NFC || form == NFKC, .capacity = 8};

	if (cy_is_ascii(string))
		return string;

	normalizer.data = form == NFC || form == NFD ? unorm2_getNFCInstance(&status)
												 : unorm2_getNFKCInstance(&status);
	cy_check_icu(status);
	normalizer.pending = palloc(normalizer.capacity * sizeof(Pending));
	initStringInfo(&normalizer.text);

	for (const char *next = string.body; next < string.body + string.size;)
	{
		CHECK_FOR_INTERRUPTS();
		add_decomposition(&normalizer, (UChar32) cy_utf8_next(&next));
	}
	settle_marks(&normalizer);
	write_pending(&normalizer);
	pfree(normalizer.pending);
	return cy_text_finish(&normalizer.text);
}

CY_FUNCTION(cy_fn_normalize)
{
	return normalize(call->args[0],
					 call->nargs > 1 ? cy_keyword_argument(call, 1, "form", form_names) : NFC);
}

CY_FUNCTION(cy_fn_is_normalized)
{
	if (call->args[0].kind != CY_STRING)
		return cy_null();
	return cy_boolean(cy_same_body(call->args[0], cy_fn_normalize(call)));
}
