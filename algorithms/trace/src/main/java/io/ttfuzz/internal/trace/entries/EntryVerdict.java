package io.ttfuzz.internal.trace.entries;

import io.ttfuzz.internal.text.Text;
import io.ttfuzz.internal.trace.judgement.Doubt;
import io.ttfuzz.internal.trace.judgement.Judgement;
import io.ttfuzz.internal.trace.judgement.Leniency;
import io.ttfuzz.internal.trace.judgement.TraceCause;
import io.ttfuzz.internal.trace.keys.KeyChance;
import io.ttfuzz.internal.trace.read.TableLine;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Counts how the entries have fared, and takes the suspects in the table to their ends. */
public final class EntryVerdict {
  /** A check of 16 bits in a full bucket of eight entries gives an accident in so many probes. */
  private static final double PROBES_PER_ACCIDENT = 65_536 / 8.0;

  private static final int LEAST_ACCIDENTS = 4;
  private static final int MOST_ACCIDENTS = 20_000;

  /** With fewer pairs of keys, some bits agree in all by luck. */
  private static final int LEAST_TO_COUNT_BITS = 16;

  /** The part of a suspect whose entries have another move. */
  public static final String MOVE = "move";

  public long nodes;
  public long entries;
  public long withMoves;

  /** Whether an entry has had a stored mate as it is, at a ply that would have changed that. */
  public boolean printsMatesAsHeld;

  /**
   * How the two keys of each collision differ. Those that differ alike are one piece of bad luck.
   */
  private final Map<Suspect, Set<Long>> accidents = new LinkedHashMap<>();

  private int keyDigits;

  /** Notes that an entry is another key's, and tells whether that is a new accident. */
  public boolean collide(Suspect suspect, TableLine entry, long owner) {
    Set<Long> own = accidents.computeIfAbsent(suspect, any -> new HashSet<>());
    keyDigits = Math.max(keyDigits, entry.keyDigits());
    return own.size() < MOST_ACCIDENTS && own.add(owner ^ entry.key());
  }

  /** Returns how many entries it accuses. */
  public long conclude(Charges charges, Printing printing) {
    excuseChance(charges);
    doubtSlips(charges, printing);
    // An entry that was changed may look like another key's by luck, so all are one finding.
    List<Suspect> accused = charges.where(any -> true);
    if (!accused.isEmpty()) {
      Set<Long> own = accidents.getOrDefault(Charges.commonest(accused), Set.of());
      charges.accuse(
          accused,
          own.isEmpty() ? 1 : Suspect.MOST_EXAMPLES,
          flaws ->
              Text.format("Of %,d entries that were judged, %,d are wrong.", entries, flaws)
                  + bitsInCommon(own));
    }
    return Suspect.flawsOf(accused);
  }

  private void excuseChance(Charges charges) {
    accidents.forEach(
        (suspect, own) -> {
          if (isChance(own.size())) {
            charges.excuse(List.of(suspect), Leniency.ENTRY_OF_ANOTHER_KEY, Judgement.BY_CHANCE);
          }
        });
    List<Suspect> unstored = charges.where(suspect -> suspect.slip == Doubt.UNSTORED_ENTRIES);
    List<Suspect> empty = charges.where(suspect -> suspect.cause == TraceCause.TABLE_EMPTY_SLOT);
    if (isChance(Suspect.flawsOf(unstored))) {
      charges.excuse(unstored, Leniency.ENTRY_OF_NO_STORE, Judgement.BY_CHANCE);
    } else {
      charges.doubt(
          Stream.concat(unstored.stream(), empty.stream()).toList(), Doubt.UNSTORED_ENTRIES);
    }
    charges.excuse(
        empty.stream().filter(suspect -> suspect.flaws() == 0).toList(),
        Leniency.ENTRY_OF_NO_STORE,
        Judgement.BY_CHANCE);
  }

  private void doubtSlips(Charges charges, Printing printing) {
    charges.doubt(
        charges.where(suspect -> suspect.slip == Doubt.STORE_BEFORE_ADJUSTMENT),
        Doubt.STORE_BEFORE_ADJUSTMENT);
    // A lookup that adjusts an entry in its place has printed it as it was held the first time.
    charges.doubt(
        charges.where(
            suspect -> suspect.slip == Doubt.ENTRY_AFTER_ADJUSTMENT && !printsMatesAsHeld),
        Doubt.ENTRY_AFTER_ADJUSTMENT);
    List<Suspect> ofMoves = charges.where(suspect -> suspect.part.equals(MOVE));
    if (printing.lookLikeSlips(ofMoves, withMoves)) {
      charges.doubt(ofMoves, Doubt.MOVE_WORDS);
    }
    List<Suspect> ofValues =
        charges.where(
            suspect ->
                suspect.cause == TraceCause.TABLE_ENTRY_CHANGED && !suspect.part.equals(MOVE));
    if (printing.lookLikeSlips(ofValues, entries)) {
      charges.doubt(ofValues, Doubt.LINES_DISAGREE);
    }
  }

  private boolean isChance(long count) {
    return count < LEAST_ACCIDENTS
        || !KeyChance.areBeyondChance(count, (double) nodes / PROBES_PER_ACCIDENT);
  }

  private String bitsInCommon(Set<Long> own) {
    int width = Math.min(Long.SIZE, 4 * keyDigits);
    long differing = own.stream().reduce(0L, (one, other) -> one | other);
    return own.size() < LEAST_TO_COUNT_BITS || width == 0
        ? ""
        : Text.format(
            " The two keys always agree in %d bits, which count those that choose the slot.",
            width - Long.bitCount(differing));
  }
}
