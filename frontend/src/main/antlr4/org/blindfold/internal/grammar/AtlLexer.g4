// The spellings of Blindfold's own formula syntax. Its rules are those of Ispl.g4, for which AtlSyntax prepares these tokens.
lexer grammar AtlLexer;

options { tokenVocab = Ispl; }

IFF        : '<->' | '<=>' | '\u2194' | '\u21D4' | '\u27F7' | '\u27FA' ;
IMPLIES    : '->' | '=>' | 'implies' | '\u2192' | '\u21D2' | '\u27F6' | '\u27F9' ;
OR         : '|' | '||' | 'or' | '\u2228' ;
AND        : '&' | '&&' | 'and' | '\u2227' ;
NOT        : '!' | 'not' | '\u00AC' ;
UNTIL      : 'U' | 'until' | 'R' | 'release' | 'W' ;
NEXT       : 'next' | '\u25CB' | '\u25EF' | '\u26AA' ;
EVENTUALLY : 'eventually' | '\u25C7' | '\u25CA' | '\u2662' | '\u22C4' ;
BOX        : 'always' | '\u25A1' | '\u25FB' | '\u2610' ;
QUANTIFIER : 'A' | 'E' | '\u2200' | '\u2203' ;
MODALITY   : 'K' | 'GK' | 'DK' | 'GCK' | 'O' ;
PAIR       : ([AE]? [XFG])+ ;
TRUE       : 'true' | '\u22A4' ;
FALSE      : 'false' | '\u22A5' ;
LT         : '<' | '\u27E8' | '\u2329' | '\u3008' ;
GT         : '>' | '\u27E9' | '\u232A' | '\u3009' ;
SOME       : '\u27EA' | '\u300A' | '\u00AB' | '\u226A' ;
SOME_END   : '\u27EB' | '\u300B' | '\u00BB' | '\u226B' ;
LSQUARE    : '[' ;
RSQUARE    : ']' ;
EVERY      : '\u27E6' ;
EVERY_END  : '\u27E7' ;
LPAREN     : '(' ;
RPAREN     : ')' ;
LBRACE     : '{' ;
RBRACE     : '}' ;
COMMA      : ',' ;
COLON      : ':' ;
DOT        : '.' ;
MINUS      : '-' ;
OPERATOR   : '=' | '!=' | '<=' | '>=' | '+' | '*' | '/' | '%' ;
XOR        : '^' ;
NOBODY     : '\u2205' ;
NAME       : LETTER+ ('.' LETTER+)* ;
QUOTED     : '"' ('\\' . | ~["\\])* '"' | '\u201C' ~'\u201D'* '\u201D' ;
COMMENT    : '--' (~[>\n] ~'\n'*)? -> skip ;
SPACE      : [\p{White_Space}\u200B\uFEFF]+ -> skip ;
UNEXPECTED : . ;

fragment LETTER : [\p{L}\p{M}\p{N}_] ;
