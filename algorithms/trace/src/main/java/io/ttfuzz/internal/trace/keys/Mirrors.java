package io.ttfuzz.internal.trace.keys;

import io.ttfuzz.internal.trace.table.Notation;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tells whether the texts of two positions could show mirror images of one board. */
public final class Mirrors {
  /** So many words at either end may be the side to move and the like. */
  private static final int MOST_OTHER_WORDS = 2;

  private Mirrors() {}

  public static boolean are(String one, String other, Notation notation) {
    List<List<String>> forms = notation.squares(one).map(List::of).orElseGet(() -> squaresIn(one));
    List<List<String>> others =
        notation.squares(other).map(List::of).orElseGet(() -> squaresIn(other));
    return IntStream.range(0, Math.min(forms.size(), others.size()))
        .anyMatch(form -> isImage(forms.get(form), others.get(form)));
  }

  /**
   * Returns the ways to read a text as squares: by its words, by their letters, or by columns
   * between bars.
   */
  private static List<List<String>> squaresIn(String position) {
    List<String> words =
        Stream.of(position.split("[\\s,;:()\\[\\]{}'\"]+", -1))
            .filter(word -> !word.isEmpty())
            .toList();
    List<List<String>> forms = new ArrayList<>();
    for (int first = 0; first <= MOST_OTHER_WORDS; first++) {
      for (int cut = 0; cut <= MOST_OTHER_WORDS; cut++) {
        List<String> some =
            first + cut < words.size() ? words.subList(first, words.size() - cut) : List.of();
        String joined = String.join("/", some);
        forms.add(List.of(joined.split("[/|]", -1)));
        forms.add(
            joined.replaceAll("[/|]", "").codePoints().mapToObj(Character::toString).toList());
      }
    }
    return forms;
  }

  private static boolean isImage(List<String> one, List<String> other) {
    int size = one.size();
    return size == other.size()
        && !one.equals(other)
        && IntStream.rangeClosed(1, size)
            .filter(width -> size % width == 0)
            .anyMatch(
                width ->
                    IntStream.range(1, width * width == size ? 8 : 4)
                        .anyMatch(
                            way ->
                                IntStream.range(0, size)
                                    .allMatch(
                                        square ->
                                            one.get(square)
                                                .equals(
                                                    other.get(
                                                        image(
                                                            square, width, size / width, way))))));
  }

  /** The bits of a way flip the files, flip the ranks, and exchange the two. */
  private static int image(int square, int width, int height, int way) {
    int x = (way & 1) == 0 ? square % width : width - 1 - square % width;
    int y = (way & 2) == 0 ? square / width : height - 1 - square / width;
    return (way & 4) == 0 ? y * width + x : x * width + y;
  }
}
