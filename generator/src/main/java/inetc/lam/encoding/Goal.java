package inetc.lam.encoding;

/**
 * How far a term is reduced. With neither flag that is to its β-normal form.
 *
 * @param weakHead stop at a weak head normal form
 * @param eta η-reduce the result
 */
public record Goal(boolean weakHead, boolean eta) {}
