/**
 * What a site needs to run its cells in the reader's browser.
 *
 * <p>{@code BrowserToolchain} is the languages as one script. It comes from the package, from a
 * cache, or from the {@code TeaVmCompiler}, which applies the {@code Patches}; its {@code
 * Ingredients} name it in the cache. {@code LiveFiles} are that script, the editor, and the scripts
 * of the cells and of the {@code Playground}, which stand in {@code resources/}. {@code PageData}
 * is what a page tells them of its cells.
 */
package rechenwerk.live;
