/** Reads programs for Inpla into an interaction system. */
package inetc.notation.inpla;
