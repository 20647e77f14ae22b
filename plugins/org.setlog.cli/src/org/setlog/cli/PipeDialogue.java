package org.setlog.cli;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Reads from a pipe or a file. A line that is no reply to the question means "no". */
final class PipeDialogue implements Dialogue {
  private final BufferedReader in;
  private final LineOutput out;
  private @Nullable String unread;

  PipeDialogue(InputStream in, LineOutput out) {
    this.in = new BufferedReader(new InputStreamReader(in, StandardCharsets.UTF_8));
    this.out = out;
  }

  @Override
  public @Nullable String read() throws IOException {
    String line = unread == null ? in.readLine() : unread;
    unread = null;
    return line;
  }

  @Override
  public boolean wantsAnother() throws IOException {
    out.say(QUESTION);
    String line = read();
    String reply = line == null ? "n" : line.strip();
    if (!reply.matches("[yn;]")) {
      unread = line;
    }
    return reply.matches("[y;]");
  }
}
