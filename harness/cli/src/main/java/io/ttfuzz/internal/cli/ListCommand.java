package io.ttfuzz.internal.cli;

import io.ttfuzz.internal.catalogue.Catalogue;
import io.ttfuzz.internal.core.Status;
import io.ttfuzz.internal.store.Json;
import io.ttfuzz.internal.summary.SummaryText;
import io.ttfuzz.internal.text.Text;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    description = "List the built-in searches, each with its promise and source.",
    footer = "  ttfuzz list --json")
final class ListCommand implements Subcommand {

  @Option(names = "--json", description = "Print JSON.")
  boolean json;

  record Item(String name, String promise, String summary, String source) {}

  @Override
  public int run(Console console) {
    List<Item> items =
        Catalogue.all().stream()
            .map(
                search ->
                    new Item(
                        search.name(),
                        Text.label(search.promise()),
                        search.summary(),
                        search.source()))
            .toList();
    if (json) {
      console.out().println(Json.line(items));
    } else {
      List<List<String>> rows =
          new ArrayList<>(List.of(List.of("search", "promise", "what it is [source]")));
      items.forEach(
          item ->
              rows.add(
                  List.of(
                      item.name(), item.promise(), item.summary() + " [" + item.source() + "]")));
      console.out().print(SummaryText.table(rows, 3));
    }
    return Console.exitCode(Status.PASSED);
  }
}
