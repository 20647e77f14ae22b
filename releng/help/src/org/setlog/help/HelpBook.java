package org.setlog.help;

import java.io.IOException;
import java.io.Writer;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.heading.anchor.HeadingAnchorExtension;
import org.commonmark.ext.heading.anchor.IdGenerator;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.commonmark.renderer.text.TextContentRenderer;

/** One Markdown page as a book of Eclipse help: the page, its images and its table of contents. */
public final class HelpBook {
  private static final List<Extension> EXTENSIONS =
      List.of(TablesExtension.create(), HeadingAnchorExtension.create());
  private static final String PAGE =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta http-equiv="Content-Type" content="text/html; charset=UTF-8">
      <title>%s</title>
      <style>
      :root { color-scheme: light dark; }
      body { font-family: sans-serif; line-height: 1.45; max-width: 60em; margin: 1em; }
      img { max-width: 100%%; }
      pre { overflow-x: auto; }
      table { border-collapse: collapse; }
      td, th { border: 1px solid #888; padding: .25em .6em; text-align: left; }
      </style>
      </head>
      <body>
      %s</body>
      </html>
      """;

  private final Path source;
  private final Path folder;
  private final Node document;

  private HelpBook(Path source, Path folder) throws IOException {
    this.source = source;
    this.folder = folder;
    document = Parser.builder().extensions(EXTENSIONS).build().parse(Files.readString(source));
  }

  /** Takes the page, and a folder that will stand at the top of a bundle. */
  public static void main(String[] arguments) throws IOException, XMLStreamException {
    new HelpBook(Path.of(arguments[0]), Path.of(arguments[1])).write();
  }

  private void write() throws IOException, XMLStreamException {
    Files.createDirectories(folder.resolve("images"));
    for (Image image : all(Image.class)) {
      copy(image);
    }
    all(Link.class).forEach(HelpBook::keepWithinTheBook);
    String name = source.getFileName().toString().replace(".md", ".html");
    String title = text(all(Heading.class).get(0));
    String body = HtmlRenderer.builder().extensions(EXTENSIONS).build().render(document);
    Files.writeString(folder.resolve(name), PAGE.formatted(title, body));
    writeContents(title, folder.getFileName() + "/" + name);
  }

  private void copy(Image image) throws IOException {
    Path file = source.resolveSibling(image.getDestination());
    if (!Files.isRegularFile(file)) {
      throw new NoSuchFileException(file.toString(), null, source + " shows this image");
    }
    image.setDestination("images/" + file.getFileName());
    Files.copy(file, folder.resolve(image.getDestination()), StandardCopyOption.REPLACE_EXISTING);
  }

  /** The other pages of the manual are not in the book, so a link to one becomes its name. */
  private static void keepWithinTheBook(Link link) {
    URI target = URI.create(link.getDestination());
    if (!target.isAbsolute() && !target.getPath().isEmpty()) {
      while (link.getFirstChild() != null) {
        link.insertBefore(link.getFirstChild());
      }
      link.insertBefore(new Text(" (" + target.getPath() + " in the manual)"));
      link.unlink();
    }
  }

  private void writeContents(String title, String page) throws IOException, XMLStreamException {
    try (Writer file = Files.newBufferedWriter(folder.resolve("toc.xml"))) {
      XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(file);
      xml.writeStartDocument("UTF-8", "1.0");
      xml.writeStartElement("toc");
      xml.writeAttribute("label", title);
      xml.writeAttribute("topic", page);
      IdGenerator anchors = IdGenerator.builder().build();
      for (Heading heading : all(Heading.class)) {
        String anchor = anchors.generateId(text(heading));
        if (heading.getLevel() == 2) {
          xml.writeEmptyElement("topic");
          xml.writeAttribute("label", text(heading));
          xml.writeAttribute("href", page + "#" + anchor);
        }
      }
      xml.writeEndDocument();
      xml.close();
    }
  }

  private static String text(Heading heading) {
    return TextContentRenderer.builder().build().render(heading).replace("\"", "").strip();
  }

  private <T> List<T> all(Class<T> kind) {
    List<T> found = new ArrayList<>();
    collect(document, kind, found);
    return found;
  }

  private static <T> void collect(Node node, Class<T> kind, List<T> found) {
    if (kind.isInstance(node)) {
      found.add(kind.cast(node));
    }
    for (Node child = node.getFirstChild(); child != null; child = child.getNext()) {
      collect(child, kind, found);
    }
  }
}
