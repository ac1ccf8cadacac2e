package rechenwerk.syntab;

import java.util.List;

/** All that steers the decoder: character classes, the command name list and the operand tables. */
final class Tables {
  private final CharacterClasses classes;
  private final short[] nameList;
  private final List<CommandTables> commands;
  private final CommandTables[] byKey = new CommandTables[Name.LARGEST_KEY + 1];

  Tables(CharacterClasses classes, List<Name> names, List<CommandTables> commands) {
    this.classes = classes;
    this.nameList = NameList.pack(names);
    this.commands = List.copyOf(commands);
    commands.forEach(command -> byKey[command.key()] = command);
  }

  CharacterClasses classes() {
    return classes;
  }

  int findKey(Buffer buffer, int start, int end) {
    return NameList.find(nameList, 0, buffer, start, end);
  }

  List<Name> names() {
    return NameList.unpack(nameList, 0);
  }

  short[] nameList() {
    return nameList.clone();
  }

  List<CommandTables> commands() {
    return commands;
  }

  CommandTables command(int key) {
    return byKey[key];
  }
}
