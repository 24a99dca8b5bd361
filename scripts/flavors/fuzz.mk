# The sanitized build, with coverage feedback and the fuzz targets.
include $(top)/scripts/flavors/sanitize.mk

override CFLAGS += -fsanitize=fuzzer-no-link

OBJS += driver.o targets.o
$(shlib): driver.o targets.o
-include driver.d targets.d

# Preloaded before AddressSanitizer, whose stubs would otherwise take the coverage callbacks.
libfuzzer.so:
	$(CC) -shared -o $@ -Wl,--whole-archive $$($(top)/scripts/clang-runtime fuzzer_no_main.a) \
		-Wl,--no-whole-archive -lstdc++ -lm

install: install-libfuzzer.so
