/** The concrete syntax of BNL, BLR, {@code .fun} and {@code .rho}, and their name resolution. */
package inetc.functional.syntax;
