package org.setlog.eventb.files;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Read-only access to the files of one project. */
sealed interface Folder {
  /** The file's path, for a message. */
  String locate(String file);

  /** The file's path, the same however the user spelt it. */
  String identify(String file);

  byte[] read(String file) throws IOException;

  /** When the file was last changed, in milliseconds; 0 if it is missing. */
  long modified(String file);

  /** The names of all the files. */
  List<String> list() throws IOException;

  /** A folder of the file system. */
  record OnDisk(Path path) implements Folder {
    @Override
    public long modified(String file) {
      return new File(path.toFile(), file).lastModified();
    }

    @Override
    public List<String> list() throws IOException {
      try (Stream<Path> entries = Files.list(path)) {
        return entries
            .filter(Files::isRegularFile)
            .map(file -> String.valueOf(file.getFileName()))
            .toList();
      }
    }

    @Override
    public String locate(String file) {
      return path + path.getFileSystem().getSeparator() + file;
    }

    @Override
    public String identify(String file) {
      return path.toAbsolutePath().normalize() + "/" + file;
    }

    @Override
    public byte[] read(String file) throws IOException {
      try {
        return Files.readAllBytes(path.resolve(file));
      } catch (InvalidPathException e) {
        throw new IOException("its name needs a UTF-8 locale", e);
      }
    }
  }

  /** A folder of an archive; its path there is empty or ends in a slash. */
  record InArchive(Path archive, String path, Map<String, byte[]> files, Map<String, Long> times)
      implements Folder {
    @Override
    public long modified(String file) {
      return times.getOrDefault(path + file, 0L);
    }

    @Override
    public List<String> list() {
      return List.copyOf(files.keySet());
    }

    @Override
    public String locate(String file) {
      return archive + "!/" + path + file;
    }

    @Override
    public String identify(String file) {
      return archive.toAbsolutePath().normalize() + "!/" + path + file;
    }

    @Override
    public byte[] read(String file) throws IOException {
      byte[] content = files.get(file);
      if (content == null) {
        throw new NoSuchFileException(locate(file));
      }
      return content;
    }
  }
}
