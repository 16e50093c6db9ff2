package org.metriscope.views.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.metriscope.model.build.Structure;
import org.metriscope.model.data.Dataset;
import org.metriscope.model.data.Generated;
import org.metriscope.model.data.Vectors;
import org.metriscope.model.files.CsvText;
import org.metriscope.model.scenario.Labelling;
import org.metriscope.model.scenario.Lane;
import org.metriscope.model.scenario.Run;
import org.metriscope.model.scenario.Scenario;
import org.metriscope.model.scenario.Target;
import org.metriscope.model.search.Order;
import org.metriscope.model.search.Query;
import org.metriscope.model.structure.Catalogue;
import org.metriscope.views.figure.Figure;
import org.metriscope.views.figure.Theme;
import org.metriscope.views.stage.Exhibit;
import org.metriscope.views.stage.Look;

class ExporterTest {
  private static final List<String> AWKWARD =
      List.of("<b>a&b_%</b>", "=1+1", "Zürich", "\\def\\x{#$~^}", "a|b\u0001");
  private static final Page PAGE = new Page(Length.points("", "12.7cm"), 0, 9, 100, Theme.LIGHT);

  @TempDir Path folder;

  static Stream<String> structures() {
    return Catalogue.all().stream().map(Structure::id);
  }

  private static Scenario awkward() {
    List<Dataset.Entry<double[]>> entries =
        IntStream.range(0, 5)
            .mapToObj(i -> new Dataset.Entry<>(i + 1, AWKWARD.get(i), new double[] {i, i * i % 5}))
            .toList();
    return Scenario.of(new Dataset<>("awkward", Vectors.ofDimension(2), entries, 5), "l2")
        .withQuery(Query.nearest(4).withEpsilon(0.1))
        .withTarget(new Target.Value("2.2,2"));
  }

  private static Plan plan(
      Scenario scenario, Subject subject, String steps, Arrangement arrangement, Page page) {
    Exhibit exhibit = Exhibit.of(scenario, null);
    return new Plan(
        exhibit,
        new Look(exhibit.fitAll(), Look.AUTOMATIC, Labelling.ALL, List.of()),
        subject,
        IntStream.range(0, exhibit.run().lanes()).boxed().toList(),
        Steps.parse(steps, exhibit.run()),
        arrangement,
        EnumSet.allOf(Extra.class),
        page,
        true);
  }

  private Path export(Subject subject, String steps, String name) {
    return Exporter.write(
            plan(awkward(), subject, steps, Arrangement.PAGES, PAGE), folder.resolve(name))
        .get(0);
  }

  @Test
  void svgIsWellFormedAndItsLabelsStayText() throws Exception {
    org.w3c.dom.Element svg =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(export(Subject.PLANE, "1", "f.svg").toFile())
            .getDocumentElement();
    assertThat(svg.getAttribute("width")).isEqualTo("360pt");
    assertThat(svg.getTextContent()).contains(AWKWARD.subList(0, 4)).contains("≤ r = ∞");
    assertThat(svg.getElementsByTagName("b").getLength()).isZero();
  }

  @Test
  void aPdfHasAPageOfOneSizeForEachStepWithRealTextAtItsTrueSize() throws IOException {
    try (PDDocument pdf = Loader.loadPDF(export(Subject.PLANE, "0..9", "f.pdf").toFile())) {
      Set<Float> sizes = new HashSet<>();
      String text =
          new PDFTextStripper() {
            @Override
            protected void processTextPosition(TextPosition glyph) {
              if (glyph.getUnicode().equals("≤")) {
                sizes.add(glyph.getTextMatrix().getScalingFactorX());
              }
              super.processTextPosition(glyph);
            }
          }.getText(pdf);
      assertThat(text).contains(AWKWARD.subList(0, 4)).contains("≤ r = ∞", "(1+ε)");
      assertThat(sizes).containsExactly(9f);
      assertThat(pdf.getPages())
          .hasSize(10)
          .extracting(page -> page.getMediaBox().toString())
          .containsOnly(pdf.getPage(0).getMediaBox().toString());
    }
  }

  @Test
  void texIsPlainAsciiInWhichLabelsCannotRun() throws IOException {
    assertThat(Files.readString(export(Subject.PLANE, "1", "f.tex")))
        .matches("\\p{ASCII}*")
        .contains(
            "\\textless{}b\\textgreater{}a\\&b\\_\\%",
            "Z\\\"{u}rich", "\\textbackslash{}def", "\\ensuremath{\\leq}", "\\ensuremath{\\infty}")
        .doesNotContain("\\def\\x");
  }

  @Test
  void aPngHasItsSizeAndAPrintOneHasOnlyGreys() throws IOException {
    Path file =
        Exporter.write(
                plan(
                    awkward(),
                    Subject.STAGE,
                    "9",
                    Arrangement.PAGES,
                    new Page(360, 432, 9, 100, Theme.PRINT)),
                folder.resolve("f.png"))
            .get(0);
    BufferedImage image = ImageIO.read(file.toFile());
    assertThat(List.of(image.getWidth(), image.getHeight())).containsExactly(500, 600);
    assertThat(Arrays.stream(image.getRGB(0, 0, 500, 600, null, 0, 500)).distinct())
        .hasSizeGreaterThan(20)
        .allMatch(pixel -> (pixel & 0xFFFFFF) % 0x010101 == 0);
  }

  @Test
  void aGifHasFramesBetweenItsSteps() throws IOException {
    try (ImageInputStream in =
        ImageIO.createImageInputStream(export(Subject.PLANE, "1..3", "f.gif").toFile())) {
      ImageReader reader = ImageIO.getImageReaders(in).next();
      reader.setInput(in);
      assertThat(reader.getNumImages(true)).isEqualTo(9);
      assertThat(reader.getWidth(0)).isEqualTo(500);
    }
  }

  @Test
  void severalStepsBecomeNumberedFilesOrALetteredSheet() throws IOException {
    export(Subject.PLANE, "8..10", "f.svg");
    assertThat(folder.toFile().list())
        .containsExactlyInAnyOrder("f-08.svg", "f-09.svg", "f-10.svg");
    Path sheet =
        Exporter.write(
                plan(awkward(), Subject.PLANE, "1,2,last", Arrangement.SHEET, PAGE),
                folder.resolve("sheet.svg"))
            .get(0);
    assertThat(Files.readString(sheet)).contains(">(a)<", ">(c)<").doesNotContain(">(d)<");
  }

  @Test
  void theTraceHasARowForEachStepAndNoCellIsAFormula() throws IOException {
    List<String> csv = Files.readAllLines(export(Subject.TRACE, "all", "t.csv"));
    assertThat(csv)
        .hasSize(1 + Run.of(awkward()).traces().get(0).length())
        .startsWith("step,action,bound,radius,queue,distances");
    assertThat(CsvText.of(Stream.of(List.of("=1+1 takes", "-3", "@x"))))
        .isEqualTo("'=1+1 takes,-3,'@x\n");
    assertThat(Files.readString(export(Subject.TRACE, "all", "t.md")))
        .contains("a\\|b")
        .doesNotContain("<b>");
  }

  @ParameterizedTest
  @MethodSource("structures")
  void aHundredPointsGiveASmallSvgAndTheSameBytesEveryTime(String structure) {
    Scenario scenario =
        Scenario.of(new Generated(Generated.Shape.UNIFORM, 100, 2, 1), "l2")
            .withLanes(List.of(Lane.of(structure, Order.BEST_FIRST)))
            .withQuery(Query.nearest(5))
            .withTarget(new Target.Value("0.4,0.5"));
    for (String step : List.of("0", "last")) {
      Supplier<Figure> figure =
          () ->
              new Composer(plan(scenario, Subject.STAGE, step, Arrangement.PAGES, PAGE))
                  .figure(0, 1);
      for (Format format : List.of(Format.SVG, Format.TEX)) {
        assertThat(Exporter.source(figure.get(), format, PAGE, true))
            .hasSizeLessThan(150_000)
            .isEqualTo(Exporter.source(figure.get(), format, PAGE, true));
      }
    }
  }
}
