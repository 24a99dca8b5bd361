# The ordinary build, with warnings as errors.
override CFLAGS += -Werror
