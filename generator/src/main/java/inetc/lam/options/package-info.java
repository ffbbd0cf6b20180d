/** The choices that {@code mlc} and {@code lambda} offer for λ-terms. */
package inetc.lam.options;
