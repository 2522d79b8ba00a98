package fairpareto.data.table;

import fairpareto.FairParetoException;
import fairpareto.engine.run.Require;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** Tells files that are no text by their first bytes, whatever their names. */
final class BinaryFormats {
  private static final byte[] ZIP = {'P', 'K', 3, 4};

  /** The container of old Office files, and of new ones that have a password. */
  private static final byte[] COMPOUND = {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0};

  private BinaryFormats() {}

  static boolean isZip(Path file) throws IOException {
    // A pipe can be read only once.
    try (InputStream input =
        Files.isRegularFile(file) ? Files.newInputStream(file) : InputStream.nullInputStream()) {
      return startsWith(input.readNBytes(ZIP.length), ZIP);
    }
  }

  static void refuse(byte[] bytes, String name) {
    Require.that(
        !startsWith(bytes, ZIP),
        "a workbook cannot be piped or gzipped. Give the .xlsx file itself.");
    if (startsWith(bytes, COMPOUND)) {
      String mark =
          new String(
              "EncryptedPackage".getBytes(StandardCharsets.UTF_16LE), StandardCharsets.ISO_8859_1);
      throw new FairParetoException(
          new String(bytes, StandardCharsets.ISO_8859_1).contains(mark)
              ? "the workbook is encrypted. Save a copy without a password."
              : "it is in the old .xls format, or has a password. Save it as .xlsx without one, or"
                  + " as CSV.");
    }
    Require.that(
        !startsWith(bytes, new byte[] {'$', 'F', 'L', '2'})
            && !startsWith(bytes, new byte[] {'$', 'F', 'L', '3'}),
        "it is an SPSS file (.sav). Export it as CSV or .xlsx, with its value labels.");
    Require.that(
        !FileNames.extension(name).equals("xlsx"),
        "it is damaged, or no workbook as its name says. Copy it again, or if it is text, end its"
            + " name in .csv.");
  }

  private static boolean startsWith(byte[] bytes, byte[] start) {
    return bytes.length >= start.length
        && Arrays.equals(bytes, 0, start.length, start, 0, start.length);
  }
}
