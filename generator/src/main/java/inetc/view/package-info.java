/** Pictures of nets, rules and reductions. */
package inetc.view;
