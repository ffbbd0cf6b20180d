/** BNL, BLR, {@code .fun} and {@code .rho}, from text to an interaction system. */
package inetc.functional;
