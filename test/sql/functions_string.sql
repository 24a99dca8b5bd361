-- The string functions.
\getenv abs_srcdir PG_ABS_SRCDIR
\i :abs_srcdir/include/expect.sql

-- Case mapping is full, and the same in every locale.
SELECT pg_temp.expect_eval($$
[toUpper('a@z[`{'), toLower('A@Z[`{'), upper(''), lower(null)] ==> ["A@Z[`{", "a@z[`{", "", null]
[toUpper('Straße'), toUpper('ŉǆﬁ'), upper('ıi'), toUpper('é\u0000a')] ==> ["STRASSE", "ʼNǄFI", "II", "É\u0000A"]
[toLower('ΟΔΟΣ ΟΔΟΣ Σ'), lower('İI'), toLower('𐐀')] ==> ["οδος οδος σ", "i̇i", "𐐨"]
toLower("Α'Σ' Α'Σ'Α ΣΣ .Σ") ==> "α'ς' α'σ'α σς .σ"
toUpper(1) ==> ERROR 42804: argument 1 of toUpper must be a string, not an integer
$$);

SELECT pg_temp.expect_eval($$
[normalize('e\u0301') = '\u00E9', normalize('\u00E9', NFD) = 'e\u0301', normalize('\u212B') = '\u00C5'] ==> [true, true, true]
[normalize('ﬁ①'), normalize('ﬁ①', NFKC), normalize('ﬁé', NFKD) = 'fie\u0301'] ==> ["ﬁ①", "fi1", true]
[normalize('s\u0307\u0323') = '\u1E69', normalize('\u0307\u0323', NFD) = '\u0323\u0307'] ==> [true, true]
[normalize('a\u0305\u0301') = 'a\u0305\u0301', normalize('\u0958') = '\u0915\u093C'] ==> [true, true]
[normalize('\u1112\u1161\u11AB'), size(normalize('한', NFD)), size(normalize('\uFDFA', NFKC))] ==> ["한", 3, 18]
['é' IS NORMALIZED, 'é' IS NFD NORMALIZED, 'ﬁ' IS NOT NFKC NORMALIZED, 1 IS NORMALIZED] ==> [true, false, true, null]
$$);

-- Positions count characters.
SELECT pg_temp.expect_eval($$
[size('a😀é'), char_length('e\u0301'), character_length(''), reverse('a😀é')] ==> [3, 2, 0, "é😀a"]
[left('😀ab', 2), left('ab', 0), left('ab', 9), right('ab😀', 2), right('ab', 9), left('ab', null)] ==> ["😀a", "", "ab", "b😀", "ab", null]
[substring('a😀bc', 1), substring('a😀bc', 1, 2), substring('ab', 5), substring('abc', 1, 2147483647)] ==> ["😀bc", "😀b", "", "bc"]
[string.indexOf('😀ab', 'b'), string.indexOf('a', ''), string.indexOf('a', 'b')] ==> [2, 0, -1]
left('ab', -1) ==> ERROR 22023: length of left() is out of range. It is -1, and must be from 0 to 2147483647.
right('ab', 4294967297) ==> ERROR 22023: length of right() is out of range. It is 4294967297, and must be from 0 to 2147483647.
substring('ab', -1) ==> ERROR 22023: start of substring() is out of range. It is -1, and must be from 0 to 2147483647.
substring('ab', 9, -1) ==> ERROR 22023: length of substring() is out of range. It is -1, and must be from 0 to 2147483647.
left('ab', 1.5) ==> ERROR 42804: argument 2 of left must be an integer, not a float
$$);

SELECT pg_temp.expect_eval($$
[trim(' \t a b\n'), ltrim(' a '), rtrim(' a '), btrim('\u2003\u001Ca\u3000'), trim('  ')] ==> ["a b", "a ", " a", "a", ""]
rtrim('b', 'b') ==> ""
size(trim('\u00A0a\u0085')) ==> 3
[btrim('xy😀axy', 'y😀x'), ltrim('xyaxy', 'yx'), rtrim('xyaxy', 'yx'), btrim(' a ', ''), btrim('a', null)] ==> ["a", "axy", "xya", " a ", null]
[trim(BOTH 'x' FROM 'xxaxx'), trim(LEADING '😀' FROM '😀a😀'), trim(TRAILING FROM ' a ')] ==> ["a", "a😀", " a"]
trim(BOTH 'xy' FROM 'xyaxy') ==> ERROR 22023: trim() takes off exactly one character, not "xy"
$$);

SELECT pg_temp.expect_eval($$
[replace('aaa', 'aa', 'b'), replace('a.b', '.', '$0'), replace('ab', 'x', 'y'), replace('ab', 'b', '')] ==> ["ba", "a$0b", "ab", "a"]
[replace('aé', '', '-'), replace('', '', '-')] ==> ["-a-é-", "-"]
[replace('aaa', 'a', 'b', 2), replace('aaa', 'a', 'b', 0), replace('aaa', '', 'b', 2)] ==> ["bba", "aaa", "babaa"]
replace('a', 'a', 'b', -1) ==> ERROR 22023: limit of replace() is out of range. It is -1, and must be from 0 to 2147483647.
[split('a,b,,c,', ','), split('', ','), split('aaa', 'aa'), split('aé', '')] ==> [["a", "b", "", "c", ""], [""], ["", "a"], ["a", "é"]]
split('a😀', '') ==> ["a", "😀"]
[split('a,b;;c', [',', ';', ';;']), split('a,b;;c', [',', ';;', ';']), split('abcd', ['bc', 'abc'])] ==> [["a", "b", "", "c"], ["a", "b", "c"], ["", "d"]]
[split('xabax', ['abac', 'ba']), split('a,b', []), split(',a,,bc', [',', '']), split('a', [',', null])] ==> [["xa", "x"], ["a,b"], ["a", "b", "c"], null]
split('a', [1]) ==> ERROR 42804: a delimiter for split() must be a string, not an integer
[string.join(['a', null, 'b', ''], ', '), string.join([], ',')] ==> ["a, b, ", ""]
string.join(['a', 1], ',') ==> ERROR 42804: an element for string.join() must be a string, not an integer
$$);

SELECT pg_temp.expect_eval($$
string.regexReplace('abc', '(b)|(x)', '[$1$2$0\\$]') ==> "a[bb$]c"
string.regexReplace('abc', '(?<n>b)', '${n}$11') ==> "abb1c"
[string.regexReplace('aéb', 'a*', '-'), string.regexReplace('aab', '|a', '-')] ==> ["--é-b-", "-a-a-b-"]
[string.regexReplace('aaba', '\\Ga', '-'), string.regexReplace('ab', '\\G', '-')] ==> ["--ba", "-ab"]
[string.regexReplace('a b\nc', '(?m)^|\\b$', '|'), string.regexReplace('abc', 'x', '$')] ==> ["|a b|\n|c|", "abc"]
string.regexReplace('abc', 'b', '$2') ==> ERROR 22023: invalid replacement "$2" for string.regexReplace(). A "$" must be followed by a group's number or {name}.
string.regexReplace('abc', 'b', '${n}') ==> ERROR 22023: invalid replacement "${n}" for string.regexReplace(). A "$" must be followed by a group's number or {name}.
string.regexReplace('abc', 'b', '\\') ==> ERROR 22023: invalid replacement "\" for string.regexReplace(). It ends in a backslash.
string.regexReplace('abc', '(', '') ==> ERROR 2201B: invalid regular expression: group is not closed. At character 1 of "(".
$$);

SELECT pg_temp.expect($$
cypher.trim('LEADING', 'x', 'xax') ==> "ax"
cypher.trim('START', 'a') ==> ERROR 22023: unknown end "START" for trim()
cypher.normalize('ﬁ', 'NFKD') ==> "fi"
cypher.normalize('a', 'nfc') ==> ERROR 22023: unknown form "nfc" for normalize()
cypher.isNormalized('ﬁ', 'NFKC') ==> false
$$);

-- Inputs on which the plain algorithms take quadratic time.
SELECT pg_temp.expect($$
cypher.size(cypher.replace(repeat('a', 2000000), repeat('a', 1000000) || 'b', '')) ==> 2000000
cypher.size(cypher.split(repeat('a', 2000000), repeat('a', 1000000) || 'b')) ==> 1
cypher.size(cypher.split(repeat('a', 1000000), cypher.list(repeat('a', 500000) || 'b', 'b' || repeat('a', 500000), 'aa'))) ==> 500001
cypher.size(cypher.split(repeat('x', 1000000) || '7', cypher.toStringList(cypher.range(1, 100000)))) ==> 2
cypher.btrim(repeat('é', 1000000) || 'a😀', repeat('b', 1000000) || 'é😀') ==> "a"
cypher.normalize(repeat(U&'\0301\0323', 500000), 'NFD') = repeat(U&'\0323', 500000) || repeat(U&'\0301', 500000) ==> true
$$);

-- Results past the limit of size.
SELECT pg_temp.expect($$
cypher.replace(repeat('a', 100000), 'a', repeat('b', 100000)) ==> ERROR 54000: cypher value is too large. A value can take at most 128 MB.
cypher.string_join(cypher.split(repeat('a', 100000), ''), repeat('b', 100000)) ==> ERROR 54000: cypher value is too large. A value can take at most 128 MB.
cypher.split('a', cypher.list(repeat('b', 17000000))) ==> ERROR 54000: list of delimiters for split() is too large. It can take at most 16 MB.
$$);

-- A long string's case changes piece by piece, wherever its characters and words are cut.
SELECT cypher.toUpper(repeat('aß€ΐ', 30000)) = repeat(U&'ASS€\0399\0308\0301', 30000) AS upper,
       cypher.toLower(repeat('ΑΣ ', 30000)) = repeat('ας ', 30000) AS lower,
       cypher.toLower('ΑΣ' || repeat('.', 70000) || 'Α') = 'ασ' || repeat('.', 70000) || 'α' AS far_letter;
