package org.meshconv.vtk.read;

import java.io.Reader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.meshconv.model.BadInputException;

/**
 * The XML of a file, up to any appended data.
 *
 * @param file the attributes of VTKFile
 * @param fieldData the arrays that belong to no point or cell
 * @param pieces the pieces
 * @param appendedEncoding "raw" or "base64"; empty if nothing is appended
 */
record Markup(
    Map<String, String> file,
    List<DataArray> fieldData,
    List<Piece> pieces,
    String appendedEncoding) {
  /**
   * A piece.
   *
   * @param element its own attributes and line
   * @param sections its arrays, by the element that they stand in
   */
  record Piece(DataArray element, Map<String, List<DataArray>> sections) {
    List<DataArray> arrays(String section) {
      return sections.getOrDefault(section, List.of());
    }

    Optional<DataArray> ofCells(String name) {
      return arrays("Cells").stream().filter(array -> array.name().equals(name)).findFirst();
    }
  }

  /** Parses with the JDK's own parser, which takes no document type and so no entity. */
  static Markup parse(Reader text) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
    try {
      return parse(factory.createXMLStreamReader(text));
    } catch (XMLStreamException e) {
      String place =
          e.getLocation() == null ? "" : "line " + e.getLocation().getLineNumber() + ": ";
      String cause = String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "");
      throw new BadInputException(place + "the XML is faulty or truncated: " + cause, e);
    }
  }

  private static Markup parse(XMLStreamReader xml) throws XMLStreamException {
    Markup markup = new Markup(new HashMap<>(), new ArrayList<>(), new ArrayList<>(), "");
    String section = "";
    while (xml.hasNext()) {
      int event = xml.next();
      if (event == XMLStreamConstants.DTD) {
        throw new BadInputException(
            "line "
                + xml.getLocation().getLineNumber()
                + ": a document type has no place in a .vtu file");
      }
      if (event != XMLStreamConstants.START_ELEMENT) {
        continue;
      }
      switch (xml.getLocalName()) {
        case "VTKFile" -> markup.file.putAll(attributes(xml));
        case "Piece" ->
            markup.pieces.add(
                new Piece(
                    new DataArray(attributes(xml), "", xml.getLocation().getLineNumber()),
                    new HashMap<>()));
        case "DataArray", "Array" -> markup.listFor(section).add(array(xml));
        case "AppendedData" -> {
          return new Markup(
              markup.file,
              markup.fieldData,
              markup.pieces,
              attributes(xml).getOrDefault("encoding", "raw"));
        }
        default -> section = xml.getLocalName();
      }
    }
    return markup;
  }

  private List<DataArray> listFor(String section) {
    if (pieces.isEmpty() || section.equals("FieldData")) {
      return fieldData;
    }
    return pieces
        .get(pieces.size() - 1)
        .sections
        .computeIfAbsent(section, unused -> new ArrayList<>());
  }

  private static Map<String, String> attributes(XMLStreamReader xml) {
    Map<String, String> attributes = new HashMap<>();
    for (int at = 0; at < xml.getAttributeCount(); at++) {
      attributes.put(xml.getAttributeLocalName(at), xml.getAttributeValue(at));
    }
    return attributes;
  }

  /** An array may have elements within it, whose text is not its own. */
  private static DataArray array(XMLStreamReader xml) throws XMLStreamException {
    Map<String, String> attributes = attributes(xml);
    int line = xml.getLocation().getLineNumber();
    StringBuilder text = new StringBuilder();
    for (int depth = 1; depth > 0; ) {
      int event = xml.next();
      if (event == XMLStreamConstants.START_ELEMENT || event == XMLStreamConstants.END_ELEMENT) {
        depth += event == XMLStreamConstants.START_ELEMENT ? 1 : -1;
      } else if (depth == 1
          && (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA)) {
        text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
      }
    }
    return new DataArray(attributes, text.toString(), line);
  }

  /** Returns one of VTKFile's attributes, or an empty text. */
  String attribute(String key) {
    return file.getOrDefault(key, "").strip();
  }
}
