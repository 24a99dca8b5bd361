-- APOC's functions on strings.  The answers are APOC 5.26's, but for errors and departures.
\getenv abs_srcdir PG_ABS_SRCDIR
\i :abs_srcdir/include/expect.sql

-- Words
SELECT pg_temp.expect_eval($$
[apoc.text.capitalize('ßa b'), apoc.text.decapitalize('ÉA'), apoc.text.capitalizeAll(' ǆa  b-c '), apoc.text.decapitalizeAll('AB ÉF'), apoc.text.swapCase('aÉß1')] ==> ["SSa b", "éA", "ǅa  B-c", "aB éF", "Aéß1"]
[x IN ['FOO_BAR', 'fooBar baz', 'it\'s 50% off', 'Élan über-Café', 'a - b', 'aßb'] | [apoc.text.camelCase(x), apoc.text.upperCamelCase(x), apoc.text.snakeCase(x), apoc.text.toUpperCase(x)]] ==> [["fooBar", "FooBar", "foo-bar", "F_O_O_B_A_R"], ["foobarBaz", "FoobarBaz", "foo-bar-baz", "FOO_BAR_BAZ"], ["itS50Off", "ItS50Off", "it-'s-50-%-off", "IT_S_50_OFF"], ["élanÜberCafé", "ÉlanÜberCafé", "élan-über--café", "LAN_BER_CAF"], ["aB", "AB", "a--b", "A_B"], ["aßb", "Aßb", "aßb", "A_SSB"]]
apoc.text.snakeCase('- ab') ==> "-ab"
[apoc.text.slug(' a, é_1! '), apoc.text.slug('a b', '+'), apoc.text.clean('Ünï-Straße ²!'), apoc.text.compareCleaned('Café', 'CAFE!'), apoc.text.compareCleaned(null, 'a')] ==> ["a-é_1-", "a+b", "uenistrasse²", true, false]
[x IN ['Robert Tymczak', 'Ashcraft', 'Pfister', 'o\'a', 'b_b1d', '12'] | apoc.text.phonetic(x)] ==> ["R163T522", "A261", "P236", "O000A000", "B300", ""]
$$);

-- Distances
SELECT pg_temp.expect_eval($$
[apoc.text.distance('sunday', 'saturday'), apoc.text.levenshteinDistance('é', ''), apoc.text.levenshteinSimilarity('abcd', 'abxd'), apoc.text.levenshteinSimilarity('', ''), apoc.text.hammingDistance('aéb', 'aec')] ==> [3, 1, 0.75, 1.0, 2]
[apoc.text.distance(apoc.text.repeat('ab', 100), apoc.text.repeat('bca', 50)), apoc.text.distance(apoc.text.repeat('a', 40) + apoc.text.repeat('b', 90), apoc.text.repeat('b', 90) + apoc.text.repeat('c', 40))] ==> [101, 80]
[x IN [['ab', 'ac'], ['abc', 'ab'], ['abcd', 'abxy'], ['abcde', 'abcxy'], ['abcde', 'ab'], ['', '']] | apoc.text.fuzzyMatch(x[0], x[1])] ==> [false, true, false, true, false, true]
[x IN [['dixon', 'dicksonx'], ['crate', 'trace'], ['abcdef', 'bcadef'], ['a', ''], ['', '']] | apoc.text.jaroWinklerDistance(x[0], x[1])] ==> [0.18666666666666676, 0.2666666666666666, 0.08333333333333337, 1.0, 0.0]
[apoc.text.sorensenDiceSimilarity('ab cd', 'CD  ab'), apoc.text.sorensenDiceSimilarity('aaaa', 'aa'), apoc.text.sorensenDiceSimilarity('a', 'b'), apoc.text.sorensenDiceSimilarity('a', 'A'), apoc.text.sorensenDiceSimilarity('iab', 'Iac', 'tr')] ==> [1.0, 0.5, NaN, 1.0, 0.0]
apoc.text.hammingDistance('a', 'ab') ==> ERROR 22023
$$);

-- Pieces
SELECT pg_temp.expect_eval($$
[apoc.text.split(',a,,b,,', ','), apoc.text.split('a,b,,', ',', -1), apoc.text.split('a,b,c', ',', 2), apoc.text.split('aé', ''), apoc.text.split('', ','), apoc.text.split(',', ','), apoc.text.split('xab', 'x*')] ==> [["", "a", "", "b"], ["a", "b", "", ""], ["a", "b,c"], ["a", "é"], [""], [], ["", "", "a", "b"]]
[apoc.text.replace('a1b22', '(\\d)+', '<$1>'), apoc.text.regreplace('ab', '', '-'), apoc.text.regexGroups('ab', '(a)|(b)'), apoc.text.regexGroups(null, 'a'), apoc.text.regexGroupsByName('ab', '(?<n>a)(?<m>x)?(b)')] ==> ["a<1>b<2>", "-a-b-", [["a", "a", null], ["b", null, "b"]], [], [{group: "ab", matches: {n: "a"}}]]
[apoc.text.indexOf('ébanana', 'an'), apoc.text.indexOf('banana', 'an', 2), apoc.text.indexOf('banana', 'an', 0, 2), apoc.text.indexOf('banana', 'an', -1, 99), apoc.text.indexOf('ab', '', 5), apoc.text.indexOf('a', null), apoc.text.indexOf('ab', 'a', 0, -2)] ==> [2, 3, -1, 1, 2, -1, -1]
[apoc.text.indexesOf('éabababxababa', 'aba'), apoc.text.indexesOf('aaaaa', 'aa', 1), apoc.text.indexesOf('banana', 'an', 0, 2), apoc.text.indexesOf('a', null)] ==> [[1, 3, 8, 10], [1, 2, 3], [1], []]
[apoc.text.join(['a', null, 'é'], ', '), apoc.text.repeat('é', 2), apoc.text.repeat('', -1), apoc.text.lpad('é', 3), apoc.text.rpad('a', 3, 'éx'), apoc.text.lpad('abc', 2, '')] ==> ["a, null, é", "éé", "", "  é", "aéé", "abc"]
apoc.text.split('a', '(') ==> ERROR 2201B
apoc.text.replace('a', 'a', '$1') ==> ERROR 22023: invalid replacement "$1" for apoc.text.replace(). A "$" must be followed by a group's number or {name}.
apoc.text.join([1], ',') ==> ERROR 42804
apoc.text.repeat('a', -1) ==> ERROR 22023
apoc.text.lpad('a', 2, '') ==> ERROR 22023
$$);

-- Bytes
SELECT pg_temp.expect_eval($$
[apoc.text.urlencode('a b+é~*'), apoc.text.urldecode('a+%2b%c3%A9é'), apoc.text.urldecode('%C3a%00')] ==> ["a+b%2B%C3%A9%7E*", "a +éé", "�a\u0000"]
[apoc.text.base64Encode('>>>é?'), apoc.text.base64UrlEncode('>>>???'), apoc.text.base64Decode('YQ'), apoc.text.base64Decode('/w=='), apoc.text.base64UrlDecode('Pj4-Pz8_'), apoc.text.base64Decode('')] ==> ["Pj4+w6k/", "Pj4-Pz8_", "a", "�", ">>>???", ""]
[apoc.text.bytes('aé'), apoc.text.byteCount('😀'), apoc.text.charAt('aé', 1), apoc.text.charAt('a', 1), apoc.text.hexCharAt('é', 0), apoc.text.code(233), apoc.text.code(-1), apoc.text.hexValue(65536), apoc.text.hexValue(-1)] ==> [[97, 195, 169], 4, 233, null, "00E9", "é", null, "00010000", "FFFFFFFF"]
apoc.text.urldecode('a%1') ==> ERROR 22023
apoc.text.base64Decode('YQ=') ==> ERROR 22023
apoc.text.base64Decode('YQ==YQ==') ==> ERROR 22023
apoc.text.base64Decode('Y') ==> ERROR 22023
apoc.text.base64UrlDecode('Pj4+') ==> ERROR 22023
[apoc.util.md5(['a', 1.0, null, [1, null], {k: localtime('12:00')}]), apoc.util.sha1([]), apoc.util.sha256(['é'])] ==> ["e5f376d94361094468f6912147be9920", "da39a3ee5e6b4b0d3255bfef95601890afd80709", "4a99557e4033c3539de2eb65472017cad5f9557f7a0625a09f1c3f6e2ba69c4c"]
[right(apoc.util.sha384(['a']), 12), size(apoc.util.sha384([])), right(apoc.util.sha512(['a']), 12), size(apoc.util.sha512([])), apoc.util.validatePredicate(false, null, null)] ==> ["b5afd3145f31", 96, "7b2652fe9a75", 128, true]
apoc.util.validatePredicate(true, '%s is %d%%', ['it', 5]) ==> ERROR 22023: it is 5%
apoc.util.validatePredicate(true, '5%s', []) ==> ERROR 22023: 5%s
$$);

-- Java's formats
SELECT pg_temp.expect_eval($$
apoc.text.format('%s %S %.2s|%4s|%-4s|%b %b %d %%%n', [[1.0, null], 'é', 'abc', 'é', 1, 'x', null, null]) ==> "[1.0, null] É ab|   é|1   |true false null %\n"
apoc.text.format('%2$s %<s %s %s', ['a', 'b']) ==> "b b a b"
apoc.text.format('%05d|%+d|% d|%(d|%,010d|%,d|%#x|%X|%o|%x', [-42, 1, 1, -5, 12345, -9223372036854775808, 255, 255, 8, -1]) ==> "-0042|+1| 1|(5)|000012,345|-9,223,372,036,854,775,808|0xff|FF|10|ffffffffffffffff"
apoc.text.format('%f|%.2f|%.0f|%,.0f|%08.2f|%.1f|%#.0f|%(f|%05f|%.20f', [1e20, 1.005, 0.5, 999999.5, -1.5, -0.04, 1.0, -1.0 / 0.0, 0.0 / 0.0, 0.1]) ==> "100000000000000000000.000000|1.01|1|1,000,000|-0001.50|-0.0|1.|(Infinity)|  NaN|0.10000000000000000000"
apoc.text.format('%e|%.0E|%.2e|%g|%g|%.3g|%g', [12345.678, 95.0, 0.0, 1.5, 0.00001, 999.5, 0.0]) ==> "1.234568e+04|1E+02|0.00e+00|1.50000|1.00000e-05|1.00e+03|0.00000"
[l IN ['de', 'tr', 'de-CH', 'zz'] | apoc.text.format('%,.2f %S', [1234.5, 'i'], l)] ==> ["1.234,50 I", "1.234,50 İ", "1,234.50 I", "1,234.50 I"]
[apoc.text.format('%s', null), apoc.text.format('%s %s', [point({x: 1, y: 2}), datetime('2020-01-01T00:00:00.1[Europe/Paris]')])] ==> ["%s", "point({x: 1.0, y: 2.0, crs: 'cartesian'}) 2020-01-01T00:00:00.100+01:00[Europe/Paris]"]
apoc.text.format('%d', [1.5]) ==> ERROR 42804: the argument of %d must be an integer, not a float
apoc.text.format('%s %s', [1]) ==> ERROR 22023
apoc.text.format('%<s', [1]) ==> ERROR 22023
apoc.text.format('%-s', [1]) ==> ERROR 22023
apoc.text.format('%05s', [1]) ==> ERROR 22023
apoc.text.format('%.1d', [1]) ==> ERROR 22023
apoc.text.format('50%', []) ==> ERROR 22023
$$);

-- Departures and limits
SELECT pg_temp.expect_eval($$
[apoc.text.capitalize(null), apoc.text.capitalize(''), apoc.text.camelCase('!'), apoc.text.indexesOf('é', ''), apoc.text.indexOf('😀a', 'a'), apoc.text.distance('😀', 'a'), apoc.text.lpad('😀', 2), apoc.text.charAt('😀', 0)] ==> [null, "", "", [0, 1], 1, 1, " 😀", 128512]
apoc.text.format('%tY', [date('2020-01-01')]) ==> ERROR 22023
apoc.text.format('%d', [1], 'fa') ==> ERROR 22023
apoc.text.bytes('a', 'UTF-16') ==> ERROR 22023
apoc.text.format('%999999999999s', [1]) ==> ERROR 54000
apoc.text.repeat('ab', 9223372036854775807) ==> ERROR 54000
apoc.text.lpad('a', 9223372036854775807) ==> ERROR 54000
[s IN [apoc.text.repeat('a', 400000)] | [size(apoc.text.indexesOf(s + s, s)), apoc.text.distance('b' + s, s + 'c'), apoc.text.fuzzyMatch(s, s + 'b')]] ==> [[400001, 2, true]]
$$);
