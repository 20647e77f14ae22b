package org.setlog.eventb.files;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds the projects that a path stands for. */
public final class Projects {
  private final List<Project> found = new ArrayList<>();
  private final Set<Path> visited = new HashSet<>();

  private Projects() {}

  /**
   * The projects in a project folder, a workspace or a zip archive, in the order of their paths. A
   * file of obligations gives a project with that one component.
   */
  public static List<Project> at(Path path) throws InputException {
    List<Project> projects = Files.isDirectory(path) ? inFolder(path) : inFile(path);
    if (projects.isEmpty()) {
      throw new InputException(path.toString(), "holds no Rodin project (no .bpo, .bum or .buc)");
    }
    return projects;
  }

  private static List<Project> inFolder(Path folder) throws InputException {
    Projects projects = new Projects();
    projects.search(folder);
    return projects.found;
  }

  private static List<Project> inFile(Path file) throws InputException {
    if (!Files.exists(file)) {
      throw new InputException(file.toString(), "no such file or folder");
    }
    String name = nameOf(file);
    if (FileNames.isObligations(name)) {
      Path parent = file.getParent();
      return List.of(project(parent == null ? Path.of(".") : parent, List.of(name)));
    }
    if (FileNames.isSource(name)) {
      String obligations = FileNames.stem(name) + FileNames.OBLIGATIONS;
      throw new InputException(
          file.toString(), "holds no obligations; give " + obligations + " or the project folder");
    }
    if (FileNames.hasExtension(name, ".zip")) {
      return Archive.projects(file, FileNames.stem(name));
    }
    throw new InputException(file.toString(), "is neither a folder, a .zip nor a .bpo file");
  }

  private void search(Path folder) throws InputException {
    List<String> files = new ArrayList<>();
    List<Path> subfolders = new ArrayList<>();
    for (Path entry : unvisitedEntries(folder)) {
      String name = nameOf(entry);
      if (FileNames.isHidden(name)) {
        continue;
      }
      if (Files.isDirectory(entry)) {
        subfolders.add(entry);
      } else if (FileNames.isObligations(name) || FileNames.isSource(name)) {
        files.add(name);
      }
    }
    if (!files.isEmpty()) {
      found.add(project(folder, files));
    }
    // Rodin ignores what lies below a project, such as a folder of backups.
    if (files.isEmpty() || !Files.exists(folder.resolve(FileNames.PROJECT_DESCRIPTION))) {
      for (Path subfolder : subfolders) {
        search(subfolder);
      }
    }
  }

  /** Nothing if a link has led here before. */
  private List<Path> unvisitedEntries(Path folder) throws InputException {
    List<Path> entries = new ArrayList<>();
    try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder)) {
      if (visited.add(folder.toRealPath())) {
        stream.forEach(entries::add);
      }
    } catch (IOException e) {
      throw new InputException(folder.toString(), e);
    } catch (DirectoryIteratorException e) {
      throw new InputException(folder.toString(), e.getCause());
    }
    Collections.sort(entries);
    return entries;
  }

  private static Project project(Path folder, List<String> files) {
    String name = nameOf(folder.toAbsolutePath().normalize());
    return new Project(name, folder.toString(), new Folder.OnDisk(folder), files);
  }

  private static String nameOf(Path path) {
    Path name = path.getFileName();
    return (name == null ? path : name).toString();
  }
}
