/** Oracles for BNL, BLR, {@code .fun} and {@code .rho}. They share no code with {@code mlc}. */
package inetc.generated.oracle.functional;
