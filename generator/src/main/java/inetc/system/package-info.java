/** The model of an interaction system, shared by every front end and back end. */
package inetc.system;
