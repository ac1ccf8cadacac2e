/** Real files, for the command line and the book engine. Part of the outer ring. */
package rechenwerk.disk;
