/** The generator as a library; see {@link inetc.api.Inetc}. */
package inetc.api;
