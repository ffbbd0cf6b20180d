/** The command {@code lambda}, and its prompt. */
package inetc.lambda.cli;
