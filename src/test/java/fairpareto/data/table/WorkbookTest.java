package fairpareto.data.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fairpareto.support.Fits;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.StringUtils;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkbookTest {
  @TempDir Path folder;

  private Path workbook(String... sheets) throws IOException {
    Path file = folder.resolve("staff.xlsx");
    try (OutputStream output = Files.newOutputStream(file);
        Workbook book = new Workbook(output, "test", "1.0")) {
      book.newWorksheet("Notes").value(0, 0, "Read me");
      Stream.of(sheets).map(book::newWorksheet).forEach(WorkbookTest::fill);
    }
    return file;
  }

  /** A title, and then a header of two rows. */
  private static void fill(Worksheet sheet) {
    sheet.value(0, 0, "Staff");
    List<String> names = List.of("sex", "Score", "", "joined", "zip", "note");
    IntStream.range(0, names.size()).forEach(column -> sheet.value(2, column, names.get(column)));
    sheet.range(2, 1, 2, 2).merge();
    sheet.value(3, 1, "maths");
    sheet.value(3, 2, "reading");
    for (int row = 4; row < 24; row++) {
      sheet.value(row, 0, row % 2 == 0 ? "F" : "M");
      sheet.value(row, 1, row * row % 17);
      sheet.value(row, 2, row / 10.0);
      sheet.value(row, 3, LocalDate.of(2024, 3, row));
      sheet.style(row, 3).format("dd/mm/yyyy").set();
      sheet.value(row, 4, 501);
      sheet.style(row, 4).format("00000").set();
      sheet.value(row, 5, "=1+1");
    }
  }

  @Test
  void cellsComeBackAsTheSheetShowedThemAndNoneIsAFormula() throws Exception {
    Path out = folder.resolve("out.xlsx");
    Path text = folder.resolve("out.csv");
    Fits.command("-t", workbook("Data"), "-sensitive", "sex", "-assignments-out", out);
    Fits.write(Fits.read(out), text);
    assertThat(Files.readAllLines(text))
        .hasSize(21)
        .first()
        .isEqualTo("sex,Score - maths,Score - reading,joined,zip,note,cluster");
    assertThat(Files.readAllLines(text).get(1))
        .startsWith("F,16,0.4,2024-03-04,00501,\"'=1+1\",cluster");
    try (ZipFile zip = new ZipFile(out.toFile())) {
      assertThat(
              new String(
                  zip.getInputStream(zip.getEntry("xl/worksheets/sheet1.xml")).readAllBytes(),
                  StandardCharsets.UTF_8))
          .contains("<v>")
          .doesNotContain("<f>");
    }
  }

  @Test
  void ofSeveralTablesOneMustBeNamed() throws Exception {
    Path file = workbook("2023", "2024");
    assertThatThrownBy(() -> Fits.read(file)).hasMessageContaining("-sheet 2023");
    assertThat(Fits.command("-t", file, "-sensitive", "sex", "-sheet", "2024"))
        .contains("on 20 rows");
  }

  @Test
  void damageAndAHugeSizeAreRefused() throws IOException {
    Path file = workbook("Data");
    byte[] whole = Files.readAllBytes(file);
    Files.write(file, Arrays.copyOf(whole, whole.length / 2));
    assertThatThrownBy(() -> Fits.read(file)).hasMessageContaining("damaged");
    int listed = new String(whole, StandardCharsets.ISO_8859_1).indexOf("PK\1\2");
    Files.write(
        file,
        ByteBuffer.wrap(whole)
            .order(ByteOrder.LITTLE_ENDIAN)
            .putInt(listed + 24, Integer.MAX_VALUE)
            .array());
    assertThatThrownBy(() -> Fits.read(file)).hasMessageContaining("limit of 1 GB");
  }

  @ParameterizedTest
  @CsvSource({
    "a.xls,D0CF11E0A1B11AE1,,old .xls",
    "a.xlsx,D0CF11E0A1B11AE1,EncryptedPackage,is encrypted",
    "a.sav,24464C32,,SPSS"
  })
  void otherBinaryFilesAreNamed(String name, String start, String part, String message)
      throws IOException {
    byte[] rest = StringUtils.defaultString(part).getBytes(StandardCharsets.UTF_16LE);
    Path file =
        Files.write(folder.resolve(name), ArrayUtils.addAll(HexFormat.of().parseHex(start), rest));
    assertThatThrownBy(() -> Fits.read(file)).hasMessageContaining(message);
  }
}
