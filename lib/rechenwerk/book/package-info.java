/**
 * The book engine. It works on any folder with {@code chapters/} and {@code approved/}, in four
 * steps. They share one model, and are one package so that it need not be public.
 *
 * <p><b>Commands.</b> {@code BookTool} declares them and {@code BookCommands} carries them out, on
 * a {@code BookFolder}, showing {@code Progress}. A {@code Workshop} does the steps below and keeps
 * their results; for {@code book serve}, {@code Preview} asks it again whenever the {@code Stamps}
 * of the files change. {@code Starter} and {@code Extractor} are {@code init} and {@code extract}.
 *
 * <p><b>1. Reading.</b> {@code BookReader} makes a {@code ParsedPage} of each file. {@code Ruby}
 * starts Asciidoctor, with Java's {@code Optimiser} held back, and {@code AsciiDoc} calls it.
 *
 * <ul>
 *   <li>{@code IncludeResolver} gathers a {@code PageSource} of {@code Piece}s, by {@code
 *       LineSelection}.
 *   <li>{@code PageScanner} visits each {@code BlockSlot} and its {@code Attributes}, with {@code
 *       AttributeCheck}. {@code LineMarks} and {@code WrittenPage} give back a block's exact text.
 *   <li>The result is the model: a {@code Book} of {@code Page}s with {@code Listing}s, {@code
 *       Cell}s and {@code PrintedResult}s, named by {@code PageId} and {@code BlockId}.
 * </ul>
 *
 * <p><b>2. Running.</b> {@code Planner} looks up what a cell refers to, and {@code CellRunner}
 * turns each {@code CellPlan} into a {@code CellRun}. All of them together are an {@code
 * Execution}.
 *
 * <p><b>3. Checking.</b> {@code Checker} holds each run against its printed results, and each
 * {@code Approval} against the {@code ApprovedFiles} by a {@code Comparison}. Its errors quote an
 * {@code Excerpt}, and may go into a {@code JunitReport}. {@code Approver} writes the files of a
 * {@code Selection}.
 *
 * <p><b>4. Rendering</b>, to an {@code OutputFormat}. {@code CellDecorator} puts the output into a
 * page, with titles as {@code Passthrough}s, and {@code GermanMacro} marks its terms. The HTML
 * becomes an {@code Article}, which {@code PassageCutter} cuts into {@code Passage}s.
 *
 * <ul>
 *   <li>{@code Edition} adds each {@code Appendix}: {@code GlossaryPage}, {@code
 *       PrintedResultsPage} with a {@code Tally} for each part, and {@code ReportsPage}, which
 *       shows the {@code Coverage} of an {@code Outline} by {@code Citations}.
 *   <li>{@code Site} fills a {@code Template} with each article, its {@code Navigation} and its
 *       {@code LiveCells}, and adds {@code SearchData}, {@code ReadingFiles} and scripts from the
 *       {@code Libraries}.
 *   <li>{@code Volume} writes a PDF or an EPUB from a {@code Manuscript} of all pages and the
 *       {@code BackMatter}, and warns of {@code MissingCharacters}. {@code Typesetter} arranges the
 *       chapters. {@code Anchors} keeps their ids apart, and {@code ReferenceMacro} applies that to
 *       each link, anchor and {@code BibliographyEntry}.
 * </ul>
 *
 * <p>What needs no model has a package below this one: {@code highlight}, {@code preview} and
 * {@code print}. The browser's side is in {@code rechenwerk.live}.
 */
package rechenwerk.book;
