package org.metriscope.model.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.metriscope.model.InputException;
import org.metriscope.model.Seeds;
import org.metriscope.model.data.DataKind;
import org.metriscope.model.data.Dataset;
import org.metriscope.model.data.DistanceMatrix;

class DataFileTest {
  private static final List<DataKind> IN_FILES =
      List.of(DataKind.POINTS, DataKind.WORDS, DataKind.GEO, DataKind.MATRIX);

  private static final String ARFF =
      "% by hand\n@RELATION t\n@attribute kind {a,'b c'}\n@attribute 'x 1' real\n@attribute y numeric\n@data\na,.5,2\n'b c',?,1\n{0 'b c', 2 7}\n";
  private static final String PHYLIP = "  3\nAsh tree  \nElm\t1.5\nOak  2\n   3\n";

  @TempDir Path folder;

  private static Dataset<?> read(String text) {
    return DataFile.read(Sheet.parse("t", text, null), ImportOptions.GUESS).data();
  }

  private static List<String> texts(Dataset<?> data) {
    return IntStream.range(0, data.size()).mapToObj(data::text).toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ",a,b,c\na,0,1.5,2\nb,1.5,0,3\nc,2,3,0",
        "Roads\n\ntown;a;b;c\na;0;1,5;2\nb;1,5;0;3\nc;2;3;0",
        "0 1.5 2\n1.5 0 3\n2 3 0",
        "a,b,c\n0,1.5,2\n1.5,0,3\n2,3,0",
        "a\nb,1.5\nc,2,3",
        "a,0\nb,1.5,0\nc,2,3,0",
        ",a,b,c\na,,1.5,2\nb,,,3\nc,,,",
        ",a,b\nb,1.5,\nc,2,3",
        ",a,b,c\na,-,1.5,2\nb,1.5,-,3\nc,2,3,-",
        PHYLIP,
        "3\nStrain 1  0 1.5 2\nStrain 2  1.5 0 3\nStrain 3  2 3 0"
      })
  void everyFormOfADistanceTableReadsTheSame(String text) {
    Dataset<?> data = read(text);
    assertThat(data.domain().kind()).isEqualTo(DataKind.MATRIX);
    assertThat(((DistanceMatrix) data.domain()).rows())
        .containsExactly(
            new double[] {0, 1.5, 2}, new double[] {1.5, 0, 3}, new double[] {2, 3, 0});
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "don't\nice cream\nNA\n",
        "Common words\n\ndon't\nice cream\nNA",
        "word\r\n# rare\r\ndon't\r\n\"ice cream\"\r\nNA\r\n"
      })
  void wordLists(String text) {
    assertThat(texts(read(text))).containsExactly("don't", "ice cream", "NA");
  }

  @Test
  void placesAreReadByNameAndSwappedOnesAreRefused() {
    assertThat(texts(read("lon,lat,height\n120,30,5\n"))).containsExactly("30,120");
    assertThatThrownBy(() -> read("lat,lng\n120,30\n"))
        .hasMessageContaining("line 2, column 1 (lat)")
        .hasMessageContaining("may be swapped");
  }

  @Test
  void arffGivesItsClassesItsMissingValuesAndItsSparseRows() {
    Dataset<?> data = read(ARFF);
    assertThat(texts(data)).containsExactly("0.5,2", "0,7");
    assertThat(data.classes()).containsExactly("a", "b c");
    assertThat(data.row(1)).isEqualTo(3);
  }

  @Test
  void rowNumbersAndUnnamedClassesAreNoCoordinates() {
    Dataset<?> data =
        read(
            IntStream.rangeClosed(1, 12)
                .mapToObj(i -> i + "," + i / 8.0 + ",0.5," + i % 3 + "\n")
                .collect(joining()));
    assertThat(texts(data)).first().isEqualTo("0.125,0.5");
    assertThat(data.classes()).hasSize(3);
  }

  private static byte[] workbook() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook workbook = new Workbook(bytes, "test", "1.0")) {
      workbook.newWorksheet("empty");
      Worksheet sheet = workbook.newWorksheet("towns");
      sheet.value(0, 1, "A title");
      List.of("name", "x", "y")
          .forEach(name -> sheet.value(2, 1 + List.of("name", "x", "y").indexOf(name), name));
      sheet.value(3, 1, "Zürich");
      sheet.value(3, 2, 1.5);
      sheet.value(3, 3, -2);
      sheet.value(4, 1, "Bern");
      sheet.value(4, 2, 4);
    }
    return bytes.toByteArray();
  }

  @Test
  void aWorkbookReadsLikeItsCsv() throws IOException {
    Imported imported =
        DataFile.read(Files.write(folder.resolve("t.bin"), workbook()), ImportOptions.GUESS);
    assertThat(texts(imported.data())).containsExactly("1.5,-2");
    assertThat(imported.data().label(0)).isEqualTo("Zürich");
    assertThat(imported.notes()).contains("Left out for a missing value: row 2.");
  }

  @Test
  void inputPastALimitIsRefused() throws IOException {
    Path huge = folder.resolve("huge.csv");
    try (RandomAccessFile file = new RandomAccessFile(huge.toFile(), "rw")) {
      file.setLength(TextFile.MOST_BYTES + 1);
    }
    assertThatThrownBy(() -> DataFile.read(huge, ImportOptions.GUESS))
        .hasMessageContaining("larger than the limit");
    assertThatThrownBy(() -> read("1\n".repeat(2_100_000)))
        .hasMessageContaining("limit of 2,000,000 rows");
    assertThatThrownBy(() -> read(("1,".repeat(4096) + "1\n").repeat(2)))
        .hasMessageContaining("limit of 4,096 dimensions");
    assertThatThrownBy(() -> read(("1,".repeat(9000) + "1\n").repeat(2)))
        .hasMessageContaining("limit of 5,700 columns");
  }

  @Test
  void anyDamageGivesDataOrAClearMessage() throws IOException {
    List<byte[]> seeds =
        new ArrayList<>(
            Stream.of(
                    ARFF,
                    PHYLIP,
                    ",a,b,c\na,0,1,2\nb,1,0,3\nc,2,3,0",
                    "Title\nid;lat;lon\n\"a\";1,5;2\nb;3;4\n",
                    "one\ntwo\n",
                    "# x y\n1 2\n3 4\n")
                .map(text -> text.getBytes(UTF_8))
                .toList());
    seeds.add(workbook());
    byte[] likely = ",;\t\n\n \"'#{}@-.e019a\0".getBytes(UTF_8);
    Random random = Seeds.random(1);
    int readable = 0;
    for (int trial = 0; trial < 6000; trial++) {
      byte[] bytes = seeds.get(trial % seeds.size()).clone();
      for (int damage = random.nextInt(5); damage >= 0; damage--) {
        bytes[random.nextInt(bytes.length)] =
            random.nextInt(9) == 0
                ? (byte) random.nextInt()
                : likely[random.nextInt(likely.length)];
      }
      Path file =
          Files.write(
              folder.resolve("fuzz"),
              random.nextInt(4) == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes);
      try {
        Dataset<?> data =
            DataFile.read(
                    file,
                    random.nextBoolean()
                        ? ImportOptions.GUESS
                        : ImportOptions.GUESS.withKind(
                            IN_FILES.get(random.nextInt(IN_FILES.size()))))
                .data();
        assertThat(data.survey(data.domain().kind().metrics().get(0).id()).distances())
            .allMatch(Double::isFinite);
        readable++;
      } catch (InputException clear) {
        assertThat(clear.getMessage()).endsWith(".");
      } catch (RuntimeException fault) {
        throw new AssertionError(new String(Files.readAllBytes(file), UTF_8), fault);
      }
    }
    assertThat(readable).isGreaterThan(600);
  }
}
