// The .inet language; docs/inet.md is its reference.
grammar Inet;

system : 'inet' INTEGER ';' (declaration (';' declaration)* ';'?)? 'end' ';'? EOF ;

declaration : agent | form | interaction | net | format | run | script | race | data | export | omission | provenance | sharing ;

// A word that is not one of version 1's keywords is a NAME here, and the reader checks it.
agent
  : partial=NAME? kind=('agent' | 'amb') name ('{' attribute (',' attribute)* '}')?
    ('(' port (',' port)* ')')? (':' portType)?
  ;
port : name (':' portType)? ;
portType : polarity=('in' | NAME) sort? ;
sort : name ('(' sort (',' sort)* ')')? ;
wholeSort : sort EOF ;
attribute : field=name ':' type=name ;
form : 'form' name names? ;

interaction : 'rule' head '><' (head | anyPattern) (word=NAME counted=name)? ('=>' body | branch+) ;
head : name ('{' headAttribute (',' headAttribute)* '}')? ('(' head (',' head)* ')')? ;
headAttribute : name | sign='-'? value=(INTEGER | FLOAT) | value=(STRING | 'true' | 'false') ;
pattern : name ('{' attributes+=name (',' attributes+=name)* '}')? names? ;
anyPattern : 'any' ('(' name '...' ')')? ;
branch : '|' (expression | 'else') '=>' body ;
body : lets? ('fail' expression | equations)? ;
lets : 'let' binding (',' binding)* 'in' ;
binding : name '=' expression ;

net : 'net' name ('{' attribute (',' attribute)* '}')? names? '=' rooted ;
run : 'run' rooted ;
rooted : lets? term ('where' equations)? ;
race : word=NAME '{' entrant (';' entrant)* ';'? '}' ;
entrant : name (':' INTEGER)? '=' rooted ;
data : word=NAME name names? (as=NAME look=NAME)? (from=NAME STRING)? '=' variant ('|' variant)* ;
variant : name STRING? ('(' dataField (',' dataField)* ')')? ;
dataField : (name ':')? (sort | brace='{' sort '}') ;

export
  : word=NAME (name | 'run') ('(' parameter (',' parameter)* variadic='...'? ')')?
    ':' sort STRING? role* ('=' rooted | '{' entrant (';' entrant)* ';'? '}')
  ;
parameter : name ':' sort ;
role : word=NAME name ;
omission : word=NAME name STRING ;
provenance : word=NAME STRING target=NAME name (',' name)* ;

sharing : word=NAME '{' (name (',' name)*)? '}' ;

script : 'run' '{' (step (';' step)* ';'?)? '}' ;
step
  : 'print' piece*                           # printStep
  | word=NAME (name (',' name)* | special)   # freeStep
  | lets? equations                          # connectStep
  ;

equations : equation (',' equation)* ;
equation : term '~' term ;
term
  : name ('{' expression (',' expression)* '}')? ('(' term (',' term)* ')')? # namedTerm
  | name '...'                                                               # bundleTerm
  | anyPattern                                                               # anyTerm
  ;

format
  : 'print' (pattern | special names? | 'any') ('in' style=name (word=NAME INTEGER)?)? '=' piece*
  ;
special : '@' NAME ;
piece
  : STRING                          # textPiece
  | field=name (':' style=name)?    # fieldPiece
  | 'bind' '(' name ',' STRING ')'  # binderPiece
  | 'this'                          # selfPiece
  | special (':' style=name)?       # specialPiece
  ;

expression
  : value=(INTEGER | FLOAT | STRING | 'true' | 'false')        # literal
  | name 'is' pattern                                          # match
  | name (call='(' (expression (',' expression)*)? ')')?       # reference
  | '(' expression ')'                                         # group
  | op=('-' | '!') expression                                  # unary
  | expression op=('*' | '/' | '%') expression                 # binary
  | expression op=('+' | '-') expression                       # binary
  | expression op=('<' | '<=' | '>' | '>=') expression         # binary
  | expression op=('==' | '!=') expression                     # binary
  | expression op='&&' expression                              # binary
  | expression op='||' expression                              # binary
  | <assoc=right> expression '?' expression ':' expression     # conditional
  ;

names : '(' name (',' name)* ')' ;
name : NAME | QUOTED_NAME ;

NAME : [\p{L}_] [\p{L}\p{Nd}_']* ;
QUOTED_NAME : '`' (~[`\u0000-\u001F\u007F] | '``')+ '`' ;
INTEGER : [0-9]+ ;
FLOAT : [0-9]+ ('.' [0-9]+ EXPONENT? | EXPONENT) ;
fragment EXPONENT : [eE] [+-]? [0-9]+ ;
STRING : '"' (~["\\\r\n] | '\\' ~[\r\n])* '"' ;
COMMENT : '#' ~[\r\n]* -> skip ;
SPACE : [\p{White_Space}\u200B\u2060\uFEFF]+ -> skip ;
STRAY : . ;
