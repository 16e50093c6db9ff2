package org.metriscope.model.files;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.metriscope.model.InputException;

/**
 * Reads the first sheet of an Excel workbook that has anything in it. Formulas give their last
 * results.
 */
final class Xlsx {
  private Xlsx() {}

  static boolean isOne(byte[] bytes) {
    return bytes.length > 4 && bytes[0] == 'P' && bytes[1] == 'K' && bytes[2] == 3 && bytes[3] == 4;
  }

  static Sheet read(String name, byte[] bytes) {
    try {
      requireRoomUnpacked(name, bytes);
      return firstFilled(name, bytes);
    } catch (InputException clear) {
      throw clear;
    } catch (IOException | RuntimeException e) {
      throw new InputException(
          name
              + " is a zip file, but not an Excel workbook that can be read. Save it as .xlsx or CSV.",
          e);
    }
  }

  /** A small zip file can unpack to any size, and may lie about it, so it is measured first. */
  private static void requireRoomUnpacked(String name, byte[] bytes) throws IOException {
    try (var zip = ZipFile.builder().setByteArray(bytes).get()) {
      byte[] buffer = new byte[1 << 16];
      long total = 0;
      for (var entry : Collections.list(zip.getEntries())) {
        try (InputStream in = zip.getInputStream(entry)) {
          for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
            total += read;
            TextFile.requireRoom(total, name + ", unpacked,");
          }
        }
      }
    }
  }

  private static Sheet firstFilled(String name, byte[] bytes) throws IOException {
    try (ReadableWorkbook workbook = new ReadableWorkbook(new ByteArrayInputStream(bytes))) {
      for (org.dhatim.fastexcel.reader.Sheet sheet : workbook.getSheets().toList()) {
        Cells cells = new Cells(name);
        try (Stream<Row> rows = sheet.openStream()) {
          rows.forEach(
              row ->
                  cells.add(
                      row.stream()
                          .map(
                              cell ->
                                  cell == null || cell.getRawValue() == null
                                      ? ""
                                      : cell.getRawValue())
                          .toList(),
                      row.getRowNum()));
        }
        if (cells.rows() > 0) {
          return Sheet.of(cells.squared(), "the sheet '" + sheet.getName() + "'", null, Set.of());
        }
      }
    }
    throw new InputException(name + " has no data.");
  }
}
