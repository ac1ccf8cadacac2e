/**
 * The book engine. It works on any folder with {@code chapters/} and {@code approved/}.
 *
 * <p>{@code BookReader} has Asciidoctor parse each page, with {@code IncludeResolver} and {@code
 * PageScanner} as extensions, and yields a {@code Book} of plain records. {@code Planner} resolves
 * what each cell refers to, {@code CellRunner} runs the cells, and {@code Checker} holds each run
 * against its approvals and printed results. Then {@code Site} has Asciidoctor convert the pages,
 * with {@code CellDecorator} putting the output in.
 *
 * <p>Each converted page becomes an {@code Article}, whose text is cut into {@code Passage}s. From
 * those, {@code Edition} generates the glossary, the map of the reports and the search's data.
 *
 * <p>A {@code Workshop} does these steps and keeps their results. {@code Preview} asks it again
 * whenever the {@code Stamps} of the files change, for {@code book serve}.
 *
 * <p>{@code Volume} writes a PDF or an EPUB. Its {@code Manuscript} includes all pages, {@code
 * Typesetter} puts the output in, and {@code Anchors} keeps the ids of the pages apart.
 */
package rechenwerk.book;
