/** Type inference for BNL, BLR and {@code .fun}, after Hindley and Milner. */
package inetc.functional.typing;
