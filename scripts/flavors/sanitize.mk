# Assertions, AddressSanitizer and UBSan in the extension, for a server built without them.
# -fwrapv is left out, so that a signed overflow is reported.
override CC = clang
override CFLAGS = -O1 -g -fPIC -fno-omit-frame-pointer -fno-strict-aliasing $(PG_CFLAGS) \
	-fsanitize=address,undefined -fno-sanitize-recover=all -shared-libsan -Wno-ignored-attributes
override CPPFLAGS += -U_FORTIFY_SOURCE -DUSE_ASSERT_CHECKING

GUARDED = palloc palloc0 repalloc MemoryContextAlloc MemoryContextAllocZero
SHLIB_LINK += $(GUARDED:%=-Wl,--wrap=%)

OBJS += guarded_palloc.o
$(shlib): guarded_palloc.o
vpath %.c $(top)/test/fuzz

# An empty library whose constructor starts AddressSanitizer first of all.  Started by the first
# malloc instead, it can deadlock inside glibc's bindtextdomain.
start_asan.so:
	$(CC) -shared -fsanitize=address -shared-libsan -Wl,-z,initfirst -xc /dev/null -o $@

install: install-start_asan.so
install-%.so: %.so installdirs
	$(INSTALL_SHLIB) $< '$(DESTDIR)$(pkglibdir)/'
