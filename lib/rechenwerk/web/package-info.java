/**
 * The Java that runs only in the browser, inside a worker. TeaVM compiles {@code Entry} and all
 * that it reaches to WebAssembly. {@code Request} and {@code Reply} are the JavaScript objects that
 * it is handed, and {@code Substitutes} stand in for what TeaVM's class library lacks.
 */
package rechenwerk.web;
