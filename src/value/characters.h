/*
 * characters.h
 *		Finding a string's characters by their positions.  With an aid, that takes constant time.
 */
#ifndef CYPHER_CHARACTERS_H
#define CYPHER_CHARACTERS_H

#include "value/aid.h"
#include "value/value.h"

/* A shorter string is as quick to scan. */
#define CY_AIDED_STRING_SIZE 256

/* The byte offset so many characters on from another, or the string's end. */
extern uint32 cy_skip_characters(CyValue string, uint32 offset, uint32 count);

/* In these, the aid may be NULL.  A position past the last character gives the string's end. */
extern uint32 cy_character_offset(CyValue string, uint32 position, CyAid *aid);
extern uint32 cy_character_count(CyValue string, CyAid *aid);

/* The byte offset of the last so many characters. */
extern uint32 cy_last_characters(CyValue string, uint32 count, CyAid *aid);

#endif /* CYPHER_CHARACTERS_H */
