# Targets beyond PGXS's own.  None installs the extension or touches an existing cluster.

TASKS = demo psql test test-all test-sanitize fuzz bench lint format fill-docs deb dist
.PHONY: $(TASKS)

need = $(top)/scripts/install-packages
on_cluster = $(top)/scripts/with-cluster
demo_psql = psql -X -q -v ON_ERROR_STOP=1 -P pager=off -f $(top)/demo/people.sql

demo:
	@$(need)
	@$(on_cluster) $(demo_psql) -c '\set ECHO all' -f $(top)/demo/tour.sql

psql:
	@$(need)
	@$(on_cluster) sh -c '$(demo_psql) && echo "Try: SELECT n FROM person;" && exec psql'

test:
	@$(need) python
	@$(on_cluster) $(top)/test/run $(TESTS)

test-all:
	@$(need) venv deb git java jdbc go node
	@$(top)/test/run-all

test-sanitize:
	@$(need) python sanitizers
	@FLAVOR=sanitize $(on_cluster) $(top)/test/run $(or $(TESTS),sql)

FUZZ_SECONDS = 600
fuzz:
	@$(need) python sanitizers
	@FLAVOR=fuzz $(on_cluster) $(top)/test/fuzz/run --seconds $(FUZZ_SECONDS) $(FUZZERS)

bench:
	@$(need) venv
	@$(on_cluster) python3 $(top)/bench/run.py $(BENCH_ARGS)

lint format:
	@$(need) venv linters git node
	@$(top)/scripts/$@

fill-docs:
	@$(need) python
	@$(on_cluster) python3 $(top)/test/doc_examples.py $(PAGES)

deb:
	@$(need) deb
	@$(top)/packaging/make-deb $(EXTVERSION)

dist:
	@mkdir -p $(top)/dist
	git -C $(top) archive --prefix=$(EXTENSION)-$(EXTVERSION)/ -o dist/$(EXTENSION)-$(EXTVERSION).tar.gz HEAD
