package rechenwerk.tas;

/**
 * An instruction, a constant or a reservation (Informationseinheit).
 *
 * @param zone the standard zone that it asks for
 */
record Unit(Place place, Zone zone, Alignment alignment, Content content) {}
