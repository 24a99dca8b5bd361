/*
 * zone.c
 *		Zone names and their rules.
 */
#include "postgres.h"

#include "pgtime.h"
#include "utils/memutils.h"

#include "temporal/zone.h"
#include "value/names.h"
#include "value/utf8.h"

#define REMEMBERED_MISSES 64

/* The offsets on either side of a zone's next transition. */
typedef struct Transition
{
	pg_time_t at;
	long before;
	long after;
} Transition;

/* All the IANA names that hold a digit.  Its guidelines allow no new ones. */
static const char *const numbered_names[] = {
	"CST6CDT",	  "EST5EDT",	"MST7MDT",	  "PST8PDT",	"GMT0",		  "GMT+0",
	"GMT-0",	  "Etc/GMT0",	"Etc/GMT+0",  "Etc/GMT+1",	"Etc/GMT+2",  "Etc/GMT+3",
	"Etc/GMT+4",  "Etc/GMT+5",	"Etc/GMT+6",  "Etc/GMT+7",	"Etc/GMT+8",  "Etc/GMT+9",
	"Etc/GMT+10", "Etc/GMT+11", "Etc/GMT+12", "Etc/GMT-0",	"Etc/GMT-1",  "Etc/GMT-2",
	"Etc/GMT-3",  "Etc/GMT-4",	"Etc/GMT-5",  "Etc/GMT-6",	"Etc/GMT-7",  "Etc/GMT-8",
	"Etc/GMT-9",  "Etc/GMT-10", "Etc/GMT-11", "Etc/GMT-12", "Etc/GMT-13", "Etc/GMT-14",
};

/* What a zoneinfo directory holds beside the zones, and the name that means a bare offset. */
static const char *const reserved_names[] = {"Factory",	   "localtime", "posix",
											 "posixrules", "right",		"Z"};

/*
 * pg_tzset also takes POSIX strings such as UTC+3, whose sign is the opposite of ISO's, and keeps
 * each for the life of the backend.  Every one of them has a digit, so none gets past this test.
 */
static bool
is_well_formed(CyValue name)
{
	const char *slash = memchr(name.body, '/', name.size);
	CyValue area = cy_string(name.body, slash ? (Size) (slash - name.body) : name.size);
	bool at_start = true;

	if (name.size > TZ_STRLEN_MAX ||
		cy_name_index(area, reserved_names, lengthof(reserved_names)) >= 0)
		return false;

	for (uint32 i = 0; i < name.size; i++)
	{
		char c = (char) pg_ascii_tolower(name.body[i]);

		if ((c < 'a' || c > 'z') && (at_start || (c != '/' && c != '_' && c != '-')))
			return cy_name_index(name, numbered_names, lengthof(numbered_names)) >= 0;
		at_start = c == '/';
	}
	return !at_start;
}

/* The server remembers the zones that it finds, but reads its directories again for each miss. */
static pg_tz *
load_rules(CyValue name)
{
	static char *misses[REMEMBERED_MISSES];
	static int next_miss;
	char terminated[TZ_STRLEN_MAX + 1];
	pg_tz *rules;
	char *copy;

	memcpy(terminated, name.body, name.size);
	terminated[name.size] = '\0';
	for (int i = 0; i < REMEMBERED_MISSES && misses[i] != NULL; i++)
	{
		if (strcmp(misses[i], terminated) == 0)
			return NULL;
	}
	if ((rules = pg_tzset(terminated)) != NULL)
		return rules;

	copy = MemoryContextStrdup(TopMemoryContext, terminated);
	if (misses[next_miss] != NULL)
		pfree(misses[next_miss]);
	misses[next_miss] = copy;
	next_miss = (next_miss + 1) % REMEMBERED_MISSES;
	return NULL;
}

/* The rules under a name, or NULL. */
static pg_tz *
find_rules(CyValue name)
{
	static pg_tz *latest; /* a column's values tend to share a zone */

	if (latest != NULL && cy_is_name(name, pg_get_timezone_name(latest)))
		return latest;
	if (!is_well_formed(name))
		return NULL;
	latest = load_rules(name);
	return latest;
}

static pg_tz *
require_rules(CyValue name)
{
	pg_tz *rules = find_rules(name);

	if (rules == NULL)
		ereport(
			ERROR,
			(errcode(ERRCODE_INVALID_PARAMETER_VALUE),
			 errmsg("time zone \"%s\" not recognized", cy_string_for_message(name)),
			 errhint("Use an IANA name such as Europe/Stockholm, or an offset such as +01:00.")));
	return rules;
}

static CyValue
with_underscores(CyValue name)
{
	char *copy;

	if (memchr(name.body, ' ', name.size) == NULL)
		return name;
	copy = palloc(name.size);
	for (uint32 i = 0; i < name.size; i++)
		copy[i] = (char) (name.body[i] == ' ' ? '_' : name.body[i]);
	return cy_string(copy, name.size);
}

CyZone
cy_zone_named(CyValue name, bool may_be_unknown)
{
	if (cy_is_name(name, "Z"))
		return cy_bare_offset(0);

	name = with_underscores(name);
	if (!may_be_unknown || find_rules(name) != NULL || !is_well_formed(name))
		name = cy_cstring(pg_get_timezone_name(require_rules(name)));
	return (CyZone){.name = name.body, .name_size = name.size, .offset = CY_NO_OFFSET};
}

bool
cy_zone_is_known(CyValue name)
{
	return find_rules(name) != NULL;
}

bool
cy_zone_name_is_valid(CyValue name)
{
	pg_tz *rules = find_rules(name);

	if (rules == NULL)
		return is_well_formed(name);
	return cy_same_body(name, cy_cstring(pg_get_timezone_name(rules)));
}

static Transition
next_transition(CyZone zone, pg_time_t after)
{
	Transition next;
	int is_dst;
	int found = pg_next_dst_boundary(&after, &next.before, &is_dst, &next.at, &next.after, &is_dst,
									 require_rules(cy_zone_name(zone)));

	if (found < 0)
		cy_error_instant_range();
	if (found == 0)
	{
		next.at = PG_INT64_MAX;
		next.after = next.before;
	}
	return next;
}

int32
cy_zone_offset_at(CyZone zone, int64 utc_seconds)
{
	return cy_zone_is_named(zone) ? (int32) next_transition(zone, utc_seconds).before : zone.offset;
}

bool
cy_zone_find_fixed_offset(CyZone *zone)
{
	long offset;

	if (!cy_zone_is_named(*zone))
		return true;
	if (!pg_get_timezone_offset(require_rules(cy_zone_name(*zone)), &offset))
		return false;
	zone->offset = (int32) offset;
	return true;
}

int32
cy_zone_resolve(CyZone *zone, int64 local_seconds)
{
	Transition next;
	bool fits_before;
	bool fits_after;

	if (!cy_zone_is_named(*zone))
		return 0;

	/* As the server does, rely on offsets under a day and transitions two days apart. */
	next = next_transition(*zone, local_seconds - SECS_PER_DAY);
	fits_before = local_seconds - next.before < next.at;
	fits_after = local_seconds - next.after >= next.at;

	if (fits_before && !(fits_after && zone->offset == next.after))
		zone->offset = (int32) next.before;
	else
		zone->offset = (int32) next.after;
	return fits_before || fits_after ? 0 : (int32) (next.after - next.before);
}
