package org.setlog.eventb.files;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Locale;

/** What the name of a file says about it. */
final class FileNames {
  static final String OBLIGATIONS = ".bpo";
  static final String CHECKED_MACHINE = ".bcm";
  static final String CHECKED_CONTEXT = ".bcc";
  static final String PROJECT_DESCRIPTION = ".project";

  private static final char UNDECODED = 0xFFFD;

  private FileNames() {}

  static boolean isObligations(String name) {
    return hasExtension(name, OBLIGATIONS);
  }

  /** Whether it is a machine or a context, as the user wrote it. */
  static boolean isSource(String name) {
    return hasExtension(name, ".bum") || hasExtension(name, ".buc");
  }

  /** Whether Setlog has a use for it. */
  static boolean isRead(String name) {
    return isObligations(name)
        || isSource(name)
        || hasExtension(name, CHECKED_MACHINE)
        || hasExtension(name, CHECKED_CONTEXT);
  }

  /** The last step of a path. A name in UTF-8 is read as that, whatever the locale. */
  static String of(Path path) {
    Path last = path.getFileName();
    String name = (last == null ? path : last).toString();
    if (last != null && name.chars().anyMatch(character -> character > 0x7F)) {
      // A URI is the one way to the bytes of a name.
      String[] steps = String.valueOf(path.toUri().getPath()).split("/");
      String decoded = steps[steps.length - 1];
      return composed(decoded.indexOf(UNDECODED) < 0 ? decoded : name);
    }
    return name;
  }

  /** With each accent joined to its letter, as keyboards type it; macOS stores the two apart. */
  static String composed(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFC);
  }

  /** Composed, and with the extension in small letters. */
  static String canonical(String name) {
    String stem = stem(name);
    return composed(stem) + name.substring(stem.length()).toLowerCase(Locale.ROOT);
  }

  /** Whether it is the bookkeeping of Eclipse, git or macOS, which may hold copies of files. */
  static boolean isHidden(String name) {
    return name.startsWith(".") || name.equals("__MACOSX");
  }

  static String stem(String name) {
    int dot = name.lastIndexOf('.');
    return dot > 0 ? name.substring(0, dot) : name;
  }

  static boolean hasExtension(String name, String extension) {
    int start = name.length() - extension.length();
    return start > 0 && name.regionMatches(true, start, extension, 0, extension.length());
  }
}
