/** Applies a strategy: turns terms into code in which evaluation and suspension are explicit. */
package inetc.functional.lowering;
