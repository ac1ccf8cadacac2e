/**
 * Takes CIMIC/1 to a machine (STAGE 2 report, section 3).
 *
 * <p>Nothing is translated in Java. The code generators are the STAGE 2 macros in the folders
 * beside these classes. The {@code Driver} looks the {@code Target} up, has the program checked
 * against what its {@code Backend} can do, and calls one tool after the other on a {@code Bench},
 * with the words that a user would type.
 */
package rechenwerk.codegen;
