/**
 * Repeats the timing study of STAGE 2 (section 2.4 of Kluttig and Alt). A table describes decks;
 * each is generated and run, and its step count is set beside the seconds on the CDC 6600.
 */
package rechenwerk.timing;
