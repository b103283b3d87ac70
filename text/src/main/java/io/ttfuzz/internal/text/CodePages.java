package io.ttfuzz.internal.text;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.HexFormat;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads text that is not Unicode. Its code page cannot be told from a few names, so none is
 * guessed.
 */
final class CodePages {
  private static final Charset WESTERN = Charset.forName("windows-1252");
  private static final Pattern DECLARED =
      Pattern.compile("(?im)^[ \\t]*#[ \\t]*coding[:=][ \\t]*(\\S+)");

  private static final String HIGH = "[^\\p{ASCII}\\p{Z}]";

  /**
   * Other code pages put high bytes side by side, or use ones that Western text does not. Western
   * words have at most two in a row: small letters as in "größe", or capitals inside a word.
   */
  private static final Pattern NOT_WESTERN =
      Pattern.compile(
          HIGH
              + "{3}|(?![ß-ÿ]{2}|(?<=[A-Z])[À-Þ]{2})"
              + HIGH
              + "{2}|[^\\x00-\\xFF€ŒœŠšŽž–—‘’“”…•™]");

  private static final Pattern COMMENT = Pattern.compile("(?m)(?:^|(?<=\\s))#.*");

  private CodePages() {}

  static String decode(String source, byte[] bytes, Consumer<String> notes) {
    String western = new String(bytes, WESTERN);
    Matcher declared = DECLARED.matcher(western);
    if (declared.find()) {
      return decodeAs(declared.group(1), source, bytes);
    }
    String code = COMMENT.matcher(western).replaceAll("");
    Matcher foreign = NOT_WESTERN.matcher(code);
    if (!foreign.find()) {
      notes.accept(
          source
              + ": note: not UTF-8, so read as Windows-1252; if names look wrong, save it as UTF-8");
      return western;
    }
    notes.accept(
        Text.format(
            "%s:%d: note: not UTF-8, and its code page is unknown, so names show such bytes as %%XX; add a line such as '# coding: GBK', or save it as UTF-8",
            source, code.substring(0, foreign.end()).lines().count()));
    StringBuilder text = new StringBuilder();
    for (byte each : bytes) {
      text.append(
          each >= 0
              ? String.valueOf((char) each)
              : "%" + HexFormat.of().withUpperCase().toHexDigits(each));
    }
    return text.toString();
  }

  private static String decodeAs(String name, String source, byte[] bytes) {
    try {
      return Charset.forName(name).newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (IllegalArgumentException e) {
      throw new BadInputException(
          source + ": the coding " + Text.quote(name) + " is unknown; save it as UTF-8", e);
    } catch (CharacterCodingException e) {
      throw new BadInputException(
          source + ": the file is not in its coding " + Text.quote(name) + "; save it as UTF-8", e);
    }
  }
}
