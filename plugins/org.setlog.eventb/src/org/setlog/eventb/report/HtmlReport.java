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
import org.setlog.eventb.findings.Finding;

/**
 * One page that needs no other file and has no script: a summary, the findings, the failures, the
 * proofs.
 */
final class HtmlReport implements Report {
  private final PrintWriter out;
  private final Html html;
  private final List<Result> results = new ArrayList<>();
  private final List<List<Result>> failures = new ArrayList<>();
  private final FindingList findings = new FindingList();

  HtmlReport(PrintWriter out) {
    this.out = out;
    this.html = new Html(out);
  }

  @Override
  public void add(List<Result> alike) {
    results.addAll(alike);
    if (!(alike.get(0).answer() instanceof Answer.Proved)) {
      failures.add(alike);
    }
  }

  @Override
  public void conclude(List<Finding> more) {
    findings.addAll(more);
  }

  @Override
  public void finish() throws IOException {
    Map<String, List<Result>> components =
        results.stream()
            .collect(
                Collectors.groupingBy(
                    Result::qualifiedComponent, LinkedHashMap::new, Collectors.toList()));
    failures.sort(Comparator.comparing(alike -> alike.get(0).answer() instanceof Answer.Unknown));
    head();
    summary(components);
    index();
    for (int i = 0; i < failures.size(); i++) {
      failure(failures.get(i), i);
      out.println();
    }
    if (tally(results).proved() > 0) {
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
    findings();
    html.open("table", "class", "counts").headings(Tally.HEADINGS);
    components.forEach(
        (name, own) -> {
          Tally tally = tally(own);
          html.open(
              "tr",
              "class",
              tally.refuted() > 0
                  ? "refuted"
                  : tally.unknown() > 0 ? "unknown" : findings.concerns(name) ? "flawed" : "done");
          tally.row(name).forEach(cell -> html.element("td", cell));
          html.close("tr");
        });
    html.close("table");
  }

  private void findings() {
    if (findings.isEmpty()) {
      return;
    }
    html.open("div", "class", "findings")
        .element("strong", findings.sentence())
        .open("ul", "class", "index");
    for (FindingList.Shared finding : findings.shared()) {
      html.open("li").element("span", finding.title(), "class", "badge refuted").text(" ");
      html.element("strong", finding.subject())
          .text((finding.subject().isEmpty() ? "" : ": ") + finding.message())
          .close("li");
    }
    html.close("ul", "div");
  }

  private void index() {
    if (failures.size() > 1) {
      html.open("ul", "class", "index");
      for (int i = 0; i < failures.size(); i++) {
        Result first = failures.get(i).get(0);
        int others = failures.get(i).size() - 1;
        html.open("li");
        badge(first);
        html.element("a", first.qualifiedName(), "href", "#failure-" + i);
        html.text(others == 0 ? "" : " and " + others + " more with the same cause").close("li");
      }
      html.close("ul");
    }
  }

  private void badge(Result result) {
    String verdict = result.answer().verdict();
    html.element("span", verdict, "class", "badge " + verdict).text(" ");
  }

  private void failure(List<Result> alike, int number) {
    html.open("section", "id", "failure-" + number);
    for (Result result : alike) {
      html.open("h2");
      badge(result);
      html.text(result.qualifiedName()).close("h2");
    }
    Result result = alike.get(0);
    if (result.answer() instanceof Answer.Refuted) {
      html.element(
          "p",
          "With the values below, every hypothesis is true and "
              + (alike.size() == 1 ? "the" : "each")
              + " goal is false.");
      new HtmlExplanation(html)
          .write(alike.stream().map(Result::goal).toList(), SharedValues.of(alike));
    } else if (result.answer() instanceof Answer.Unknown unknown) {
      html.element("p", "Neither proved nor refuted: " + unknown.reason() + ".");
      if (unknown.candidate().isPresent()) {
        candidate(result.goal(), unknown.candidate().get());
      } else {
        html.element("h3", "Goal").element("code", result.goal());
      }
    }
    html.close("section");
  }

  private void candidate(String goal, Answer.Candidate candidate) {
    html.open("div", "class", "candidate").element("strong", "Only a candidate.");
    html.text(" These values make the goal false, but the obligation may still be true.");
    if (!candidate.unchecked().isEmpty()) {
      html.text(" These hypotheses could not be checked:").open("ul");
      candidate.unchecked().forEach(name -> html.open("li").element("code", name).close("li"));
      html.close("ul");
    }
    html.close("div");
    new HtmlExplanation(html).write(List.of(goal), new SharedValues(List.of(candidate.values())));
  }

  private void proofs(String component, List<Result> own) {
    int count = tally(own).proved();
    if (count == 0) {
      return;
    }
    html.details(false).element("summary", component + ": " + count + " proved");
    html.open("table").headings(List.of("Obligation", "Follows from"));
    for (Result result : own) {
      if (result.answer() instanceof Answer.Proved proved) {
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
