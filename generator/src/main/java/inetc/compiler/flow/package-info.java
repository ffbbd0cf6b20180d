/**
 * Plans the nets of a system that declares its sharing. Values flow one way there, so a right-hand
 * side is an expression, sharing is a second use of a variable, and erasing is none.
 */
@NullMarked
package inetc.compiler.flow;

import org.jspecify.annotations.NullMarked;
