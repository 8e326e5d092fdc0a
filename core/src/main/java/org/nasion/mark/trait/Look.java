package org.nasion.mark.trait;

/**
 * How a kind of mark is named and coloured.
 *
 * @param title names one mark in the window
 * @param plural heads a lane or a filter
 * @param noun names one mark in a report's sentence
 * @param lightRgb its colour in the light theme
 */
public record Look(String title, String plural, String noun, int lightRgb, int darkRgb) {}
