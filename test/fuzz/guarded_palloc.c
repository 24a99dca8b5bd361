/*
 * guarded_palloc.c
 *		Lets AddressSanitizer see the bounds and the lifetime of the extension's allocations.
 *
 * palloc carves small chunks out of large blocks, so to AddressSanitizer an overrun lands in valid
 * memory.  A chunk past ALLOCSET_SEPARATE_THRESHOLD, though, is a malloc block of its own, freed by
 * pfree or with its context.  The linker's --wrap sends the extension's calls here, where each is
 * padded past that threshold and the padding poisoned.
 */
#include "postgres.h"

#include <sanitizer/allocator_interface.h>
#include <sanitizer/asan_interface.h>

#include "nodes/memnodes.h"
#include "utils/memutils.h"

#define PADDING (ALLOCSET_SEPARATE_THRESHOLD + 1)

/* Past this much memory in use, as for a list of millions, allocations go unpadded. */
#define PADDING_BUDGET ((Size) 256 * 1024 * 1024)

/* NOLINTBEGIN(bugprone-reserved-identifier): the linker dictates these names */
extern void *__real_MemoryContextAlloc(MemoryContext context, Size size);
extern void *__real_repalloc(void *pointer, Size size);

/* Other kinds of context would hand poisoned memory out again. */
static Size
padding_for(MemoryContext context, Size size)
{
	if (!IsA(context, AllocSetContext) || size > MaxAllocSize - PADDING)
		return 0;
	return __sanitizer_get_current_allocated_bytes() < PADDING_BUDGET ? PADDING : 0;
}

void *
__wrap_MemoryContextAlloc(MemoryContext context, Size size)
{
	Size padding = padding_for(context, size);
	char *chunk = __real_MemoryContextAlloc(context, size + padding);

	ASAN_POISON_MEMORY_REGION(chunk + size, padding);
	return chunk;
}

void *
__wrap_MemoryContextAllocZero(MemoryContext context, Size size)
{
	return memset(__wrap_MemoryContextAlloc(context, size), 0, size);
}

void *
__wrap_palloc(Size size)
{
	return __wrap_MemoryContextAlloc(CurrentMemoryContext, size);
}

void *
__wrap_palloc0(Size size)
{
	return __wrap_MemoryContextAllocZero(CurrentMemoryContext, size);
}

void *
__wrap_repalloc(void *pointer, Size size)
{
	Size padding = padding_for(GetMemoryChunkContext(pointer), size);
	char *chunk = __real_repalloc(pointer, size + padding);

	ASAN_POISON_MEMORY_REGION(chunk + size, padding);
	return chunk;
}
/* NOLINTEND(bugprone-reserved-identifier) */
