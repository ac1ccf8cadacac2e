/**
 * The commands of {@code build.sh}. They run in the project's root, and JBang does the compiling.
 */
package rechenwerk.build;
