// ISPL as MCMAS 1.3.0 accepts it. Expressions and formulas are flat sequences of operators and operands: which
// operator binds tighter depends on the logic, and is settled by the reader. That also keeps the grammar LL(1).
grammar Ispl;

file      : semantics? agent+ evaluation initStates groups? fairness? formulae EOF ;
semantics : SEMANTICS '=' kind=(MULTI | SINGLE) ';' ;

agent
  : AGENT name=(NAME | ENVIRONMENT) lobsvars? obsvars? vars? redStates? actions protocol evolution END AGENT
  ;
lobsvars      : LOBSVARS '=' names ';' ;
obsvars       : OBSVARS ':' declaration* END OBSVARS ;
vars          : VARS ':' declaration* END VARS ;
declaration   : NAME ':' (BOOLEAN | integer '..' integer | names) ';' ;
redStates     : REDSTATES ':' statement? END REDSTATES ;
actions       : ACTIONS '=' names ';' ;
protocol      : PROTOCOL ':' protocolLine* otherLine? END PROTOCOL ;
protocolLine  : expression ':' names ';' ;
otherLine     : OTHER ':' names ';' ;
evolution     : EVOLUTION ':' evolutionLine* END EVOLUTION ;
evolutionLine : expression IF expression ';' ;

evaluation  : EVALUATION label+ END EVALUATION ;
label       : NAME IF expression ';' ;
initStates  : INITSTATES statement END INITSTATES ;
statement   : expression ';' ;
groups      : GROUPS group* END GROUPS ;
group       : NAME '=' names ';' ;
fairness    : FAIRNESS formulaLine* END FAIRNESS ;
formulae    : FORMULAE formulaLine+ END FORMULAE ;
formulaLine : (logic=(LTL | CTLSTAR)? formula | own=ATLSTAR) ';' PLACEHOLDER? | own=HIDDEN_LINE ;

names   : '{' (items+=(NAME | ENVIRONMENT) (',' items+=(NAME | ENVIRONMENT))*)? '}' ;
integer : MINUS? NUMBER ;

expression
  : operand ((OR | AND | EQ | NE | LT | LE | GT | GE | BITOR | BITXOR | BITAND | PLUS | MINUS | TIMES | OVER) operand)*
  ;
operand
  : (NOT | BITNOT)*
    ( '(' expression ')'
    | integer
    | first=(TRUE | FALSE | ACTION)
    | first=(NAME | ENVIRONMENT) ('.' second=(NAME | ACTION))?
    )
  ;

formula : factor ((OR | AND | IMPLIES | UNTIL) factor)* ;
factor
  : prefix*
    ( '(' formula ')'
    | ATTITUDE '(' first=(NAME | ENVIRONMENT) ',' formula ')'
    | first=(NAME | ENVIRONMENT) ('.' second=(REDSTATES | GREENSTATES))?
    )
  ;
prefix : NOT | TENSE | QUANTIFIER | PAIR | LT NAME GT ;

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
UNTIL       : 'U' ;
TENSE       : [XFG] ;
QUANTIFIER  : [AE] ;
PAIR        : [AE] [XFG] ;
ATTITUDE    : 'K' | 'GK' | 'DK' | 'GCK' | 'O' ;

IMPLIES : '->' ;
EQ      : '=' ;
NE      : '<>' ;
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
FOREIGN    : '!=' | '==' | '&&' | '||' | '//' | '/*' | ':=' ;
UNEXPECTED : . ;
