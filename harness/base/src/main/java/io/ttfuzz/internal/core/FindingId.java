package io.ttfuzz.internal.core;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.ttfuzz.internal.text.Text;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Locale;
import java.util.stream.IntStream;

/** Names a finding by what it is, so that every night and every shard gives it the same name. */
public final class FindingId {
  private static final int LONGEST_SLUG = 40;
  private static final int HASH_BYTES = 6;

  /** One case may show several bad stores. Their order stays when their lines move. */
  private static final int MOST_RANKS = 100;

  private FindingId() {}

  public static String of(String search, Failure failure) {
    return of(
        search,
        failure.signature(),
        failure.canonicalText(),
        Math.min(MOST_RANKS - 1, failure.rank()));
  }

  public static boolean standsFor(
      String id, String search, Signature signature, String minimalCase) {
    return IntStream.range(0, MOST_RANKS)
        .anyMatch(rank -> of(search, signature, minimalCase, rank).equals(id));
  }

  private static String of(String search, Signature signature, String minimalCase, int rank) {
    String kind = Text.label(signature.kind());
    String verdict = Text.label(signature.verdict());
    return slug(search)
        + "-"
        + kind
        + "-"
        + hash(
            String.join("\n", search, kind, verdict, minimalCase)
                + (rank == 0 ? "" : "\nrank " + rank));
  }

  /** Names the folder of a case that is in doubt. */
  public static String ofDoubt(String search, DoubtedCase doubt) {
    return slug(search) + "-" + hash(doubt.words() + doubt.text());
  }

  /**
   * Returns a cause's full name. With the search's in it, accepting it hides nothing of another's.
   */
  public static String ofCause(String search, String cause) {
    return slug(search) + ":" + cause;
  }

  private static String slug(String search) {
    String slug = search.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
    slug = slug.substring(Math.max(0, slug.length() - LONGEST_SLUG)).replaceAll("^-|-$", "");
    return slug.isEmpty() ? "search" : slug;
  }

  private static String hash(String text) {
    try {
      return HexFormat.of()
          .formatHex(
              MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8)), 0, HASH_BYTES);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JDK has SHA-256", e);
    }
  }
}
