/**
 * The web server of {@code book serve}. It answers from a {@code Snapshot} in memory and never
 * turns a URL into the name of a file, so no URL can lead outside the site.
 */
package rechenwerk.book.preview;
