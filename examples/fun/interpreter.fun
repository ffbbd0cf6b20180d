-- An interpreter for a small language with closures. Variables are de Bruijn indices.
data List a = Nil | Cons(a, List a);
data Term =
  | Number(Int)
  | Variable(Int)
  | Lambda(Term)
  | Recursive(Term)        -- a function, in which 0 is its argument and 1 is itself
  | Apply(Term, Term)
  | Minus(Term, Term)
  | Times(Term, Term)
  | IfZero(Term, Term, Term);
data Value = Integer(Int) | Function(Value -> Value) | Wrong;

lookUp = fn index values. case values of (
  Nil ~> Wrong,
  Cons(value, outer) ~> case index of (0 ~> value, _ ~> lookUp (index - 1) outer));

arithmetic = fn operation values left right. case evaluate values left of (
  Integer(a) ~> case evaluate values right of (Integer(b) ~> Integer(operation a b), _ ~> Wrong),
  _ ~> Wrong);

evaluate = fn values term. case term of (
  Number(n) ~> Integer(n),
  Variable(index) ~> lookUp index values,
  Lambda(body) ~> Function(fn x. evaluate Cons(x, values) body),
  Recursive(body) ~> Function(fix(fn self x. evaluate Cons(x, Cons(Function(self), values)) body)),
  Apply(f, x) ~> case evaluate values f of (Function(g) ~> g (evaluate values x), _ ~> Wrong),
  Minus(a, b) ~> arithmetic (fn x y. x - y) values a b,
  Times(a, b) ~> arithmetic (fn x y. x * y) values a b,
  IfZero(test, yes, no) ~> case evaluate values test of (
    Integer(0) ~> evaluate values yes,
    Integer(_) ~> evaluate values no,
    _ ~> Wrong));

factorial = Recursive(IfZero(
  Variable(0),
  Number(1),
  Times(Variable(0), Apply(Variable(1), Minus(Variable(0), Number(1))))));
twice = Lambda(Lambda(Apply(Variable(1), Apply(Variable(1), Variable(0)))));

Cons(evaluate Nil Apply(factorial, Number(20)),
  Cons(evaluate Nil Apply(Apply(twice, factorial), Number(3)),
    Cons(evaluate Nil Apply(Number(1), Number(2)),
      Cons(evaluate Nil twice, Nil))))
