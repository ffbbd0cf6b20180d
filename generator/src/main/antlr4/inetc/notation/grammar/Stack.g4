// The stack language; docs/stack.md is its reference. The reader tells the kinds of word apart.
grammar Stack;

program : statement* EOF ;
statement : kind=('*' | '!' | '=' | '.') WORD* ;

COMMENT : '(-' .*? '-)' -> skip ;
WORD : ~[\p{White_Space}\u200B\u2060\uFEFF]+ ;
SPACE : [\p{White_Space}\u200B\u2060\uFEFF]+ -> skip ;
