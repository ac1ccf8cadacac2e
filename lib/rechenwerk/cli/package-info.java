/** The command line. {@code Rechenwerk} is the JBang script behind every alias. */
package rechenwerk.cli;
