/** A small schema with one of most things, and data for it. */
export const LIBRARY = `define
attribute name @abstract, value string;
attribute title, sub name;
attribute full-name, sub name;
attribute code, value integer;
attribute tag, value string;
attribute pages, value integer @range(1..);
attribute rating, value double;
attribute fee, value decimal;
attribute email, value string @regex("@");
attribute genre @independent, value string @values("poetry", "prose");
entity person, owns full-name @key, owns email @unique, plays credit:author, plays loan:borrower @card(0..2);
entity work, owns code @key, owns title, owns tag @card(0..), owns pages, owns rating, owns genre,
  plays credit:work, plays loan:item, plays citation:citing, plays citation:cited;
entity novel, sub work;
relation credit, relates work, relates author @card(0..);
relation loan, relates borrower @card(1), relates item @card(1..), owns fee;
relation citation, relates citing, relates cited;
fun reach($w: work) -> { work }:
  match { citation (citing: $w, cited: $x); } or { citation (citing: $w, cited: $m); let $x in reach($m); };
  return { $x };`;

export const BOOKS = `insert
$ada isa person, has full-name "Ada", has email "ada@example.org";
$bo isa person, has full-name "Bo";
$ice isa work, has code 1, has title "Ice", has pages 90, has rating 4.5, has tag "short", has tag "cold";
$dunes isa novel, has code 2, has title "Dunes", has pages 412, has tag "long";
$salt isa novel, has code 3, has title "Salt", has rating 2.5;
credit (work: $ice, author: $ada, author: $bo);
credit (work: $dunes, author: $ada);
loan (borrower: $bo, item: $dunes), has fee 0.1dec;
loan (borrower: $bo, item: $salt), has fee 0.2dec;
citation (citing: $ice, cited: $dunes);
citation (citing: $dunes, cited: $salt);`;
