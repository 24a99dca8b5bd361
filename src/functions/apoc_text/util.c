/*
 * util.c
 *		apoc.util: digests, by the server's code, and validation.
 */
#include "postgres.h"

#include "common/cryptohash.h"
#include "common/md5.h"
#include "common/sha1.h"
#include "common/sha2.h"
#include "utils/builtins.h"

#include "functions/apoc_text/text.h"

static const Size digest_sizes[] = {
	[PG_MD5] = MD5_DIGEST_LENGTH,		   [PG_SHA1] = SHA1_DIGEST_LENGTH,
	[PG_SHA256] = PG_SHA256_DIGEST_LENGTH, [PG_SHA384] = PG_SHA384_DIGEST_LENGTH,
	[PG_SHA512] = PG_SHA512_DIGEST_LENGTH,
};

static void
check_hash(pg_cryptohash_ctx *hash, int status)
{
	if (status < 0)
		elog(ERROR, "could not compute a digest: %s", pg_cryptohash_error(hash));
}

/* The variant is the algorithm. */
CY_FUNCTION(cy_apoc_digest)
{
	CyItems elements = cy_items(call->args[0]);
	pg_cryptohash_ctx *hash;
	Size size = digest_sizes[call->function->variant];
	uint8 digest[PG_SHA512_DIGEST_LENGTH];
	char *hex = palloc(2 * size);
	StringInfoData text;

	initStringInfo(&text);
	for (uint32 i = 0; i < elements.count; i++)
	{
		CHECK_FOR_INTERRUPTS();
		cy_append_text_with_nulls(&text, cy_element(&elements, i), "");
	}

	hash = pg_cryptohash_create(call->function->variant);
	check_hash(hash, pg_cryptohash_init(hash));
	check_hash(hash, pg_cryptohash_update(hash, (const uint8 *) text.data, text.len));
	check_hash(hash, pg_cryptohash_final(hash, digest, size));
	pg_cryptohash_free(hash);
	pfree(text.data);
	return cy_string(hex, hex_encode((const char *) digest, size, hex));
}

CY_FUNCTION(cy_apoc_validate_predicate)
{
	CyValue message = cy_is_null(call->args[1]) ? cy_cstring("validation failed") : call->args[1];
	CyValue parameters = call->args[2];
	const char *text;
	int size;

	if (!call->args[0].boolean)
		return cy_boolean(true);
	if (!cy_is_null(parameters) && cy_count(parameters) > 0)
		message = cy_java_format(call, message, parameters, cy_cstring("en"));
	text = cy_string_to_server(message, &size);
	ereport(ERROR, (errcode(ERRCODE_INVALID_PARAMETER_VALUE), errmsg_internal("%.*s", size, text)));
}
