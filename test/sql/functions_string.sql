-- The string functions.
\getenv abs_srcdir PG_ABS_SRCDIR
\i :abs_srcdir/include/answers.sql

-- Case mapping is full, and the same in every locale.
SELECT * FROM pg_temp.eval($$
[toUpper('a@z[`{'), toLower('A@Z[`{'), upper(''), lower(null)]
[toUpper('Straße'), toUpper('ŉǆﬁ'), upper('ıi'), toUpper('é\u0000a')]
[toLower('ΟΔΟΣ ΟΔΟΣ Σ'), lower('İI'), toLower('𐐀')]
toUpper(1)
$$);

SELECT * FROM pg_temp.eval($$
[normalize('e\u0301') = '\u00E9', normalize('\u00E9', NFD) = 'e\u0301', normalize('\u212B') = '\u00C5']
[normalize('ﬁ①'), normalize('ﬁ①', NFKC), normalize('ﬁé', NFKD) = 'fie\u0301']
[normalize('s\u0307\u0323') = '\u1E69', normalize('\u0307\u0323', NFD) = '\u0323\u0307']
[normalize('a\u0305\u0301') = 'a\u0305\u0301', normalize('\u0958') = '\u0915\u093C']
[normalize('\u1112\u1161\u11AB'), size(normalize('한', NFD)), size(normalize('\uFDFA', NFKC))]
['é' IS NORMALIZED, 'é' IS NFD NORMALIZED, 'ﬁ' IS NOT NFKC NORMALIZED, 1 IS NORMALIZED]
$$);

-- Positions count characters.
SELECT * FROM pg_temp.eval($$
[size('a😀é'), char_length('e\u0301'), character_length(''), reverse('a😀é')]
[left('😀ab', 2), left('ab', 0), left('ab', 9), right('ab😀', 2), right('ab', 9), left('ab', null)]
[substring('a😀bc', 1), substring('a😀bc', 1, 2), substring('ab', 5), substring('abc', 1, 2147483647)]
[string.indexOf('😀ab', 'b'), string.indexOf('a', ''), string.indexOf('a', 'b')]
left('ab', -1)
right('ab', 4294967297)
substring('ab', -1)
substring('ab', 9, -1)
left('ab', 1.5)
$$);

SELECT * FROM pg_temp.eval($$
[trim(' \t a b\n'), ltrim(' a '), rtrim(' a '), btrim('\u2003\u001Ca\u3000'), trim('  ')]
rtrim('b', 'b')
size(trim('\u00A0a\u0085'))
[btrim('xy😀axy', 'y😀x'), ltrim('xyaxy', 'yx'), rtrim('xyaxy', 'yx'), btrim(' a ', ''), btrim('a', null)]
[trim(BOTH 'x' FROM 'xxaxx'), trim(LEADING '😀' FROM '😀a😀'), trim(TRAILING FROM ' a ')]
trim(BOTH 'xy' FROM 'xyaxy')
$$);

SELECT * FROM pg_temp.eval($$
[replace('aaa', 'aa', 'b'), replace('a.b', '.', '$0'), replace('ab', 'x', 'y'), replace('ab', 'b', '')]
[replace('aé', '', '-'), replace('', '', '-')]
[replace('aaa', 'a', 'b', 2), replace('aaa', 'a', 'b', 0), replace('aaa', '', 'b', 2)]
replace('a', 'a', 'b', -1)
[split('a,b,,c,', ','), split('', ','), split('aaa', 'aa'), split('aé', '')]
split('a😀', '')
[split('a,b;;c', [',', ';', ';;']), split('a,b;;c', [',', ';;', ';']), split('abcd', ['bc', 'abc'])]
[split('xabax', ['abac', 'ba']), split('a,b', []), split(',a,,bc', [',', '']), split('a', [',', null])]
split('a', [1])
[string.join(['a', null, 'b', ''], ', '), string.join([], ',')]
string.join(['a', 1], ',')
$$);

SELECT * FROM pg_temp.eval($$
string.regexReplace('abc', '(b)|(x)', '[$1$2$0\\$]')
string.regexReplace('abc', '(?<n>b)', '${n}$11')
[string.regexReplace('aéb', 'a*', '-'), string.regexReplace('aab', '|a', '-')]
[string.regexReplace('aaba', '\\Ga', '-'), string.regexReplace('ab', '\\G', '-')]
[string.regexReplace('a b\nc', '(?m)^|\\b$', '|'), string.regexReplace('abc', 'x', '$')]
string.regexReplace('abc', 'b', '$2')
string.regexReplace('abc', 'b', '${n}')
string.regexReplace('abc', 'b', '\\')
string.regexReplace('abc', '(', '')
$$);

SELECT * FROM pg_temp.sql($$
cypher.trim('LEADING', 'x', 'xax')
cypher.trim('START', 'a')
cypher.normalize('ﬁ', 'NFKD')
cypher.normalize('a', 'nfc')
cypher.isNormalized('ﬁ', 'NFKC')
$$);

-- Inputs on which the plain algorithms take quadratic time.
SELECT * FROM pg_temp.sql($$
cypher.size(cypher.replace(repeat('a', 2000000), repeat('a', 1000000) || 'b', ''))
cypher.size(cypher.split(repeat('a', 2000000), repeat('a', 1000000) || 'b'))
cypher.size(cypher.split(repeat('a', 1000000), cypher.list(repeat('a', 500000) || 'b', 'b' || repeat('a', 500000), 'aa')))
cypher.size(cypher.split(repeat('x', 1000000) || '7', cypher.toStringList(cypher.range(1, 100000))))
cypher.btrim(repeat('é', 1000000) || 'a😀', repeat('b', 1000000) || 'é😀')
cypher.normalize(repeat(U&'\0301\0323', 500000), 'NFD') = repeat(U&'\0323', 500000) || repeat(U&'\0301', 500000)
$$);

-- Results past the limit of size.
SELECT * FROM pg_temp.sql($$
cypher.replace(repeat('a', 100000), 'a', repeat('b', 100000))
cypher.string_join(cypher.split(repeat('a', 100000), ''), repeat('b', 100000))
cypher.split('a', cypher.list(repeat('b', 17000000)))
$$);
