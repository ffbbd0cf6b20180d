/** Turns lowered code into agents and rules: a new agent wherever the code has to wait. */
package inetc.functional.translation;
