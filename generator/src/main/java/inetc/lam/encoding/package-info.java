/** Translations of λ-terms into interaction systems. */
package inetc.lam.encoding;
