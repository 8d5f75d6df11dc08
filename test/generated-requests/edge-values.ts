export const DAYS = [
  ...["1800-01-01", "1800-01-02", "1899-12-31", "1969-12-31", "1970-01-01", "2000-02-29"],
  ...["2019-12-31", "2020-01-01", "2020-01-02", "2020-01-03", "2020-01-05", "2038-01-19"],
  ...["2050-01-03", "2199-12-30", "2199-12-31", "0000-01-01", "9999-12-31", "2021-02-29"],
];

/** Every limit of the contracts is a power of ten or next to one, or the edge of an integer type. */
export const NUMBERS = [
  ...[0, -1, 0.5, 1, 2, 3, 7, 99, 99.99, 200, 86_400, 2 ** 31 - 1, 2 ** 31, 2 ** 53 - 1],
  ...Array.from({ length: 24 }, (_, place) => Number(`1e${place - 8}`)),
  ...[999_999_999.999999, 999_999_999_999.99, 999_999_999_999_999, -999_999_999_999_999, 1e308],
];

export const TEXTS = [
  ...["__proto__", "constructor", "toString", "hasOwnProperty", "length", "null", "NaN", "me"],
  ...["open", "OPEN", "X", "x", "^I", "NXT.L", "^GDAXI", "US", "EUROPE", "LSE", "ENERGY", "FUND"],
  ...["USD", "GBp", "XXX", "EURJPY", "USDXXX", "a@example.org", "'--", '"', "%", "_", "\\", "a\\"],
  ...["%zz", "a/b", "a,b", "X,X,^I", "{0}", "{", "<b>&amp;", "]]>", "=1+1", "$1", "(", "[", "*"],
  ...["İß", "ǆ", "ﬃ", "é", "e\u0301", "\u0301", "\u202eabc", "\u200b", "\ufeff", "\uffff", "١٢٣"],
  ...["👩‍👩‍👧", "漢字", "a\r\nb", "\u001b", "\u2028", "\u0000", "\ud800", " ", "{}", "[]"],
  ...['{"__proto__":"date"}', '{"date":"Date","close":"Date"}', "0".repeat(24), "-0", "1e99"],
];

export const JSON_PATHS = [
  ...["$", "$..*", "$[0]", "$[?@.__proto__]", "$[?(@['@type'] == 'constructor')]", "$[?"],
  ...["user", "order", "stock"].flatMap((type) =>
    ["", " && @.id == '\\u0000'", " && @.quantity > 1e999", " && @.date < null", " && !@.toString"]
      .map((more) => `$[?(@['@type'] == '${type}'${more})]`)
      .flatMap((path) => [path, `${path}.portfolio`, `${path}.constructor`]),
  ),
];

function nested(depth: number, wrap = (inner) => [inner]) {
  return Array.from({ length: depth }).reduce(wrap, 1);
}

/** Of every type, so that most are wrong for any one field. */
export const MISFITS = [
  ...[null, true, "", [], {}, [null], [[]], ["X", 1], { not: "" }, { toString: 1 }],
  ...[JSON.parse('{"__proto__":{"role":"ADMIN"}}'), "9".repeat(3000), Array(1500).fill(1)],
  ...[nested(31), nested(40), nested(40, (a) => ({ a }))],
];
