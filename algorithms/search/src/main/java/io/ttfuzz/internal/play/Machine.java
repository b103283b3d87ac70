package io.ttfuzz.internal.play;

import static java.util.Objects.requireNonNull;

import io.ttfuzz.game.Entry;
import io.ttfuzz.game.Flag;
import io.ttfuzz.game.Step;
import io.ttfuzz.internal.game.FlatCase;
import io.ttfuzz.internal.game.FlatGame;
import io.ttfuzz.internal.game.Limits;
import io.ttfuzz.internal.game.Steps;
import io.ttfuzz.internal.play.Observer.Detail;
import io.ttfuzz.internal.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Runs an {@link Algorithm} on ttfuzz's table. Every node visit and every use of the table passes
 * through here, so the searches themselves hold no code for counting, recording or judging.
 */
public final class Machine implements Player {
  private final Algorithm algorithm;
  private final Traits traits;
  private final Scale scale;

  /** Whether the table passes for the search's own, so that only its answers can give it away. */
  private final boolean isHidden;

  private final Table table = new Table();
  private final TableUse use = new TableUse();

  /** The table's own array, which a probe then reaches by one load less. */
  private long[] entries = new long[0];

  private FlatCase source = new FlatCase();
  private FlatGame game = source.game();
  private @Nullable Observer observer;
  private boolean recordsInside;
  private boolean inject;

  /** The steps between the last call and this one, which may hold changes for the middle of it. */
  private int firstPendingStep;

  private int callStep;
  private int root;
  private int move;
  private int[] line = new int[0];
  private int lineLength;
  private int visits;
  private int lastVisitInTime;

  /** The next visit with something to do besides searching. One test keeps the others cheap. */
  private int nextAlarm;

  /** The visit at which a delayed change is due next. */
  private int nextChange;

  public Machine(Algorithm algorithm, Traits traits) {
    this.algorithm = algorithm;
    this.traits = traits;
    this.scale = traits.scale();
    isHidden = traits.ownsTable();
  }

  @Override
  public Traits traits() {
    return traits;
  }

  @Override
  public void play(FlatCase next, boolean injectEntries, Observer listener) {
    traits.requireInRange(next);
    source = next;
    game = next.game();
    observer = listener;
    recordsInside = listener.recordsInside() && !isHidden;
    inject = injectEntries;
    entries = table.reset(game.size());
    use.reset();
    algorithm.forget();
    firstPendingStep = 0;
    for (int index = 0; index < next.stepCount(); index++) {
      Step step = next.step(index);
      if (step instanceof Step.Call call) {
        call(index, traits.given(call));
        firstPendingStep = index + 1;
      } else if (Steps.at(step) == 0 && traits.takes(step)) {
        change(index, step);
      }
    }
    listener.usedTable(use);
  }

  public FlatGame game() {
    return game;
  }

  public int search(int node, int alpha, int beta, int depth) {
    return ++visits < nextAlarm
        ? algorithm.visit(this, node, alpha, beta, depth)
        : searchWithAlarm(node, alpha, beta, depth);
  }

  /** Looks up a node for a search of the given depth. */
  public long probe(int node, int depth) {
    long entry = entries[node];
    use.probes++;
    if (Entries.isDeepEnough(entry, depth)) {
      use.hitsByFlag[Entries.flagIndex(entry)]++;
      use.deeperHits += Entries.depth(entry) > depth ? 1 : 0;
    }
    if (recordsInside) {
      observer().noted(Detail.PROBED, node);
    }
    return entry;
  }

  /** Reads an entry for a replacement rule, which is no lookup. */
  public long peek(int node) {
    return entries[node];
  }

  public void store(int node, int value, int depth, Flag flag) {
    long entry = Entries.pack(value, depth, flag);
    put(node, entry);
    if (!isHidden) {
      observer()
          .stored(node, scale.mate() == 0 ? entry : Entries.pack(scale.toCase(value), depth, flag));
    }
  }

  /** Notes that an entry settled a node. That counts where it spared the search of moves. */
  public void countCutoff(int node, int depth) {
    use.cutoffs += stopped() ? 0 : Math.max(0, Math.min(1, Math.min(depth, game.moveCount(node))));
  }

  /** Notes a node's best move so far. Only the root's is kept. */
  public void bestMove(int node, int index) {
    if (node == root) {
      move = index;
    }
  }

  /** Notes a node's best line so far, without copying it. Only the root's is kept. */
  public void bestLine(int node, int[] moves, int length) {
    if (node == root) {
      line = moves;
      lineLength = length;
    }
  }

  public boolean stopped() {
    return visits > lastVisitInTime;
  }

  int visits() {
    return visits;
  }

  private void call(int index, Step.Call call) {
    callStep = index;
    root = call.node();
    move = Observer.NO_MOVE;
    lineLength = 0;
    visits = 0;
    lastVisitInTime = call.stop() == 0 ? Integer.MAX_VALUE : call.stop();
    setAlarm();
    observer().called(index, call);
    int value =
        algorithm.call(
            this, root, scale.toOwn(call.alpha()), scale.toOwn(call.beta()), call.depth());
    if (lineLength > 0) {
      observer().line(line, lineLength);
    }
    observer().returned(scale.toCase(value), move, visits);
  }

  private int searchWithAlarm(int node, int alpha, int beta, int depth) {
    if (visits > Limits.VISITS_PER_CALL) {
      throw new OverBudgetException(
          Text.format(
              "step %d is over the budget of %,d node visits for a call",
              callStep + 1, Limits.VISITS_PER_CALL));
    }
    if (visits >= nextChange) {
      for (int index = firstPendingStep; index < callStep; index++) {
        if (Steps.at(source.step(index)) == visits) {
          change(index, source.step(index));
        }
      }
      setAlarm();
    }
    if (!recordsInside) {
      return algorithm.visit(this, node, alpha, beta, depth);
    }
    observer()
        .noted(Detail.ENTERED, node, scale.boundToCase(alpha), scale.boundToCase(beta), depth);
    int value;
    try {
      value = algorithm.visit(this, node, alpha, beta, depth);
    } catch (RuntimeException | Error thrown) {
      observer().noted(Detail.UNWOUND);
      throw thrown;
    }
    observer().noted(Detail.LEFT, scale.toCase(value));
    return value;
  }

  private void setAlarm() {
    nextChange = Limits.VISITS_PER_CALL + 1;
    for (int index = firstPendingStep; index < callStep; index++) {
      int at = Steps.at(source.step(index));
      nextChange = at > visits && !isHidden ? Math.min(nextChange, at) : nextChange;
    }
    nextAlarm = recordsInside ? 0 : nextChange;
  }

  private void change(int index, Step step) {
    if (step instanceof Step.Store store) {
      Entry entry = store.entry();
      if (inject) {
        put(store.node(), Entries.pack(scale.toOwn(entry.value()), entry.depth(), entry.flag()));
        observer().noted(Detail.INJECTED, index, store.node(), Entries.pack(entry));
      }
    } else if (step instanceof Step.Evict evict) {
      table.remove(evict.node());
      observer().noted(Detail.EVICTED, evict.node());
    } else {
      table.clear();
      if (step instanceof Step.Resize resize) {
        table.limit(resize.capacity(), resize.replace());
      }
      observer().noted(Detail.CLEARED);
    }
  }

  private void put(int node, long entry) {
    int victim = table.put(node, entry);
    if (victim != Table.NOBODY) {
      observer().noted(Detail.EVICTED, victim);
    }
  }

  private Observer observer() {
    return requireNonNull(observer);
  }
}
