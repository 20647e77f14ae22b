package org.setlog.rodin.review;

import java.util.List;
import org.eclipse.core.resources.IProject;
import org.setlog.eventb.findings.Finding;

/**
 * What is known of one machine or context.
 *
 * @param discharged how many of its obligations have a finished proof
 * @param findings the false obligations among them
 */
public record ComponentResult(
    IProject project,
    String name,
    int discharged,
    List<OpenObligation> open,
    List<Finding> findings) {}
