package io.ttfuzz.internal.uci.selfplay;

import io.ttfuzz.internal.core.CaseSize;
import io.ttfuzz.internal.driver.CallList;
import io.ttfuzz.internal.text.Text;
import io.ttfuzz.internal.uci.client.Protocol;
import io.ttfuzz.internal.uci.script.TableScripts;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A case: calls on one table.
 *
 * @param options the {@code setoption} commands that the engine gets at its start
 * @param setup those that the case adds
 */
record GameCalls(Protocol protocol, List<String> options, List<String> setup, List<GameCall> all)
    implements CallList<GameCalls> {
  GameCalls with(List<GameCall> others) {
    return new GameCalls(protocol, options, setup, List.copyOf(others));
  }

  /** Any other option may choose the game, without which its moves would be illegal. */
  GameCalls withoutMultiPv() {
    return new GameCalls(
        protocol,
        options,
        setup.stream().filter(option -> !option.contains(TableScripts.MULTI_PV)).toList(),
        all);
  }

  GameCall last() {
    return all.get(all.size() - 1);
  }

  @Override
  public int count() {
    return all.size();
  }

  @Override
  public GameCalls without(int from, int to) {
    return with(all.subList(0, from)).then(with(all.subList(to, count())));
  }

  @Override
  public GameCalls then(GameCalls later) {
    return with(Stream.concat(all.stream(), later.all.stream()).toList());
  }

  @Override
  public String text() {
    return Stream.of(
            List.of(protocol.greeting()), options, setup, List.of("isready", canonicalText()))
        .flatMap(List::stream)
        .collect(Collectors.joining("\n"));
  }

  @Override
  public String canonicalText() {
    return all.stream()
        .map(GameCall::lines)
        .collect(Collectors.joining("", protocol.newGame() + "\n", ""));
  }

  @Override
  public CaseSize size() {
    int plies = all.stream().mapToInt(call -> call.moves().size()).max().orElse(0);
    return new CaseSize(
        plies,
        count(),
        0,
        Text.count(count(), "call") + " within " + Text.count(plies, "half-move"));
  }
}
