package org.metriscope.model.course;

import static java.util.stream.Collectors.joining;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonmark.node.Code;
import org.commonmark.node.Delimited;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.metriscope.model.Decimals;
import org.metriscope.model.InputException;
import org.metriscope.model.files.ScenarioFile;
import org.metriscope.model.files.TextFile;
import org.metriscope.model.scenario.Document;

/**
 * Reads a lesson from Markdown: a title, and under each second-level heading a scenario, some text
 * and perhaps a question.
 */
public final class LessonFile {
  private static final List<String> FIELDS = List.of("ask", "choices", "answer", "why", "holds");

  private LessonFile() {}

  /** Every .md file in a folder, by name. */
  public static List<Lesson> readFolder(Path folder) {
    List<Lesson> lessons =
        TextFile.filesIn(folder, ".md").stream()
            .map(
                file ->
                    parse(
                        file.toAbsolutePath().toString(),
                        TextFile.read(file),
                        name -> TextFile.read(file.resolveSibling(name))))
            .toList();
    if (lessons.isEmpty()) {
      throw new InputException(folder + " has no lesson: that is a Markdown file, ending in .md.");
    }
    return lessons;
  }

  /** {@code files} gives the text of a file that the lesson names. */
  public static Lesson parse(String id, String markdown, UnaryOperator<String> files) {
    String title = id;
    List<List<Node>> sections = new ArrayList<>();
    // On some keyboards the space after # easily comes out as a no-break one.
    Node whole = Parser.builder().build().parse(markdown.replace("#\u00a0", "# "));
    for (Node block : children(whole).toList()) {
      if (block instanceof Heading heading && heading.getLevel() == 1) {
        title = plain(heading);
      } else if (block instanceof Heading heading && heading.getLevel() == 2) {
        sections.add(new ArrayList<>(List.of(block)));
      } else if (sections.isEmpty()) {
        throw new InputException(
            id + " has text before its first screen. Begin each screen with ## and a heading.");
      } else {
        sections.get(sections.size() - 1).add(block);
      }
    }
    List<Lesson.Screen> screens = new ArrayList<>();
    for (List<Node> section : sections) {
      try {
        screens.add(screen(section, screens, files));
      } catch (InputException | InvalidPathException e) {
        throw new InputException(
            id + ", under '" + plain(section.get(0)) + "': " + e.getMessage(), e);
      }
    }
    if (screens.isEmpty()) {
      throw new InputException(id + " has no screen. Begin each with ## and a heading.");
    }
    return new Lesson(id, title, screens);
  }

  /** A screen that names no scenario keeps the one before. */
  private static Lesson.Screen screen(
      List<Node> blocks, List<Lesson.Screen> before, UnaryOperator<String> files) {
    Document document =
        blocks.stream()
            .flatMap(LessonFile::children)
            .filter(Image.class::isInstance)
            .findFirst()
            .map(image -> scenario(((Image) image).getDestination(), files))
            .or(
                () ->
                    before.stream().reduce((earlier, later) -> later).map(Lesson.Screen::document))
            .orElseThrow(
                () ->
                    new InputException(
                        "The first screen must name a scenario, as in ![](scenario.json)."));
    LessonFacts facts = new LessonFacts(document.scenario());
    List<List<Lesson.Span>> paragraphs =
        blocks.stream()
            .skip(1)
            .filter(block -> !isQuestion(block))
            .flatMap(LessonFile::paragraphs)
            .map(
                spans ->
                    spans.stream()
                        .map(span -> new Lesson.Span(facts.filled(span.text()), span.isStrong()))
                        .toList())
            .filter(spans -> !spans.isEmpty())
            .toList();
    return new Lesson.Screen(
        plain(blocks.get(0)),
        document,
        paragraphs,
        blocks.stream()
            .filter(LessonFile::isQuestion)
            .findFirst()
            .map(block -> check(((FencedCodeBlock) block).getLiteral(), facts)));
  }

  private static Document scenario(String link, UnaryOperator<String> files) {
    Matcher step = Pattern.compile("(.*)#(\\d{1,9})").matcher(link);
    String name = step.matches() ? step.group(1) : link;
    Document document = ScenarioFile.parse(name, files.apply(name));
    return step.matches()
        ? document.with(
            document.scenario(), document.view().withStep(Integer.parseInt(step.group(2))))
        : document;
  }

  private static boolean isQuestion(Node block) {
    return block instanceof FencedCodeBlock code && code.getInfo().equals("question");
  }

  private static Lesson.Check check(String lines, LessonFacts facts) {
    Map<String, String> fields = new HashMap<>();
    for (String line : lines.lines().filter(any -> !any.isBlank()).toList()) {
      String[] parts = line.split(":", 2);
      if (parts.length < 2 || !FIELDS.contains(parts[0].strip())) {
        throw new InputException(
            "Each line of a question begins with one of "
                + String.join(", ", FIELDS)
                + ", and a colon; not '"
                + line
                + "'.");
      }
      if (parts[0].strip().equals("holds")) {
        facts.require(parts[1].strip());
      }
      fields.put(parts[0].strip(), facts.filled(parts[1].strip()));
    }
    Lesson.Check check =
        new Lesson.Check(
            fields.getOrDefault("ask", ""),
            Pattern.compile("\\s+/\\s+")
                .splitAsStream(fields.getOrDefault("choices", ""))
                .filter(choice -> !choice.isEmpty())
                .toList(),
            fields.getOrDefault("answer", ""),
            fields.getOrDefault("why", ""));
    if (check.prompt().isEmpty()
        || (check.choices().isEmpty()
            ? Double.isNaN(Decimals.parse(check.answer()))
            : !check.choices().contains(check.answer()))) {
      throw new InputException(
          "A question needs an ask, and an answer that is a number or one of its choices.");
    }
    return check;
  }

  private static Stream<Node> children(Node parent) {
    return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNext);
  }

  private static Stream<List<Lesson.Span>> paragraphs(Node block) {
    return block instanceof ListBlock
        ? children(block)
            .map(
                item ->
                    Stream.concat(Stream.of(new Lesson.Span("• ", false)), spans(item, false))
                        .toList())
        : Stream.of(spans(block, block instanceof Heading).toList());
  }

  private static Stream<Lesson.Span> spans(Node node, boolean isStrong) {
    String literal =
        node instanceof Text text
            ? text.getLiteral()
            : node instanceof Code code
                ? code.getLiteral()
                : node instanceof FencedCodeBlock block
                    ? block.getLiteral()
                    : node instanceof SoftLineBreak || node instanceof HardLineBreak ? " " : "";
    return !literal.isEmpty()
        ? Stream.of(new Lesson.Span(literal, isStrong))
        : children(node)
            .filter(child -> !(node instanceof Image))
            .flatMap(child -> spans(child, isStrong || node instanceof Delimited));
  }

  private static String plain(Node node) {
    return spans(node, false).map(Lesson.Span::text).collect(joining());
  }
}
