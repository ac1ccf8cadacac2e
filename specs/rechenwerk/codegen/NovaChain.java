package rechenwerk.codegen;

import java.nio.charset.StandardCharsets;
import rechenwerk.Transcript;

/** Takes CIMIC through STAGE 2 and GEASM to the Nova, by the commands that the manual gives. */
final class NovaChain {
  private NovaChain() {}

  static Transcript translate(String cimic) {
    return Transcript.of("stage2", Driver.macrosOf(new NovaBackend()) + cimic);
  }

  static Transcript run(String cimic) {
    Chain chain = Chain.run("nova", ";");
    chain.files().put("own.cim", cimic.getBytes(StandardCharsets.UTF_8));
    chain.byHand("stage2", "macros.s2", "own.cim", "--channel", "3=own.asm").expect(0);
    chain.byHand("geasm", "--machine", "nova", "own.asm", "library.asm", "-o", "own.ab").expect(0);
    return chain.byHand("nova", "run", "own.ab");
  }
}
