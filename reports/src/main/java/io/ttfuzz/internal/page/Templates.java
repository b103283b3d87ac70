package io.ttfuzz.internal.page;

import com.samskivert.mustache.Escapers;
import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.Template;
import io.ttfuzz.internal.text.Text;
import io.ttfuzz.internal.text.TextFile;
import java.io.StringReader;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.text.StringEscapeUtils;

/** The Mustache templates. The file name's ending picks the escaping, so none can forget it. */
public final class Templates {
  private static final Mustache.Escaper MARKUP =
      Escapers.simple(
          new String[][] {
            {"&", "&amp;"}, {"<", "&lt;"}, {">", "&gt;"}, {"\"", "&quot;"}, {"'", "&#39;"}
          });

  /** An ampersand would start one of Graphviz's own entities. */
  private static final Mustache.Escaper DOT =
      Escapers.simple(new String[][] {{"\\", "\\\\"}, {"\"", "\\\""}, {"&", "&amp;"}, {"\n", " "}});

  private static final Map<String, Template> COMPILED = new ConcurrentHashMap<>();

  private Templates() {}

  /** Renders a template that lies beside another class. Its partials lie there too, or here. */
  public static String render(Class<?> owner, String name, Object model) {
    return COMPILED
        .computeIfAbsent(owner.getPackageName() + "/" + name, any -> compile(owner, name))
        .execute(model);
  }

  private static Template compile(Class<?> owner, String name) {
    Mustache.Escaper escaper = escaper(name.substring(name.lastIndexOf('.') + 1));
    return Mustache.compiler()
        .withEscaper(
            name.endsWith(".java") ? escaper : text -> escaper.escape(Text.printable(text)))
        .withFormatter(value -> format(value, name))
        .emptyStringIsFalse(true)
        .withLoader(
            partial ->
                new StringReader(
                    source(
                        owner.getResource(partial + ".mustache") == null ? Templates.class : owner,
                        partial)))
        .compile(source(owner, name));
  }

  /** A double is a coordinate. A long is a count, which a page spells for people. */
  private static String format(Object value, String template) {
    if (value instanceof Double coordinate) {
      return Text.number(Math.round(coordinate * 10) / 10.0);
    }
    return value instanceof Long count && template.matches(".*(html|md)")
        ? Text.format("%,d", count)
        : String.valueOf(value);
  }

  private static Mustache.Escaper escaper(String language) {
    return switch (language) {
      case "html", "svg", "xml" -> MARKUP;
      case "dot" -> DOT;
      case "java" -> StringEscapeUtils::escapeJava;
      case "tex" -> Templates::escapeTex;
      case "md" -> Templates::escapeMarkdown;
      default -> throw new IllegalArgumentException("no escaping is known for " + language);
    };
  }

  /** Plain pdflatex has no glyphs beyond Latin, so other characters stand as their code points. */
  private static String escapeTex(String text) {
    StringBuilder escaped = new StringBuilder();
    text.codePoints()
        .forEach(
            c ->
                escaped.append(
                    switch (c) {
                      case '−' -> "\\ensuremath{-}";
                      case '\'' -> "\\textquotesingle{}";
                      case '×' -> "\\ensuremath{\\times}";
                      case '∞' -> "\\ensuremath{\\infty}";
                      case '\\',
                          '{',
                          '}',
                          '$',
                          '&',
                          '#',
                          '%',
                          '_',
                          '^',
                          '~',
                          '<',
                          '>',
                          '|',
                          '"',
                          '`' ->
                          "{\\normalfont\\ttfamily\\char" + c + "}";
                      case '-' -> "{-}";
                      default ->
                          c < ' '
                              ? " "
                              : c <= '~'
                                  ? Character.toString(c)
                                  : Text.format("{\\tiny U+%04X}", c);
                    }));
    return escaped.toString();
  }

  private static String escapeMarkdown(String text) {
    return text.replace('\n', ' ').replaceAll("[\\\\`*_\\[\\]<>|#&~$!@]", "\\\\$0");
  }

  private static String source(Class<?> owner, String name) {
    return TextFile.resource(owner, name + ".mustache");
  }
}
