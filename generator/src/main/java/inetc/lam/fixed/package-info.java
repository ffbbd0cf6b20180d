/**
 * One interaction system that reduces any λ-term. A term is given to it as a tree, from which its
 * own rules build the net, so nothing is compiled for the term.
 */
package inetc.lam.fixed;
