package io.ttfuzz.internal.game;

import io.ttfuzz.internal.text.BadInputException;
import io.ttfuzz.internal.text.Text;
import java.text.Normalizer;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The rule for node names: whatever is written must read back as the same word. */
public final class NodeNames {
  private NodeNames() {}

  /** Tells whether a character parts words. Non-breaking and zero-width spaces do. */
  public static boolean isSpace(int c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == 0x200B || c == 0xFEFF;
  }

  public static boolean isOneWord(String text) {
    return !text.isEmpty() && text.codePoints().allMatch(c -> Text.isPrintable(c) && !isSpace(c));
  }

  static void requireWritable(List<String> names) {
    Set<String> seen = new HashSet<>();
    for (String name : names) {
      if (!isOneWord(name) || name.startsWith("#") || name.startsWith("@")) {
        throw new BadInputException(
            "a node's name must be one word that starts with neither # nor @, not "
                + Text.quote(name));
      }
      if (!seen.add(Normalizer.normalize(name, Normalizer.Form.NFC))) {
        throw new BadInputException("duplicate node " + Text.quote(name));
      }
    }
  }
}
