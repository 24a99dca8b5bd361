EXTENSION = cypher_ops
EXTVERSION = 1.1

# The source tree, which is not the current directory in a VPATH build.
top := $(patsubst %/,%,$(dir $(firstword $(MAKEFILE_LIST))))
sources = $(patsubst $(top)/%,%,$(sort $(wildcard $(addprefix $(top)/,$(1)))))

MODULE_big = cypher_ops
OBJS = $(patsubst %.c,%.o,$(call sources,src/*/*.c src/*/*/*.c))
DATA_built = $(EXTENSION)--$(EXTVERSION).sql
DATA = $(call sources,sql/$(EXTENSION)--*--*.sql)
EXTRA_CLEAN = $(OBJS:.o=.d) function_table.inc build

REGRESS = $(basename $(notdir $(call sources,test/sql/*.sql)))
REGRESS_OPTS = --inputdir=$(top)/test --load-extension=$(EXTENSION) --encoding=UTF8 --no-locale

PG_CPPFLAGS = -I$(top)/src
# A fused multiply-add would round differently from Java.
PG_CFLAGS = -MMD -MP -ffp-contract=off -fno-semantic-interposition
SHLIB_LINK = -lpcre2-8 -licui18n -licuuc -lm
override with_llvm = no

all:
include $(top)/scripts/tasks.mk

# The tasks find or install a server themselves, so they run without pg_config.
ifneq ($(filter-out $(TASKS),$(or $(MAKECMDGOALS),all)),)
PG_CONFIG ?= pg_config
PGXS := $(shell $(PG_CONFIG) --pgxs)
include $(or $(wildcard $(PGXS)),$(error PostgreSQL's server headers not found: set PG_CONFIG, or run scripts/install-packages))

# Calls between our own files go direct.  From 16 on, PGXS hides the symbols to the same effect.
ifeq ($(PORTNAME),linux)
SHLIB_LINK += -Wl,-Bsymbolic-functions
endif

# Look in the source tree for sources only: objects there may be for another server.
override srcdir = $(top)
override VPATH =
vpath %.c $(top)
vpath %.control $(top)

$(OBJS): | $(sort $(dir $(OBJS)))
$(sort $(dir $(OBJS))):
	@$(MKDIR_P) $@

function_tables = $(sort $(wildcard $(top)/src/functions/*/*.table))
src/functions/function.o: function_table.inc
function_table.inc: $(addprefix $(top)/src/functions/,read_table.awk c_table.awk) $(function_tables)
	awk $(addprefix -f ,$(filter %.awk,$^)) $(function_tables) >$@.tmp && mv $@.tmp $@

$(DATA_built): $(wildcard $(top)/sql $(top)/sql/* $(top)/sql/*/* $(top)/src/functions/*.awk) $(function_tables)
	(cd $(top) && sh sql/assemble.sh) >$@.tmp && mv $@.tmp $@

-include $(OBJS:.o=.d)
endif
