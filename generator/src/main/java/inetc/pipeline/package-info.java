/** The stages in their order, and the languages that they start from. */
package inetc.pipeline;
