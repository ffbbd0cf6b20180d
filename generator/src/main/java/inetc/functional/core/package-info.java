/** The one syntax tree of BNL, BLR, {@code .fun} and {@code .rho}: the ρ-calculus with integers. */
package inetc.functional.core;
