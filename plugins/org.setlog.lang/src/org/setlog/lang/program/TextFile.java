package org.setlog.lang.program;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.setlog.lang.syntax.LanguageException;

/** Reads the text of a program or of a batch of goals. */
public final class TextFile {
  private TextFile() {}

  /** The file as UTF-8, or as UTF-16 if it starts like that. */
  public static String read(Path file) {
    if (Files.isDirectory(file)) {
      throw new LanguageException("cannot read " + file + ": it is a folder");
    }
    try {
      byte[] bytes = Files.readAllBytes(file);
      String text = new String(bytes, encoding(bytes));
      return text.startsWith("\uFEFF") ? text.substring(1) : text;
    } catch (NoSuchFileException e) {
      throw new LanguageException("cannot read " + file + ": there is no such file");
    } catch (AccessDeniedException e) {
      throw new LanguageException("cannot read " + file + ": permission denied");
    } catch (IOException e) {
      throw new LanguageException("cannot read " + file + ": " + e.getMessage());
    }
  }

  private static Charset encoding(byte[] bytes) {
    if (bytes.length < 2) {
      return StandardCharsets.UTF_8;
    }
    int first = Byte.toUnsignedInt(bytes[0]);
    int second = Byte.toUnsignedInt(bytes[1]);
    if ((first == 0xFF && second == 0xFE) || (first != 0 && second == 0)) {
      return StandardCharsets.UTF_16LE;
    }
    return (first == 0xFE && second == 0xFF) || (first == 0 && second != 0)
        ? StandardCharsets.UTF_16BE
        : StandardCharsets.UTF_8;
  }
}
