// The untyped lambda calculus in both notations; docs/lambda.md is its reference.
// Each lexer mode yields only the tokens of its own notation, so one grammar serves both.
parser grammar LamParser;

options { tokenVocab = LamLexer; }

program : (definition ';')* (term ';'?)? EOF ;

definition : NAME '=' term ;

term
  : NAME (',' NAME)* ':' term  # mlcAbstraction
  | atom+ binding?             # application
  | binding                    # bare
  ;

// These reach as far to the right as they can.
binding
  : LAMBDA NAME+ '.' term                               # abstraction
  | 'let' definition (';' definition)* ';'? 'in' term   # let
  ;

atom : NAME | '(' term ')' ;
