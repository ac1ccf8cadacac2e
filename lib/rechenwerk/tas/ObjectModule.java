package rechenwerk.tas;

import java.util.List;
import java.util.Map;

/**
 * An assembled module (Montageobjekt). Linking does not change it.
 *
 * @param entries the names that EINGG offers to other modules
 */
record ObjectModule(
    Token name,
    List<Section> sections,
    List<Symbol.IndexCells> indexCells,
    Map<String, Symbol> entries,
    List<Symbol.External> imports,
    List<Setting> settings) {}
