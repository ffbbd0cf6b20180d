/** Compiles nested patterns to decision trees, and warns of missing and unreachable ones. */
package inetc.functional.matching;
