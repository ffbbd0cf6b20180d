// The stack language; docs/stack.md is its reference. The reader tells the kinds of word apart.
grammar Stack;

program : statement* EOF ;
statement : kind=('*' | '!' | '=' | '.') WORD* ;

COMMENT : '(-' .*? '-)' -> skip ;
WORD : ~[\p{White_Space}]+ ;
SPACE : [\p{White_Space}]+ -> skip ;
