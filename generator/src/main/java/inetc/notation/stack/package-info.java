/** Reads the stack language into an interaction system. */
package inetc.notation.stack;
