/*
 * uuid.c
 *		Making and printing UUIDs.
 */
#include "postgres.h"

#include "utils/builtins.h"

#include "value/uuid.h"

static const char layout[] = "xxxxxxxx-xxxx-xxxx-xxxx-xxxxxxxxxxxx";

CyValue
cy_uuid(uint64 high, uint64 low)
{
	char *body = palloc(CY_UUID_SIZE);

	cy_store64(body, pg_bswap64(high));
	cy_store64(body + sizeof(high), pg_bswap64(low));
	return cy_with_body(CY_UUID, body, CY_UUID_SIZE);
}

CyValue
cy_uuid_from_string(CyValue string)
{
	char digits[2 * CY_UUID_SIZE];
	char *body = palloc(CY_UUID_SIZE);
	bool fits = string.size == strlen(layout);
	int count = 0;

	for (uint32 i = 0; fits && i < string.size; i++)
	{
		fits = layout[i] == '-' ? string.body[i] == '-' : isxdigit((uint8) string.body[i]) != 0;
		if (layout[i] != '-')
			digits[count++] = string.body[i];
	}
	if (!fits)
		ereport(ERROR, (errcode(ERRCODE_INVALID_PARAMETER_VALUE), errmsg("invalid text for a UUID"),
						errdetail("A UUID has hexadecimal digits in the form %s.", layout)));
	hex_decode(digits, sizeof(digits), body);
	return cy_with_body(CY_UUID, body, CY_UUID_SIZE);
}

void
cy_uuid_append(StringInfo out, CyValue uuid)
{
	char digits[2 * CY_UUID_SIZE];
	const char *digit = digits;

	hex_encode(uuid.body, CY_UUID_SIZE, digits);
	for (const char *place = layout; *place != '\0'; place++)
		appendStringInfoChar(out, (char) (*place == '-' ? '-' : *digit++));
}
