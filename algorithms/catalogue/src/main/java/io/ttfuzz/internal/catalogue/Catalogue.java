package io.ttfuzz.internal.catalogue;

import static io.ttfuzz.game.Promise.BRACKET;
import static io.ttfuzz.game.Promise.REFERENCE;
import static io.ttfuzz.game.Promise.WITNESS;
import static io.ttfuzz.internal.catalogue.PhasedSearch.TTW;

import io.ttfuzz.internal.game.Feature;
import io.ttfuzz.internal.game.Features;
import io.ttfuzz.internal.play.Algorithm;
import io.ttfuzz.internal.play.Machine;
import io.ttfuzz.internal.play.Player;
import io.ttfuzz.internal.play.Scale;
import io.ttfuzz.internal.play.Traits;
import io.ttfuzz.internal.text.BadInputException;
import io.ttfuzz.internal.text.Text;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The searches that come with ttfuzz. Each states only how it differs from the shared phases. */
public final class Catalogue {
  private static final String PAPER = "Wesselink, Huizing and van de Wetering";
  private static final String HYBRID = PAPER + ", section 4.5";
  private static final String KNUTH = "Knuth and Moore 1975";
  private static final String FISHBURN = "Fishburn 1983";
  private static final String PLAAT = "Plaat, Schaeffer, Pijls and de Bruin 1996";

  static final PhasedSearch TIMED_TTW =
      new PhasedSearch(
          Lookup.unlessStopped(TTW.lookup()),
          new BestMoveLoop(),
          Update.unlessStopped(TTW.update()));

  private static final List<BuiltIn> SEARCHES =
      List.of(
          plain("negamax", "no pruning", PAPER + ", Algorithm 2", MoveLoop.PLAIN),
          plain(
              "minimax",
              "no pruning, in minimax form",
              PAPER + ", Algorithm 1",
              MinimaxLoop.PLAIN_MINIMAX),
          plain("negamax-fail-hard", "fail-hard alpha-beta", KNUTH, MoveLoop.FAIL_HARD),
          plain(
              "minimax-fail-hard",
              "fail-hard alpha-beta, in minimax form",
              KNUTH,
              MinimaxLoop.FAIL_HARD_MINIMAX),
          plain(
              "negamax-fail-soft",
              "fail-soft alpha-beta",
              "Wikipedia, Negamax",
              MoveLoop.FAIL_SOFT),
          plain(
              "minimax-fail-soft",
              "fail-soft alpha-beta, in minimax form",
              "Wikipedia, Alpha-beta pruning",
              MinimaxLoop.FAIL_SOFT_MINIMAX),
          plain("negamax-fishburn", "fail-soft with a fixed alpha", FISHBURN, MoveLoop.FISHBURN),
          plain(
              "minimax-fishburn",
              "fail-soft with a fixed window, in minimax form",
              FISHBURN,
              MinimaxLoop.FISHBURN_MINIMAX),
          plain("pvs", "principal variation search", "Marsland 1986", new ScoutLoop()),
          BuiltIn.of(
              "ttw",
              WITNESS,
              "Wikipedia's negamax with a table",
              PAPER + ", Algorithm 3",
              PhasedSearch::ttw),
          BuiltIn.of(
              "ttw-fishburn",
              WITNESS,
              "TTW with Fishburn's loop",
              HYBRID,
              TTW.withLoop(MoveLoop.FISHBURN)),
          BuiltIn.of(
              "ttw-keep-deeper",
              WITNESS,
              "TTW that keeps deeper entries",
              HYBRID,
              TTW.withUpdate(Update.keepDeeper(TTW.update()))),
          BuiltIn.of(
              "ttw-current-alpha",
              WITNESS,
              "TTW with flags by the raised alpha, lower bound first",
              HYBRID,
              TTW.withUpdate(Update.BY_CURRENT_ALPHA)),
          BuiltIn.of(
                  "ttw-timed",
                  WITNESS,
                  "TTW that reports its move and can be interrupted",
                  "ttfuzz",
                  TIMED_TTW)
              .with(Feature.STOP),
          BuiltIn.of(
              "minimax-tt",
              WITNESS,
              "TTW's table around the minimax loop",
              "Wikipedia, Negamax and Alpha-beta pruning",
              TTW.withLoop(MinimaxLoop.FAIL_SOFT_MINIMAX)),
          BuiltIn.of(
              "pvs-tt",
              WITNESS,
              "TTW's table around PVS",
              "Marsland 1986; Wikipedia, Negamax",
              TTW.withLoop(new ScoutLoop())),
          new BuiltIn(
              "modern",
              WITNESS,
              "PVS with mates, quiescence and a line, as in a chess engine without its pruning",
              "ttfuzz",
              ModernSearch.TRAITS,
              ModernSearch::new),
          BuiltIn.of(
              "ttm",
              BRACKET,
              "Marsland's search, whose lookup narrows the window",
              "Marsland 1986; " + PAPER + ", Algorithm 3",
              PhasedSearch::ttm),
          BuiltIn.of(
              "ttw-narrowing",
              BRACKET,
              "TTW with Marsland's lookup",
              "Wikipedia, Negamax, older revisions",
              TTW.withLookup(Lookup.NARROW)),
          BuiltIn.of("mtdf", BRACKET, "MTD(f) over TTW", PLAAT, NullWindowSearch.MTDF)
              .with(Feature.FULL_WINDOW),
          BuiltIn.of("sss", BRACKET, "MT-SSS* over TTW", PLAAT, NullWindowSearch.SSS)
              .with(Feature.FULL_WINDOW));

  private Catalogue() {}

  /** Returns the real searches, then the planted faults. */
  public static List<BuiltIn> all() {
    return Stream.of(SEARCHES, Faults.ALL, ModernFaults.ALL).flatMap(List::stream).toList();
  }

  public static Optional<BuiltIn> find(String name) {
    return (name.startsWith(Faults.PREFIX) ? all() : SEARCHES)
        .stream().filter(search -> search.name().equals(name)).findFirst();
  }

  public static BuiltIn named(String name) {
    return find(name)
        .orElseThrow(
            () ->
                new BadInputException(
                    "unknown search " + Text.quote(name) + "; 'ttfuzz list' names them all"));
  }

  /**
   * Returns the sound search that is most like one with these features, taking calls as it does.
   */
  public static Player control(Features features) {
    boolean modern = features.has(Feature.MATE) || features.has(Feature.CAPTURES);
    boolean timed = features.has(Feature.STOP) || features.has(Feature.MOVES);
    Algorithm algorithm = named(modern ? "modern" : timed ? "ttw-timed" : "ttw").factory().get();
    Traits alike =
        new Traits(features.within(Features.of(Feature.FULL_WINDOW, Feature.STOP)), Scale.OF_CASES);
    return new Machine(algorithm, alike);
  }

  /** Returns the names of the searches that are known to lose their witness. */
  public static Set<String> canaries() {
    return all().stream().filter(BuiltIn::isCanary).map(BuiltIn::name).collect(Collectors.toSet());
  }

  private static BuiltIn plain(String name, String summary, String source, MoveLoop loop) {
    return BuiltIn.of(name, REFERENCE, summary, source, PhasedSearch.withoutTable(loop));
  }
}
