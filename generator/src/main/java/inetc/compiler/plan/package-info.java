/** Turns each rule into a sequence of allocations, calls and links, without naming Java. */
package inetc.compiler.plan;
