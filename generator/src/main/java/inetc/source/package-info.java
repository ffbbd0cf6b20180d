/** Source text, positions in it, and the messages that point there. */
package inetc.source;
