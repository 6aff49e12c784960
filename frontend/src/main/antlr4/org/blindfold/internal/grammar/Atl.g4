// Blindfold's own formula syntax. Rules go from the loosest level to the tightest.
grammar Atl;

// No word is reserved for these: AtlTokens gives them their type from what stands around them.
tokens { XOR, JUNCTION, TOTAL, DIAMOND, LPATH, SPLIT }

whole       : equivalence EOF ;
equivalence : implication (IFF implication)* ;
implication : disjunction (IMPLIES disjunction)* ;
disjunction : exclusion (OR exclusion)* ;
exclusion   : conjunction (XOR conjunction)* ;
conjunction : until (AND until)* ;
until       : unary (operators+=(UNTIL | RELEASE | WEAK) unary)* ;
unary
  : prefixes+=(NOT | NEXT | EVENTUALLY | DIAMOND | ALWAYS | QUANTIFIER | LETTERS)*
    (coalition until | primary ((OPERATOR | MINUS | LANGLE | RANGLE | DIAMOND) value)*)
  ;

coalition
  : LANGLE (LANGLE members RANGLE | names | LBRACE names? RBRACE) RANGLE
  | LANGLES members RANGLES
  | dual=LSQUARE (LSQUARE members RSQUARE | names) RSQUARE
  | dual=LSQUARES members RSQUARES
  ;
members : (names | LBRACE names? RBRACE | NOBODY)? ;
names   : name (COMMA name)* ;

// Where only a name can stand, a keyword is one.
name : (NAME | QUOTED | QUANTIFIER | LETTERS | UNTIL | RELEASE | WEAK | ATTITUDE | NEXT | EVENTUALLY | ALWAYS) index* ;

primary
  : LPAREN equivalence RPAREN
  | LPATH equivalence (SPLIT equivalence)? RSQUARE
  | ATTITUDE LPAREN (name | LBRACE names? RBRACE) COMMA equivalence RPAREN
  | JUNCTION LPAREN raw COLON equivalence RPAREN
  | leaf=(TRUE | FALSE | QUOTED)
  | leaf=NAME index* (DOT name)?
  | (RELEASE | WEAK) index+ (DOT name)?
  | TOTAL nested
  | MINUS value
  ;

// Indices, ranges and conditions on variables are ISPL. Here they are only delimited.
value  : MINUS? (TRUE | FALSE | name (DOT name)? | (TOTAL | JUNCTION)? nested) ;
index  : LSQUARE raw RSQUARE ;
nested : LPAREN raw (COLON raw)? RPAREN ;
raw    : (~(LPAREN | RPAREN | LSQUARE | RSQUARE | COLON) | index | nested)* ;

IFF        : '<->' | '<=>' | '\u2194' | '\u21D4' | '\u27F7' | '\u27FA' ;
IMPLIES    : '->' | '=>' | 'implies' | '\u2192' | '\u21D2' | '\u27F6' | '\u27F9' ;
OR         : '|' | '||' | 'or' | '\u2228' ;
AND        : '&' | '&&' | 'and' | '\u2227' ;
NOT        : '!' | 'not' | '\u00AC' ;
UNTIL      : 'U' | 'until' ;
RELEASE    : 'R' | 'release' ;
WEAK       : 'W' ;
NEXT       : 'next' | '\u25CB' | '\u25EF' | '\u26AA' ;
EVENTUALLY : 'eventually' | '\u25C7' | '\u25CA' | '\u2662' | '\u22C4' ;
ALWAYS     : 'always' | '\u25A1' | '\u25FB' | '\u2610' ;
QUANTIFIER : 'A' | 'E' | '\u2200' | '\u2203' ;
ATTITUDE   : 'K' | 'GK' | 'DK' | 'GCK' | 'O' ;
LETTERS    : ([AE]? [XFG])+ ;
TRUE       : 'true' | '\u22A4' ;
FALSE      : 'false' | '\u22A5' ;
LANGLE     : '<' | '\u27E8' | '\u2329' | '\u3008' ;
RANGLE     : '>' | '\u27E9' | '\u232A' | '\u3009' ;
LANGLES    : '\u27EA' | '\u300A' | '\u00AB' | '\u226A' ;
RANGLES    : '\u27EB' | '\u300B' | '\u00BB' | '\u226B' ;
LSQUARE    : '[' ;
RSQUARE    : ']' ;
LSQUARES   : '\u27E6' ;
RSQUARES   : '\u27E7' ;
LPAREN     : '(' ;
RPAREN     : ')' ;
LBRACE     : '{' ;
RBRACE     : '}' ;
COMMA      : ',' ;
COLON      : ':' ;
DOT        : '.' ;
MINUS      : '-' ;
OPERATOR   : '=' | '!=' | '<=' | '>=' | '+' | '*' | '/' | '%' ;
CARET      : '^' ;
NOBODY     : '\u2205' ;
NAME       : LETTER+ ('.' LETTER+)* ;
QUOTED     : '"' ('\\' . | ~["\\])* '"' | '\u201C' ~'\u201D'* '\u201D' ;
COMMENT    : '--' (~[>\n] ~'\n'*)? -> skip ;
SPACE      : [\p{White_Space}\u200B\uFEFF]+ -> skip ;
UNEXPECTED : . ;

fragment LETTER : [\p{L}\p{M}\p{N}_] ;
