/**
 * Evaluates λ-terms that are given at run time, with no compiler: {@link
 * inetc.lambda.LambdaEvaluator}.
 */
package inetc.lambda;
