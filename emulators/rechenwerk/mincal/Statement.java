package rechenwerk.mincal;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * An instruction or a directive, cut into its parts.
 *
 * @param head the prefix and the name
 * @param sourceLine the number in the last {@code LINE} comment before it, or 0
 */
record Statement(Optional<Field> label, Field head, List<Field> fields, int sourceLine) {
  /** A count, then digits and $ for a layout, or the signs of a repetition or a size. */
  private static final Pattern HEAD =
      Pattern.compile("(?:(\\d{1,5})(?:(?:\\.(\\d{1,5}))?(\\$)|([=<])([*&])|\\*))?([A-Z]+|0)");

  private static final int COUNT = 1;
  private static final int DIGITS = 2;
  private static final int LAYOUT = 3;
  private static final int ADVANCE = 4;
  private static final int LINK = 5;
  private static final int NAME = 6;

  /** A slashed O reads as a zero, which can only mean the origin here. */
  String name() {
    return parts().group(NAME).replace('0', 'O');
  }

  Prefix prefix() {
    Matcher parts = parts();
    if (parts.group(COUNT) == null) {
      return Prefix.NONE;
    }
    int count = Integer.parseInt(parts.group(COUNT));
    if (count == 0) {
      throw head.rejected("a count is at least 1");
    }
    if (parts.group(LAYOUT) != null) {
      String digits = Objects.requireNonNullElse(parts.group(DIGITS), "0");
      return new Prefix.Layout(count, Integer.parseInt(digits));
    }
    if (parts.group(ADVANCE) == null) {
      return new Prefix.Size(count);
    }
    return new Prefix.Repeat(
        count, parts.group(ADVANCE).equals("="), parts.group(LINK).equals("*"));
  }

  /** A field, counted from 0. One that was left out is empty. */
  Field field(int index) {
    return index < fields.size() ? fields.get(index) : new Field("", head.line(), head.column());
  }

  /** Whether all fields from this one on are empty. */
  boolean endsBefore(int index) {
    return fields.stream().skip(index).allMatch(Field::isEmpty);
  }

  @Override
  public String toString() {
    return head.spelling()
        + fields.stream().map(field -> "," + field.spelling()).collect(Collectors.joining());
  }

  private Matcher parts() {
    Matcher parts = HEAD.matcher(head.spelling());
    if (!parts.matches()) {
      throw head.expected("an instruction such as LDAD or 2=*ADR, or a directive such as 4*V");
    }
    return parts;
  }
}
