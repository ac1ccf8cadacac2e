package rechenwerk.stage2;

import rechenwerk.core.UsageException;

/** The value of {@code --channel N=FILE}. */
record ChannelBinding(int channel, String file) {
  static ChannelBinding parse(String text) {
    if (!text.matches("[2-9]=.+")) {
      throw new UsageException("N=FILE with N from 2 to 9");
    }
    return new ChannelBinding(text.charAt(0) - '0', text.substring(2));
  }
}
