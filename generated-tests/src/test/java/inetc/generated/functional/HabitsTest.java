package inetc.generated.functional;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inetc.generated.harness.Outcome;
import inetc.generated.harness.Pipeline;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is said to someone who writes Haskell, OCaml or SML, or the papers' shorthand. */
class HabitsTest {
  /** A ↵ is a line break. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
          fun ¦ f = fn x. x + 1↵f 2 ¦ a ';' seems to be missing at the end of line 1
          fun ¦ f x = x + 1↵↵g y = f y↵g 2 ¦ missing at the end of line 1
          fun ¦ f : Int -> Int↵f x = x;↵f 2 ¦ missing at the end of line 1
          fun ¦ data T = A | B↵f A = 1; f B = 2;↵f A ¦ missing at the end of line 1
          bnl ¦ f = \\x. suc(x)↵f 2 ¦ missing at the end of line 1
          blr ¦ f = \\x. x↵g = f;↵g ¦ missing at the end of line 1
          bnl ¦ add = λxy. iternat(λr. suc(r), y, x); ¦ λxy binds one name: write λx y, or give --letters
          blr ¦ λf.λx.fx ¦ write f x, or give --letters
          bnl ¦ "abc" ¦ unexpected '"abc"'; this language has no strings
          fun ¦ "abc ¦ this " is not closed on its line
          fun ¦ 'abc' ¦ a string goes in double quotes
          fun ¦ "\\q" ¦ unknown escape
          fun ¦ (* note *) 1 ¦ a comment starts with --
          fun ¦ {- note -} 1 ¦ a comment starts with --
          fun ¦ 1 // note ¦ a comment starts with --
          fun ¦ module Main where↵f = 1; ¦ there are no modules
          fun ¦ import Data.List↵1 ¦ import "file.fun";
          fun ¦ data T = A | B deriving (Show, Eq); ¦ leave out deriving
          fun ¦ data T = A | B deriving Show; ¦ leave out deriving
          fun ¦ datatype t = A | B; ¦ a type is declared as data
          fun ¦ type 'a tree = Leaf | Node of 'a; ¦ a type is declared as data
          fun ¦ type T = A | B; ¦ a type is declared as data
          fun ¦ data T = A of Int; ¦ Node(Int, Tree) or Node Int Tree
          fun ¦ data P = P { x :: Int }; ¦ named fields are written
          fun ¦ Int = Z | S(Int); ¦ a type is declared with data
          fun ¦ f :: Int -> Int;↵f x = x; ¦ a type follows one colon
          fun ¦ n :: Int;↵n = 1; ¦ a type follows one colon
          fun ¦ f : Eq a => a -> a; ¦ a signature has no constraints
          fun ¦ f : 'a -> 'a; ¦ a type variable is written a
          fun ¦ f : Int * Int -> Int; ¦ a tuple type is written (a, b)
          fun ¦ f : int list; f = []; ¦ write [a] for a list
          fun ¦ f : int -> int; f x = x + 1; ¦ types are capitalised
          fun ¦ f : List Int; f = []; ¦ the built-in list type is [a]
          fun ¦ f : Integer; f = 1; ¦ write Int
          fun ¦ f x = match x with [] -> 0 | _ -> 1; ¦ write case t of (p -> u, q -> v)
          fun ¦ f = function [] -> 0 | _ -> 1; ¦ write case t of
          fun ¦ f x = case x of↵  [] -> 0↵  _ -> 1; ¦ the clauses go in parentheses
          fun ¦ f x = case x of (0 -> 0 | _ -> 1); ¦ a comma separates clauses
          fun ¦ f x = case x of (0 => 0, _ => 1); ¦ a clause is written p -> t
          fun ¦ f x = case x of (n when n > 0 -> 0, _ -> 1); ¦ a guard is written
          fun ¦ f all@(x :: _) = all; ¦ a pattern cannot also be named
          fun ¦ f x = y where y = x; ¦ there is no where
          fun ¦ map (fun x -> x) [] ¦ write fn x. t
          fun ¦ map (fn x => x) [] ¦ write fn x. t
          fun ¦ let f x = x + 1;↵f 2 ¦ a definition at the top level has no let
          fun ¦ let rec f x = f x;; ¦ a definition at the top level has no let
          fun ¦ fun f x = x + 1;↵f 2 ¦ a definition has no keyword
          fun ¦ val x = 1;↵x ¦ a definition has no keyword
          fun ¦ let val x = 1 in x end ¦ without val, fun and end
          fun ¦ f 0 = 1 | f n = n; ¦ each equation ends in ';'
          fun ¦ f (x:xs) = x; ¦ a list is built by x :: xs
          fun ¦ f [] = []; f (x:xs) = x : f xs; ¦ a list is built by x :: xs
          fun ¦ f (x:y:rest) = x; ¦ a list is built by x :: xs
          fun ¦ f (x:_) = x; ¦ a list is built by x :: xs
          fun ¦ f x :: xs = x; ¦ f (x :: xs)
          fun ¦ 1 : [] ¦ a list is built by x :: xs
          fun ¦ show $ 1 ¦ write parentheses
          fun ¦ 1 |> show ¦ write the function first
          fun ¦ (show . not) True ¦ write compose f g
          fun ¦ 5 `mod` 2 ¦ mod a b
          fun ¦ 5 mod 2 ¦ the operators are % / && and ||
          fun ¦ True andalso False ¦ write && or ||
          fun ¦ 1 /= 2 ¦ write !=
          fun ¦ 1 <> 2 ¦ write !=
          fun ¦ f x = if x = 0 then 1 else 2; ¦ equality is ==
          fun ¦ f x = if x then 1; ¦ an if needs its else
          fun ¦ [1] @ [2] ¦ ++ joins lists and strings
          fun ¦ "a" ^ "b" ¦ ++ joins lists and strings
          fun ¦ "a" + "b" ¦ ++ joins lists and strings
          fun ¦ 1.0 +. 2.0 ¦ work on Float too
          fun ¦ 1.0 + 2 ¦ write 2.0 for 2
          fun ¦ map ord "abc" ¦ chars takes it apart
          fun ¦ [1..5] ¦ write range a b
          fun ¦ [x | x <- [1]] ¦ there are no comprehensions
          fun ¦ [1; 2] ¦ commas separate
          fun ¦ [1] !! 0 ¦ write nth i xs
          fun ¦ ~1 ¦ write -1
          fun ¦ abs -1 ¦ write f (-1)
          fun ¦ List.map id [] ¦ there are no modules
          fun ¦ map (1 +) [] ¦ only the right operand
          fun ¦ f () = 1; ¦ there is no ()
          fun ¦ main = putStrLn "hi"; ¦ the value of the main term is printed
          fun ¦ Some 1 ¦ write Just or Nothing
          fun ¦ true ¦ write True or False
          fun ¦ failwith "no" ¦ write error
          fun ¦ add x y = x + y; add (1, 2) ¦ a function is applied as f a b
          fun ¦ not == not ¦ functions cannot be compared
          fun ¦ data F = F (Int -> Int); sort [F id] ¦ functions cannot be compared
          fun ¦ f 1.5 = 0; ¦ a float is no pattern
          fun ¦ f 0 = 1; f a b = 2; ¦ differ in their number of parameters
          fun ¦ f 0 = 1; g = 2; f n = 3; ¦ its equations must follow each other
          fun ¦ foo : Int; fooo = 1; ¦ 'foo' has a signature, but no definition; did you mean 'fooo'?
          fun ¦ type T = [T]; 1 ¦ stands for itself
          fun ¦ data P = P(x : Int, Int); ¦ name all the fields
          fun ¦ data Maybe a = None; fromMaybe 1 None ¦ expected the prelude's Maybe Int, found Maybe a
          fun ¦ data N a = Z a | S (N (a, a)); Z 1 == Z 1 ¦ has at most 1000 parts
          fun ¦ MapTip ¦ unknown constructor 'MapTip'
          bnl ¦ if tt then 1 else 2 ¦ write iterbool
          bnl ¦ f x = x; ¦ a function is defined as f = \\x. t
          bnl ¦ \\x -> x ¦ write \\x. t
          blr ¦ let x = true in x ¦ write a definition
          blr ¦ [1] ¦ BLR has no numbers
          blr ¦ True ¦ write true or false
          rho ¦ \\x. x ¦ an abstraction is written x -> t
          rho ¦ case A of A -> B ¦ write <p -> u, q -> v> t
          """)
  void advice(String language, String program, String advice) {
    Outcome outcome = Pipeline.mlc(program.replace('↵', '\n'), "--lang", language);
    assertEquals(1, outcome.status(), program);
    assertTrue(outcome.err().lines().findFirst().orElseThrow().contains(advice), outcome.err());
  }

  @Test
  void aTrueMistakeGetsNoAdvice() {
    String program = "-- match x with (* where\nf x =\n  g \"$ where\" +\n  x;\n1";
    assertEquals(
        "<stdin>:3:3: error: unknown name 'g'",
        Pipeline.mlc(program, "--lang", "fun").err().lines().findFirst().orElseThrow());
  }

  @Test
  void guardsCountAsAbleToFail() {
    assertEquals("", Pipeline.mlc("f x | x > 0 = 1 | otherwise = 2;", "--lang", "fun").err());
    String warning = Pipeline.mlc("f [] = 0; f (x :: _) | x > 0 = 1;", "--lang", "fun").err();
    assertTrue(warning.contains("nothing matches _ :: _ unless a guard holds"), warning);
  }
}
