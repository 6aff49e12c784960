// ISPL as MCMAS 1.3.0 accepts it, with constants, arrays, templates and loops. Expressions and formulas are flat
// sequences of operators and operands: which operator binds tighter depends on the logic, and is settled by the reader.
// That also keeps the grammar LL(1), which Recogniser relies on.
grammar Ispl;

// Keywords gives these their type from what stands around them, so that no new word is reserved.
// Those of the second row occur only in Blindfold's own formula syntax, whose tokens come from AtlSyntax.
tokens {
  CONST, FOR, IN, AGGREGATE, XOR, BIND, SIGN, LPATH,
  NEXT, EVENTUALLY, DUAL, JUNCTION, BINDERS
}

file
  : constant* (semantics constant*)? agent+
    (EVALUATION labels END EVALUATION)?
    (INITSTATES statements END INITSTATES)?
    (GROUPS groupLines END GROUPS)?
    (FAIRNESS fairness=formulaLines END FAIRNESS)?
    (FORMULAE formulae=formulaLines END FORMULAE)?
    EOF
  ;
semantics : SEMANTICS '=' kind=(MULTI | SINGLE) ';' ;
constant  : CONST NAME '=' arithmetic ';' ;

agent
  : AGENT name=(NAME | ENVIRONMENT) ('[' binders ']')*
    (LOBSVARS '=' lobsvars=names ';')?
    (OBSVARS ':' obsvars=declarations END OBSVARS)?
    (VARS ':' vars=declarations END VARS)?
    (REDSTATES ':' statement? END REDSTATES)?
    (ACTIONS '=' actions=names ';')?
    (PROTOCOL ':' protocolLines otherLine? END PROTOCOL)?
    (EVOLUTION ':' evolutionLines END EVOLUTION)?
    END AGENT
  ;

declaration   : NAME index* ':' (BOOLEAN | arithmetic '..' arithmetic | names) ';' ;
protocolLine  : expression ':' names ';' ;
otherLine     : OTHER ':' names ';' ;
evolutionLine : expression IF expression ';' ;
label         : NAME index* IF expression ';' ;
statement     : expression ';' ;
group         : NAME index* '=' names ';' ;
formulaLine   : (logic=(LTL | CTLSTAR | RECALL)? formula | own=ATLSTAR) ';' PLACEHOLDER? | own=HIDDEN_LINE ;

declarations   : (declaration | FOR binders declarations END FOR)* ;
protocolLines  : (protocolLine | FOR binders protocolLines END FOR)* ;
evolutionLines : (evolutionLine | FOR binders evolutionLines END FOR)* ;
labels         : (label | FOR binders labels END FOR)* ;
statements     : (statement | FOR binders statements END FOR)* ;
groupLines     : (group | FOR binders groupLines END FOR)* ;
formulaLines   : (formulaLine | FOR binders formulaLines END FOR)* ;

binders : binder (',' binder)* ;
binder  : NAME IN arithmetic '..' arithmetic ;
names   : '{' items? '}' ;
items   : item (',' item)* ;
item    : (NAME | ENVIRONMENT) index* ;
index   : '[' range (',' range)* ']' ;
range   : arithmetic ('..' arithmetic)? ;

// A formula on its own, and the pieces of their text that formulas hand over.
wholeFormula    : formula EOF ;
wholeItem       : item EOF ;
wholeBinders    : binders EOF ;
wholeExpression : expression EOF ;

expression
  : operand
    ( ( IMPLIES | OR | XOR | AND | EQ | NE | LT | LE | GT | GE | BITOR | BITXOR | BITAND
      | PLUS | MINUS | TIMES | OVER | REMAINDER
      )
      operand
    )*
  ;
arithmetic : operand ((PLUS | MINUS | TIMES | OVER | REMAINDER) operand)* ;
operand
  : (NOT | BITNOT)* minus=SIGN?
    ( '(' expression ')'
    | first=AGGREGATE '(' binders ':' expression ')'
    | first=(NUMBER | TRUE | FALSE | ACTION)
    | first=(NAME | ENVIRONMENT) before+=index* ('.' (second=ACTION | second=NAME after+=index*))?
    )
  ;

formula : factor ((OR | BITOR | XOR | BITXOR | AND | BITAND | IMPLIES | IFF | UNTIL) factor)* ;
factor  : prefix* primary ((EQ | NE | LT | LE | GT | GE | PLUS | MINUS | TIMES | OVER | REMAINDER) primary)* ;
primary
  : SIGN?
    ( '(' formula ')'
    | LPATH formula ']'
    | MODALITY '(' (item | names) ',' formula ')'
    | AGGREGATE '(' binders ':' formula ')'
    | JUNCTION BINDERS formula ')'
    | NUMBER | TRUE | FALSE
    | item ('.' (colour=(REDSTATES | GREENSTATES) | ACTION | NAME index*))?
    )
  ;
prefix
  : NOT | BITNOT | TEMPORAL | QUANTIFIER | PAIR | BOX | NE | NEXT | EVENTUALLY
  | LT (items | names) GT
  | SOME (items | names)? GT GT
  | EVERY (items | names)? ']' ']'
  | DUAL items ']'
  | BIND item ',' item ')'
  ;

COLON : ':' ;
DOTS  : '..' ;

SEMANTICS   : 'Semantics' ;
MULTI       : 'MultiAssignment' | 'MA' ;
SINGLE      : 'SingleAssignment' | 'SA' ;
AGENT       : 'Agent' ;
ENVIRONMENT : 'Environment' ;
LOBSVARS    : 'Lobsvars' ;
OBSVARS     : 'Obsvars' ;
VARS        : 'Vars' ;
BOOLEAN     : 'boolean' ;
REDSTATES   : 'RedStates' ;
GREENSTATES : 'GreenStates' ;
ACTIONS     : 'Actions' ;
ACTION      : 'Action' ;
PROTOCOL    : 'Protocol' ;
OTHER       : 'Other' ;
EVOLUTION   : 'Evolution' ;
EVALUATION  : 'Evaluation' ;
INITSTATES  : 'InitStates' ;
GROUPS      : 'Groups' ;
FAIRNESS    : 'Fairness' ;
FORMULAE    : 'Formulae' ;
END         : 'end' ;
IF          : 'if' ;
AND         : 'and' ;
OR          : 'or' ;
TRUE        : 'true' ;
FALSE       : 'false' ;
LTL         : 'LTL' ;
CTLSTAR     : 'CTL*' ;
RECALL      : '#PR' ;
UNTIL       : 'U' ;
TEMPORAL       : [XFG] ;
QUANTIFIER  : [AE] ;
PAIR        : [AE] [XFG] ;
MODALITY    : 'K' | 'GK' | 'DK' | 'GCK' | 'O' ;

IMPLIES : '->' ;
EQ      : '=' ;
NE      : '<>' | '!=' ;
LT      : '<' ;
LE      : '<=' ;
GT      : '>' ;
GE      : '>=' ;
NOT     : '!' ;
BITNOT  : '~' ;
BITOR   : '|' ;
BITXOR  : '^' ;
BITAND  : '&' ;
PLUS    : '+' ;
MINUS   : '-' ;
TIMES   : '*' ;
OVER    : '/' ;
SEMI    : ';' ;

REMAINDER : '%' ;
IFF       : '<->' ;
BOX       : '[]' ;
SOME      : '<<' ;
EVERY     : '[[' ;
LPAREN    : '(' ;
RPAREN    : ')' ;
LSQUARE   : '[' ;
RSQUARE   : ']' ;
LBRACE    : '{' ;
RBRACE    : '}' ;
COMMA     : ',' ;
DOT       : '.' ;

// A formula in Blindfold's own syntax, up to its semicolon.
ATLSTAR : 'ATL*' ('"' ('\\' . | ~["\\])* '"' | '--' ~'\n'* '\n' | ~[;"])* ;

NAME   : [a-zA-Z] [a-zA-Z0-9_]* ;
NUMBER : [0-9]+ ;

// To MCMAS these two are comments: a whole ATL* line hidden from it, and the mark of a line that is only there for it.
HIDDEN_LINE : '--blindfold: ATL*' ~'\n'* ;
PLACEHOLDER : '--blindfold: ignore' ~'\n'* ;
COMMENT     : '--' ~'\n'* -> skip ;
SPACE       : [\p{White_Space}\u200B\uFEFF]+ -> skip ;

// Operators of other languages, as tokens so that the error can say what to write instead.
FOREIGN    : '==' | '&&' | '||' | '//' | '/*' | ':=' ;
UNEXPECTED : . ;
