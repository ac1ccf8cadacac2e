/**
 * Colours for listings. Each language has a file of patterns in {@code grammars/}, which {@code
 * Grammar} joins into one regular expression. {@code Highlighter} applies that when the book is
 * built, and hands the same expression to the browser.
 */
package rechenwerk.book.highlight;
