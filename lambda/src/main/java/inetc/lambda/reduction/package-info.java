/** What the library and the command share. It is no part of the public interface. */
package inetc.lambda.reduction;
