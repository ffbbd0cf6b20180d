/**
 * Specialises functions for the functions that they are given, and fuses consumers with the
 * producers that feed them. It evaluates nothing, and drops no computation.
 */
@NullMarked
package inetc.functional.fusion;

import org.jspecify.annotations.NullMarked;
