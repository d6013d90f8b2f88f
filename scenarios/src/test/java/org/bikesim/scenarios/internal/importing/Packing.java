package org.bikesim.scenarios.internal.importing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;

/** Packs text as operators do. */
final class Packing {
  private Packing() {}

  static byte[] bytes(String text) {
    return text.getBytes(UTF_8);
  }

  static byte[] gzip(byte[] content) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(content);
    }
    return packed.toByteArray();
  }

  static byte[] zip(Map<String, byte[]> members) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(packed)) {
      for (Map.Entry<String, byte[]> member : new TreeMap<>(members).entrySet()) {
        out.putNextEntry(new ZipEntry(member.getKey()));
        out.write(member.getValue());
      }
    }
    return packed.toByteArray();
  }

  static byte[] tar(Map<String, byte[]> members) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (TarArchiveOutputStream out = new TarArchiveOutputStream(packed)) {
      for (Map.Entry<String, byte[]> member : new TreeMap<>(members).entrySet()) {
        TarArchiveEntry entry = new TarArchiveEntry(member.getKey());
        entry.setSize(member.getValue().length);
        out.putArchiveEntry(entry);
        out.write(member.getValue());
        out.closeArchiveEntry();
      }
    }
    return packed.toByteArray();
  }

  /**
   * Returns an xlsx file of these sheets' XML. Styles 1 to 3 show a date and time, a date, a time.
   */
  static byte[] workbook(String properties, String... sheets) throws IOException {
    Map<String, byte[]> parts = new TreeMap<>();
    StringBuilder names = new StringBuilder();
    StringBuilder links = new StringBuilder();
    for (int i = 1; i <= sheets.length; i++) {
      names.append("<sheet name='S%d' sheetId='%1$d' r:id='r%1$d'/>".formatted(i));
      links.append("<Relationship Id='r%d' Target='worksheets/sheet%1$d.xml'/>".formatted(i));
      parts.put("xl/worksheets/sheet" + i + ".xml", bytes(sheets[i - 1]));
    }
    String type =
        "<Override PartName='/xl/%s.xml' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.%s+xml'/>";
    parts.put(
        "[Content_Types].xml",
        bytes(
            "<Types>"
                + type.formatted("workbook", "sheet.main")
                + type.formatted("styles", "styles")
                + "</Types>"));
    parts.put("xl/_rels/workbook.xml.rels", bytes("<Relationships>" + links + "</Relationships>"));
    parts.put(
        "xl/workbook.xml",
        bytes(
            "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'><workbookPr %s/><sheets>%s</sheets></workbook>"
                .formatted(properties, names)));
    parts.put(
        "xl/styles.xml",
        bytes(
            """
            <styleSheet><numFmts><numFmt numFmtId='164' formatCode='dd/mm/yyyy hh:mm'/></numFmts>
            <cellXfs><xf numFmtId='0'/><xf numFmtId='164'/><xf numFmtId='14'/><xf numFmtId='21'/>
            </cellXfs></styleSheet>"""));
    return zip(parts);
  }
}
