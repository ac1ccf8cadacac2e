/** The registry of languages, which every way in shares. */
package rechenwerk;
