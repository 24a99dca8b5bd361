/*
 * targets.h
 *		What the fuzzers call.
 */
#ifndef CYPHER_FUZZ_TARGETS_H
#define CYPHER_FUZZ_TARGETS_H

/* Takes any bytes.  It refuses them by raising an error, and aborts if a property fails to hold. */
typedef void (*FuzzTarget)(const char *data, int length);

extern FuzzTarget fuzz_find_target(const char *name);

/* Runs the target and undoes what it did.  Returns its error's message, or NULL. */
extern const char *fuzz_try(FuzzTarget target, const char *data, int length);

#endif /* CYPHER_FUZZ_TARGETS_H */
