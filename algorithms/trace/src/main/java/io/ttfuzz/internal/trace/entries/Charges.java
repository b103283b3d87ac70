package io.ttfuzz.internal.trace.entries;

import io.ttfuzz.internal.text.Text;
import io.ttfuzz.internal.trace.judgement.Doubt;
import io.ttfuzz.internal.trace.judgement.Excerpt;
import io.ttfuzz.internal.trace.judgement.Exhibit;
import io.ttfuzz.internal.trace.judgement.Judgement;
import io.ttfuzz.internal.trace.judgement.Leniency;
import io.ttfuzz.internal.trace.judgement.NodePlace;
import io.ttfuzz.internal.trace.judgement.Phase;
import io.ttfuzz.internal.trace.judgement.Scenes;
import io.ttfuzz.internal.trace.judgement.Sentence;
import io.ttfuzz.internal.trace.judgement.TraceCause;
import io.ttfuzz.internal.trace.read.TraceRecording;
import io.ttfuzz.internal.trace.table.Notation;
import io.ttfuzz.internal.trace.table.ValueScale;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Takes the suspects of one phase to their ends: a finding, a doubt or a leniency. */
public final class Charges {
  private final List<Suspect> open;
  private final Judgement judgement;
  private final TraceRecording recording;
  private final Notation notation;
  private final ValueScale scale;

  public Charges(
      List<Suspect> open,
      Judgement judgement,
      TraceRecording recording,
      Notation notation,
      ValueScale scale) {
    this.open = open;
    this.judgement = judgement;
    this.recording = recording;
    this.notation = notation;
    this.scale = scale;
  }

  /** Returns those that have no end yet, and pass a test. */
  public List<Suspect> where(Predicate<Suspect> test) {
    return open.stream().filter(test).toList();
  }

  /** Lets some go, and counts their hits under a name. */
  public void excuse(List<Suspect> some, Leniency leniency, String countOfHits) {
    open.removeAll(some);
    judgement.allow(leniency, Suspect.flawsOf(some));
    judgement.countIfAny(countOfHits, Suspect.hitsOf(some));
  }

  /** Lets those go that waited for the trace to show its leaves. */
  public void excuseLeaves() {
    for (Suspect suspect : List.copyOf(open)) {
      if (suspect.slip instanceof Leniency leniency) {
        excuse(List.of(suspect), leniency, Judgement.BACKED);
      }
    }
  }

  public void doubt(List<Suspect> some, Doubt doubt) {
    open.removeAll(some);
    if (!some.isEmpty()) {
      judgement.countIfAny(Judgement.NOT_JUDGED, Suspect.hitsOf(some));
      judgement.doubt(doubt, Suspect.flawsOf(some), exhibit(some, 1));
    }
  }

  /**
   * Makes one finding of some, under the cause that most of their flaws have.
   *
   * @param scenes how many flaws its trace needs
   * @param howMany a sentence with the count of their flaws, unless that is 1
   */
  public void accuse(List<Suspect> some, int scenes, LongFunction<String> howMany) {
    open.removeAll(some);
    if (some.isEmpty()) {
      return;
    }
    long hits = Suspect.hitsOf(some);
    judgement.countIfAny(Judgement.UNBACKED, hits);
    Exhibit exhibit = exhibit(some, scenes);
    if (Suspect.flawsOf(some) > 1) {
      exhibit = exhibit.and(Sentence.of(howMany.apply(Suspect.flawsOf(some))));
    }
    judgement.exhibits.add(
        hits == 0 || exhibit.cause().phase == Phase.LOOKUP
            ? exhibit
            : exhibit.and(
                Sentence.of(
                    Text.format(
                        "%s that no search backs %s from this.",
                        Text.count(hits, "hit"), hits == 1 ? "follows" : "follow"))));
  }

  public static Suspect commonest(List<Suspect> some) {
    return Collections.max(some, Comparator.comparingLong(Suspect::flaws));
  }

  private Exhibit exhibit(List<Suspect> some, int count) {
    Suspect chief = commonest(some);
    List<Flaw> flaws = chief.examples().stream().limit(count).toList();
    Flaw flaw = flaws.get(0);
    Optional<Flaw.Row> hit =
        some.stream()
            .flatMap(suspect -> suspect.firstHit().stream())
            .min(Comparator.comparingInt(Flaw.Row::node));
    // What tells a bug from a slip or from chance may come long after the example.
    int end =
        hit.filter(any -> count == 1)
            .map(row -> Math.max(row.node(), flaw.scene().node()))
            .orElse(chief.lastNode());
    List<Flaw.Row> rows =
        Stream.concat(
                flaw.rows().stream(), hit.filter(any -> chief.cause.phase == Phase.STORE).stream())
            .toList();
    Scenes scenes =
        Scenes.of(
            recording,
            flaws.stream().map(Flaw::scene).toList(),
            Stream.concat(rows.stream().map(Flaw.Row::node), Stream.of(end))
                .collect(Collectors.toSet()),
            notation);
    NodePlace place = scenes.place(flaw.scene().node());
    List<Sentence> facts =
        new ArrayList<>(List.of(Sentence.of("In ", place, ", " + flaw.fact() + ".")));
    rows.stream()
        .filter(Flaw.Row::isTold)
        .forEach(row -> facts.add(Sentence.of(row.title() + " " + row.words() + ".")));
    flaw.scene().earlier().stream()
        .distinct()
        .filter(
            any -> chief.cause.phase == Phase.TABLE && chief.cause != TraceCause.TABLE_EMPTY_SLOT)
        .flatMap(number -> scenes.store(number).stream())
        .forEach(
            store ->
                facts.add(
                    Sentence.of(
                        "An earlier store"
                            + (store.place().isEmpty() ? "" : ", at " + store.place() + ",")
                            + " had "
                            + LineWords.withKey(store, scale)
                            + ".")));
    boolean haveGivenUp = chief.cause == TraceCause.STORE_AFTER_STOP;
    return new Exhibit(
        chief.cause,
        chief.cause.phase == Phase.STORE ? chief.part : "",
        Text.printable(
            flaws.stream()
                .map(each -> scenes.text(each.scene(), haveGivenUp))
                .collect(Collectors.joining("ttf clear\n", Excerpt.head(scale.mate()), ""))),
        List.of(place),
        rows.stream()
            .map(
                row ->
                    new Exhibit.Claim(
                        row.title(),
                        scenes.place(row.node()),
                        row.words(),
                        row.value(),
                        row.bounds(),
                        row.counts()))
            .toList(),
        facts,
        scenes.place(end));
  }
}
