package io.ttfuzz.internal.trees.render;

import io.ttfuzz.game.Game;
import io.ttfuzz.internal.evidence.Action;
import io.ttfuzz.internal.evidence.Evidence;
import io.ttfuzz.internal.evidence.Frame;
import io.ttfuzz.internal.evidence.Phrases;
import io.ttfuzz.internal.trees.explain.Listing;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * The search's listing beside a sound one's, as the page's template and script need them.
 *
 * @param difference the number of the first statement that differs; empty if none does
 */
record ListingView(List<Column> columns, String difference, boolean seesInside) {
  private static final int MOST_ROWS = 1500;

  record Column(String name, List<Row> rows) {}

  /** Holds exactly one of the four kinds of row. */
  record Row(List<Down> down, List<Up> up, List<Statement> statement, List<Change> change) {}

  record Down(String step, String window, String name, String eval, boolean white, int depth) {}

  record Up(String value) {}

  record Statement(int number, String phase, String text, boolean differs, List<Effect> effect) {}

  record Change(String text, List<Effect> effect) {}

  /** Sets a key of the table. An empty entry removes it, and an empty key removes all. */
  record Effect(String key, String entry) {}

  /** Returns the view, unless the run is too long for a page. */
  static Optional<ListingView> of(Evidence evidence) {
    boolean seesInside = !evidence.ownsTable();
    if (!evidence.recording().complete() || !evidence.control().recording().complete()) {
      return Optional.empty();
    }
    List<Listing.Row> own = Listing.of(evidence, evidence.recording(), seesInside);
    List<Listing.Row> ttw = Listing.of(evidence, evidence.control().recording(), seesInside);
    if (Math.max(own.size(), ttw.size()) > MOST_ROWS) {
      return Optional.empty();
    }
    int difference = Listing.firstDifference(own, ttw);
    Function<List<Listing.Row>, List<Row>> view =
        rows -> rows.stream().map(row -> row(evidence.game(), row, difference)).toList();
    return Optional.of(
        new ListingView(
            List.of(
                new Column(evidence.search(), view.apply(own)),
                new Column("A correct search", view.apply(ttw))),
            difference == 0 ? "" : Integer.toString(difference),
            seesInside));
  }

  private static Row row(Game game, Listing.Row row, int difference) {
    Phrases phrases = new Phrases(game);
    if (row instanceof Listing.Down down) {
      Frame frame = down.frame();
      String window = "(" + phrases.typeset(frame.alpha) + ", " + phrases.typeset(frame.beta) + ")";
      String step = frame.parent == null ? Phrases.step(frame.step) : "";
      Down view =
          new Down(
              step,
              window,
              game.name(frame.node),
              phrases.typeset(game.eval(frame.node)),
              game.colour(frame.node) > 0,
              frame.depth);
      return new Row(List.of(view), List.of(), List.of(), List.of());
    } else if (row instanceof Listing.Up up) {
      Up view = new Up(up.frame().answered() ? phrases.typeset(up.frame().value()) : "nothing");
      return new Row(List.of(), List.of(view), List.of(), List.of());
    } else if (row instanceof Listing.Statement said) {
      List<Effect> effect = said.write() == null ? List.of() : List.of(effect(game, said.write()));
      Statement view =
          new Statement(
              said.number(), said.phase(), said.text(), said.number() == difference, effect);
      return new Row(List.of(), List.of(), List.of(view), List.of());
    }
    Listing.Change change = (Listing.Change) row;
    return new Row(
        List.of(),
        List.of(),
        List.of(),
        List.of(
            new Change(
                change.text(),
                change.action() instanceof Action.Lookup
                    ? List.of()
                    : List.of(effect(game, change.action())))));
  }

  private static Effect effect(Game game, Action action) {
    if (action instanceof Action.Write write) {
      return new Effect(
          game.name(write.node()),
          new Phrases(game).entry(write.entry()) + ", depth " + write.entry().depth());
    }
    return new Effect(
        action instanceof Action.Removal removal ? game.name(removal.node()) : "", "");
  }
}
