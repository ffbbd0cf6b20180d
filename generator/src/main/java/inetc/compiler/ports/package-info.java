/** Checks and infers the types of ports: which way values go, and of what sort they are. */
package inetc.compiler.ports;
