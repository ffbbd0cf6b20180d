/** What a language gives the pipeline, and the options that it gets. */
package inetc.frontend;
