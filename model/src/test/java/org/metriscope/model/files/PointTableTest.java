package org.metriscope.model.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.metriscope.model.InputException;
import org.metriscope.model.data.DataKind;
import org.metriscope.model.data.Dataset;

class PointTableTest {
  @TempDir Path folder;

  private static Imported read(String text) {
    return read(text, ImportOptions.GUESS);
  }

  private static Imported read(String text, ImportOptions options) {
    return DataFile.read(Sheet.parse("t.csv", text, null), options);
  }

  private static List<String> rows(Imported imported) {
    Dataset<?> data = imported.data();
    return IntStream.range(0, data.size())
        .mapToObj(i -> data.row(i) + " " + data.label(i) + " " + data.text(i))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "name,x,y\nZürich,1.5,2\nBern,-3,0.25\n",
        "name;x;y\r\nZürich;1,5;2\r\nBern;-3;0,25",
        "name\tx\ty\rZürich\t1.5\t2\rBern\t-3\t.25\r",
        "name    x   y\n Zürich  1.5 2\nBern\t-3   2.5e-1\n",
        "Zürich, 1.5, 2\nBern, -3, 0.25\n",
        "Two towns\n\n# a comment\nname,x,y\nZürich,1.5,2\n,,\n# another\nBern,-3,0.25\n\n",
        "Two towns,,\nname,x,y\n\"Zürich\",\"1,5\",\"2\"\n\"Bern\",\"-3\",\"0,25\"\n",
        "id,name,x,y,\n7,Zürich,1.5,2,\n8,Bern,-3,0.25,\n",
        "\"x\" \"y\"\n\"Zürich\" 1.5 2\n\"Bern\" -3 0.25\n",
        "```\nname,x,y\nZürich,1.5,2\nBern,-3,0.25\nTotal,-1.5,2.25\n```\n",
        "sep=;\nname;x;y\nZürich;1.5;2\nBern;-3;0.25\n"
      })
  void everySpellingOfATableReadsTheSame(String text) {
    assertThat(rows(read(text))).containsExactly("1 Zürich 1.5,2", "2 Bern -3,0.25");
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "windows-1252,false"
  })
  void everyEncodingReadsTheSame(String encoding, boolean marked) throws IOException {
    Path file =
        Files.write(
            folder.resolve("t.dat"),
            ((marked ? "\uFEFF" : "") + "name,x\nZürich,1\n").getBytes(Charset.forName(encoding)));
    assertThat(rows(DataFile.read(file, ImportOptions.GUESS))).containsExactly("1 Zürich 1");
  }

  @Test
  void aRowWithAMissingValueIsNamedAndTheOthersKeepTheirNumbers() {
    Imported imported = read("x,y\n1,2\nNaN,3\n4,\n5,6\n");
    assertThat(rows(imported)).containsExactly("1 p1 1,2", "4 p4 5,6");
    assertThat(imported.notes()).containsExactly("Left out for a missing value: rows 2, 3.");
  }

  @Test
  void idsThatLookLikeNumbersStayLabelsAndQuotedCommasStayText() {
    String text = "code,place,lat,lon\n0E0,\"Ash, Upper\",1,2\nAB1,Elm,3,4\nCD2,Oak,5,6\n";
    assertThat(rows(read(text))).first().isEqualTo("1 0E0 1,2");
    assertThat(
            rows(
                read(
                    text,
                    ImportOptions.GUESS
                        .withKind(DataKind.POINTS)
                        .withColumns(List.of("lon", "3"), "place"))))
        .first()
        .isEqualTo("1 Ash, Upper 2,1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      x,y/1,2//3,oops/5,6     | t.csv, line 4, column 2 (y): 'oops' is not a number
      x,y/1,2/inf,4           | t.csv, line 3, column 1 (x): 'inf' is too large
      x,y/1,2/3,1e308         | t.csv, line 3, column 2 (y): '1e308' is too large
      x,y/1,2/3/5,6           | t.csv, line 3, column 2 (y): this row ends after 1 cell
      x,y/1,2/3,4,9/5,6       | t.csv, line 3, column 3: this row has 3 cells
      x,y/1,2/3,"4/5,6        | t.csv, line 3, column 2: a quoted cell is not closed
      n,x/"a/b",2/c,3f/d,4    | t.csv, line 4, column 2 (x): '3f' is not a number
      x,y/"1,234",2/3,4       | t.csv, line 2, column 1 (x): in '1,234' the comma could mark
      x;y/1,5;2/3.5;4         | t.csv, line 3, column 1 (x): '3.5' does not use the decimal comma
      x,y                     | t.csv has a header but no data
      /                       | t.csv has no data
      """)
  void badInputIsRefusedByLineAndColumn(String text, String message) {
    assertThatThrownBy(() -> read(text.replace('/', '\n')))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(message);
  }

  @Test
  void anUnknownColumnIsAnsweredWithTheKnownOnes() {
    assertThatThrownBy(() -> read("x,y\n1,2", ImportOptions.GUESS.withColumns(List.of("z"), null)))
        .hasMessage("t.csv has no column 'z'. It has columns 1 to 2: x, y.");
  }
}
