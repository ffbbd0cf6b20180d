// The tokens of .lam files. The default mode is MLC notation; the other is textbook notation.
lexer grammar LamLexer;

OPEN : '(' ;
CLOSE : ')' ;
EQUALS : '=' ;
SEMICOLON : ';' ;
COMMA : ',' ;
COLON : ':' ;
NAME : ~[\p{White_Space}\u200B\u2060\uFEFF\p{Cc}{}#=;,:()]+ ;
SPACE : [\p{White_Space}\u200B\u2060\uFEFF]+ -> skip ;
LINE_COMMENT : '#' ~[\n]* -> skip ;
BLOCK_COMMENT : '{' (BLOCK_COMMENT | ~[{}])* '}' -> skip ;
STRAY : . ;

mode TEXTBOOK;

LAMBDA : [\\\u03BB] ;
DOT : '.' ;
LET : 'let' ;
IN : 'in' ;
T_OPEN : [(] -> type(OPEN) ;
T_CLOSE : [)] -> type(CLOSE) ;
T_EQUALS : [=] -> type(EQUALS) ;
T_SEMICOLON : [;] -> type(SEMICOLON) ;
T_LINE_COMMENT : ('#' | '--') ~[\n]* -> skip ;
T_NAME
  : (~[\p{White_Space}\u200B\u2060\uFEFF\p{Cc}{}#=;,:().\\\u03BB\-] | '-' {_input.LA(1) != '-'}?)+ -> type(NAME)
  ;
T_SPACE : SPACE -> skip ;
T_BLOCK_COMMENT : BLOCK_COMMENT -> skip ;
T_STRAY : . -> type(STRAY) ;
