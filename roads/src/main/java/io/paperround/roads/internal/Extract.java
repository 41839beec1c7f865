package io.paperround.roads.internal;

import io.paperround.InputException;
import io.paperround.internal.Sha256;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.util.HexFormat;
import java.util.List;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** An OpenStreetMap file, looked at before GraphHopper is trusted with it. */
record Extract(Path file) {
    private static final int SIGNATURE_BYTES = 32;
    private static final int FINGERPRINT_BYTES = 16;

    /** Refuses all but PBF and plain XML. */
    static Extract of(Path file) {
        Extract extract = new Extract(file);
        if (!Files.isRegularFile(file)) {
            throw extract.fault("There is no such file; give the path of an OpenStreetMap extract (.osm.pbf)");
        }
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            in.mark(SIGNATURE_BYTES);
            String start = new String(in.readNBytes(SIGNATURE_BYTES), StandardCharsets.ISO_8859_1);
            in.reset();
            if (!(start.startsWith("\0\0") && start.contains("OSMHeader"))) {
                extract.requireXml(in);
            }
        } catch (IOException e) {
            throw extract.unreadable();
        }
        return extract;
    }

    /** The same for the same content, whatever the file's name and date. */
    String fingerprint() {
        try (DigestInputStream in = new DigestInputStream(Files.newInputStream(file), Sha256.digest())) {
            in.transferTo(OutputStream.nullOutputStream());
            return HexFormat.of().formatHex(in.getMessageDigest().digest(), 0, FINGERPRINT_BYTES);
        } catch (IOException e) {
            throw unreadable();
        }
    }

    InputException fault(String message) {
        return new InputException(List.of(new InputException.Fault(file.toString(), 0, null, null, message)));
    }

    private void requireXml(InputStream in) {
        XMLInputFactory factory = XMLInputFactory.newFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        try {
            XMLStreamReader xml = factory.createXMLStreamReader(in);
            // GraphHopper's parser would resolve a DOCTYPE's entities, and fails on a comment here.
            if (xml.next() != XMLStreamConstants.START_ELEMENT) {
                throw fault("It has a DOCTYPE or a comment before <osm>, which extracts never have; remove that");
            }
            if (!xml.getLocalName().equals("osm")) {
                throw notAnExtract();
            }
            String encoding = xml.getEncoding();
            if (encoding != null && !encoding.equalsIgnoreCase("UTF-8")) {
                throw fault("It is saved as " + encoding + ", and OpenStreetMap XML must be UTF-8; save it as that");
            }
        } catch (XMLStreamException e) {
            throw notAnExtract();
        }
        if (!file.toString().endsWith(".osm") && !file.toString().endsWith(".xml")) {
            throw fault("It is OpenStreetMap XML, so its name must end in .osm, in small letters; rename it");
        }
    }

    private InputException notAnExtract() {
        return fault("This is not an OpenStreetMap extract; give an .osm.pbf file, or an uncompressed .osm file");
    }

    private InputException unreadable() {
        return fault("The file cannot be read; check its permissions");
    }
}
