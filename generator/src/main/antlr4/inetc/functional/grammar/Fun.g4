// The ML-like language; docs/fun.md is its reference.
grammar Fun;

// syntax.FunTokens gives the parenthesis in C(t, u), which has no space before it, the type FIELDS,
// and puts DEFINES before an equation at the top level. It makes names of 'import', 'type' and
// 'and' wherever they can be names.
tokens { FIELDS, DEFINES }

program : (statement (';' statement)* ';'?)? EOF ;

statement : IMPORT STRING | data | alias | DEFINES equation | term ;

data : 'data' CONSTANT NAME* '=' '|'? variant ('|' variant)* ;

variant : CONSTANT typeAtom* ;

alias : ALIAS CONSTANT NAME* '=' type ;

type : typeAtom+ ('->' type)? ;

typeAtom : word=(NAME | CONSTANT) | '[' type ']' | (FIELDS | '(') field (',' field)* ')' ;

field : (NAME ':')? type ;

// The left side is a name with its parameters, or a pattern. Without a right side it is a signature.
equation : pattern (':' type rightSide? | rightSide) ;

rightSide : '=' term | ('|' term '=' term)+ ;

term
  : atom+ binding?                                          # application
  | binding                                                 # bare
  | '-' term                                                # negation
  | term op=('*' | '/' | '%') term                          # infix
  | term op=('+' | '-') term                                # infix
  | <assoc=right> term op=('::' | '++') term                # infix
  | term op=('==' | '!=' | '<' | '<=' | '>' | '>=') term    # infix
  | <assoc=right> term op='&&' term                         # infix
  | <assoc=right> term op='||' term                         # infix
  ;

// These reach as far to the right as they can.
binding
  : LAMBDA patternAtom+ (':' type '.' | '.' | '->') term                      # abstraction
  | 'if' term 'then' term 'else' term                                         # conditional
  | word=(LET | LETREC) equation ((';' | AND) equation)* ';'? 'in' term       # let
  ;

atom
  : NAME                                                    # reference
  | CONSTANT (FIELDS terms ')')?                            # construction
  | value=(INTEGER | FLOAT | STRING)                        # literal
  | PRIMITIVE                                               # primitive
  | '[' terms? ']'                                          # list
  | '(' terms (':' type)? ')'                               # group
  | '(' (op='-' | operator term?) ')'                       # section
  | 'case' term 'of' '(' clause (',' clause)* ')'           # structure
  | 'fix' '(' term ')'                                      # fixpoint
  ;

operator
  : '*' | '/' | '%' | '+' | '::' | '++' | '==' | '!=' | '<' | '<=' | '>' | '>=' | '&&' | '||'
  ;

terms : term (',' term)* ;

clause : pattern (('~>' | '->') term | ('|' term ('~>' | '->') term)+) ;

pattern : patternAtom+ ('::' pattern)? ;

patternAtom
  : NAME
  | CONSTANT (FIELDS patterns ')')?
  | '-'? value=(INTEGER | FLOAT)
  | value=STRING
  | list='[' patterns? ']'
  | '(' patterns (':' type)? ')'
  ;

patterns : pattern (',' pattern)* ;

LAMBDA : [\\\u03BB] | 'fn' ;
ARROW : '->' ;
LEADS_TO : '~>' ;
TIMES : '*' ;
EQUALS : '=' ;
OPEN : '(' ;
SYMBOL_ARROW : [\u2192] -> type(ARROW) ;
SYMBOL_LEADS_TO : [\u21DD] -> type(LEADS_TO) ;
SYMBOL_TIMES : [\u2217] -> type(TIMES) ;
SYMBOL_EQUALS : [\u225C] -> type(EQUALS) ;

IMPORT : 'import' ;
ALIAS : 'type' ;
AND : 'and' ;
LET : 'let' ;
LETREC : 'letrec' ;

// A lambda is no letter.
CONSTANT : [\p{Lu}\p{Lt}] LETTER* ;
NAME : (~[\P{L}\u03BB] | '_') LETTER* ;
fragment LETTER : ~[\P{L}\u03BB] | [\p{M}\p{N}_'] ;
PRIMITIVE : '@' [a-zA-Z] [a-zA-Z0-9]* ;
FLOAT : DIGITS ('.' DIGITS EXPONENT? | EXPONENT) ;
INTEGER : DIGITS | '0' [xX] [0-9a-fA-F]+ ('_' [0-9a-fA-F]+)* ;
fragment DIGITS : [0-9]+ ('_' [0-9]+)* ;
fragment EXPONENT : [eE] [+-]? [0-9]+ ;

// A character too.
STRING : '"' (~["\\\n] | '\\' ~[\n])* '"' | '\'' (~['\\\n] | '\\' ~[\n] ~['\n ]*) '\'' ;
COMMENT : ('#' | '--') ~[\n]* -> skip ;
SPACE : [\p{White_Space}\u200B\u2060\uFEFF]+ -> skip ;
STRAY : . ;
