package inetc.functional.typing;

import inetc.functional.core.Expr;
import inetc.functional.core.Variable;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/** What the type checker finds out for the {@link Specialiser}. */
final class Overloads {
  /** The type that each overloaded operation is used at. */
  final IdentityHashMap<Expr, TypeNode> operations = new IdentityHashMap<>();

  /** The overloaded type variables of the group that each definition is in, if there are any. */
  final Map<Variable, List<TypeNode>> variables = new HashMap<>();

  /** What those stand for at each use from outside the group. */
  final IdentityHashMap<Expr, Map<TypeNode, TypeNode>> instances = new IdentityHashMap<>();
}
