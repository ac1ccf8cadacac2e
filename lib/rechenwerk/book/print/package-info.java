/**
 * What a PDF and an EPUB need besides Asciidoctor: {@code Fonts} that have the signs of the old
 * machines, the theme and the style sheet in {@code resources/}, and {@code Epub}, which puts those
 * fonts into a finished book.
 */
package rechenwerk.book.print;
