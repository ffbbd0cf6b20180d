// Programs for Inpla; docs/inpla.md is the reference. They are parsed a statement at a time, since
// nothing after 'exit' is read. Terms, patterns and arithmetic share one rule.
grammar Inpla;

// A long list of plain data, which DataLexer reads.
tokens { DATA }

interaction : term '><' term (guards | '=>' outcome) (';' | EOF) ;
guards : ('|' term '=>' outcome)* '|' '_' '=>' outcome ;
outcome
  : guards                                     # guarded
  | 'if' term 'then' outcome 'else' outcome    # conditional
  | body                                       # plain
  ;

statement : command (';' | EOF) ;
command
  : NAME+                                      # show
  | ('ifce' | 'interface')                     # showAll
  | 'free' (NAME* | all=('ifce' | 'interface'))  # free
  | 'prnat' NAME                               # showNatural
  | 'const' AGENT '=' sign='-'? INTEGER        # constant
  | 'use' STRING                               # use
  | 'exit'                                     # exit
  | 'memstat'                                  # memory
  | body                                       # net
  ;

body
  : 'let' bindings 'in' connections? 'end'
  | '{' bindings '}' connections?
  | connections? ('where' binding*)?
  ;
bindings : (binding ';'?)* ;
binding : NAME '=' term ;
connections : connection (',' connection)* ;
connection : term ('~' term | (',' term)* call='<<' term) | call='<<' term ;

term
  : INTEGER                                              # number
  | 'int' NAME                                           # integer
  | '%' name=(NAME | AGENT)                              # function
  | name=(NAME | AGENT) (call='(' terms? ')')?           # named
  | '(' terms? ')'                                       # tuple
  | '[' (terms ('|' rest=term)?)? ']'                    # list
  | DATA                                                 # data
  | REUSE term                                           # reused
  | op='-' term                                          # unary
  | term op=('*' | '/' | '%') term                       # binary
  | term op=('+' | '-') term                             # binary
  | term op=('<' | '<=' | '>' | '>=') term               # binary
  | op=('!' | 'not') term                                # unary
  | term op=('&&' | 'and' | '||' | 'or') term            # binary
  | term op=('==' | '!=') term                           # binary
  | <assoc=right> term ':' term                          # cons
  ;
terms : term (',' term)* ;

PAIR : '><' ;
SEMICOLON : ';' ;
REUSE : '(' SPACE? '*' [LR] SPACE? ')' ;
NAME : [a-z] [A-Za-z0-9_'.]* ;
AGENT : [A-Z] [A-Za-z0-9_'.]* ;
INTEGER : [0-9]+ ;
STRING : '"' ('\\' ["\\] | ~["\r\n])*? '"' ;
COMMENT : ('//' ~[\r\n]* | '/*' .*? '*/') -> skip ;
OPEN_COMMENT : '/*' (~'*' | '*'+ ~[*/])* '*'* EOF ;
SPACE : [\p{White_Space}\u200B\u2060\uFEFF]+ -> skip ;
STRAY : . ;
