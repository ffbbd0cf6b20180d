package inetc.generated.functional;

import static org.junit.jupiter.api.Assertions.assertEquals;

import inetc.generated.harness.Pipeline;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The examples and the intermediate terms of the three papers, in their own signs. */
class PapersTest {
  @ParameterizedTest
  @ValueSource(strings = {"name", "value"})
  void bnl(String strategy) {
    Rows.assertResults(
        "bnl",
        """
        add : Nat → Nat → Nat = λxy. iternat(λr. suc(r), y, x);
        app : List(τ) → List(τ) → List(τ) = λl₁l₂. iterlist(λhr. cons(h, r), l₂, l₁);
        map : (τ → σ) → List(τ) → List(σ) = λfl. iterlist(λhr. cons(f h, r), nil, l);
        revt = λl.iterlist(λxy a.y(cons(x,a)), (λx.x), l)nil;
        add 2 3 ¦ 5
        (λxy.iternat(λr.suc(r), y, x))(suc(0))(suc(0)) ¦ 2
        (λy.iternat(λr.suc(r), y, suc(0)))(suc(0)) ¦ 2
        iternat(λr.suc(r), suc(0), suc(0)) ¦ 2
        suc(iternat(λr.suc(r), suc(0), 0)) ¦ 2
        app [1, 2] [3] ¦ [1, 2, 3]
        map (add 1) [1, 2] ¦ [2, 3]
        revt [1, 2, 3] ¦ [3, 2, 1]
        (λa.(λx.x)cons(1,a))nil ¦ [1]
        revt = λl.acclist(λxy.cons(y, x), nil, l);
        revt [tt, ff] ¦ [ff, tt]
        recnat(λxy. iternat(add x, 0, suc(y)), 1, 4) ¦ 24
        (λfx.f(fx)) (add 2) 0 ¦ 4
        """,
        "--letters",
        "--strategy",
        strategy);
  }

  /** Figure 4 reduces the first three; the others are the cases of Figure 5. */
  @ParameterizedTest
  @ValueSource(strings = {"name", "need", "value", "parallel"})
  void blr(String strategy) {
    Rows.assertResults(
        "blr",
        """
        (λx.x) ((λx.x) (λx.x)) ¦ <function>
        (λx.x)(λx.x) ¦ <function>
        λx.x ¦ <function>
        (λxy.xy) (λx : B.x) true ¦ true
        if false then [] else true::[] ¦ [true]
        Case [] of [] → true ; (x::y) → x ¦ true
        Case false::[] of [] → true ; (h::t) → h ¦ false
        (Rec y.λl.Case l of [] → [] ; (h::t) → false::yt) [true, true] ¦ [false, false]
        """,
        "--letters",
        "--strategy",
        strategy);
  }

  /** Examples 2.1 and 2.2, step by step, and then each rule of the explicit calculus. */
  @ParameterizedTest
  @ValueSource(strings = {"name", "need", "value", "parallel"})
  void rho(String strategy) {
    Rows.assertResults(
        "rho",
        """
        null = l → (⟨Nil → True, Cons x y → False⟩ l);
        null(Cons Z Nil) ¦ False
        (l → ⟨Nil → True, Cons x y → False⟩ l)(Cons Z Nil) ¦ False
        [l ≪ (Cons Z Nil)]⟨Nil → True, Cons x y → False⟩l ¦ False
        ⟨Nil → True, Cons x y → False⟩ (Cons Z Nil) ¦ False
        ⟨(Nil → True)(Cons Z Nil), (Cons x y → False)(Cons Z Nil)⟩ ¦ False
        ⟨[Nil ≪ (Cons Z Nil)]True, [Cons x y ≪ (Cons Z Nil)]False⟩ ¦ False
        ⟨[Nil ≪ ((Cons • Z) • Nil)]True, [((Cons • x) • y) ≪ ((Cons • Z) • Nil)]False⟩ ¦ False
        ⟨⊥, [((Cons • x) • y) ≪ ((Cons • Z) • Nil)]False⟩ ¦ False
        ⟨[((Cons • x) • y) ≪ ((Cons • Z) • Nil)]False⟩ ¦ False
        [((Cons • x) • y) ≪ ((Cons • Z) • Nil)]False ¦ False
        [x ≪ Z][y ≪ Nil]False ¦ False
        ⟨F, G⟩ A ¦ <F A, G A>
        ⟨A, ⊥, B, ⊥⟩ ¦ <A, B>
        ⟨⊥ A, B⟩ ¦ B
        ⟨null Z, null Nil⟩ ¦ True
        ⟨(A → B → C) A D, ⟨⊥, ⊥⟩, E⟩ ¦ E
        ⟨[A ≪ B]X, [A ≪ F A]X, [F x ≪ F]X, [A ≪ (x → x)]X, [F x ≪ (y → y)]X, Y⟩ ¦ Y
        ⟨(A → X) A, (x → Y) A⟩ ¦ <X, Y>
        ⟨(A → X) B, (B → x → x) B⟩ C ¦ C
        ⟨C1 → R1, C2 x y → R2 y x⟩ (C2 A B) ¦ R2 B A
        ⟨C1 x → R1, C2 y z → R2⟩ (C1 A) ¦ R1
        ⟨[A ≪ B]X, [C ≪ B]Y⟩ ¦ fails at 12: no pattern matches
        ⟨S ⊥, A⟩ ¦ fails at 4: no pattern matches
        """,
        "--strategy",
        strategy);
  }

  /** The strict semantics is that of the strict strategies. */
  @Test
  void anUnusedFailureEndsOnlyAStrictRun() {
    String term = "⟨(x → A) ((B → B) C), D⟩ ¦ ";
    Rows.assertResults("rho", term + "fails at 11: no pattern matches", "--strategy", "value");
    Rows.assertResults("rho", term + "<A, D>", "--strategy", "need");
  }

  /** Example 2.3. */
  @Test
  void fixpoints() {
    Rows.assertResults(
        "rho",
        """
        YT = (y → x → x (y y x)) (y → x → x (y y x));
        Yrec = x → ((z → z (Rec z)) (Rec f → (x (f (Rec f)))));
        t = len → l → ⟨Nil → Z, Cons x y → S (len y)⟩ l;
        YT t (Cons A Nil) ¦ S Z
        t (YT t) (Cons A Nil) ¦ S Z
        Yrec t (Cons A Nil) ¦ S Z
        t (Yrec t) (Cons A Nil) ¦ S Z
        """,
        "--strategy",
        "need");
  }

  /** Examples 3.1 and 3.2, the encodings of let and letrec, and Figure 8. */
  @ParameterizedTest
  @ValueSource(strings = {"need", "parallel"})
  void fun(String strategy) {
    Rows.assertResults(
        "fun",
        """
        data Int = Z | S(Int); data List α = Nil | Cons(α, List α);
        null ≜ fn l.case l of (Nil ⇝ True, Cons(x, y) ⇝ False);
        length ≜ fix(fn len.fn l.case l of (Nil ⇝ Z, Cons(x, y) ⇝ S(len y)));
        null Cons(Z, Nil) ¦ False
        length Cons(Z, Cons(Z, Nil)) ¦ S(S(Z))
        (fn x.S(x))Z ¦ S(Z)
        let f = fix(fn f.fn n.case n of (Z ⇝ Z, S(m) ⇝ f m)) in f S(Z) ¦ Z
        letrec h = fn g.(let f = fn n. h g n in fn n.case n of (Z ⇝ True, S(m) ⇝ g m)) in \
        letrec g = (let f = fn n. h g n in fn n.case n of (Z ⇝ False, S(m) ⇝ f m)) in \
        let f = h g in f S(S(S(Z))) ¦ False
        """,
        "--strategy",
        strategy);
    Rows.assertResults(
        "fun",
        """
        data Tree = Nil | Red(Int, Tree, Tree) | Black(Int, Tree, Tree);
        ack (0, n) = n + 1; ack (m, 0) = ack(m - 1, 1); ack (m, n) = ack(m - 1, ack(m, n - 1));
        ackt ≜ fix(fn ackt.fn t1.fn t2.case t1 of ( \
          Red(x1, Black(y1, tL, tR), Black(z1, sL, sR)) ⇝ case t2 of ( \
            Red(x2, Black(y2, t'L, t'R), Black(z2, s'L, s'R)) ⇝ \
              Red(ack(2 ∗ x1, x2), \
                Black(ack(2 ∗ y1, y2), ackt tL t'L, ackt tR t'R), \
                Black(ack(2 ∗ z1, z2), ackt sL s'L, ackt sR s'R))), \
          Black(x1, Red(y1, tL, tR), Red(z1, sL, sR)) ⇝ case t2 of ( \
            Black(x2, Red(y2, t'L, t'R), Red(z2, s'L, s'R)) ⇝ \
              Black(ack(2 ∗ x1, x2), \
                Red(ack(2 ∗ y1, y2), ackt tL t'L, ackt tR t'R), \
                Red(ack(2 ∗ z1, z2), ackt sL s'L, ackt sR s'R))), \
          Nil ⇝ case t2 of (Nil ⇝ Nil)));
        t = Red(1, Black(0, Nil, Nil), Black(1, Nil, Nil));
        ackt t t ¦ Red(5, Black(1, Nil, Nil), Black(5, Nil, Nil))
        """,
        "--strategy",
        strategy);
  }

  /** Example 3.3. */
  @Test
  void nullIsCompiledToTheTermOfExample21() {
    String program =
        "data List α = Nil | Cons(α, List α); null ≜ fn l.case l of (Nil ⇝ True, Cons(x, y) ⇝ False);";
    assertEquals(
        "null = l -> < Nil -> True, Cons x y -> False> l;\n",
        Pipeline.mlc(program, "--lang", "fun", "--lines", "--emit", "rho").text());
  }
}
