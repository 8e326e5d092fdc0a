package org.nasion.analysis;

/** What a user should know before trusting a model, each part as plain text. */
public record ModelCard(String title, String data, String population, String validation, String limits) {}
