package io.ttfuzz.internal.casefile;

import static io.ttfuzz.game.Game.INFINITY;

import io.ttfuzz.game.Entry;
import io.ttfuzz.game.Flag;
import io.ttfuzz.game.Step;
import io.ttfuzz.internal.game.FlatGame;
import io.ttfuzz.internal.game.Mates;
import io.ttfuzz.internal.text.Text;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** Reads one step: {@code @NAME [NODE] KEY=VALUE...}. */
final class Directive {
  private static final Pattern FIELD_WITH_MATE =
      Pattern.compile("(?i)(?:alpha|beta|value)=.?[mｍＭ]");

  private final Line line;
  private final NodeLines nodes;
  private final FlatGame game;
  private final String name;
  private final Map<String, String> fields = new HashMap<>();

  Directive(Line line, NodeLines nodes, FlatGame game) {
    this.line = line;
    this.nodes = nodes;
    this.game = game;
    this.name = line.words().get(0).toLowerCase(Locale.ROOT);
  }

  /** Tells whether a step has a value such as {@code M3}, which changes how its game is read. */
  static boolean hasMateValue(Line line) {
    List<String> words = line.words();
    return FIELD_WITH_MATE
        .matcher(joined(words.subList(Math.min(2, words.size()), words.size())))
        .find();
  }

  Step toStep() {
    return switch (name) {
      case "@search" -> call();
      case "@store" -> store();
      case "@evict" -> evict();
      case "@clear" -> clear();
      case "@table" -> resize();
      default ->
          throw line.error(
              "unknown directive "
                  + Text.quote(line.words().get(0))
                  + "; there are @search, @store, @evict, @clear, @table, @mate and @capture");
    };
  }

  private Step call() {
    int node = node();
    readFields(2, "alpha", "beta", "depth", "stop");
    int alpha = fields.containsKey("alpha") ? value("alpha") : -INFINITY;
    int beta = fields.containsKey("beta") ? value("beta") : INFINITY;
    if (alpha >= beta) {
      throw line.error(
          "the window is empty: alpha >= beta ("
              + Mates.text(game, alpha)
              + ", "
              + Mates.text(game, beta)
              + ")");
    }
    int depth = number("depth", game.height(node));
    int stop = moment("stop");
    return checked(() -> new Step.Call(node, alpha, beta, depth, stop));
  }

  private Step store() {
    int node = node();
    readFields(2, "value", "depth", "flag", "at");
    Entry entry = new Entry(value("value"), number("depth"), flag());
    int at = moment("at");
    return checked(() -> new Step.Store(node, entry, at));
  }

  private Step evict() {
    int node = node();
    readFields(2, "at");
    return new Step.Evict(node, moment("at"));
  }

  private Step clear() {
    readFields(1);
    return new Step.Clear();
  }

  private Step resize() {
    readFields(1, "capacity", "replace");
    int capacity = number("capacity");
    String word = fields.getOrDefault("replace", "oldest");
    Step.Replacement replace =
        switch (word.toLowerCase(Locale.ROOT)) {
          case "oldest" -> Step.Replacement.OLDEST;
          case "shallowest" -> Step.Replacement.SHALLOWEST;
          default ->
              throw line.error("replace must be oldest or shallowest, not " + Text.quote(word));
        };
    return checked(() -> new Step.Resize(capacity, replace));
  }

  private Step checked(Supplier<Step> constructor) {
    try {
      return constructor.get();
    } catch (IllegalArgumentException e) {
      throw line.error(String.valueOf(e.getMessage()));
    }
  }

  private int node() {
    List<String> words = line.words();
    if (words.size() < 2 || (words.get(1).contains("=") && !nodes.has(words.get(1)))) {
      throw line.error(name + " needs a node's name first");
    }
    return nodes.number(line, words.get(1));
  }

  private void readFields(int firstWord, String... keys) {
    List<String> words = line.words().subList(firstWord, line.words().size());
    String text = joined(words);
    for (String field : words.isEmpty() ? new String[0] : text.split(" ", -1)) {
      int equals = field.indexOf('=');
      String key = field.substring(0, Math.max(equals, 0)).toLowerCase(Locale.ROOT);
      if (!Arrays.asList(keys).contains(key)) {
        String known = keys.length == 0 ? "nothing" : String.join("=, ", keys) + "=";
        throw line.error("unexpected " + Text.quote(field) + "; " + name + " takes " + known);
      } else if (equals == field.length() - 1) {
        throw line.error(key + "= has no value");
      } else if (fields.put(key, field.substring(equals + 1)) != null) {
        throw line.error(key + "= is given twice");
      }
    }
  }

  private static String joined(List<String> words) {
    return String.join(" ", words).replace(" =", "=").replace("= ", "=");
  }

  private int value(String key) {
    return line.value(key, required(key));
  }

  private String required(String key) {
    String word = fields.get(key);
    if (word == null) {
      throw line.error(name + " needs " + key + "=");
    }
    return word;
  }

  private int number(String key) {
    return line.integer(key, required(key));
  }

  private int number(String key, int fallback) {
    return fields.containsKey(key) ? number(key) : fallback;
  }

  private int moment(String key) {
    if (number(key, 1) < 1) {
      throw line.error(key + "= counts node visits from 1");
    }
    return number(key, 0);
  }

  private Flag flag() {
    String word = required("flag");
    return switch (word.toLowerCase(Locale.ROOT)) {
      case "exact", "ex" -> Flag.EXACT;
      case "lower", "lowerbound", "lb" -> Flag.LOWER;
      case "upper", "upperbound", "ub" -> Flag.UPPER;
      default -> throw line.error("flag must be exact, lower or upper, not " + Text.quote(word));
    };
  }
}
