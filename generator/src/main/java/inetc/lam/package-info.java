/** The λ-calculus, from text to an interaction system. */
package inetc.lam;
