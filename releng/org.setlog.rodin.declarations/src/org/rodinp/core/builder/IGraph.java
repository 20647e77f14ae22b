package org.rodinp.core.builder;

public interface IGraph {}
