package inetc.runtime;

/** A net has no result: a pair has no rule, a rule failed, or the result is a vicious circle. */
public class ReductionException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public ReductionException(String message) {
    super(message);
  }
}
