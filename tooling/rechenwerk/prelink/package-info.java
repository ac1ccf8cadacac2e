/**
 * Links the package's lambdas and record methods ahead of time.
 *
 * <p>The Java compiler leaves both to an {@code invokedynamic}, for which the JVM makes code when
 * it is first reached. A compiler's short run reaches hundreds, and spends more time on them than
 * on its work. {@code Prelinker} puts plain calls in their place: to a {@code LambdaClass}, or to
 * one of the {@code RecordMethods}.
 */
package rechenwerk.prelink;
