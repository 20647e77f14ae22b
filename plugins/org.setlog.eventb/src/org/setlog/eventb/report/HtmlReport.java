package org.setlog.eventb.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** One page that needs no other file and has no script: a summary, the failures, the proofs. */
final class HtmlReport implements Report {
  private final PrintWriter out;
  private final Html html;
  private final List<Result> results = new ArrayList<>();

  HtmlReport(PrintWriter out) {
    this.out = out;
    this.html = new Html(out);
  }

  @Override
  public void add(Result result) {
    results.add(result);
  }

  @Override
  public void finish() throws IOException {
    Map<String, List<Result>> components =
        results.stream()
            .collect(
                Collectors.groupingBy(
                    Result::qualifiedComponent, LinkedHashMap::new, Collectors.toList()));
    List<Result> failures =
        results.stream()
            .filter(result -> !(result.finding() instanceof Finding.Proved))
            .sorted(Comparator.comparing(result -> result.finding() instanceof Finding.Unknown))
            .toList();
    head();
    summary(components);
    index(failures);
    for (int i = 0; i < failures.size(); i++) {
      failure(failures.get(i), i);
      out.println();
    }
    if (failures.size() < results.size()) {
      html.element("h2", "Proofs");
      components.forEach(this::proofs);
    }
    html.close("body", "html");
    out.println();
    out.flush();
  }

  private void head() throws IOException {
    String title =
        "Setlog: " + Display.few(results.stream().map(Result::project).distinct().toList());
    out.println("<!DOCTYPE html>");
    html.open("html", "lang", "en").open("head").open("meta", "charset", "utf-8");
    html.open("meta", "name", "viewport", "content", "width=device-width, initial-scale=1");
    html.element("title", title).open("style");
    try (InputStream style = HtmlReport.class.getResourceAsStream("report.css")) {
      out.print(new String(Objects.requireNonNull(style).readAllBytes(), StandardCharsets.UTF_8));
    }
    html.close("style", "head").open("body").element("h1", title);
  }

  private void summary(Map<String, List<Result>> components) {
    html.element("p", tally(results).sentence(), "class", "total");
    html.open("table", "class", "counts").headings(Tally.HEADINGS);
    components.forEach(
        (name, own) -> {
          Tally tally = tally(own);
          html.open(
              "tr",
              "class",
              tally.refuted() > 0 ? "refuted" : tally.unknown() > 0 ? "unknown" : "done");
          tally.row(name).forEach(cell -> html.element("td", cell));
          html.close("tr");
        });
    html.close("table");
  }

  private void index(List<Result> failures) {
    if (failures.size() > 1) {
      html.open("ul", "class", "index");
      for (int i = 0; i < failures.size(); i++) {
        html.open("li");
        badge(failures.get(i));
        html.element("a", failures.get(i).qualifiedName(), "href", "#failure-" + i).close("li");
      }
      html.close("ul");
    }
  }

  private void badge(Result result) {
    String verdict = result.finding().verdict();
    html.element("span", verdict, "class", "badge " + verdict).text(" ");
  }

  private void failure(Result result, int number) {
    html.open("section", "id", "failure-" + number).open("h2");
    badge(result);
    html.text(result.qualifiedName()).close("h2");
    if (result.finding() instanceof Finding.Refuted refuted) {
      html.element("p", "With the values below, every hypothesis is true and the goal is false.");
      new HtmlExplanation(html).write(result.goal(), refuted.values());
    } else if (result.finding() instanceof Finding.Unknown unknown) {
      html.element("p", "Neither proved nor refuted: " + unknown.reason() + ".");
      if (unknown.candidate().isPresent()) {
        candidate(result.goal(), unknown.candidate().get());
      } else {
        html.element("h3", "Goal").element("code", result.goal());
      }
    }
    html.close("section");
  }

  private void candidate(String goal, Finding.Candidate candidate) {
    html.open("div", "class", "candidate").element("strong", "Only a candidate.");
    html.text(" These values make the goal false, but the obligation may still be true.");
    if (!candidate.unchecked().isEmpty()) {
      html.text(" These hypotheses could not be checked:").open("ul");
      candidate.unchecked().forEach(name -> html.open("li").element("code", name).close("li"));
      html.close("ul");
    }
    html.close("div");
    new HtmlExplanation(html).write(goal, candidate.values());
  }

  private void proofs(String component, List<Result> own) {
    int count = tally(own).proved();
    if (count == 0) {
      return;
    }
    html.details(false).element("summary", component + ": " + count + " proved");
    html.open("table").headings(List.of("Obligation", "Follows from"));
    for (Result result : own) {
      if (result.finding() instanceof Finding.Proved proved) {
        List<String> needed = proved.hypotheses();
        html.open("tr").element("td", result.obligation());
        html.element("td", needed.isEmpty() ? "no hypothesis" : String.join(", ", needed))
            .close("tr");
      }
    }
    html.close("table", "details");
    out.println();
  }

  private static Tally tally(List<Result> some) {
    return some.stream().map(Tally::of).reduce(Tally.NONE, Tally::plus);
  }
}
