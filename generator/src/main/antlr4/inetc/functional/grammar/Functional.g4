// BNL, BLR and .rho; each has a page in docs/.
// The first two share their rules: syntax.Tokens lets each see only its own words and signs.
grammar Functional;

// In .rho, the brackets that open a tuple and a list.
tokens { TUPLE, LIST }

program : (statement (';' statement)* ';'?)? EOF ;

statement : definition | term ;

definition : NAME (':' type)? '=' term ;

type : typeAtom+ ('->' type)? ;

typeAtom : NAME | list='[' type ']' | '(' type ')' ;

term
  : atom+ binding?                                          # application
  | binding                                                 # bare
  | <assoc=right> term '::' term                            # cons
  ;

// These reach as far to the right as they can.
binding
  : LAMBDA binder+ (':' type)? '.' term                     # abstraction
  | REC NAME (':' type)? '.' term                           # recursion
  | 'if' term 'then' term 'else' term                       # conditional
  | LIST_CASE term 'of' listClause ';' listClause           # listCase
  ;

binder : NAME | '(' NAME ':' type ')' ;

listClause : (empty='[' ']' | '(' NAME '::' NAME ')' | NAME '::' NAME) '->' term ;

atom
  : NAME                                                    # reference
  | INTEGER                                                 # number
  | word=(TRUE | FALSE | NIL)                               # constant
  | OPERATOR '(' terms ')'                                  # operation
  | '[' terms? ']'                                          # list
  | '(' terms (':' type)? ')'                               # group
  ;

terms : term (',' term)* ;

rho : (rhoStatement (';' rhoStatement)* ';'?)? EOF ;

rhoStatement : rhoDefinition | rhoTerm ;

rhoDefinition : (NAME | CONSTANT) '=' rhoTerm ;

// A pattern looks like a term until the arrow, so it is parsed as one.
rhoTerm : rhoOperation (('->' | '~>') rhoTerm)? ;

rhoOperation
  : rhoAtom+ rhoConstraint?
  | rhoConstraint
  | rhoOperation op=('*' | '/' | '%') rhoOperation
  | rhoOperation op=('+' | '-') rhoOperation
  | <assoc=right> rhoOperation op='::' rhoOperation
  | rhoOperation op=('==' | '!=' | '.<' | '<=' | '.>' | '>=') rhoOperation
  ;

rhoConstraint
  : '[' (rhoDefinition (',' rhoDefinition)* | rhoOperation MATCHES subject=rhoTerm) ']' body=rhoTerm
  ;

rhoAtom
  : word=(NAME | CONSTANT | INTEGER | FLOAT | STRING | PRIMITIVE | BOTTOM)
  | rhoItems
  | FIX rhoAtom
  | '(' rhoTerm ')'
  | structure='<' rhoTerm (',' rhoTerm)* '>'
  ;

rhoItems : TUPLE rhoTerm (',' rhoTerm)* ')' | LIST (rhoTerm (',' rhoTerm)*)? ']' ;

LAMBDA : [\\\u03BB] ;
MATCHES : '<<' ;
LESS : '<' ;
GREATER : '>' ;
ARROW : '->' ;
LEADS_TO : '~>' ;
MINUS : '-' ;
EQUALS : '=' ;
OPEN : '(' ;
CLOSE : ')' ;
SYMBOL_EQUALS : [\u225C\u2261\u2250] -> type(EQUALS) ;
SYMBOL_ARROW : [\u2192] -> type(ARROW) ;
SYMBOL_LEADS_TO : [\u21DD] -> type(LEADS_TO) ;
SYMBOL_MATCHES : [\u226A] -> type(MATCHES) ;
SYMBOL_LESS : [\u27E8\u2329\u3008] -> type(LESS) ;
SYMBOL_GREATER : [\u27E9\u232A\u3009] -> type(GREATER) ;

REC : 'rec' ;
LIST_CASE : 'Case' ;
TRUE : 'true' ;
FALSE : 'false' ;
NIL : 'nil' ;
FIX : 'fix' ;
OPERATOR : 'suc' | 'cons' | 'iterbool' | 'iternat' | 'iterlist' | 'recnat' | 'acclist' ;

// A lambda is no letter.
CONSTANT : [\p{Lu}\p{Lt}] LETTER* ;
NAME : (~[\P{L}\u03BB] | '_') LETTER* ;
fragment LETTER : ~[\P{L}\u03BB] | [\p{M}\p{N}_'] ;
INTEGER : [0-9]+ ;
FLOAT : [0-9]+ '.' [0-9]+ ([eE] [+-]? [0-9]+)? ;
STRING : '"' (~["\\\n] | '\\' ~[\n])* '"' | '\'' (~['\\\n] | '\\' ~[\n] ~['\n ]*) '\'' ;
PRIMITIVE : '@' [a-zA-Z] [a-zA-Z0-9]* ;
BOTTOM : [\u22A5] ;

// The paper's explicit application in a pattern.
BULLET : [\u2022] ;
COMMENT : ('#' | '--') ~[\n]* -> skip ;
SPACE : [\p{White_Space}\u200B\u2060\uFEFF]+ -> skip ;
STRAY : . ;
