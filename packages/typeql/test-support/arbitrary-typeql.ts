import fc from "fast-check";

/**
 * A grammar of TypeQL that is independent of the parser. `<name>` expands a rule, `<name,>` is one or more of it with
 * commas, `<name+>` one or more without, and `<name?>` at most one. A space is where trivia may go. The first
 * alternative of each rule does not recurse.
 */
const GRAMMAR: Readonly<Record<string, readonly string[]>> = {
  script: ["<query>", "<query> end ; <query> end ;"],
  query: [
    "define <definition+>",
    "redefine <redefinition+>",
    "undefine <undefinition+>",
    "<with?> <given?> <pipeline>",
  ],
  label: ["person", "full-name", "_x1", "été", "名前", "count", "Pd", "string"],
  role: ["<label>:<label>"],
  var: ["$x", "$a-b", "$1", "$é", "$_"],
  named: ["$x", "$other"],
  kind: ["entity", "relation", "attribute"],
  string: ['"a"', "'it\\'s'", '""', '"#\\";\\\\"', '"two\nlines"'],
  literal: [
    ...[
      "1",
      "- 7",
      "+0",
      "1.5",
      "-2.0e-3",
      "10.25dec",
      "true",
      "<string>",
      "2024-02-29",
      "-0044-03-15",
      "P1Y2M3DT4H5M6.5S",
    ],
    ...[
      "P2W",
      "2024-02-29T10:00",
      "2024-02-29T10:00:01.5Z",
      "2024-06-01T00:00\u00A0Europe/London",
      "2024-06-01T00:00+0530",
    ],
  ],
  annotation: [
    ...["@key", "@abstract", "@unique", "@card ( 1 )", "@card ( 0 .. )", "@card ( 1 .. 3 )", "@regex ( <string> )"],
    ...[
      "@range ( <literal> .. <literal?> )",
      "@range ( .. <literal> )",
      "@values ( <literal,> )",
      "@subkey ( <label> )",
    ],
    ...["@doc ( <string> )", "@meta ( <string> , <string> )"],
  ],
  bare: [
    "owns <label>",
    "owns <label> [ ]",
    "plays <role>",
    "sub <label>",
    "value <label>",
    "alias <label>",
    "<relates>",
  ],
  relates: ["relates <label>", "relates <label> as <label>", "relates <label> [ ] as <label> [ ]"],
  capability: ["<bare>", "<bare> <annotation+>"],
  definition: [
    ...["<kind?> <label> ;", "<kind?> <label> <capability,> ;", "<kind> <label> <annotation+> , <capability,> ;"],
    ...["<kind> <label> , <capability,> ;", "struct <label> <annotation?> : <field,> ;", "<function>"],
  ],
  field: ["<label> value <label>", "<label> value <label> ? <annotation>"],
  redefinition: [
    "<kind?> <label> <capability> ;",
    "<label> <annotation+> ;",
    "<kind?> <label> label <label> ;",
    "<role> label <label> ;",
    "<function>",
  ],
  undefinition: [
    ...["<label> ;", "fun <label> ;", "struct <label> ;", "<bare> from <label> ;", "@card from <label> <bare?> ;"],
    ...['@meta("k") from <label> ;', "as <label> from <label> <relates> ;"],
  ],
  type: ["<label>", "<label> ?", "<label> [ ]"],
  parameter: ["<var> : <type>"],
  function: [
    "fun <label> ( ) -> <type,> : <body>",
    "fun <label> ( <parameter,> ) -> { <type,> } <annotation?> : <body>",
  ],
  body: ["<stage+> return <result> ;"],
  result: ["check", "{ <var,> }", "first <var,>", "last <var>", "<reducer,>"],
  reducer: ["count", "count ( <var> )", "mean ( <var> )", "list ( <var> )"],
  with: ["with <function>"],
  given: ["given <parameter,> ;", "given ;"],
  pipeline: ["<stage+>", "<stage+> fetch <object> ;"],
  stage: [
    ...["distinct ;", "match <pattern+>", "match <pattern+>", "insert <pattern+>", "put <pattern>", "update <pattern>"],
    ...["delete <deletion+>", "delete try { <deletion+> } ;", "select <var,> ;", "require <var> ;", "sort <key,> ;"],
    ...["limit 10 ;", "offset 0 ;", "reduce <reduction,> ;", "reduce <reduction> groupby <var,> ;"],
  ],
  key: ["<var>", "<var> asc", "<var> desc"],
  reduction: ["<var> = <reducer>", "<var>? = <reducer>"],
  deletion: [
    "<var> ;",
    "has <var> of <var> ;",
    "<var> of <var> ;",
    "links <players> of <var> ;",
    "<players> of <var> ;",
  ],
  pattern: ["<statement> ;", "<statement> ;", "not <block> ;", "try <block> ;", "<block> ;", "<block> or <block> ;"],
  block: ["{ <pattern+> }"],
  statement: [
    ...[
      "<var> is <var>",
      "<var> <thing,>",
      "<var> , <thing,>",
      "<ref> <players>",
      "<players> <thing,>",
      "<kind> <ref>",
    ],
    ...["<kind?> <var> <constraint,>", "<var> <comparison>", "<call> <comparison>", "let <var,> = <expression>"],
    ...["let <var>? in <call>", "let <var> in <list>", "let { <label> : { <label> : <var> } } = <var>"],
  ],
  ref: ["<label>", "<role>", "<var>"],
  players: ["( <player,> )"],
  player: ["<var>", "<ref> : <var>", "<label> [ ] : <var>"],
  thing: [
    ...[
      "isa <ref>",
      "isa! <label> <players>",
      "isa <label> <literal>",
      "isa <label> <comparison>",
      "isa <label> { <label> : <value> }",
    ],
    ...[
      "iid 0x1eF",
      "has <var>",
      "has <ref> <value>",
      "has <ref> <comparison>",
      "has <label> [ ] <list>",
      "links <players>",
    ],
  ],
  constraint: [
    "sub! <ref>",
    "owns <ref> <annotation?>",
    "plays <ref>",
    "relates <ref> as <ref>",
    "value <label>",
    "label <role>",
  ],
  comparison: ["== <value>", "!= <value>", "<= <value>", "> <value>", "like <string>", "contains <value>"],
  expression: ["<value>", "<list>"],
  list: ["[ <value,> ]", "<var> [ <value> .. <value> ]"],
  value: ["<var>", "<literal>", "<call>", "( <value> )", "<var> [ <value> ]", "<value> <operator> <value>"],
  operator: ["+", "-", "*", "/", "%", "^"],
  call: ["<label> ( )", "<label> ( <expression,> )"],
  object: ["{ <named> . * }", "{ <entry,> }"],
  entry: ["<string> : <fetched>"],
  fetched: [
    ...["<named> . <label>", "( <expression> )", "<call>", "<object>", "( <body> )", "[ <named> . <label> [ ] ]"],
    ...["[ <call> ]", "[ match <var> isa <label> ; <body> ]", "[ <given?> distinct ; <pipeline> ]"],
  ],
};

const TRIVIA = ["\n", "\t ", "\n\n", "\r\n", " # a remark; {\n", "\n  # @note(1)\n", "\n# one\n# two\n\n"];
const MAX_DEPTH = 9;

/** Valid TypeQL of every form, with comments and line breaks between any two tokens. */
export const arbitraryTypeQL: fc.Arbitrary<string> = fc.gen().map((draw) => {
  const below = (count: number) => draw(() => fc.noBias(fc.nat(count - 1)));
  const expand = (rule: string, depth: number): string => {
    const alternatives = GRAMMAR[rule] ?? [];
    const template = alternatives[depth > MAX_DEPTH ? 0 : below(alternatives.length)] ?? "";
    return template.replace(/<(\w+)([,+?]?)>| /g, (_, name?: string, repeat?: string) => {
      if (!name) return below(12) === 11 ? (TRIVIA[below(TRIVIA.length)] ?? " ") : " ";
      const count = repeat === "?" ? below(2) : repeat ? 1 + below(3) : 1;
      const items = Array.from({ length: count }, () => expand(name, depth + 1));
      return repeat === "," ? items.join(" , ") + (below(4) === 3 ? " ," : "") : items.join(" ");
    });
  };
  // The one space that must stay a single space is the one before a zone's name.
  return expand("script", 0).replaceAll("\u00A0", " ");
});

const DEBRIS = [
  ...`{}()[];,:."'#@$?-\\/*\n\u00A0“é\uD83D\0`,
  "..",
  " end; ",
  " define ",
  " fun ",
  " match ",
  " rule r: when ",
];

/** Valid TypeQL with a few stretches cut out, doubled or replaced. */
export const mutatedTypeQL: fc.Arbitrary<string> = fc
  .tuple(
    arbitraryTypeQL,
    fc.array(fc.tuple(fc.noBias(fc.nat()), fc.nat(8), fc.constantFrom("", "$&$&", ...DEBRIS)), {
      minLength: 1,
      maxLength: 3,
    }),
  )
  .map(([valid, mutations]) =>
    mutations.reduce((text, [position, length, replacement]) => {
      const start = position % (text.length + 1);
      const cut = text.slice(start, start + length);
      return text.slice(0, start) + (replacement === "$&$&" ? cut + cut : replacement) + text.slice(start + length);
    }, valid),
  );
