package io.ttfuzz.internal.owngame.traced;

import static java.util.Objects.requireNonNull;

import io.ttfuzz.internal.driver.Budget;
import io.ttfuzz.internal.owngame.rules.Rules;
import io.ttfuzz.internal.owngame.rules.Visit;
import io.ttfuzz.internal.owngame.script.Moves;
import io.ttfuzz.internal.owngame.script.Play;
import io.ttfuzz.internal.text.BadInputException;
import io.ttfuzz.internal.trace.judgement.NodePlace;
import io.ttfuzz.internal.trace.read.Node;
import io.ttfuzz.internal.trace.read.TraceListener;
import io.ttfuzz.internal.tracedrun.TraceFailure;
import io.ttfuzz.internal.tracedrun.report.Places;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.text.similarity.LongestCommonSubsequence;

/**
 * Finds the moves to the nodes of a finding, so that the user's own program can draw them. Where it
 * cannot, as after a null move, they stay as the trace has them.
 */
final class PlayPlaces implements Places {
  private static final Pattern DIGIT = Pattern.compile("[1-9]");
  private static final int MOST_MOVES_TO_CALL = 12;
  private static final int LONGEST_COMPARED = 2000;

  private final Rules rules;
  private final TraceFailure<PlayCalls> failure;
  private final Budget budget;
  private final Map<Moves, String> rootTexts = new HashMap<>();
  private final Map<NodePlace, Visit> found = new HashMap<>();

  PlayPlaces(Rules rules, TraceFailure<PlayCalls> failure, Budget budget) {
    this.rules = rules;
    this.failure = failure;
    this.budget = budget;
    try {
      for (NodePlace place : failure.exhibit().places()) {
        locate(place).ifPresent(visit -> found.put(place, visit));
      }
    } catch (BadInputException e) {
      // Rules that fail here must not cost the finding. It only goes without the drawing.
      rules.close();
    }
  }

  @Override
  public String where(NodePlace place) {
    return "call " + (failure.call(place) + 1);
  }

  @Override
  public String line(NodePlace place) {
    Visit visit = found.get(place);
    if (visit == null) {
      return Places.super.line(place);
    }
    int toCall = failure.source().all().get(failure.call(place)).moves().count();
    List<String> names = visit.moves().names();
    // The case has the moves that lead to the call, and a long game would bury those within it.
    return toCall <= MOST_MOVES_TO_CALL
        ? visit.moves().where()
        : "after the "
            + toCall
            + " moves of "
            + where(place)
            + (names.size() > toCall
                ? " and " + Moves.of(names.subList(toCall, names.size()))
                : "");
  }

  @Override
  public String shown(NodePlace place) {
    Visit visit = found.get(place);
    return visit == null ? place.position() : visit.view().text();
  }

  /** The outermost node is the call's own position, or a child of it if the root is not wrapped. */
  private Optional<Visit> locate(NodePlace place) {
    Visit root = rules.visit(failure.source().all().get(failure.call(place)).moves(), false);
    Optional<Visit> here =
        among(List.of(root), place.path().get(0)).or(() -> child(root, place.path().get(0)));
    for (String text : place.path().subList(1, place.path().size())) {
      here = here.flatMap(parent -> child(parent, text));
    }
    return here;
  }

  private Optional<Visit> child(Visit parent, String text) {
    List<String> moves = requireNonNull(rules.visit(parent.moves(), true).choices()).moves();
    return budget.isOver()
        ? Optional.empty()
        : among(rules.visit(moves.stream().map(parent.moves()::then).toList(), false), text);
  }

  /**
   * Most traces print what {@code show} does, on one line. Otherwise a search of each candidate
   * tells what the trace calls it, beginning with the likeliest.
   */
  private Optional<Visit> among(List<Visit> candidates, String text) {
    List<Visit> alike =
        candidates.stream()
            .filter(
                each ->
                    bare(text).equals(bare(each.view().text()))
                        || bare(withRunsSpelt(text)).equals(bare(each.view().text())))
            .toList();
    if (alike.stream().map(each -> each.view().identity()).distinct().count() == 1) {
      return Optional.of(alike.get(0));
    }
    Map<Visit, Integer> common =
        candidates.stream()
            .collect(
                Collectors.toMap(
                    each -> each, each -> inCommon(bare(text), bare(each.view().text()))));
    List<Visit> nearestFirst =
        candidates.stream()
            .sorted(Comparator.comparing(common::get, Comparator.reverseOrder()))
            .toList();
    return nearestFirst.stream()
        .filter(
            each ->
                !budget.isOver()
                    && text.equals(rootTexts.computeIfAbsent(each.moves(), this::rootText)))
        .findFirst()
        .or(() -> holdingAllOf(text, candidates, common));
  }

  /**
   * Returns the only candidate whose text has all letters of another in their order, or the other
   * way round. The rest is then the side to move, or the labels of a board.
   */
  private static Optional<Visit> holdingAllOf(
      String text, List<Visit> candidates, Map<Visit, Integer> common) {
    List<Visit> holding =
        candidates.stream()
            .filter(
                each ->
                    requireNonNull(common.get(each))
                        == Math.min(bare(text).length(), bare(each.view().text()).length()))
            .toList();
    return holding.size() == 1 ? Optional.of(holding.get(0)) : Optional.empty();
  }

  private static int inCommon(String one, String other) {
    return one.length() > LONGEST_COMPARED ? 0 : new LongestCommonSubsequence().apply(one, other);
  }

  private String rootText(Moves line) {
    Set<String> roots = new HashSet<>();
    TraceListener listener =
        new TraceListener() {
          @Override
          public void left(Node node) {
            if (node.level == 0) {
              roots.add(node.position());
            }
          }
        };
    new CallRun(rules, listener).make(new Play.Call(line, 1));
    // With a single move, the only outermost node may be that move's.
    return roots.size() == 1 && requireNonNull(rules.visit(line, true).choices()).moves().size() > 1
        ? roots.iterator().next()
        : "";
  }

  private static String bare(String text) {
    return text.replaceAll("[\\s/|]", "");
  }

  /** A text like a FEN has a digit for so many empty squares. */
  private static String withRunsSpelt(String text) {
    return DIGIT.matcher(text).replaceAll(run -> ".".repeat(Integer.parseInt(run.group())));
  }
}
