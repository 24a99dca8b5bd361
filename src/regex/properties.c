/*
 * properties.c
 *		The classes that Java knows by name, each defined in ICU's notation for sets.
 */
#include "postgres.h"

#include <unicode/uchar.h>

#include "regex/properties.h"

typedef struct NamedClass
{
	const char *name;
	const char *members;
	const char *caseless_members; /* if the flag i changes them */
} NamedClass;

#define ASCII_SPACE "\\u0009-\\u000D\\u0020"
#define ASCII_WORD "0-9A-Za-z_"
#define ANY_CASE "\\p{Lowercase}\\p{Uppercase}\\p{Lt}"
#define GRAPHIC "\\p{L}\\p{M}\\p{N}\\p{P}\\p{S}\\p{Cf}\\p{Co}"
#define HEX_DIGIT "\\p{Nd}\\p{Hex_Digit}"
#define IGNORABLE "\\u0000-\\u0008\\u000E-\\u001B\\u007F-\\u009F\\p{Cf}"
#define JAVA_NAME_START "\\p{L}\\p{Nl}\\p{Sc}\\p{Pc}"
#define WORD "\\p{Alphabetic}\\p{M}\\p{Nd}\\p{Pc}\\p{Join_Control}"

/* These names need their exact letter case.  So do the general categories, which ICU lists. */
static const NamedClass plain_classes[] = {
	{"Lu", "\\p{Lu}", "\\p{LC}"},
	{"Ll", "\\p{Ll}", "\\p{LC}"},
	{"Lt", "\\p{Lt}", "\\p{LC}"},
	{"LD", "\\p{L}\\p{Nd}"},
	{"L1", "\\u0000-\\u00FF"},
	{"all", "\\p{Any}"},
	{"ASCII", "\\u0000-\\u007F"},
	{"Alnum", "0-9A-Za-z"},
	{"Alpha", "A-Za-z"},
	{"Blank", "\\u0009\\u0020"},
	{"Cntrl", "\\u0000-\\u001F\\u007F"},
	{"Digit", "0-9"},
	{"Graph", "\\u0021-\\u007E"},
	{"Lower", "a-z", "A-Za-z"},
	{"Print", "\\u0020-\\u007E"},
	{"Punct", "[\\u0021-\\u007E]-[0-9A-Za-z]"},
	{"Space", ASCII_SPACE},
	{"Upper", "A-Z", "A-Za-z"},
	{"XDigit", "0-9A-Fa-f"},
	{"javaAlphabetic", "\\p{Alphabetic}"},
	{"javaDefined", "\\P{Cn}"},
	{"javaDigit", "\\p{Nd}"},
	{"javaIdentifierIgnorable", IGNORABLE},
	{"javaIdeographic", "\\p{Ideographic}"},
	{"javaISOControl", "\\p{Cc}"},
	{"javaJavaIdentifierPart", JAVA_NAME_START "\\p{Nd}\\p{Mc}\\p{Mn}" IGNORABLE},
	{"javaJavaIdentifierStart", JAVA_NAME_START},
	{"javaLetter", "\\p{L}"},
	{"javaLetterOrDigit", "\\p{L}\\p{Nd}"},
	{"javaLowerCase", "\\p{Lowercase}", ANY_CASE},
	{"javaMirrored", "\\p{Bidi_Mirrored}"},
	{"javaSpaceChar", "\\p{Z}"},
	{"javaTitleCase", "\\p{Lt}", ANY_CASE},
	{"javaUnicodeIdentifierPart", "\\p{L}\\p{ID_Continue}" IGNORABLE},
	{"javaUnicodeIdentifierStart", "\\p{L}\\p{ID_Start}"},
	{"javaUpperCase", "\\p{Uppercase}", ANY_CASE},
	{"javaWhitespace", "[\\p{Z}\\u0009-\\u000D\\u001C-\\u001F]-[\\u00A0\\u2007\\u202F]"},
	{NULL}};

/* The POSIX names after "Is" or under the flag U, in any letter case. */
static const NamedClass posix_classes[] = {
	{"Alnum", "\\p{Alphabetic}\\p{Nd}"},
	{"Alpha", "\\p{Alphabetic}"},
	{"Blank", "\\p{Zs}\\u0009"},
	{"Cntrl", "\\p{Cc}"},
	{"Digit", "\\p{Nd}"},
	{"Graph", GRAPHIC},
	{"Lower", "\\p{Lowercase}", ANY_CASE},
	{"Print", GRAPHIC "\\p{Zs}"},
	{"Punct", "\\p{P}"},
	{"Space", "\\p{White_Space}"},
	{"Upper", "\\p{Uppercase}", ANY_CASE},
	{"XDigit", HEX_DIGIT},
	{NULL},
};

/* The binary properties, after "Is", in any letter case. */
static const NamedClass binary_classes[] = {
	{"Alphabetic", "\\p{Alphabetic}"},
	{"Assigned", "\\P{Cn}"},
	{"Control", "\\p{Cc}"},
	{"Emoji", "\\p{Emoji}"},
	{"Emoji_Component", "\\p{Emoji_Component}"},
	{"Emoji_Modifier", "\\p{Emoji_Modifier}"},
	{"Emoji_Modifier_Base", "\\p{Emoji_Modifier_Base}"},
	{"Emoji_Presentation", "\\p{Emoji_Presentation}"},
	{"Extended_Pictographic", "\\p{Extended_Pictographic}"},
	{"Hex_Digit", HEX_DIGIT},
	{"HexDigit", HEX_DIGIT},
	{"Ideographic", "\\p{Ideographic}"},
	{"Join_Control", "\\p{Join_Control}"},
	{"JoinControl", "\\p{Join_Control}"},
	{"Letter", "\\p{L}"},
	{"Lowercase", "\\p{Lowercase}", ANY_CASE},
	{"Noncharacter_Code_Point", "\\p{Noncharacter_Code_Point}"},
	{"NoncharacterCodePoint", "\\p{Noncharacter_Code_Point}"},
	{"Punctuation", "\\p{P}"},
	{"Titlecase", "\\p{Lt}", ANY_CASE},
	{"Uppercase", "\\p{Uppercase}", ANY_CASE},
	{"White_Space", "\\p{White_Space}"},
	{"WhiteSpace", "\\p{White_Space}"},
	{"Word", WORD},
	{NULL}};

/* The blocks that Java also knows by an earlier name. */
static const NamedClass renamed_blocks[] = {
	{"Greek", "\\p{blk=Greek_And_Coptic}"},
	{"CyrillicSupplementary", "\\p{blk=Cyrillic_Supplement}"},
	{"CombiningMarksForSymbols", "\\p{blk=Combining_Diacritical_Marks_For_Symbols}"},
	{NULL}};

/* Each look-up below gives the members of a class, or NULL. */

static const char *
look_up(const NamedClass *classes, const char *name, int (*compare)(const char *, const char *),
		bool caseless)
{
	for (; classes->name != NULL; classes++)
		if (compare(classes->name, name) == 0)
			return caseless && classes->caseless_members ? classes->caseless_members
														 : classes->members;
	return NULL;
}

/* ICU takes more spellings than Java does, so a name it finds is compared with its own. */
static const char *
look_up_value(UProperty property, UPropertyNameChoice choice, const char *name,
			  int (*compare)(const char *, const char *))
{
	int32 value = u_getPropertyValueEnum(property, name);
	const char *spelling;

	if (value == UCHAR_INVALID_CODE)
		return NULL;
	spelling = u_getPropertyValueName(property, value, choice);
	if (spelling == NULL || compare(spelling, name) != 0)
		return NULL;
	return psprintf("\\p{%s=%s}", u_getPropertyName(property, U_SHORT_PROPERTY_NAME), spelling);
}

static const char *
look_up_plain(const char *name, bool caseless)
{
	const char *members = look_up(plain_classes, name, strcmp, caseless);

	if (members == NULL)
		members = look_up_value(UCHAR_GENERAL_CATEGORY_MASK, U_SHORT_PROPERTY_NAME, name, strcmp);
	return members;
}

static const char *
look_up_script(const char *name)
{
	const char *members = look_up_value(UCHAR_SCRIPT, U_LONG_PROPERTY_NAME, name, pg_strcasecmp);

	if (members == NULL)
		members = look_up_value(UCHAR_SCRIPT, U_SHORT_PROPERTY_NAME, name, pg_strcasecmp);
	return members;
}

/* As pg_strcasecmp, but blind to the separators between words. */
static int
compare_block_names(const char *a, const char *b)
{
	for (;; a++, b++)
	{
		int difference;

		a += strspn(a, " _-");
		b += strspn(b, " _-");
		difference = pg_ascii_tolower(*a) - pg_ascii_tolower(*b);
		if (difference != 0 || *a == '\0')
			return difference;
	}
}

static const char *
look_up_block(const char *name)
{
	const char *members = look_up(renamed_blocks, name, compare_block_names, false);

	if (members == NULL && u_getPropertyValueEnum(UCHAR_BLOCK, name) != UBLOCK_NO_BLOCK)
		members = look_up_value(UCHAR_BLOCK, U_LONG_PROPERTY_NAME, name, compare_block_names);
	return members;
}

/* \p{key=value} */
static const char *
look_up_keyed(const char *key, const char *value, bool caseless)
{
	if (pg_strcasecmp(key, "sc") == 0 || pg_strcasecmp(key, "script") == 0)
		return look_up_script(value);
	if (pg_strcasecmp(key, "blk") == 0 || pg_strcasecmp(key, "block") == 0)
		return look_up_block(value);
	if (pg_strcasecmp(key, "gc") == 0 || pg_strcasecmp(key, "general_category") == 0)
		return look_up_plain(value, caseless);
	return NULL;
}

/* \p{IsName} */
static const char *
look_up_prefixed(const char *name, bool caseless)
{
	const char *members = look_up(binary_classes, name, pg_strcasecmp, caseless);

	if (members == NULL)
		members = look_up(posix_classes, name, pg_strcasecmp, caseless);
	if (members == NULL)
		members = look_up_plain(name, caseless);
	return members != NULL ? members : look_up_script(name);
}

static const char *
look_up_property(const char *name, bool unicode, bool caseless)
{
	const char *equals = strchr(name, '=');
	const char *members;

	if (equals != NULL)
		return look_up_keyed(pnstrdup(name, equals - name), equals + 1, caseless);
	if (strncmp(name, "In", 2) == 0)
		return look_up_block(name + 2);
	if (strncmp(name, "Is", 2) == 0)
		return look_up_prefixed(name + 2, caseless);
	members = unicode ? look_up(posix_classes, name, pg_strcasecmp, caseless) : NULL;
	return members != NULL ? members : look_up_plain(name, caseless);
}

bool
cy_regex_property(const char *name, bool unicode, bool caseless, CyCharSet *set)
{
	const char *members = look_up_property(name, unicode, caseless);

	if (members == NULL)
		return false;
	*set = cy_charset_from_icu(psprintf("[%s]", members));

	/* ICU has codes for scripts that Unicode lacks. */
	return set->count > 0;
}

CyCharSet
cy_regex_shorthand(char letter, bool unicode)
{
	switch (letter)
	{
		case 'd':
			return cy_charset_from_icu(unicode ? "[\\p{Nd}]" : "[0-9]");
		case 'h':
			return cy_charset_from_icu("[\\p{Zs}\\u0009\\u180E]");
		case 's':
			return cy_charset_from_icu(unicode ? "[\\p{White_Space}]" : "[" ASCII_SPACE "]");
		case 'v':
			return cy_charset_from_icu("[\\u000A-\\u000D\\u0085\\u2028\\u2029]");
		default:
			return cy_charset_from_icu(unicode ? "[" WORD "]" : "[" ASCII_WORD "]");
	}
}

bool
cy_regex_named_character(const char *name, pg_wchar *code)
{
	UErrorCode status = U_ZERO_ERROR;
	Size length;

	name += strspn(name, " ");
	for (length = strlen(name); length > 0 && name[length - 1] == ' ';)
		length--;
	*code = u_charFromName(U_UNICODE_CHAR_NAME, pnstrdup(name, length), &status);
	return U_SUCCESS(status);
}
