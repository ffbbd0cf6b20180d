/** Writes a planned system as Java. */
package inetc.compiler.emit;
