package org.setlog.cli;

import java.util.Optional;
import java.util.function.Consumer;
import org.setlog.eventb.Prover;
import org.setlog.eventb.Sequent;
import org.setlog.eventb.Verdict;
import org.setlog.eventb.certificate.CertificateException;
import org.setlog.eventb.certificate.CertificateFile;
import org.setlog.eventb.certificate.CertificateFolder;
import org.setlog.logic.Deadline;
import org.setlog.logic.proof.Proof;

/** Checks each obligation's certificate against the sequent that the project has now. */
final class Replay implements Task.Method {
  private final Prover prover;
  private final CertificateFolder folder;

  Replay(CertificateFolder folder, Prover prover) {
    this.folder = folder;
    this.prover = prover;
  }

  @Override
  public Verdict decide(Task task, Sequent sequent, Deadline deadline, Consumer<String> complain) {
    CertificateFile file = folder.fileOf(task.project(), task.obligation());
    try {
      Optional<Proof> proof = file.read(deadline);
      Verdict verdict =
          proof.isPresent()
              ? prover.check(sequent, proof.get(), deadline)
              : new Verdict.Unknown("missing certificate");
      return verdict instanceof Verdict.Unknown unknown ? about(file, unknown.reason()) : verdict;
    } catch (Deadline.Reached e) {
      return about(file, String.valueOf(e.getMessage()));
    } catch (CertificateException e) {
      complain.accept(String.valueOf(e.getMessage()));
      return new Verdict.Unknown("unreadable certificate: " + e.getMessage());
    }
  }

  private static Verdict about(CertificateFile file, String reason) {
    return new Verdict.Unknown(reason + " (" + file.path() + ")");
  }
}
