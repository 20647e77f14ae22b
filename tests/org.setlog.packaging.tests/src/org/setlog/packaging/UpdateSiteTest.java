package org.setlog.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;

class UpdateSiteTest {
  @Test
  void shipsOurBundlesAndNothingOfRodinOrItsDeclarations() throws IOException {
    try (ZipFile site = new ZipFile(System.getProperty("setlog.site"))) {
      assertThat(
              site.stream()
                  .map(ZipEntry::getName)
                  .filter(name -> name.matches("(features|plugins)/.+"))
                  .map(name -> name.substring(0, name.indexOf('_'))))
          .containsExactlyInAnyOrder(
              "features/org.setlog.feature",
              "plugins/org.setlog.logic",
              "plugins/org.setlog.solver",
              "plugins/org.setlog.checker",
              "plugins/org.setlog.eventb",
              "plugins/org.setlog.rodin",
              "plugins/org.setlog.rodin.ui");
    }
  }

  @Test
  void installerGetsADescriptionAndTheLicence() throws IOException {
    try (ZipFile site = new ZipFile(System.getProperty("setlog.site"));
        ZipInputStream content =
            new ZipInputStream(site.getInputStream(site.getEntry("content.jar")))) {
      content.getNextEntry();
      assertThat(new String(content.readAllBytes(), StandardCharsets.UTF_8))
          .contains(
              "p2.description' value='A prover for Event-B", "SPDX-License-Identifier: EPL-2.0");
    }
  }
}
