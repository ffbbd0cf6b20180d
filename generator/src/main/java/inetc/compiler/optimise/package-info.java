/** Passes from an interaction system to one that gives the same results. */
package inetc.compiler.optimise;
