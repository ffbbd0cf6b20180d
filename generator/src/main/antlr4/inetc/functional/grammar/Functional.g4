// BNL, BLR, .fun and .rho; each has a page in docs/.
// The first three share their rules: surface.Tokens lets each see only its own words and signs.
grammar Functional;

// The parenthesis in C(t, u), which has no space before it.
tokens { FIELDS }

program : (statement (';' statement)* ';'?)? EOF ;

statement : data | definition | term ;

data : 'data' CONSTANT name* '=' '|'? variant ('|' variant)* ;

variant : CONSTANT ((FIELDS | '(') type (',' type)* ')')? ;

definition : name (':' type)? '=' term ;

type : typeAtom+ ('->' type)? ;

typeAtom : NAME | CONSTANT | list='[' type ']' | (FIELDS | '(') type (',' type)* ')' ;

term
  : atom+ binding?                                          # application
  | binding                                                 # bare
  | '-' term                                                # negation
  | term op=('*' | '/' | '%') term                          # arithmetic
  | term op=('+' | '-') term                                # arithmetic
  | term op=('==' | '!=' | '<' | '<=' | '>' | '>=') term    # arithmetic
  | <assoc=right> term '::' term                            # cons
  ;

// These reach as far to the right as they can.
binding
  : LAMBDA binder+ (':' type)? '.' term                     # abstraction
  | REC name (':' type)? '.' term                           # recursion
  | 'if' term 'then' term 'else' term                       # conditional
  | LIST_CASE term 'of' listClause ';' listClause           # listCase
  | 'let' definition 'in' term                              # let
  | 'letrec' definition ('and' definition)* 'in' term       # letrec
  ;

binder : name | '(' name ':' type ')' ;

listClause : (empty='[' ']' | '(' name '::' name ')' | name '::' name) '->' term ;

atom
  : name                                                    # reference
  | CONSTANT (FIELDS terms ')')?                            # construction
  | INTEGER                                                 # number
  | word=(TRUE | FALSE | NIL)                               # constant
  | OPERATOR '(' terms ')'                                  # operation
  | '[' terms? ']'                                          # list
  | '(' terms (':' type)? ')'                               # group
  | CASE term 'of' '(' clause (',' clause)* ')'             # structure
  | FIX '(' term ')'                                        # fixpoint
  ;

terms : term (',' term)* ;

clause : pattern ('~>' | '->') term ;

pattern
  : name
  | CONSTANT ((FIELDS | '(') pattern (',' pattern)* ')')?
  | '-'? INTEGER
  | '(' pattern ')'
  ;

// 'and' is a keyword only where a definition follows it.
name : NAME | 'and' ;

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
  | rhoOperation op=('==' | '!=' | '.<' | '<=' | '.>' | '>=') rhoOperation
  ;

rhoConstraint
  : '[' (rhoDefinition (',' rhoDefinition)* | rhoOperation MATCHES subject=rhoTerm) ']' body=rhoTerm
  ;

rhoAtom
  : word=(NAME | CONSTANT | INTEGER)
  | FIX rhoAtom
  | '(' rhoTerm ')'
  | structure='<' rhoTerm (',' rhoTerm)* '>'
  ;

LAMBDA : [\\\u03BB] ;
MATCHES : '<<' ;
LESS : '<' ;
GREATER : '>' ;
ARROW : '->' ;
LEADS_TO : '~>' ;
MINUS : '-' ;
OPEN : '(' ;
CLOSE : ')' ;
SYMBOL_ARROW : [\u2192] -> type(ARROW) ;
SYMBOL_LEADS_TO : [\u21DD] -> type(LEADS_TO) ;
SYMBOL_MATCHES : [\u226A] -> type(MATCHES) ;
SYMBOL_LESS : [\u27E8\u2329\u3008] -> type(LESS) ;
SYMBOL_GREATER : [\u27E9\u232A\u3009] -> type(GREATER) ;

REC : 'rec' ;
LIST_CASE : 'Case' ;
CASE : 'case' ;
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
COMMENT : ('#' | '--') ~[\n]* -> skip ;
SPACE : [\p{White_Space}\u200B\u2060\uFEFF]+ -> skip ;
STRAY : . ;
