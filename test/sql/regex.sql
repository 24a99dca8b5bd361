-- =~ reads a pattern as Java does.
\getenv abs_srcdir PG_ABS_SRCDIR
\i :abs_srcdir/include/expect.sql

-- A line is a pattern, "~", and strings; the answer is the strings that match.
CREATE FUNCTION pg_temp.expect_matches(cases text) RETURNS TABLE (verdict text) LANGUAGE sql
AS $$
    SELECT pg_temp.expect(cases, $query$
        SELECT cypher.collect(s)::text
        FROM cypher.unwind(('[' || split_part(%1$L, ' ~ ', 2) || ']')::cypher) s
        WHERE s =~ split_part(%1$L, ' ~ ', 1)$query$)
$$;

-- The whole string has to match.
SELECT pg_temp.expect_matches($$
a|ab ~ "a", "ab", "abc", "" ==> ["a", "ab"]
b ~ "abc", "b", "b\n" ==> ["b"]
a.c ~ "abc", "a\u0000c", "a😀c", "ac" ==> ["abc", "a\u0000c", "a😀c"]
$$);

-- Line ends.
SELECT pg_temp.expect_matches($$
. ~ "\n", "\r", "\u0085", "\u2028", "\u2029", "\f" ==> ["\f"]
(?s). ~ "\n", "\r" ==> ["\n", "\r"]
(?d). ~ "\n", "\r" ==> ["\r"]
a$\s* ~ "a", "a\n", "a\r\n", "a\r", "a\n\n" ==> ["a", "a\n", "a\r\n", "a\r"]
a\r$\n ~ "a\r\n" ==> []
(?d)a\Z\s* ~ "a\n", "a\r", "a\r\n" ==> ["a\n"]
a\z\s* ~ "a", "a\n" ==> ["a"]
(?m)a$\s+^b ~ "a\nb", "a\r\nb", "a\rb", "a b", "a\n b" ==> ["a\nb", "a\r\nb", "a\rb"]
(?md)a$\s+^b ~ "a\nb", "a\rb" ==> ["a\nb"]
(?m)a\n^ ~ "a\n" ==> []
(?m)a\r^\n ~ "a\r\n" ==> []
\A\Ga\Rb ~ "a\nb", "a\r\nb", "a\fb", "a\n\nb" ==> ["a\nb", "a\r\nb", "a\fb"]
\R\n ~ "\r\n" ==> ["\r\n"]
\R{2} ~ "\r\n", "\n\r", "\r\n\r\n" ==> ["\n\r", "\r\n\r\n"]
$$);

-- Letter case.
SELECT pg_temp.expect_matches($$
(?i)ké ~ "Ké", "KÉ", "\u212Aé" ==> ["Ké"]
(?iu)ké ~ "Ké", "KÉ", "\u212Aé" ==> ["Ké", "KÉ", "Ké"]
(?iU)σ ~ "Σ", "ς" ==> ["Σ", "ς"]
(?iu)i ~ "I", "İ", "ı" ==> ["I", "İ", "ı"]
(?iu)ß ~ "ß", "ẞ", "ss" ==> ["ß"]
(?iu)aß ~ "Aß", "Aẞ", "ASS" ==> ["Aß", "Aẞ"]
(?i)[a-cé] ~ "B", "É" ==> ["B"]
(?iu)[^à-ÿ] ~ "É", "E" ==> ["E"]
(?i)\p{Lu}\p{Lower} ~ "éA", "éÉ" ==> ["éA"]
(?i:a)b ~ "Ab", "AB" ==> ["Ab"]
(a(?i)b|c)d ~ "aBd", "Cd", "CD" ==> ["aBd", "Cd"]
(?i)a(?-i)b ~ "Ab", "AB" ==> ["Ab"]
$$);

-- Classes are ASCII without the flag U.
SELECT pg_temp.expect_matches($$
\w ~ "a", "_", "7", "é", "-" ==> ["a", "_", "7"]
(?U)\w ~ "a", "é", "٣", "-" ==> ["a", "é", "٣"]
\d\D ~ "1a", "٣a", "1٣" ==> ["1a", "1٣"]
(?U)\d ~ "٣", "²" ==> ["٣"]
a\s ~ "a ", "a\u000B", "a\u00A0" ==> ["a ", "a\u000B"]
(?U)\S ~ "a", "\u00A0" ==> ["a"]
\h\V ~ "\ta", "\u00A0\n", "\na" ==> ["\ta"]
\p{Alpha}\p{Punct} ~ "a$", "é!", "a¡" ==> ["a$"]
(?U)\p{Alpha}\p{Punct} ~ "a$", "é!", "a¡" ==> ["é!", "a¡"]
.*\bcat\b.* ~ "a cat.", "concat", "écat", "cat\u0301", "-\u0301cat", "a\u0301cat" ==> ["a cat.", "écat", "-́cat"]
(?U).*\bcat\B.* ~ "a cats", "écats", "cat", "caté" ==> ["a cats", "caté"]
(?>\w+\B). ~ "abc" ==> ["abc"]
$$);

-- Properties, in each spelling.
SELECT pg_temp.expect_matches($$
\pL\PL ~ "é1", "中-", "aa" ==> ["é1", "中-"]
\p{Lu}\p{IsLu}\p{gc=Lu}\p{general_category=Lu} ~ "ÀΒГD", "ÀΒГd" ==> ["ÀΒГD"]
\p{LC}\p{LD}\p{L1}\p{all} ~ "a1ÿ😀", "中1ÿ😀", "a1α😀" ==> ["a1ÿ😀"]
\p{IsGreek}\p{sc=Grek}\p{script=GREEK} ~ "αἀω", "αaω" ==> ["αἀω"]
\p{InGreek} ~ "α", "ἀ" ==> ["α"]
\p{InBasic Latin}\p{blk=LATIN_1_SUPPLEMENT}\p{block=Latin-1Supplement} ~ "aéé", "ééé" ==> ["aéé"]
\p{IsAlphabetic}\p{Iswhite_space}\p{IsAlpha} ~ "Ⅷ\u00A0é", "1 é" ==> ["Ⅷ é"]
\p{IsEmoji_Presentation} ~ "😀", "1" ==> ["😀"]
\p{javaLowerCase}\p{javaWhitespace} ~ "é\u001C", "é\u00A0", "É " ==> ["é\u001C"]
\p{javaJavaIdentifierStart}\p{javaJavaIdentifierPart}* ~ "$é1", "1a", "a-b" ==> ["$é1"]
(\p{L}+ ){30} ~ "a " ==> []
$$);

-- Bracketed classes.
SELECT pg_temp.expect_matches($$
[a-c[x-z]] ~ "b", "y", "m", "[" ==> ["b", "y"]
[a-z&&[^aeiou]] ~ "b", "e", "&" ==> ["b"]
[a-m&&g-z&&[^k]] ~ "a", "h", "k" ==> ["h"]
[^a-z&&[^b]] ~ "a", "b", "1" ==> ["b", "1"]
[^a[b]] ~ "a", "b", "c" ==> ["c"]
[a-z&&[b]c] ~ "a", "b", "c" ==> ["b", "c"]
[\p{L}&&\P{Lu}&&[^é]] ~ "è", "é", "É", "中", "1" ==> ["è", "中"]
[a&&b]? ~ "", "a" ==> [""]
[[:alpha:]] ~ "p", ":", "b" ==> ["p", ":"]
[]a] ~ "]", "a" ==> ["]", "a"]
[^]a] ~ "]", "b" ==> ["b"]
[a&b] ~ "&" ==> ["&"]
[\w-.] ~ "-", ".", "," ==> ["-", "."]
[a-] ~ "-" ==> ["-"]
[\v-\r] ~ "\f", "\n" ==> ["\f"]
[\Qa-c]\E] ~ "b", "-", "]" ==> ["-", "]"]
[\uD7FF-\uDC00a] ~ "a", "😀" ==> ["a"]
$$);

-- Escapes, quotation and comments.
SELECT pg_temp.expect_matches($$
\x41\x{e9}\u00E9\0101\0400 ~ "AééA 0" ==> ["AééA 0"]
\uD83D\uDE00|\uD83D. ~ "😀", "😁" ==> ["😀"]
\t\n\r\f\a\e\cJ\_\é ~ "\t\n\r\f\u0007\u001B\n_é" ==> ["\t\n\r\f\u0007\u001B\n_é"]
\N{BULLET}\N{latin small letter a} ~ "•a" ==> ["•a"]
\Qa.*\E+ ~ "a.**", "abc" ==> ["a.**"]
a\Q\E*\Q\d ~ "aa\\d", "aa1" ==> ["aa\\d"]
\\Q. ~ "\\Qx" ==> ["\\Qx"]
(?x) a \  b [c d] # note ~ "a bd", "a b ", "abc" ==> ["a bd"]
(?x)a{1, 2}\Q #\E ~ "aa #", "aa" ==> ["aa #"]
a]} ~ "a]}" ==> ["a]}"]
$$);
SELECT '""'::cypher =~ '' AS empty, '"a"'::cypher =~ '' AS letter;
SELECT '"ab"'::cypher =~ E'(?x)a # one\r b # two';

-- Repeats and groups.
SELECT pg_temp.expect_matches($$
a{2,3} ~ "a", "aa", "aaaa" ==> ["aa"]
a{2}{3} ~ "aa", "aaaaaa" ==> ["aa"]
a*?b+c? ~ "aabb", "bc", "a" ==> ["aabb", "bc"]
a*+a ~ "aa" ==> []
(?>a|ab)c ~ "ac", "abc" ==> ["ac"]
(a{1,2}){2}+ ~ "aa", "aaa" ==> ["aaa"]
.*(?:\z)?+b ~ "ab" ==> ["ab"]
(a|b)\1 ~ "aa", "ab" ==> ["aa"]
(?<first>.)\k<first> ~ "éé", "ab" ==> ["éé"]
(a)?b\1 ~ "b", "aba" ==> ["aba"]
(\2b|(a))+ ~ "aab" ==> ["aab"]
a\3|b ~ "a", "b" ==> ["b"]
(a)\11 ~ "aa1" ==> ["aa1"]
(a)(b)(c)(d)(e)(f)(g)(h)(i)(j)(k)\11 ~ "abcdefghijkk", "abcdefghijka1" ==> ["abcdefghijkk"]
(?i)(..)\1 ~ "aéAé", "aéAÉ", "kk\u212Ak" ==> ["aéAé"]
(?iu)(..)\1 ~ "aéAÉ", "kk\u212Ak", "aéAe" ==> ["aéAÉ", "kkKk"]
\X ~ "e\u0301", "🇸🇪", "😀😀", "\r\n", "ab", "" ==> ["é", "🇸🇪", "\r\n"]
e\b{g}. ~ "e\u0301", "ea" ==> ["ea"]
$$);

-- Lookaround.  A lookbehind's length may vary.
SELECT pg_temp.expect_matches($$
(?=.*\d)(?!.*x).+ ~ "a1", "ab", "x1" ==> ["a1"]
.*(?<!b)c ~ "ac", "bc", "c" ==> ["ac", "c"]
.*(?<=xa{1,3})b ~ "xab", "xaaab", "xaaaab", "xb" ==> ["xab", "xaaab"]
.*(?<!a|bc)d ~ "ad", "bcd", "cd" ==> ["cd"]
.*(?<=(a|bc))\1 ~ "aa", "bcbc", "bca" ==> ["aa", "bcbc"]
.*(?<=(?<!xy?)a{1,2})b ~ "ab", "xab", "xyab", "xaab" ==> ["ab", "xaab"]
$$);

-- A class holds what it names, whichever release of Unicode a library knows.
SELECT pg_temp.expect_matches($$
[\p{So}\x{1F300}-\x{1FAFF}] ~ "\uD83E\uDE77", "©", "a" ==> ["🩷", "©"]
[^\p{So}\x{1FA77}] ~ "\uD83E\uDE77", "©", "a" ==> ["a"]
[\p{L}\x{31350}]+ ~ "a\uD884\uDF50", "aé", "a×" ==> ["a𱍐", "aé"]
$$);

-- A search tries every start, whatever comes before a leading .*, and follows Java on empty turns.
SELECT pg_temp.expect($$
'abc', '(?sU)\B.*', 'X' ==> "aX"
'say "abc"="ABC"', '(?is)(.*)=\1$', 'X' ==> "say X"
'xxfoo bar', '(?s)(?<=fo{1,3}).*', 'X' ==> "xxfoX"
'aab', '\Ga', 'X' ==> "XXb"
'aab', '(a*)*b', '<$1>' ==> "<>"
'ab', '(?:|a)*', 'X' ==> "XaXbX"
$$, 'SELECT cypher.string_regexReplace(%s)::text');

-- What Java refuses, though PCRE2 would take most of it.
SELECT pg_temp.expect_matches($$
( ~ "" ==> ERROR 2201B: invalid regular expression: group is not closed. At character 1 of "(".
a) ~ "" ==> ERROR 2201B: invalid regular expression: ")" closes no group. At character 2 of "a)".
*a ~ "" ==> ERROR 2201B: invalid regular expression: "*" has nothing to repeat. At character 1 of "*a".
a** ~ "" ==> ERROR 2201B: invalid regular expression: "*" has nothing to repeat. At character 3 of "a**".
a{2 ~ "" ==> ERROR 2201B: invalid regular expression: repeat count is not closed by "}". At character 3 of "a{2".
a{,2} ~ "" ==> ERROR 2201B: invalid regular expression: "{" is not followed by a repeat count. At character 2 of "a{,2}".
a{3,2} ~ "" ==> ERROR 2201B: invalid regular expression: repeat counts are out of order. At character 6 of "a{3,2}".
a{2147483648} ~ "" ==> ERROR 2201B: invalid regular expression: repeat count is out of range. At character 12 of "a{2147483648}".
[a ~ "" ==> ERROR 2201B: invalid regular expression: character class is not closed. At character 2 of "[a".
[] ~ "" ==> ERROR 2201B: invalid regular expression: character class is not closed. At character 2 of "[]".
[b-a] ~ "" ==> ERROR 2201B: invalid regular expression: character range is out of order. At character 4 of "[b-a]".
[a-\d] ~ "" ==> ERROR 2201B: invalid regular expression: escape \d has no meaning here. At character 5 of "[a-\d]".
[\b] ~ "" ==> ERROR 2201B: invalid regular expression: escape \b has no meaning here. At character 3 of "[\b]".
[\1] ~ "" ==> ERROR 2201B: invalid regular expression: escape \1 has no meaning here. At character 3 of "[\1]".
a\ ~ "" ==> ERROR 2201B: invalid regular expression: pattern ends in a backslash. At character 2 of "a\".
a\Kb ~ "" ==> ERROR 2201B: invalid regular expression: escape \K has no meaning here. At character 3 of "a\Kb".
a\E ~ "" ==> ERROR 2201B: invalid regular expression: escape \E has no meaning here. At character 3 of "a\E".
\0 ~ "" ==> ERROR 2201B: invalid regular expression: escape lacks a digit. At character 2 of "\0".
\x4 ~ "" ==> ERROR 2201B: invalid regular expression: escape lacks a digit. At character 3 of "\x4".
\x{110000} ~ "" ==> ERROR 2201B: invalid regular expression: \x{ is not followed by a code point and "}". At character 8 of "\x{110000}".
\u12 ~ "" ==> ERROR 2201B: invalid regular expression: escape lacks a digit. At character 4 of "\u12".
\c ~ "" ==> ERROR 2201B: invalid regular expression: \c is not followed by a character. At character 2 of "\c".
\N ~ "" ==> ERROR 2201B: invalid regular expression: \N is not followed by a name in braces. At character 2 of "\N".
\N{NO SUCH NAME} ~ "" ==> ERROR 2201B: invalid regular expression: unknown character name. At character 16 of "\N{NO SUCH NAME}".
\p{Greek} ~ "" ==> ERROR 2201B: invalid regular expression: unknown character property "Greek". At character 9 of "\p{Greek}".
\p{lu} ~ "" ==> ERROR 2201B: invalid regular expression: unknown character property "lu". At character 6 of "\p{lu}".
\p{IsJpan} ~ "" ==> ERROR 2201B: invalid regular expression: unknown character property "IsJpan". At character 10 of "\p{IsJpan}".
\p{InASCII} ~ "" ==> ERROR 2201B: invalid regular expression: unknown character property "InASCII". At character 11 of "\p{InASCII}".
\p{L ~ "" ==> ERROR 2201B: invalid regular expression: name is not closed by "}". At character 3 of "\p{L".
\p{é} ~ "" ==> ERROR 2201B: invalid regular expression: invalid character in a name. At character 3 of "\p{é}".
(?R) ~ "" ==> ERROR 2201B: invalid regular expression: unknown flag or kind of group. At character 3 of "(?R)".
(?#note) ~ "" ==> ERROR 2201B: invalid regular expression: unknown flag or kind of group. At character 3 of "(?#note)".
(?P<n>a) ~ "" ==> ERROR 2201B: invalid regular expression: unknown flag or kind of group. At character 3 of "(?P<n>a)".
(?<a_b>a) ~ "" ==> ERROR 2201B: invalid regular expression: a group's name is an ASCII letter, then letters and digits. At character 5 of "(?<a_b>a)".
(?<n>a)(?<n>b) ~ "" ==> ERROR 2201B: invalid regular expression: two groups have the same name. At character 12 of "(?<n>a)(?<n>b)".
\k<n>(?<n>a) ~ "" ==> ERROR 2201B: invalid regular expression: no earlier group has this name. At character 5 of "\k<n>(?<n>a)".
(*ACCEPT) ~ "" ==> ERROR 2201B: invalid regular expression: "*" has nothing to repeat. At character 2 of "(*ACCEPT)".
(?<=(a|bc){2}) ~ "" ==> ERROR 2201B: invalid regular expression: lookbehind has no obvious maximum length. At character 14 of "(?<=(a|bc){2})".
(a)(?<=\1{0}) ~ "" ==> ERROR 2201B: invalid regular expression: lookbehind has no obvious maximum length. At character 13 of "(a)(?<=\1{0})".
$$);

-- What Java takes and has no translation.
SELECT pg_temp.expect_matches($$
(?c)[é] ~ "" ==> ERROR 2201B: invalid regular expression: the flag c, canonical equivalence, is not supported. At character 3 of "(?c)[é]".
(?<=a*) ~ "" ==> ERROR 2201B: invalid regular expression: lookbehind has no obvious maximum length. At character 7 of "(?<=a*)".
[a&&] ~ "" ==> ERROR 2201B: invalid regular expression: "&&" lacks a clear right operand. At character 4 of "[a&&]".
(?x)[a& b] ~ "" ==> ERROR 2201B: invalid regular expression: under the flag x, "&" before a blank needs a backslash. At character 8 of "(?x)[a& b]".
$$);
