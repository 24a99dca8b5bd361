EXTENSION = cypher_ops
EXTVERSION = 1.0

MODULE_big = cypher_ops
OBJS = $(patsubst %.c,%.o,$(sort $(wildcard src/*/*.c src/*/*/*.c)))
DATA_built = $(EXTENSION)--$(EXTVERSION).sql
DATA = $(wildcard sql/$(EXTENSION)--*--*.sql)
EXTRA_CLEAN = $(OBJS:.o=.d)

REGRESS = $(basename $(notdir $(sort $(wildcard test/sql/*.sql))))
REGRESS_OPTS = --inputdir=test --load-extension=$(EXTENSION) --encoding=UTF8 --no-locale

PG_CPPFLAGS = -Isrc
# A fused multiply-add would round differently from Java.
PG_CFLAGS = -MMD -MP -ffp-contract=off -fno-semantic-interposition
SHLIB_LINK = -lpcre2-8 -licuuc -lm
override with_llvm = no

PG_CONFIG ?= pg_config
PGXS := $(shell $(PG_CONFIG) --pgxs)
include $(PGXS)

$(DATA_built): $(wildcard sql/* src/eval/functions/*.def)
	sh sql/assemble.sh >$@.tmp && mv $@.tmp $@

-include $(OBJS:.o=.d)
