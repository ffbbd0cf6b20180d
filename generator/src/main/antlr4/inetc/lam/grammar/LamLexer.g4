// The tokens of .lam files. The default mode is MLC notation; the other serves those with a lambda.
lexer grammar LamLexer;

// What a LAMBDA becomes in Tromp's notation, and in de Bruijn's.
tokens { SINGLE_LAMBDA, NAMELESS_LAMBDA }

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

// With the bold and italic lambdas of mathematical type.
LAMBDA : [\\\u03BB\u{1D6CC}\u{1D706}\u{1D740}\u{1D77A}\u{1D7B4}] ;
DOT : '.' ;
LET : 'let' ;
IN : 'in' ;
T_OPEN : [(] -> type(OPEN) ;
T_CLOSE : [)] -> type(CLOSE) ;
T_EQUALS : [=] -> type(EQUALS) ;
T_SEMICOLON : [;] -> type(SEMICOLON) ;
T_LINE_COMMENT : ('#' | '--') ~[\n]* -> skip ;
T_NAME
  : ( ~[\p{White_Space}\u200B\u2060\uFEFF\p{Cc}{}#=;,:().\\\u03BB\u{1D6CC}\u{1D706}\u{1D740}\u{1D77A}\u{1D7B4}\-]
    | '-' {_input.LA(1) != '-'}?
    )+ -> type(NAME)
  ;
T_SPACE : SPACE -> skip ;
T_BLOCK_COMMENT : BLOCK_COMMENT -> skip ;
T_STRAY : . -> type(STRAY) ;
