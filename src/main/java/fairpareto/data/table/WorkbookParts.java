package fairpareto.data.table;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.function.FailableConsumer;
import org.apache.commons.lang3.math.NumberUtils;

/**
 * The parts of an .xlsx file (ECMA-376), transitional or strict: its sheets, its shared texts and
 * its number formats. They are read with the JDK's own zip and XML classes, so no library of Weka's
 * can stand in their way.
 */
final class WorkbookParts {
  /** A sheet, and the part of the file that holds it. */
  record Sheet(String name, boolean isVisible, String part) {}

  private final ZipFile zip;
  private final List<Sheet> sheets = new ArrayList<>();
  private final List<String> texts = new ArrayList<>();

  /** For each style, the number of its format, and the formats that the file spells out. */
  private final List<Integer> formatOfStyle = new ArrayList<>();

  private final Map<Integer, String> formats = new HashMap<>();
  private boolean from1904;
  private boolean awaitsCalculation;

  WorkbookParts(ZipFile zip, String mainPart) throws IOException, XMLStreamException {
    this.zip = zip;
    String folder = mainPart.substring(0, mainPart.lastIndexOf('/') + 1);
    Map<String, String> parts = new HashMap<>();
    Map<String, String> ofType = new HashMap<>();
    read(
        folder + "_rels/" + mainPart.substring(folder.length()) + ".rels",
        xml -> {
          if (xml.getLocalName().equals("Relationship")) {
            String target = attribute(xml, "Target");
            String part = target.startsWith("/") ? target.substring(1) : folder + target;
            parts.put(attribute(xml, "Id"), part);
            ofType.put(StringUtils.substringAfterLast(attribute(xml, "Type"), '/'), part);
          }
        });
    read(
        mainPart,
        xml -> {
          switch (xml.getLocalName()) {
            case "sheet" ->
                sheets.add(
                    new Sheet(
                        attribute(xml, "name"),
                        !attribute(xml, "state").toLowerCase(Locale.ROOT).contains("hidden"),
                        parts.getOrDefault(attribute(xml, "id"), "")));
            case "workbookPr" -> from1904 |= isTrue(xml, "date1904");
            case "calcPr" -> awaitsCalculation = isTrue(xml, "fullCalcOnLoad");
            default -> {}
          }
        });
    readIfPresent(
        ofType.getOrDefault("sharedStrings", folder + "sharedStrings.xml"),
        xml -> {
          if (xml.getLocalName().equals("si")) {
            texts.add(richText(xml));
          }
        });
    boolean[] ofCells = {false};
    readIfPresent(
        ofType.getOrDefault("styles", folder + "styles.xml"),
        xml -> {
          switch (xml.getLocalName()) {
            case "numFmt" ->
                formats.putIfAbsent(
                    NumberUtils.toInt(attribute(xml, "numFmtId")), attribute(xml, "formatCode"));
            case "cellXfs", "cellStyleXfs" -> ofCells[0] = xml.getLocalName().equals("cellXfs");
            case "xf" ->
                formatOfStyle.addAll(
                    ofCells[0]
                        ? List.of(NumberUtils.toInt(attribute(xml, "numFmtId")))
                        : List.of());
            default -> {}
          }
        });
  }

  private void readIfPresent(
      String part, FailableConsumer<XMLStreamReader, XMLStreamException> element)
      throws IOException, XMLStreamException {
    if (zip.getEntry(part) != null) {
      read(part, element);
    }
  }

  /** Hands on the start of each element. */
  private void read(String part, FailableConsumer<XMLStreamReader, XMLStreamException> element)
      throws IOException, XMLStreamException {
    for (XMLStreamReader xml = open(part); xml.hasNext(); ) {
      if (xml.next() == XMLStreamConstants.START_ELEMENT) {
        element.accept(xml);
      }
    }
  }

  /** Closing the zip file closes it too. */
  XMLStreamReader open(String part) throws IOException, XMLStreamException {
    ZipEntry entry =
        zip.stream()
            .filter(each -> each.getName().equalsIgnoreCase(part))
            .findFirst()
            .orElseThrow(() -> new ZipException(part));
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    return factory.createXMLStreamReader(new BufferedInputStream(zip.getInputStream(entry)));
  }

  /** In any namespace; empty if the element has none of that name. */
  static String attribute(XMLStreamReader xml, String name) {
    return Objects.toString(xml.getAttributeValue(null, name), "");
  }

  static boolean isTrue(XMLStreamReader xml, String name) {
    return attribute(xml, name).matches("1|true");
  }

  /**
   * The text of the element that has just started, without any phonetic guide. It reads to that
   * element's end.
   */
  static String richText(XMLStreamReader xml) throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    String outer = xml.getLocalName();
    boolean phonetic = false;
    while (xml.next() != XMLStreamConstants.END_ELEMENT || !xml.getLocalName().equals(outer)) {
      if (xml.hasName() && xml.getLocalName().equals("rPh")) {
        phonetic = xml.isStartElement();
      } else if (xml.isStartElement() && xml.getLocalName().equals("t") && !phonetic) {
        text.append(xml.getElementText());
      }
    }
    return text.toString();
  }

  List<Sheet> sheets() {
    return sheets;
  }

  String sharedText(int index) {
    return texts.get(index);
  }

  /**
   * The format of a style. Those that are built in have only a number, and stand here as a format
   * of the same meaning.
   */
  String format(int style) {
    int id = style < formatOfStyle.size() ? formatOfStyle.get(style) : 0;
    return formats.computeIfAbsent(
        id,
        any ->
            switch (id) {
              case 9, 10, 67, 68 -> "0%";
              case 14,
                  15,
                  16,
                  17,
                  22,
                  27,
                  28,
                  29,
                  30,
                  31,
                  36,
                  50,
                  51,
                  52,
                  53,
                  54,
                  55,
                  56,
                  57,
                  58,
                  71,
                  72,
                  73,
                  74,
                  77,
                  81 ->
                  "y";
              case 18, 19, 20, 21, 32, 33, 34, 35, 45, 46, 47, 75, 76, 78, 79, 80 -> "h";
              default -> "";
            });
  }

  boolean countsFrom1904() {
    return from1904;
  }

  /** Whether the program that wrote it asks for its formulas to be worked out on opening. */
  boolean awaitsCalculation() {
    return awaitsCalculation;
  }
}
