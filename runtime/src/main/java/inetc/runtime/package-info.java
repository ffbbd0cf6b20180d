/**
 * What generated code links against. Programs that embed an evaluator need only {@link
 * inetc.runtime.Program}, {@link inetc.runtime.Limits} and the two exceptions; the other public
 * types are the interface between generated code and this package.
 */
package inetc.runtime;
