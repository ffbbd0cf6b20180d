/** Adds the agents and rules by which values cross between Java and a net, a layer at a time. */
package inetc.compiler.crossing;
