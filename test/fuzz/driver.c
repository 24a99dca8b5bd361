/*
 * driver.c
 *		Runs libFuzzer inside a single-user backend, so that no part of the server is mocked.
 */
#include "postgres.h"

#include <signal.h>
#include <sys/time.h>

#include "access/xact.h"
#include "fmgr.h"
#include "miscadmin.h"
#include "nodes/pg_list.h"
#include "utils/builtins.h"
#include "utils/memutils.h"
#include "utils/resowner.h"
#include "utils/varlena.h"

#include "targets.h"

/*
 * An input may ask for hours of honest work, so it is cancelled after this much CPU time.  What
 * reaches libFuzzer's own timeout is then a loop that can't be cancelled.
 */
#define CANCEL_AFTER_MICROSECONDS 100000

extern int LLVMFuzzerRunDriver(int *argc, char ***argv, int (*callback)(const uint8 *, size_t));

static FuzzTarget current_target;
static MemoryContext input_context;

static void
request_cancel(int signal_number)
{
	QueryCancelPending = true;
	InterruptPending = true;
}

static void
set_cancel_timer(int microseconds)
{
	struct itimerval timer = {.it_value.tv_usec = microseconds};

	setitimer(ITIMER_VIRTUAL, &timer, NULL);
	QueryCancelPending = false;
}

/* The server parses only those JSON paths that we wrote, so a syntax error in one is ours too. */
static void
abort_if_internal(const ErrorData *error)
{
	if (ERRCODE_TO_CATEGORY(error->sqlerrcode) != ERRCODE_INTERNAL_ERROR &&
		(error->funcname == NULL || strcmp(error->funcname, "jsonpath_yyerror") != 0))
		return;
	fprintf(stderr, "internal error at %s:%d: %s\n", error->filename, error->lineno,
			error->message);
	abort();
}

const char *
fuzz_try(FuzzTarget target, const char *data, int length)
{
	MemoryContext context = CurrentMemoryContext;
	ResourceOwner owner = CurrentResourceOwner;
	ErrorData *volatile error = NULL;

	BeginInternalSubTransaction(NULL);
	MemoryContextSwitchTo(context);
	PG_TRY();
	{
		set_cancel_timer(CANCEL_AFTER_MICROSECONDS);
		target(data, length);
	}
	PG_CATCH();
	{
		MemoryContextSwitchTo(context);
		error = CopyErrorData();
		FlushErrorState();
		abort_if_internal(error);
	}
	PG_END_TRY();
	set_cancel_timer(0);
	RollbackAndReleaseCurrentSubTransaction();
	MemoryContextSwitchTo(context);
	CurrentResourceOwner = owner;
	return error && error->sqlerrcode != ERRCODE_QUERY_CANCELED ? error->message : NULL;
}

static int
run_input(const uint8 *data, size_t length)
{
	MemoryContext outer = MemoryContextSwitchTo(input_context);

	fuzz_try(current_target, (const char *) data, (int) length);
	MemoryContextSwitchTo(outer);
	MemoryContextReset(input_context);
	return 0;
}

/* fuzz(target text, arguments text): libFuzzer's arguments, between commas.  It never returns. */
PG_FUNCTION_INFO_V1(fuzz);
Datum
fuzz(PG_FUNCTION_ARGS)
{
	static const int fuzzer_signals[] = {SIGALRM, SIGINT, SIGTERM, SIGFPE};
	char *name = text_to_cstring(PG_GETARG_TEXT_PP(0));
	List *arguments;
	ListCell *cell;
	char **argv;
	int argc = 0;

	if (!SplitDirectoriesString(text_to_cstring(PG_GETARG_TEXT_PP(1)), ',', &arguments))
		elog(ERROR, "malformed list of arguments");
	argv = palloc0((list_length(arguments) + 2) * sizeof(char *));
	argv[argc++] = name;
	foreach (cell, arguments)
		argv[argc++] = lfirst(cell);

	current_target = fuzz_find_target(name);
	input_context = AllocSetContextCreate(CurrentMemoryContext, "input", ALLOCSET_DEFAULT_SIZES);

	/* libFuzzer leaves alone a signal that has a handler. */
	for (int i = 0; i < lengthof(fuzzer_signals); i++)
		pqsignal(fuzzer_signals[i], SIG_DFL);
	pqsignal(SIGVTALRM, request_cancel);

	PG_RETURN_INT32(LLVMFuzzerRunDriver(&argc, &argv, run_input));
}
