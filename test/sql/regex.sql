-- =~ reads a pattern as Java does.
\getenv abs_srcdir PG_ABS_SRCDIR
\i :abs_srcdir/include/answers.sql

-- A line is a pattern, "~", and strings; the answer is the strings that match.
CREATE FUNCTION pg_temp.matching(lines text) RETURNS TABLE (line text, answer text) LANGUAGE sql
AS $$
    SELECT * FROM pg_temp.each_line($query$
        SELECT cypher.collect(s)::text
        FROM cypher.unwind(('[' || split_part(%1$L, ' ~ ', 2) || ']')::cypher) s
        WHERE s =~ split_part(%1$L, ' ~ ', 1)$query$, lines)
$$;

-- The whole string has to match.
SELECT * FROM pg_temp.matching($$
a|ab ~ "a", "ab", "abc", ""
 ~ "", "a"
b ~ "abc", "b", "b\n"
a.c ~ "abc", "a\u0000c", "a😀c", "ac"
$$);

-- Line ends.
SELECT * FROM pg_temp.matching($$
. ~ "\n", "\r", "\u0085", "\u2028", "\u2029", "\f"
(?s). ~ "\n", "\r"
(?d). ~ "\n", "\r"
a$\s* ~ "a", "a\n", "a\r\n", "a\r", "a\n\n"
a\r$\n ~ "a\r\n"
(?d)a\Z\s* ~ "a\n", "a\r", "a\r\n"
a\z\s* ~ "a", "a\n"
(?m)a$\s+^b ~ "a\nb", "a\r\nb", "a\rb", "a b", "a\n b"
(?md)a$\s+^b ~ "a\nb", "a\rb"
(?m)a\n^ ~ "a\n"
(?m)a\r^\n ~ "a\r\n"
\A\Ga\Rb ~ "a\nb", "a\r\nb", "a\fb", "a\n\nb"
\R\n ~ "\r\n"
\R{2} ~ "\r\n", "\n\r", "\r\n\r\n"
$$);

-- Letter case.
SELECT * FROM pg_temp.matching($$
(?i)ké ~ "Ké", "KÉ", "\u212Aé"
(?iu)ké ~ "Ké", "KÉ", "\u212Aé"
(?iU)σ ~ "Σ", "ς"
(?iu)i ~ "I", "İ", "ı"
(?iu)ß ~ "ß", "ẞ", "ss"
(?iu)aß ~ "Aß", "Aẞ", "ASS"
(?i)[a-cé] ~ "B", "É"
(?iu)[^à-ÿ] ~ "É", "E"
(?i)\p{Lu}\p{Lower} ~ "éA", "éÉ"
(?i:a)b ~ "Ab", "AB"
(a(?i)b|c)d ~ "aBd", "Cd", "CD"
(?i)a(?-i)b ~ "Ab", "AB"
$$);

-- Classes are ASCII without the flag U.
SELECT * FROM pg_temp.matching($$
\w ~ "a", "_", "7", "é", "-"
(?U)\w ~ "a", "é", "٣", "-"
\d\D ~ "1a", "٣a", "1٣"
(?U)\d ~ "٣", "²"
a\s ~ "a ", "a\u000B", "a\u00A0"
(?U)\S ~ "a", "\u00A0"
\h\V ~ "\ta", "\u00A0\n", "\na"
\p{Alpha}\p{Punct} ~ "a$", "é!", "a¡"
(?U)\p{Alpha}\p{Punct} ~ "a$", "é!", "a¡"
.*\bcat\b.* ~ "a cat.", "concat", "écat", "cat\u0301", "-\u0301cat", "a\u0301cat"
(?U).*\bcat\B.* ~ "a cats", "écats", "cat", "caté"
(?>\w+\B). ~ "abc"
$$);

-- Properties, in each spelling.
SELECT * FROM pg_temp.matching($$
\pL\PL ~ "é1", "中-", "aa"
\p{Lu}\p{IsLu}\p{gc=Lu}\p{general_category=Lu} ~ "ÀΒГD", "ÀΒГd"
\p{LC}\p{LD}\p{L1}\p{all} ~ "a1ÿ😀", "中1ÿ😀", "a1α😀"
\p{IsGreek}\p{sc=Grek}\p{script=GREEK} ~ "αἀω", "αaω"
\p{InGreek} ~ "α", "ἀ"
\p{InBasic Latin}\p{blk=LATIN_1_SUPPLEMENT}\p{block=Latin-1Supplement} ~ "aéé", "ééé"
\p{IsAlphabetic}\p{Iswhite_space}\p{IsAlpha} ~ "Ⅷ\u00A0é", "1 é"
\p{IsEmoji_Presentation} ~ "😀", "1"
\p{javaLowerCase}\p{javaWhitespace} ~ "é\u001C", "é\u00A0", "É "
\p{javaJavaIdentifierStart}\p{javaJavaIdentifierPart}* ~ "$é1", "1a", "a-b"
(\p{L}+ ){30} ~ "a "
$$);

-- Bracketed classes.
SELECT * FROM pg_temp.matching($$
[a-c[x-z]] ~ "b", "y", "m", "["
[a-z&&[^aeiou]] ~ "b", "e", "&"
[a-m&&g-z&&[^k]] ~ "a", "h", "k"
[^a-z&&[^b]] ~ "a", "b", "1"
[^a[b]] ~ "a", "b", "c"
[a-z&&[b]c] ~ "a", "b", "c"
[\p{L}&&\P{Lu}&&[^é]] ~ "è", "é", "É", "中", "1"
[a&&b]? ~ "", "a"
[[:alpha:]] ~ "p", ":", "b"
[]a] ~ "]", "a"
[^]a] ~ "]", "b"
[a&b] ~ "&"
[\w-.] ~ "-", ".", ","
[a-] ~ "-"
[\v-\r] ~ "\f", "\n"
[\Qa-c]\E] ~ "b", "-", "]"
[\uD7FF-\uDC00a] ~ "a", "😀"
$$);

-- Escapes, quotation and comments.
SELECT * FROM pg_temp.matching($$
\x41\x{e9}\u00E9\0101\0400 ~ "AééA 0"
\uD83D\uDE00|\uD83D. ~ "😀", "😁"
\t\n\r\f\a\e\cJ\_\é ~ "\t\n\r\f\u0007\u001B\n_é"
\N{BULLET}\N{latin small letter a} ~ "•a"
\Qa.*\E+ ~ "a.**", "abc"
a\Q\E*\Q\d ~ "aa\\d", "aa1"
\\Q. ~ "\\Qx"
(?x) a \  b [c d] # note ~ "a bd", "a b ", "abc"
(?x)a{1, 2}\Q #\E ~ "aa #", "aa"
a]} ~ "a]}"
$$);
SELECT '"ab"'::cypher =~ E'(?x)a # one\r b # two';

-- Repeats and groups.
SELECT * FROM pg_temp.matching($$
a{2,3} ~ "a", "aa", "aaaa"
a{2}{3} ~ "aa", "aaaaaa"
a*?b+c? ~ "aabb", "bc", "a"
a*+a ~ "aa"
(?>a|ab)c ~ "ac", "abc"
(a{1,2}){2}+ ~ "aa", "aaa"
.*(?:\z)?+b ~ "ab"
(a|b)\1 ~ "aa", "ab"
(?<first>.)\k<first> ~ "éé", "ab"
(a)?b\1 ~ "b", "aba"
(\2b|(a))+ ~ "aab"
a\3|b ~ "a", "b"
(a)\11 ~ "aa1"
(a)(b)(c)(d)(e)(f)(g)(h)(i)(j)(k)\11 ~ "abcdefghijkk", "abcdefghijka1"
(?i)(..)\1 ~ "aéAé", "aéAÉ", "kk\u212Ak"
(?iu)(..)\1 ~ "aéAÉ", "kk\u212Ak", "aéAe"
\X ~ "e\u0301", "🇸🇪", "😀😀", "\r\n", "ab", ""
e\b{g}. ~ "e\u0301", "ea"
$$);

-- Lookaround.  A lookbehind's length may vary.
SELECT * FROM pg_temp.matching($$
(?=.*\d)(?!.*x).+ ~ "a1", "ab", "x1"
.*(?<!b)c ~ "ac", "bc", "c"
.*(?<=xa{1,3})b ~ "xab", "xaaab", "xaaaab", "xb"
.*(?<!a|bc)d ~ "ad", "bcd", "cd"
.*(?<=(a|bc))\1 ~ "aa", "bcbc", "bca"
.*(?<=(?<!xy?)a{1,2})b ~ "ab", "xab", "xyab", "xaab"
$$);

-- What Java refuses, though PCRE2 would take most of it.
SELECT * FROM pg_temp.matching($$
( ~ ""
a) ~ ""
*a ~ ""
a** ~ ""
a{2 ~ ""
a{,2} ~ ""
a{3,2} ~ ""
a{2147483648} ~ ""
[a ~ ""
[] ~ ""
[b-a] ~ ""
[a-\d] ~ ""
[\b] ~ ""
[\1] ~ ""
a\ ~ ""
a\Kb ~ ""
a\E ~ ""
\0 ~ ""
\x4 ~ ""
\x{110000} ~ ""
\u12 ~ ""
\c ~ ""
\N ~ ""
\N{NO SUCH NAME} ~ ""
\p{Greek} ~ ""
\p{lu} ~ ""
\p{IsJpan} ~ ""
\p{InASCII} ~ ""
\p{L ~ ""
\p{é} ~ ""
(?R) ~ ""
(?#note) ~ ""
(?P<n>a) ~ ""
(?<a_b>a) ~ ""
(?<n>a)(?<n>b) ~ ""
\k<n>(?<n>a) ~ ""
(*ACCEPT) ~ ""
(?<=(a|bc){2}) ~ ""
(a)(?<=\1{0}) ~ ""
$$);

-- What Java takes and has no translation.
SELECT * FROM pg_temp.matching($$
(?c)[é] ~ ""
(?<=a*) ~ ""
[a&&] ~ ""
(?x)[a& b] ~ ""
$$);
