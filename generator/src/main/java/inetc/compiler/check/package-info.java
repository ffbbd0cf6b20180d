/** Decides whether a system is well formed. Later stages assume that it is. */
package inetc.compiler.check;
