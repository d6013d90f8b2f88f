package org.bikesim.streets.internal;

import com.graphhopper.reader.ReaderElement;
import com.graphhopper.reader.osm.OSMInputFile;
import com.graphhopper.reader.osm.OSMXMLHelper;
import com.graphhopper.reader.osm.SkipOptions;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.internal.output.FileFaults;

/** An OpenStreetMap file, as PBF or XML, that can be read any number of times. */
final class OsmFile {
  private static final long MOST_BYTES = 1L << 30;
  private static final long NEW_IDS = 1L << 62;
  private static final int HEAD_BYTES = 64;

  private final Path file;
  private final boolean binary;

  OsmFile(Path file) {
    this.file = file;
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new BadInputException(file + " is not a file. Name an .osm.pbf or .osm file.");
    }
    String head;
    try (InputStream in = Files.newInputStream(file)) {
      if (Files.size(file) > MOST_BYTES) {
        throw new BadInputException(file + " is over 1 GB. " + Extract.HOW_TO_CUT);
      }
      head = new String(in.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1);
    } catch (IOException e) {
      throw cannotRead(e);
    }
    binary = head.startsWith("OSMHeader", 6);
    if (head.startsWith("BZh") || head.startsWith("PK") || head.startsWith("\037\213")) {
      throw new BadInputException(file + " is compressed. Unpack it, or use the .osm.pbf file.");
    }
    if (!binary && !head.contains("<")) {
      throw notOsm(head.isEmpty() ? "it is empty" : "it is neither PBF nor XML");
    }
  }

  /** Editors give new elements negative ids, which GraphHopper refuses. */
  static long id(long written) {
    return written < 0 ? NEW_IDS - written : written;
  }

  /** Hands over every element, or at least those of the kinds that are not skipped. */
  void read(SkipOptions skipped, Consumer<ReaderElement> reader) {
    try {
      if (binary) {
        readPbf(skipped, reader);
      } else {
        readXml(reader);
      }
    } catch (IOException e) {
      throw cannotRead(e);
    } catch (XMLStreamException e) {
      throw damaged(e.getLocation() == null ? "" : ":" + e.getLocation().getLineNumber(), e);
    }
  }

  private void readPbf(SkipOptions skipped, Consumer<ReaderElement> reader)
      throws IOException, XMLStreamException {
    try (OSMInputFile in = new OSMInputFile(file.toFile()).setSkipOptions(skipped).open()) {
      for (ReaderElement next = in.getNext(); next != null; next = in.getNext()) {
        reader.accept(next);
      }
    } catch (BadInputException e) {
      throw e;
    } catch (RuntimeException e) {
      // GraphHopper has no exception of its own for a bad block.
      throw damaged("", e);
    }
  }

  /** GraphHopper's own loop refuses comments, and would fetch a DTD. */
  private void readXml(Consumer<ReaderElement> reader) throws IOException, XMLStreamException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
      XMLStreamReader xml = factory.createXMLStreamReader(in);
      while (!xml.isStartElement()) {
        xml.next();
      }
      if (!xml.getLocalName().equals("osm")) {
        throw notOsm("its first element is not <osm>");
      }
      while (xml.getEventType() != XMLStreamConstants.END_DOCUMENT) {
        if (xml.isStartElement() && isMapped(xml)) {
          // This leaves the reader on the first tag that it did not understand.
          reader.accept(element(xml));
        } else {
          xml.next();
        }
      }
    }
  }

  private static boolean isMapped(XMLStreamReader xml) {
    String name = xml.getLocalName();
    return (name.equals("node") || name.equals("way") || name.equals("relation"))
        && !"delete".equals(xml.getAttributeValue(null, "action"))
        && !"false".equals(xml.getAttributeValue(null, "visible"));
  }

  private static ReaderElement element(XMLStreamReader xml) throws XMLStreamException {
    try {
      long id = id(Long.parseLong(xml.getAttributeValue(null, "id")));
      return switch (xml.getLocalName()) {
        case "node" -> OSMXMLHelper.createNode(id, xml);
        case "way" -> OSMXMLHelper.createWay(id, xml);
        default -> OSMXMLHelper.createRelation(id, xml);
      };
    } catch (RuntimeException e) {
      throw new XMLStreamException("An attribute is missing or no number", xml.getLocation(), e);
    }
  }

  private BadInputException notOsm(String why) {
    return new BadInputException(
        "%s is not an OpenStreetMap extract: %s. Name an .osm.pbf or .osm file."
            .formatted(file, why));
  }

  private BadInputException damaged(String line, Exception cause) {
    return new BadInputException(
        file + line + ": the extract is damaged or cut short. Download or cut it again.", cause);
  }

  private BadInputException cannotRead(IOException cause) {
    return new BadInputException(
        "Cannot read " + file + ": " + FileFaults.reason(cause) + ".", cause);
  }

  @Override
  public String toString() {
    return file.toString();
  }
}
