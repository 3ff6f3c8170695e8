const LONG = "aNameThatTakesUpMuchOfItsLine";

/** Tokens stand apart by one space, so that a test can put something else in any gap. */
export const DEFINITIONS = [
  "{ a b : c ( d : 1 , e : $f ) @g { h } }",
  "{ }",
  "query { a { } }",
  "query @a { a }",
  `mutation ( $a : [ B ! ] ! = [ 1 , -2.0E+3 ] @c $d : E ) { ${LONG} ( ${LONG} : ${LONG} ) }`,
  '"about" subscription S ( "x" $a : B """y""" $c : D = { } ) @a ( b : "\\u0041\\n\\"" ) { a }',
  `query Q @${LONG} @${LONG} @${LONG} { a @${LONG} @${LONG} @${LONG} { b } }`,
  "fragment F ( $a : B ) on T @a { ... G ( a : 1 ) @b ... { a } ... on T @a { b } ... @c { d } }",
  `{ a ( b : { c : [ ] d : { e : null } ${LONG} : [ { a : ${LONG} } "é漢" ] } ) }`,
  '{ a ( b : """x\n\n\t\ty\n\t\\"""z\n""" c : """""" ) }',
  '"a" schema @a { query : A mutation : B }',
  "extend schema @a",
  '"""a""" scalar A @a',
  'type A implements & B & C @a { "a" b ( "c" d : E = 1 @f """g""" h : I ) : [ J ] @k l : M }',
  `interface A implements ${LONG} & ${LONG} & ${LONG} @a { a : B }`,
  "extend type A implements B",
  `union A @a = | ${LONG} | ${LONG} | ${LONG}`,
  "extend union A = B | C",
  "union A",
  'enum A @a { "b" B @c """d""" D }',
  'input A { "a" b : C = 1 """d""" e : F @g }',
  '"a" directive @a ( b : C d : E ) @f repeatable on | FIELD | QUERY',
  "extend directive @a @b",
];

export const GAPS = ["\n", "\n\n", ", ", ",\n\n", "\n,\n", " # a\n", "\n# b\n", "\n\n#c  \n\n"];

/** `gaps` are pairs of a position, as any number, and what to put there. */
export function withGaps(definitions, gaps) {
  const tokens = `${definitions.join(" ")} `.split(" ");
  const spaces = tokens.map(() => " ");
  for (const [position, gap] of gaps) spaces[position % tokens.length] = gap;
  return tokens.map((token, index) => spaces[index] + token).join("");
}
