/*
 * module.c
 *		What happens when the library is loaded.
 *
 * Nothing preloads it, so that may be in the middle of parsing or planning a query.
 */
#include "postgres.h"

#include "fmgr.h"

#include "pg/estimates/hooks.h"
#include "pg/implied/paths.h"
#include "pg/fixed.h"
#include "pg/operators/distinct_from.h"
#include "pg/operators/pathless.h"
#include "pg/planner/respell.h"

PG_MODULE_MAGIC;

#if PG_VERSION_NUM < 160000
PGDLLEXPORT void _PG_init(void); /* NOLINT(bugprone-reserved-identifier) */
#endif

void
_PG_init(void)
{
	cy_install_distinct_from_hooks();
	cy_install_pathless_hook();
	cy_install_query_hook();
	cy_install_respelling_hook();
	cy_install_statistics_hooks();
	cy_install_implied_paths();
	cy_install_pruning();
}
