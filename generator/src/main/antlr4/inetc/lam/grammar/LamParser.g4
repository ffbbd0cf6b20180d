// The untyped lambda calculus in every notation; docs/lambda.md is its reference.
// Each notation yields only tokens of its own, so one grammar serves all.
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
  | SINGLE_LAMBDA NAME '.'? term                        # singleAbstraction
  | NAMELESS_LAMBDA '.'? term                           # namelessAbstraction
  | 'let' definition (';' definition)* ';'? 'in' term   # let
  ;

atom : NAME | '(' term ')' ;
