/** The {@code .inet} notation: reading it into the model and writing it back. */
package inetc.notation.inet;
