/** The {@code .lam} language: both notations, the prelude and name resolution. */
package inetc.lam.syntax;
