/** The {@code mlc} and {@code inc} commands. */
package inetc.cli;
