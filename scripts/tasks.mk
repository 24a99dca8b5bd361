# Targets beyond PGXS's own.  None installs the extension or touches an existing cluster.

TASKS = test bench
.PHONY: $(TASKS)

test:
	@$(top)/scripts/with-cluster $(top)/test/run $(TESTS)

bench:
	@$(top)/scripts/with-cluster python3 $(top)/bench/run.py $(BENCH_ARGS)
