/** The Maven plugin. */
package inetc.maven;
